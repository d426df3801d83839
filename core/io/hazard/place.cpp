#include "core/io/hazard/place.h"

#include "core/io/files.h"
#include "core/io/hazard/table.h"

#include <algorithm>
#include <cmath>

namespace rockwood::hazard_detail {

Result<Place> placeAt(double longitude, double latitude) {
    if (!(std::abs(longitude) <= 360 && std::abs(latitude) <= 90)) {
        return Problem{{}, Core::tr("No place has longitude %1 and latitude %2.").arg(longitude).arg(latitude)};
    }
    const auto degrees = [](double angle) { return formatNumber(std::round(std::abs(angle) * 1e4) / 1e4, 7); };
    const Text name = Text("%1, %2")
                          .arg((latitude < 0 ? Core::tr("%1° S") : Core::tr("%1° N")).arg(degrees(latitude)))
                          .arg((longitude < 0 ? Core::tr("%1° W") : Core::tr("%1° E")).arg(degrees(longitude)));
    return Place{{toQString(name).toStdString()}, Coordinates{longitude, latitude}};
}

Intensity intensityOfPeriod(double period) {
    if (period == 0) {
        return {"PGA", 0.0};
    }
    return {"SA(" + formatNumber(period, 6) + (period == std::floor(period) ? ".0)" : ")"), period};
}

std::optional<Intensity> intensityNamed(std::string_view name) {
    std::string lower = lowered(name);
    if (lower == "pga") {
        return intensityOfPeriod(0);
    }
    if (lower.starts_with("avgsa") || lower.starts_with("sa_avg")) {
        return Intensity{excerpt(name), std::nullopt};
    }
    std::optional<double> period;
    if (lower.starts_with("sa(") && lower.ends_with(')')) {
        period = cellNumber(lower.substr(3, lower.size() - 4));
    } else if (lower.starts_with("sa") && mentions(lower, {"p"})) {
        std::ranges::replace(lower, 'p', '.');
        period = cellNumber(lower.substr(2));
    }
    if (!period || *period < 0 || *period > longestPeriod) {
        return std::nullopt;
    }
    return intensityOfPeriod(*period);
}

Text notAnAcceleration(std::string_view name) {
    return Core::tr("“%1” is not PGA or a spectral acceleration, and is left out.").arg(excerpt(name));
}

std::optional<Text> addCurve(HazardSite& site, const Intensity& intensity, std::span<const double> saG,
                             std::span<const double> annualRates) {
    if (saG.size() != annualRates.size()) {
        return Core::tr("The curve for %1 has %2 intensities but %3 rates.")
            .arg(intensity.name)
            .arg(saG.size())
            .arg(annualRates.size());
    }
    HazardCurve curve{intensity.name, intensity.period};
    for (std::size_t i = 0; i < saG.size(); ++i) {
        if (saG[i] < 0 || annualRates[i] < 0) {
            return Core::tr("The curve for %1 has a negative value.").arg(intensity.name);
        }
        if (i > 0 && (saG[i] < saG[i - 1] || annualRates[i] > annualRates[i - 1])) {
            return Core::tr("The curve for %1 must fall as the intensity rises, but it does not at %2.")
                .arg(intensity.name)
                .arg(saG[i], Quantity::Acceleration);
        }
        // Rounding makes small intensities equal. The first of them has the highest rate, which is the safe one.
        const bool repeated = !curve.saG.empty() && saG[i] == curve.saG.back();
        if (!repeated && saG[i] >= leastSa && saG[i] <= mostSa && std::isnormal(annualRates[i])) {
            curve.saG.push_back(saG[i]);
            curve.annualRate.push_back(annualRates[i]);
        }
    }
    if (curve.saG.size() > limits::listEntries) {
        return Core::tr("The curve for %1 has more than %2 points.").arg(intensity.name).arg(limits::listEntries);
    }
    if (curve.saG.size() < 2) {
        site.notes.push_back(Core::tr("The curve for %1 is left out: fewer than two of its points have a probability "
                                      "between 0 and 1.")
                                 .arg(intensity.name));
    } else {
        site.curves.push_back(std::move(curve));
    }
    return std::nullopt;
}

std::optional<Text> pointFault(std::optional<double> periodBefore, double period, double saG) {
    if (!(period >= 0 && period <= longestPeriod)) {
        return Core::tr("A period must lie between 0 and 100 s, but this one is %1.").arg(period);
    }
    if (periodBefore && period <= *periodBefore) {
        return Core::tr("The periods must rise, but %1 follows %2.")
            .arg(period, Quantity::Time)
            .arg(*periodBefore, Quantity::Time);
    }
    if (!(saG >= leastSa && saG <= mostSa)) {
        return Core::tr("Sa must be in g, from 0.000001 to 20, but it is %1 at %2.")
            .arg(saG)
            .arg(period, Quantity::Time);
    }
    return std::nullopt;
}

std::optional<Text> spectrumFault(const Spectrum& spectrum) {
    const std::size_t count = spectrum.periods.size();
    if (count != spectrum.saG.size()) {
        return Core::tr("There are %1 periods but %2 spectral accelerations.").arg(count).arg(spectrum.saG.size());
    }
    if (count < 2 || count > limits::listEntries) {
        return Core::tr("A spectrum needs from 2 to %1 periods, but this one has %2.")
            .arg(limits::listEntries)
            .arg(count);
    }
    std::optional<double> before;
    for (std::size_t i = 0; i < count; ++i) {
        if (std::optional<Text> fault = pointFault(before, spectrum.periods[i], spectrum.saG[i])) {
            return fault;
        }
        before = spectrum.periods[i];
    }
    return std::nullopt;
}

std::string levelName(double probability, double years) {
    const Text pattern = years == 1 ? Core::tr("%1% in one year") : Core::tr("%1% in %2 years");
    return toQString(pattern.arg(100 * probability).arg(years)).toStdString();
}

Scenario scenarioOf(SourceType source, double share, double magnitude, double km, std::vector<Text>& notes) {
    Scenario scenario{.source = source, .share = share, .magnitude = magnitude, .distance = 1e3 * km};
    if (source == SourceType::InSlab) {
        scenario.depth = std::min(scenario.depth, scenario.distance);
        notes.push_back(
            Core::tr("The file gives no depth; in-slab events are put at %1 km.").arg(scenario.depth / 1e3));
    }
    return scenario;
}

Text distancesAsGiven() {
    return Core::tr("The file's distances are used as they are, although the built-in models measure to the "
                    "rupture's surface projection (crustal) and to the hypocentre (in-slab).");
}

} // namespace rockwood::hazard_detail
