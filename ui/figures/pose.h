#pragma once

#include "core/project/project.h"
#include "core/solver/model.h"
#include "core/solver/response.h"

namespace rockwood::ui {

/// A building's position at one instant, magnified for drawing. The 2D and the 3D view both draw this.
///
/// Floors, bases and tops are where the analysis put them; in between the panels are interpolated.
struct Pose {
    Direction direction = Direction::X;
    Parts parts;
    Snapshot snapshot; ///< empty for the building at rest; floors alone for a mode shape
    double magnification = 1;

    /// Whether it comes from a static or dynamic analysis.
    [[nodiscard]] bool hasParts() const { return !parts.panels.empty() || !parts.devices.empty(); }
    [[nodiscard]] double sway(const std::vector<double>& levels, double z) const;
    /// How far a point of the plan has moved at that height, along X and Y.
    [[nodiscard]] Point shiftAt(const std::vector<double>& levels, Point fromCentre, double z) const;
    /// That wall alone, along its own axis. Its displacements are at the `levels` of its Upright.
    [[nodiscard]] Pose ofWall(const Project& project, std::size_t wall) const;
    [[nodiscard]] const PanelSnapshot* panel(const std::string& wallType, std::size_t panel) const;
    [[nodiscard]] Condition conditionOf(const Part& part) const;

    /// Where the point of a panel at `x` from its centre and at height `z` goes: along the wall from its centre, and
    /// up.
    [[nodiscard]] Point place(const WallType& type, const std::vector<double>& levels, const PanelSnapshot* state,
                              std::size_t panel, double x, double z) const;
};

/// A wall type as it stands in a number of storeys.
struct Upright {
    Upright(const Project& project, const WallType& whole, std::size_t storeys);

    WallType type;              ///< without the parts above it
    std::vector<double> floors; ///< that it reaches
    std::vector<double> levels; ///< those, and the top of the panels where they run on above

    [[nodiscard]] double thicknessAt(double z) const;
};

/// Of a panel's centre, from the wall's centre.
[[nodiscard]] double panelOffset(const WallType& type, std::size_t panel);

[[nodiscard]] Pose poseAt(const BuildingResponse& response, Direction direction, std::size_t sample,
                          double magnification);

/// Magnified so that it can be seen.
[[nodiscard]] Pose modePose(const Project& project, Direction direction, const Mode& mode);

} // namespace rockwood::ui
