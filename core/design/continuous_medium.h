#pragma once

#include "core/project/project.h"

namespace rockwood {

/// An elastic coupled wall on a fixed base, with its beams smeared up the height (You et al. 2023). The two
/// openings of three piers act in series, which is exact if the outer piers are alike.
struct ContinuousMedium {
    double arm = 0;     ///< l, between the centres of the outer piers
    double inertia = 0; ///< of the piers, summed
    double k = 0;
    double alpha = 0;
    double couplingRatio = 0; ///< N·l over the base moment
    // For each floor.
    std::vector<double> linkShears;
    std::vector<double> displacements;
};

[[nodiscard]] ContinuousMedium continuousMedium(const WallType& type, const std::vector<double>& levels,
                                                const std::vector<double>& floorForces);

} // namespace rockwood
