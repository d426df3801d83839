#include "core/project/building.h"
#include "core/solver/internal/wall_builder.h"

#include <numbers>

namespace rockwood::detail {
namespace {

/// `unit` is the deformation that the fatigue curve counts as 1.
void addDevice(WallBuilder& wall, const Spring<SteelLaw>& spring, Part part, const std::optional<Fatigue>& fatigue,
               double unit) {
    if (fatigue) {
        wall.springs.fatigue.push_back(
            {wall.springs.devices.size(), {fatigue->oneCycleRange * unit, fatigue->exponent}});
    }
    wall.springs.devices.push_back(spring);
    wall.structure.parts.devices.push_back(std::move(part));
}

void addTendons(WallBuilder& wall, std::size_t panel, std::size_t top) {
    const Steel& steel = wall.type.tendonSteel;
    const double length = wall.structure.height();
    for (std::size_t i = 0; i < wall.type.tendons.size(); ++i) {
        const Tendon& tendon = wall.type.tendons[i];
        const double area = wall.copies * tendon.area;
        wall.springs.tendons.push_back({top,
                                        tendon.x,
                                        {steel.modulus * area / length, steel.yieldStress * area, steel.hardening},
                                        wall.copies,
                                        steel.ruptureStrain * length,
                                        wall.copies * tendon.force});
        wall.structure.parts.tendons.push_back(wall.part(PartKind::Tendon, panel, i));
    }
}

void addFuses(WallBuilder& wall, const Fuses& fuses, std::size_t panel, std::size_t floor, std::size_t coordinate) {
    const Steel& steel = fuses.steel;
    for (std::size_t i = 0; i < fuses.bars.size(); ++i) {
        const double area = wall.copies * fuses.bars[i].area;
        addDevice(wall,
                  {.coordinate = coordinate,
                   .x = fuses.bars[i].x,
                   .law = {steel.modulus * area / fuses.length, steel.yieldStress * area, steel.hardening},
                   .copies = wall.copies,
                   .ruptureStretch = steel.ruptureStrain * fuses.length,
                   .tubeStiffness = wall.copies * tubeStiffness(fuses)},
                  wall.part(PartKind::Fuse, panel, i, floor), fuses.fatigue, fuses.length);
    }
}

struct UfpSide {
    const WallBuilder::Nodes& nodes;
    double width;
};

void addUfps(WallBuilder& wall, const Ufps& ufps, PartKind kind, std::size_t joint, const UfpSide& left,
             const UfpSide& right) {
    for (std::size_t i = 0; i < ufps.groups.size(); ++i) {
        const double plates = wall.copies * ufps.groups[i].count;
        const SteelLaw law{plates * plateStiffness(ufps), plates * plateStrength(ufps), ufps.steel.hardening};
        const std::size_t at = wall.nodeAt(ufps.groups[i].z);
        const std::size_t slip = wall.addSlip(left.nodes[at], (left.width + wall.type.gap) / 2, right.nodes[at],
                                              (right.width + wall.type.gap) / 2, wall.heights[at], law.stiffness);
        addDevice(wall, {slip, 0, law, wall.copies}, wall.part(kind, joint, i), ufps.fatigue,
                  std::numbers::pi * ufps.diameter);
    }
}

WallBuilder::Nodes addBoundaryColumn(WallBuilder& wall, const BoundaryColumns& column) {
    const double area = wall.copies * column.depth * column.width;
    return wall.addColumn({.rotation = {{wall.frame.addDof(Frame::Role::Internal, 0), 1}}},
                          {column.modulus * area, column.modulus * area * column.depth * column.depth / 12,
                           column.shearModulus * area * 5 / 6});
}

} // namespace

void buildRockingWall(WallBuilder& wall) {
    const WallType& type = wall.type;
    const Ufps* const outer = columnUfps(type);
    const BoundaryColumns columns = type.boundaryColumns.value_or(BoundaryColumns());
    WallBuilder::Nodes left = outer != nullptr ? addBoundaryColumn(wall, columns) : WallBuilder::Nodes();
    for (std::size_t p = 0; p < panelCount(type); ++p) {
        WallBuilder::Panel panel = wall.addPanel(p);
        addTendons(wall, p, panel.top);
        for (const auto& [floor, coordinate] : panel.joints) {
            const auto upper = std::ranges::find(type.upperJoints, static_cast<int>(floor), &UpperJoint::floor);
            if (const Fuses* fuses = activeFuses(type); fuses != nullptr && (floor == 0 || upper->fuses)) {
                addFuses(wall, *fuses, p, floor, coordinate);
            }
        }
        if (p == 0 && outer != nullptr) {
            addUfps(wall, *outer, PartKind::ColumnUfp, 0, {left, columns.depth}, {panel.nodes, type.panelLength});
        } else if (const Ufps* inner = activeUfps(type); p > 0 && inner != nullptr) {
            addUfps(wall, *inner, PartKind::Ufp, p - 1, {left, type.panelLength}, {panel.nodes, type.panelLength});
        }
        left = std::move(panel.nodes);
    }
    if (outer != nullptr) {
        addUfps(wall, *outer, PartKind::ColumnUfp, 1, {left, type.panelLength},
                {addBoundaryColumn(wall, columns), columns.depth});
    }
}

} // namespace rockwood::detail
