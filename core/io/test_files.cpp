#include "core/io/test_files.h"

#include "core/io/files.h"
#include "core/io/record_file.h"
#include "core/io/records/table.h"
#include "core/project/limits.h"
#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace rockwood {
namespace {

struct TestColumn {
    std::vector<double> values;
    QString heading; ///< with the cell under it, if the units have a row of their own

    /// What the closing brackets hold, or else the last word, as in "Force (kN)", "F/kN" and "force in kN".
    [[nodiscard]] std::string unit() const {
        static const QRegularExpression last(R"(((?:[a-z]+/s\S*?)|[^\s/_,()\[\].]+)[\s)\].]*$)");
        static const QRegularExpression bracketed(R"([(\[](?:in )?([^(),\[\]]+)[)\]][\s.-]*$)");
        const QRegularExpressionMatch held = bracketed.match(heading);
        return (held.hasMatch() ? held.captured(1).remove(' ') : last.match(heading).captured(1)).toStdString();
    }
    [[nodiscard]] bool mentions(const char* stems) const {
        return heading.contains(QRegularExpression(stems, QRegularExpression::CaseInsensitiveOption));
    }
    [[nodiscard]] Samples times(double size) const {
        std::vector<double> scaled = values;
        std::ranges::for_each(scaled, [size](double& value) { value *= size; });
        return Samples(std::move(scaled));
    }
};

struct TestTable {
    std::vector<TestColumn> columns;
    std::vector<std::size_t> lines;

    /// Null unless exactly one column suits.
    template <class Suits>
    [[nodiscard]] const TestColumn* only(Suits suits) const {
        return std::ranges::count_if(columns, suits) == 1 ? &*std::ranges::find_if(columns, suits) : nullptr;
    }
    [[nodiscard]] const TestColumn* named(const char* stems) const {
        return only([stems](const TestColumn& column) { return column.mentions(stems); });
    }
};

/// Empty unless the line has a cell for each column, which a title seldom has.
QStringList headingCells(std::string_view line, qsizetype width) {
    const QString text = QString::fromUtf8(line).remove('"').remove('#').trimmed();
    for (const char* separator : {"\t", ";", ",", R"(\s{2,})", R"(\s+(?![\s(\[]))"}) {
        if (QStringList cells = text.split(QRegularExpression(separator), Qt::SkipEmptyParts); cells.size() == width) {
            return cells;
        }
    }
    return {};
}

/// Where the separator before cell `column` stands, unless there is none or that cell starts with a number.
std::size_t startOfRemark(std::string_view line, char separator, std::size_t column) {
    bool quoted = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        quoted = quoted != (line[at] == '"');
        if (!quoted && line[at] == separator && --column == 0) {
            const std::string_view rest = line.substr(at + 1);
            return recordio::countNumbers(rest.substr(0, rest.find(separator))) > 0 ? line.size() : at;
        }
    }
    return line.size();
}

/// Drops a last column that is headed as remarks. A bare number there stays, since it may be a value out of place.
std::string withoutRemarks(std::string text) {
    static const QRegularExpression heading(
        R"(^[^\n]+([\t;,]) *"?(?:remark|remarque|comment|commentaire|note|observation)s?"?[\t;, ]*$)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    const QRegularExpressionMatch found = heading.match(QString::fromStdString(text.substr(0, 20000)));
    if (!found.hasMatch()) {
        return text;
    }
    const std::string headings = found.captured().toStdString();
    const char separator = found.captured(1)[0].toLatin1();
    const std::size_t column = recordio::splitCells(recordio::trimmed(headings, " \t;,"), separator).size() - 1;
    const std::size_t first = text.find(headings);
    if (column < 2 || first == std::string::npos) {
        return text;
    }
    std::string kept = text.substr(0, first);
    bool amongNumbers = false;
    for (std::size_t start = first; start < text.size();) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        const std::string_view line = std::string_view(text).substr(start, end - start);
        const std::string_view cells = line.substr(0, startOfRemark(line, separator, column));
        if (recordio::countNumbers(cells) > 0 && !std::exchange(amongNumbers, true) &&
            recordio::splitCells(cells, separator).size() > column) {
            return text; // that was a title, for the column holds numbers
        }
        kept.append(cells).append(text, end, 1);
        start = end + 1;
    }
    return kept;
}

Result<TestTable> readTestTable(const QByteArray& bytes, std::size_t fewest, const Text& wanted) {
    const std::string text =
        withoutRemarks(QByteArray::fromStdString(decodeText(bytes)).replace("\u2212", "-").toStdString());
    const Result<recordio::Table> table = recordio::readTable(recordio::Lines(text));
    if (!table) {
        return table.problem().place.empty() ? Problem{{}, wanted} : table.problem();
    }
    if (table->width < fewest || table->endsShort()) {
        return atLine(table->endsShort() ? table->lines.back() : table->lines.front(), wanted);
    }
    if (table->rows() < 8 || table->rows() > limits::testSamples) {
        return Problem{{},
                       Core::tr("A test needs %1 to %2 rows, but there are %3.")
                           .arg(8)
                           .arg(limits::testSamples)
                           .arg(table->rows())};
    }
    TestTable result{std::vector<TestColumn>(table->width), table->lines};
    for (std::size_t i = 0; i < table->values.size(); ++i) {
        if (std::abs(table->values[i]) > 1e12) {
            return atLine(table->lines[i / table->width], Core::tr("A value is too large to be a measurement."));
        }
        result.columns[i % table->width].values.push_back(table->values[i]);
    }
    for (std::size_t up = 1; up <= std::min<std::size_t>(table->titles.size(), 2); ++up) {
        const QStringList cells = headingCells(table->titles[table->titles.size() - up], std::ssize(result.columns));
        if (cells.isEmpty()) {
            break;
        }
        bool number = false;
        std::ignore = cells[0].toDouble(&number);
        if (number && up == 1) {
            return atLine(table->lines.front() - 1, Core::tr("This row mixes numbers and words."));
        }
        for (qsizetype c = 0; c < cells.size(); ++c) {
            result.columns[static_cast<std::size_t>(c)].heading.prepend(cells[c] + ' ');
        }
    }
    return result;
}

