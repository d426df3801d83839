#include "core/io/hazard/disaggregation_bins.h"

#include "core/io/files.h"
#include "core/motion/hazard.h"

#include <algorithm>
#include <map>
#include <set>

// Older files hold one case, name it in the preamble and call a bin's probability "poe". Newer ones hold every case,
// name it in the columns "imt", "iml" and "poe", and have the bin's probability under "mean" or "rlz0", "rlz1", …
namespace rockwood::hazard_detail {
namespace {

struct WeightedColumn {
    std::size_t index = 0;
    double weight = 1;
};

Result<std::vector<WeightedColumn>> contributionColumns(const Row& names, const Preamble& preamble) {
    if (const auto mean = findColumn(names, "mean")) {
        return std::vector<WeightedColumn>{{*mean}};
    }
    const std::vector<std::string> ids = preamble.list("rlz_ids");
    const std::vector<std::string> weights = preamble.list("weights");
    std::map<std::string, double> weightOf;
    for (std::size_t i = 0; i < ids.size() && ids.size() == weights.size(); ++i) {
        weightOf["rlz" + ids[i]] = cellNumber(weights[i]).value_or(-1);
    }
    std::vector<WeightedColumn> columns;
    double total = 0;
    for (std::size_t index = 0; index < names.cells.size(); ++index) {
        if (const std::string name = lowered(names.cells[index]); name.starts_with("rlz")) {
            columns.push_back({index, weightOf.contains(name) ? weightOf[name] : -1});
            total += columns.back().weight;
        }
    }
    if (const auto poe = findColumn(names, "poe"); columns.empty() && poe && !findColumn(names, "imt")) {
        columns.push_back({*poe});
    }
    if (columns.empty()) {
        return atLine(names.line, Core::tr("No column holds the probabilities of the bins."));
    }
    if (columns.size() == 1) {
        return std::vector<WeightedColumn>{{columns.front().index}};
    }
    for (WeightedColumn& column : columns) {
        if (column.weight < 0 || column.weight > 1 || total <= 0) {
            return atLine(names.line, Core::tr("The file has several realizations but not their weights. Keep "
                                               "OpenQuake's first line, or export the mean."));
        }
        column.weight /= total;
    }
    return columns;
}

Result<double> binExceedances(const Row& row, const std::vector<WeightedColumn>& columns) {
    double probability = 0;
    for (const WeightedColumn& column : columns) {
        const Result<double> value = numberAt(row, column.index);
        if (!value) {
            return value.problem();
        }
        if (*value < 0 || *value >= 1) {
            return atLine(row.line, Core::tr("A bin's probability must be from 0 to below 1, not %1.").arg(*value));
        }
        probability += column.weight * *value;
    }
    return poissonRate(std::min(probability, 1 - 1e-15), 1);
}

/// How many bins the grid has: by the preamble's edges, or failing those by the values that occur.
double binsInGrid(const Row& names, std::span<const Row> body, const Preamble& preamble) {
    double count = 1;
    for (const std::string axis : {"trt", "mag", "dist", "eps"}) {
        if (const auto column = findColumn(names, axis)) {
            std::set<std::string_view> values;
            for (const Row& row : body) {
                values.insert(row.cells[*column]);
            }
            // Epsilon varies fastest, so a cut cannot hide any of its values.
            const std::size_t edges = axis == "eps" ? 0 : preamble.list(axis + "_bin_edges").size();
            const std::size_t declared =
                axis == "trt" ? preamble.list("tectonic_region_types").size() : std::max<std::size_t>(edges, 1) - 1;
            count *= static_cast<double>(std::max(values.size(), declared));
        }
    }
    return count;
}

} // namespace

Result<std::vector<Disaggregation>> disaggregationBins(const Table& table, std::size_t heading) {
    const Row& names = table.rows[heading];
    const auto magnitudeColumn = findColumn(names, "mag");
    const auto distanceColumn = findColumn(names, "dist");
    if (!magnitudeColumn || !distanceColumn) {
        return atLine(names.line, Core::tr("A disaggregation needs both magnitude and distance. Export TRT_Mag_Dist or "
                                           "Mag_Dist, with or without Eps."));
    }
    const Preamble preamble(table, heading);
    const Result<std::vector<WeightedColumn>> contributions = contributionColumns(names, preamble);
    if (!contributions) {
        return contributions.problem();
    }
    const Result<std::vector<Row>> body = bodyRows(table, heading);
    if (!body) {
        return body.problem();
    }

    const auto regionColumn = findColumn(names, "trt");
    const auto measureColumn = findColumn(names, "imt");
    const auto poeColumn = findColumn(names, "poe");
    const Disaggregation ofPreamble{preamble.value("imt"), preamble.number("poe")};
    std::vector<Disaggregation> cases;
    std::map<std::pair<std::string, std::optional<double>>, std::size_t> indexOfCase;
    bool listsEmptyBins = false;
    for (const Row& row : *body) {
        const bool poeNamesCase = poeColumn && *poeColumn != contributions->front().index;
        const Result<double> magnitude = numberAt(row, *magnitudeColumn);
        const Result<double> km = numberAt(row, *distanceColumn);
        const Result<double> exceedances = binExceedances(row, *contributions);
        const Result<double> poe = poeNamesCase ? numberAt(row, *poeColumn) : Result<double>(0);
        for (const Result<double>* value : {&magnitude, &km, &exceedances, &poe}) {
            if (!*value) {
                return value->problem();
            }
        }
        if (*magnitude < 1 || *magnitude > 10.5 || *km < 0 || *km > 5000) {
            return atLine(row.line, Core::tr("Magnitude %1 at %2 km is no plausible bin.").arg(*magnitude).arg(*km));
        }
        const std::pair key(measureColumn ? excerpt(row.cells[*measureColumn]) : ofPreamble.measure,
                            poeNamesCase ? std::optional(*poe) : ofPreamble.probability);
        const auto [entry, isNew] = indexOfCase.emplace(key, cases.size());
        if (isNew) {
            cases.push_back({key.first, key.second});
        }
        cases[entry->second].bins.push_back(
            {regionColumn ? row.cells[*regionColumn] : "", *magnitude, *km, *exceedances});
        listsEmptyBins = listsEmptyBins || *exceedances == 0;
    }

    // The rows run from small magnitudes to large, so a file that is cut off would give too small an earthquake.
    const double expected = binsInGrid(names, *body, preamble);
    for (const Disaggregation& one : cases) {
        if (listsEmptyBins && static_cast<double>(one.bins.size()) < expected) {
            return atLine(body->back().line, Core::tr("Only %1 of the %2 bins are listed. The file may be cut off.")
                                                 .arg(one.bins.size())
                                                 .arg(expected));
        }
    }
    return cases;
}

} // namespace rockwood::hazard_detail
