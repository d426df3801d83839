#pragma once

#include "core/project/project.h"
#include "core/project/result.h"

#include <stop_token>

namespace rockwood {

/// What a suite needs to know of the building.
struct BuildingPeriods {
    double first = 1;
    double ninetyPercent = 1; ///< of the mode at which the effective masses add up to 90%
};

struct SuiteMember {
    Record record;
    double scale = 1;
    std::vector<double> saG; ///< scaled, at the suite's periods
};

/// The members from one type of source, against their target. The lists follow the suite's periods.
struct SourceSuite {
    SourceType source = SourceType::Crustal;
    std::vector<double> targetG;
    std::vector<double> targetSigma; ///< of ln Sa; zero unless the target is a conditional spectrum
    std::vector<SuiteMember> members;
    std::vector<double> meanG; ///< arithmetic; empty, like sigma, if there are no members
    std::vector<double> sigma;
    double lowestRatio = 0; ///< of the mean to the target

    static constexpr double leastRatio = 0.9;
    [[nodiscard]] bool passes() const { return lowestRatio >= leastRatio - 1e-9; }
};

struct Suite {
    std::vector<double> periods; ///< across the matching range
    std::vector<SourceSuite> sources;
    std::vector<Problem> warnings;

    [[nodiscard]] std::vector<SuiteMember> members() const;
    [[nodiscard]] bool passes() const;
};

/// Where the matching range ends.
[[nodiscard]] double longestMatchedPeriod(const SuiteSettings& settings, BuildingPeriods building);

/// Whether any of them is.
[[nodiscard]] bool isSynthetic(const std::vector<SuiteMember>& members);

/// Generates, scales or selects as the `suite` of a valid project asks.
[[nodiscard]] Result<Suite> buildSuite(const Project& project, BuildingPeriods building, std::size_t threads = 0,
                                       const std::stop_token& stop = {});

/// Whole numbers that add up to `total`, in proportion to the shares, by largest remainder.
[[nodiscard]] std::vector<std::size_t> apportion(std::size_t total, const std::vector<double>& shares);

} // namespace rockwood
