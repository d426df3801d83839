#include "core/design/code_defaults.h"
#include "core/design/internal/codes/asce7_22/asce7_22.h"
#include "core/design/internal/codes/suite_rules.h"
#include "core/motion/spectrum.h"
#include "core/project/building.h"
#include "core/project/us_units.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rockwood::detail::asce {
namespace {

using enum Quantity;

constexpr double tallBuilding = 73; // m, above which residual drifts count
constexpr double unbounded = std::numeric_limits<double>::infinity();

Worked recordChecks(const Project& project, const PairSpectra& spectra, TraceStep& step) {
    const Spectrum target = mceSpectrum(project);
    TraceTable table{Core::tr("Mean spectra of the pairs at the MCE"),
                     {{Text("T"), Time},
                      {Core::tr("Target"), Acceleration},
                      {Core::tr("Maximum direction"), Acceleration},
                      {Core::tr("Along the load"), Acceleration},
                      {Core::tr("Across it"), Acceleration}}};
    double lowest = unbounded;
    double average = 0;
    double bias = 0;
    for (std::size_t i = 0; i < spectra.periods.size(); ++i) {
        const double wanted = spectralAcceleration(target, spectra.periods[i]);
        lowest = std::min(lowest, spectra.maximumDirection[i] / wanted);
        average += spectra.maximumDirection[i] / wanted / static_cast<double>(spectra.periods.size());
        if (const double sum = spectra.along[i] + spectra.across[i]; sum > 0) {
            bias = std::max(bias, std::abs(spectra.along[i] - spectra.across[i]) / sum);
        }
        table.rows.push_back(
            {spectra.periods[i], wanted, spectra.maximumDirection[i], spectra.along[i], spectra.across[i]});
    }
    step.tables.push_back(std::move(table));
    const auto check = [](const char* name, Text label, Measure demand, double capacity, const char* number) {
        return Check{.name = name,
                     .label = std::move(label),
                     .demand = demand.value,
                     .capacity = capacity,
                     .quantity = demand.quantity,
                     .source = section(number),
                     .remedy = Core::tr("Use more or other pairs of records, or widen the suite's matching range."),
                     .place = "/suite/count"};
    };
    // A synthetic motion is shaped to the target, as a matched record is.
    const double least = spectra.synthetic ? 1.1 : 0.9;
    return {.checks = {
                check("code_pairs", Core::tr("Pairs of records"), {11}, static_cast<double>(spectra.pairs), "16.2.2"),
                check("code_spectrum_least", Core::tr("Maximum-direction spectrum, at its lowest"), {least, Percent},
                      lowest, "16.2.3"),
                check("code_spectrum_mean", Core::tr("Maximum-direction spectrum, on average"), {1, Percent}, average,
                      "16.2.3"),
                check("code_components", Core::tr("Difference between the directions' spectra"), {bias, Percent}, 0.1,
                      "16.2.4")}};
}

/// §16.4.1.2.
TraceLine meanDriftLimit(const Project& project) {
    const double allowable = allowableDrift(project);
    TraceLine line{Core::tr("Limit on the mean storey drift"),
                   "θ_{lim}",
                   "2 θ_{a}",
                   Text("2 × %1").arg(allowable, Percent),
                   {2 * allowable, Percent},
                   section("16.4.1.2")};
    if (const double feet = buildingHeight(project) / us::foot; feet > 100) {
        line.formula = "min(2 θ_{a}, max(3%, 4.71% − 0.00714% h_{ft}))";
        line.substituted = Text("min(2 × %1, max(3%, 4.71% − 0.00714% × %2))").arg(allowable, Percent).arg(feet);
        line.result.value = std::min(2 * allowable, std::max(0.03, 0.0471 - 0.0000714 * feet));
    }
    return line;
}

double residualOf(const RunSummary& run) {
    return run.residualStoreyDrift.empty() ? unbounded : run.governingResidual();
}

/// §16.4.1.1. A part that crushes or breaks is taken as beyond the model's valid range.
bool isUnacceptable(const RunSummary& run, double driftLimit, bool tall) {
    using enum LimitState;
    if (run.status != Status::Completed) {
        return true;
    }
    const auto reached = [&](LimitState state) {
        return run.limitRatio.at(static_cast<std::size_t>(state)) > 1 - 1e-9;
    };
    const auto overloaded = [](const PanelPeaks& panel) { return panel.shearRatio > 1 || panel.bendingRatio > 1; };
    return std::ranges::any_of(
               std::array{TimberCrushing, TendonRupture, FuseRupture, FatigueFailure, FrameFailure, HoldDownRupture},
               reached) ||
           std::ranges::any_of(run.panels, overloaded) || std::ranges::max(run.governingDrifts()) > 1.5 * driftLimit ||
           (tall && residualOf(run) > 0.015);
}

/// §16.4: the mean; or with an unacceptable response, 1.2 times the median and at least the mean of the others.
double designValueOf(std::vector<double> acceptable, std::size_t unacceptable) {
    double mean = 0;
    for (const double value : acceptable) {
        mean += value / static_cast<double>(acceptable.size());
    }
    if (unacceptable == 0) {
        return mean;
    }
    std::ranges::sort(acceptable);
    acceptable.insert(acceptable.end(), unacceptable, unbounded);
    const double median = (acceptable[(acceptable.size() - 1) / 2] + acceptable[acceptable.size() / 2]) / 2;
    return std::max(1.2 * median, mean);
}

Worked driftChecks(const Project& project, const DesignValue& designValue, double limit, TraceStep& step) {
    const std::vector<double> drifts = designDrifts(project, designValue);
    TraceTable& table = step.tables.emplace_back(
        TraceTable{Core::tr("Design values of the peak storey drift"), {{Core::tr("Storey")}, {Text("θ"), Percent}}});
    for (std::size_t i = 0; i < drifts.size(); ++i) {
        table.rows.push_back({static_cast<double>(i + 1), drifts[i]});
    }
    step.headline = Headline{"θ", {std::ranges::max(drifts), Percent}};
    Worked worked{.checks = {{.name = "code_suite_drift",
                              .label = Core::tr("Storey drift in the suite, by the code"),
                              .demand = std::ranges::max(drifts),
                              .capacity = limit,
                              .quantity = Percent,
                              .source = section("16.4.1.2"),
                              .remedy = Core::tr("Stiffen or strengthen the walls, or add more."),
                              .place = "/walls"}}};
    if (buildingHeight(project) > tallBuilding) {
        worked.checks.push_back({.name = "code_suite_residual",
                                 .label = Core::tr("Residual drift in the suite, by the code"),
                                 .demand = designValue(residualOf),
                                 .capacity = 0.01,
                                 .quantity = Percent,
                                 .source = section("16.4.1.3"),
                                 .remedy = Core::tr("Raise the prestress, or use fewer dissipators."),
                                 .place = "/walls"});
    }
    return worked;
}

/// §16.4.2.1. The panels are critical, and B is 1.
Worked forceControlledChecks(const Project& project, Direction direction, const RunSummary& anyRun,
                             const DesignValue& designValue) {
    const double importance = importanceFactorOf(project.code.asce);
    const double sms = mceOverDesign * designAccelerations(project).sds.result.value;
    const PanelFactors factors{.lateral = 1.3 * importance,
                               .compression = std::max(1.3 * importance, 1.2 + 0.12 * sms)};
    Worked worked{.lines = {{Core::tr("Factor on the panels' shear, moment and tension"),
                             "k_{Q}",
                             "1.3 I_{e}",
                             Text("1.3 × %1").arg(importance),
                             {factors.lateral},
                             section("16.4.2.1")},
                            {Core::tr("Factor on their whole compression"),
                             "k_{N}",
                             "max(k_{Q}, 1.2 + 0.12 S_{MS})",
                             Text("max(%1, 1.2 + 0.12 × %2)").arg(factors.lateral).arg(sms),
                             {factors.compression},
                             section("16.4.2.1")}}};
    worked.append(suitePanelChecks(project, direction, anyRun, designValue, factors, section("16.4.2.1")));
    return worked;
}

} // namespace

