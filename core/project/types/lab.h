#pragma once

#include "core/project/samples.h"
#include "core/project/types/basics.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace rockwood {

/// The rotation model of Aloisio et al. 2023, Eq. 13 to 16. Frequencies are in Hz and slopes are for each radian.
struct OneDegree {
    std::optional<double> frequency; ///< from the walls where absent
    double frequencySlope = 0;
    double damping = 0.05;
    double dampingSlope = 0;
    // The change in each of those four for each kJ dissipated.
    double frequencyPerKj = 0;
    double frequencySlopePerKj = 0;
    double dampingPerKj = 0;
    double dampingSlopePerKj = 0;
    double leastFrequencyShare = 0.25;
    double frameStiffness = 0; ///< of each storey of the gravity frame
    std::optional<double> panelHeight;
    std::optional<double> limitStrain;
    UnknownFields unknown;
    bool operator==(const OneDegree&) const = default;
};

enum class SequenceModel : std::uint8_t { Full, OneDegree };
enum class SequenceLimit : std::uint8_t { TendonYield, StoreyDrift, Collapse };

struct SequenceSettings {
    SequenceModel model = SequenceModel::Full;
    SequenceLimit limit = SequenceLimit::TendonYield;
    int repetitions = 3;
    double pause = 20;
    std::optional<double> highestSaG;
    UnknownFields unknown;
    bool operator==(const SequenceSettings&) const = default;
};

struct ShakeTest {
    std::string name;
    double timeStep = 0.01;
    Samples groundG;
    Samples rotation;
    UnknownFields unknown;
    bool operator==(const ShakeTest&) const = default;
};

enum class TestSubject : std::uint8_t { Building, Ufp, Fuse, LightFrame };

struct MeasuredLoop {
    std::string name;
    TestSubject subject = TestSubject::Building;
    int specimens = 1; ///< that shared the force
    Samples displacement;
    Samples force;
    std::string wallType; ///< whose device it was; where empty, the first that has one
    UnknownFields unknown;
    bool operator==(const MeasuredLoop&) const = default;
};

struct Lab {
    std::vector<MeasuredLoop> loops;
    std::vector<ShakeTest> shakeTests; ///< in the order in which they were run
    UnknownFields unknown;
    bool operator==(const Lab&) const = default;
};

} // namespace rockwood
