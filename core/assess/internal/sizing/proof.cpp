#include "core/assess/internal/sizing/proof.h"
#include "core/design/internal/checks.h"
#include "core/design/layout_checks.h"
#include "core/project/building.h"
#include "core/project/placement.h"

#include <algorithm>

namespace rockwood::detail {
namespace {

bool isOfAStage(const Omission& omission) {
    return std::ranges::any_of(std::array{Stage::Design, Stage::Code, Stage::Suite, Stage::Collapse},
                               [&](Stage stage) { return omission.key == stageKey(stage); });
}

/// Sizing places no walls, so it cannot mend a direction that has none.
bool isOfMissingWalls(const Project& project, const Check& check) {
    return check.stage == Stage::Layout && check.direction && !bracingCheck(project, *check.direction).passes();
}

std::optional<double> suiteDriftOf(const std::vector<Findings>& findings) {
    std::optional<double> worst;
    for (const Findings& found : findings) {
        if (found.suite) {
            worst = std::max(worst.value_or(0), found.suite->response.storeyDrift(0.5));
        }
    }
    return worst;
}

Problem noPassBecause(const std::string& place, const Text& label, const Text& reason) {
    return {place, Core::tr("No walls can pass the verdict until this is mended. %1: %2").arg(label).arg(reason)};
}

} // namespace

bool Proof::wallsPass() const {
    return !gap && std::ranges::all_of(design.checks, &Check::passes);
}

std::map<Direction, double> Proof::collapseRatios() const {
    std::map<Direction, double> ratios;
    for (const Check& check : design.checks) {
        if (check.stage == Stage::Collapse && check.direction) {
            ratios[*check.direction] = check.ratio();
        }
    }
    return ratios;
}

double inHand(const SizedDesign& design) {
    const Check* collapse = design.collapseCheck();
    return collapse != nullptr ? 1 / collapse->ratio() - 1 : -1;
}

bool needsThreeDimensions(const Project& project) {
    if (isSpatial(project) || wallGroups(project, Direction::X).empty() || wallGroups(project, Direction::Y).empty()) {
        return false;
    }
    const auto isSensitive = [&](Direction direction) {
        const Result<Design> design = designBuilding(project, direction, {.confirm = false, .layout = false});
        return design && !design->stopped && design->sharing.resistsTorsion &&
               design->sharing.sensitivity > project.design.limits.torsionalSensitivity;
    };
    return codeJudgesSuite(project) || isSensitive(Direction::X) || isSensitive(Direction::Y);
}

Result<Proof> prove(Project project, SizedDesign design, std::size_t threads, const std::stop_token& stop) {
    design.applyTo(project);
    design.threeDimensional = needsThreeDimensions(project);
    design.applyTo(project);
    const Result<std::vector<Findings>> findings =
        gatherFindings(project, {.threads = threads, .governingOnly = true}, stop);
    if (!findings) {
        return findings.problem();
    }
    const Verdict verdict = judgeBuilding(project, *findings);
    std::erase_if(design.warnings,
                  [&](const Problem& warning) { return warning.place != "/design/roof_drift" || !design.roofDrift; });
    std::ranges::copy(verdict.warnings, std::back_inserter(design.warnings));
    if (design.threeDimensional) {
        design.warnings.push_back(
            {"/analysis/three_dimensional",
             Core::tr("The verdict needs analyses in three dimensions, so these walls come with them turned on.")});
    }
    design.proven = verdict.passes();
    design.suiteDrift = suiteDriftOf(*findings);
    design.checks.clear();
    Proof proof{.synthetic = verdict.synthetic};
    for (const Check& check : verdict.checks) {
        if (isOfMissingWalls(project, check)) {
            design.warnings.insert(design.warnings.begin(), noPassBecause(check.place, check.label, check.remedy));
        } else {
            design.checks.push_back(check);
        }
    }
    for (const Omission& omission : verdict.notChecked) {
        if (omission.withholdsPass && isOfAStage(omission)) {
            proof.gap = Problem{omission.place, Core::tr("%1: %2").arg(omission.label).arg(omission.reason)};
        } else if (omission.withholdsPass) {
            design.warnings.insert(design.warnings.begin(),
                                   noPassBecause(omission.place, omission.label, omission.reason));
        }
    }
    proof.design = std::move(design);
    return proof;
}

} // namespace rockwood::detail
