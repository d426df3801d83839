#include "core/assess/internal/sizing/whole_sizing.h"
#include "core/assess/statistics.h"
#include "core/assess/suite_runs.h"
#include "core/project/building.h"
#include "core/project/placement.h"
#include "core/project/text_table.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rockwood::detail {
namespace {

constexpr double marginEffort = 15;
constexpr double spatialMarginEffort = 45;
constexpr double sketchShare = 0.4;   // of either
constexpr double leastSaving = 0.015; // that is worth a verdict
constexpr double matchEffort = 12;
constexpr double suiteEffort = 100;

/// Exact, and several times slower than the screen of the margin.
Screen suiteScreen(const std::stop_token& stop) {
    return [stop](Project project) -> Result<Ratios> {
        project.analysis.threeDimensional = project.analysis.threeDimensional || needsThreeDimensions(project);
        const Result<Verdict> verdict = assessVerdict(project, {.threads = 1, .collapse = false}, stop);
        if (!verdict) {
            return verdict.problem();
        }
        std::vector<Check> checks = verdict->checks;
        std::erase_if(checks,
                      [](const Check& check) { return check.stage != Stage::Suite && check.stage != Stage::Code; });
        return ratiosOf(checks, 1);
    };
}

/// Records hold little at very long periods, so walls can be too soft to be judged by them. That needs no runs.
Screen matchScreen(const std::stop_token& stop) {
    return [stop](const Project& project) -> Result<Ratios> {
        Ratios ratios;
        for (const Direction direction : distinctDirections(project)) {
            const Result<Suite> suite = suiteFor(project, direction, 1, stop);
            if (!suite) {
                return suite.problem();
            }
            const auto worst = std::ranges::min_element(suite->sources, {}, &SourceSuite::lowestRatio);
            ratios[directionName(direction)] = SourceSuite::leastRatio / worst->lowestRatio;
        }
        return ratios;
    };
}

/// The share by which the collapse margin is above the least accepted.
double inHand(const SizedDesign& design) {
    const Check* collapse = design.collapseCheck();
    return collapse != nullptr ? 1 / collapse->ratio() - 1 : -1;
}

/// Beyond the collapse margin, which mends most of the rest as it is mended itself.
bool suiteGoverns(const SizedDesign& design) {
    const Check& worst = design.governing();
    return !worst.passes() && worst.stage != Stage::Collapse;
}

} // namespace

WholeSizing::WholeSizing(const Project& project, const SizingOptions& options, const std::stop_token& stop)
    : project_(project), options_(options), stop_(stop), static_(project, options, stop) {}

void WholeSizing::tell() {
    constexpr double usualSteps = 4;
    if (options_.observer && !stop_.stop_requested()) {
        options_.observer(designs_, 1 - std::exp(-++stepsDone_ / usualSteps));
    }
}

void WholeSizing::keep(const Proof& proof) {
    if (std::ranges::count(designs_, proof.design.wallTypes, &SizedDesign::wallTypes) > 0) {
        return;
    }
    SizedDesign design = proof.design;
    if (proof.synthetic && inHand(proof.design) < project_.sizing.syntheticReserve) {
        design.warnings.push_back({"/sizing/synthetic_reserve",
                                   Core::tr("These walls have %1 of their collapse margin in hand, and real records "
                                            "may ask for %2 more than synthetic ones. Check them with real records.")
                                       .arg(std::floor(100 * inHand(proof.design)) / 100, Quantity::Percent)
                                       .arg(project_.sizing.syntheticReserve, Quantity::Percent)});
    }
    const auto place = std::ranges::upper_bound(designs_, design.cost, {}, &SizedDesign::cost);
    designs_.insert(place, std::move(design));
}

void WholeSizing::provePresentWalls() {
    Result<SizedDesign> present = appraise(project_, stop_);
    if (!present || !allPass(ratiosOf(present->checks, options_.margin))) {
        return;
    }
    present->asDrawn = true;
    if (const Result<Proof> proof = prove(project_, *present, options_.threads, stop_); proof && proof->wallsPass()) {
        keep(*proof);
    }
}

std::optional<Problem> WholeSizing::addMarginScreen() {
    const std::vector<const Trial*> passing = static_.search().passing();
    const Project about =
        static_.space().projectOf(passing.empty() ? static_.closest().candidate : passing.front()->candidate);

    Result<MarginScreen> screen = MarginScreen::about(about, options_.threads, stop_);
    if (!screen) {
        return screen.problem();
    }
    const double effort = whyThreeDimensions(about) ? spatialMarginEffort : marginEffort;
    Trials& trials = static_.search().trials();
    marginScreen_ = trials.addScreen(std::cref(margins_.emplace(std::move(*screen))), effort);
    trials.addSketch(marginScreen_, margins_->sketch(), sketchShare * effort);
    reserve_ = margins_->reserve();
    return std::nullopt;
}

