#pragma once

#include "core/project/project.h"

namespace rockwood {

/// Of the load along the analysed direction.
struct WallShare {
    double direct = 0;
    double torsion = 0; ///< the worse of the two accidental eccentricities; never counted as a relief
    [[nodiscard]] double total() const { return direct + torsion; }
};

struct LoadSharing {
    Point centreOfMass;
    Point centreOfRigidity; ///< a coordinate that no wall fixes is that of the centre of mass
    double eccentricity = 0;
    double accidentalEccentricity = 0;
    double torsionalRadiusSquared = 0; ///< Σ k d² of all walls, over Σ k along the direction
    bool resistsTorsion = true;        ///< false if every wall's line passes through one point
    std::vector<WallShare> shares;     ///< one for each of the project's walls
    double sensitivity = 1;            ///< B: the larger displacement at the floor's two edges over their mean
};

/// Shares a storey's force among walls under a rigid floor. `rigidities` holds a value for each wall, in any unit.
[[nodiscard]] LoadSharing shareLoad(const Project& project, Direction direction, const std::vector<double>& rigidities);

} // namespace rockwood
