#include "ui/figures/pose.h"
#include "core/project/building.h"
#include "core/project/floors.h"
#include "core/project/placement.h"
#include "core/project/plan_geometry.h"
#include "core/solver/wall_lines.h"

#include <algorithm>
#include <cmath>

namespace rockwood::ui {

namespace {

double betweenFloors(const std::vector<double>& floors, const std::vector<double>& levels, double z) {
    if (floors.size() != levels.size()) {
        return 0;
    }
    const std::size_t i =
        std::min(static_cast<std::size_t>(std::ranges::lower_bound(levels, z) - levels.begin()), levels.size() - 1);
    const double below = i > 0 ? levels[i - 1] : 0;
    return std::lerp(i > 0 ? floors[i - 1] : 0, floors[i], (z - below) / (levels[i] - below));
}

} // namespace

Upright::Upright(const Project& project, const WallType& whole, std::size_t storeys)
    : type(cutTo(project, whole, storeys)), floors(floorLevels(project)) {
    floors.resize(storeys);
    levels = floors;
    if (type.extension > 0) {
        levels.push_back(floors.back() + type.extension);
    }
}

double Upright::thicknessAt(double z) const {
    return thicknessIn(type, static_cast<std::size_t>(std::ranges::lower_bound(floors, z) - floors.begin()));
}

double panelOffset(const WallType& type, std::size_t panel) {
    return panelCentre(type, panel) - wallLength(type) / 2;
}

double Pose::sway(const std::vector<double>& levels, double z) const {
    return magnification * betweenFloors(snapshot.floorDisplacement, levels, z);
}

Point Pose::shiftAt(const std::vector<double>& levels, Point fromCentre, double z) const {
    const double along = sway(levels, z);
    const double across = magnification * betweenFloors(snapshot.floorAcross, levels, z);
    const double twist = magnification * betweenFloors(snapshot.floorTwist, levels, z);
    const Point centre = direction == Direction::X ? Point{along, across} : Point{-across, along};
    return {centre.x - twist * fromCentre.y, centre.y + twist * fromCentre.x};
}

Pose Pose::ofWall(const Project& project, std::size_t wall) const {
    const Wall& placed = project.walls[wall];
    const Point centre = polygonCentroid(project.plan.outline);
    const std::vector<double> levels = floorLevels(project);
    Pose own{.direction = nearestDirection(placed), .magnification = magnification};
    const Point axis = axisOf(placed);
    const std::size_t storeys = storeysOf(project, placed);
    std::vector<double>& sways = own.snapshot.floorDisplacement;
    for (const double level : std::span(levels).first(storeys)) {
        const Point shift = shiftAt(levels, {placed.x - centre.x, placed.y - centre.y}, level);
        sways.push_back((shift.x * axis.x + shift.y * axis.y) / magnification);
    }
    const auto keep = [wall](const std::vector<Part>& all, const auto& states, std::vector<Part>& kept,
                             auto& keptStates) {
        for (std::size_t i = 0; i < std::min(all.size(), states.size()); ++i) {
            if (std::ranges::count(all[i].walls, wall) > 0) {
                kept.push_back({all[i].kind, all[i].wallType, all[i].panel, all[i].index, all[i].joint});
                keptStates.push_back(states[i]);
            }
        }
    };
    keep(parts.panels, snapshot.panels, own.parts.panels, own.snapshot.panels);
    keep(parts.tendons, snapshot.tendons, own.parts.tendons, own.snapshot.tendons);
    keep(parts.devices, snapshot.devices, own.parts.devices, own.snapshot.devices);
    if (const double extension = project.wallTypes.at(placed.type).extension; extension > 0) {
        const double drift =
            (sways.back() - (storeys > 1 ? sways[storeys - 2] : 0)) / project.storeys[storeys - 1].height;
        const PanelSnapshot* state = own.panel(placed.type, 0);
        sways.push_back(sways.back() + extension * (state != nullptr ? -state->topRotation : drift));
    }
    return own;
}

const PanelSnapshot* Pose::panel(const std::string& wallType, std::size_t panel) const {
    const auto index = static_cast<std::size_t>(
        std::ranges::find(parts.panels, Part{PartKind::Panel, wallType, panel}) - parts.panels.begin());
    return index < snapshot.panels.size() ? &snapshot.panels[index] : nullptr;
}

Condition Pose::conditionOf(const Part& part) const {
    const bool tendon = part.kind == PartKind::Tendon;
    const std::vector<Part>& list = tendon ? parts.tendons : parts.devices;
    const std::vector<Condition>& conditions = tendon ? snapshot.tendons : snapshot.devices;
    const auto index = static_cast<std::size_t>(std::ranges::find(list, part) - list.begin());
    return index < conditions.size() ? conditions[index] : Condition::Elastic;
}

Point Pose::place(const WallType& type, const std::vector<double>& levels, const PanelSnapshot* state,
                  std::size_t panel, double x, double z) const {
    // A panel with no contact strips is drawn turning about its toe.
    const bool rigid =
        !parts.devices.empty() && (parts.devices[0].kind == PartKind::Flag || parts.devices[0].kind == PartKind::Hinge);
    const double turn = rigid ? snapshot.floorDisplacement.back() / levels.back() : 0;
    const double lift = state == nullptr ? std::abs(turn) * type.panelLength / 2 - turn * x
                                         : std::lerp(state->uplift + x * state->rotation,
                                                     state->topUplift + x * state->topRotation, z / levels.back());
    return {panelOffset(type, panel) + x + sway(levels, z), z + magnification * lift};
}

Pose poseAt(const BuildingResponse& response, Direction direction, std::size_t sample, double magnification) {
    const Snapshot* snapshot = snapshotAt(response, sample);
    return {direction, response.parts, snapshot != nullptr ? *snapshot : Snapshot{}, magnification};
}

Pose modePose(const Project& project, Direction direction, const Mode& mode) {
    Pose pose{.direction = direction,
              .snapshot = {.floorDisplacement = mode.shape, .floorAcross = mode.across, .floorTwist = mode.twist},
              .magnification = 0.12 * buildingHeight(project)};
    // A mode is read at each floor's own centre of mass, and a pose at the centroid of the plan.
    for (std::size_t i = 0; i < mode.twist.size(); ++i) {
        const double radius = gyrationRadius(project, project.storeys[i]);
        const Point centre = inAxesOf(project, direction, centreOfMass(project, project.storeys[i]));
        const double twist = mode.twist[i] / radius;
        pose.snapshot.floorTwist[i] = twist;
        pose.snapshot.floorDisplacement[i] += twist * centre.y;
        pose.snapshot.floorAcross[i] -= twist * centre.x;
        pose.magnification = std::min(pose.magnification, 0.3 * radius);
    }
    return pose;
}

} // namespace rockwood::ui
