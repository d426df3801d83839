#include "core/io/hazard/plain_tables.h"
#include "core/io/files.h"
#include "core/io/hazard/place.h"
#include "core/io/hazard/plain_headings.h"
#include "core/io/internal/table/headings.h"
#include "core/io/record_file.h"

#include <algorithm>
#include <limits>

namespace rockwood::hazard_detail {
namespace {

using tableio::Words;

bool holdsValue(const std::string& cell) {
    return valueInCell(cell) || periodOfLabel(cell);
}

/// A mistyped or failed number, which must not pass for a title and lose its row.
bool isSpoiltNumber(const std::string& cell) {
    const std::string lower = lowered(cell);
    const auto letters = std::ranges::count_if(lower, [](char c) { return c >= 'a' && c <= 'z'; });
    return (letters <= 1 && lower.find_first_of("0123456789") != std::string::npos && !mentions(lower, {"%"})) ||
           lower == "nan" || lower.ends_with("inf") || (lower.starts_with('#') && mentions(lower, {"!", "?", "n/a"}));
}

bool isValueOrSpoilt(const std::string& cell) {
    return holdsValue(cell) || isSpoiltNumber(cell);
}

std::ptrdiff_t valuesIn(const Row& row) {
    return std::ranges::count_if(row.cells, holdsValue);
}

/// Puts a unit back with its number, and the halves of a bracket together.
Row withCellsRejoined(Row row, char separator) {
    constexpr std::size_t longestLabel = 40;
    std::vector<std::string> cells;
    for (std::string& cell : row.cells) {
        const bool joins = !cells.empty() && cells.back().size() + cell.size() < longestLabel;
        const bool closes = joins && std::ranges::count(cells.back(), '(') > std::ranges::count(cells.back(), ')') &&
                            cell.find(')') != std::string::npos;
        if (closes ||
            (joins && cellNumber(cells.back()) && !cell.empty() && valueInCell("1 " + cell) && !cellNumber(cell))) {
            cells.back() += (closes && separator == ',' ? ", " : " ") + cell;
        } else {
            cells.push_back(std::move(cell));
        }
    }
    row.cells = std::move(cells);
    return row;
}

std::size_t labelCells(const Row& row) {
    return static_cast<std::size_t>(std::ranges::find_if(row.cells, isValueOrSpoilt) - row.cells.begin());
}

bool isList(const Row& row) {
    const auto values = static_cast<std::size_t>(valuesIn(row));
    return values >= 2 && 2 * values > row.cells.size() - labelCells(row);
}

std::vector<std::string> linesOf(std::span<const Row> titles) {
    std::vector<std::string> lines;
    std::ranges::transform(titles, std::back_inserter(lines),
                           [](const Row& row) { return std::string(row.text.substr(0, 2000)); });
    return lines;
}

std::string labelOf(const Row& row, std::size_t cells) {
    std::string label;
    for (const std::string& cell : std::span(row.cells).first(cells)) {
        label += (label.empty() || cell.empty() ? "" : " ") + cell;
    }
    return excerpt(label);
}

bool isRowOfPeriods(const Row& row) {
    const auto labels = std::ranges::count_if(row.cells, [](const std::string& cell) { return !!periodOfLabel(cell); });
    const std::size_t start = labelCells(row);
    return labels >= 2 || (isList(row) && start > 0 && valuesIn(row) > 2 && namesPeriod(labelOf(row, start)));
}

/// The numbers in a row's label, such as a return period, take their meaning from the label of the periods' row.
std::optional<Problem> addRowAsColumn(const Row& periods, const Row& row, PlainTable& table) {
    const std::size_t count = table.columns.front().cells.size();
    const std::size_t start = row.cells.size() == periods.cells.size() ? labelCells(periods) : labelCells(row);
    if (row.cells.size() - start != count) {
        return atLine(
            row.line,
            Core::tr("There are %1 periods but %2 spectral accelerations.").arg(count).arg(row.cells.size() - start));
    }
    PlainColumn& column = table.columns.emplace_back(PlainColumn{.heading = labelOf(row, start)});
    for (const std::string& cell : std::span(row.cells).subspan(start)) {
        column.cells.push_back({.text = cell, .line = row.line});
    }
    return std::nullopt;
}

/// Each starts with a row of periods. `first` is the place of the first of those.
Result<std::vector<PlainTable>> tablesAlongRows(std::span<const Row> rows, std::size_t first) {
    std::vector<PlainTable> tables;
    std::size_t titlesStart = 0;
    const Row* periods = nullptr;
    for (std::size_t i = first; i < rows.size(); ++i) {
        const Row& row = rows[i];
        if (i == first || isRowOfPeriods(row)) {
            periods = &row;
            PlainColumn column{.heading = labelOf(row, labelCells(row))};
            for (const std::string& cell : std::span(row.cells).subspan(labelCells(row))) {
                column.cells.push_back({.text = cell, .line = row.line});
            }
            tables.push_back({.titles = linesOf(rows.subspan(titlesStart, i - titlesStart)),
                              .columns = {std::move(column)},
                              .headingLine = row.line});
            titlesStart = i + 1;
        } else if (isList(row) ||
                   (i == titlesStart && row.cells.size() == periods->cells.size() && valuesIn(row) > 0)) {
            if (std::optional<Problem> problem = addRowAsColumn(*periods, row, tables.back())) {
                return *problem;
            }
            titlesStart = i + 1;
        } else if (i == titlesStart && tables.back().columns.size() == 1) { // such as a row of units
            tables.back().titles.emplace_back(row.text.substr(0, 2000));
            titlesStart = i + 1;
        }
    }
    for (const PlainTable& table : tables) {
        if (table.columns.size() < 2) {
            return atLine(table.headingLine, Core::tr("No values follow the heading. The file may be cut off."));
        }
    }
    return tables;
}

/// Those of remarks and names, and the empty ones of a margin.
void dropColumnsOfWords(std::vector<Row>& rows) {
    std::vector<bool> valued;
    std::size_t narrowest = std::numeric_limits<std::size_t>::max();
    for (const Row& row : rows) {
        if (valuesIn(row) >= 2) {
            narrowest = std::min(narrowest, row.cells.size());
            valued.resize(std::max(valued.size(), row.cells.size()));
            for (std::size_t column = 0; column < row.cells.size(); ++column) {
                valued[column] = valued[column] || holdsValue(row.cells[column]);
            }
        }
    }
    for (Row& row : rows) {
        std::vector<std::string> kept;
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            if (column >= valued.size() || valued[column]) {
                kept.push_back(row.cells[column]);
            }
        }
        if (row.cells.size() >= narrowest && !kept.empty()) {
            row.cells = std::move(kept);
        }
    }
}

bool isPointRow(const Row& row) {
    const std::ptrdiff_t values = valuesIn(row);
    const std::string& first = row.cells.front();
    if (periodOfLabel(first)) { // but not the heading of a hazard curve
        return row.cells.size() > 1 && std::ranges::any_of(std::span(row.cells).subspan(1), isValueOrSpoilt);
    }
    if (const std::optional<CellValue> number = valueInCell(first)) { // but not a title such as "2020 NBCC"
        return 2 * values >= std::ssize(row.cells) && (values > 1 || number->value <= longestPeriod);
    }
    return values > 0 && row.cells.size() <= 3 && isSpoiltNumber(first);
}

/// A point with words for its period, or a line of a header such as "Latitude, 49.2".
bool isWordAndValue(const Row& row, std::size_t width) {
    return row.cells.size() == width && width > 1 &&
           (!row.cells.front().starts_with('#') || isSpoiltNumber(row.cells.front())) &&
           std::ranges::all_of(std::span(row.cells).subspan(1),
                               [](const std::string& cell) { return !!valueInCell(cell); });
}

bool endsInWordyPoint(std::span<const Row> titles, std::size_t width) {
    if (titles.empty() || !isWordAndValue(titles.back(), width) || (width > 2 && namesPeriod(titles.back().cells[0]))) {
        return false;
    }
    static const QRegularExpression period(R"(^\d|\d[.,．]\d)", QRegularExpression::UseUnicodePropertiesOption);
    const auto names = [](const std::string& cell) { return namesPeriod(cell) || namesAcceleration(cell); };
    const bool headed = titles.size() > 1 && titles[titles.size() - 2].cells.size() == width &&
                        std::ranges::any_of(titles[titles.size() - 2].cells, names);
    return headed || QString::fromStdString(titles.back().cells[0]).contains(period);
}

PlainTable tableUnder(std::span<const Row> titles, const Row& first, char separator) {
    tableio::ValuePlaces places{.cells = first.cells.size(), .separator = separator};
    for (std::size_t column = 0; column < first.cells.size(); ++column) {
        places.columns.push_back(column);
    }
    const std::vector<std::string> headings = tableio::headingsOver(titles, places);
    PlainTable table{.titles = linesOf(titles),
                     .columns = std::vector<PlainColumn>(first.cells.size()),
                     .headingLine = titles.empty() ? first.line : titles.back().line};
    const auto names = [](const std::string& cell) {
        return namesPeriod(cell) || namesAcceleration(cell) ||
               tableio::isAnyUnit(tableio::splitHeading(cell, tableio::isAnyUnit).unit);
    };
    table.headed = std::ranges::any_of(headings, names);
    for (std::size_t column = 0; column < headings.size() && table.headed; ++column) {
        table.columns[column].heading = headings[column];
    }
    return table;
}

bool continues(const PlainTable& last, const PlainTable& next, const Row& row) {
    const std::optional<CellValue> before = valueInCell(last.columns.front().cells.back().text);
    const std::optional<CellValue> after = valueInCell(row.cells.front());
    const bool headedAlike =
        std::ranges::equal(last.columns, next.columns, {}, &PlainColumn::heading, &PlainColumn::heading);
    const bool commentsOnly =
        std::ranges::all_of(next.titles, [](const std::string& line) { return line.starts_with('#'); });
    return after && after->value > (before ? before->value : 0) && (next.headed ? headedAlike : commentsOnly);
}

std::optional<Problem> addPoint(const Row& row, PlainTable& table) {
    const std::size_t width = table.headed ? table.columns.size() : 2;
    if (row.cells.size() != width || width != table.columns.size()) {
        const Text message =
            width == 2
                ? Core::tr(
                      "A row needs two cells, a period and Sa, but this one has %1. Give more columns a heading each.")
                : Core::tr("This row has %1 numbers, but the first has %2.");
        return atLine(row.line, message.arg(row.cells.size()).arg(width));
    }
    for (std::size_t column = 0; column < width; ++column) {
        table.columns[column].cells.push_back({.text = row.cells[column], .line = row.line});
    }
    return std::nullopt;
}

Result<std::vector<PlainTable>> tablesDownColumns(std::span<const Row> rows, char separator) {
    std::vector<PlainTable> tables;
    std::size_t titlesStart = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Row& row = rows[i];
        const std::span<const Row> titles = rows.subspan(titlesStart, i - titlesStart);
        const bool adjoins = !tables.empty() && titles.empty() && row.line == rows[i - 1].line + 1;
        if (!isPointRow(row) && !(adjoins && isWordAndValue(row, tables.back().columns.size()))) {
            continue;
        }
        if (endsInWordyPoint(titles, row.cells.size())) {
            return notAFiniteNumber({.text = titles.back().cells[0], .line = titles.back().line});
        }
        if (tables.empty() || !titles.empty()) {
            PlainTable next = tableUnder(titles, row, separator);
            const bool joins = !tables.empty() && continues(tables.back(), next, row);
            if (!tables.empty() && !joins && !next.headed) {
                return atLine(titles.front().line, Core::tr("Text stands among the numbers."));
            }
            if (!joins) {
                tables.push_back(std::move(next));
            }
        }
        if (std::optional<Problem> problem = addPoint(row, tables.back())) {
            return *problem;
        }
        titlesStart = i + 1;
    }
    if (tables.empty()) {
        return Problem{{}, Core::tr("This is neither a table of periods and Sa nor a known kind of hazard file.")};
    }
    return tables;
}

} // namespace

