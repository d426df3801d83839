#include "core/assess/lab/least_squares.h"

#include <Eigen/Dense>
#include <limits>
#include <unsupported/Eigen/NonLinearOptimization>

namespace rockwood {
namespace {

struct FitProblem {
    const std::function<std::vector<double>(const std::vector<double>&)>& residuals;
    Eigen::Index count;

    [[nodiscard]] Eigen::Index values() const { return count; }
    int operator()(const Eigen::VectorXd& x, Eigen::VectorXd& f) const {
        f = Eigen::Map<const Eigen::VectorXd>(residuals({x.begin(), x.end()}).data(), count);
        return 0;
    }
    int df(const Eigen::VectorXd& x, Eigen::MatrixXd& jacobian) const {
        constexpr double step = 1e-5;
        Eigen::VectorXd here;
        Eigen::VectorXd there;
        (*this)(x, here);
        for (Eigen::Index j = 0; j < x.size(); ++j) {
            (*this)(x + step * Eigen::VectorXd::Unit(x.size(), j), there);
            jacobian.col(j) = (there - here) / step;
        }
        return 0;
    }
};

} // namespace

LeastSquares leastSquares(const std::vector<std::vector<double>>& starts,
                          const std::function<std::vector<double>(const std::vector<double>&)>& residuals) {
    LeastSquares best{starts.front(), std::numeric_limits<double>::infinity()};
    FitProblem problem{residuals, std::ssize(residuals(starts.front()))};
    for (const std::vector<double>& start : starts) {
        Eigen::VectorXd x = Eigen::Map<const Eigen::VectorXd>(start.data(), std::ssize(start));
        Eigen::LevenbergMarquardt<FitProblem> solver(problem);
        solver.parameters.maxfev = 80;
        solver.parameters.factor = 1;
        solver.parameters.ftol = solver.parameters.xtol = 1e-7;
        solver.useExternalScaling = true;
        solver.diag = Eigen::VectorXd::Ones(x.size());
        solver.minimize(x);
        if (const double squares = solver.fvec.squaredNorm(); squares < best.squares) {
            best = {{x.begin(), x.end()}, squares};
        }
    }
    return best;
}

} // namespace rockwood
