#include "core/design/internal/checks.h"

#include "core/design/internal/sources.h"
#include "core/project/building.h"
#include "core/project/fields.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rockwood::detail {
namespace {

using enum Quantity;

/// The worst of what the two ways of rocking do to the parts.
struct Extremes {
    double toeStrain = 0;
    double tendonStrain = 0;
    std::size_t tendon = 0;
    double fuseStrain = 0;
    double slip = 0;
    double recentringRatio = 1;
};

Extremes extremesOf(const WallTypeDesign& wall) {
    Extremes worst;
    for (const SectionState* state : {&wall.section, &wall.reversed}) {
        for (const PanelSection& panel : state->panels) {
            worst.toeStrain = std::max(worst.toeStrain, panel.toeStrain);
            for (std::size_t i = 0; i < panel.tendons.size(); ++i) {
                if (panel.tendons[i].strain > worst.tendonStrain) {
                    worst.tendonStrain = panel.tendons[i].strain;
                    worst.tendon = i;
                }
            }
            for (const BarState& fuse : panel.fuses) {
                worst.fuseStrain = std::max(worst.fuseStrain, std::abs(fuse.strain));
            }
        }
        worst.slip = std::max(worst.slip, largestSlip(*state));
        worst.recentringRatio =
            std::min(worst.recentringRatio, state->moment > 0 ? state->recentringMoment / state->moment : 0);
    }
    return worst;
}

void addDissipatorChecks(const WallType& type, const DesignLimits& limits, const WallTypeDesign& wall,
                         const Extremes& worst, std::vector<Check>& checks) {
    if (const Fuses* fuses = activeFuses(type)) {
        checks.push_back({"fuse_strain", Core::tr("Fuse strain"), worst.fuseStrain,
                          std::min(limits.fuseStrain, fuses->steel.ruptureStrain), Percent, zhuSection("3.4.2"),
                          Core::tr("Lengthen the fuses, or move them towards the panel's centre."), "/fuses/length"});
    }
    if (const Ufps* ufps = actingUfps(type)) {
        // Near the roof the panels' bending adds to the slip: a cantilever's end turns by up to 1.5 times its drift.
        const double slip = worst.slip + 1.5 * wall.bendingRotation * (type.panelLength + type.gap);
        checks.push_back({"ufp_strain", Core::tr("UFP strain"), ufps->thickness / ufps->diameter, limits.ufpStrain,
                          Percent, Core::tr("t / D, Zhu 2024 §4.4; the limit is an assumption"),
                          Core::tr("Use a thinner plate or a larger bend diameter."), "/ufps/thickness"});
        checks.push_back({"ufp_stroke", Core::tr("UFP stroke"), 2 * slip,
                          limits.ufpStroke.value_or(std::numbers::pi * ufps->diameter), Size,
                          Core::tr("Peak to peak, Zhu 2024 §4.4; the limit is an assumption"),
                          Core::tr("Use a larger bend diameter, shorter panels or a lower design drift."),
                          "/ufps/diameter"});
    }
}

} // namespace

ShearEnvelope shearEnvelope(const DesignSettings& settings, double baseShear, double firstPeriod) {
    ShearEnvelope envelope{.firstPeriod = firstPeriod,
                           .baseCoefficient = std::clamp(0.062 + 0.4 * (firstPeriod - 0.5), 0.0, 1.15),
                           .topCoefficient = std::max(0.9 - 0.3 * firstPeriod, 0.3)};
    envelope.amplification = 1 + settings.ductility / settings.overstrength * envelope.baseCoefficient;
    envelope.base = settings.overstrength * envelope.amplification * baseShear;
    envelope.top = envelope.topCoefficient * envelope.base;
    return envelope;
}

double totalResistance(const Design& design) {
    double sum = design.frameMoment;
    for (const WallTypeDesign& wall : design.wallTypes) {
        sum += wall.count * wall.section.moment;
    }
    return sum;
}

double achievedRecentring(const Design& design) {
    double sum = 0;
    for (const WallTypeDesign& wall : design.wallTypes) {
        sum += wall.count * wall.section.recentringMoment;
    }
    return sum / (totalResistance(design) - design.frameMoment);
}

