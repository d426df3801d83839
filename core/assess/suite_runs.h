#pragma once

#include "core/design/design.h"
#include "core/motion/suite.h"
#include "core/solver/batch.h"

namespace rockwood {

[[nodiscard]] BuildingPeriods periodsOf(const Model& model);

/// The project's suite, for the building's periods in that direction.
[[nodiscard]] Result<Suite> suiteFor(const Project& project, Direction direction, std::size_t threads = 0,
                                     const std::stop_token& stop = {});

/// One record at one factor.
struct SuiteRun {
    std::size_t member = 0;
    double scale = 1;
    RunSummary summary;
};

/// Called as each run ends, one call at a time, on any thread. Runs still to come have the status Cancelled.
using RunsObserver = std::function<void(const std::vector<SuiteRun>&, double shareDone)>;

/// Fills in the summaries. The order of the runs is kept.
[[nodiscard]] Result<std::vector<SuiteRun>> runAll(const Model& model, const std::vector<SuiteMember>& members,
                                                   std::vector<SuiteRun> runs, const BatchOptions& options,
                                                   const RunsObserver& observer = {}, const std::stop_token& stop = {});

/// Each member at each multiple of its own factor, a member at a time.
[[nodiscard]] std::vector<SuiteRun> runsAt(const std::vector<SuiteMember>& members,
                                           const std::vector<double>& multiples);

[[nodiscard]] std::size_t countOf(const std::vector<SuiteRun>& runs, Status status);

/// A percentile for each storey. A collapse counts as infinite; a run that did not converge or finish does not count.
[[nodiscard]] std::vector<double> percentileProfile(const std::vector<SuiteRun>& runs,
                                                    std::vector<double> Peaks::*profile, double share);

/// The drifts that the limits apply to: at the corners in 3D.
[[nodiscard]] std::vector<double> Peaks::*driftProfileOf(const std::vector<SuiteRun>& runs);

struct SuiteResponse {
    Suite suite;
    std::vector<SuiteMember> members;
    std::vector<SuiteRun> runs;
    std::vector<Problem> warnings; ///< the suite's, and then those of the runs

    /// That percentile of the peak drift, at the worst storey. Not a number if no run has ended.
    [[nodiscard]] double storeyDrift(double share) const;
    /// The median is, every run has converged, and at most a tenth have collapsed, as FEMA P695 asks at the MCE.
    [[nodiscard]] bool withinDrift(double limit) const;
};

/// Builds the project's suite and runs it. `observer` is called as a RunsObserver is.
[[nodiscard]] Result<SuiteResponse>
runSuite(const Project& project, Direction direction, std::size_t threads = 0,
         const std::function<void(const SuiteResponse&, const std::vector<SuiteRun>&, double)>& observer = {},
         const std::stop_token& stop = {});

/// Says so if the median base shear is above the design envelope.
[[nodiscard]] std::vector<Problem> envelopeWarnings(const SuiteResponse& response, const Design& design);
[[nodiscard]] Problem syntheticWarning();

/// A coarse time step, runs that did not converge, and synthetic motions.
[[nodiscard]] std::vector<Problem> runWarnings(const Model& model, const std::vector<SuiteMember>& members,
                                               double timeStep, std::size_t notConverged);

} // namespace rockwood
