#include "core/design/internal/sizing/layouts.h"
#include "core/design/code_defaults.h"
#include "core/design/internal/sizing/nonlinear_rules.h"
#include "core/design/internal/sizing/stock.h"
#include "core/project/building.h"
#include "core/project/plan_geometry.h"
#include "core/project/us_units.h"
#include "core/project/validation.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace rockwood::detail {
namespace {

constexpr int mostStoreys = 20;
constexpr double leastLength = 5;

/// Bays are wide enough for two of the longest panels where the plan allows, and there are at least `fewest`.
std::vector<double> gridLines(const Project& project, double length, int fewest) {
    constexpr double clearance = 0.6;
    const int bays = std::max(fewest, static_cast<int>(length / (2 * project.sizing.longestPanel + clearance)));
    std::vector<double> lines;
    lines.reserve(static_cast<std::size_t>(bays) + 1);
    for (int i = 0; i < bays; ++i) {
        lines.push_back(roundedTo(length * i / bays, project.units == UnitSystem::Us ? us::foot / 2 : 0.1));
    }
    lines.push_back(length);
    return lines;
}

/// The notches take whole bays.
void drawPlan(const Brief& brief, Project& project) {
    const bool threeWings = brief.shape == PlanShape::T || brief.shape == PlanShape::U;
    const int fewest = brief.shape == PlanShape::Rectangle ? 1 : 2;
    Plan& plan = project.plan;
    plan.gridX = gridLines(project, brief.lengthX, threeWings ? 3 : fewest);
    plan.gridY = gridLines(project, brief.lengthY, fewest);
    const std::size_t bays = plan.gridX.size() - 1;
    const double width = brief.lengthX;
    const double depth = brief.lengthY;
    const double half = plan.gridX[(bays + 1) / 2];
    const double left = plan.gridX[bays / 3];
    const double right = plan.gridX[bays - bays / 3];
    const double notch = plan.gridY[plan.gridY.size() / 2];
    plan.outline = {{0, 0}, {width, 0}};
    std::vector<Point> rest;
    switch (brief.shape) {
    case PlanShape::Rectangle: rest = {{width, depth}, {0, depth}}; break;
    case PlanShape::L: rest = {{width, notch}, {half, notch}, {half, depth}, {0, depth}}; break;
    case PlanShape::T:
        rest = {{width, notch}, {right, notch}, {right, depth}, {left, depth}, {left, notch}, {0, notch}};
        break;
    case PlanShape::U:
        rest = {{width, depth}, {right, depth}, {right, notch}, {left, notch}, {left, depth}, {0, depth}};
        break;
    }
    plan.outline.insert(plan.outline.end(), rest.begin(), rest.end());
}

/// The middle of each bay of each grid line that is on the floor. Those farthest from the floor's centre come first,
/// since they resist twist best, and they come from its two sides in turn.
std::vector<Wall> placesAlong(const Plan& plan, Direction direction) {
    const bool alongX = direction == Direction::X;
    const std::vector<double>& bays = alongX ? plan.gridX : plan.gridY;
    const Point centre = polygonCentroid(plan.outline);
    const auto offsetOf = [&](const Wall& wall) { return alongX ? wall.y - centre.y : wall.x - centre.x; };
    const auto alongOf = [&](const Wall& wall) { return alongX ? wall.x - centre.x : wall.y - centre.y; };
    std::array<std::vector<Wall>, 2> sides;
    for (const double line : alongX ? plan.gridY : plan.gridX) {
        for (std::size_t bay = 1; bay < bays.size(); ++bay) {
            const double middle = (bays[bay - 1] + bays[bay]) / 2;
            const Wall wall{
                .type = "W1", .direction = direction, .x = alongX ? middle : line, .y = alongX ? line : middle};
            const bool central = std::abs(offsetOf(wall)) < planTolerance;
            if (covers(plan.outline, {wall.x, wall.y}, planTolerance)) {
                sides.at(central ? bay % 2 : static_cast<std::size_t>(offsetOf(wall) > 0)).push_back(wall);
            }
        }
    }
    for (std::vector<Wall>& side : sides) {
        std::ranges::stable_sort(side, {}, [&](const Wall& wall) {
            return std::pair(-std::round(std::abs(offsetOf(wall))), -std::round(std::abs(alongOf(wall))));
        });
    }
    std::vector<Wall> places;
    for (std::size_t i = 0; i < std::max(sides[0].size(), sides[1].size()); ++i) {
        for (const std::vector<Wall>& side : sides) {
            if (i < side.size()) {
                places.push_back(side[i]);
            }
        }
    }
    return places;
}

/// That many each way, or as many as there are places for. False if there are no more than last time.
bool placeWalls(Project& project, std::size_t count) {
    const std::size_t before = std::exchange(project.walls, {}).size();
    for (const Direction direction : {Direction::X, Direction::Y}) {
        std::vector<Wall> walls = placesAlong(project.plan, direction);
        walls.resize(std::min(walls.size(), count));
        for (std::size_t i = 0; i < walls.size(); ++i) {
            walls[i].name = directionName(direction) + std::to_string(i + 1);
        }
        project.walls.insert(project.walls.end(), walls.begin(), walls.end());
    }
    return project.walls.size() > before;
}

/// Two panels with UFPs between them. Sizing replaces all its figures.
WallType wallToSize() {
    return {.panels = 2,
            .panelLength = 2,
            .gap = 0.15,
            .tendons = {{-0.15, 1e-3, 2e5}, {0.15, 1e-3, 2e5}},
            .ufps = Ufps{.groups = {{1, 2}}}};
}

/// The assumptions that are round in SI units, made round in US units. Limits and timber strengths go to the safe side.
void useUsDefaults(Project& project) {
    project.sizing.shortestPanel = roundedTo(4 * us::foot, us::foot);
    project.sizing.longestPanel = roundedTo(10 * us::foot, us::foot);
    project.design.limits.deliverableLength = 52 * us::foot;
    project.design.limits.anchorSpacing = 4 * us::inch;
    project.design.limits.ufpOverhang = 0.375 * us::inch;
    if (project.code.standard != CodeStandard::Nbcc2020 && project.site.vs30 == Site().vs30) { // NBCC reads it
        project.site.vs30 = 1500 * us::foot;
    }
    WallType& type = project.wallTypes.at("W1");
    type.timber.shearStrength = 215 * us::psi;
    type.timber.density = 32 * unitSize("pcf", Quantity::Density);
    if (type.ufps) {
        type.ufps->steel.modulus = 29e6 * us::psi;
        type.ufps->steel.yieldStress = 44e3 * us::psi;
    }
}

Project buildingOf(const Brief& brief) {
    Project project{.name = brief.name,
                    .storeys = std::vector(static_cast<std::size_t>(brief.storeys), brief.floor),
                    .site = brief.site,
                    .wallTypes = {{"W1", wallToSize()}},
                    .code = brief.code,
                    .wind = brief.wind,
                    .units = brief.units};
    project.storeys.back() = brief.roof;
    project.storeys.front().height = brief.groundStoreyHeight;
    project.loss.use = brief.use;
    if (!brief.site.levels.empty() && brief.site.parameters) { // the MCE that its code derives
        project.collapse.mceLevel = brief.site.levels.back().name;
    }
    project.design.longTerm.estimate = true;
    if (brief.units == UnitSystem::Us) {
        useUsDefaults(project);
    }
    applyCodeDefaults(project);
    drawPlan(brief, project);
    return project;
}

} // namespace