double pDeltaMoment(const Design& design) {
    return gravity * design.substitute.mass * design.substitute.displacement;
}

// UFPs that sit low leave the panels above them to carry the overturning alone, so the base need not govern.
double largestPanelMoment(const Project& project, const Design& design, const WallTypeDesign& wall) {
    const WallType& type = project.wallTypes.at(wall.name);
    const Ufps* ufps = actingUfps(type);
    double largest = 0;
    for (const SectionState* state : {&wall.section, &wall.reversed}) {
        for (const PanelSection& panel : state->panels) {
            largest = std::max(largest, std::abs(panel.baseMoment));
        }
        if (ufps == nullptr) {
            continue;
        }
        double plates = 0;
        for (const UfpGroup& group : ufps->groups) {
            plates += group.count;
        }
        double couplingPerPlate = 0;
        for (const JointSection& joint : state->joints) {
            couplingPerPlate += joint.force * (type.panelLength + type.gap) / plates;
        }
        for (const JointSection& joint : state->columns) {
            couplingPerPlate += joint.force * columnArm(type) / plates;
        }
        for (const UfpGroup& group : ufps->groups) {
            double above = 0;
            for (std::size_t i = 0; i < design.substitute.levels.size(); ++i) {
                above += design.demand.floorForces[i] * std::max(design.substitute.levels[i] - group.z, 0.0) *
                         state->moment / design.demand.baseMoment;
            }
            for (const UfpGroup& other : ufps->groups) {
                above -= other.z > group.z ? other.count * couplingPerPlate : 0;
            }
            largest = std::max({largest, std::abs(above) / type.panels,
                                std::abs(above - group.count * couplingPerPlate) / type.panels});
        }
    }
    return largest;
}

std::vector<Check> partChecks(const Project& project, const WallTypeDesign& wall, StrainFormula formula) {
    const WallType& type = project.wallTypes.at(wall.name);
    const DesignLimits& limits = project.design.limits;
    const Extremes worst = extremesOf(wall);
    const auto [toeLimit, toeSource] =
        std::array{
            std::pair{type.base.crushingStrain, Core::tr("Zhu 2024 Eq. 4-21, against crushing")},
            std::pair{type.timber.compressiveStrength / type.timber.modulus,
                      Core::tr("Zhu 2024 Eq. 3-4, against yield")},
            std::pair{winklerStrainLimit(type), Core::tr("Kovacs and Wiebe 2019 §5.1, to twice the yield strain")}}
            .at(static_cast<std::size_t>(formula));
    std::vector<Check> checks{
        {"tendon_strain", Core::tr("Tendon strain"), worst.tendonStrain,
         limits.tendonStrain * type.tendonSteel.yieldStress / type.tendonSteel.modulus, Percent, zhuSection("3.4.2"),
         Core::tr("Lower the prestress, enlarge the tendon, or move it towards the panel's centre."),
         childPointer("/tendons", worst.tendon) + "/force"},
        {"toe_strain", Core::tr("Toe strain"), worst.toeStrain, toeLimit, Percent, toeSource,
         formula == StrainFormula::Winkler
             ? Core::tr("Lower the force reduction factor, or thicken the panel.")
             : Core::tr("Thicken the panel, use stronger timber, or lower the prestress."),
         "/thickness"}};
    addDissipatorChecks(type, limits, wall, worst, checks);
    checks.push_back({"recentring_ratio", Core::tr("Re-centring"), limits.recentringRatio, worst.recentringRatio,
                      Number, zhuSection("4.3"), Core::tr("Raise the prestress, or use fewer dissipators."),
                      "/tendons/0/force"});
    return checks;
}

std::vector<Check> placedAt(const std::string& wallType, std::vector<Check> checks) {
    const std::string pointer = wallTypePointer(wallType);
    for (Check& check : checks) {
        check.wallType = wallType;
        check.place = pointer + check.place;
    }
    return checks;
}

