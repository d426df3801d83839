#include "core/assess/collapse.h"

#include "core/assess/suite_runs.h"
#include "core/motion/spectrum.h"
#include "core/project/building.h"
#include "core/project/text_table.h"

#include <algorithm>
#include <cmath>

namespace rockwood {
namespace {

/// Where the hunt starts and gives up, over the MCE.
constexpr double firstMultiple = 0.25;
constexpr double highestMultiple = 50;

Result<std::vector<IdaCurve>> runStripes(const Model& model, const std::vector<SuiteMember>& members,
                                         const std::vector<IdaCurve>& empty, const std::vector<double>& intensities,
                                         const IdaOptions& options, const std::stop_token& stop) {
    std::vector<SuiteRun> wanted;
    for (std::size_t m = 0; m < members.size(); ++m) {
        for (const double saG : intensities) {
            wanted.push_back({m, saG * empty[m].scaleForUnitSa});
        }
    }
    std::vector<IdaCurve> curves = empty;
    std::vector<bool> placed(wanted.size());
    const auto place = [&](const std::vector<SuiteRun>& runs, double share) {
        for (std::size_t i = 0; i < runs.size(); ++i) {
            if (!placed[i] && runs[i].summary.status != Status::Cancelled) {
                std::vector<IdaPoint>& points = curves[runs[i].member].points;
                const double saG = intensities[i % intensities.size()];
                points.insert(std::ranges::upper_bound(points, saG, {}, &IdaPoint::saG),
                              {saG, runs[i].scale, runs[i].summary});
                placed[i] = true;
            }
        }
        if (options.observer) {
            options.observer(curves, share);
        }
    };
    const Result<std::vector<SuiteRun>> runs = runAll(model, members, std::move(wanted), options.batch, place, stop);
    if (!runs) {
        return runs.problem();
    }
    return curves;
}

LimitFragility fitToIda(const std::vector<IdaCurve>& curves, const ResponseLimit& limit) {
    std::vector<Capacity> capacities(curves.size());
    std::ranges::transform(curves, capacities.begin(), [&](const IdaCurve& curve) { return curve.capacity(limit); });
    return fragilityOf(limit.key, limit.label, std::move(capacities));
}

LimitFragility fitToStripes(const std::vector<IdaCurve>& curves, const ResponseLimit& limit) {
    std::vector<StripeCount> counts;
    std::vector<Point> observed;
    for (std::size_t s = 0; s < curves.front().points.size(); ++s) {
        StripeCount count{curves.front().points[s].saG};
        for (const IdaCurve& curve : curves) {
            if (const RunSummary& run = curve.points[s].run; run.status != Status::NotConverged) {
                ++count.runs;
                count.exceedances += limit.reachedIn(run) ? 1 : 0;
            }
        }
        if (count.runs > 0) {
            counts.push_back(count);
            observed.push_back({count.intensity, count.exceedances / count.runs});
        }
    }
    return {limit.key, limit.label, fitStripes(counts), observed};
}

void addRisk(const Project& project, CollapseAssessment& result) {
    const Result<HazardCurve> curve = hazardCurveAt(project.site, result.period);
    if (!curve) {
        if (!project.site.curves.empty()) {
            result.warnings.push_back(curve.problem());
        }
        return;
    }
    result.collapseRate =
        annualExceedance(*curve, {result.margin->acmr * result.mceSaG, result.margin->totalUncertainty});
    if (result.collapseRate->extrapolatedShare > 0.1) {
        result.warnings.push_back(
            {"/site/curves",
             Core::tr("%1 of the annual collapse rate comes from beyond the end of the hazard curve, which is extended "
                      "along its last slope.")
                 .arg(std::round(100 * result.collapseRate->extrapolatedShare) / 100, Quantity::Percent)});
    }
    if (result.collapseRate->unseenBelow > 0.01) {
        result.warnings.push_back({"/site/curves", Core::tr("The hazard curve starts at an intensity where collapse is "
                                                            "already likely, so the annual rate is too low.")});
    }
}

void addMargin(const Project& project, Direction direction, const Model& model, CollapseAssessment& result) {
    const Result<PushoverCapacity> pushover = pushoverCapacity(project, direction, model);
    const Result<Fragility>& collapse = result.fragilities.front().fit;
    if (pushover) {
        result.pushover = *pushover;
    }
    if (!pushover || !collapse) {
        result.warnings.push_back(
            pushover ? Problem{"/collapse", Core::tr("There is no collapse margin. %1").arg(collapse.problem().message)}
                     : pushover.problem());
        return;
    }
    result.margin =
        collapseMargin(collapse->median / result.mceSaG, result.period, pushover->ductility, project.collapse);
    if (const std::vector<Point>& seen = result.fragilities.front().observed;
        std::ranges::max(seen, {}, &Point::y).y < 0.5) {
        result.warnings.push_back(
            {"/collapse", Core::tr("Fewer than half of the records collapsed, so the median is an extrapolation.")});
    }
    // NBCC designs for the MCE itself, and ASCE 7 for two thirds of it.
    if (const double ratio = result.mceSaG / spectralAcceleration(project.site.spectrum, result.period);
        ratio < 0.99 || ratio > 1.6) {
        result.warnings.push_back(
            {"/collapse/mce_level",
             Core::tr("At T₁ the MCE is %1 times the design spectrum. Check that both are for the same site.")
                 .arg(roughly(ratio))});
    }
    if (project.collapse.shapeFactor != ShapeFactor::Off) {
        result.warnings.push_back(
            {"/collapse/shape_factor",
             Core::tr("The spectral shape factor holds for the far-field records of FEMA P695 only.")});
    }
    for (const LimitFragility& other : result.fragilities) {
        if (other.key.starts_with("panel_") && other.fit && other.fit->median < 0.95 * collapse->median) {
            result.warnings.push_back(
                {"/wall_types", Core::tr("%1 reaches its capacity at a median of %2, before collapse. The margin "
                                         "does not allow for that: the model's panels stay elastic.")
                                    .arg(other.label)
                                    .arg(roughly(other.fit->median, Quantity::Acceleration))});
        }
    }
    addRisk(project, result);
}

} // namespace

LimitFragility fragilityOf(std::string key, Text label, std::vector<Capacity> capacities) {
    std::ranges::sort(capacities, {}, &Capacity::intensity);
    LimitFragility fragility{std::move(key), std::move(label), fitCapacities(capacities)};
    for (const Capacity& capacity : capacities) {
        if (capacity.reached) {
            fragility.observed.push_back({capacity.intensity, static_cast<double>(fragility.observed.size() + 1) /
                                                                  static_cast<double>(capacities.size())});
        }
    }
    return fragility;
}

Result<CollapseAssessment> assessCollapse(const Project& project, Direction direction,
                                          const std::vector<SuiteMember>& members, const CollapseOptions& options,
                                          const std::stop_token& stop) {
    const Result<Model> model = Model::build(project, direction);
    if (!model) {
        return model.problem();
    }
    if (members.empty()) {
        return Problem{"/suite", Core::tr("There are no records to run.")};
    }
    const CollapseSettings& settings = project.collapse;
    CollapseAssessment result{settings.method, model->firstMode().period};
    result.mceSaG = spectralAcceleration(levelSpectrum(project.site, settings.mceLevel), result.period);
    result.synthetic = isSynthetic(members);
    IdaOptions ida{firstMultiple * result.mceSaG,
                   settings.highestSaG.value_or(highestMultiple * result.mceSaG),
                   responseLimits(project, direction),
                   {project.shaking.timeStep, options.threads}};
    if (options.observer) {
        ida.observer = [&](const std::vector<IdaCurve>& soFar, double share) {
            options.observer(result, soFar, 0.95 * share);
        };
    }
    std::vector<double> stripes = settings.stripes;
    std::ranges::for_each(stripes, [&](double& stripe) { stripe *= result.mceSaG; });

    Result<std::vector<IdaCurve>> curves = emptyCurves(members, result.period, settings.scaling, options.threads);
    if (curves) {
        curves = settings.method == CollapseMethod::Ida ? runIda(*model, members, *curves, ida, stop)
                                                        : runStripes(*model, members, *curves, stripes, ida, stop);
    }
    if (!curves) {
        return curves.problem();
    }
    result.curves = std::move(*curves);
    for (const IdaCurve& curve : result.curves) {
        result.notConverged += static_cast<std::size_t>(std::ranges::count(
            curve.points, Status::NotConverged, [](const IdaPoint& point) { return point.run.status; }));
    }
    result.warnings = runWarnings(*model, members, project.shaking.timeStep, result.notConverged);
    for (const ResponseLimit& limit : ida.limits) {
        result.fragilities.push_back(settings.method == CollapseMethod::Ida ? fitToIda(result.curves, limit)
                                                                            : fitToStripes(result.curves, limit));
    }
    addMargin(project, direction, *model, result);
    if (options.objectives) {
        Result<std::vector<ObjectiveResult>> objectives =
            checkObjectives(project, *model, members, result.curves, ida.limits, ida.batch, stop);
        if (!objectives) {
            return objectives.problem();
        }
        result.objectives = std::move(*objectives);
    }
    return result;
}

} // namespace rockwood
