#include "core/assess/verified_sizing.h"

#include "core/assess/suite_runs.h"
#include "core/design/materials.h"
#include "core/project/building.h"

#include <algorithm>
#include <cmath>

namespace rockwood {
namespace {

/// Infinite if a run does not converge, or too many collapse.
Result<double> suiteDriftOf(const Project& project, std::size_t threads, const std::stop_token& stop) {
    double worst = 0;
    for (const Direction direction : distinctDirections(project)) {
        const Result<SuiteResponse> response = runSuite(project, direction, threads, {}, stop);
        if (!response) {
            return response.problem();
        }
        worst = !response->withinDrift(std::numeric_limits<double>::max())
                    ? std::numeric_limits<double>::infinity()
                    : std::max(worst, response->storeyDrift(0.5));
    }
    return worst;
}

Text devicesOf(const WallType& type) {
    if (activeUfps(type) != nullptr) {
        int plates = 0;
        std::ranges::for_each(type.ufps->groups, [&](const UfpGroup& group) { plates += group.count; });
        return Core::tr("%1 UFPs a joint").arg(plates);
    }
    return activeFuses(type) != nullptr ? Core::tr("%1 fuses of %2")
                                              .arg(type.fuses->bars.size())
                                              .arg(type.fuses->bars[0].area, Quantity::SteelArea)
                                        : Core::tr("none");
}

} // namespace

Result<std::vector<SizedDesign>> sizeAndVerify(const Project& project, std::size_t threads,
                                               const std::stop_token& stop) {
    constexpr int mostSteps = 12;
    constexpr double stepUp = 1.2;
    SizingOptions options{.threads = threads};
    const double limit = project.design.limits.storeyDrift;
    double least = std::numeric_limits<double>::infinity();
    for (int step = 0; step < mostSteps; ++step, options.margin *= stepUp, options.advise = false) {
        Result<std::vector<SizedDesign>> designs = sizeWalls(project, options, stop);
        if (!project.sizing.verify || (!designs && step == 0)) {
            return designs;
        }
        if (!designs) {
            break;
        }
        Project trial = project;
        for (SizedDesign& design : *designs) {
            trial.wallTypes = design.wallTypes;
            const Result<double> drift = suiteDriftOf(trial, threads, stop);
            if (!drift) {
                return drift.problem();
            }
            design.suiteDrift = *drift;
            least = std::min(least, *drift);
        }
        std::erase_if(*designs, [limit](const SizedDesign& design) { return design.suiteDrift > limit; });
        if (!designs->empty()) {
            return designs;
        }
    }
    return Problem{
        "/sizing/verify",
        Core::tr("No wall that was tried keeps the suite's median storey drift within %1; the best gave %2. Add "
                 "walls, or allow longer panels.")
            .arg(limit, Quantity::Percent)
            .arg(std::isfinite(least) ? roughly(least, Quantity::Percent) : Core::tr("too many collapses"))};
}

Problem notVerified() {
    return {"/sizing/verify", Core::tr("These walls have little to spare, and have not been shaken. Verify them with "
                                       "the suite, and assess their collapse.")};
}

TextTable sizingTable(const Project& project, const std::vector<SizedDesign>& designs) {
    using enum Quantity;
    TextTable table{{Text("")}};
    for (std::size_t i = 0; i < designs.size(); ++i) {
        table.headings.push_back(i == 0 ? Core::tr("Cheapest") : Core::tr("Option %1").arg(i + 1));
    }
    const auto add = [&](Text label, const auto& cell) {
        table.rows.push_back({std::move(label)});
        std::ranges::transform(designs, std::back_inserter(table.rows.back()), cell);
    };
    add(Core::tr("Cost, at the unit prices"), [](const SizedDesign& d) { return measured(std::round(d.cost)); });
    for (const auto& entry : project.wallTypes) {
        const std::string& name = entry.first;
        const auto addOfType = [&](const Text& label, Text (*cell)(const WallType&)) {
            if (std::ranges::count(project.walls, name, &Wall::type) > 0) {
                add(project.wallTypes.size() > 1 ? Core::tr("%1: %2").arg(name).arg(label) : label,
                    [&](const SizedDesign& d) { return cell(d.wallTypes.at(name)); });
            }
        };
        addOfType(Core::tr("Layup"), [](const WallType& t) {
            return t.timber.layup.empty() ? measured(t.thickness, Size)
                                          : Text("%1 %2").arg(t.timber.grade).arg(t.timber.layup);
        });
        if (entry.second.system == WallSystem::Coupled) {
            addOfType(Core::tr("Link strength"),
                      [](const WallType& t) { return measured(t.coupling.links.strength, Force); });
            addOfType(Core::tr("Hold-down strength"), [](const WallType& t) {
                Text list;
                for (const Pier& pier : t.coupling.piers) {
                    list = list.empty() ? measured(pier.holdDownStrength, Force)
                                        : Text("%1; %2").arg(list).arg(pier.holdDownStrength, Force);
                }
                return list;
            });
            continue;
        }
        addOfType(Core::tr("Panels"),
                  [](const WallType& t) { return Text("%1 × %2").arg(t.panels).arg(t.panelLength, Length); });
        addOfType(Core::tr("Tendons in a panel"), [](const WallType& t) {
            return Text("%1 × %2").arg(t.tendons.size()).arg(t.tendons[0].area, SteelArea);
        });
        addOfType(Core::tr("Their yield stress"),
                  [](const WallType& t) { return measured(t.tendonSteel.yieldStress, Stress); });
        addOfType(Core::tr("Prestress of a panel"),
                  [](const WallType& t) { return measured(panelPrestress(t), Force); });
        addOfType(Core::tr("Dissipators"), devicesOf);
    }
    add(Core::tr("Governing check"), [](const SizedDesign& d) { return d.governing().label; });
    add(Core::tr("Its ratio"), [](const SizedDesign& d) { return Text::figure(formatRatio(d.governing().ratio())); });
    if (!designs.empty() && designs.front().suiteDrift) {
        add(Core::tr("Median drift in the suite"),
            [](const SizedDesign& d) { return roughly(*d.suiteDrift, Percent); });
    }
    add(Core::tr("Warnings"), [](const SizedDesign& d) {
        return d.warnings.empty() ? Core::tr("none") : Text("⚠ %1").arg(d.warnings.size());
    });
    return table;
}

} // namespace rockwood
