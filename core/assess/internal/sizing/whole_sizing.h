#pragma once

#include "core/assess/internal/sizing/margin_screen.h"
#include "core/assess/internal/sizing/proof.h"
#include "core/design/internal/sizing/static_sizing.h"

namespace rockwood::detail {

/// The search against the whole verdict. Screens steer it, and each verdict corrects them.
class WholeSizing {
public:
    WholeSizing(const Project& project, const SizingOptions& options, const std::stop_token& stop);

    /// Offers no walls with less in hand than the project asks, for a caller that can add walls instead.
    void insistOnReserve() { relents_ = false; }
    /// Those that pass, from the cheapest; or else why there is none.
    [[nodiscard]] Result<std::vector<SizedDesign>> run(Search::Effort effort);
    /// After a run that found none: by how many times the closest walls fail. Empty if they do not fit or stand.
    [[nodiscard]] std::optional<double> shortfall() { return static_.search().shortfall(); }

private:
    static constexpr double leastSaving = 0.015; ///< that is worth a verdict

    void provePresentWalls();
    [[nodiscard]] std::optional<Problem> addMarginScreen();
    void findCheapest(Search::Effort effort);
    /// With less of a reserve, where no walls have it all.
    void findOrSettle(Search::Effort effort);
    void proveNearMisses();
    /// The one with the most saving to expect. Null if none is worth a verdict.
    [[nodiscard]] const Trial* bestNearMiss();
    void findSturdier();
    void explore();
    void lowerReserve();
    /// Proves the trial, keeps it if it passes, and corrects the screens by it.
    void learnFrom(const Trial& trial);
    void correctMarginScreen(const Trial& trial, const Proof& proof);
    /// Proves the trial, and leaves the screens as they are.
    void keepIfItPasses(const Trial& trial);
    /// Whether it has passed, and so narrowly that another search would save little.
    [[nodiscard]] bool hasNothingToSpare(const Trial& trial) const;
    /// Its walls, at whatever design drift.
    [[nodiscard]] bool hasProven(const Trial& trial) const;

    /// Fails if its walls fail a static check, or on a stop.
    [[nodiscard]] Result<Proof> proofOf(const Trial& trial);
    [[nodiscard]] bool passesWithReserve(const Proof& proof) const;
    /// From now on, and with the caution that earlier proofs taught set aside.
    void askForReserve(double reserve);
    void weighMargins();
    void keep(const Proof& proof);
    void tell();
    [[nodiscard]] Problem whyNone();

    const Project& project_;
    const SizingOptions& options_;
    std::stop_token stop_;
    StaticSizing static_;
    std::optional<MarginScreen> margins_;
    std::size_t marginScreen_ = 0;
    bool screensSuite_ = false;
    bool relents_ = true;
    double reserve_ = 0; ///< of the collapse margin; lowered if no walls have the project's
    double caution_ = 1; ///< a factor on the estimates, which grows with each design that they wrongly passed
    int stepsDone_ = 0;
    std::map<Candidate, Proof> proofs_;
    std::vector<SizedDesign> designs_;
};

} // namespace rockwood::detail
