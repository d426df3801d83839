#include "core/design/internal/rocking/rocking_method.h"
#include "core/design/internal/sizing/stock.h"
#include "core/project/building.h"
#include "core/project/placement.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rockwood::detail {
namespace {

double yieldForceOf(const WallType& type) {
    double force = 0;
    for (const Tendon& tendon : type.tendons) {
        force += tendon.area * type.tendonSteel.yieldStress;
    }
    return force;
}

/// As a share of the panel's length.
template <class Bar>
double outermostOf(const std::vector<Bar>& bars, double panelLength) {
    double most = 0;
    for (const Bar& bar : bars) {
        most = std::max(most, std::abs(bar.x) / panelLength);
    }
    return most;
}

/// Each offset, a share of the panel's length, on both sides of the centre, from the left.
std::vector<double> positionsOf(const std::vector<double>& offsets, double panelLength, double step) {
    std::vector<double> positions;
    for (const double offset : offsets) {
        const double x = roundedUpTo(offset * panelLength, step);
        positions.insert(positions.begin(), -x);
        positions.push_back(x);
    }
    return positions;
}

class RockingDials {
public:
    RockingDials(const Project& project, const std::string& typeName)
        : project_(project), drawn_(project.wallTypes.at(typeName)), stock_(stockOf(project)),
          storeys_(mostStoreysOf(project, typeName)),
          platesInJoints_(drawn_.ufps && drawn_.panels > 1 && !drawn_.boundaryColumns) {}

    [[nodiscard]] std::vector<Dial> all() const {
        const SizingSettings& locks = project_.sizing;
        std::vector<Dial> dials;
        if (!locks.lockLayup) {
            dials.push_back(layupDial(project_, drawn_));
        }
        if (!locks.lockLength) {
            dials.insert(dials.end(), {panels(), length()});
        }
        if (!locks.lockTendons) {
            dials.insert(dials.end(), {tendonLayout(), tendonProduct()});
        }
        if (!locks.lockPrestress) {
            dials.push_back(prestress());
        }
        if (!locks.lockDissipators && drawn_.ufps && (drawn_.panels > 1 || drawn_.boundaryColumns)) {
            dials.insert(dials.end(), {plateSize(), plateCount()});
        }
        if (!locks.lockDissipators && drawn_.fuses) {
            dials.insert(dials.end(), {fuseLayout(), fuseSize(), fuseLength()});
        }
        return dials;
    }

private:
    [[nodiscard]] Dial panels() const {
        const auto drawn = static_cast<double>(drawn_.panels);
        Dial dial{.reach = 0.4, .drawn = {drawn}, .sturdy = {drawn}, .lengthens = true};
        const int most = std::max(project_.sizing.mostPanels, drawn_.panels);
        for (int count = platesInJoints_ ? 2 : 1; count <= most; ++count) {
            dial.lighter.push_back(dial.settings.empty() ? std::nullopt : std::optional(dial.settings.size() - 1));
            dial.settings.push_back({{static_cast<double>(count)}, [count](WallType& wall) { wall.panels = count; }});
        }
        return dial;
    }

    /// The bars keep their share of it.
    [[nodiscard]] Dial length() const {
        const SizingSettings& settings = project_.sizing;
        Dial dial{.reach = 0.25, .drawn = {drawn_.panelLength}, .sturdy = {settings.longestPanel}, .lengthens = true};
        for (const double length : panelLengths(project_, settings.shortestPanel, settings.longestPanel)) {
            const auto apply = [length, step = stock_.positionStep](WallType& wall) {
                const double stretch = length / wall.panelLength;
                const auto move = [&](auto& bar) { bar.x = stretch == 1 ? bar.x : roundedTo(stretch * bar.x, step); };
                std::ranges::for_each(wall.tendons, move);
                if (wall.fuses) {
                    std::ranges::for_each(wall.fuses->bars, move);
                }
                wall.panelLength = length;
            };
            dial.settings.push_back({{length}, apply});
        }
        return dial;
    }

    /// The panel keeps its prestress.
    [[nodiscard]] Dial tendonLayout() const {
        const std::vector<double> drawn{static_cast<double>(drawn_.tendons.size()),
                                        std::max(0.01, outermostOf(drawn_.tendons, drawn_.panelLength))};
        Dial dial{.reach = 0.9, .drawn = drawn, .sturdy = {2, drawn.back()}};
        for (const std::vector<double>& offsets : rockingMethod(project_.design.method).tendonLayouts()) {
            const auto count = static_cast<double>(2 * offsets.size());
            const auto apply = [offsets, count, step = stock_.positionStep](WallType& wall) {
                const double force = panelPrestress(wall) / count;
                wall.tendons.clear();
                for (const double x : positionsOf(offsets, wall.panelLength, step)) {
                    wall.tendons.push_back({.x = x, .force = force});
                }
            };
            dial.settings.push_back({{count, offsets.back()}, apply});
        }
        return dial;
    }

    [[nodiscard]] Dial tendonProduct() const {
        const double yieldStress = drawn_.tendonSteel.yieldStress;
        Dial dial{.reach = 0.6,
                  .drawn = {yieldForceOf(drawn_) / static_cast<double>(drawn_.tendons.size()), yieldStress},
                  .sturdy = {1.6e6, 1670e6}};
        for (const TendonProduct& product : catalogueOf(project_, drawn_).tendons) {
            const auto apply = [product](WallType& wall) {
                wall.tendonSteel.modulus = product.modulus;
                wall.tendonSteel.yieldStress = product.yieldStress;
                for (Tendon& tendon : wall.tendons) {
                    tendon.area = product.area;
                }
            };
            dial.settings.push_back({{product.area * product.yieldStress, product.yieldStress}, apply});
        }
        return dial;
    }

