#include "core/assess/internal/sizing/period_screen.h"
#include "core/assess/suite_runs.h"
#include "core/project/building.h"

#include <algorithm>

namespace rockwood::detail {
namespace {

/// The last of the suite's periods before the first at which it falls short. Empty if it never does, or does at once.
std::optional<double> longestServed(const Suite& suite) {
    for (std::size_t i = 0; i < suite.periods.size(); ++i) {
        const auto fallsShort = [i](const SourceSuite& source) {
            return source.meanG.at(i) < SourceSuite::leastRatio * source.targetG[i];
        };
        if (std::ranges::any_of(suite.sources, fallsShort)) {
            return i > 0 ? std::optional(suite.periods[i - 1]) : std::nullopt;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Screen> periodScreen(Project project, std::size_t threads, const std::stop_token& stop) {
    SuiteSettings& settings = project.suite;
    if (settings.method != SuiteMethod::Synthetic || settings.target != SuiteTarget::Uniform ||
        settings.longestPeriod) {
        return std::nullopt;
    }
    settings.shortestPeriod = 6;
    settings.longestPeriod = 10;
    const Result<Suite> suite = buildSuite(project, {}, threads, stop);
    const std::optional<double> served = suite ? longestServed(*suite) : std::nullopt;
    if (!served) {
        return std::nullopt;
    }
    return [longest = *served](Project candidate) -> Result<Ratios> {
        candidate.analysis.threeDimensional = false;
        Ratios ratios;
        for (const Direction direction : distinctDirections(candidate)) {
            const Result<Model> model = Model::build(candidate, direction);
            if (!model) {
                return model.problem();
            }
            ratios[directionName(direction)] = longestMatchedPeriod(candidate.suite, periodsOf(*model)) / longest;
        }
        return ratios;
    };
}

} // namespace rockwood::detail
