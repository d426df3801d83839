#include "core/io/internal/pelicun/named_rows.h"
#include "core/assess/loss/pelicun_terms.h"
#include "core/io/files.h"
#include "core/io/internal/table/headings.h"
#include "core/io/internal/table/numbers.h"
#include "core/io/internal/table/sheets.h"
#include "core/io/records/scan.h"

#include <algorithm>
#include <span>

namespace rockwood::pelicun {
namespace {

Result<NamedRows> namedRowsOfSheet(const tableio::Sheet& sheet) {
    using tableio::Row;
    Result<tableio::Table> table = tableio::splitTable(sheet.text);
    if (!table) {
        return table.problem();
    }
    std::vector<Row>& rows = table->rows;
    std::erase_if(rows, [](const Row& row) { return row.cells[0].starts_with('#') || row.text.starts_with("sep="); });
    static const tableio::Words ofHeading(R"(^((ls1-|ds1-)?theta_0|(\d+ ?-)? ?(pid|pfa) ?-.*)$)");
    auto heading = std::ranges::find_if(rows, [](const Row& row) {
        return std::ranges::any_of(std::span(row.cells).subspan(row.cells.size() > 2 ? 1 : 0),
                                   [](const std::string& cell) { return ofHeading.in(cell); });
    });
    if (heading == rows.end()) {
        heading = std::ranges::find_if(rows, [](const Row& row) { return row.cells.size() > 1; });
    }
    if (rows.end() - heading < 2) {
        return Problem{{}, Core::tr("The table has no rows.")};
    }
    NamedRows named{.text = table->text, .heading = *heading};
    for (auto row = heading + 1; row != rows.end(); ++row) {
        if (row->cells.size() > heading->cells.size()) {
            return atLine(row->line, Core::tr("The row has more cells than the heading."));
        }
        if (row->cells != heading->cells) {
            named.rows.push_back(std::move(*row));
        }
    }
    return named;
}

} // namespace

bool NamedRows::has(std::string_view column) const {
    return tableio::findColumn(heading, column).has_value();
}

std::string NamedRows::cell(const tableio::Row& row, std::string_view column) const {
    const std::size_t at = tableio::findColumn(heading, column).value_or(row.cells.size());
    return at < row.cells.size() ? row.cells[at] : std::string();
}

Result<NamedRows> namedRows(const QByteArray& bytes) {
    return tableio::readSheet(bytes, namedRowsOfSheet);
}

Result<Marginal> marginalOf(const NamedRows& table, const tableio::Row& row) {
    const std::string family = recordio::lowered(table.cell(row, "family"));
    const bool fixed = family.empty() || family == "n/a" || family == "deterministic";
    const bool normal = isNormalFamily(family);
    if (!fixed && !normal && family != "lognormal") {
        return atLine(row.line, Core::tr("“%1” is not one of %2.")
                                    .arg(tableio::excerpt(family))
                                    .arg("lognormal, normal, normal_cov, normal_std, deterministic"));
    }
    const tableio::Spelling first = tableio::spellingOf(table.cell(row, "theta_0"));
    if (first.form == tableio::NumberForm::CommaOrThousands) {
        return atLine(row.line, Core::tr("The mark in %1 could be for decimals or thousands. Use decimal points only.")
                                    .arg(table.cell(row, "theta_0")));
    }
    const std::optional<double> centre =
        first.form == tableio::NumberForm::None ? std::nullopt : std::optional(first.value);
    const std::optional<double> spread = fixed ? 0 : tableio::cellNumber(table.cell(row, "theta_1"));
    if (!centre || !spread || *centre < 0 || *spread < 0) {
        return atLine(row.line, Core::tr("Theta_0 and Theta_1 must be numbers, and not negative."));
    }
    const bool deviation = family == "normal_std" && *centre > 0;
    return Marginal{.normal = normal, .centre = *centre, .dispersion = deviation ? *spread / *centre : *spread};
}

} // namespace rockwood::pelicun
