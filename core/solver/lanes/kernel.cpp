// The iteration of Equilibrium, for a pack of runs. Lanes do not keep in step: every pass evaluates the springs once in
// each lane, and the lane then searches its line, takes another Newton step, or is ready for its next time step.
#include "core/solver/internal/newton.h"
#include "core/solver/lanes/lane_dashpots.h"
#include "core/solver/lanes/lane_floors.h"
#include "core/solver/lanes/lane_newmark.h"
#include "core/solver/lanes/lane_panels.h"
#include "core/solver/lanes/lane_springs.h"
#include "core/solver/lanes/lane_systems.h"

namespace rockwood::detail {
namespace HWY_NAMESPACE {

inline std::unique_ptr<LaneSystem> systemFor(const LanePlan& plan) {
    if (plan.condensed) {
        return std::make_unique<CondensedLanes>(*plan.condensed, plan.floors);
    }
    return std::make_unique<WallLanes>(plan);
}

class Kernel final : public Lanes {
public:
    explicit Kernel(const LanePlan& plan)
        : plan_(plan), system_(systemFor(plan)), first_(system_->firstUnknown()), size_(plan.load.size()),
          scalars_(plan, packWidth), springs_(plan, scalars_), dashpots_(plan, scalars_), newmark_(plan), floors_(plan),
          panels_(plan, scalars_), q_(plan.springs.coordinates), increment_(size_), direction_(size_), resisted_(size_),
          unbalanced_(size_), residual_(size_), work_(size_), scratch_(size_) {}

    [[nodiscard]] std::size_t width() const override { return packWidth; }

    void start(std::size_t lane, const LaneGround& ground) override {
        const Mask only = onlyLane(lane);
        system_->forget(only);
        springs_.reset(lane);
        dashpots_.reset(only);
        newmark_.reset(only, ground);
        floors_.clear(only, newmark_.position());
        panels_.reset(only);
        for (std::size_t i = first_; i < size_; ++i) {
            assign(only, increment_[i], 0);
            assign(only, unbalanced_[i], newmark_.load()[i]);
            assign(only, direction_[i], 0);
            assign(only, resisted_[i], 0);
        }
        assign(only, passes_, 0);
        assign(only, goal_, plan_.tolerance);
        assign(only, move_, 0);
        assign(only, slope_, 0);
        assign(only, searchPoints_, 0);
        active_ = active_ || only;
        holding_ = holding_ || only;
        stepping_ = stepping_ && !only;
        collapsed_ = collapsed_ && !only;
        failed_ = failed_ && !only;
    }

    void feed(std::size_t lane, std::span<const LaneGround> ground) override {
        const Mask only = onlyLane(lane);
        next_[lane] = ground.data();
        assign(only, stepsLeft_, static_cast<double>(ground.size()));
        stepping_ = stepping_ || (only && !active_);
        active_ = active_ || only;
    }

    HWY_FLATTEN unsigned advance() override {
        while (true) {
            beginSteps();
            aim();
            const Mask stopped = tryPoint();
            if (anyOf(stopped)) {
                active_ = active_ && !stopped;
                stepping_ = stepping_ && active_;
                return laneBits(stopped);
            }
        }
    }

    void report(std::size_t lane, LaneReport& report) override {
        const Mask only = onlyLane(lane);
        if (anyOf(failed_ && only)) {
            report.status = Status::NotConverged;
        } else if (anyOf(collapsed_ && only)) {
            report.status = Status::Collapsed;
        } else {
            report.status = Status::Completed;
        }
        report.stepsUnused = static_cast<std::size_t>(stepsLeft_[lane]);
        springs_.report(lane, report);
        floors_.report(lane, report);
        floors_.clear(only, newmark_.position());
        panels_.report(lane, report);
    }

private:
    [[nodiscard]] const LaneTrial& resistance() { return dashpots_.with(springs_.trial(), &increment_[plan_.floors]); }