std::optional<CellValue> valueInCell(std::string_view cell) {
    if (const std::optional<double> number = cellNumber(cell)) {
        return CellValue{.value = *number};
    }
    const std::size_t digits = std::min(cell.find_first_not_of("0123456789.,"), cell.size());
    const std::optional<double> number = cellNumber(cell.substr(0, digits));
    const std::string_view unit = cell.substr(std::min(cell.find_first_not_of(' ', digits), cell.size()));
    if (!number || !(tableio::timeUnit(unit) > 0 || accelerationUnit(unit))) {
        return std::nullopt;
    }
    return CellValue{.value = *number, .unit = std::string(unit)};
}

std::optional<CellValue> periodOfLabel(std::string_view cell) {
    if (cell.empty() || std::string_view("sSpP").find(cell.front()) == std::string_view::npos) {
        return std::nullopt;
    }
    static const Words peak(R"(^pga *(\( *x_?(\d+|[a-f]) *\))?$)");
    static const Words ordinate(R"(^(?:p?sa|s) *\( *(?:t *= *)?(\d*[.,]?\d+) *s? *(?:[,;] *x_?(?:\d+|[a-f]) *)?\)$)");
    tableio::HeadingParts parts =
        tableio::splitHeading(cell, [](std::string_view unit) { return !!accelerationUnit(unit); });
    if (!accelerationUnit(parts.unit)) {
        parts = {.name = std::string(cell)};
    }
    std::optional<double> period =
        peak.in(parts.name) ? 0 : cellNumber(ordinate.match(parts.name).captured(1).toStdString());
    if (const std::optional<Intensity> named = intensityNamed(parts.name); named && !period) {
        period = named->period;
    }
    return period ? std::optional(CellValue{.value = *period, .unit = parts.unit}) : std::nullopt;
}

