#include "core/motion/intensity.h"

#include "core/motion/response_spectrum.h"
#include "core/project/units.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rockwood {

Intensity measureIntensity(const Record& record) {
    const std::span<const double> a = record.accelerationG.values();
    Intensity intensity{.pgaG = peakAbsolute(a)};
    std::vector<double> arias(std::max<std::size_t>(a.size(), 1));
    for (std::size_t i = 1; i < a.size(); ++i) {
        intensity.finalVelocity += gravity * record.timeStep * (a[i - 1] + a[i]) / 2;
        intensity.pgv = std::max(intensity.pgv, std::abs(intensity.finalVelocity));
        arias[i] =
            arias[i - 1] + std::numbers::pi * gravity / 2 * record.timeStep * (a[i - 1] * a[i - 1] + a[i] * a[i]) / 2;
    }
    intensity.arias = arias.back();
    if (intensity.arias > 1e-300) {
        const auto timeOf = [&](double share) {
            const auto after = std::ranges::lower_bound(arias, share * intensity.arias);
            return record.timeStep * (static_cast<double>(after - arias.begin()) -
                                      (*after - share * intensity.arias) / (*after - after[-1]));
        };
        intensity.duration5to75 = timeOf(0.75) - timeOf(0.05);
        intensity.duration5to95 = timeOf(0.95) - timeOf(0.05);
    }
    return intensity;
}

Text driftWarning() {
    return Core::tr(
        "The baseline drifts, so the peak velocity and the spectrum at long periods are not to be trusted.");
}

std::vector<double> recordSpectrum(const Record& record, const std::vector<double>& periods) {
    std::vector<double> spectrum = responseSpectrum(record.accelerationG.values(), record.timeStep, periods);
    if (record.acrossG.size() > 0) {
        std::ranges::transform(spectrum, responseSpectrum(record.acrossG.values(), record.timeStep, periods),
                               spectrum.begin(), [](double a, double b) { return std::sqrt(a * b); });
    }
    return spectrum;
}

} // namespace rockwood