    /// As a share of the yield force.
    [[nodiscard]] Dial prestress() const {
        Dial dial{.reach = 0.5, .drawn = {panelPrestress(drawn_) / yieldForceOf(drawn_)}, .sturdy = {0.25}};
        for (const double share : multiplesOf(0.005, 0.05, 0.7, 1.04)) {
            const auto apply = [share, step = stock_.forceStep](WallType& wall) {
                for (Tendon& tendon : wall.tendons) {
                    const double force = share * tendon.area * wall.tendonSteel.yieldStress;
                    tendon.force = roundedTo(force, force < 10 * step ? step / 10 : step);
                }
            };
            dial.settings.push_back({{share}, apply});
        }
        return dial;
    }

    /// A plate is as wide as the thinnest storey allows, and the gap takes it with room to spare.
    [[nodiscard]] Dial plateSize() const {
        const Ufps& drawn = *drawn_.ufps;
        Dial dial{.reach = 0.5, .drawn = {drawn.thickness, drawn.diameter}, .sturdy = {0.012, 0.11}};
        for (const double thickness : stock_.plateThicknesses) {
            for (const double bend : {7.0, 9.0, 12.0}) {
                const double diameter = roundedUpTo(bend * thickness, stock_.positionStep);
                const auto apply = [=, widthStep = stock_.widthStep, step = stock_.positionStep,
                                    top = storeys_ - 1](WallType& wall) {
                    Ufps& ufps = *wall.ufps;
                    ufps.thickness = thickness;
                    ufps.diameter = diameter;
                    ufps.width = std::max(widthStep, roundedDownTo(thicknessIn(wall, top), widthStep));
                    wall.gap = roundedUpTo(std::max(diameter + thickness - 2 * ufps.recess, step) + 2 * step, step);
                };
                dial.settings.push_back({{thickness, diameter}, apply});
            }
        }
        return dial;
    }

    /// In each joint: one to each storey in turn from the ground up, at mid-height.
    [[nodiscard]] Dial plateCount() const {
        double drawn = 0;
        for (const UfpGroup& group : drawn_.ufps->groups) {
            drawn += group.count;
        }
        const auto storeys = static_cast<int>(storeys_);
        const std::vector<double> levels = floorLevels(project_);
        Dial dial{.reach = 0.7, .drawn = {std::max(drawn, 1.0)}, .sturdy = {1.5 * storeys}};
        for (const double plates : multiplesOf(1, 1, 12 * storeys + 8, 1.06)) {
            std::vector<UfpGroup> groups;
            for (std::size_t i = 0; i < storeys_; ++i) {
                const int count = (static_cast<int>(plates) + storeys - 1 - static_cast<int>(i)) / storeys;
                if (count > 0) {
                    groups.push_back(
                        {roundedTo(levels[i] - project_.storeys[i].height / 2, stock_.positionStep), count});
                }
            }
            dial.settings.push_back({{plates}, [groups](WallType& wall) { wall.ufps->groups = groups; }});
        }
        return dial;
    }

    [[nodiscard]] Dial fuseLayout() const {
        Dial dial{.reach = 0.9, .drawn = {static_cast<double>(drawn_.fuses->bars.size())}, .sturdy = {2}};
        for (const std::vector<double>& offsets : {std::vector{0.25}, {1.0 / 12, 0.25}}) {
            const auto apply = [offsets, step = stock_.positionStep](WallType& wall) {
                wall.fuses->bars.clear();
                for (const double x : positionsOf(offsets, wall.panelLength, step)) {
                    wall.fuses->bars.push_back({.x = x});
                }
            };
            dial.settings.push_back({{2.0 * static_cast<double>(offsets.size())}, apply});
        }
        return dial;
    }

    [[nodiscard]] Dial fuseSize() const {
        constexpr double usualArea = 500e-6;
        const std::vector<FuseBar>& bars = drawn_.fuses->bars;
        Dial dial{.reach = 0.7, .drawn = {bars.empty() ? usualArea : bars.front().area}, .sturdy = {usualArea}};
        for (const double diameter : stock_.barDiameters) {
            const double area = roundedTo(std::numbers::pi * diameter * diameter / 4, 1e-6);
            const auto apply = [area](WallType& wall) {
                for (FuseBar& bar : wall.fuses->bars) {
                    bar.area = area;
                }
            };
            dial.settings.push_back({{area}, apply});
        }
        return dial;
    }

    /// A fuse ends within the ground storey.
    [[nodiscard]] Dial fuseLength() const {
        const double longest = 0.8 * project_.storeys.front().height;
        Dial dial{.reach = 0.5, .drawn = {drawn_.fuses->length}, .sturdy = {0.5 * project_.sizing.longestPanel}};
        for (const double length : multiplesOf(stock_.lengthStep, longest / 12, longest, 1.08)) {
            dial.settings.push_back({{length}, [length](WallType& wall) { wall.fuses->length = length; }});
        }
        return dial;
    }

    const Project& project_;
    const WallType& drawn_;
    Stock stock_;
    std::size_t storeys_;
    bool platesInJoints_;
};

} // namespace

std::vector<Dial> rockingDials(const Project& project, const std::string& typeName) {
    return RockingDials(project, typeName).all();
}

} // namespace rockwood::detail
