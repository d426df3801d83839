#pragma once

#include "core/project/project.h"

namespace rockwood {

/// What the walls and the use give, as far as the project's `loss` asks for each.
[[nodiscard]] std::vector<InventoryItem> generatedInventory(const Project& project);

/// That, and the project's own items.
[[nodiscard]] std::vector<InventoryItem> wholeInventory(const Project& project);

[[nodiscard]] double replacementCost(const Project& project);

} // namespace rockwood