void WholeSizing::weighMargins() {
    static_.search().trials().weigh(marginScreen_, caution_ * (1 + reserve_) / (1 + margins_->reserve()));
}

void WholeSizing::correctMarginScreen(const Trial& trial, const Proof& proof) {
    const std::map<Direction, double> truths = proof.collapseRatios();
    weighMargins();
    const std::optional<Result<Ratios>>& estimates = trial.seen.at(marginScreen_);
    if (estimates && *estimates && !truths.empty()) {
        static_.search().trials().correct(marginScreen_, margins_->corrections(**estimates, truths));
    }
}

void WholeSizing::addScreenFor(const Check& failed) {
    Trials& trials = static_.search().trials();
    if (failed.name == "suite_match" && !std::exchange(screensMatch_, true)) {
        trials.addScreen(matchScreen(stop_), matchEffort);
    } else if (!std::exchange(screensSuite_, true)) {
        trials.addScreen(suiteScreen(stop_), suiteEffort);
    }
}

void WholeSizing::learnFrom(const Trial& trial) {
    const std::optional<SizedDesign> confirmed = static_.confirm(trial);
    const Result<Proof> proof = confirmed ? prove(project_, *confirmed, options_.threads, stop_) : Problem();
    if (!proof) {
        return;
    }
    proofs_.emplace(trial.candidate, *proof);
    if (proof->wallsPass() && inHand(proof->design) >= reserve_) {
        keep(*proof);
        caution_ = 1;
    } else {
        static_.search().trials().at(trial.candidate).refuted = true;
        constexpr double moreCaution = 1.02;
        caution_ *= std::pow(moreCaution, designs_.empty() ? static_cast<double>(proofs_.size()) : 1);
    }
    correctMarginScreen(trial, *proof);
    if (suiteGoverns(proof->design)) {
        addScreenFor(proof->design.governing());
    }
    tell();
}

void WholeSizing::findCheapest(Search::Effort effort) {
    constexpr std::size_t proofsOnceFound = 4;
    constexpr std::size_t mostProofs = 10;
    constexpr double hopeless = 1.15; // the screen is seldom out by more
    for (std::size_t round = 0; round < (designs_.empty() ? mostProofs : proofsOnceFound); ++round) {
        if (stop_.stop_requested() || (effort == Search::Effort::Anything && !designs_.empty())) {
            return;
        }
        const Trial* trial = static_.cheapest(effort);
        if (trial == nullptr) {
            trial = &static_.closest();
            if (!static_.anyPassesStatically() || static_.search().trials().excess(*trial) > std::log(hopeless)) {
                return;
            }
        }
        if (proofs_.contains(trial->candidate) ||
            (!designs_.empty() && trial->cost > (1 - leastSaving) * designs_.front().cost)) {
            return;
        }
        learnFrom(*trial);
    }
}

bool WholeSizing::hasProven(const Trial& trial) const {
    const std::map<std::string, WallType> walls = static_.space().projectOf(trial.candidate).wallTypes;
    return std::ranges::any_of(proofs_, [&](const auto& entry) { return entry.second.design.wallTypes == walls; });
}

const Trial* WholeSizing::bestNearMiss() {
    constexpr double screenError = 0.04; // the usual scatter of a corrected estimate
    // The least saving to expect that is worth a verdict. A small space has taken little time so far.
    double most = static_.space().isSmall() ? 0.001 : 0.005;
    const Trial* best = nullptr;
    const Trials& trials = static_.search().trials();
    for (const auto& [candidate, trial] : trials.all()) {
        if (!trial.fits || trial.refuted || !trials.failsAtMost(trial, marginScreen_)) {
            continue;
        }
        const double saving = 1 - trial.cost / designs_.front().cost;
        const double chance = normalCdf(-std::log(trials.worstRatio(trial, marginScreen_)) / screenError);
        if (saving > leastSaving && saving * chance > most && !hasProven(trial)) {
            most = saving * chance;
            best = &trial;
        }
    }
    return best;
}

/// The screen of the margin errs both ways, so cheaper walls that it fails narrowly may yet pass.
void WholeSizing::proveNearMisses() {
    constexpr int mostNearMisses = 6;
    for (int tried = 0; tried < mostNearMisses && !stop_.stop_requested(); ++tried) {
        const Trial* trial = bestNearMiss();
        if (trial == nullptr) {
            return;
        }
        keepIfItPasses(*trial);
    }
}

