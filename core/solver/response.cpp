#include "core/solver/response.h"

#include <algorithm>
#include <array>

namespace rockwood {

const char* statusKey(Status status) {
    constexpr std::array keys{"completed", "collapsed", "not_converged", "cancelled"};
    return keys.at(static_cast<std::size_t>(status));
}

Text statusLabel(Status status) {
    const std::array labels{Core::tr("completed"), Core::tr("collapsed"), Core::tr("did not converge"),
                            Core::tr("cancelled")};
    return labels.at(static_cast<std::size_t>(status));
}

LimitStateNames namesOf(LimitState state) {
    const std::array<LimitStateNames, limitStateCount> names{{
        {"decompression", Core::tr("Decompression"), Core::tr("DEC")},
        {"dissipator_yield", Core::tr("First dissipator yield"), Core::tr("YEDD")},
        {"effective_linear_limit", Core::tr("Effective linear limit"), Core::tr("ELL")},
        {"timber_yield", Core::tr("Timber yield"), Core::tr("YCLT")},
        {"timber_splitting", Core::tr("Timber splitting"), Core::tr("SCLT")},
        {"timber_crushing", Core::tr("Timber crushing"), Core::tr("CCLT")},
        {"tendon_yield", Core::tr("Tendon yield"), Core::tr("YPT")},
        {"tendon_rupture", Core::tr("Tendon rupture"), Core::tr("RPT")},
        {"fuse_rupture", Core::tr("Fuse rupture"), Core::tr("RF")},
        {"fatigue_failure", Core::tr("Fatigue failure"), Core::tr("FAT")},
        {"foundation_yield", Core::tr("Foundation yield"), Core::tr("YFND")},
        {"frame_peak", Core::tr("Light-frame peak strength"), Core::tr("PLF")},
        {"frame_failure", Core::tr("Light-frame failure"), Core::tr("FLF")},
        {"link_yield", Core::tr("Link yield"), Core::tr("YLK")},
        {"hold_down_yield", Core::tr("Hold-down yield"), Core::tr("YHD")},
        {"hold_down_rupture", Core::tr("Hold-down rupture"), Core::tr("RHD")},
    }};
    return names.at(static_cast<std::size_t>(state));
}

Text partLabel(const Part& part) {
    const std::array patterns{Core::tr("%1, panel %2"),
                              Core::tr("%1, panel %2, tendon %3"),
                              Core::tr("%1, joint %2, UFP group %3"),
                              Core::tr("%1, panel %2, fuse %3"),
                              Core::tr("%1, column %2, UFP group %3"),
                              Core::tr("%1, opening %2, link at floor %3"),
                              Core::tr("%1, pier %2, hold-down %3"),
                              Core::tr("%1, storey %3"),
                              Core::tr("%1, lumped base"),
                              Core::tr("%1, panel %2 by the beam analogy")};
    const Text label = patterns.at(static_cast<std::size_t>(part.kind))
                           .arg(part.where.empty() ? part.wallType : part.where)
                           .arg(part.panel + 1)
                           .arg(part.index + 1);
    return part.joint > 0 ? Core::tr("%1, at floor %2").arg(label).arg(part.joint) : label;
}

const Snapshot* snapshotAt(const BuildingResponse& response, std::size_t sample) {
    const auto after = std::ranges::upper_bound(response.snapshots, sample, {}, &Snapshot::sample);
    return after == response.snapshots.begin() ? nullptr : &*std::prev(after);
}

} // namespace rockwood
