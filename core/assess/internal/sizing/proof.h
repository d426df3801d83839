#pragma once

#include "core/assess/verdict.h"
#include "core/design/sizing.h"

namespace rockwood::detail {

/// The whole verdict on one design.
struct Proof {
    SizedDesign design; ///< with every check
    /// Why a stage gave no answer. Another design may fare better.
    std::optional<Problem> gap;
    bool synthetic = false;

    /// Whether it passes all that depends on its walls. What no walls can mend, such as P-Δ being off, is among the
    /// design's warnings, and leaves it unproven.
    [[nodiscard]] bool wallsPass() const;
    /// Of the collapse check in each direction.
    [[nodiscard]] std::map<Direction, double> collapseRatios() const;
};

/// The share by which the collapse margin is above the least accepted.
[[nodiscard]] double inHand(const SizedDesign& design);

/// Whether the verdict would withhold its pass from planar analyses of this design.
[[nodiscard]] bool needsThreeDimensions(const Project& project);

/// Of the project with that design applied, in 3D if it needs to be. Fails only on a stop.
[[nodiscard]] Result<Proof> prove(Project project, SizedDesign design, std::size_t threads,
                                  const std::stop_token& stop);

} // namespace rockwood::detail
