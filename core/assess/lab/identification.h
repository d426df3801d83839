#pragma once

#include "core/assess/lab/one_degree.h"
#include "core/assess/lab/signal.h"
#include <array>
#include <stop_token>

namespace rockwood {

struct TestFit {
    std::string name;
    FourierSpectrum fourier;
    Spectrogram spectrogram;
    std::array<double, 4> parameters{}; ///< f₀, k_f, ξ₀ and k_ξ
    std::array<double, 4> errors{};     ///< their standard errors, if the misfit were white noise
    Swing simulated;
    double misfit = 0; ///< the root mean square of the error, over that of the measurement
    double measuredPeak = 0;
    double energyBefore = 0;
    std::optional<double> predictedPeak; ///< by the regression on all other tests
};

struct Identification {
    std::vector<TestFit> tests;
    OneDegree law;                    ///< the project's, with the eight parameters of the regression
    std::optional<double> validation; ///< R² of the predicted peaks; it needs three tests
    std::vector<Problem> warnings;
};

/// The two steps of Aloisio et al. 2023 §5, on the project's shake-table tests.
[[nodiscard]] Result<Identification> identify(const Project& project, Direction direction, std::size_t threads = 0,
                                              const std::stop_token& stop = {});

/// `settings`, with the eight parameters of `fitted`.
[[nodiscard]] OneDegree withFit(const OneDegree& settings, OneDegree fitted);

/// The intercept and the slope, by ordinary least squares. The slope is 0 if x does not vary.
[[nodiscard]] std::pair<double, double> straightLine(std::span<const Point> points);

[[nodiscard]] TextTable testsTable(const Identification& result);
[[nodiscard]] TextTable regressionTable(const Identification& result);

} // namespace rockwood
