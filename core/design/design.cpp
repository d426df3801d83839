#include "core/design/design.h"

#include "core/design/internal/checks.h"
#include "core/design/internal/methods.h"
#include "core/project/building.h"
#include "core/project/fields.h"
#include "core/solver/model.h"
#include "core/solver/static_analysis.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace rockwood {
namespace {

/// `design` is for the final prestress. It takes whatever is worse with the initial one.
void allowForInitial(Design& design, Design initial) {
    for (Check& check : design.checks) {
        check.source = Core::tr("%1; final prestress").arg(check.source);
    }
    for (Check& check : initial.checks) {
        check.source = Core::tr("%1; initial prestress").arg(check.source);
        detail::keepWorse(design.checks, check);
    }
    for (std::size_t i = 0; i < design.worstCheckOfWall.size(); ++i) {
        if (std::optional<Check>& worst = design.worstCheckOfWall[i]) {
            worst = std::ranges::max(*worst, *initial.worstCheckOfWall[i], {}, &Check::ratio);
        }
    }
    for (const auto member : {&ForceEnvelopes::shear, &ForceEnvelopes::moment}) {
        std::ranges::transform(design.envelopes.*member, initial.envelopes.*member, (design.envelopes.*member).begin(),
                               [](double a, double b) { return std::max(a, b); });
    }
    for (const Problem& warning : initial.warnings) {
        if (std::ranges::none_of(design.warnings, [&](const Problem& known) {
                return known.message.render() == warning.message.render();
            })) {
            design.warnings.push_back({warning.place, Core::tr("With the initial prestress: %1").arg(warning.message)});
        }
    }
    design.initialTrace = std::move(initial.trace);
}

void noteLoss(const Project& project, Direction direction, TraceStep& step) {
    step.inputs.emplace_back("/design/prestress_loss");
    const double loss = project.design.prestressLoss;
    for (const WallGroup& group : loss > 0 ? rockingGroups(project, direction) : std::vector<WallGroup>()) {
        const double force = panelPrestress(project.wallTypes.at(group.typeName));
        step.lines.insert(step.lines.begin(),
                          {Core::tr("%1: final prestress of a panel, used below").arg(group.typeName),
                           "T_{0}",
                           "(1 − loss) T_{initial}",
                           Text("(1 − %1) × %2").arg(loss, Quantity::Percent).arg(force, Quantity::Force),
                           {(1 - loss) * force, Quantity::Force},
                           Core::tr("Input")});
    }
}

/// The section analysis knows one rocking joint on a rigid base. For anything else the model has its say too.
void allowForOptions(const Project& project, Direction direction, const Model& model, Design& design) {
    const std::vector<WallGroup> groups = rockingGroups(project, direction);
    const auto special = std::ranges::find_if(
        groups, [&](const WallGroup& group) { return !canBeLumped(project.wallTypes.at(group.typeName)); });
    if (special != groups.end()) {
        const std::string place = wallTypePointer(special->typeName);
        design.warnings.push_back(
            {place, Core::tr("The design steps take %1 as rocking at one joint on a rigid base. Its foundation, upper "
                             "joints or beam analogy enter the analyses alone.")
                        .arg(special->typeName)});
        const Result<BuildingResponse> push =
            pushTo(model, std::array{std::min(design.substitute.displacements.back() / buildingHeight(project), 0.2)},
                   {.driftStep = 5e-4});
        design.checks.push_back({"model_moment", Core::tr("Moment in the model"), design.demand.baseMoment,
                                 push && push->status == Status::Completed ? std::max(push->baseMoment.back(), 0.0) : 0,
                                 Quantity::Moment, Core::tr("Pushover to the design drift"),
                                 Core::tr("Stiffen the foundation, or strengthen the walls and their upper joints."),
                                 place});
    }
    if (hasSystem(project, direction, WallSystem::LightFrame)) {
        design.warnings.push_back(
            {"/walls", design.force
                           ? Core::tr("Force-based design gives the light-frame walls no share of the load.")
                           : Core::tr("The light-frame walls count towards the moment, but not in the damping or the "
                                      "re-centring ratio. Check the residual drift by time histories.")});
    }
}

Design designRockingWalls(const Project& project, Direction direction, const std::vector<double>& periods) {
    const bool byForce = project.design.method == DesignMethod::Force;
    const auto method = byForce ? detail::designByForce : detail::designByDisplacement;
    Design design = method(withPrestress(project, 1 - project.design.prestressLoss), direction, periods);
    if (design.stopped) {
        return design;
    }
    noteLoss(project, direction, design.trace.at(byForce ? 3 : 6));
    if (project.design.prestressLoss > 0) {
        Design initial = method(project, direction, periods);
        if (initial.stopped) {
            return initial;
        }
        allowForInitial(design, std::move(initial));
    }
    return design;
}

/// With no step at all, for walls that no method covers.
Design notDesigned(const Project& project, Text reason) {
    return {.substitute = {.levels = floorLevels(project), .masses = seismicMasses(project)},
            .stopped = Problem{"/walls", std::move(reason)}};
}

} // namespace

bool Design::passes() const {
    return !stopped && std::ranges::all_of(checks, &Check::passes);
}

Result<Design> designBuilding(const Project& project, Direction direction) {
    Project baseline = project;
    baseline.analysis.lowerBound = baseline.analysis.lumped = baseline.analysis.threeDimensional = false;
    const Result<Model> model = Model::build(baseline, direction);
    if (!model) {
        return model.problem();
    }
    std::vector<double> periods;
    std::ranges::transform(model->modes(), std::back_inserter(periods), &Mode::period);

    const bool coupled = hasSystem(project, direction, WallSystem::Coupled);
    const bool rocking = hasSystem(project, direction, WallSystem::PtRocking);
    if (coupled && (rocking || hasSystem(project, direction, WallSystem::LightFrame))) {
        return notDesigned(project, Core::tr("No design method covers coupled piers beside another system in one "
                                             "direction. The analyses still run."));
    }
    if (!coupled && !rocking) {
        return notDesigned(
            project,
            Core::tr("Light-frame walls alone are designed by your timber code, not here. The analyses still run."));
    }
    Design design = (coupled ? detail::designCoupledWalls : designRockingWalls)(baseline, direction, periods);
    if (!design.stopped) {
        allowForOptions(project, direction, *model, design);
    }
    if (design.sharing.sensitivity > project.design.limits.torsionalSensitivity && !project.analysis.threeDimensional) {
        design.warnings.push_back({"/analysis/three_dimensional",
                                   Core::tr("The plan is torsionally sensitive: one edge moves %1 times the mean. The "
                                            "planar analyses miss that, so turn on “Three dimensions”.")
                                       .arg(std::round(100 * design.sharing.sensitivity) / 100)});
    }
    return design;
}

} // namespace rockwood