void WholeSizing::keepIfItPasses(const Trial& trial) {
    const std::optional<SizedDesign> confirmed = static_.confirm(trial);
    if (const Result<Proof> proof = confirmed ? prove(project_, *confirmed, options_.threads, stop_) : Problem()) {
        proofs_.emplace(trial.candidate, *proof);
        if (proof->wallsPass() && inHand(proof->design) >= reserve_) {
            keep(*proof);
        }
        tell();
    }
}

/// Each has a tenth more margin than the last. They come from the trials already made, and so need not be the cheapest.
void WholeSizing::findSturdier() {
    constexpr double step = 0.9;
    constexpr std::size_t mostSturdier = 2;
    double bar = step;
    std::size_t tried = 0;
    for (const Trial* trial : static_.search().passing()) {
        if (designs_.size() >= options_.wanted || tried == mostSturdier || stop_.stop_requested()) {
            return;
        }
        const double ratio = static_.search().trials().worstRatio(*trial, marginScreen_);
        if (ratio > bar) {
            continue;
        }
        if (hasProven(*trial)) {
            bar = step * ratio;
        } else if (static_.confirm(*trial)) {
            ++tried;
            bar = step * ratio;
            keepIfItPasses(*trial);
        }
    }
}

/// Each search asks for an eighth more margin than the designs so far have.
void WholeSizing::explore() {
    constexpr double step = 1.125;
    for (std::size_t count = designs_.size(); options_.explore && count < options_.wanted; ++count) {
        for (const SizedDesign& design : designs_) {
            reserve_ = std::max(reserve_, design.asDrawn ? 0 : inHand(design));
        }
        reserve_ = step * (1 + reserve_) - 1;
        caution_ = 1;
        weighMargins();
        const Trial* trial = static_.cheapest(Search::Effort::Thorough);
        const std::optional<SizedDesign> confirmed = trial != nullptr ? static_.confirm(*trial) : std::nullopt;
        if (!confirmed) {
            return;
        }
        if (const Result<Proof> proof = prove(project_, *confirmed, options_.threads, stop_);
            proof && proof->wallsPass()) {
            correctMarginScreen(*trial, *proof);
            keep(*proof);
        }
        tell();
    }
}

/// To a little less than the most that any walls seem to have, or to nothing.
void WholeSizing::lowerReserve() {
    constexpr double leastStep = 1.12;
    const double over = std::max(leastStep, 1.03 * std::exp(static_.search().trials().excess(static_.closest())));
    reserve_ = std::max(0.0, (1 + reserve_) / over - 1);
    caution_ = 1;
    weighMargins();
    for (const auto& [candidate, proof] : proofs_) {
        if (proof.wallsPass() && inHand(proof.design) >= reserve_) {
            keep(proof);
        }
    }
}

Problem WholeSizing::whyNone() {
    if (const std::optional<Problem> reason = static_.staticObstacle()) {
        return *reason;
    }
    const Trial& closest = static_.closest();
    if (margins_ && !proofs_.contains(closest.candidate)) {
        learnFrom(closest);
    }
    const auto nearest = std::ranges::min_element(
        proofs_, {}, [](const auto& entry) { return entry.second.design.governing().ratio(); });
    if (nearest == proofs_.end()) {
        return {"/sizing",
                Core::tr("No wall from the catalogues passes with %1 times the design moment.").arg(options_.margin)};
    }
    const Proof& proof = nearest->second;
    if (proof.wallsPass() && relents_) {
        keep(proof);
    }
    return proof.gap && proof.design.governing().passes() ? *proof.gap : obstacle(proof.design.governing());
}

Result<std::vector<SizedDesign>> WholeSizing::run(Search::Effort effort) {
    provePresentWalls();
    tell();
    static_.search().improve(Search::Effort::Rough);
    tell();
    std::optional<Problem> problem;
    constexpr double worthALongerSearch = 1.1;
    if (!static_.anyPassesStatically() && shortfall().value_or(worthALongerSearch) < worthALongerSearch) {
        static_.search().improve(Search::Effort::Thorough);
    }
    if (static_.anyPassesStatically()) {
        problem = addMarginScreen();
    }
    if (margins_) {
        findCheapest(effort);
        while (designs_.empty() && reserve_ > 0 && relents_ && !stop_.stop_requested()) {
            lowerReserve();
            findCheapest(effort);
        }
        if (!designs_.empty() && effort == Search::Effort::Thorough) {
            proveNearMisses();
            findSturdier();
            explore();
        }
    }
    if (designs_.empty() && !problem && !stop_.stop_requested()) {
        problem = whyNone();
    }
    if (stop_.stop_requested()) {
        return Problem{{}, Core::tr("Cancelled.")};
    }
    if (designs_.empty()) {
        return problem.value_or(Problem());
    }
    return designs_;
}

} // namespace rockwood::detail
