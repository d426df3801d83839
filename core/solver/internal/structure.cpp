#include "core/solver/internal/structure.h"

namespace rockwood::detail {
namespace {

template <class Drift>
double worstCorner(const Structure& structure, Drift drift) {
    if (!structure.spatial()) {
        return std::abs(drift(0));
    }
    const double twist = drift(2);
    double worst = 0;
    for (Index axis = 0; axis < 2; ++axis) {
        for (const double edge : structure.edges.at(axis)) {
            worst = std::max(worst, std::abs(drift(axis) + edge * twist));
        }
    }
    return worst;
}

} // namespace

Sparse Structure::stiffness() const {
    std::vector<Eigen::Triplet<double>> entries;
    for (int i = 0; i < floors; ++i) {
        entries.emplace_back(i, i, -softening(i));
        if (i % storeys > 0) {
            entries.emplace_back(i - 1, i - 1, -softening(i));
            entries.emplace_back(i - 1, i, softening(i));
            entries.emplace_back(i, i - 1, softening(i));
        }
    }
    Sparse leaning(panels.rows(), panels.cols());
    leaning.setFromTriplets(entries.begin(), entries.end());
    return panels + leaning;
}

void Structure::addLeaning(const double* y, double factor, double* sum) const {
    for (Index first = 0; first < floors; first += storeys) {
        sum[first] -= factor * softening(first) * y[first];
        for (Index i = first + 1; i < first + storeys; ++i) {
            const double force = factor * softening(i) * (y[i] - y[i - 1]);
            sum[i] -= force;
            sum[i - 1] += force;
        }
    }
}

double Structure::cornerRoofDrift(const VectorXd& y) const {
    return worstCorner(*this, [&](Index axis) { return roofDrift(y, axis); });
}

double Structure::cornerDrift(const VectorXd& y, Index storey) const {
    return worstCorner(*this, [&](Index axis) { return storeyDrift(y, storey, axis); });
}

} // namespace rockwood::detail
