#pragma once

#include "core/assess/collapse.h"
#include "core/project/text_table.h"

namespace rockwood {

/// The record that many times, with still ground between.
[[nodiscard]] Record repeated(Record record, int times, double pause);

struct SequenceAssessment {
    double period = 0; ///< of the intensity measure
    double highestSaG = 0;
    bool synthetic = false;
    std::size_t notConverged = 0;
    /// The limit, reached by the end of the first earthquake, of the second, and so on.
    std::vector<LimitFragility> repetitions;
    /// The first record at the median intensity of the last repetition, or else at the highest.
    std::string sampleName;
    double sampleSaG = 0;
    std::vector<double> sampleTime;
    std::vector<double> sampleDrift;
    std::vector<Problem> warnings;
};

/// A truncated IDA of repeated earthquakes, as the project's `sequence` asks (Aloisio et al. 2023 §7).
[[nodiscard]] Result<SequenceAssessment> assessSequences(const Project& project, Direction direction,
                                                         const std::vector<SuiteMember>& members,
                                                         std::size_t threads = 0, const std::stop_token& stop = {});

[[nodiscard]] TextTable sequenceTable(const SequenceAssessment& result);

} // namespace rockwood
