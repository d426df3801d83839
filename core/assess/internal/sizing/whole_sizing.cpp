#include "core/assess/internal/sizing/whole_sizing.h"
#include "core/assess/internal/sizing/period_screen.h"
#include "core/project/placement.h"
#include "core/project/text_table.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rockwood::detail {
namespace {

constexpr double marginEffort = 15;
constexpr double spatialMarginEffort = 45;
constexpr double sketchShare = 0.4; // of either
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
    if (proof.synthetic && inHand(proof.design) < syntheticReserveOf(project_)) {
        design.warnings.push_back({"/sizing/synthetic_reserve",
                                   Core::tr("These walls have %1 of their collapse margin in hand, and real records "
                                            "may ask for %2 more than synthetic ones. Check them with real records.")
                                       .arg(std::floor(100 * inHand(proof.design)) / 100, Quantity::Percent)
                                       .arg(syntheticReserveOf(project_), Quantity::Percent)});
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

void WholeSizing::askForReserve(double reserve) {
    reserve_ = reserve;
    caution_ = 1;
    weighMargins();
}

void WholeSizing::correctMarginScreen(const Trial& trial, const Proof& proof) {
    const std::map<Direction, double> truths = proof.collapseRatios();
    weighMargins();
    const std::optional<Result<Ratios>> estimates =
        marginScreen_ < trial.seen.size() ? trial.seen[marginScreen_] : std::nullopt;
    if (estimates && *estimates && !truths.empty()) {
        static_.search().trials().correct(marginScreen_, margins_->corrections(**estimates, truths));
    }
}

Result<Proof> WholeSizing::proofOf(const Trial& trial) {
    const std::optional<SizedDesign> confirmed = static_.confirm(trial);
    return confirmed ? prove(project_, *confirmed, options_.threads, stop_) : Problem();
}

bool WholeSizing::passesWithReserve(const Proof& proof) const {
    return proof.wallsPass() && inHand(proof.design) >= reserve_;
}

void WholeSizing::learnFrom(const Trial& trial) {
    const Result<Proof> proof = proofOf(trial);
    if (!proof) {
        return;
    }
    proofs_.emplace(trial.candidate, *proof);
    if (passesWithReserve(*proof)) {
        keep(*proof);
        caution_ = 1;
    } else {
        static_.search().trials().at(trial.candidate).refuted = true;
        constexpr double moreCaution = 1.02;
        caution_ *= std::pow(moreCaution, designs_.empty() ? static_cast<double>(proofs_.size()) : 1);
    }
    correctMarginScreen(trial, *proof);
    if (suiteGoverns(proof->design) && !std::exchange(screensSuite_, true)) {
        static_.search().trials().addScreen(suiteScreen(stop_), suiteEffort);
    }
    tell();
}

bool WholeSizing::hasNothingToSpare(const Trial& trial) const {
    constexpr double worthASearch = 1.03; // of the margin that is asked for
    const auto proof = proofs_.find(trial.candidate);
    return proof != proofs_.end() && !trial.refuted && 1 + inHand(proof->second.design) < worthASearch * (1 + reserve_);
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
        if (!static_.space().isSmall() && hasNothingToSpare(*trial)) {
            return;
        }
    }
}

/// To a little less than the most that any walls have been shown to have. If none has passed, it is lowered to what the
/// closest seem to have, or to nothing.
void WholeSizing::lowerReserve() {
    constexpr double leastStep = 1.12;
    constexpr double slack = 1.02;
    const Trial& closest = static_.closest();
    if (!proofs_.contains(closest.candidate)) {
        learnFrom(closest);
    }
    double most = -1;
    for (const auto& [candidate, proof] : proofs_) {
        if (proof.wallsPass()) {
            most = std::max(most, inHand(proof.design));
        }
    }
    const double over = std::max(leastStep, 1.03 * std::exp(static_.search().trials().excess(closest)));
    const double margin = most >= 0 ? (1 + most) / slack : (1 + reserve_) / over;
    askForReserve(std::clamp(margin - 1, 0.0, reserve_));
    for (const auto& [candidate, proof] : proofs_) {
        if (passesWithReserve(proof)) {
            keep(proof);
        }
    }
}

void WholeSizing::findOrSettle(Search::Effort effort) {
    findCheapest(effort);
    while (designs_.empty() && reserve_ > 0 && relents_ && !stop_.stop_requested()) {
        lowerReserve();
        findCheapest(effort);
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
    if (std::optional<Screen> screen = periodScreen(project_, options_.threads, stop_)) {
        static_.search().trials().addScreen(std::move(*screen), 1);
    }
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
        findOrSettle(effort);
        if (designs_.empty() && relents_ && effort == Search::Effort::Thorough) {
            askForReserve(margins_->reserve());
            static_.search().startOver();
            findOrSettle(effort);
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
