#pragma once

#include "core/project/project.h"
#include "core/project/text.h"

#include <array>

// Where the walls stand, how they are turned, and how high they reach.
namespace rockwood {

/// The unit vector from the wall's left end to its right. It is exact for a wall along X or Y.
[[nodiscard]] Point axisOf(const Wall& wall);
/// The cosine between the wall's axis and the direction.
[[nodiscard]] double componentAlong(const Wall& wall, Direction direction);
/// Whether it resists load along the direction, wholly or in part.
[[nodiscard]] bool actsAlong(const Wall& wall, Direction direction);
[[nodiscard]] bool isSkew(const Wall& wall);
/// Of X and Y, the one nearer the wall's axis.
[[nodiscard]] Direction nearestDirection(const Wall& wall);
/// The point of the plan at that distance from the wall's centre: along its axis, and a quarter turn anticlockwise.
[[nodiscard]] Point pointOf(const Wall& wall, double along, double across = 0);
/// Of its footprint, with any boundary columns.
[[nodiscard]] std::array<Point, 4> cornersOf(const Wall& wall, const WallType& type);

/// How many storeys the wall stands in.
[[nodiscard]] std::size_t storeysOf(const Project& project, const Wall& wall);
/// Those of the type's tallest wall, or all of them if none is placed.
[[nodiscard]] std::size_t mostStoreysOf(const Project& project, const std::string& typeName);
/// Of the panels and tendons of a wall that stands in that many storeys.
[[nodiscard]] double panelHeight(const Project& project, const WallType& type, std::size_t storeys);
/// Without the UFP groups, upper joints and thickness steps that lie above such a wall.
[[nodiscard]] WallType cutTo(const Project& project, WallType type, std::size_t storeys);
/// Counted from 0.
[[nodiscard]] double thicknessIn(const WallType& type, std::size_t storey);
/// With the thickness of that storey throughout, for the section properties of building.h.
[[nodiscard]] WallType inStorey(WallType type, std::size_t storey);
/// The mean over the panels of a wall that stands in that many storeys.
[[nodiscard]] double meanThickness(const Project& project, const WallType& type, std::size_t storeys);

/// Why the planar model cannot represent the building, as a clause; empty if it can. The eccentricity of a building
/// with one outline and walls of full height is no such reason: there, the engineer chooses.
[[nodiscard]] std::optional<Text> whyThreeDimensions(const Project& project);
/// Whether the analyses are in three dimensions, by choice or by need.
[[nodiscard]] bool isSpatial(const Project& project);

/// The whole building, turned anticlockwise about the origin. Grid lines and the underlay are dropped.
[[nodiscard]] Project turned(Project project, double degrees);

} // namespace rockwood
