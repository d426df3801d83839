#pragma once

#include "core/project/project.h"

#include <cstdint>

namespace rockwood {

/// An artificial motion whose 5% spectrum follows `target` from 0.05 to 6 s, and which ends at rest where it began.
/// It is random-phase noise under an envelope, not a model of any earthquake.
[[nodiscard]] Record syntheticMotion(const Spectrum& target, std::uint64_t seed, double duration = 30);

/// An independent one, to act at right angles to that of the same seed.
[[nodiscard]] Record syntheticMate(const Spectrum& target, std::uint64_t seed, double duration = 30);

/// The record that the project's `shaking` names, or else its synthetic motion. Unscaled, and in 3D with its mate.
[[nodiscard]] Record chosenMotion(const Project& project);

} // namespace rockwood