bool namesPeriod(std::string_view heading) {
    static const Words words(R"(^(t[n1]?($|[ _/(\[])|p[eé]r[ií]od|periyot|周期)(?!.*ret(our|orno)))");
    return words.in(heading);
}

bool namesAcceleration(std::string_view heading) {
    static const Words words(R"(^(p?sa|pga|iml?\b|s[e]? ?\(t)|ac?c[eé]l|\(g\)|ground motion)");
    return words.in(heading);
}

Result<std::vector<PlainTable>> plainTables(const Table& table) {
    constexpr std::size_t mostPlainCells = 200'000;
    std::vector<Row> rows;
    std::size_t cells = 0;
    for (const Row& row : table.rows) {
        if (cells += row.cells.size(); cells > mostPlainCells) {
            return atLine(row.line, Core::tr("The table is larger than the limit of %1 cells.").arg(mostPlainCells));
        }
        rows.push_back(withCellsRejoined(row, table.separator));
    }
    const auto firstList = std::ranges::find_if(rows, isList);
    const auto periods = std::ranges::find_if(rows, isRowOfPeriods);
    // Two rows of two bare numbers are taken as two points.
    const auto isLongList = [](const Row& row) { return isList(row) && row.cells.size() > 2; };
    const auto namesColumns = [](const Row& row) {
        return row.cells.size() > 2 && std::ranges::any_of(row.cells, namesPeriod);
    };
    const bool twoLists = std::ranges::count_if(rows, isList) == 2 && std::ranges::count_if(rows, isLongList) == 2 &&
                          std::none_of(rows.begin(), firstList, namesColumns);
    const bool headsColumns = periods != rows.end() && !periodOfLabel(periods->cells.back()) &&
                              periods + 2 < rows.end() && labelCells(periods[1]) == 0 && labelCells(*periods) > 0 &&
                              valueInCell(periods->cells.back());
    if ((periods != rows.end() && !headsColumns) || twoLists) {
        return tablesAlongRows(rows,
                               static_cast<std::size_t>((periods != rows.end() ? periods : firstList) - rows.begin()));
    }
    if (table.separator != ' ') {
        dropColumnsOfWords(rows);
    }
    return tablesDownColumns(rows, table.separator);
}

} // namespace rockwood::hazard_detail
