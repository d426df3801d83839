#pragma once

#include "core/project/project.h"
#include "core/solver/laws.h"

#include <array>
#include <cstdint>

namespace rockwood {

/// Nailed timber by the CUREE law (Ho et al. 2016 Eq. 13 and 14), which OpenSees calls SAWS.
///
/// The force follows the unloading stiffness between two bounds. Each bound is a pinching line, then a reloading line
/// to the envelope at β times the furthest that way, then the envelope. So a step of any size ends at once.
class CureeLaw {
public:
    /// `factor` multiplies every force. The parameters must pass validation.
    explicit CureeLaw(const Curee& parameters, double factor = 1);

    struct State {
        double deformation = 0;
        double force = 0;
        std::array<double, 2> furthest{}; ///< on the envelope, the positive way and the negative; 0 until it is left
        double lastBound = 0;             ///< the deformation at which a bound was last followed
        std::int8_t boundSense = 0;       ///< +1 for the upper one; 0 while the first, elastic range lasts
        bool onEnvelope = false;          ///< there
        bool failed = false;
    };

    [[nodiscard]] Response<double, State> respond(const State& committed, double deformation) const;

    [[nodiscard]] double stiffness() const { return factor_ * p_.stiffness; }
    [[nodiscard]] double peakDisplacement() const { return p_.peakDisplacement; }
    /// Beyond it, either way, nothing is carried ever again.
    [[nodiscard]] double failureDisplacement() const { return failure_; }

    /// The same, for a solver that breaks the spring itself once a step has converged.
    [[nodiscard]] Response<double, State> respondIntact(const State& committed, double deformation) const;

private:
    struct Line {
        double force;
        double tangent;
        bool envelope = false;
    };
    [[nodiscard]] Line rising(double deformation) const;
    [[nodiscard]] Line envelope(double deformation) const;
    [[nodiscard]] Line upperBound(double furthest, double deformation) const;

    Curee p_;
    double factor_;
    double peakForce_;
    double failure_;
    double pinchEnd_ = 0; ///< where the pinching line meets the rising envelope
};

} // namespace rockwood
