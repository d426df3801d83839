#include "core/assess/loss/contents.h"

#include "core/assess/loss/normative_quantities.h"
#include "core/project/floors.h"
#include "core/project/plan_geometry.h"
#include "core/project/us_units.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace rockwood {
namespace {

constexpr std::string_view tiledRoof = "B.30.11.011";
constexpr std::string_view curtainWall = "B.20.22.001";

/// So many of a component's units in so much floor.
struct Provision {
    double units = 0;
    double area = 1;
    [[nodiscard]] double over(double floor) const { return floor / area * units; }
};

/// Of the outline's edges, resolved along X and along Y.
double shareAlongX(const std::vector<Point>& outline) {
    double x = 0;
    double y = 0;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Point& next = outline[(i + 1) % outline.size()];
        x += std::abs(next.x - outline[i].x);
        y += std::abs(next.y - outline[i].y);
    }
    return x / (x + y);
}

/// The contents of the storeys that have one use. Storeys are counted from 0, and the one above the last is the roof.
class ContentsOfUse {
public:
    ContentsOfUse(const Project& project, Occupancy use, std::vector<InventoryItem>& items)
        : project_(project), items_(items) {
        for (std::size_t i = 0; i < project.storeys.size(); ++i) {
            if (occupancyOf(project, project.storeys[i]) == use) {
                storeys_.push_back(i);
                wholeArea_ += areaOf(i);
            }
        }
    }

    /// You et al. 2023 Table 5. Its replacement cost and its quantities imply 20 floors of about 1088 m².
    void addFromPaper() {
        constexpr double floor = 1088;
        for (const auto& [component, quantity, dispersion] : {std::tuple{"B.20.22.001", 58.61, 0.6},
                                                              {"C.10.11.011a", 14.06, 0.3},
                                                              {"C.20.11.001a", 1.41, 0.1},
                                                              {"C.30.11.001a", 4.47, 0.4}}) {
            addByArea(component, Facing::X, {.units = quantity, .area = floor}, dispersion);
            addByArea(component, Facing::Y, {.units = quantity, .area = floor}, dispersion);
        }
        for (const auto& [component, quantity, dispersion] : {std::tuple{"D.20.21.011a", 1.24, 0.4},
                                                              {"D.30.41.011a", 0.58, 0.6},
                                                              {"D.30.41.031a", 9.37, 0.4},
                                                              {"D.30.41.041a", 4.68, 0.0},
                                                              {"D.40.11.021a", 2.57, 0.1},
                                                              {"D.40.11.031a", 1.40, 0.1},
                                                              {"D.50.12.021a", 0.04, 0.3}}) {
            addByArea(component, Facing::Any, {.units = quantity, .area = floor}, dispersion);
        }
        for (const auto& [component, quantity, dispersion] :
             {std::tuple{"D.10.14.011", 7.97, 0.8}, {"D.50.11.011a", 11.70, 0.5}, {"D.50.12.031a", 3.05, 0.2}}) {
            add(component, 0, Facing::Any, wholeArea_ / floor / 20 * quantity, dispersion);
        }
        addRoofs({.units = 37.51, .area = floor}, 0.9);
    }

    void addNormative(const std::vector<NormativeQuantity>& quantities) {
        // The source sums these over the building. Where they stand is assumed.
        const std::set<std::string_view> onTheGround{"D.10.14.011", "D.50.12.013a", "D.50.92.031a"};
        const std::set<std::string_view> onTheRoof{"D.30.31.011a", "D.30.31.021a", "D.30.52.011a"};
        const std::set<std::string_view> halfEachWay{"C.10.11.001a", "C.20.11.001b", "C.30.11.001a"};
        for (const auto& [component, units, dispersion] : quantities) {
            const Provision density{.units = units, .area = 1000 * us::squareFoot};
            const Provision half{.units = units / 2, .area = density.area};
            if (component == curtainWall) {
                addCurtainWalls(density, dispersion);
            } else if (halfEachWay.contains(component)) {
                addByArea(component, Facing::X, half, dispersion);
                addByArea(component, Facing::Y, half, dispersion);
            } else if (onTheGround.contains(component)) {
                add(component, 0, Facing::Any, density.over(wholeArea_), dispersion);
            } else if (onTheRoof.contains(component)) {
                add(component, project_.storeys.size(), Facing::Any, density.over(wholeArea_), dispersion);
            } else {
                addByArea(component, Facing::Any, density, dispersion);
            }
        }
        addRoofs({.units = 1, .area = 100 * us::squareFoot}, 0);
    }

private:
    [[nodiscard]] double areaOf(std::size_t storey) const { return floorArea(project_, project_.storeys[storey]); }

    void add(std::string_view component, std::size_t storey, Facing facing, double units, double dispersion) {
        const int number = static_cast<int>(storey) + 1;
        items_.push_back({.component = std::string(component),
                          .firstStorey = number,
                          .lastStorey = number,
                          .facing = facing,
                          .quantity = std::round(1e4 * units) / 1e4,
                          .unit = QuantityUnit::Own,
                          .dispersion = dispersion});
    }

    void addByArea(std::string_view component, Facing facing, Provision density, double dispersion) {
        for (const std::size_t storey : storeys_) {
            add(component, storey, facing, density.over(areaOf(storey)), dispersion);
        }
    }

    /// No more than would cover the storey's façade.
    void addCurtainWalls(Provision density, double dispersion) {
        constexpr double panel = 30 * us::squareFoot;
        for (const Facing facing : {Facing::X, Facing::Y}) {
            for (const std::size_t index : storeys_) {
                const Storey& storey = project_.storeys[index];
                const double facade = floorPerimeter(project_, storey) * storey.height;
                const double units = std::min(density.over(areaOf(index)), facade / panel);
                const double alongX = shareAlongX(outlineOf(project_, storey));
                add(curtainWall, index, facing, units * (facing == Facing::X ? alongX : 1 - alongX), dispersion);
            }
        }
    }

    /// The top floor, and what a set-back leaves open of a lower one. Each moves with its own floor.
    void addRoofs(Provision density, double dispersion) {
        const auto outlineArea = [&](std::size_t i) { return polygonArea(outlineOf(project_, project_.storeys[i])); };
        for (const std::size_t storey : storeys_) {
            const bool top = storey + 1 == project_.storeys.size();
            const double open = top ? areaOf(storey) : outlineArea(storey) - outlineArea(storey + 1);
            if (open > planTolerance) {
                add(tiledRoof, storey + 1, Facing::Any, density.over(open), dispersion);
            }
        }
    }

    const Project& project_;
    std::vector<InventoryItem>& items_;
    std::vector<std::size_t> storeys_;
    double wholeArea_ = 0;
};

} // namespace

std::vector<InventoryItem> contentsByStorey(const Project& project) {
    std::set<Occupancy> uses;
    for (const Storey& storey : project.storeys) {
        uses.insert(occupancyOf(project, storey));
    }
    std::vector<InventoryItem> items;
    for (const Occupancy use : uses) {
        ContentsOfUse contents(project, use, items);
        if (use == Occupancy::Apartment) {
            contents.addFromPaper();
        } else if (use != Occupancy::Own) {
            contents.addNormative(normativeQuantities(use));
        }
    }
    return items;
}

} // namespace rockwood
