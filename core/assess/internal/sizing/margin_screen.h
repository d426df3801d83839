#pragma once

#include "core/design/internal/sizing/trials.h"
#include "core/motion/suite.h"

namespace rockwood::detail {

/// The share of the collapse margin to keep in hand under synthetic motions. Recorded ones shake the higher modes
/// harder, so it grows from the project's own above nine storeys.
[[nodiscard]] double syntheticReserveOf(const Project& project);

/// Estimates the collapse check from one stripe, at the intensity that a passing building's median must reach. It takes
/// about a twentieth as long as a verdict, and gives each mode of each wall type its own ratio. It is planar where the
/// building allows that, and leaves the twist to the corrections.
class MarginScreen {
public:
    /// The records, and the margin that FEMA P695 asks for, are those of this design, and serve for all others.
    [[nodiscard]] static Result<MarginScreen> about(Project project, std::size_t threads, const std::stop_token& stop);

    /// The share of the margin that its ratios keep in hand: that reserve if the records are synthetic.
    [[nodiscard]] double reserve() const { return reserve_; }
    [[nodiscard]] Result<Ratios> operator()(const Project& project) const;
    /// The same with a few of its records.
    [[nodiscard]] MarginScreen sketch() const;
    /// The factors that make the `estimates` of a design agree with the ratios of its collapse checks, by direction.
    [[nodiscard]] Ratios corrections(const Ratios& estimates, const std::map<Direction, double>& truths) const;

private:
    struct Stripe {
        Direction direction = Direction::X;
        std::vector<SuiteMember> members;
        double mceMultiple = 1;
    };

    std::vector<Stripe> stripes_;
    double reserve_ = 0;

    std::stop_token stop_;
};

} // namespace rockwood::detail
