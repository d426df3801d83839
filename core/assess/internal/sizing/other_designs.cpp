// What WholeSizing offers beside the best of its search: near misses that turn out to pass, and walls with more margin.
#include "core/assess/internal/sizing/whole_sizing.h"
#include "core/assess/statistics.h"

#include <algorithm>
#include <cmath>

namespace rockwood::detail {

bool WholeSizing::hasProven(const Trial& trial) const {
    const std::map<std::string, WallType> walls = static_.space().projectOf(trial.candidate).wallTypes;
    return std::ranges::any_of(proofs_, [&](const auto& entry) { return entry.second.design.wallTypes == walls; });
}

const Trial* WholeSizing::bestNearMiss() {
    constexpr double screenError = 0.04; // the usual scatter of a corrected estimate
    // The least saving to expect that is worth a verdict. A small space has taken little time so far.
    double most = static_.space().isSmall() ? 0.001 : leastSaving;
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
    const int mostNearMisses = static_.space().isSmall() ? 6 : 1;
    for (int tried = 0; tried < mostNearMisses && !stop_.stop_requested(); ++tried) {
        const Trial* trial = bestNearMiss();
        if (trial == nullptr) {
            return;
        }
        Trials& trials = static_.search().trials();
        for (std::size_t screen = 0; screen < trials.screens(); ++screen) {
            trials.run(screen, {trial->candidate});
        }
        if (trials.failsAtMost(*trial, marginScreen_)) {
            keepIfItPasses(*trial);
        }
    }
}

void WholeSizing::keepIfItPasses(const Trial& trial) {
    if (const Result<Proof> proof = proofOf(trial)) {
        proofs_.emplace(trial.candidate, *proof);
        if (passesWithReserve(*proof)) {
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
        askForReserve(step * (1 + reserve_) - 1);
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

} // namespace rockwood::detail
