#include "core/design/sizing.h"

#include "core/design/internal/checks.h"
#include "core/design/internal/wall_search.h"
#include "core/design/materials.h"
#include "core/project/building.h"
#include "core/project/fields.h"

#include "core/project/validation.h"

#include <algorithm>
#include <cmath>

namespace rockwood {
namespace {

/// Designed in earnest, whether or not it passes.
Result<SizedDesign> appraise(const Project& project) {
    SizedDesign sized{project.wallTypes, costOfWalls(project)};
    for (const Direction direction : {Direction::X, Direction::Y}) {
        if (wallGroups(project, direction).empty()) {
            continue;
        }
        const Result<Design> design = designBuilding(project, direction);
        if (!design || design->stopped) {
            return design ? *design->stopped : design.problem();
        }
        for (const Check& check : design->checks) {
            detail::keepWorse(sized.checks, check);
        }
        for (const Problem& warning : design->warnings) {
            if (std::ranges::count(sized.warnings, warning.place, &Problem::place) == 0) {
                sized.warnings.push_back(warning);
            }
        }
    }
    return sized;
}

Problem obstacleIn(const Project& closest, double margin) {
    const Result<SizedDesign> sized = appraise(closest);
    if (!sized) {
        return {sized.problem().place, Core::tr("No wall from the catalogues works. %1").arg(sized.problem().message)};
    }
    const Check& worst = sized->governing();
    if (worst.passes()) {
        return {"/sizing", Core::tr("No wall from the catalogues passes with %1 times the design moment.").arg(margin)};
    }
    return {
        worst.place,
        Core::tr("No wall from the catalogues passes every check. The closest found fails “%1”, with a ratio of %2.")
            .arg(worst.label)
            .arg(Text::figure(formatRatio(worst.ratio())))};
}

/// Each type is sized as if it stood alone. Together they may twist more, so then all are sized for more moment.
Result<std::vector<SizedDesign>> searchTypes(const Project& project, const SizingOptions& options,
                                             const std::stop_token& stop) {
    constexpr int mostRounds = 12;
    const std::vector<std::string> names = placedTypes(project);
    Project trial = project;
    double margin = options.margin;
    for (int round = 0; round < mostRounds; ++round, margin *= 1.08) {
        std::map<std::string, std::vector<WallType>> found;
        for (const std::string& name : names) {
            detail::WallSearch search =
                detail::searchWalls(project, name, margin, options.wanted, options.threads, stop);
            if (stop.stop_requested() || search.stopped) {
                return search.stopped.value_or(Problem{{}, Core::tr("Cancelled.")});
            }
            if (search.passing.empty() && !search.closest) {
                return Problem{"/sizing",
                               Core::tr("For %1, no panel of the allowed lengths fits the plan, or no tendon "
                                        "carries the locked prestress.")
                                   .arg(name)};
            }
            if (search.passing.empty() && round == 0) {
                trial.wallTypes.at(name) = *search.closest;
                std::ranges::for_each(trial.walls, [&](Wall& wall) { wall.type = name; });
            }
            if (search.passing.empty()) {
                return obstacleIn(trial, margin);
            }
            found[name] = std::move(search.passing);
        }
        std::vector<SizedDesign> designs;
        for (std::size_t rank = 0; rank < options.wanted; ++rank) {
            for (const auto& [name, types] : found) {
                trial.wallTypes.at(name) = types[std::min(rank, types.size() - 1)];
            }
            const Result<SizedDesign> sized = appraise(trial);
            if (sized && sized->governing().passes() &&
                (designs.empty() || designs.back().wallTypes != sized->wallTypes)) {
                designs.push_back(*sized);
            }
        }
        if (!designs.empty()) {
            return designs;
        }
    }
    return obstacleIn(trial, margin);
}

std::vector<std::pair<Text, Project>> reliefsFor(const Project& project) {
    std::vector<std::pair<Text, Project>> reliefs;
    const auto add = [&](Text advice, const auto& change) {
        Project changed = project;
        change(changed);
        if (changed != project && validate(changed).empty()) {
            reliefs.emplace_back(std::move(advice), std::move(changed));
        }
    };
    add(Core::tr("nothing locked"), [](Project& p) {
        p.sizing.lockLayup = p.sizing.lockLength = p.sizing.lockTendons = p.sizing.lockPrestress =
            p.sizing.lockDissipators = false;
    });
    add(Core::tr("twice as many walls"),
        [&](Project& p) { p.walls.insert(p.walls.end(), project.walls.begin(), project.walls.end()); });
    add(Core::tr("panels up to %1 long").arg(2 * project.sizing.longestPanel, Quantity::Length), [](Project& p) {
        p.sizing.shortestPanel = p.sizing.longestPanel;
        p.sizing.longestPanel *= 2;
        p.sizing.lockLength = false;
    });
    for (const double share : {0.75, 0.5, 0.25, 0.1}) {
        if (project.design.method == DesignMethod::Ddbd) {
            add(Core::tr("a design drift of %1").arg(share * project.design.roofDrift, Quantity::Percent),
                [share](Project& p) { p.design.roofDrift *= share; });
        } else if (share >= 0.5) {
            add(Core::tr("a force reduction factor of %1").arg(share * project.design.force.reduction),
                [share](Project& p) { p.design.force.reduction *= share; });
        }
    }
    return reliefs;
}

Text adviceFor(const Project& project, SizingOptions options, const std::stop_token& stop) {
    options.wanted = 1;
    Text helps;
    for (const auto& [advice, changed] : reliefsFor(project)) {
        if (searchTypes(changed, options, stop)) {
            helps = helps.empty() ? advice : Core::tr("%1, or with %2").arg(helps).arg(advice);
            if (changed.design != project.design) {
                break; // the rest only go further the same way
            }
        }
    }
    return helps.empty()
               ? Core::tr("Neither twice the walls, nor panels twice as long, nor a lower goal is enough alone.")
               : Core::tr("There is a design with %1.").arg(helps);
}

/// The piers stay as drawn. The links and hold-downs take the strengths that the design asks for, in whole kN.
Result<std::vector<SizedDesign>> sizeCoupledWalls(Project project, double margin) {
    const auto raise = [margin](double& strength, double force) {
        strength = std::max(strength, 1e3 * std::ceil(std::max(1.002 * margin * force, 1.0) / 1e3));
    };
    for (int pass = 0; pass < 6; ++pass) {
        std::map<std::string, Coupling> needed;
        for (const Direction direction : {Direction::X, Direction::Y}) {
            const Result<Design> design = designBuilding(project, direction);
            for (const CoupledWallDesign& wall :
                 design && design->coupling ? design->coupling->walls : std::vector<CoupledWallDesign>()) {
                Coupling& parts =
                    needed.try_emplace(wall.name, Coupling{std::vector<Pier>(wall.piers.size(), {0, 0}), 0, {0}})
                        .first->second;
                raise(parts.links.strength, wall.linkForce);
                for (std::size_t p = 0; p < wall.piers.size(); ++p) {
                    raise(parts.piers[p].holdDownStrength, wall.piers[p].holdDownForce);
                }
            }
        }
        for (const auto& [name, parts] : needed) {
            Coupling& own = project.wallTypes.at(name).coupling;
            own.links.strength = parts.links.strength;
            for (std::size_t p = 0; p < own.piers.size(); ++p) {
                own.piers[p].holdDownStrength = parts.piers[p].holdDownStrength;
            }
        }
    }
    const Result<SizedDesign> sized = appraise(project);
    if (!sized) {
        return sized.problem();
    }
    if (const Check& worst = sized->governing(); !worst.passes()) {
        return Problem{worst.place, Core::tr("%1 fails. %2").arg(worst.label).arg(worst.remedy)};
    }
    return std::vector{*sized};
}

} // namespace

const Check& SizedDesign::governing() const {
    return *std::ranges::max_element(checks, {}, &Check::ratio);
}

Result<std::vector<SizedDesign>> sizeWalls(const Project& project, const SizingOptions& options,
                                           const std::stop_token& stop) {
    if (const std::vector<Problem> problems = validate(project); !problems.empty()) {
        return problems.front();
    }
    if (project.walls.empty()) {
        return Problem{"/walls", Core::tr("Place walls in the plan first. Sizing finds what they are made of.")};
    }
    const std::vector<std::string> placed = placedTypes(project);
    if (std::ranges::all_of(placed, [&](const std::string& name) {
            return project.wallTypes.at(name).system == WallSystem::Coupled;
        })) {
        return sizeCoupledWalls(project, options.margin);
    }
    for (const std::string& name : placed) {
        if (const WallType& type = project.wallTypes.at(name); !canBeLumped(type) || type.boundaryColumns) {
            return Problem{wallTypePointer(name), Core::tr("Sizing covers plain rocking walls, or coupled piers alone. "
                                                           "Size %1 by hand, with the checks beside it.")
                                                      .arg(name)};
        }
    }
    Result<std::vector<SizedDesign>> designs = searchTypes(project, options, stop);
    if (designs || !options.advise || stop.stop_requested()) {
        return designs;
    }
    return Problem{designs.problem().place,
                   Text("%1 %2").arg(designs.problem().message).arg(adviceFor(project, options, stop))};
}

} // namespace rockwood
