#pragma once

#include "core/project/project.h"
#include "core/solver/time_history.h"
#include <compare>
#include <map>

namespace rockwood {

struct DemandKey {
    DemandKind kind = DemandKind::Drift;
    std::size_t level = 0; ///< a storey from 1; for an acceleration or a velocity, a floor from 0 at the ground
    Direction direction = Direction::X;
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the comparison's 0 for a pointer
    auto operator<=>(const DemandKey&) const = default;
};

using DemandSample = std::map<DemandKey, double>;

/// A joint lognormal: ln demand = logMedian + Σ z·factor + z′·independent, with every z standard normal.
struct DemandModel {
    std::vector<DemandKey> keys; ///< in rising order
    std::vector<double> logMedian;
    std::vector<std::vector<double>> factors;
    std::vector<double> independent;
    double collapseShare = 0;
};

/// The samples' own deviations are the factors, so the covariance is exact however few they are. `uncertainty` widens
/// each demand and keeps the correlations. All samples must have the same keys.
[[nodiscard]] DemandModel fitDemands(const std::vector<DemandSample>& samples, double uncertainty);

/// Adds those of one run that completed, under a record of that factor. A planar run gives one direction.
void addDemands(const Project& project, Direction direction, const Parts& parts, const Peaks& run, const Record& record,
                double scale, DemandSample& sample);

} // namespace rockwood
