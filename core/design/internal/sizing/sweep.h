#pragma once

#include "core/design/internal/sizing/trials.h"

namespace rockwood::detail {

/// Every choice of walls that fits and costs less than `cost`, from the dearest, at the design drift of `like`. For
/// a small space.
[[nodiscard]] std::vector<Candidate> everyCheaperThan(double cost, const Candidate& like, const DesignSpace& space,
                                                      Trials& trials);

/// The same walls, at a design drift that passes the first screen or else fails it by least.
[[nodiscard]] Candidate atItsBestDrift(Candidate candidate, const DesignSpace& space, Trials& trials);

} // namespace rockwood::detail
