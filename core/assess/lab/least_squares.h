#pragma once

#include <functional>
#include <vector>

namespace rockwood {

struct LeastSquares {
    std::vector<double> parameters;
    double squares = 0;
};

/// Levenberg and Marquardt's method from each start, and the best of them. `residuals` must give as many finite values
/// each time, and no fewer than there are parameters, which should be of order 1.
[[nodiscard]] LeastSquares
leastSquares(const std::vector<std::vector<double>>& starts,
             const std::function<std::vector<double>(const std::vector<double>&)>& residuals);

} // namespace rockwood
