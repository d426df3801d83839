// Taiwan's Central Weather Bureau, now Administration: "#Key: value" lines, then time and three channels in columns.

#include "core/io/records/formats.h"
#include "core/io/records/side_by_side.h"

namespace rockwood::recordio {
namespace {

bool marksCwb(std::string_view line, const Lines& /*rest*/) {
    return begins(line, "#datasequence:");
}

Channels readCwb(Lines lines) {
    const std::vector<std::string_view> text = readTextHeader(lines, 2);
    const auto value = [&text](std::string_view label) { return labelled(text, label); };
    const std::optional<double> rate = leadingNumber(value("#samplerate(hz)"));
    ColumnsHeader header{.unit = trimmed(firstWord(value("#amplitudeunit")), ".")};
    if (rate > 0) {
        header.timeStep = 1 / *rate;
        header.rows = *rate * (leadingNumber(value("#recordlength(sec)")).value_or(0) - 1); // which may be rounded up
    }
    for (const std::string_view word : wordsIn(value("#datasequence"))) {
        if (begins(word, "time")) {
            header.timed = true;
        } else {
            header.components.emplace_back(before(word, "("));
        }
    }
    header.about.description =
        listed({after(value("#origin time"), "):"), value("#stationcode"), value("#stationname")});
    setMagnitude(header.about, {leadingNumber(after(value("#magnitude"), ":"))});
    remark(header.about, Core::tr("uncorrected"));
    return readSideBySide(lines, header);
}

} // namespace

const Format cwbFormat{"cwb", marksCwb, readCwb};

} // namespace rockwood::recordio
