#pragma once

#include "core/design/design.h"

// Each design method, for the prestress that the project states. `periods` are those of its model.
namespace rockwood::detail {

[[nodiscard]] Design designByDisplacement(const Project& project, Direction direction,
                                          const std::vector<double>& periods);
[[nodiscard]] Design designByForce(const Project& project, Direction direction, const std::vector<double>& periods);
[[nodiscard]] Design designCoupledWalls(const Project& project, Direction direction,
                                        const std::vector<double>& periods);
[[nodiscard]] std::vector<TraceStep> couplingTrace(const Project& project, const Design& design);

/// Floor forces in proportion to mass times height that give this base moment. `design.substitute` needs its levels,
/// masses and height.
void spreadMoment(double baseMoment, Design& design);
/// Σ m h² / Σ m h.
[[nodiscard]] double triangularHeight(const SubstituteStructure& floors);

/// The roof drift of one wall for each unit of the whole demand that it carries, from bending and from shear.
[[nodiscard]] std::pair<double, double> elasticDriftPerShare(const WallType& type, const Design& design);

/// By how much the demand grows if the walls' re-centring ratio is that, and not the one assumed; at least 1.
[[nodiscard]] double dampingPenalty(Project project, Direction direction, const Design& design, double recentring);

/// The terms of Kovacs and Wiebe 2019 Eq. 3 for one panel, rocking the way in which it is weaker.
struct RockingOnset {
    double firstTendon = 0; ///< d_PT1, from the toe
    double weightMoment = 0;
    double tendonArms = 0; ///< summed
    double tendonMoment = 0;
    [[nodiscard]] double moment() const { return weightMoment + tendonMoment; }
};
[[nodiscard]] RockingOnset rockingOnset(const WallType& type, double height);

/// The triangle of stress that Eq. 3 assumes. Its place is within the wall type.
[[nodiscard]] Check onsetStressCheck(const WallType& type, double height);

/// k_b of Eq. 2, with j as each floor's level over the mean storey height.
[[nodiscard]] double bendingFactor(const std::vector<double>& levels);

/// The share of the force envelopes that the most loaded wall of a type must hold.
[[nodiscard]] double capacityShare(const Project& project, const Design& design, const WallTypeDesign& wall);

[[nodiscard]] std::vector<TraceStep> forceTrace(const Project& project, Direction direction, const Design& design);

} // namespace rockwood::detail
