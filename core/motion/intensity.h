#pragma once

#include "core/project/project.h"
#include "core/project/text.h"

namespace rockwood {

/// Of the record as it stands: it is integrated from rest, with no filter or baseline correction.
struct Intensity {
    double pgaG = 0;
    double pgv = 0;           ///< m/s
    double arias = 0;         ///< m/s
    double duration5to75 = 0; ///< between those percentages of the Arias intensity
    double duration5to95 = 0;
    double finalVelocity = 0; ///< far from zero in a record whose baseline drifts
    [[nodiscard]] bool drifts() const { return finalVelocity > 0.5 * pgv || -finalVelocity > 0.5 * pgv; }
};

[[nodiscard]] Intensity measureIntensity(const Record& record);
/// What to say of a record that drifts.
[[nodiscard]] Text driftWarning();

/// The record's 5%-damped spectrum, in g. For a pair, the geometric mean of the two.
[[nodiscard]] std::vector<double> recordSpectrum(const Record& record, const std::vector<double>& periods);

} // namespace rockwood
