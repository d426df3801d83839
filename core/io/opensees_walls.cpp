#include "core/io/opensees_walls.h"

#include "core/project/building.h"
#include "core/project/fields.h"
#include "core/solver/as_analysed.h"
#include "core/solver/lumped.h"
#include "core/solver/wall_lines.h"

#include <QJsonObject>

#include <algorithm>
#include <numbers>

namespace rockwood::detail {
namespace {

QJsonObject beamJson(const Project& project, const WallType& panel, double count = 1) {
    const bool reduced = project.analysis.lowerBound;
    return {{"E", panel.timber.modulus},
            {"G", panel.timber.shearModulus},
            {"area", count * panelArea(panel)},
            {"inertia", count * panelInertia(panel) * (reduced ? lower_bound::bending : 1)},
            {"shear_area", count * panelShearArea(panel) * (reduced ? lower_bound::shear : 1)}};
}

void addFatigue(QJsonObject& device, const std::optional<Fatigue>& fatigue, double unit) {
    if (fatigue) {
        device["fatigue"] = QJsonArray{fatigue->oneCycleRange * unit, fatigue->exponent};
    }
}

/// Its fuses or its hold-downs.
QJsonArray barsJson(const WallType& type, std::size_t panel) {
    QJsonArray bars;
    if (type.system == WallSystem::Coupled) {
        const HoldDowns& cores = type.coupling.holdDowns;
        const Pier& pier = type.coupling.piers[panel];
        for (const double side : {-1.0, 1.0}) {
            bars.append(QJsonObject{
                {"x", side * (pier.length / 2 - cores.inset)},
                {"strength", pier.holdDownStrength},
                {"stiffness", pier.holdDownStrength / cores.steel.yieldStress * cores.steel.modulus / cores.length},
                {"hardening", cores.steel.hardening},
                {"rupture", cores.steel.ruptureStrain * cores.length},
                {"bilinear", true}});
        }
    } else if (const Fuses* fuses = activeFuses(type)) {
        for (const FuseBar& bar : fuses->bars) {
            QJsonObject fuse{{"x", bar.x},
                             {"strength", bar.area * fuses->steel.yieldStress},
                             {"stiffness", bar.area * fuses->steel.modulus / fuses->length},
                             {"hardening", fuses->steel.hardening},
                             {"rupture", fuses->steel.ruptureStrain * fuses->length},
                             {"tube", tubeStiffness(*fuses)}};
            addFatigue(fuse, fuses->fatigue, fuses->length);
            bars.append(fuse);
        }
    }
    return bars;
}

QJsonObject panelJson(const Project& project, const WallType& type, std::size_t index) {
    const WallType own = singlePanel(type, index);
    QJsonArray offsets;
    QJsonArray shares;
    for (int i = 0; i < own.base.springs; ++i) {
        const double x = own.panelLength / 2 * (2 * i + 1 - own.base.springs) / own.base.springs;
        offsets.append(x);
        shares.append(stripStiffnessShare(project.analysis, own, x));
    }
    QJsonObject panel = beamJson(project, own);
    panel["x"] = panelCentre(type, index) - wallLength(type) / 2;
    panel["length"] = own.panelLength;
    panel["weight_per_metre"] = panelWeight(own, 1);
    panel["floor_load"] = type.system == WallSystem::Coupled ? type.coupling.floorLoad * own.panelLength : 0;
    panel["strip_area"] = panelArea(own) / own.base.springs;
    panel["strip_x"] = offsets;
    panel["strip_stiffness"] = shares;
    panel["bars"] = barsJson(type, index);
    return panel;
}

QJsonArray ufpsJson(const Ufps& ufps, std::vector<double> nodes) {
    QJsonArray groups;
    nodes.push_back(0);
    for (const UfpGroup& plates : ufps.groups) {
        nodes.push_back(plates.z); // a group within a tenth of a millimetre of a node shares it
        QJsonObject group{{"z", *std::ranges::find_if(nodes, [&](double z) { return std::abs(z - plates.z) <= 1e-4; })},
                          {"strength", plates.count * plateStrength(ufps)},
                          {"stiffness", plates.count * plateStiffness(ufps)},
                          {"hardening", ufps.steel.hardening}};
        addFatigue(group, ufps.fatigue, std::numbers::pi * ufps.diameter);
        groups.append(group);
    }
    return groups;
}

QJsonObject panelledJson(const Project& project, const WallType& type) {
    const std::vector<double> levels = floorLevels(project);
    std::map<QString, QJsonArray> lists{
        {"tendons", {}}, {"links", {}}, {"ufps", {}}, {"upper_joints", {}}, {"fused_joints", {}}};
    for (std::size_t p = 0; p < panelCount(type); ++p) {
        lists["panels"].append(panelJson(project, type, p));
    }
    for (const Tendon& tendon : type.tendons) {
        lists["tendons"].append(QJsonObject{{"x", tendon.x}, {"area", tendon.area}, {"force", tendon.force}});
    }
    for (std::size_t i = 0; type.system == WallSystem::Coupled && i < levels.size(); ++i) {
        const Links& links = type.coupling.links;
        lists["links"].append(QJsonObject{{"z", levels[i]},
                                          {"strength", links.strength},
                                          {"stiffness", links.stiffness},
                                          {"hardening", links.hardening},
                                          {"bilinear", true}});
    }
    for (const UpperJoint& joint : type.upperJoints) {
        const double z = levels.at(static_cast<std::size_t>(joint.floor) - 1);
        lists["upper_joints"].append(z);
        if (joint.fuses) {
            lists["fused_joints"].append(z);
        }
    }
    if (const Ufps* ufps = actingUfps(type)) {
        lists["ufps"] = ufpsJson(*ufps, levels);
    }
    const Steel& steel = type.tendonSteel;
    QJsonObject wall{{"gap", type.gap},
                     {"base", QJsonObject{{"gauge_length", gaugeLength(type)},
                                          {"crushing_strain", type.base.crushingStrain},
                                          {"fc", type.timber.compressiveStrength}}},
                     {"tendon_steel", QJsonObject{{"E", steel.modulus},
                                                  {"fy", steel.yieldStress},
                                                  {"hardening", steel.hardening},
                                                  {"rupture_strain", steel.ruptureStrain}}}};
    for (const auto& [key, list] : lists) {
        wall[key] = list;
    }
    if (const std::optional<Foundation>& bed = type.foundation) {
        wall["foundation"] = QJsonObject{{"modulus", bed->modulus},
                                         {"yield_pressure", bed->yieldPressure},
                                         {"hardening", bed->hardening},
                                         {"permanent", bed->permanent}};
    }
    if (const std::optional<BoundaryColumns>& column = type.boundaryColumns; column && columnUfps(type) != nullptr) {
        const double area = column->depth * column->width;
        const double x = wallLength(type) / 2 + type.gap + column->depth / 2;
        wall["column"] = QJsonObject{{"x", QJsonArray{-x, x}},
                                     {"E", column->modulus},
                                     {"G", column->shearModulus},
                                     {"area", area},
                                     {"inertia", area * column->depth * column->depth / 12},
                                     {"shear_area", area * 5 / 6}};
    }
    return wall;
}

QJsonObject lightFrameJson(const Project& project, const LightFrame& frame, double copies) {
    QJsonArray storeys;
    for (std::size_t i = 0; i < project.storeys.size(); ++i) {
        const Curee& c = frame.law;
        const double factor = copies * storeyFactor(frame, i);
        storeys.append(QJsonArray{factor * c.interceptForce, factor * c.pinchingForce, c.peakDisplacement,
                                  factor * c.stiffness, c.hardening, c.softening, c.unloading, c.pinching, c.alpha,
                                  c.beta});
    }
    return {{"saws", storeys}};
}

Result<QJsonObject> analogyJson(const Project& project, const WallType& type, const Analogy& analogy,
                                const std::string& name) {
    if (analogy.wobble > 0 || analogy.anchorageStiffness || analogy.nails ||
        std::ranges::any_of(type.tendons, [](const Tendon& tendon) { return tendon.x != 0; })) {
        return Problem{wallTypePointer(name) + "/analogy",
                       Core::tr("The script cannot model the beam analogy of %1 with tendon friction, anchorage slip, "
                                "edge nails or off-centre tendons. Leave them out to export it.")
                           .arg(name)};
    }
    const double height = buildingHeight(project);
    double area = 0;
    std::ranges::for_each(type.tendons, [&](const Tendon& tendon) { area += tendon.area; });
    return QJsonObject{{"stick", beamJson(project, type)},
                       {"analogy", QJsonObject{{"panels", type.panels},
                                               {"length", type.panelLength},
                                               {"thickness", type.thickness},
                                               {"fc", type.timber.compressiveStrength},
                                               {"closed_modulus", analogy.closedModulus.value_or(type.timber.modulus)},
                                               {"open_modulus", analogy.openModulus.value_or(type.timber.modulus)},
                                               {"depth_factor", analogy.depthFactor},
                                               {"load", panelPrestress(type) + panelWeight(type, height)},
                                               {"tendon_stiffness", type.tendonSteel.modulus * area / height}}}};
}

Result<QJsonObject> lineJson(const Project& project, const WallLine& line) {
    const WallType& type = project.wallTypes.at(line.typeName);
    const auto copies = static_cast<double>(line.walls.size());
    if (const std::optional<LumpedBase> base =
            project.analysis.lumped && canBeLumped(type) ? lumpedBase(project, type) : std::nullopt) {
        const double height = buildingHeight(project);
        const FlagLaw& law = base->law;
        return QJsonObject{
            {"stick", beamJson(project, type, type.panels)},
            {"flag", QJsonArray{copies * law.stiffness * height * height, copies * law.laterStiffness * height * height,
                                copies * law.activation * height, law.height}}};
    }
    if (type.system == WallSystem::LightFrame) {
        return lightFrameJson(project, type.lightFrame, copies);
    }
    return type.analogy ? analogyJson(project, type, *type.analogy, line.typeName) : panelledJson(project, type);
}

} // namespace

Result<QJsonArray> openSeesWalls(const Project& analysed, Direction direction) {
    QJsonArray walls;
    for (const WallLine& line : wallLines(analysed, direction)) {
        Result<QJsonObject> wall = lineJson(analysed, line);
        if (!wall) {
            return wall.problem();
        }
        const Wall& first = analysed.walls[line.walls.front()];
        const Point at =
            analysed.analysis.threeDimensional ? inAxesOf(analysed, direction, {first.x, first.y}) : Point();

        wall->insert("name", QString::fromStdString(line.typeName));
        wall->insert("copies", static_cast<int>(line.walls.size()));
        wall->insert("across", line.across);
        wall->insert("sense", line.sway[1] < 0 ? -1 : 1); // X runs against the second axis when Y is the first
        wall->insert("line", line.across ? at.x : at.y);
        wall->insert("centre", line.across ? at.y : at.x);
        walls.append(*wall);
    }
    return walls;
}

} // namespace rockwood::detail
