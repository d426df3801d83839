#include "core/design/internal/sizing/stock.h"
#include "core/project/building.h"
#include "core/project/catalogue.h"
#include "core/project/us_units.h"

#include <algorithm>
#include <cmath>

namespace rockwood::detail {
namespace {

constexpr double slack = 1e-9;

/// Free of the last bits that multiplication leaves, so that a saved file shows 2.45 and not 2.4500000000000002.
double tidied(double value) {
    constexpr double finest = 1e7;
    return std::round(value * finest) / finest;
}

std::vector<double> times(double unit, std::vector<double> sizes) {
    for (double& size : sizes) {
        size = tidied(size * unit);
    }
    return sizes;
}

double thicknessOf(const Layup& layup) {
    return tidied(layup.vertical + layup.cross);
}

/// Of those as thick, the one with the most vertical plies.
std::optional<std::size_t> nextThinner(const std::vector<Layup>& layups, double thickness) {
    const auto rank = [&](const Layup& layup) {
        return std::pair(thicknessOf(layup) < thickness ? thicknessOf(layup) : 0, layup.vertical);
    };
    const auto found = std::ranges::max_element(layups, {}, rank);
    return thicknessOf(*found) < thickness ? std::optional<std::size_t>(found - layups.begin()) : std::nullopt;
}

std::vector<ThicknessStep> stepsFor(const WallType& drawn, double thickness, const std::vector<Layup>& layups) {
    std::vector<ThicknessStep> steps;
    double below = thickness;
    for (ThicknessStep step : drawn.thicknessSteps) {
        const double wanted = step.thickness * thickness / drawn.thickness;
        step.thickness = thicknessOf(std::ranges::min(
            layups, {}, [&](const Layup& layup) { return std::abs(std::log(thicknessOf(layup) / wanted)); }));
        if (step.thickness < below) {
            below = step.thickness;
            steps.push_back(std::move(step));
        }
    }
    return steps;
}

} // namespace

Stock stockOf(const Project& project) {
    if (project.units == UnitSystem::Us) {
        return {.lengthStep = 3 * us::inch,
                .positionStep = us::inch / 2,
                .widthStep = us::inch,
                .forceStep = us::kip,
                .plateThicknesses = times(us::inch, {0.25, 0.375, 0.5, 0.625, 0.75}),
                .barDiameters = times(us::inch, {0.5, 0.625, 0.75, 0.875, 1, 1.125, 1.25, 1.5, 1.75, 2, 2.25})};
    }
    return {.lengthStep = 0.05,
            .positionStep = 0.01,
            .widthStep = 0.025,
            .forceStep = 1000,
            .plateThicknesses = times(1e-3, {6, 10, 12, 16, 20}),
            .barDiameters = times(1e-3, {12, 16, 20, 22, 25, 28, 32, 36, 40, 45, 50, 55})};
}

Catalogue catalogueOf(const Project& project, const WallType& type) {
    const bool american = project.units == UnitSystem::Us || project.code.standard == CodeStandard::Asce722;
    return catalogueFor(project, type.timber.grade.empty() && american ? "E1 (US)" : type.timber.grade);
}

double roundedTo(double value, double step) {
    return tidied(step * std::round(value / step));
}

double roundedUpTo(double value, double step) {
    return tidied(step * std::ceil(value / step - slack));
}

double roundedDownTo(double value, double step) {
    return tidied(step * std::floor(value / step + slack));
}

std::vector<double> multiplesOf(double step, double least, double most, double growth) {
    std::vector<double> values;
    double value = roundedDownTo(most, step);
    while (value >= std::max(least, step) * (1 - slack)) {
        values.insert(values.begin(), value);
        value = std::min(roundedTo(value - step, step), roundedTo(value / growth, step));
    }
    return values;
}

Dial layupDial(const Project& project, const WallType& type) {
    const Catalogue catalogue = catalogueOf(project, type);
    const auto own = std::ranges::find(catalogue.grades, type.timber.grade, &CltGrade::name);
    const CltGrade& grade = own != catalogue.grades.end() ? *own : catalogue.grades.front();
    const bool gaugeFollows = std::abs(gaugeLength(type) - 2 * type.thickness) < slack;
    const Layup& thickest = *std::ranges::max_element(catalogue.layups, {}, &Layup::vertical);
    Dial dial{.reach = 0.35,
              .drawn = {type.thickness, type.thickness * type.timber.modulus / grade.modulus},
              .sturdy = {thicknessOf(thickest), thickest.vertical}};
    for (const Layup& layup : catalogue.layups) {
        const double thickness = thicknessOf(layup);
        const auto apply = [=, timber = deriveTimber(grade, layup, type.timber),
                            steps = stepsFor(type, thickness, catalogue.layups)](WallType& wall) {
            wall.thickness = thickness;
            wall.timber = timber;
            wall.thicknessSteps = steps;
            if (gaugeFollows) {
                wall.base.gaugeLength.reset();
            }
        };
        dial.settings.push_back({{thickness, layup.vertical}, apply});
        dial.lighter.push_back(nextThinner(catalogue.layups, thickness));
    }
    return dial;
}

std::vector<double> panelLengths(const Project& project, double shortest, double longest) {
    const std::vector<double> lengths = multiplesOf(stockOf(project).lengthStep, shortest, longest, 1.01);
    return lengths.empty() ? std::vector{std::min(shortest, longest)} : lengths;
}

} // namespace rockwood::detail
