#pragma once

#include "core/project/units.h"

/// The US customary units, by their definitions in m, kg, N and Pa.
namespace rockwood::us {

inline constexpr double inch = 0.0254;
inline constexpr double foot = 0.3048;
inline constexpr double squareFoot = foot * foot;
inline constexpr double pound = 0.45359237;
inline constexpr double poundForce = pound * gravity;
inline constexpr double kip = 1000 * poundForce;
inline constexpr double psi = poundForce / (inch * inch);
inline constexpr double psf = poundForce / squareFoot;

} // namespace rockwood::us