void checkEachWall(const Project& project, Direction direction, Design& design, WallChecker checker) {
    design.worstCheckOfWall.resize(project.walls.size());
    for (WallTypeDesign& type : design.wallTypes) {
        for (std::size_t i = 0; i < project.walls.size(); ++i) {
            if (project.walls[i].direction == direction && project.walls[i].type == type.name) {
                const double share = design.sharing.shares[i].total();
                type.governingShare = std::max(type.governingShare, share);
                design.worstCheckOfWall[i] = std::ranges::max(checker(project, design, type, share), {}, &Check::ratio);
            }
        }
        std::ranges::copy(checker(project, design, type, type.governingShare), std::back_inserter(design.checks));
    }
}

void keepWorse(std::vector<Check>& checks, const Check& other) {
    const auto same = std::ranges::find_if(
        checks, [&](const Check& check) { return check.name == other.name && check.wallType == other.wallType; });
    if (same == checks.end()) {
        checks.push_back(other);
    } else if (other.ratio() > same->ratio()) {
        *same = other;
    }
}

std::vector<Check> wallChecks(const Project& project, const Design& design, const WallTypeDesign& wall, double share) {
    const WallType& type = project.wallTypes.at(wall.name);
    const DesignSettings& settings = project.design;
    std::vector<Check> checks = partChecks(project, wall, settings.strainFormula);
    checks.insert(checks.begin(), {"moment", Core::tr("Moment"), share * design.demand.baseMoment, wall.section.moment,
                                   Moment, zhuSection("4.5"),
                                   Core::tr("Raise the prestress, add dissipators, lengthen the panels or add walls."),
                                   "/tendons/0/force"});
    checks.insert(
        checks.end(),
        {{"elastic_drift", Core::tr("Elastic drift"),
          (wall.bendingRotation + wall.shearRotation) * wall.directShare / wall.carriedShare, settings.roofDrift,
          Percent, zhuEquation("4-18"), Core::tr("The panels bend too much to rock. Lengthen them or add walls."),
          "/panel_length"},
         {"panel_bending", Core::tr("Panel bending"), settings.overstrength * largestPanelMoment(project, design, wall),
          bendingCapacity(type), Moment, Core::tr("At overstrength; capacity as in Kovacs and Wiebe 2019"),
          Core::tr("Thicken the panel, or lower the prestress."), "/thickness"},
         {"panel_shear", Core::tr("Panel shear"), share * design.envelope.base, shearCapacity(type), Force,
          Core::tr("Zhu 2024 Eq. 3-6; capacity as in Kovacs and Wiebe 2019"),
          Core::tr("Thicken or lengthen the panels, or add walls."), "/thickness"}});
    // Two checks for where the wall as drawn is not the wall that the demand assumed.
    const double strongest = std::max(wall.section.moment, wall.reversed.moment) / design.demand.baseMoment;
    if (strongest > share) {
        checks.push_back(
            {"panel_shear_at_strength", Core::tr("Shear at strength"), strongest * design.envelope.base,
             shearCapacity(type), Force, Core::tr("Zhu 2024 Eq. 3-6, scaled from the demand to the resistance"),
             Core::tr("The wall is stronger than it needs to be. Lower the prestress, or thicken the panels."),
             "/thickness"});
    }
    if (design.dampingPenalty > 1) {
        checks.push_back(
            {"moment_at_actual_damping", Core::tr("Moment, actual ξ"),
             design.dampingPenalty * share * design.demand.baseMoment, wall.section.moment, Moment,
             Core::tr("Steps 2 to 6 with the walls' own re-centring ratio"),
             Core::tr("The walls dissipate less than step 2 assumes. Add dissipators, or strengthen the walls."),
             "/tendons/0/force"});
    }
    return placedAt(wall.name, std::move(checks));
}

Check stabilityCheck(const Project& project, const Design& design) {
    return {"p_delta",
            Core::tr("P-Δ stability"),
            pDeltaMoment(design) / std::max(totalResistance(design), 1.0),
            project.design.limits.stabilityIndex,
            Number,
            Core::tr("P-Δ moment over resistance; the limit is an assumption"),
            Core::tr("Lower the design roof drift, or strengthen the walls."),
            "/design/roof_drift"};
}

