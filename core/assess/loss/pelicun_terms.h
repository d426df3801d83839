#pragma once

#include "core/project/project.h"

#include <string_view>

namespace rockwood {

/// From any of pelicun's names for it, with or without spaces: "Story Drift Ratio" or "Peak Interstory Drift Ratio".
[[nodiscard]] DemandKind demandNamed(std::string_view name);

/// The size of one of pelicun's units, in g, m/s or as a ratio. 0 if it is not a unit of that demand.
[[nodiscard]] double demandUnit(DemandKind kind, std::string_view unit);

/// By any of pelicun's names for that distribution, in lower case.
[[nodiscard]] bool isNormalFamily(std::string_view family);

struct Lognormal {
    double median = 0;
    double dispersion = 0;
};
/// The one with that mean and coefficient of variation.
[[nodiscard]] Lognormal lognormalWithMean(double mean, double variation);

} // namespace rockwood
