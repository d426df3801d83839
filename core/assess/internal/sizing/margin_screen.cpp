#include "core/assess/internal/sizing/margin_screen.h"
#include "core/assess/ida.h"
#include "core/assess/p695.h"
#include "core/assess/suite_runs.h"
#include "core/design/code_defaults.h"
#include "core/motion/spectrum.h"
#include "core/project/building.h"
#include "core/project/properties.h"

#include <algorithm>
#include <cmath>

namespace rockwood::detail {
namespace {

constexpr std::size_t mostRecords = 24;
constexpr std::size_t recordsOfASketch = 8;
constexpr double screenTimeStep = 0.01;
/// Demands grow about as this power of the intensity, since a rocking base caps the first mode.
constexpr double growthPower = 0.7;
/// How far past its limit a run that ends in sidesway is taken to have gone.
constexpr double ratioOfCollapse = 1.2;

std::string nameOf(Direction direction, const std::string& mode) {
    return directionName(direction) + mode;
}

std::vector<SuiteMember> thinnedOut(const std::vector<SuiteMember>& all, std::size_t most) {
    const std::size_t count = std::min(all.size(), most);
    std::vector<SuiteMember> some;
    some.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        some.push_back(all[i * all.size() / count]);
    }
    return some;
}

/// Demand over capacity in each mode of collapse, and under an empty name the worst of them.
Ratios modesOf(const RunSummary& run, const AnalysisSettings& settings, const std::vector<ResponseLimit>& limits) {
    double sway = run.governingRoofDrift() / settings.collapseRoofDrift;
    if (settings.collapseStoreyDrift) {
        sway = std::max(sway, std::ranges::max(run.governingDrifts()) / *settings.collapseStoreyDrift);
    }
    Ratios modes{{"sidesway", run.status == Status::Completed ? sway : ratioOfCollapse}};
    for (const ResponseLimit& limit : limits) {
        if (limit.countsAsCollapse && limit.wallType) {
            modes[limit.key] = limit.ratio(run);
        }
    }
    for (const PanelPeaks& panel : run.panels) {
        double& shear = modes["shear of " + panel.wallType];
        double& bending = modes["bending of " + panel.wallType];
        shear = std::max(shear, panel.shearRatio);
        bending = std::max(bending, panel.bendingRatio);
    }
    const double worst = std::ranges::max_element(modes, {}, &Ratios::value_type::second)->second;
    modes[""] = worst;
    return modes;
}

} // namespace

double syntheticReserveOf(const Project& project) {
    constexpr double mostLowStoreys = 9;
    constexpr double mostGrowth = 1.4;
    const double growth = static_cast<double>(project.storeys.size()) / mostLowStoreys;
    return project.sizing.syntheticReserve * std::clamp(growth, 1.0, mostGrowth);
}

Result<MarginScreen> MarginScreen::about(Project project, std::size_t threads, const std::stop_token& stop) {
    constexpr double usualDuctility = 4;
    MarginScreen screen;
    project.analysis.threeDimensional = false;
    screen.stop_ = stop;
    for (const Direction direction : distinctDirections(project)) {
        const Result<Model> model = Model::build(project, direction);
        const Result<Suite> suite = model ? buildSuite(project, periodsOf(*model), threads, stop) : model.problem();
        if (!suite) {
            return suite.problem();
        }
        const Result<PushoverCapacity> pushover = pushoverCapacity(project, direction, *model);
        const CollapseMargin margin = collapseMargin(1, model->firstMode().period,
                                                     pushover ? pushover->ductility : usualDuctility, project.collapse);
        screen.reserve_ = isSynthetic(suite->members()) ? syntheticReserveOf(project) : 0;
        screen.stripes_.push_back({.direction = direction,
                                   .members = thinnedOut(suite->members(), mostRecords),
                                   .mceMultiple = (1 + screen.reserve_) * margin.acceptable10 / margin.shapeFactor});
    }
    return screen;
}

MarginScreen MarginScreen::sketch() const {
    MarginScreen few = *this;
    for (Stripe& stripe : few.stripes_) {
        stripe.members = thinnedOut(stripe.members, recordsOfASketch);
    }
    return few;
}

Result<Ratios> MarginScreen::operator()(const Project& project) const {
    Project shaken = withExpectedTimber(project);
    shaken.analysis.threeDimensional = false;
    Ratios ratios;
    for (const Stripe& stripe : stripes_) {
        const Result<Model> model = Model::build(shaken, stripe.direction);
        if (!model) {
            return model.problem();
        }
        const double period = model->firstMode().period;
        const Result<std::vector<IdaCurve>> curves = emptyCurves(stripe.members, period, project.collapse.scaling, 1);
        if (!curves) {
            return curves.problem();
        }
        const double saG = stripe.mceMultiple * spectralAcceleration(mceSpectrum(project), period);
        std::vector<SuiteRun> wanted;
        for (std::size_t m = 0; m < curves->size(); ++m) {
            wanted.push_back({.member = m, .scale = saG * (*curves)[m].scaleForUnitSa});
        }
        const BatchOptions options{.timeStep = std::max(project.shaking.timeStep, screenTimeStep),
                                   .threads = 1,
                                   .endEarlyWithin = project.analysis.collapseRoofDrift};
        const Result<std::vector<SuiteRun>> runs = runAll(*model, stripe.members, wanted, options, {}, stop_);
        if (!runs) {
            return runs.problem();
        }
        const std::vector<ResponseLimit> limits = responseLimits(shaken, stripe.direction);
        const double power = 1 / (growthPower * static_cast<double>(runs->size()));
        for (const SuiteRun& run : *runs) {
            for (const auto& [mode, ratio] : modesOf(run.summary, project.analysis, limits)) {
                ratios.try_emplace(nameOf(stripe.direction, mode), 1).first->second *=
                    std::pow(std::max(ratio, 0.01), power);
            }
        }
    }
    return ratios;
}

Ratios MarginScreen::corrections(const Ratios& estimates, const std::map<Direction, double>& truths) const {
    Ratios factors;
    for (const Stripe& stripe : stripes_) {
        double truth = 0;
        for (const auto& [direction, ratio] : truths) {
            if (direction == stripe.direction || stripes_.size() == 1) {
                truth = std::max(truth, ratio);
            }
        }
        const std::string whole = nameOf(stripe.direction, "");
        for (const auto& [name, estimate] : estimates) {
            if (truth > 0 && name.starts_with(whole)) {
                factors[name] = (1 + reserve_) * truth / estimates.at(whole);
            }
        }
    }
    return factors;
}

} // namespace rockwood::detail
