#pragma once

#include "core/project/project.h"
#include "core/project/result.h"
#include <QByteArray>

namespace rockwood {

/// The size of a file's units, for one that does not name them in its headings.
struct LoopUnits {
    std::optional<double> displacement;
    std::optional<double> force;
};

/// From "mm,kN".
[[nodiscard]] Result<LoopUnits> loopUnits(const std::string& names);

/// Displacement and force: the columns whose headings say so, or else two, perhaps after one of time. It has no name.
[[nodiscard]] Result<MeasuredLoop> parseLoop(const QByteArray& bytes, const LoopUnits& given = {});
/// Whether that problem is only that the units are not known.
[[nodiscard]] bool lacksUnits(const Problem& problem);

/// Time in s, ground acceleration, and rotation. They are in g and radians unless the headings name other units.
[[nodiscard]] Result<ShakeTest> parseShakeTest(const QByteArray& bytes);

} // namespace rockwood
