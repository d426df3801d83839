// Light-frame walls and coupled piers.
#include "core/project/describer.h"
#include "core/project/limits.h"

namespace rockwood::detail {
namespace {

using enum Quantity;

void describePier(Describer& d, Pier& pier) {
    d.number("length", pier.length, required, Core::tr("Pier length"), Length, 0.3, 50,
             Core::tr("A pier acts as one piece from the base to the roof, so its panels must be spliced to suit."));
    d.number("hold_down_strength", pier.holdDownStrength, required, Core::tr("Hold-down strength"), Force, 1e3, 1e9,
             Core::tr("The yield force of the one at each end. 1659 to 8465 kN in You et al. 2023 Table 1."));
}

void describeLinks(Describer& d, Links& links) {
    d.number("strength", links.strength, required, Core::tr("Link strength"), Force, 1e3, 1e8,
             Core::tr("In shear, the same at every floor. 101 and 232 kN in You et al. 2023 Table 1."));
    d.number("stiffness", links.stiffness, required, Core::tr("Beam stiffness"), Stiffness, 1e4, 1e11,
             Core::tr("The shear for a unit of offset between the beam's ends, with its link and its connections."));
    d.number("hardening", links.hardening, optional, Core::tr("Hardening"), Percent, 0, 0.5,
             Core::tr("Stiffness after yield over the elastic stiffness. Assumption: usually 1 to 2%."));
    d.number("length", links.length, required, Core::tr("Link length"), Size, 0.05, 10,
             Core::tr("The link's rotation is the beam's offset over this length."));
}

void describeHoldDowns(Describer& d, HoldDowns& holdDowns) {
    d.number("length", holdDowns.length, required, Core::tr("Yielding length"), Length, 0.1, 30,
             Core::tr("Of the buckling-restrained core. A longer one strains less."));
    d.number("inset", holdDowns.inset, optional, Core::tr("From the pier's end"), Size, 0, 25,
             Core::tr("Assumption: 200 mm."));
    d.object("steel", holdDowns.steel, required, describeBarSteel);
}

} // namespace

void describeCuree(Describer& d, Curee& law) {
    const Text help = Core::tr("A parameter of the CUREE law (Ho et al. 2016 Eq. 13 and 14). Fit it to a test.");
    d.number("K0", law.stiffness, required, Core::tr("Initial stiffness K₀"), Stiffness, 1e2, 1e11, help);
    d.number("F0", law.interceptForce, required, Core::tr("Intercept force F₀"), Force, 1, 1e8, help);
    d.number("FI", law.pinchingForce, required, Core::tr("Pinching force FI"), Force, 0.1, 1e8, help);
    d.number("Du", law.peakDisplacement, required, Core::tr("Displacement at the peak δu"), Size, 1e-4, 1, help);
    d.number("r1", law.hardening, required, Core::tr("Hardening ratio r₁"), Number, 0, 0.99, help);
    d.number("r2", law.softening, required, Core::tr("Softening ratio r₂"), Number, -1, -1e-4, help);
    d.number("r3", law.unloading, required, Core::tr("Unloading ratio r₃"), Number, 0.1, 10, help);
    d.number("r4", law.pinching, required, Core::tr("Pinching ratio r₄"), Number, 0, 0.5, help);
    d.number("alpha", law.alpha, required, Core::tr("Stiffness degradation α"), Number, 0.01, 1.5, help);
    d.number("beta", law.beta, required, Core::tr("Strength degradation β"), Number, 1, 2, help);
}

void describeLightFrame(Describer& d, LightFrame& frame) {
    d.object("law", frame.law, required, describeCuree);
    d.list("storey_factors", frame.storeyFactors, optional, Core::tr("Storey factors"), 0, limits::storeys,
           [&](std::string key, double& factor) {
               d.number(std::move(key), factor, required, Core::tr("Factor"), Number, 0.01, 100,
                        Core::tr("On the law's forces in each storey, from the ground up. 1 where the list ends."));
           });
}

void describeCoupling(Describer& d, Coupling& coupling) {
    d.objects("piers", coupling.piers, required, Core::tr("Piers"), 2, 3, describePier);
    d.number(
        "floor_load", coupling.floorLoad, optional, Core::tr("Gravity from each floor"), LineLoad, 0, 1e7,
        Core::tr(
            "On each metre of pier. It holds the piers down, so give only what you can count on. Assumption: none."));
    d.object("links", coupling.links, required, describeLinks);
    d.object("hold_downs", coupling.holdDowns, required, describeHoldDowns);
}

void describeCouplingSettings(Describer& d, CouplingSettings& settings) {
    d.number("ratio", settings.ratio, optional, Core::tr("Coupling ratio CR"), Number, 0.05, 0.9,
             Core::tr("The share of the base moment that the links carry. Assumption: 0.3, as in You et al. 2023."));
    d.number("reduction", settings.reduction, optional, Core::tr("Force reduction RdRo"), Number, 1, 10,
             Core::tr("No code gives one for these walls. Assumption: 3, as in You et al. 2023."));
    d.number("period", settings.period, optional, Core::tr("Design period"), Time, 0.02, 20,
             Core::tr("Your code may cap it. Where empty: the model's first period."));
    d.number("higher_modes", settings.higherModes, optional, Core::tr("Higher-mode factor Mv"), Number, 0.5, 10,
             Core::tr("On the base shear, with any importance factor. Assumption: 1. Use your code's value."));
    d.number("hold_down_factor", settings.holdDownFactor, optional, Core::tr("Hold-down factor"), Number, 1, 3,
             Core::tr("On the piers' moments, so that the hold-downs yield after the links. Assumption: 1.2."));
}

} // namespace rockwood::detail
