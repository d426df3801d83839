#include "core/project/building.h"
#include "core/solver/internal/wall_builder.h"

namespace rockwood::detail {
namespace {

void addHoldDowns(WallBuilder& wall, std::size_t pier, std::size_t base) {
    const HoldDowns& holdDowns = wall.type.coupling.holdDowns;
    const Steel& steel = holdDowns.steel;
    const double strength = wall.copies * wall.type.coupling.piers[pier].holdDownStrength;
    const double yield = steel.yieldStress / steel.modulus * holdDowns.length;
    const double rupture = steel.ruptureStrain * holdDowns.length;
    for (std::size_t end = 0; end < 2; ++end) {
        const double x = (end == 0 ? -1 : 1) * (panelLengthOf(wall.type, pier) / 2 - holdDowns.inset);
        wall.springs.links.push_back({.coordinate = base,
                                      .x = x,
                                      .law = {strength / yield, strength, steel.hardening},
                                      .copies = wall.copies,
                                      .ruptureStretch = rupture,
                                      .ruptureShortening = rupture});
        wall.springs.marks.push_back({LimitState::HoldDownYield, base, x, yield});
        wall.springs.marks.push_back({LimitState::HoldDownRupture, base, x, rupture});
        wall.structure.parts.devices.push_back(wall.part(PartKind::HoldDown, pier, end));
    }
}

void addLinks(WallBuilder& wall, std::size_t opening, const WallBuilder::Nodes& left, const WallBuilder::Nodes& right) {
    const Links& links = wall.type.coupling.links;
    const BilinearLaw law{wall.copies * links.stiffness, wall.copies * links.strength, links.hardening};
    const auto arm = [&](std::size_t pier) { return (panelLengthOf(wall.type, pier) + wall.type.gap) / 2; };
    for (std::size_t floor = 1; floor < left.size(); ++floor) {
        const std::size_t offset =
            wall.addSlip(left[floor], arm(opening), right[floor], arm(opening + 1), wall.heights[floor], law.stiffness);
        wall.springs.links.push_back({offset, 0, law, wall.copies});
        wall.springs.marks.push_back({LimitState::LinkYield, offset, 0, links.strength / links.stiffness});
        wall.structure.parts.devices.push_back(wall.part(PartKind::Link, opening, floor - 1));
    }
}

} // namespace

void buildCoupledWall(WallBuilder& wall) {
    WallBuilder::Nodes left;
    for (std::size_t p = 0; p < panelCount(wall.type); ++p) {
        WallBuilder::Panel pier = wall.addPanel(p, wall.type.coupling.floorLoad * panelLengthOf(wall.type, p));
        addHoldDowns(wall, p, pier.joints[0].second);
        if (p > 0) {
            addLinks(wall, p - 1, left, pier.nodes);
        }
        left = std::move(pier.nodes);
    }
}

} // namespace rockwood::detail
