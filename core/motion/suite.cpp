#include "core/motion/suite.h"

#include "core/motion/ground_motion_models.h"
#include "core/motion/intensity.h"
#include "core/motion/internal/suite_parts.h"
#include "core/motion/pairs.h"
#include "core/motion/spectrum.h"
#include "core/project/building.h"
#include "core/project/parallel.h"
#include "core/project/placement.h"

#include <algorithm>
#include <numeric>

namespace rockwood {
namespace {

constexpr std::size_t matchedPeriods = 50;
constexpr std::size_t advisedCount = 11; // Zhu 2024 §4.7.3

bool withinFilter(std::optional<double> value, std::optional<double> least, std::optional<double> most) {
    return value ? *value >= least.value_or(*value) && *value <= most.value_or(*value) : !least && !most;
}

void rescale(SuiteMember& member, double scale) {
    for (double& sa : member.saG) {
        sa *= scale / member.scale;
    }
    member.scale = scale;
}

void compareWithTarget(SourceSuite& suite) {
    const auto count = static_cast<double>(suite.members.size());
    suite.meanG.clear();
    suite.sigma.clear();
    for (std::size_t i = 0; i < suite.targetG.size() && count > 0; ++i) {
        double sum = 0;
        double logs = 0;
        double squares = 0;
        for (const SuiteMember& member : suite.members) {
            sum += member.saG[i];
            logs += std::log(member.saG[i]);
            squares += std::pow(std::log(member.saG[i]), 2);
        }
        suite.meanG.push_back(sum / count);
        suite.sigma.push_back(std::sqrt(std::max(0.0, squares - logs * logs / count) / std::max(count - 1, 1.0)));
        const double ratio = sum / count / suite.targetG[i];
        suite.lowestRatio = i == 0 ? ratio : std::min(suite.lowestRatio, ratio);
    }
}

class SuiteBuilder {
public:
    SuiteBuilder(const Project& project, double firstPeriod, std::vector<double> periods, std::size_t threads,
                 std::stop_token stop)
        : project_(project), settings_(project.suite), firstPeriod_(firstPeriod), threads_(threads),
          stop_(std::move(stop)), suite_{std::move(periods)} {}

    Result<Suite> build() && {
        if (settings_.method != SuiteMethod::Synthetic) {
            filterLibrary();
            if (library_.empty()) {
                return Problem{"/suite/method", Core::tr("The library has no horizontal record that passes the "
                                                         "filters. Import records, or use a synthetic suite.")};
            }
        }
        for (const auto& [source, count] : sourceCounts()) {
            if (std::optional<Problem> problem = addSource(source, count)) {
                return *problem;
            }
        }
        if (suite_.members().empty()) {
            return Problem{"/suite/most_scale", Core::tr("No record of the scenarios' sources can be scaled to the "
                                                         "target within the limits on the factor.")};
        }
        const Spectrum& level = levelSpectrum(project_.site, settings_.level);
        if (settings_.target == SuiteTarget::Uniform && suite_.periods.back() > level.periods.back()) {
            warn("/site/spectrum",
                 Core::tr("The spectrum ends at %1, within the matching range. It is taken as constant beyond that.")
                     .arg(level.periods.back(), Quantity::Time));
        }
        return std::move(suite_);
    }

private:
    void warn(const char* place, Text message) { suite_.warnings.push_back({place, std::move(message)}); }

    void filterLibrary() {
        std::size_t filtered = 0;
        for (const Record& record : project_.records) {
            if (record.vertical) {
                continue;
            }
            if (withinFilter(record.magnitude, settings_.leastMagnitude, settings_.mostMagnitude) &&
                withinFilter(record.distance, settings_.leastDistance, settings_.mostDistance)) {
                library_.push_back(&record);
            } else if (!record.magnitude || !record.distance) {
                ++filtered;
            }
        }
        if (filtered > 0) {
            warn("/records",
                 Core::tr("Records left out by the filters that have no magnitude or no distance: %1.").arg(filtered));
        }
    }

