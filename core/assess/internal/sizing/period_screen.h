#pragma once

#include "core/design/internal/sizing/trials.h"

namespace rockwood::detail {

/// Synthetic motions hold nothing at very long periods, so walls can be too soft for their suite to match its target.
/// This holds the end of the matching range against the longest period that they serve. Empty where the motions, or
/// that range, are not such that the walls could fail in this way.
[[nodiscard]] std::optional<Screen> periodScreen(Project project, std::size_t threads, const std::stop_token& stop);

} // namespace rockwood::detail
