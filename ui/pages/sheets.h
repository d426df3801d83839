#pragma once

#include "ui/pages/page.h"

// The tabs of the pages that have several.
namespace rockwood::ui {

[[nodiscard]] Page* makeSpectraSheet(Document& document, Analyses& analyses);
[[nodiscard]] Page* makeHazardSheet(Document& document, Analyses& analyses);
[[nodiscard]] Page* makeLibrarySheet(Document& document, Analyses& analyses);
[[nodiscard]] Page* makeSuiteSheet(Document& document, Analyses& analyses);

[[nodiscard]] Page* makeWallSheet(Document& document, Analyses& analyses);
[[nodiscard]] Page* makeSizingSheet(Document& document, Analyses& analyses);

[[nodiscard]] Page* makeHistorySheet(Document& document, Analyses& analyses);
[[nodiscard]] Page* makeProfilesSheet(Document& document, Analyses& analyses);

[[nodiscard]] Page* makeModesSheet(Document& document, Analyses& analyses);
[[nodiscard]] Page* makeOneDegreeSheet(Document& document, Analyses& analyses);
[[nodiscard]] Page* makeIdentificationSheet(Document& document, Analyses& analyses);
[[nodiscard]] Page* makePushoverSheet(Document& document, Analyses& analyses);
[[nodiscard]] Page* makeLoopsSheet(Document& document, Analyses& analyses);
[[nodiscard]] Page* makeCollapseSheet(Document& document, Analyses& analyses);
[[nodiscard]] Page* makeSequenceSheet(Document& document, Analyses& analyses);
[[nodiscard]] Page* makeLossSheet(Document& document, Analyses& analyses);
[[nodiscard]] Page* makeInventorySheet(Document& document, Analyses& analyses);

} // namespace rockwood::ui
