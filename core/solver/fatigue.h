#pragma once

#include "core/project/types/wall_type.h"

#include <vector>

namespace rockwood {

/// Rainflow counting as a history unfolds, with Miner's sum on Coffin and Manson's curve.
class FatigueCount {
public:
    void add(const Fatigue& curve, double value);
    /// 1 at failure. Ranges that have not closed count as half cycles.
    [[nodiscard]] double damage() const { return damage_; }

private:
    struct Turn {
        double value = 0;
        double openDamage = 0; ///< of the half cycles up to here
    };
    std::vector<Turn> turns_{{}}; ///< the last one is the present value
    double closedDamage_ = 0;
    double damage_ = 0;
};

} // namespace rockwood
