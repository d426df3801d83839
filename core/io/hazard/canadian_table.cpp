#include "core/io/files.h"
#include "core/io/hazard/readers.h"
#include "core/motion/hazard.h"

#include <map>

// The Geological Survey of Canada's tables of hazard curves: a row for each place, a column of Sa in g for each annual
// probability, and the period in the column "Parameter".
namespace rockwood::hazard_detail {
namespace {

/// The title that names the statistic and the ground, such as "mean values, soil class C".
std::string canadianConditions(const Table& table, std::size_t heading) {
    for (const Row& row : std::span(table.rows).first(heading)) {
        if (mentions(lowered(row.cells.front()), {"class"})) {
            return excerpt(row.cells.front());
        }
    }
    return {};
}

Result<Place> canadianPlace(const Row& heading, const Row& row) {
    const Result<double> longitude = numberAt(row, findColumn(heading, "longitude").value_or(0));
    const Result<double> latitude = numberAt(row, findColumn(heading, "latitude").value_or(0));
    if (!longitude || !latitude) {
        return (longitude ? latitude : longitude).problem();
    }
    Result<Place> place = placeAt(*longitude, *latitude);
    if (!place) {
        return atLine(row.line, place.problem().message);
    }
    if (const auto location = findColumn(heading, "location"); location && !row.cells[*location].empty()) {
        const auto province = findColumn(heading, "prov.");
        place->site.name = excerpt(row.cells[*location] + (province ? ", " + row.cells[*province] : ""));
    }
    return place;
}

} // namespace

bool isCanadianHeading(const Row& row) {
    return findColumn(row, "longitude") && findColumn(row, "latitude") && findColumn(row, "parameter");
}

Result<Places> readCanadianTable(const Table& table, std::size_t heading) {
    const Row& names = table.rows[heading];
    std::map<double, std::size_t, std::greater<>> columnOfRate;
    for (std::size_t column = 0; column < names.cells.size(); ++column) {
        const std::optional<double> probability = cellNumber(names.cells[column]);
        if (probability && !(*probability > 0 && *probability < 1 &&
                             columnOfRate.emplace(poissonRate(*probability, 1), column).second)) {
            return atLine(
                names.line,
                Core::tr("“%1” is not an annual probability, or it is given twice.").arg(excerpt(names.cells[column])));
        }
    }
    if (columnOfRate.size() < 2) {
        return atLine(names.line, Core::tr("The heading needs two or more annual probabilities."));
    }
    const Result<std::vector<Row>> body = bodyRows(table, heading);
    if (!body) {
        return body.problem();
    }

    const std::string conditions = canadianConditions(table, heading);
    const Text note = conditions.empty()
                          ? Core::tr("The table names no site class. Those of the 2015 hazard model are for class C, "
                                     "and are not NBCC 2020 values.")
                          : Core::tr("The table holds “%1”; no site factor is applied. Tables of the 2015 hazard model "
                                     "are not NBCC 2020 values.")
                                .arg(conditions);
    const std::size_t parameterColumn = findColumn(names, "parameter").value_or(0);
    Places places;
    for (const Row& row : *body) {
        Result<Place> place = canadianPlace(names, row);
        if (!place) {
            return place.problem();
        }
        const std::string& parameter = row.cells[parameterColumn];
        const std::optional<Intensity> intensity =
            intensityNamed(cellNumber(parameter) ? "SA(" + parameter + ")" : parameter);
        if (!intensity) {
            return atLine(row.line, Core::tr("“%1” is neither PGA nor a period.").arg(excerpt(parameter)));
        }
        std::vector<double> saG;
        std::vector<double> rates;
        for (const auto& [rate, column] : columnOfRate) {
            const Result<double> sa = numberAt(row, column);
            if (!sa) {
                return sa.problem();
            }
            if (*sa > mostSa) {
                return atLine(row.line, Core::tr("%1 is too large for an acceleration in g.").arg(*sa));
            }
            saG.push_back(*sa);
            rates.push_back(rate);
        }
        place->model = "Canada " + conditions;
        place->site.notes.push_back(note);
        if (const std::optional<Text> fault = addCurve(place->site, *intensity, saG, rates)) {
            return atLine(row.line, *fault);
        }
        places.push_back(std::move(*place));
    }
    return places;
}

} // namespace rockwood::hazard_detail
