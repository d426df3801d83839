#pragma once

#include "core/project/project.h"
#include "core/project/result.h"
#include <map>

namespace rockwood {

/// The damage states of each component, in the order of their limits.
using ComponentLibrary = std::map<std::string, std::vector<DamageState>>;

/// Those of You et al. 2023, with FEMA P-58's figures, and assumed ones for the parts of rocking walls.
[[nodiscard]] const std::vector<DamageState>& builtInDamageStates();

/// The project's own damage states over its imported library, and that over the built-in ones.
[[nodiscard]] ComponentLibrary componentLibrary(const LossSettings& settings);

/// FEMA P-58's B2022.001 as B.20.22.001. Any other name stays as it is.
[[nodiscard]] std::string componentId(const std::string& name);
/// What it is, for a built-in component, and else its name.
[[nodiscard]] Text componentLabel(const std::string& id);
[[nodiscard]] Text componentSource(const LossSettings& settings, const std::string& id);

/// Why the component cannot be assessed, if its data fall short.
[[nodiscard]] std::optional<Text> gapIn(const std::vector<DamageState>& states);

/// How many of the component's units, such as "100 LF", the item holds. Empty if the two measure different things.
[[nodiscard]] std::optional<double> unitsIn(const InventoryItem& item, const std::string& unit);

/// The damage states in the two tables of an imported library. What cannot be read is left empty, as a gap.
[[nodiscard]] ComponentLibrary readLibrary(const std::string& fragilities, const std::string& repairs);

} // namespace rockwood
