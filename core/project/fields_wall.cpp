#include "core/project/building.h"
#include "core/project/describer.h"
#include "core/project/limits.h"

namespace rockwood::detail {
namespace {

using enum Quantity;

void describeTimber(Describer& d, Timber& timber) {
    d.number("E", timber.modulus, required, Core::tr("Modulus E"), Stress, 1e8, 1e11,
             Core::tr("Effective value on the gross section. Kovacs and Wiebe 2019 use 7900 MPa for nine plies."));
    d.number("G", timber.shearModulus, required, Core::tr("Shear modulus G"), Stress, 1e7, 1e13,
             Core::tr("Effective value on the gross section. Kovacs and Wiebe 2019 use 520 MPa."));
    d.number("fc", timber.compressiveStrength, required, Core::tr("Compressive strength"), Stress, 1e6, 1e9,
             Core::tr("Effective value on the gross section; only the vertical plies bear. Usually 8 to 25 MPa."));
    d.number("fb", timber.bendingStrength, optional, Core::tr("Bending strength"), Stress, 1e6, 1e9,
             Core::tr("In plane, on the gross section, with any resistance factor applied. Assumption: 19 MPa, as "
                      "for the panels of Kovacs and Wiebe 2019."));
    d.number("fv", timber.shearStrength, optional, Core::tr("Shear strength"), Stress, 1e5, 1e8,
             Core::tr("In plane, on 5/6 of the gross section, with any resistance factor applied. Assumption: "
                      "1.5 MPa, as for the panels of Kovacs and Wiebe 2019."));
    d.number("density", timber.density, required, Core::tr("Density"), Density, 0, 3000,
             Core::tr("Gives the panel's weight on its base, not seismic mass. Usually 450 to 550 kg/m³."));
    d.plain("grade", timber.grade, optional, Core::tr("Grade"));
    d.plain("layup", timber.layup, optional, Core::tr("Layup"));
}

void describeBaseModel(Describer& d, RockingBase& base) {
    d.choice("model", base.model, optional, Core::tr("Base model"),
             {{"fibre_hinge", Core::tr("Fibre hinge")}, {"winkler", Core::tr("Winkler bed")}},
             Core::tr("A Winkler bed finds its own gauge length, 120·(L/c − 1) mm at a rotation of 2%, and loses a "
                      "strip at twice the yield strain (Kovacs and Wiebe 2019 §5.1)."));
}

void describeStrips(Describer& d, RockingBase& base) {
    d.number("springs", base.springs, optional, Core::tr("Contact strips"), Number, 2, limits::baseSprings,
             Core::tr("Equal strips across each panel's base. Usually 40; fewer than 20 describe the toe coarsely."));
    d.number("gauge_length", base.gaugeLength, optional, Core::tr("Gauge length"), Size, 1e-4, 20,
             Core::tr("The height over which the toe shortens. Empty means twice the thickness (Zhu 2024 §4.5)."));
    d.number("splitting_strain", base.splittingStrain, optional, Core::tr("Splitting strain"), Percent, 1e-4, 1,
             Core::tr("Marks a limit state and changes no force. 2% in Zhu 2024 §4.7.1."));
    d.number("crushing_strain", base.crushingStrain, optional, Core::tr("Crushing strain"), Percent, 1e-4, 1,
             Core::tr("A strip that passes it is lost. 5% in Zhu 2024 §4.7.1."));
}

void describeBar(Describer& d, double& x, double& area) {
    d.number("x", x, required, Core::tr("Position x"), Size, -25, 25,
             Core::tr("From the panel's centre. It repeats in every panel."));
    d.number("area", area, required, Core::tr("Area"), SteelArea, 1e-7, 0.1,
             Core::tr("Of all the steel at this position. Usually 100 to 2000 mm²."));
}

void describeTendon(Describer& d, Tendon& tendon) {
    describeBar(d, tendon.x, tendon.area);
    d.number("force", tendon.force, required, Core::tr("Prestress force"), Force, 0, 1e8,
             Core::tr("After the panel has shortened. The designs of Zhu 2024 Table 4-3 use 25 to 45% of yield."));
}

void describeUfps(Describer& d, Ufps& ufps) {
    d.number("thickness", ufps.thickness, required, Core::tr("Plate thickness"), Size, 1e-3, 0.1,
             Core::tr("13 mm in Zhu 2024 §4.5. Strength grows with its square."));
    d.number("width", ufps.width, required, Core::tr("Plate width"), Size, 5e-3, 2,
             Core::tr("180 mm in Zhu 2024 §4.5."));
    d.number("diameter", ufps.diameter, required, Core::tr("Bend diameter"), Size, 5e-3, 2,
             Core::tr("110 mm in Zhu 2024 §4.5. The plate's strain is its thickness over this."));
    d.object("steel", ufps.steel, required, describeSteelCurve);
    d.objects("groups", ufps.groups, required, Core::tr("UFP groups"), 0, limits::ufpGroups,
              [](Describer& g, UfpGroup& group) {
                  g.number("z", group.z, required, Core::tr("Height z"), Length, 0, 1000,
                           Core::tr("Above the base. It repeats in every joint between panels."));
                  g.number("count", group.count, required, Core::tr("Plates"), Number, 1, 1000,
                           Core::tr("Plates in this group. 3 to 5 a storey in Zhu 2024 Table 4-3."));
              });
    d.maybe("fatigue", ufps.fatigue, describeFatigue);
}

void describeFuses(Describer& d, Fuses& fuses) {
    d.number("length", fuses.length, required, Core::tr("Yielding length"), Size, 0.01, 20,
             Core::tr("A longer fuse strains less. Usually 300 to 1000 mm."));
    d.object("steel", fuses.steel, required, describeBarSteel);
    d.objects("bars", fuses.bars, required, Core::tr("Fuses"), 0, limits::barsInPanel,
              [](Describer& b, FuseBar& bar) { describeBar(b, bar.x, bar.area); });
    d.maybe("fatigue", fuses.fatigue, describeFatigue);
    d.maybe("tube", fuses.tube, describeTube);
}

void describeThickness(Describer& d, WallType& type) {
    d.number("thickness", type.thickness, required, Core::tr("Thickness"), Size, 0.01, 3,
             Core::tr("Of all plies. Usually 105 to 315 mm."));
}

void describeRockingWall(Describer& d, WallType& type) {
    d.number("panels", type.panels, required, Core::tr("Panels"), Number, 1, limits::panels,
             Core::tr("Side by side. Two or more can be coupled by UFPs."));
    d.number("panel_length", type.panelLength, required, Core::tr("Panel length"), Length, 0.1, 50,
             Core::tr("Of one panel. Making and transport usually limit it to 3 m (Zhu 2024 §3.6.1)."));
    describeThickness(d, type);
    d.number("gap", type.gap, optional, Core::tr("Gap between panels"), Size, 0, 10,
             Core::tr("Clear distance that holds the UFPs. Usually a little more than their diameter."));
    d.object("timber", type.timber, required, describeTimber);
    d.object("base", type.base, optional, [](Describer& b, RockingBase& base) {
        describeBaseModel(b, base);
        describeStrips(b, base);
    });
    d.object("tendon_steel", type.tendonSteel, required, describeBarSteel);
    d.objects("tendons", type.tendons, required, Core::tr("Tendons"), 1, limits::barsInPanel, describeTendon);
    d.maybe("ufps", type.ufps, describeUfps);
    d.maybe("fuses", type.fuses, describeFuses);
    describeRockingOptions(d, type);
}

} // namespace

void describeSteelCurve(Describer& d, Steel& steel) {
    d.number("E", steel.modulus, required, Core::tr("Modulus E"), Stress, 1e9, 1e12,
             Core::tr("200 000 MPa in Zhu 2024 §3.6.1."));
    d.number("fy", steel.yieldStress, required, Core::tr("Yield stress"), Stress, 1e7, 1e10,
             Core::tr("Zhu 2024 §3.6.1 uses 300 MPa for mild steel and 900 MPa for tendons."));
    d.number("hardening", steel.hardening, optional, Core::tr("Hardening"), Percent, 0, 0.5,
             Core::tr("Stiffness after yield over the elastic stiffness. Assumption: usually 1 to 2%."));
}

void describeBarSteel(Describer& d, Steel& steel) {
    describeSteelCurve(d, steel);
    d.number("rupture_strain", steel.ruptureStrain, optional, Core::tr("Rupture strain"), Percent, 1e-3, 1,
             Core::tr("A bar that passes it in tension is lost. 6% for fuses (Zhu 2024 §3.3.2); 2% is assumed for "
                      "tendons."));
}

void describeWallType(Describer& d, WallType& type) {
    d.choice("system",
             Choice{{{"pt_rocking", Core::tr("Post-tensioned rocking")},
                     {"light_frame", Core::tr("Light frame")},
                     {"coupled", Core::tr("Coupled piers")}},
                    [&type] { return static_cast<std::size_t>(type.system); },
                    [&type](std::size_t index) { type = withSystem(type, static_cast<WallSystem>(index)); }},
             Core::tr("System"), Core::tr("Changing it starts the wall afresh."));
    if (type.system == WallSystem::LightFrame) {
        d.number("panel_length", type.panelLength, required, Core::tr("Length"), Length, 0.1, 50,
                 Core::tr("For the drawings alone. The law below gives the strength of the whole wall."));
        d.number("thickness", type.thickness, required, Core::tr("Thickness"), Size, 0.01, 3,
                 Core::tr("For the drawings alone."));
        d.object("light_frame", type.lightFrame, required, describeLightFrame);
    } else if (type.system == WallSystem::Coupled) {
        describeThickness(d, type);
        d.number("gap", type.gap, required, Core::tr("Opening between piers"), Length, 0.1, 10,
                 Core::tr("The clear span of the coupling beams."));
        d.object("timber", type.timber, required, describeTimber);
        d.object("base", type.base, optional, describeStrips);
        d.object("coupling", type.coupling, required, describeCoupling);
    } else {
        describeRockingWall(d, type);
    }
}

void describeCatalogue(Describer& d, Catalogue& catalogue) {
    d.objects("grades", catalogue.grades, optional, Core::tr("Grades"), 0, limits::listEntries,
              [](Describer& g, CltGrade& grade) {
                  g.plain("name", grade.name, required, Core::tr("Name"));
                  g.number("E", grade.modulus, required, Core::tr("E, vertical plies"), Stress, 1e9, 1e11);
                  g.number("E_cross", grade.crossModulus, required, Core::tr("E, cross plies"), Stress, 1e9, 1e11);
                  g.number("fb", grade.bendingStrength, required, Core::tr("Bending strength"), Stress, 2e6, 1e9);
                  g.number("fc", grade.compressiveStrength, required, Core::tr("Compressive strength"), Stress, 2e6,
                           1e9);
              });
    d.objects("layups", catalogue.layups, optional, Core::tr("Layups"), 0, limits::listEntries,
              [](Describer& l, Layup& layup) {
                  l.plain("name", layup.name, required, Core::tr("Name"));
                  l.number("vertical", layup.vertical, required, Core::tr("Vertical plies, in all"), Size, 0.01, 2);
                  l.number("cross", layup.cross, required, Core::tr("Cross plies, in all"), Size, 0, 1);
              });
    d.objects("tendons", catalogue.tendons, optional, Core::tr("Bars and strand"), 0, limits::listEntries,
              [](Describer& t, TendonProduct& product) {
                  t.plain("name", product.name, required, Core::tr("Name"));
                  t.number("area", product.area, required, Core::tr("Area"), SteelArea, 1e-7, 0.1);
                  t.number("E", product.modulus, required, Core::tr("Modulus E"), Stress, 1e9, 1e12);
                  t.number("fy", product.yieldStress, required, Core::tr("Yield stress"), Stress, 1e7, 1e10);
              });
}

} // namespace rockwood::detail
