#include "core/io/loss_files.h"

#include "core/assess/loss/inventory.h"
#include "core/io/files.h"
#include "core/io/internal/pelicun/named_rows.h"
#include "core/io/internal/table/numbers.h"
#include "core/io/records/scan.h"
#include "core/project/limits.h"
#include "core/project/us_units.h"
#include "core/project/validation.h"
#include <QRegularExpression>
#include <algorithm>
#include <cmath>

namespace rockwood {
namespace {

using pelicun::NamedRows;
using tableio::cellNumber;

Result<std::string> libraryText(const NamedRows& table) {
    const auto line = [](const tableio::Row& row) {
        std::string text;
        for (std::string cell : row.cells) {
            if (cellNumber(cell)) {
                std::ranges::replace(cell, ',', '.');
            }
            std::ranges::replace(cell, '\t', ' ');
            text += cell + '\t';
        }
        text.back() = '\n';
        return text;
    };
    std::string text = line(table.heading);
    for (const tableio::Row& row : table.rows) {
        text += row.cells[0].ends_with("-Carbon") || row.cells[0].ends_with("-Energy") ? "" : line(row);
    }
    if (text.size() > limits::libraryBytes) {
        return Problem{{}, Core::tr("The file is larger than the limit of %1 MB.").arg(limits::libraryBytes >> 20U)};
    }
    return text;
}

/// "all", "top", "roof", "2--5", or a list of numbers. Empty if it is none of those.
std::vector<std::pair<int, int>> runsIn(const std::string& cell, int storeys) {
    const std::map<QString, std::pair<int, int>> words{
        {"all", {1, storeys}}, {"top", {storeys, storeys}}, {"roof", {storeys + 1, storeys + 1}}};
    static const QRegularExpression range(R"(^(\d{1,3})(?:--(\d{1,3}))?$)");
    std::vector<std::pair<int, int>> runs;
    for (const QString& part : QString::fromStdString(cell).toLower().remove(' ').split(',')) {
        const QRegularExpressionMatch match = range.match(part);
        if (!words.contains(part) && !match.hasMatch()) {
            return {};
        }
        runs.push_back(words.contains(part)
                           ? words.at(part)
                           : std::pair(match.captured(1).toInt(), match.captured(match.lastCapturedIndex()).toInt()));
    }
    return runs;
}

std::optional<Text> readComponent(const NamedRows& table, const tableio::Row& row, int storeys,
                                  std::vector<InventoryItem>& items) {
    using enum QuantityUnit;
    const std::map<std::string, std::pair<QuantityUnit, double>> units{{"ea", {Each, 1}},
                                                                       {"m", {Metre, 1}},
                                                                       {"ft", {Metre, us::foot}},
                                                                       {"lf", {Metre, us::foot}},
                                                                       {"m2", {SquareMetre, 1}},
                                                                       {"ft2", {SquareMetre, us::squareFoot}},
                                                                       {"sf", {SquareMetre, us::squareFoot}}};
    const auto unit = units.find(recordio::lowered(table.cell(row, "units")));
    const Result<pelicun::Marginal> quantity = pelicun::marginalOf(table, row);
    const std::optional<double> blocks = table.cell(row, "blocks").empty() ? 1 : cellNumber(table.cell(row, "blocks"));
    const auto locations = runsIn(table.cell(row, "location"), storeys);
    const auto directions = runsIn(table.cell(row, "direction"), 2);
    if (unit == units.end()) {
        return Core::tr("“%1” is not one of %2.").arg(table.cell(row, "units")).arg("ea, m, ft, m2, ft2");
    }
    if (!quantity) {
        return quantity.problem().message;
    }
    if (!blocks || *blocks != std::round(*blocks) || *blocks > 1e6 || *blocks < 1) {
        return Core::tr("Blocks must be a whole number from 1.");
    }
    if (row.cells[0].empty() || table.has("id") != (tableio::findColumn(table.heading, "id") == 0U)) {
        return Core::tr("The first cell must name the component.");
    }
    if (locations.empty() || directions.empty() ||
        std::ranges::any_of(directions, [](const auto& run) { return run.second > 2; })) {
        return Core::tr("A location is all, top, roof, a range such as 2--5, or a list. A direction is 0, 1 or 2.");
    }
    for (const auto& [first, last] : locations) {
        for (const auto& [from, to] : directions) {
            for (int direction = from; direction <= to; ++direction) { // 0 stands for the building as a whole
                items.push_back({.component = row.cells[0],
                                 .firstStorey = std::max(first, 1),
                                 .lastStorey = std::max(last, 1),
                                 .facing = static_cast<Facing>(direction),
                                 .quantity = quantity->centre * unit->second.second,
                                 .unit = unit->second.first,
                                 .dispersion = quantity->dispersion,
                                 .scatter = quantity->normal ? Scatter::Normal : Scatter::Lognormal,
                                 .blocks = static_cast<int>(*blocks)});
            }
        }
    }
    return std::nullopt;
}

Result<Text> importComponents(const NamedRows& table, Project& project) {
    Project next = project;
    next.loss.inventory.clear();
    for (const tableio::Row& row : table.rows) {
        if (const std::string& id = row.cells[0]; id == "collapse" || id == "excessiveRID" || id == "irreparable") {
            continue;
        } // here they are settings
        if (std::optional<Text> fault =
                readComponent(table, row, static_cast<int>(project.storeys.size()), next.loss.inventory)) {
            return atLine(row.line, std::move(*fault));
        }
        if (next.loss.inventory.size() > limits::listEntries) {
            break;
        }
    }
    if (const std::vector<Problem> problems = rangeProblems(next); !problems.empty()) {
        return problems.front();
    }
    keepOwnInventoryOnly(next);
    project = std::move(next);
    return Core::tr("An inventory of %1 rows.").arg(project.loss.inventory.size());
}

} // namespace

Result<Text> importLossFile(const QByteArray& bytes, Project& project) {
    const Result<NamedRows> table = pelicun::namedRows(bytes);
    if (!table) {
        return table.problem();
    }
    if (table->has("location") && table->has("direction") && table->has("theta_0")) {
        return importComponents(*table, project);
    }
    const bool fragilities = table->has("demand-type") && table->has("ls1-theta_0");
    if (!fragilities && !(table->has("quantity-unit") && table->has("ds1-theta_0"))) {
        return atLine(table->heading.line, Core::tr("These are not the columns of a fragility library, a repair "
                                                    "library or a component file, as pelicun writes them."));
    }
    const Result<std::string> text = libraryText(*table);
    if (!text) {
        return text.problem();
    }
    (fragilities ? project.loss.fragilityLibrary : project.loss.repairLibrary) = *text;
    if (!fragilities) {
        return Core::tr("Repair costs and times.");
    }
    const Text count = Core::tr("Fragilities of %1 components.").arg(table->rows.size());
    if (text->find("\tnormal") == std::string::npos) {
        return count;
    }
    return Core::tr("%1 The normal ones are taken as lognormal, with the same mean and variance.").arg(count);
}

} // namespace rockwood
