#include "core/project/placement.h"
#include "core/project/building.h"
#include "core/project/floors.h"
#include "core/project/plan_geometry.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace rockwood {
namespace {

Point unitVectorAt(double degrees) {
    constexpr std::array<Point, 4> square{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
    const double quarters = std::round(degrees / 90);
    if (std::abs(degrees - 90 * quarters) < 1e-9) {
        return square.at(static_cast<std::size_t>((static_cast<int>(quarters) % 4 + 4) % 4));
    }
    const double radians = degrees * std::numbers::pi / 180;
    return {std::cos(radians), std::sin(radians)};
}

/// Within this share of a floor's radius of gyration, two centres count as one.
constexpr double sameCentre = 0.01;

/// Whether the walls that stop below the roof balance about the centre of mass, type by type and floor by floor.
bool shortWallsBalance(const Project& project) {
    const Point centre = centreOfMass(project, project.storeys.front());
    std::map<std::tuple<std::string, Direction, std::size_t>, double> arms;
    for (const Wall& wall : project.walls) {
        if (const std::size_t storeys = storeysOf(project, wall); storeys < project.storeys.size()) {
            const Direction direction = nearestDirection(wall);
            arms[{wall.type, direction, storeys}] += direction == Direction::X ? wall.y - centre.y : wall.x - centre.x;
        }
    }
    const double negligible = sameCentre * gyrationRadius(project, project.storeys.front());
    return std::ranges::all_of(arms, [&](const auto& entry) { return std::abs(entry.second) < negligible; });
}

bool massesAreCentred(const Project& project) {
    const Point centre = polygonCentroid(project.plan.outline);
    const Point first = centreOfMass(project, project.storeys.front());
    const bool followsPlan = project.storeys.front().outline.empty();
    return std::ranges::all_of(project.storeys, [&](const Storey& storey) {
        const Point own = centreOfMass(project, storey);
        const Point reference = followsPlan ? centre : first;
        return std::hypot(own.x - reference.x, own.y - reference.y) < sameCentre * gyrationRadius(project, storey);
    });
}

} // namespace

Point axisOf(const Wall& wall) {
    return unitVectorAt(wall.angle + (wall.direction == Direction::X ? 0 : 90));
}

double componentAlong(const Wall& wall, Direction direction) {
    const Point axis = axisOf(wall);
    return direction == Direction::X ? axis.x : axis.y;
}

bool actsAlong(const Wall& wall, Direction direction) {
    return componentAlong(wall, direction) != 0;
}

bool isSkew(const Wall& wall) {
    return actsAlong(wall, Direction::X) && actsAlong(wall, Direction::Y);
}

Direction nearestDirection(const Wall& wall) {
    const Direction other = wall.direction == Direction::X ? Direction::Y : Direction::X;
    return std::abs(componentAlong(wall, other)) > std::abs(componentAlong(wall, wall.direction)) + 1e-9
               ? other
               : wall.direction;
}

Point pointOf(const Wall& wall, double along, double across) {
    const Point axis = axisOf(wall);
    return {wall.x + along * axis.x - across * axis.y, wall.y + along * axis.y + across * axis.x};
}

std::array<Point, 4> cornersOf(const Wall& wall, const WallType& type) {
    const double along = wallLength(type) / 2 + columnReach(type);
    const double across = type.thickness / 2;
    return {pointOf(wall, -along, -across), pointOf(wall, along, -across), pointOf(wall, along, across),
            pointOf(wall, -along, across)};
}

std::size_t storeysOf(const Project& project, const Wall& wall) {
    const std::size_t all = project.storeys.size();
    return wall.topStorey > 0 ? std::min(static_cast<std::size_t>(wall.topStorey), all) : all;
}

std::size_t mostStoreysOf(const Project& project, const std::string& typeName) {
    std::size_t most = 0;
    for (const Wall& wall : project.walls) {
        if (wall.type == typeName) {
            most = std::max(most, storeysOf(project, wall));
        }
    }
    return most > 0 ? most : project.storeys.size();
}

double panelHeight(const Project& project, const WallType& type, std::size_t storeys) {
    return floorLevels(project).at(storeys - 1) + type.extension;
}

WallType cutTo(const Project& project, WallType type, std::size_t storeys) {
    const double top = panelHeight(project, type, storeys) + 1e-6;
    const auto count = static_cast<int>(storeys);
    if (type.ufps) {
        std::erase_if(type.ufps->groups, [&](const UfpGroup& group) { return group.z > top; });
    }
    std::erase_if(type.upperJoints, [&](const UpperJoint& joint) { return joint.floor >= count; });
    std::erase_if(type.thicknessSteps, [&](const ThicknessStep& step) { return step.storey > count; });
    return type;
}

double thicknessIn(const WallType& type, std::size_t storey) {
    double thickness = type.thickness;
    for (const ThicknessStep& step : type.thicknessSteps) {
        if (static_cast<std::size_t>(step.storey) <= storey + 1) {
            thickness = step.thickness;
        }
    }
    return thickness;
}

WallType inStorey(WallType type, std::size_t storey) {
    type.thickness = thicknessIn(type, storey);
    type.thicknessSteps.clear();
    return type;
}

double meanThickness(const Project& project, const WallType& type, std::size_t storeys) {
    if (type.thicknessSteps.empty()) {
        return type.thickness;
    }
    double area = type.extension * thicknessIn(type, storeys - 1);
    for (std::size_t i = 0; i < storeys; ++i) {
        area += project.storeys[i].height * thicknessIn(type, i);
    }
    return area / panelHeight(project, type, storeys);
}

std::optional<Text> whyThreeDimensions(const Project& project) {
    if (project.storeys.empty()) {
        return std::nullopt;
    }
    if (std::ranges::any_of(project.walls, isSkew)) {
        return Core::tr("a skew wall ties the two directions together");
    }
    // With walls one way only, there is no model in three dimensions to go to.
    if (wallGroups(project, Direction::X).empty() || wallGroups(project, Direction::Y).empty()) {
        return std::nullopt;
    }
    if (!massesAreCentred(project)) {
        return Core::tr("the floors' centres of mass are offset");
    }
    if (!shortWallsBalance(project)) {
        return Core::tr("walls that stop below the roof leave the storeys unbalanced");
    }
    return std::nullopt;
}

bool isSpatial(const Project& project) {
    return project.analysis.threeDimensional || whyThreeDimensions(project).has_value();
}

Project turned(Project project, double degrees) {
    const Point unit = unitVectorAt(degrees);
    const auto turn = [&](auto& point) {
        const double x = unit.x * point.x - unit.y * point.y;
        point.y = unit.y * point.x + unit.x * point.y;
        point.x = x;
    };
    std::ranges::for_each(project.plan.outline, turn);
    for (Storey& storey : project.storeys) {
        std::ranges::for_each(storey.outline, turn);
        for (Opening& opening : storey.openings) {
            std::ranges::for_each(opening.outline, turn);
        }
        if (storey.centreOfMass) {
            turn(*storey.centreOfMass);
        }
    }
    for (Wall& wall : project.walls) {
        turn(wall);
        wall.angle = std::remainder(wall.angle + degrees, 360);
    }
    project.plan = {.outline = std::move(project.plan.outline)};
    return project;
}

} // namespace rockwood
