#include "core/assess/loss/inventory.h"

#include "core/assess/device_demands.h"
#include "core/project/building.h"
#include "core/project/plan_geometry.h"
#include <algorithm>
#include <cmath>

namespace rockwood {
namespace {

/// Quantities by component, direction and storey.
using Tally = std::map<std::tuple<std::string, Facing, std::size_t>, double>;

void countWall(const Project& project, const Wall& wall, Tally& tally) {
    const WallType& type = project.wallTypes.at(wall.type);
    const auto add = [&](const char* component, std::size_t storey, double quantity) {
        tally[{component, wall.direction == Direction::X ? Facing::X : Facing::Y, storey}] += quantity;
    };
    const auto panels = static_cast<double>(panelCount(type));
    if (type.system != WallSystem::PtRocking) {
        const bool coupled = type.system == WallSystem::Coupled;
        for (std::size_t i = 0; i < project.storeys.size(); ++i) {
            add(coupled ? "clt-pier" : "B.10.71.001", i,
                (wallLength(type) - (panels - 1) * type.gap) * project.storeys[i].height);
            add("link", i, panels - 1);
        }
        add("hold-down", 0, coupled ? 2 * panels : 0);
        return;
    }
    add("tendon", 0, panels * static_cast<double>(type.tendons.size()));
    add("toe", 0, panels);
    const double fuses = type.fuses ? panels * static_cast<double>(type.fuses->bars.size()) : 0;
    add("fuse", 0, fuses);
    for (const UpperJoint& joint : type.upperJoints) {
        add("fuse", static_cast<std::size_t>(joint.floor), joint.fuses ? fuses : 0);
        add("toe", static_cast<std::size_t>(joint.floor), panels);
    }
    for (const UfpGroup& group : type.ufps ? type.ufps->groups : std::vector<UfpGroup>()) {
        add("ufp", storeyAt(project, group.z), ufpLines(type) * group.count);
    }
}

void addStructure(const Project& project, std::vector<InventoryItem>& items) {
    Tally tally;
    for (const Wall& wall : project.walls) {
        countWall(project, wall, tally);
    }
    for (const auto& [key, amount] : tally) {
        const auto& [component, facing, index] = key;
        const int storey = static_cast<int>(index) + 1;
        const double quantity = std::round(100 * amount) / 100;
        InventoryItem* last = items.empty() ? nullptr : &items.back();
        if (last != nullptr && last->component == component && last->facing == facing &&
            last->lastStorey + 1 == storey && last->quantity == quantity) {
            last->lastStorey = storey;
        } else if (quantity > 0) {
            items.push_back(
                {component, storey, storey, facing, quantity,
                 component == "clt-pier" || component[1] == '.' ? QuantityUnit::SquareMetre : QuantityUnit::Each});
        }
    }
}

/// You et al. 2023 Table 5. Its replacement cost and its quantities imply floors of about 1088 m².
void addApartments(const Project& project, std::vector<InventoryItem>& items) {
    const int storeys = static_cast<int>(project.storeys.size());
    const double floor = polygonArea(project.plan.outline) / 1088;
    const auto add = [&](const char* component, int first, int last, Facing facing, double quantity,
                         double dispersion) {
        items.push_back(
            {component, first, last, facing, std::round(1e4 * quantity) / 1e4, QuantityUnit::Own, dispersion});
    };
    for (const auto& [component, quantity, dispersion] : {std::tuple{"B.20.22.001", 58.61, 0.6},
                                                          {"C.10.11.011a", 14.06, 0.3},
                                                          {"C.20.11.001a", 1.41, 0.1},
                                                          {"C.30.11.001a", 4.47, 0.4}}) {
        add(component, 1, storeys, Facing::X, floor * quantity, dispersion);
        add(component, 1, storeys, Facing::Y, floor * quantity, dispersion);
    }
    for (const auto& [component, quantity, dispersion] : {std::tuple{"D.20.21.011a", 1.24, 0.4},
                                                          {"D.30.41.011a", 0.58, 0.6},
                                                          {"D.30.41.031a", 9.37, 0.4},
                                                          {"D.30.41.041a", 4.68, 0.0},
                                                          {"D.40.11.021a", 2.57, 0.1},
                                                          {"D.40.11.031a", 1.40, 0.1},
                                                          {"D.50.12.021a", 0.04, 0.3}}) {
        add(component, 1, storeys, Facing::Any, floor * quantity, dispersion);
    }
    for (const auto& [component, quantity, dispersion] :
         {std::tuple{"D.10.14.011", 7.97, 0.8}, {"D.50.11.011a", 11.70, 0.5}, {"D.50.12.031a", 3.05, 0.2}}) {
        add(component, 1, 1, Facing::Any, floor * storeys / 20 * quantity, dispersion); // they serve the whole building
    }
    add("B.30.11.011", storeys + 1, storeys + 1, Facing::Any, floor * 37.51, 0.9);
}

} // namespace

std::vector<InventoryItem> generatedInventory(const Project& project) {
    std::vector<InventoryItem> items;
    if (project.loss.fromWalls) {
        addStructure(project, items);
    }
    if (project.loss.use == Occupancy::Apartment) {
        addApartments(project, items);
    }
    return items;
}

std::vector<InventoryItem> wholeInventory(const Project& project) {
    std::vector<InventoryItem> items = generatedInventory(project);
    items.insert(items.end(), project.loss.inventory.begin(), project.loss.inventory.end());
    return items;
}

double replacementCost(const Project& project) {
    return project.loss.replacementCost * polygonArea(project.plan.outline) *
           static_cast<double>(project.storeys.size());
}

} // namespace rockwood
