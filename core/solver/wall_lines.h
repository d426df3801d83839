#pragma once

#include "core/project/project.h"

#include <array>

namespace rockwood {

/// Identical walls that move as one, and so are built once and multiplied.
struct WallLine {
    std::string typeName;
    std::vector<std::size_t> walls;
    bool across = false; ///< the analysed direction
    /// Its displacement for a unit of a floor's: along the analysed direction, across it, and in twist.
    std::array<double, 3> sway{1, 0, 0};
};

/// Those of each type along the direction. In 3D: those of each type on each line of the plan.
[[nodiscard]] std::vector<WallLine> wallLines(const Project& project, Direction direction);

/// A point of the plan from the centre of mass: along the direction, and a quarter turn anticlockwise from it.
[[nodiscard]] Point inAxesOf(const Project& project, Direction direction, Point point);

} // namespace rockwood