Text unitsWanted() {
    return Core::tr("The headings do not name the units of displacement and force. Give them, such as “mm,kN”.");
}

/// In radians. 0 for a unit in brackets that is no angle.
double angleUnit(const TestColumn& column) {
    const QString unit = QString::fromStdString(column.unit()).toLower();
    if (unit.startsWith("deg") || unit == "°") {
        return std::numbers::pi / 180;
    }
    return QMap<QString, double>{{"mrad", 1e-3}, {"%", 0.01}}.value(
        unit, unit.startsWith("rad") || unit == "-" || !column.mentions(R"([(\[])") ? 1 : 0);
}

} // namespace

bool lacksUnits(const Problem& problem) {
    return problem.message.render() == unitsWanted().render();
}

Result<LoopUnits> loopUnits(const std::string& names) {
    const QStringList words = QString::fromStdString(names).remove(' ').split(',');
    const LoopUnits units{unitSize(words[0].toStdString(), Quantity::Size),
                          unitSize(words.value(1).toStdString(), Quantity::Force)};
    if (words.size() != 2 || units.displacement == 0 || units.force == 0) {
        return Problem{
            {}, Core::tr("“%1” is not a unit of length and one of force, such as “mm,kN” or “in,kip”.").arg(names)};
    }
    return units;
}

Result<MeasuredLoop> parseLoop(const QByteArray& bytes, const LoopUnits& given) {
    const Text wanted = Core::tr("The file needs one column of displacement and one of force. Where it has more, their "
                                 "headings must tell them apart.");
    const Result<TestTable> table = readTestTable(bytes, 2, wanted);
    if (!table) {
        return table.problem();
    }
    const auto find = [&](Quantity quantity, const char* stems) {
        const TestColumn* byUnit =
            table->only([quantity](const TestColumn& column) { return unitSize(column.unit(), quantity) > 0; });
        return byUnit != nullptr ? byUnit : table->named(stems);
    };
    const TestColumn* path = find(Quantity::Size, "disp|deform|slip|stroke|dépl");
    const TestColumn* force = find(Quantity::Force, "force|load|shear|charge");
    const std::vector<TestColumn>& all = table->columns;
    if (all.size() == 2 ||
        (all.size() == 3 && std::ranges::is_sorted(all[0].values))) { // the last two, unless named otherwise
        const bool swapped = force == &all[all.size() - 2] || path == &all.back();
        path = path != nullptr ? path : &all[all.size() - (swapped ? 1 : 2)];
        force = force != nullptr ? force : &all[all.size() - (swapped ? 2 : 1)];
    }
    if (path == nullptr || force == nullptr || path == force || force->mentions("moment")) {
        return atLine(table->lines.front(), wanted);
    }
    const double length = unitSize(path->unit(), Quantity::Size);
    const double load = unitSize(force->unit(), Quantity::Force);
    if ((length == 0 && !given.displacement) || (load == 0 && !given.force)) {
        return Problem{{}, unitsWanted()};
    }
    if ((length > 0 && given.displacement.value_or(length) != length) ||
        (load > 0 && given.force.value_or(load) != load) || path->unit() == "%") {
        return Problem{{}, Core::tr("The headings name other units than those given.")};
    }
    return MeasuredLoop{.displacement = path->times(given.displacement.value_or(length)),
                        .force = force->times(given.force.value_or(load))};
}

Result<ShakeTest> parseShakeTest(const QByteArray& bytes) {
    const Text wanted = Core::tr("The file needs three columns: time, ground acceleration and base rotation.");
    const Result<TestTable> table = readTestTable(bytes, 3, wanted);
    if (!table) {
        return table.problem();
    }
    const std::vector<TestColumn>& all = table->columns;
    const TestColumn* ground = table->named("ground|acc|table");
    const TestColumn* rotation = table->named("rot|theta|θ|angle|drift");
    if (all.size() == 3) {
        ground = ground != nullptr ? ground : &all[rotation == &all[1] ? 2 : 1];
        rotation = rotation != nullptr ? rotation : &all[ground == &all[2] ? 1 : 2];
    }
    if (ground == nullptr || rotation == nullptr || ground == rotation) {
        return atLine(table->lines.front(), wanted);
    }
    const double size = accelerationUnit(ground->unit()).value_or(ground->mentions(R"([(\[])") ? 0 : 1);
    if (size == 0 || angleUnit(*rotation) == 0) {
        return atLine(table->lines.front() - 1,
                      Core::tr("The unit of %1 is missing, or is not one of its kind.")
                          .arg((size == 0 ? ground : rotation)->heading.trimmed().toStdString()));
    }
    const Samples samples = all[0].times(all[0].unit() == "ms" ? 1e-3 : 1);
    const std::span<const double> time = samples.values();
    const double step = (time.back() - time.front()) / static_cast<double>(time.size() - 1);
    for (std::size_t i = 1; i < time.size(); ++i) {
        if (!(std::abs(time[i] - time[i - 1] - step) < 0.25 * step && step >= 1e-5 && step <= 0.2)) {
            return atLine(table->lines[i], Core::tr("The time must rise in equal steps of at most 0.2 s."));
        }
    }
    return ShakeTest{
        .timeStep = step, .groundG = ground->times(size), .rotation = rotation->times(angleUnit(*rotation))};
}

} // namespace rockwood
