#pragma once

#include "core/project/project.h"
#include "core/project/result.h"
#include "core/project/text_table.h"
#include <cmath>
#include <span>

namespace rockwood {

/// The building as one rotation of rigid panels (Aloisio et al. 2023 Eq. 13).
struct Oscillator {
    OneDegree law;
    double frequency = 0; ///< f₀, given or derived
    double inertia = 0;
    double gamma = 0;
    double stiffness = 0; ///< of Eq. 10, with E·A·b²/h for a tendon
    double limitRotation = 0;

    /// Eq. 15, before it is bounded.
    [[nodiscard]] double freeFrequency(double rotation, double kilojoules) const {
        return frequency + law.frequencyPerKj * kilojoules -
               std::abs((law.frequencySlope + law.frequencySlopePerKj * kilojoules) * rotation);
    }
};

/// Fails unless the direction has rocking walls alone.
[[nodiscard]] Result<Oscillator> oscillatorOf(const Project& project, Direction direction);

/// The rotation at which a tendon `arm` from the pivot has gained `strain` (Eq. 34).
[[nodiscard]] double limitRotation(double arm, double height, double strain);

struct Swing {
    std::vector<double> rotation; ///< at each sample of the ground motion
    double peak = 0;
    double energy = 0;    ///< dissipated, with what it started from
    bool bounded = false; ///< the frequency or the damping was held at a bound
};

/// From rest, with `energy` already dissipated. Runge and Kutta's method, at 40 or more steps a period.
[[nodiscard]] Swing swing(const Oscillator& oscillator, std::span<const double> groundG, double timeStep,
                          double scale = 1, double energy = 0);

[[nodiscard]] std::vector<Problem> oscillatorWarnings(const Oscillator& oscillator, const Swing& response);
[[nodiscard]] Problem boundedWarning();
[[nodiscard]] TextTable oscillatorTable(const Oscillator& oscillator);

} // namespace rockwood
