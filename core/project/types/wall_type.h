#pragma once

#include "core/project/types/basics.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace rockwood {

enum class WallSystem : std::uint8_t { PtRocking };
enum class BaseModel : std::uint8_t { FibreHinge, Winkler };

/// Effective values on the gross section.
struct Timber {
    double modulus = 7.9e9;      // E
    double shearModulus = 520e6; // G
    double compressiveStrength = 13e6;
    double density = 515;
    double bendingStrength = 19e6;
    double shearStrength = 1.5e6;
    std::string grade; ///< catalogue entries that the values were derived from, if any
    std::string layup;
    UnknownFields unknown;
    bool operator==(const Timber&) const = default;
};

struct RockingBase {
    int springs = 40;
    std::optional<double> gaugeLength; ///< twice the thickness where absent
    double crushingStrain = 0.05;
    double splittingStrain = 0.02;
    BaseModel model = BaseModel::FibreHinge;
    UnknownFields unknown;
    bool operator==(const RockingBase&) const = default;
};

struct Steel {
    double modulus = 200e9;
    double yieldStress = 300e6;
    double hardening = 0.02;
    double ruptureStrain = 0.02; ///< not used for UFPs
    UnknownFields unknown;
    bool operator==(const Steel&) const = default;
};

struct Tendon {
    double x = 0;
    double area = 0;
    double force = 0; ///< after the panel has shortened
    UnknownFields unknown;
    bool operator==(const Tendon&) const = default;
};

struct UfpGroup {
    double z = 0;
    int count = 1;
    UnknownFields unknown;
    bool operator==(const UfpGroup&) const = default;
};

struct Ufps {
    double thickness = 0.013;
    double width = 0.18;
    double diameter = 0.11;
    Steel steel;
    std::vector<UfpGroup> groups;
    UnknownFields unknown;
    bool operator==(const Ufps&) const = default;
};

struct FuseBar {
    double x = 0;
    double area = 0;
    UnknownFields unknown;
    bool operator==(const FuseBar&) const = default;
};

struct Fuses {
    double length = 0.8;
    Steel steel{.hardening = 0.01, .ruptureStrain = 0.06};
    std::vector<FuseBar> bars;
    UnknownFields unknown;
    bool operator==(const Fuses&) const = default;
};

struct WallType {
    WallSystem system = WallSystem::PtRocking;
    int panels = 1;
    double panelLength = 3;
    double thickness = 0.245;
    double gap = 0;
    Timber timber;
    RockingBase base;
    Steel tendonSteel{.yieldStress = 900e6};
    std::vector<Tendon> tendons;
    std::optional<Ufps> ufps;
    std::optional<Fuses> fuses;
    UnknownFields unknown;
    bool operator==(const WallType&) const = default;
};

} // namespace rockwood