    [[nodiscard]] std::map<SourceType, std::size_t> sourceCounts() const {
        std::map<SourceType, double> shares;
        for (const Scenario& scenario : project_.site.scenarios) {
            if (scenario.share > 0) {
                shares[scenario.source] = scenario.share;
            }
        }
        if (shares.empty() || settings_.method == SuiteMethod::Scaled) {
            for (const Record* record : library_) {
                ++shares[record->source];
            }
        }
        if (shares.empty()) {
            shares[SourceType::Crustal] = 1;
        }
        std::vector<double> weights(shares.size());
        std::ranges::transform(shares, weights.begin(), [](const auto& entry) { return entry.second; });
        const std::vector<std::size_t> numbers = apportion(static_cast<std::size_t>(settings_.count), weights);
        std::map<SourceType, std::size_t> counts;
        auto number = numbers.begin();
        for (const auto& entry : shares) {
            if (const std::size_t count = *number++; count > 0 || settings_.method == SuiteMethod::Scaled) {
                counts[entry.first] = count;
            }
        }
        return counts;
    }

    /// A conditional spectrum is met exactly at the first period; any other target by least squares in ln Sa.
    std::vector<SuiteMember> scaledCandidates(SourceType source, const detail::SpectralTarget& target) {
        std::vector<SuiteMember> candidates;
        for (const Record* record : library_) {
            if (record->source == source) {
                const Record* mate = isSpatial(project_) ? mateOf(*record, project_.records) : nullptr;
                candidates.push_back({mate != nullptr ? withMate(*record, *mate) : *record});
            }
        }
        const double anchor = spectralAcceleration(levelSpectrum(project_.site, settings_.level), firstPeriod_);
        forEachIndex(candidates.size(), threads_, [&](std::size_t c) {
            SuiteMember& member = candidates[c];
            member.saG = stop_.stop_requested() ? std::vector<double>(target.mean.size(), 1)
                                                : recordSpectrum(member.record, suite_.periods);
            double shortfall = 0;
            for (std::size_t i = 0; i < member.saG.size(); ++i) {
                shortfall += (target.mean[i] - std::log(member.saG[i])) / static_cast<double>(member.saG.size());
            }
            rescale(member, settings_.target == SuiteTarget::Conditional
                                ? anchor / recordSpectrum(member.record, {firstPeriod_})[0]
                                : std::exp(shortfall));
        });
        std::erase_if(candidates, [&](const SuiteMember& member) {
            const bool outside = !(member.scale >= settings_.leastScale && member.scale <= settings_.mostScale);
            if (outside && settings_.method == SuiteMethod::Scaled) {
                warn("/suite/most_scale", Core::tr("%1 is left out: it would need a factor of %2.")
                                              .arg(member.record.name)
                                              .arg(member.scale));
            }
            return outside;
        });
        return candidates;
    }

    /// One more factor on the whole set, as far as the limit allows, where its mean dips below 90% of the target.
    void lift(SourceSuite& source) const {
        constexpr int mostPasses = 30;
        for (int pass = 0; pass < mostPasses && !source.passes() && !source.members.empty(); ++pass) {
            const double factor = 1.0001 * SourceSuite::leastRatio / source.lowestRatio;
            for (SuiteMember& member : source.members) {
                rescale(member, std::min(factor * member.scale, settings_.mostScale));
            }
            compareWithTarget(source);
        }
    }

    std::optional<Problem> addSource(SourceType type, std::size_t count) {
        const Result<detail::SpectralTarget> target =
            detail::spectralTarget(project_, type, firstPeriod_, suite_.periods);
        if (!target) {
            return target.problem();
        }
        SourceSuite source{type};
        for (std::size_t i = 0; i < target->mean.size(); ++i) {
            source.targetG.push_back(std::exp(target->mean[i]));
            source.targetSigma.push_back(target->sigma(i));
        }
        if (settings_.method == SuiteMethod::Synthetic) {
            Result<std::vector<SuiteMember>> members =
                detail::generateMembers(project_, type, count, firstPeriod_, suite_.periods, threads_, stop_);
            if (!members) {
                return members.problem();
            }
            source.members = std::move(*members);
        } else if (settings_.method == SuiteMethod::Scaled) {
            source.members = scaledCandidates(type, *target);
        } else {
            const std::vector<SuiteMember> candidates = scaledCandidates(type, *target);
            Random random(static_cast<std::uint64_t>(settings_.seed));
            for (const std::size_t c : detail::selectGreedily(candidates, *target, count, random)) {
                source.members.push_back(candidates[c]);
            }
        }
        if (stop_.stop_requested()) {
            return Problem{{}, Core::tr("Cancelled.")};
        }
        compareWithTarget(source);
        if (settings_.target != SuiteTarget::Conditional && settings_.method != SuiteMethod::Synthetic) {
            lift(source);
        }
        addWarnings(source, count);
        suite_.sources.push_back(std::move(source));
        return std::nullopt;
    }

