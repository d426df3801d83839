#pragma once

#include <span>
#include <vector>

namespace rockwood {

struct FourierSpectrum {
    std::vector<double> frequencies;
    std::vector<double> amplitudes; ///< one-sided: a steady sine shows its own

    [[nodiscard]] double peakFrequency() const;
};

/// Without the mean, up to `highest` Hz. The signal is padded for finer lines.
[[nodiscard]] FourierSpectrum fourierSpectrum(std::span<const double> signal, double timeStep, double highest);

struct Spectrogram {
    std::vector<double> times; ///< of the windows' centres
    std::vector<FourierSpectrum> windows;
    /// The peak of each window that holds a twentieth or more of the largest.
    std::vector<double> ridgeTimes;
    std::vector<double> ridge;
};

/// In Hamming windows of `length` seconds, which overlap by three quarters. A long signal has at most 200.
[[nodiscard]] Spectrogram spectrogram(std::span<const double> signal, double timeStep, double length, double highest);

} // namespace rockwood
