// Chapters 26 and 27: the directional procedure, for the walls of an enclosed building with a flat roof.
#include "core/design/internal/codes/wind/wind.h"
#include "core/design/internal/codes/asce7_22/asce7_22.h"
#include "core/motion/spectrum.h"
#include "core/project/us_units.h"

#include <algorithm>
#include <cmath>

namespace rockwood::detail {
namespace asce {
namespace {

using enum Quantity;

constexpr double directionality = 0.85; // K_d
constexpr double windward = 0.8;        // C_p
constexpr double leastPressure = 770;   // Pa

struct BoundaryLayer {
    double exponent; // α
    double height;   // z_g

    /// K_z
    [[nodiscard]] double at(double z) const {
        return 2.41 * std::pow(std::clamp(z, 15 * us::foot, height) / height, 2 / exponent);
    }
};

BoundaryLayer boundaryLayer(WindExposure exposure) {
    switch (exposure) {
    case WindExposure::B: return {.exponent = 7.5, .height = 3280 * us::foot};
    case WindExposure::C: return {.exponent = 9.8, .height = 2460 * us::foot};
    case WindExposure::D: break;
    }
    return {.exponent = 11.5, .height = 1935 * us::foot};
}

/// The size of C_p.
double leewardCoefficient(double depthOverWidth) {
    return spectralAcceleration({.periods = {1, 2, 4}, .saG = {0.5, 0.3, 0.2}, .interpolation = Interpolation::Linear},
                                depthOverWidth);
}

WindLoad windOn(const WindSettings& wind, const WindFace& face, Frequencies frequencies) {
    const BoundaryLayer layer = boundaryLayer(wind.exposure);
    const double speed = wind.speed.value_or(0);
    const double elevationFactor = std::exp(-0.000119 * wind.elevation);
    const double gust = wind.gustFactor.value_or(0.85);
    const double leeward = leewardCoefficient(face.depth / face.width);
    const auto velocityPressure = [&](double z) {
        return 0.613 * layer.at(z) * wind.topography * elevationFactor * speed * speed;
    };
    const double atRoof = velocityPressure(face.height);
    const auto pressureAt = [&](double z) {
        return directionality * gust * (windward * velocityPressure(z) + leeward * atRoof);
    };
    const HeightFactor exposure{"K_{z}", [&](double z) { return layer.at(z); }};
    WindLoad load = loadOnFace(face, pressureAt, exposure);
    WindLoad least = loadOnFace(
        face, [](double /*z*/) { return leastPressure; }, exposure);
    const double leastShear = least.load.baseShear;
    if (leastShear > load.load.baseShear) {
        load = std::move(least);
    }
    load.loadFactor = givenLine(Core::tr("Load factor on wind"), "α_{W}", {wind.loadFactor}, engineersInput());
    load.serviceFactor =
        givenLine(Core::tr("Service load over this one"), "k_{s}", {wind.serviceFactor}, engineersInput());
    load.heavyDeadFactor = 1.2;
    load.source = section("27.3");
    load.purpose = Core::tr("The directional procedure, on the windward and leeward walls.");
    load.worked.lines = faceLines(wind, face, frequencies);
    load.worked.append(
        {.lines = {
             {Core::tr("Exposure coefficient at the roof; below it, at each height from 15 ft"),
              "K_{h}",
              "2.41 (\\frac{z}{z_{g}})^{2/α}",
              Text("2.41 × (\\frac{%1}{%2})^{2/%3}")
                  .arg(std::clamp(face.height, 15 * us::foot, layer.height), Length)
                  .arg(layer.height, Length)
                  .arg(layer.exponent),
              {layer.at(face.height)},
              section("26.10")},
             givenLine(Core::tr("Elevation factor, at %1").arg(wind.elevation, Length), "K_{e}", {elevationFactor},
                       section("26.9")),
             {Core::tr("Velocity pressure at the roof; c is 0.613 for Pa and m/s, or 0.00256 for psf and mph"),
              "q_{h}",
              "c K_{h} K_{zt} K_{e} V^{2}",
              Text("c × %1 × %2 × %3 × (%4)^{2}")
                  .arg(layer.at(face.height))
                  .arg(wind.topography)
                  .arg(elevationFactor)
                  .arg(speed, Speed),
              {atRoof, Pressure},
              section("26.10")},
             givenLine(Core::tr("Gust-effect factor G"), "G", {gust},
                       wind.gustFactor ? engineersInput() : section("26.11")),
             givenLine(Core::tr("Pressure coefficient to leeward"), "C_{p,l}", {-leeward},
                       Core::tr("%1, at D/w = %2").arg(section("27.3")).arg(face.depth / face.width)),
             {Core::tr("Net pressure at the roof"),
              "p",
              "K_{d} G (0.8 q_{z} − C_{p,l} q_{h})",
              Text("%1 × %2 × (0.8 × %3 + %4 × %3)").arg(directionality).arg(gust).arg(atRoof, Pressure).arg(leeward),
              {pressureAt(face.height), Pressure},
              section("27.3")},
             givenLine(Core::tr("Least base shear, from %1 over the face").arg(leastPressure, Pressure), "V_{min}",
                       {leastShear, Force}, section("27.1"))}});
    if (frequencies.lowest < 1 && !wind.gustFactor) {
        load.notChecked.push_back({.key = "wind_gust",
                                   .label = Core::tr("Gust effect on a flexible building"),
                                   .reason = Core::tr("Below 1 Hz, 0.85 does not hold. Give the gust-effect factor."),
                                   .place = "/wind/gust_factor",
                                   .withholdsPass = true});
    }
    return load;
}

} // namespace
} // namespace asce

WindLoad asce722Wind(const Project& project, const WindFace& face, Frequencies frequencies) {
    return asce::windOn(project.wind, face, frequencies);
}

} // namespace rockwood::detail
