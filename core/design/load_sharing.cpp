#include "core/design/load_sharing.h"

#include "core/project/plan_geometry.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace rockwood {
namespace {

/// The coordinate that gives a force along `direction` its lever arm.
double across(Point point, Direction direction) {
    return direction == Direction::X ? point.y : point.x;
}

} // namespace

LoadSharing shareLoad(const Project& project, Direction direction, const std::vector<double>& rigidities) {
    LoadSharing sharing{.centreOfMass = polygonCentroid(project.plan.outline)};
    std::array<double, 2> sum{};
    std::array<double, 2> moment{};
    for (std::size_t i = 0; i < project.walls.size(); ++i) {
        const Wall& wall = project.walls[i];
        sum.at(static_cast<std::size_t>(wall.direction)) += rigidities[i];
        moment.at(static_cast<std::size_t>(wall.direction)) += rigidities[i] * across({wall.x, wall.y}, wall.direction);
    }
    sharing.centreOfRigidity = {sum[1] > 0 ? moment[1] / sum[1] : sharing.centreOfMass.x,
                                sum[0] > 0 ? moment[0] / sum[0] : sharing.centreOfMass.y};
    const auto arm = [&](const Wall& wall) {
        return across({wall.x, wall.y}, wall.direction) - across(sharing.centreOfRigidity, wall.direction);
    };
    double polar = 0;
    for (std::size_t i = 0; i < project.walls.size(); ++i) {
        polar += rigidities[i] * std::pow(arm(project.walls[i]), 2);
    }
    const Box box = boundingBox(project.plan.outline);
    const double along = sum.at(static_cast<std::size_t>(direction));
    sharing.eccentricity = across(sharing.centreOfMass, direction) - across(sharing.centreOfRigidity, direction);
    sharing.eccentricity =
        std::abs(sharing.eccentricity) < 1e-9 ? 0 : sharing.eccentricity; // rounding, in a symmetric plan
    sharing.accidentalEccentricity =
        project.design.accidentalEccentricity * (across(box.high, direction) - across(box.low, direction));
    sharing.torsionalRadiusSquared = along > 0 ? polar / along : 0;
    sharing.resistsTorsion = sharing.torsionalRadiusSquared > 1e-6;

    for (const double side : {-1.0, 1.0}) {
        const double twist = sharing.resistsTorsion ? (sharing.eccentricity + side * sharing.accidentalEccentricity) /
                                                          sharing.torsionalRadiusSquared
                                                    : 0;
        const auto edge = [&](Point corner) {
            return 1 + twist * (across(corner, direction) - across(sharing.centreOfRigidity, direction));
        };
        sharing.sensitivity =
            std::max(sharing.sensitivity, 2 * std::max(std::abs(edge(box.low)), std::abs(edge(box.high))) /
                                              std::max(edge(box.low) + edge(box.high), 0.01));
    }
    for (std::size_t i = 0; i < project.walls.size(); ++i) {
        const Wall& wall = project.walls[i];
        const double twist = sharing.resistsTorsion ? rigidities[i] * arm(wall) / polar : 0;
        const double accidental = std::abs(twist) * sharing.accidentalEccentricity;
        if (wall.direction != direction) {
            sharing.shares.push_back({0, std::abs(twist * sharing.eccentricity) + accidental});
            continue;
        }
        // On the stiff side a large twist can reverse a wall's force, so its size is taken.
        const double direct = along > 0 ? rigidities[i] / along : 0;
        sharing.shares.push_back(
            {direct, std::max(0.0, std::abs(direct + twist * sharing.eccentricity) + accidental - direct)});
    }
    return sharing;
}

} // namespace rockwood
