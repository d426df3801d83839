#include "core/design/materials.h"

#include "core/project/building.h"

#include <algorithm>
#include <numbers>

namespace rockwood {

double Materials::cost(const Prices& prices) const {
    return timber * prices.timber + tendons * prices.anchorages + tendonSteel * prices.tendonSteel +
           devices * prices.device + deviceSteel * prices.deviceSteel;
}

Materials materialsOf(const WallType& type, double height) {
    constexpr double steelDensity = 7850;
    Materials materials;
    for (std::size_t p = 0; type.system != WallSystem::LightFrame && p < panelCount(type); ++p) {
        materials.timber += panelArea(singlePanel(type, p)) * height;
    }
    for (const Pier& pier : type.system == WallSystem::Coupled ? type.coupling.piers : std::vector<Pier>()) {
        const HoldDowns& cores = type.coupling.holdDowns;
        materials.devices += 2;
        materials.deviceSteel += 2 * steelDensity * pier.holdDownStrength / cores.steel.yieldStress * cores.length;
    }
    const int joints =
        type.panels * (1 + static_cast<int>(std::ranges::count(type.upperJoints, true, &UpperJoint::fuses)));
    for (const Tendon& tendon : type.tendons) {
        materials.tendons += type.panels;
        materials.tendonSteel += type.panels * steelDensity * tendon.area * height;
    }
    if (const Ufps* ufps = actingUfps(type)) {
        const double length = std::numbers::pi * ufps->diameter; // the bend, and as much again to roll along
        for (const UfpGroup& group : ufps->groups) {
            materials.devices += ufpLines(type) * group.count;
            materials.deviceSteel +=
                ufpLines(type) * group.count * steelDensity * ufps->thickness * ufps->width * length;
        }
    }
    if (const Fuses* fuses = activeFuses(type)) {
        for (const FuseBar& bar : fuses->bars) {
            materials.devices += joints;
            materials.deviceSteel += joints * steelDensity * bar.area * fuses->length;
        }
    }
    return materials;
}

double costOfWalls(const Project& project) {
    double cost = 0;
    for (const Wall& wall : project.walls) {
        cost += materialsOf(project.wallTypes.at(wall.type), buildingHeight(project)).cost(project.sizing.prices);
    }
    return cost;
}

} // namespace rockwood
