#include "core/project/describer.h"
#include "core/project/limits.h"

namespace rockwood::detail {
namespace {

void describePrices(Describer& d, Prices& prices) {
    d.plain(
        "currency", prices.currency, optional, Core::tr("Currency"),
        Core::tr(
            "The name of the one that prices and losses are in, such as CAD. Where empty: USD. It converts nothing."));
    const auto price = [&](const char* key, double& value, Text label, Quantity quantity) {
        d.number(key, value, optional, std::move(label), quantity, 0, 1e9,
                 Core::tr("An assumption, in any one currency. Only the ratios between prices matter to sizing."));
    };
    price("timber", prices.timber, Core::tr("CLT"), Quantity::PricePerVolume);
    price("tendon_steel", prices.tendonSteel, Core::tr("Tendon steel"), Quantity::PricePerMass);
    price("anchorages", prices.anchorages, Core::tr("Anchoring a tendon"), Quantity::Number);
    price("device_steel", prices.deviceSteel, Core::tr("Dissipator steel"), Quantity::PricePerMass);
    price("device", prices.device, Core::tr("Fixing a dissipator"), Quantity::Number);
}

} // namespace

void describeSizing(Describer& d, SizingSettings& sizing) {
    const Text locked = Core::tr("Sizing leaves it as it is now.");
    d.plain("lock_layup", sizing.lockLayup, optional, Core::tr("Lock the layup"), locked);
    d.plain("lock_length", sizing.lockLength, optional, Core::tr("Lock the length"),
            Core::tr("Sizing leaves the number of panels and their length as they are now."));
    d.plain("lock_tendons", sizing.lockTendons, optional, Core::tr("Lock the tendons"), locked);
    d.plain("lock_prestress", sizing.lockPrestress, optional, Core::tr("Lock the prestress"), locked);
    d.plain("lock_dissipators", sizing.lockDissipators, optional, Core::tr("Lock the dissipators"), locked);
    d.number("shortest_panel", sizing.shortestPanel, optional, Core::tr("Shortest panel"), Quantity::Length, 0.5, 25,
             Core::tr("Assumption: 1 m."));
    d.number("longest_panel", sizing.longestPanel, optional, Core::tr("Longest panel"), Quantity::Length, 0.5, 25,
             Core::tr("Making and transport usually limit it to 3 m (Zhu 2024 §3.6.1)."));
    d.number("most_panels", sizing.mostPanels, optional, Core::tr("Most panels in a wall"), Quantity::Number, 1,
             limits::panels, Core::tr("Assumption: 4. A wall that is drawn with more may keep them."));
    d.number("synthetic_reserve", sizing.syntheticReserve, optional, Core::tr("Margin kept in hand"), Quantity::Percent,
             0, 1,
             Core::tr("Where the suite is synthetic, new walls must have this much more than the least collapse "
                      "margin, since real records may ask for more. Above nine storeys it grows, by up to 1.4 times."));
    d.plain("verify", sizing.verify, optional, Core::tr("Verify with the suite"),
            Core::tr("Only for programs that call sizeAndVerify(). The studio and the command line always verify."));
    d.object("prices", sizing.prices, optional, describePrices);
}

} // namespace rockwood::detail
