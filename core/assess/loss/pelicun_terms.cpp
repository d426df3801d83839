#include "core/assess/loss/pelicun_terms.h"

#include <cmath>
#include <map>
#include <string>

namespace rockwood {
namespace {

/// Of a unit such as "inps", with its ending.
double metresPer(std::string_view unit, std::string_view ending) {
    if (!unit.ends_with(ending)) {
        return 0;
    }
    unit.remove_suffix(ending.size());
    return unitSize(unit, Quantity::Size);
}

} // namespace

DemandKind demandNamed(std::string_view name) {
    using enum DemandKind;
    static const std::map<std::string, DemandKind> kinds{{"StoryDriftRatio", Drift},
                                                         {"PeakInterstoryDriftRatio", Drift},
                                                         {"ResidualDriftRatio", ResidualDrift},
                                                         {"ResidualInterstoryDriftRatio", ResidualDrift},
                                                         {"PeakFloorAcceleration", Acceleration},
                                                         {"PeakFloorVelocity", Velocity},
                                                         {"PeakLinkRotationAngle", LinkRotation}};
    std::string packed(name);
    std::erase(packed, ' ');
    const auto found = kinds.find(packed);
    return found == kinds.end() ? Other : found->second;
}

double demandUnit(DemandKind kind, std::string_view unit) {
    if (kind == DemandKind::Acceleration) {
        return unit == "g" ? 1 : metresPer(unit, "ps2") / gravity;
    }
    if (kind == DemandKind::Velocity) {
        return metresPer(unit, "ps");
    }
    return kind != DemandKind::Other && (unit == "unitless" || unit == "rad" || unit == "ea") ? 1 : 0;
}

bool isNormalFamily(std::string_view family) {
    return family == "normal" || family == "normal_cov" || family == "normal_std";
}

Lognormal lognormalWithMean(double mean, double variation) {
    const double ratio = 1 + variation * variation;
    return {.median = mean / std::sqrt(ratio), .dispersion = std::sqrt(std::log(ratio))};
}

} // namespace rockwood
