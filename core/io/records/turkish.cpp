// The older files of Türkiye's national network: "LABEL : value" lines, then N-S, E-W and U-D in columns.

#include "core/io/records/formats.h"
#include "core/io/records/side_by_side.h"

namespace rockwood::recordio {
namespace {

bool marksTurkish(std::string_view line, const Lines& /*rest*/) {
    return begins(line, "strong ground motion records of t");
}

Channels readTurkish(Lines lines) {
    const std::vector<std::string_view> text = readTextHeader(lines, 2);
    if (text.empty()) {
        return cutHeader(lines);
    }
    const auto value = [&text](std::string_view label) { return labelled(text, label); };
    const std::string_view step = value("sampling interval");
    ColumnsHeader header{.timeStep = leadingNumber(step.starts_with("(sec)") ? after(step, ")") : step),
                         .unit = before(after(value("raw pga values"), "("), ")"),
                         .rows = leadingNumber(value("number of data")).value_or(0)};
    for (const std::string_view word : wordsIn(text.back())) {
        header.components.emplace_back(word);
    }
    header.about.description = listed({value("earthquake date"), value("station id"), value("place")});
    setMagnitude(header.about, {leadingNumber(value("earthquake magnitude"))});
    remark(header.about, Core::tr("uncorrected"));
    return readSideBySide(lines, header);
}

} // namespace

const Format turkishFormat{"turkish", marksTurkish, readTurkish};

} // namespace rockwood::recordio