std::vector<Check> buildingChecks(const Project& project, const Design& design) {
    const DesignLimits& limits = project.design.limits;
    std::vector<Check> checks{{"storey_drift", Core::tr("Storey drift"),
                               std::ranges::max(design.substitute.storeyDrifts), limits.storeyDrift, Percent,
                               Core::tr("NBCC 2020, as cited by Zhu 2024 §4.5"),
                               Core::tr("Lower the design roof drift."), "/design/roof_drift"},
                              stabilityCheck(project, design)};
    addTorsionCheck(design, checks);
    return checks;
}

void addTorsionCheck(const Design& design, std::vector<Check>& checks) {
    if (!design.sharing.resistsTorsion) {
        constexpr double negligible = 0.01; // m
        checks.push_back({"torsion", Core::tr("Eccentricity"), std::abs(design.sharing.eccentricity), negligible,
                          Length, Core::tr("Statics: these walls resist no torsion"),
                          Core::tr("Place walls on two separate lines."), "/walls"});
    }
}

std::vector<Problem> layoutWarnings(const Project& project, const Design& design) {
    std::vector<Problem> warnings;
    for (const WallTypeDesign& wall : design.wallTypes) {
        const double twisted =
            std::ranges::max(design.substitute.storeyDrifts) * wall.governingShare / wall.directShare;
        if (twisted > project.design.limits.storeyDrift && wall.governingShare > 1.1 * wall.directShare) {
            warnings.push_back(
                {"/walls",
                 Core::tr("Drifts and strains are checked without torsion, which would take the outermost %1 wall to a "
                          "storey drift of %2. Spread the walls out, or lower the design drift.")
                     .arg(wall.name)
                     .arg(twisted, Percent)});
        }
    }
    if (!design.sharing.resistsTorsion) {
        warnings.push_back({"/walls", Core::tr("The walls cannot resist torsion, so the design leaves it out. In a "
                                               "building, place walls on two separate lines.")});
    }
    return warnings;
}

std::vector<Problem> designWarnings(const Project& project, const Design& design) {
    std::vector<Problem> warnings = layoutWarnings(project, design);
    const double resistance = totalResistance(design);
    const double demand = design.demand.baseMoment;
    const double recentring = achievedRecentring(design);
    for (const WallTypeDesign& wall : design.wallTypes) {
        const WallType& type = project.wallTypes.at(wall.name);
        const double compression = std::ranges::max(wall.section.panels, {}, &PanelSection::compression).compression;
        const double bending =
            project.design.overstrength * largestPanelMoment(project, design, wall) / bendingCapacity(type);
        const double combined = bending + compression / (type.timber.compressiveStrength * panelArea(type));
        if (bending <= 1 && combined > 1) {
            warnings.push_back({wallTypePointer(wall.name) + "/thickness",
                                Core::tr("Panel bending leaves out axial force. With it, N/Nr + M/Mr is %1 in %2: "
                                         "check the combination by your timber code.")
                                    .arg(Text::figure(formatRatio(combined)))
                                    .arg(wall.name)});
        }
    }
    if (recentring > design.substitute.recentringRatio + 0.05) {
        warnings.push_back(
            {"/design/recentring_ratio", Core::tr("The walls' re-centring ratio is %1, but the damping assumes %2, so "
                                                  "it is overestimated. Assume %1, or add dissipators.")
                                             .arg(std::round(100 * recentring) / 100)
                                             .arg(design.substitute.recentringRatio)});
    }
    if (resistance >= demand && resistance < demand + pDeltaMoment(design)) {
        warnings.push_back(
            {"/design/roof_drift", Core::tr("The moment check leaves out P-Δ. With it the walls need %1 and give %2.")
                                       .arg(demand + pDeltaMoment(design), Moment)
                                       .arg(resistance, Moment)});
    }
    if (design.demand.period < design.envelope.firstPeriod) {
        warnings.push_back({"/design/roof_drift", Core::tr("The effective period, %1, is below the elastic period of "
                                                           "%2: these walls are too flexible for this drift.")
                                                      .arg(design.demand.period, Time)
                                                      .arg(design.envelope.firstPeriod, Time)});
    }
    return warnings;
}

} // namespace rockwood::detail
