#pragma once

#include "core/assess/loss/assessment.h"
#include <QJsonObject>

namespace rockwood {

/// Under the keys of docs/command-line.md.
[[nodiscard]] QJsonObject lossJson(const LossAssessment& result);

/// All that the Monte Carlo was given, for checking it with another program.
[[nodiscard]] QJsonObject lossInputsJson(const LossAssessment& result, const LossDemands& demands);

} // namespace rockwood