    /// Leaves the residual in `residual_` and its forward solution in `work_`, and returns the error.
    Pack measure(const LaneTrial& springs) {
        for (std::size_t i = first_; i < plan_.floors; ++i) {
            residual_[i] = unbalanced_[i];
        }
        for (std::size_t i = plan_.floors; i < size_; ++i) {
            residual_[i] = unbalanced_[i] - springs.force[i - plan_.floors];
        }
        return system_->forward(residual_.data(), work_.data());
    }

    void beginSteps() {
        const unsigned lanes = laneBits(stepping_);
        if (lanes == 0) {
            return;
        }
        static constexpr LaneGround still{}; // what the other lanes read, since a branch here is often mispredicted
        std::array<Pack, 2> ground;
        for (std::size_t lane = 0; lane < packWidth; ++lane) {
            const unsigned steps = (lanes >> lane) & 1U;
            const LaneGround* const sample = steps != 0 ? next_[lane] : &still;
            assign(onlyLane(lane), ground[0], (*sample)[0]);
            assign(onlyLane(lane), ground[1], (*sample)[1]);
            next_[lane] += steps;
        }
        stepsLeft_ -= choose(stepping_, 1, 0);
        newmark_.begin(stepping_, ground);
        system_->reduce(newmark_.load(), newmark_.guess(), scratch_.data());
        for (std::size_t i = first_; i < size_; ++i) {
            assign(stepping_, unbalanced_[i], scratch_[i]);
            assign(stepping_, increment_[i], i < plan_.floors ? newmark_.guess()[i] : 0);
        }
        error_ = measure(resistance());
        assign(stepping_, goal_, plan_.tolerance + newton::rounding * error_);
        assign(stepping_, passes_, 0);
    }

    /// A whole Newton step, for every lane that has no other move in hand.
    void aim() {
        const Mask aiming = active_ && !holding_;
        system_->backward(residual_.data(), work_.data(), scratch_.data());
        for (std::size_t i = first_; i < size_; ++i) {
            assign(aiming, direction_[i], work_[i]);
            assign(aiming, resisted_[i], scratch_[i]);
        }
        assign(aiming, slope_, error_);
        assign(aiming, length_, 1);
        assign(aiming, move_, 1);
        assign(aiming, searchPoints_, 0);
    }

    /// Returns the lanes that must go on searching their line, with their next move set.
    Mask search(Pack reached) {
        const Mask begins = searchPoints_ == 0 && slope_ > 0 && reached < -newton::overshoot * slope_;
        const Mask goesOn = searchPoints_ > 0 && searchPoints_ < newton::mostSearchPoints &&
                            magnitude(reached) > newton::closeEnough * slope_;
        const Mask searching = active_ && (begins || goesOn);
        move_ = 0;
        if (anyOf(searching)) {
            assign(begins, low_, 0);
            assign(begins, lowSlope_, slope_);
            const Mask falling = reached > 0;
            assign(falling, low_, length_);
            assign(falling, lowSlope_, reached);
            assign(!falling, high_, length_);
            assign(!falling, highSlope_, reached);
            const Pack share = lowSlope_ / (lowSlope_ - highSlope_);
            const Pack length = low_ + (high_ - low_) * smaller(larger(share, newton::leastShare), newton::mostShare);
            move_ = choose(searching, length - length_, 0);
            assign(searching, length_, length);
            searchPoints_ += choose(searching, 1, 0);
        }
        return searching;
    }

    /// Returns where a drift counts as collapse.
    Mask commitSteps() {
        if (!anyOf(stepping_)) {
            return {};
        }
        springs_.commit(stepping_, q_.data());
        dashpots_.commit(stepping_, springs_.trial(), &increment_[plan_.floors]);
        system_->expand(newmark_.load(), increment_.data());
        newmark_.commit(stepping_, increment_.data(), unbalanced_.data());
        panels_.observe(stepping_, newmark_.position(), newmark_.elasticForces());
        return floors_.observe(stepping_, newmark_);
    }

