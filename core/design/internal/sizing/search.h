#pragma once

#include "core/design/internal/sizing/trials.h"

#include <set>

namespace rockwood::detail {

/// Looks for the cheapest candidate that passes every screen, by sequential approximation: it fits power laws to the
/// trials near the best so far, tries what they promise, and fits again. docs/sizing.md has the method.
class Search {
public:
    enum class Effort : std::uint8_t {
        Rough,    ///< until the steps grow short and, if it can be had, some candidate passes
        Anything, ///< until some candidate passes
        Thorough,
    };

    Search(const DesignSpace& space, std::size_t threads, const std::stop_token& stop);

    [[nodiscard]] Trials& trials() { return trials_; }
    /// Goes on from where it was, so it may be called again after a screen is added or corrected.
    void improve(Effort effort);
    /// For when nothing passes. Searches from each sturdy start in turn, as if the candidates so far were not there.
    void startOver();
    /// Those that fit, pass every screen and are not refuted, from the cheapest.
    [[nodiscard]] std::vector<const Trial*> passing() const;
    /// The one that fails by least, of those that pass the screens before `firm` if any does. If none could be judged,
    /// the first seed.
    [[nodiscard]] const Trial& closest(std::size_t firm = 0);
    /// By about how many times that one fails. Empty if it does not fit or could not be judged.
    [[nodiscard]] std::optional<double> shortfall();

private:
    /// Gives the next phase that share of the usual effort.
    void allow(double share);
    [[nodiscard]] bool mayGoOn() const;
    [[nodiscard]] double meritOf(const Trial& trial) const;
    /// Null if no trial is whole, fits and could be judged.
    [[nodiscard]] const Trial* best() const;
    /// Screen by screen, for as long as a candidate may yet have a merit below `bar`.
    void judge(std::vector<Candidate> candidates, double bar);
    void start();
    /// Turns each dial in turn, for the screens that matter and have not had that done near the centre. False if there
    /// is none.
    bool probe(const Trial& centre, double near);
    /// Tries what the forecast promises about the centre. Where that falls short, it aims again from there, a few
    /// times. False if the forecast promised nothing new.
    bool pursue(const Trial& centre, Forecast::Terms terms);
    /// Pursues until `patience` rounds in a row bring nothing, or the forecast promises nothing.
    void descend(int patience, double allowance, Effort effort);
    /// A coarse dial, such as the layup, pays only once all the others have followed it. So each is moved and held.
    bool jump();
    bool startAfresh();
    /// Tries the next cheaper setting of each dial, with no forecast.
    bool pare();
    /// In a small space, tries every cheaper choice of walls.
    void sweep();

    const DesignSpace& space_;
    std::stop_token stop_;
    Trials trials_;
    std::vector<std::vector<double>> probedAt_; ///< for each screen
    std::set<std::size_t> objected_; ///< the screens that have failed a candidate since they were last probed
    std::optional<Hold> hold_;       ///< while it is set, the search knows only the candidates that keep to it
    std::vector<std::pair<std::size_t, std::size_t>> heldBefore_;
    double penalty_ = 1;
    std::uint64_t rounds_ = 0;
    double mostSpent_ = 0;
    std::size_t screensLastTime_ = 0;
    std::size_t screensWhenJumped_ = 0;
};

} // namespace rockwood::detail
