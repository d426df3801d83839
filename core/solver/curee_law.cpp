#include "core/solver/curee_law.h"

#include <algorithm>
#include <cmath>

namespace rockwood {

CureeLaw::CureeLaw(const Curee& parameters, double factor)
    : p_(parameters), factor_(factor), peakForce_(rising(parameters.peakDisplacement).force) {
    const double falling = p_.softening * p_.stiffness;
    const double atZero = peakForce_ - falling * p_.peakDisplacement;
    failure_ = std::min(-atZero / falling, (atZero + p_.pinchingForce) / (p_.pinching * p_.stiffness - falling));
    double high = p_.peakDisplacement;
    for (int i = 0; i < 60; ++i) {
        const double middle = (pinchEnd_ + high) / 2;
        (rising(middle).force < p_.pinchingForce + p_.pinching * p_.stiffness * middle ? pinchEnd_ : high) = middle;
    }
}

CureeLaw::Line CureeLaw::rising(double deformation) const {
    const double asymptote = p_.interceptForce + p_.hardening * p_.stiffness * deformation;
    const double share = -std::expm1(-p_.stiffness * deformation / p_.interceptForce);
    return {asymptote * share, p_.stiffness * (asymptote / p_.interceptForce * (1 - share) + p_.hardening * share),
            true};
}

CureeLaw::Line CureeLaw::envelope(double deformation) const {
    const double falling = p_.softening * p_.stiffness;
    return deformation <= p_.peakDisplacement
               ? rising(deformation)
               : Line{peakForce_ + falling * (deformation - p_.peakDisplacement), falling, true};
}

CureeLaw::Line CureeLaw::upperBound(double furthest, double deformation) const {
    const Line pinch{p_.pinchingForce + p_.pinching * p_.stiffness * deformation, p_.pinching * p_.stiffness};
    if (deformation <= pinchEnd_) {
        return pinch;
    }
    if (furthest == 0) {
        return envelope(deformation);
    }
    const double target = p_.beta * furthest;
    const double force =
        furthest <= p_.peakDisplacement ? std::min(rising(target).force, peakForce_) : envelope(target).force;
    const double slope = p_.stiffness * std::pow(p_.interceptForce / p_.stiffness / target, p_.alpha);
    const double reloadingStart = (p_.pinchingForce - force + slope * target) / (slope - pinch.tangent);
    if (deformation <= reloadingStart) {
        return pinch;
    }
    const Line reloading =
        deformation <= target ? Line{force + slope * (deformation - target), slope} : envelope(deformation);
    // After small cycles SAWS jumps up at the end of the pinching line. No equilibrium lies in a jump, so it is a ramp.
    const double steep = 100 * p_.stiffness;
    const Line ramp{pinch.force + steep * (deformation - pinchEnd_), steep + pinch.tangent};
    return ramp.force < reloading.force ? ramp : reloading;
}

Response<double, CureeLaw::State> CureeLaw::respondIntact(const State& committed, double deformation) const {
    constexpr double elasticReach = 1.05; // times the end of the pinching line, as in SAWS
    State next = committed;
    next.deformation = deformation;
    const bool virgin = committed.boundSense == 0;
    const double sense = (virgin ? deformation >= 0 : deformation >= committed.deformation) ? 1 : -1;
    const double along = sense * deformation;
    double& furthest = next.furthest.at(sense > 0 ? 0 : 1);

    const double unloading = p_.unloading * p_.stiffness;
    Line line{sense * committed.force + unloading * (along - sense * committed.deformation), unloading};
    const bool returning = committed.boundSense == sense;
    bool bounded = virgin;
    if (virgin) {
        line = envelope(along);
    } else if (!returning || along >= sense * committed.lastBound) {
        const Line bound = returning && committed.onEnvelope ? envelope(along) : upperBound(furthest, along);
        bounded = returning || bound.force <= line.force;
        line = bounded ? bound : line;
    }
    if (bounded && (!virgin || along > elasticReach * pinchEnd_)) {
        next.lastBound = deformation;
        next.boundSense = sense > 0 ? 1 : -1;
        next.onEnvelope = line.envelope;
        furthest = line.envelope ? along : furthest;
    }
    next.force = sense * line.force;
    return {factor_ * next.force, factor_ * line.tangent, next};
}

Response<double, CureeLaw::State> CureeLaw::respond(const State& committed, double deformation) const {
    if (committed.failed || std::abs(deformation) >= failure_) {
        return {0, 0, {.deformation = deformation, .failed = true}};
    }
    return respondIntact(committed, deformation);
}

} // namespace rockwood