Result<Project> firstLayoutThatWorks(const Brief& brief, const SizeLayout& size, const std::stop_token& stop) {
    if (brief.storeys < 1 || brief.storeys > mostStoreys || std::min(brief.lengthX, brief.lengthY) < leastLength) {
        return Problem{{},
                       Core::tr("A new building has 1 to %1 storeys, and a plan of at least %2 each way.")
                           .arg(mostStoreys)
                           .arg(leastLength, Quantity::Length)};
    }
    Project project = buildingOf(brief);
    if (const std::vector<Problem> problems = validate(project); !problems.empty()) {
        return problems.front();
    }
    Problem reason;
    for (std::size_t pairs = 1; !stop.stop_requested() && placeWalls(project, 2 * pairs);) {
        if (codeBarsItsStaticMethod(project)) {
            useNonlinearRules(project);
        }
        Project fuller = project;
        const LayoutOutcome outcome = size(project, !placeWalls(fuller, 2 * pairs + 2));
        if (outcome.design) {
            outcome.design->applyTo(project);
            return project;
        }
        reason = outcome.reason;
        const double growth = std::min(outcome.shortfall.value_or(2), 3.0);
        pairs = std::max(pairs + 1, static_cast<std::size_t>(std::ceil(growth * static_cast<double>(pairs))));
    }
    return Problem{
        reason.place,
        Core::tr("A wall in every bay is not enough for this building at this site. %1").arg(reason.message)};
}

} // namespace rockwood::detail