    /// Ending a step and beginning the next costs about as much as a pass, however few lanes do it. So they wait until
    /// three quarters are ready.
    [[nodiscard]] bool isWorthAStep(Mask ready) const {
        return 4 * std::popcount(laneBits(ready)) >= 3 * std::popcount(laneBits(active_));
    }

    /// Returns the lanes that have something to report.
    Mask tryPoint() {
        for (std::size_t i = first_; i < size_; ++i) {
            assign(active_, increment_[i], addProduct(increment_[i], move_, direction_[i]));
            assign(active_, unbalanced_[i], lessProduct(unbalanced_[i], move_, resisted_[i]));
        }
        for (std::size_t i = plan_.floors; i < size_; ++i) {
            q_[i - plan_.floors] = newmark_.position()[i] + increment_[i];
        }
        springs_.evaluate(active_, q_.data());
        const LaneTrial& trial = resistance();
        system_->update(active_, trial.diagonal.data(), trial.coupling.data());
        error_ = measure(trial);

        const Mask searching = search(dotProduct(&residual_[first_], &direction_[first_], size_ - first_));
        const Mask solved = active_ && !searching && error_ <= goal_;
        passes_ += choose(searching, 0, 1);
        const Mask failed = active_ && !solved && !(passes_ < newton::mostIterations && error_ < 1e300);

        // A lane that waits, or in which something breaks, is evaluated again where it stands.
        const auto [broke, baseLost] = springs_.strain(solved, q_.data());
        const Mask ready = solved && !broke;
        stepping_ = isWorthAStep(ready) ? ready : Mask();
        const Mask stays = solved && !stepping_;
        assign(stays, slope_, 0);
        assign(stays, searchPoints_, 0);
        assign(stays, passes_, 0);
        holding_ = searching || stays;
        const Mask collapsed = commitSteps() || baseLost;
        collapsed_ = collapsed_ || collapsed;
        failed_ = failed_ || failed;
        return collapsed || failed || (stepping_ && stepsLeft_ == 0);
    }

    const LanePlan& plan_;
    std::unique_ptr<LaneSystem> system_;
    std::size_t first_; ///< of the unknowns in y
    std::size_t size_;
    ScalarLanes scalars_;
    LaneSprings springs_;
    LaneDashpots dashpots_;
    LaneNewmark newmark_;
    LaneFloors floors_;
    LanePanels panels_;
    std::array<const LaneGround*, packWidth> next_{};

    Packs q_;
    Packs increment_; ///< Δy
    Packs direction_;
    Packs resisted_;   ///< A times the direction
    Packs unbalanced_; ///< b − A·Δy
    Packs residual_;
    Packs work_;
    Packs scratch_;
    Pack stepsLeft_;
    Pack passes_;
    Pack error_;
    Pack goal_;
    Pack move_; ///< along the direction, to the next point
    Pack length_;
    Pack slope_;
    Pack searchPoints_;
    Pack low_;
    Pack lowSlope_;
    Pack high_;
    Pack highSlope_;
    Mask active_;
    Mask stepping_; ///< about to begin a time step
    Mask holding_;  ///< with a move already chosen
    Mask collapsed_;
    Mask failed_;
};

} // namespace HWY_NAMESPACE

// The baseline is known by 0, whatever Highway makes of the compiler's default.
#ifdef ROCKWOOD_LANE_TARGET
static_assert(HWY_TARGET == ROCKWOOD_LANE_TARGET);
#else
#define ROCKWOOD_LANE_TARGET 0
#endif

template <>
Lanes* makeLanes<ROCKWOOD_LANE_TARGET>(const LanePlan& plan) {
    return new HWY_NAMESPACE::Kernel(plan);
}

} // namespace rockwood::detail
