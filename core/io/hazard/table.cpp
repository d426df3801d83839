#include "core/io/hazard/table.h"

#include "core/io/files.h"
#include "core/project/typed_value.h"

#include <algorithm>

namespace rockwood::hazard_detail {
namespace {

constexpr std::size_t mostCells = 8'000'000;

std::string_view stripped(std::string_view text, std::string_view padding = " \t") {
    text.remove_prefix(std::min(text.find_first_not_of(padding), text.size()));
    return text.substr(0, text.find_last_not_of(padding) + 1);
}

/// Takes the text up to the next `separator`, and the separator itself, off `rest`.
std::string_view takeUntil(std::string_view& rest, std::string_view separator) {
    const std::string_view taken = rest.substr(0, rest.find(separator));
    rest.remove_prefix(std::min(taken.size() + separator.size(), rest.size()));
    return taken;
}

/// A space as the separator stands for any run of spaces and tabs.
std::vector<std::string> splitCells(std::string_view line, char separator) {
    std::vector<std::string> cells;
    std::string cell;
    bool quoted = false;
    const auto finish = [&] {
        if (separator != ' ' || !cell.empty()) {
            cells.emplace_back(stripped(cell));
        }
        cell.clear();
    };
    for (std::size_t i = 0; i < line.size() && cells.size() <= mostCells; ++i) {
        const char letter = line[i];
        if (letter == '"' && quoted && line.substr(i).starts_with("\"\"")) {
            cell += line[++i];
        } else if (letter == '"' && (quoted || cell.empty())) {
            quoted = !quoted;
        } else if (!quoted && (letter == separator || (separator == ' ' && letter == '\t'))) {
            finish();
        } else if (letter != ' ' || !cell.empty()) {
            cell += letter;
        }
    }
    if (quoted) { // so that a number which was cut off inside its quotes is no number
        cell.insert(0, 1, '"');
    }
    finish();
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
    return cells;
}

/// The one that yields the most numbers near the top. The comma loses a tie, as it may be the decimal sign.
char likelySeparator(std::string_view text) {
    char best = ',';
    std::ptrdiff_t bestScore = 0;
    for (const char separator : {'\t', ';', '|', ' ', ','}) {
        std::ptrdiff_t score = 0;
        for (std::string_view rest = text.substr(0, 100'000); !rest.empty();) {
            const std::vector<std::string> cells = splitCells(takeUntil(rest, "\n"), separator);
            const auto filled = std::ranges::count_if(cells, [](const auto& cell) { return !cell.empty(); });
            const auto numbers = std::ranges::count_if(cells, [](const auto& cell) { return !!cellNumber(cell); });
            score += filled >= 2 && 2 * numbers >= filled ? 3 * numbers - filled : 0;
        }
        if (score > bestScore) {
            best = separator;
            bestScore = score;
        }
    }
    return best;
}

/// 5.296003E-02 cut to 5.296 is still a number, but it is shorter than its neighbour, and no line end follows.
bool endsInsideNumber(const Table& table) {
    const std::vector<std::string>& cells = table.rows.back().cells;
    if (table.lastLineEnded || cells.size() < 2) {
        return false;
    }
    const std::string_view before = stripped(cells[cells.size() - 2], "-");
    return cellNumber(before) && mentions(before, {"E-", "E+"}) && cells.back().size() < before.size();
}

} // namespace

Result<Table> splitTable(std::string_view text, std::optional<char> known) {
    const QByteArray plain =
        QByteArray(text.data(), std::ssize(text)).replace("\u00a0", " ").replace("\u202f", " ").replace("\u2212", "-");
    std::string_view rest(plain.constData(), static_cast<std::size_t>(plain.size()));
    const char separator = known ? *known : likelySeparator(rest);
    Table table{{}, rest.ends_with('\n')};
    std::size_t count = 0;
    for (std::size_t line = 1; !rest.empty(); ++line) {
        std::vector<std::string> cells = splitCells(takeUntil(rest, "\n"), separator);
        count += cells.capacity();
        if (count > mostCells) {
            return atLine(line, Core::tr("The table is too large. Export fewer sites."));
        }
        if (!cells.empty()) {
            table.rows.push_back({line, std::move(cells)});
        }
    }
    if (table.rows.empty()) {
        return Problem{{}, Core::tr("The file is empty.")};
    }
    return table;
}

std::optional<double> cellNumber(std::string_view cell) {
    const std::size_t comma = cell.find(',');
    if (comma == std::string_view::npos || comma + 1 == cell.size()) {
        return parseNumber(cell);
    }
    std::string pointed(cell);
    pointed[comma] = '.';
    return parseNumber(pointed);
}

Result<double> numberAt(const Row& row, std::size_t column) {
    if (column >= row.cells.size() || row.cells[column].empty()) {
        return atLine(row.line, Core::tr("A number is missing in column %1.").arg(column + 1));
    }
    if (const std::optional<double> value = cellNumber(row.cells[column])) {
        return *value;
    }
    return atLine(row.line, Core::tr("“%1” is not a finite number.").arg(excerpt(row.cells[column])));
}

std::string lowerCase(std::string_view text) {
    return QByteArray(text.data(), std::ssize(text)).toLower().toStdString();
}

bool mentions(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [&](std::string_view word) { return text.find(word) != std::string_view::npos; });
}

std::string excerpt(std::string_view text) {
    text = text.substr(0, 400);
    return QString::fromUtf8(text.data(), std::ssize(text)).left(80).toStdString();
}

std::optional<std::size_t> findColumn(const Row& heading, std::string_view name) {
    for (std::size_t column = 0; column < heading.cells.size(); ++column) {
        if (heading.cells[column].size() == name.size() && lowerCase(heading.cells[column]) == name) {
            return column;
        }
    }
    return std::nullopt;
}

Result<std::span<const Row>> bodyRows(const Table& table, std::size_t heading) {
    const std::size_t width = table.rows[heading].cells.size();
    std::span<const Row> body = std::span(table.rows).subspan(heading + 1);
    while (!body.empty() && body.back().cells.size() < width &&
           std::ranges::none_of(body.back().cells, [](const auto& cell) { return !!cellNumber(cell); })) {
        body = body.first(body.size() - 1);
    }
    if (body.empty()) {
        return atLine(table.rows[heading].line, Core::tr("No values follow the heading. The file may be cut off."));
    }
    for (const Row& row : body) {
        if (row.cells.size() != width) {
            const Text message = row.cells.size() < width
                                     ? Core::tr("The row has %1 cells and the heading %2. The file may be cut off.")
                                     : Core::tr("The row has %1 cells, but the heading has only %2.");
            return atLine(row.line, message.arg(row.cells.size()).arg(width));
        }
    }
    if (endsInsideNumber(table)) {
        return atLine(table.rows.back().line, Core::tr("The file is cut off inside its last number."));
    }
    return body;
}

// A spreadsheet splits the older, unquoted comments at their commas; joining the cells puts them back.
Preamble::Preamble(const Table& table, std::size_t heading) {
    for (const Row& row : std::span(table.rows).first(heading)) {
        for (const std::string& cell : row.cells) {
            text_ += cell.empty() ? "" : cell + ", ";
        }
    }
}

std::string_view Preamble::after(std::string_view key) const {
    const std::string label = std::string(key) + '=';
    for (std::size_t at = text_.find(label); at != std::string::npos; at = text_.find(label, at + 1)) {
        if (at == 0 || mentions(" ,;#\"", {std::string_view(text_).substr(at - 1, 1)})) {
            return std::string_view(text_).substr(at + label.size());
        }
    }
    return {};
}

std::string Preamble::value(std::string_view key) const {
    std::string_view rest = after(key);
    return excerpt(stripped(takeUntil(rest, ", "), " '\","));
}

std::vector<std::string> Preamble::list(std::string_view key) const {
    std::string_view rest = after(key);
    std::vector<std::string> items;
    if (rest.starts_with('[')) {
        for (rest = rest.substr(1, rest.find(']') - 1); !rest.empty();) {
            items.push_back(excerpt(stripped(takeUntil(rest, ", "), " '\",")));
        }
    }
    return items;
}

std::optional<double> Preamble::years() const {
    const std::optional<double> time = number("investigation_time");
    return time && *time >= 1e-3 && *time <= 1e9 ? time : std::nullopt;
}

} // namespace rockwood::hazard_detail