    void addWarnings(const SourceSuite& source, std::size_t wanted) {
        const Text name = sourceLabel(source.source);
        const std::size_t count = source.members.size();
        if (settings_.method == SuiteMethod::Selected && count < wanted) {
            warn("/records", Core::tr("%1: its share calls for %2 records, but the library has %3 within the limits.")
                                 .arg(name)
                                 .arg(wanted)
                                 .arg(count));
        } else if (count < advisedCount) {
            warn("/suite/count",
                 Core::tr("%1: the suite has %2 of the 11 or more records that Zhu 2024 §4.7.3 asks for.")
                     .arg(name)
                     .arg(count));
        }
        if (count > 0 && !source.passes()) {
            warn("/suite/most_scale", Core::tr("%1: the mean spectrum falls to %2 of the target, below 90%.")
                                          .arg(name)
                                          .arg(source.lowestRatio, Quantity::Percent));
        }
        for (const Scenario& scenario : project_.site.scenarios) {
            if (const auto doubt = outsideModelRange(scenario, project_.site.vs30);
                doubt && scenario.source == source.source && settings_.target != SuiteTarget::Uniform) {
                warn("/site/scenarios", *doubt);
            }
        }
    }

    const Project& project_;
    const SuiteSettings& settings_;
    double firstPeriod_;
    std::size_t threads_;
    std::stop_token stop_;
    std::vector<const Record*> library_;
    Suite suite_;
};

} // namespace

std::vector<SuiteMember> Suite::members() const {
    std::vector<SuiteMember> all;
    for (const SourceSuite& source : sources) {
        all.insert(all.end(), source.members.begin(), source.members.end());
    }
    return all;
}

bool Suite::passes() const {
    return std::ranges::all_of(sources, &SourceSuite::passes);
}

bool isSynthetic(const std::vector<SuiteMember>& members) {
    return std::ranges::any_of(members, [](const SuiteMember& member) { return member.record.synthetic; });
}

std::vector<std::size_t> apportion(std::size_t total, const std::vector<double>& shares) {
    const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    std::vector<double> owed(shares.size());
    std::ranges::transform(shares, owed.begin(),
                           [&](double share) { return share / sum * static_cast<double>(total); });
    std::vector<std::size_t> counts(shares.size());
    for (std::size_t given = 0; given < total && !shares.empty(); ++given) {
        const auto most = std::ranges::max_element(owed);
        --*most;
        ++counts[static_cast<std::size_t>(most - owed.begin())];
    }
    return counts;
}

double longestMatchedPeriod(const SuiteSettings& settings, BuildingPeriods building) {
    return settings.longestPeriod.value_or(std::max(2 * building.first, 1.5));
}

Result<Suite> buildSuite(const Project& project, BuildingPeriods building, std::size_t threads,
                         const std::stop_token& stop) {
    const double shortest =
        project.suite.shortestPeriod.value_or(std::max(0.01, std::min(0.15 * building.first, building.ninetyPercent)));
    const double longest = longestMatchedPeriod(project.suite, building);
    if (shortest >= longest) {
        return Problem{"/suite/longest_period", Core::tr("The matching range, from %1 to %2, is empty.")
                                                    .arg(shortest, Quantity::Time)
                                                    .arg(longest, Quantity::Time)};
    }
    return SuiteBuilder(project, building.first, logSpaced(shortest, longest, matchedPeriods), threads, stop).build();
}

} // namespace rockwood
