#include "core/io/hazard/openquake_columns.h"

#include "core/io/files.h"

#include <algorithm>
#include <map>
#include <set>

namespace rockwood::hazard_detail {
namespace {

enum class HeadingStyle : std::uint8_t {
    Curve,      ///< poe-0.005, with the measure in the preamble
    Spectrum,   ///< 0.02~SA(1.0)
    CurveOrMap, ///< SA(1.0)-0.02: an intensity in the older curve files, a probability in maps
};

struct HeadingParts {
    HeadingStyle style;
    std::string measure;
    std::optional<double> key;
};

std::optional<HeadingParts> headingParts(const std::string& cell, const std::string& measureOfFile) {
    if (const std::size_t tilde = cell.find('~'); tilde != std::string::npos) {
        return HeadingParts{HeadingStyle::Spectrum, cell.substr(tilde + 1), cellNumber(cell.substr(0, tilde))};
    }
    const std::size_t dash = cell.find('-');
    if (dash == std::string::npos) {
        return std::nullopt;
    }
    const bool curve = lowered(cell).starts_with("poe-");
    return HeadingParts{curve ? HeadingStyle::Curve : HeadingStyle::CurveOrMap,
                        curve ? measureOfFile : cell.substr(0, dash), cellNumber(cell.substr(dash + 1))};
}

/// Whether they are curves, if that can be told. The cells are no help: in both, they fall as the key rises.
std::optional<bool> dashedColumnsAreCurves(const std::vector<ValueColumn>& columns, const Preamble& preamble) {
    if (std::ranges::any_of(columns, [](const ValueColumn& column) { return column.key >= 1; })) {
        return true;
    }
    std::map<std::string, std::vector<double>> keys;
    for (const ValueColumn& column : columns) {
        keys[column.intensity.name].push_back(column.key);
    }
    const std::vector<double>& first = keys.begin()->second;
    if (std::ranges::any_of(keys, [&](const auto& entry) { return entry.second != first; })) {
        return true; // a map has the same probabilities for every measure
    }
    // The versions that sign their files write curves as poe-0.005.
    if (first.size() == 1 || !std::ranges::is_sorted(first) || !preamble.value("generated_by").empty()) {
        return false;
    }
    return std::nullopt;
}

std::optional<Text> groupColumns(const std::vector<ValueColumn>& columns, OpenQuakeColumns& result) {
    std::map<std::pair<std::string, double>, std::map<double, ValueColumn>> groups;
    for (const ValueColumn& column : columns) {
        if (!result.curves && !(column.key > 0 && column.key < 1)) {
            return Core::tr("%1 is not a probability of exceedance.").arg(column.key);
        }
        auto& group = result.curves ? groups[{column.intensity.name, 0}] : groups[{{}, column.key}];
        if (!group.emplace(result.curves ? column.key : column.intensity.period.value_or(0), column).second) {
            return Core::tr("Column %1 repeats an earlier one.").arg(column.index + 1);
        }
    }
    if (groups.size() > limits::listEntries) {
        return Core::tr("There are more than %1 curves or spectra for each site.").arg(limits::listEntries);
    }
    for (const auto& [name, group] : groups) {
        result.groups.emplace_back();
        for (const auto& [order, column] : group) {
            result.groups.back().push_back(column);
        }
    }
    return std::nullopt;
}

} // namespace

Result<OpenQuakeColumns> openQuakeColumns(const Row& heading, const Preamble& preamble) {
    const std::string measureOfFile = preamble.value("imt");
    std::optional<HeadingStyle> style;
    std::vector<ValueColumn> columns;
    std::set<std::string> leftOut;
    for (std::size_t index = 0; index < heading.cells.size(); ++index) {
        const std::optional<HeadingParts> parts = headingParts(heading.cells[index], measureOfFile);
        if (!parts) {
            continue;
        }
        if (!parts->key || style.value_or(parts->style) != parts->style) {
            return atLine(heading.line, Core::tr("The heading “%1” does not fit an OpenQuake curve, spectrum or map.")
                                            .arg(excerpt(heading.cells[index])));
        }
        if (parts->measure.empty()) {
            return atLine(heading.line, Core::tr("The file names no intensity measure. Keep OpenQuake's first line."));
        }
        style = parts->style;
        if (const std::optional<Intensity> intensity = intensityNamed(parts->measure)) {
            columns.push_back({index, *intensity, *parts->key});
        } else if (leftOut.size() < 20) {
            leftOut.insert(parts->measure);
        }
    }
    if (columns.empty()) {
        return atLine(heading.line, leftOut.empty() ? Core::tr("No column holds a hazard curve or a spectrum.")
                                                    : notAnAcceleration(*leftOut.begin()));
    }
    const std::optional<bool> curves =
        style == HeadingStyle::CurveOrMap ? dashedColumnsAreCurves(columns, preamble) : style == HeadingStyle::Curve;
    if (!curves) {
        return atLine(heading.line, Core::tr("These headings fit both hazard curves and a hazard map. Export the "
                                             "uniform hazard spectra, or export again with a newer OpenQuake."));
    }

    OpenQuakeColumns result{*curves};
    for (const std::string& measure : leftOut) {
        result.notes.push_back(notAnAcceleration(measure));
    }
    if (!*curves && std::erase_if(columns, [](const ValueColumn& column) { return !column.intensity.period; }) > 0) {
        result.notes.push_back(Core::tr("Average spectral accelerations have no single period, and are left out."));
    }
    if (const std::optional<Text> fault = groupColumns(columns, result)) {
        return atLine(heading.line, *fault);
    }
    return result;
}

} // namespace rockwood::hazard_detail
