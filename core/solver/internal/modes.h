#pragma once

#include "core/solver/internal/structure.h"

namespace rockwood::detail {

/// Those of the prestressed structure. Empty if it is unstable.
[[nodiscard]] std::vector<Mode> findModes(const Structure& structure);

/// Fitted at the project's two modes of a planar structure.
[[nodiscard]] Rayleigh rayleighDamping(const Structure& planar);

} // namespace rockwood::detail
