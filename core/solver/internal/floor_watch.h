#pragma once

#include "core/solver/internal/newmark.h"

namespace rockwood::detail {

/// Writes what the floors and storeys do into a history.
class FloorWatch {
public:
    FloorWatch(const Structure& structure, History& history);

    /// Updates the peaks, and with `keep` the series. Returns the base shear.
    double observe(const Newmark& newmark, bool keep);
    /// The nearer of the roof and the storeys to its collapse drift, which is 1.
    [[nodiscard]] double collapseShare(const VectorXd& y) const;
    void setResiduals(const VectorXd& rest);

private:
    const Structure& structure_;
    History& history_;
};

} // namespace rockwood::detail
