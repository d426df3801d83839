#include "core/solver/lumped.h"

#include "core/project/building.h"
#include "core/solver/section.h"

namespace rockwood {
namespace {

/// How far a state of the section has gone towards a limit state: 1 on reaching it.
double sectionShare(LimitState limit, const WallType& type, const SectionState& state) {
    using enum LimitState;
    double toe = 0;
    double tendon = 0;
    double fuse = 0;
    const double slip = largestSlip(state);
    for (const PanelSection& panel : state.panels) {
        toe = std::max(toe, panel.toeStrain);
        for (const BarState& bar : panel.tendons) {
            tendon = std::max(tendon, bar.strain);
        }
        for (const BarState& bar : panel.fuses) {
            fuse = std::max(fuse, bar.strain);
        }
    }
    const Steel mild = type.fuses ? type.fuses->steel : Steel();
    const bool plated = type.ufps && !type.ufps->groups.empty();
    switch (limit) {
    case DissipatorYield:
        return std::max(fuse * mild.modulus / mild.yieldStress,
                        plated ? slip * plateStiffness(*type.ufps) / plateStrength(*type.ufps) : 0);
    case TimberYield: return toe * type.timber.modulus / type.timber.compressiveStrength;
    case TimberSplitting: return toe / type.base.splittingStrain;
    case TimberCrushing: return toe / type.base.crushingStrain;
    case TendonYield: return tendon * type.tendonSteel.modulus / type.tendonSteel.yieldStress;
    case TendonRupture: return tendon / type.tendonSteel.ruptureStrain;
    default: return fuse / mild.ruptureStrain;
    }
}

} // namespace

std::optional<LumpedBase> lumpedBase(const Project& project, const WallType& type) {
    using enum LimitState;
    const double height = buildingHeight(project);
    const Section section(type, height, height, StrainFormula::PlasticHinge);
    const SectionState early = section.at(project.design.roofDrift / 3);
    const SectionState late = section.at(project.design.roofDrift);
    const double closed = type.panels * type.timber.modulus * panelInertia(type) / gaugeLength(type);
    const double open = std::clamp((late.moment - early.moment) / (late.rotation - early.rotation), 0.0, closed / 2);
    const double activation = (late.moment - open * late.rotation) / (1 - open / closed);
    if (!early.converged || !late.converged || !(activation > 0)) {
        return std::nullopt;
    }
    LumpedBase base{{closed / (height * height), open / (height * height), activation / height,
                     std::clamp(2 * (early.moment - early.recentringMoment) / activation, 0.0, 1.0)}};

    const double lifting = type.panels * (panelPrestress(type) + panelWeight(type, height)) * type.panelLength / 6;
    base.limits.emplace_back(Decompression, lifting / closed * height);
    base.limits.emplace_back(EffectiveLinearLimit, activation / closed * height);
    const std::vector<SectionState> curve = section.curve(0.1, 0.1);
    for (const LimitState limit :
         {DissipatorYield, TimberYield, TimberSplitting, TimberCrushing, TendonYield, TendonRupture, FuseRupture}) {
        for (std::size_t i = 1; i < curve.size(); ++i) {
            const double before = sectionShare(limit, type, curve[i - 1]);
            if (const double after = sectionShare(limit, type, curve[i]); after >= 1 && before < 1) {
                base.limits.emplace_back(limit, height * std::lerp(curve[i - 1].rotation, curve[i].rotation,
                                                                   (1 - before) / (after - before)));
                break;
            }
        }
    }
    return base;
}

} // namespace rockwood
