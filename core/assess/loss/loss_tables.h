#pragma once

#include "core/assess/loss/assessment.h"
#include "core/project/text_table.h"

namespace rockwood {

/// To three figures, with its thousands grouped.
[[nodiscard]] Text money(double amount);

[[nodiscard]] Text lossVerdict(const LossAssessment& result);
[[nodiscard]] TextTable intensitiesTable(const LossAssessment& result);
/// Mean costs at one intensity, and annual ones.
[[nodiscard]] TextTable componentsTable(const LossAssessment& result, std::size_t intensity);
[[nodiscard]] TextTable storeyLossTable(const LossAssessment& result, std::size_t intensity);
[[nodiscard]] TextTable inventoryTable(const Project& project, const std::vector<InventoryItem>& items);
/// Of the components that the assessment used.
[[nodiscard]] TextTable damageStatesTable(const LossAssessment& result);
/// Each has its own period, so the intensities are set side by side in their order.
[[nodiscard]] TextTable comparisonTable(const LossAssessment& result, const LossAssessment& other);

/// The one nearest to the design spectrum.
[[nodiscard]] std::size_t designIntensity(const Project& project, const LossAssessment& result);

} // namespace rockwood
