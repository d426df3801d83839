#include "core/design/internal/sizing/sweep.h"

#include <algorithm>
#include <cmath>

namespace rockwood::detail {

std::vector<Candidate> everyCheaperThan(double cost, const Candidate& like, const DesignSpace& space, Trials& trials) {
    std::vector<Candidate> all{like};
    for (std::size_t a = 0; a < like.size() && space.axes()[a].type; ++a) {
        const std::size_t settings = space.axes()[a].coordinates.size();
        std::vector<Candidate> more;
        for (Candidate& candidate : all) {
            for (std::size_t setting = 0; setting < settings; ++setting) {
                candidate[a] = setting;
                more.push_back(candidate);
            }
        }
        all = std::move(more);
    }
    std::erase_if(all, [&](const Candidate& one) { return !trials.at(one).fits || trials.at(one).cost >= cost; });
    std::ranges::stable_sort(all, std::greater(), [&](const Candidate& one) { return trials.at(one).cost; });
    return all;
}

Candidate atItsBestDrift(Candidate candidate, const DesignSpace& space, Trials& trials) {
    constexpr double hopeless = 1.5;
    const auto excessAt = [&](const Candidate& one) {
        trials.run(0, {one});
        return trials.excessBefore(trials.at(one), 1);
    };
    const DesignSpace::Axis& drifts = space.axes().back();
    if (drifts.type || excessAt(candidate) > std::log(hopeless)) {
        return candidate;
    }
    for (std::size_t stride = 4; stride > 0 && excessAt(candidate) > 0;) {
        Candidate lower = candidate;
        Candidate higher = candidate;
        lower.back() -= std::min(stride, candidate.back());
        higher.back() = std::min(candidate.back() + stride, drifts.coordinates.size() - 1);
        if (excessAt(lower) < excessAt(candidate)) {
            candidate = lower;
        } else if (excessAt(higher) < excessAt(candidate)) {
            candidate = higher;
        } else {
            stride /= 2;
        }
    }
    return candidate;
}

} // namespace rockwood::detail
