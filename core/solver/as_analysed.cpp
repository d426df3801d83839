#include "core/solver/as_analysed.h"

#include "core/project/building.h"
#include "core/solver/section.h"

#include <algorithm>
#include <cmath>

namespace rockwood {

Project asAnalysed(Project project) {
    constexpr double winklerRotation = 0.02;
    const double height = buildingHeight(project);
    for (auto& [name, type] : project.wallTypes) {
        if (type.system == WallSystem::PtRocking && type.base.model == BaseModel::Winkler) {
            const SectionState state = Section(type, height, height, StrainFormula::Winkler).at(winklerRotation);
            const double depth = std::ranges::max(state.panels, {}, &PanelSection::neutralAxisDepth).neutralAxisDepth;
            type.base.gaugeLength = std::clamp(winklerLength(type, depth), 0.01, 20.0);
            type.base.crushingStrain = winklerStrainLimit(type);
        }
    }
    const double loss = project.analysis.afterLosses ? project.design.prestressLoss : 0;
    const double share = (1 - loss) * (project.analysis.lowerBound ? lower_bound::prestress : 1);
    return withPrestress(std::move(project), share);
}

double stripStiffnessShare(const AnalysisSettings& settings, const WallType& type, double x) {
    return settings.lowerBound && type.panelLength / 2 - std::abs(x) < lower_bound::toeDepth ? lower_bound::toeStiffness
                                                                                             : 1;
}

} // namespace rockwood