std::vector<double> scalingPeriods(const Model& model) {
    const std::vector<Mode>& modes = model.modes();
    const double along = std::ranges::max(modes, {}, &Mode::massRatio).period;
    const double across = std::ranges::max(modes, {}, &Mode::massRatioAcross).period;
    double shortest = 0.2 * std::min(along, across);
    double massAlong = 0;
    double massAcross = 0;
    for (const Mode& mode : modes) {
        if (std::min(massAlong, massAcross) < 0.9) {
            shortest = std::min(shortest, mode.period);
        }
        massAlong += mode.massRatio;
        massAcross += mode.massRatioAcross;
    }
    constexpr std::size_t count = 16;
    return logSpaced(shortest, 2 * modes.front().period, count);
}

CodeReview reviewChapter16(const Project& project, Direction direction, const ShakenSuite& suite) {
    CodeReview review;
    reviewAnalysisSettings(project, section("16.3"), review);
    const TraceLine limit = meanDriftLimit(project);
    std::vector<const RunSummary*> acceptable = suite.atMce;
    const std::size_t unacceptable = std::erase_if(acceptable, [&](const RunSummary* run) {
        return isUnacceptable(*run, limit.result.value, buildingHeight(project) > tallBuilding);
    });
    const bool unmatched = suite.spectra != nullptr && !suite.spectra->synthetic;
    const std::size_t allowed = project.code.asce.riskCategory <= 2 && unmatched ? 1 : 0;
    review.checks.push_back(unacceptableCheck(unacceptable, allowed, suite.atMce.size(), section("16.4.1.1")));
    TraceStep step{
        .title = Core::tr("The suite, by the code"),
        .purpose =
            Core::tr("At the MCE, each drift and force is its mean. With an unacceptable response it is 1.2 times "
                     "the median, and at least the mean of the others."),
        .inputs = {"/code/nonlinear", "/analysis/three_dimensional", "/analysis/damping/ratio"},
        .lines = {limit,
                  givenLine(Core::tr("Of %1 runs, those that fall, break a part, overload a panel or pass 1.5 times "
                                     "that limit; %2 allowed")
                                .arg(suite.atMce.size())
                                .arg(allowed),
                            "n", {static_cast<double>(unacceptable)}, section("16.4.1.1"))},
        .id = "code_suite"};
    Worked worked;
    if (suite.spectra != nullptr) {
        worked = recordChecks(project, *suite.spectra, step);
    }
    if (acceptable.size() > unacceptable) { // or else there is no median
        const auto designValue = [&](const RunValue& value) {
            std::vector<double> values(acceptable.size());
            std::ranges::transform(acceptable, values.begin(), [&](const RunSummary* run) { return value(*run); });
            return designValueOf(std::move(values), unacceptable);
        };
        worked.append(driftChecks(project, designValue, limit.result.value, step));
        worked.append(forceControlledChecks(project, direction, *acceptable.front(), designValue));
    }
    addStep(review, std::move(step), std::move(worked));
    return review;
}

} // namespace rockwood::detail::asce
