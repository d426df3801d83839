#pragma once

#include "core/design/internal/sizing/dial.h"

namespace rockwood::detail {

/// A setting for each dial of a DesignSpace.
using Candidate = std::vector<std::size_t>;

/// All the walls that sizing may give a building: the dials of every type that is placed, and one for the design drift.
class DesignSpace {
public:
    struct Axis {
        Dial dial;
        std::optional<std::size_t> type; ///< its place in types(); empty for the design drift
        std::size_t firstCoordinate = 0;
        /// For each setting, the logarithms of its measures over the dial's reach.
        std::vector<std::vector<double>> coordinates;
    };

    explicit DesignSpace(Project project);

    [[nodiscard]] const std::vector<Axis>& axes() const { return axes_; }
    [[nodiscard]] const std::vector<std::string>& types() const { return types_; }
    /// Whether it has so few choices of walls that each can be tried.
    [[nodiscard]] bool isSmall() const;
    [[nodiscard]] std::size_t dimensions() const { return dimensions_; }
    [[nodiscard]] std::vector<double> coordinatesOf(const Candidate& candidate) const;

    [[nodiscard]] WallType wallOf(const Candidate& candidate, std::size_t type) const;
    [[nodiscard]] Project projectOf(const Candidate& candidate) const;
    /// Of all the walls of that type, if they were these.
    [[nodiscard]] double costOf(std::size_t type, const WallType& wall) const;
    [[nodiscard]] double reluctanceOf(const Candidate& candidate) const;

    /// Whether every wall is on the floor and clear of the others.
    [[nodiscard]] bool fits(const Candidate& candidate) const;
    /// The greatest length that the walls of a type could have, beside the candidate's others.
    [[nodiscard]] double roomFor(const Candidate& candidate, std::size_t type) const;
    /// As far as that can be done.
    [[nodiscard]] Candidate shortenedToFit(Candidate candidate) const;
    /// Where to start: the nearest to the walls as drawn, and sturdy ones. Each is shortened until it fits, if it can
    /// be.
    [[nodiscard]] std::vector<Candidate> seeds() const;

private:
    void addAxis(Dial dial, std::optional<std::size_t> type);

    Project project_;
    std::vector<std::string> types_;
    std::vector<Axis> axes_;
    std::size_t dimensions_ = 0;
};

} // namespace rockwood::detail
