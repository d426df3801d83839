// Walls whose whole behaviour is in one law for each storey or panel.
#include "core/project/building.h"
#include "core/solver/internal/wall_builder.h"
#include "core/solver/lumped.h"

namespace rockwood::detail {
namespace {

/// The least sway, either way, at which a panel pushed from rest has come to `reached`.
template <class Reached>
double firstSway(const AnalogyLaw& law, double height, Reached reached) {
    const auto within = [&](double sway) {
        return !reached(law.respond({}, sway).state) && !reached(law.respond({}, -sway).state);
    };
    double low = 0;
    double high = height;
    if (within(high)) {
        return never;
    }
    for (int i = 0; i < 30; ++i) {
        const double middle = (low + high) / 2;
        (within(middle) ? low : high) = middle;
    }
    return high;
}

} // namespace

void buildLightFrame(WallBuilder& wall) {
    const LightFrame& frame = wall.type.lightFrame;
    for (std::size_t storey = 0; storey + 1 < wall.heights.size(); ++storey) {
        const CureeLaw law(frame.law, wall.copies * storeyFactor(frame, storey));
        const std::size_t racking =
            wall.addTie(plus(wall.sway(storey + 1), wall.sway(storey), -1), wall.heights[storey + 1], law.stiffness());
        wall.springs.frames.push_back({.coordinate = racking,
                                       .law = {law},
                                       .copies = wall.copies,
                                       .ruptureStretch = law.failureDisplacement(),
                                       .ruptureShortening = law.failureDisplacement()});
        wall.springs.marks.push_back({LimitState::FramePeak, racking, 0, law.peakDisplacement()});
        wall.springs.marks.push_back({LimitState::FrameFailure, racking, 0, law.failureDisplacement()});
        wall.structure.parts.devices.push_back(wall.part(PartKind::FrameStorey, 0, storey));
    }
}

void buildAnalogyWall(WallBuilder& wall) {
    using enum LimitState;
    const WallType& type = wall.type;
    const double height = wall.structure.height();
    const double panels = wall.copies * type.panels;
    const AnalogyLaw law(type, height, panels);
    const std::size_t roof = wall.heights.size() - 1;
    const std::size_t sway = wall.addTie(wall.sway(roof), height, law.stiffness());
    for (std::size_t floor = 1; floor < roof; ++floor) { // the panel stays straight
        wall.frame.addLink(plus(wall.sway(floor), wall.sway(floor + 1), -wall.heights[floor] / wall.heights[floor + 1]),
                           1e5 * law.stiffness());
    }
    const auto toeAt = [&](double strain) {
        return firstSway(law, height, [&](const AnalogyLaw::State& state) { return state.toeStrain >= strain; });
    };
    const auto tendonAt = [&](double strain) {
        return firstSway(law, height, [&](const AnalogyLaw::State& state) {
            return std::ranges::any_of(state.tendons,
                                       [&](const AnalogyLaw::Strand& strand) { return strand.strain >= strain; });
        });
    };
    const double crushing = toeAt(type.base.crushingStrain);
    const double rupture = tendonAt(type.tendonSteel.ruptureStrain);
    for (const auto& [state, limit] : {std::pair{Decompression, law.decompressionSway()},
                                       {TimberYield, toeAt(law.toeYieldStrain())},
                                       {TimberSplitting, toeAt(type.base.splittingStrain)},
                                       {TimberCrushing, crushing},
                                       {TendonYield, tendonAt(type.tendonSteel.yieldStress / type.tendonSteel.modulus)},
                                       {TendonRupture, rupture}}) {
        wall.springs.marks.push_back({state, sway, 0, limit});
    }
    wall.springs.hinges.push_back({.coordinate = sway,
                                   .law = law,
                                   .copies = panels,
                                   .ruptureStretch = std::min(crushing, rupture),
                                   .ruptureShortening = std::min(crushing, rupture)});
    wall.structure.parts.devices.push_back(wall.part(PartKind::Hinge, 0));
}

bool buildLumpedWall(WallBuilder& wall) {
    const std::optional<LumpedBase> base = lumpedBase(wall.project, wall.type);
    if (!base) {
        return false;
    }
    const Index sway = wall.frame.addDof(Frame::Role::Tie, 0);
    const auto coordinate = static_cast<std::size_t>(sway);
    const Frame::Section one = wall.sectionOf(wall.type);
    const double panels = wall.type.panels;
    wall.addColumn({.rotation = {{sway, -1 / wall.structure.height()}}},
                   {panels * one.axial, panels * one.bending, panels * one.shear});
    const FlagLaw& law = base->law;
    wall.springs.flags.push_back(
        {coordinate,
         0,
         {wall.copies * law.stiffness, wall.copies * law.laterStiffness, wall.copies * law.activation, law.height},
         wall.copies});
    for (const auto& [state, limit] : base->limits) {
        wall.springs.marks.push_back({state, coordinate, 0, limit});
    }
    wall.structure.parts.devices.push_back(wall.part(PartKind::Flag, 0));
    return true;
}

} // namespace rockwood::detail
