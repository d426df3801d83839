#pragma once

#include "core/design/internal/sizing/forecast.h"
#include "core/project/result.h"

#include <map>
#include <stop_token>

namespace rockwood::detail {

/// Demand over capacity, by a name that is the same for every candidate.
using Ratios = std::map<std::string, double>;

/// Some of the checks on a building, or an estimate of them. It is called on several threads at once.
using Screen = std::function<Result<Ratios>(const Project&)>;

struct Trial {
    Candidate candidate;
    std::vector<double> coordinates;
    double cost = 0;
    bool fits = false;
    bool refuted = false;                            ///< by a judge more exact than the screens
    std::vector<std::optional<Result<Ratios>>> seen; ///< by each screen that has been run on it
    std::map<std::size_t, Result<Ratios>> sketched;  ///< by screen; good for a slope, but not to judge it by
};

/// The candidates that have been tried, and what the screens made of them.
class Trials {
public:
    Trials(const DesignSpace& space, std::size_t threads, std::stop_token stop);

    /// From the quickest. `effort` is roughly how many designs take as long as it does. Returns its index.
    std::size_t addScreen(Screen screen, double effort);
    /// A quicker likeness of that screen, which errs alike for candidates that are near each other.
    void addSketch(std::size_t screen, Screen sketch, double effort);
    /// The efforts of all that has been run. Unlike time, it is the same on every machine.
    [[nodiscard]] double spent() const { return spent_; }
    [[nodiscard]] std::size_t screens() const { return screens_.size(); }
    [[nodiscard]] double effortOf(std::size_t screen) const { return screens_.at(screen).effort; }
    /// From now on, all the ratios of that screen are taken times these factors.
    void correct(std::size_t screen, const Ratios& factors);
    /// And all of them times this one too.
    void weigh(std::size_t screen, double weight);

    [[nodiscard]] const std::map<Candidate, Trial>& all() const { return trials_; }
    /// It is entered if it is new, with no screen run.
    [[nodiscard]] Trial& at(const Candidate& candidate);
    /// Runs one screen on those that it has not seen.
    void run(std::size_t screen, const std::vector<Candidate>& candidates);
    /// Learns how a screen's ratios change from the centre to those candidates, by its sketch if it has one.
    void probe(std::size_t screen, const Trial& centre, const std::vector<Candidate>& candidates);

    /// Whether every screen has been run on it.
    [[nodiscard]] bool isWhole(const Trial& trial) const;
    /// Over the screens that have been run. Infinite if one could not judge it.
    [[nodiscard]] double excess(const Trial& trial) const { return excessBefore(trial, screens()); }
    [[nodiscard]] double excessBefore(const Trial& trial, std::size_t end) const;
    [[nodiscard]] bool fails(const Trial& trial, std::size_t screen) const;
    /// Whether that screen has judged it, and no other that has been run on it fails it.
    [[nodiscard]] bool failsAtMost(const Trial& trial, std::size_t screen) const;
    /// The largest corrected ratio of a screen that has judged it.
    [[nodiscard]] double worstRatio(const Trial& trial, std::size_t screen) const;
    /// For each ratio that might come to govern near the anchor. Where a screen has not judged that, its laws are
    /// carried over from the centre, which every screen must have judged.
    [[nodiscard]] std::vector<PowerLaw> lawsAbout(const Trial& anchor, const Trial& centre) const;

private:
    struct Entry {
        Screen screen;
        double effort = 1;
        Ratios factors;
        double weight = 1;
        Screen sketch;
        double sketchEffort = 1;
    };

    [[nodiscard]] std::vector<Trial*> unseenBy(std::size_t screen, const std::vector<Candidate>& candidates);
    [[nodiscard]] Result<Ratios> apply(const Screen& screen, const Trial& trial) const;
    [[nodiscard]] double logRatio(std::size_t screen, const std::string& name, double ratio) const;
    [[nodiscard]] std::vector<PowerLaw> lawsOf(std::size_t screen, const Trial& centre) const;

    const DesignSpace& space_;
    std::size_t threads_;
    std::stop_token stop_;
    double spent_ = 0;
    std::vector<Entry> screens_;
    std::map<Candidate, Trial> trials_;
};

} // namespace rockwood::detail
