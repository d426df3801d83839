#pragma once

#include "core/project/project.h"
#include "core/solver/bilinear_laws.h"
#include "core/solver/response.h"

namespace rockwood {

/// The rocking base of one wall as a flag-shaped spring, in the force at the roof and the sway that rocking gives
/// there.
struct LumpedBase {
    FlagLaw law;
    std::vector<std::pair<LimitState, double>> limits; ///< the sway at each that the section analysis reaches
};

/// The flag's upper line passes through the section's moments at the design drift and at a third of it. Its height is
/// twice the dissipators' moment. Empty if the section has no equilibrium there.
[[nodiscard]] std::optional<LumpedBase> lumpedBase(const Project& project, const WallType& type);

} // namespace rockwood
