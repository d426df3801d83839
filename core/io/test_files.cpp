#include "core/io/test_files.h"

#include "core/io/files.h"
#include "core/io/record_file.h"
#include "core/io/records/table.h"
#include "core/project/limits.h"
#include <QRegularExpression>
#include <cmath>
#include <numbers>

namespace rockwood {
namespace {

struct Columns {
    std::vector<std::vector<double>> values;
    std::vector<std::size_t> lines;
    std::vector<std::string> words; ///< of the last two lines above the numbers
};

Result<Columns> readColumns(const QByteArray& bytes, std::size_t fewest, const Text& wanted) {
    const std::string text = decodeText(bytes);
    const Result<recordio::Table> table = recordio::readTable(recordio::Lines(text));
    if (!table) {
        return table.problem().place.empty() ? Problem{{}, wanted} : table.problem();
    }
    if (table->width < fewest || table->width > 3 || table->endsShort()) {
        return atLine(table->endsShort() ? table->lines.back() : table->lines.front(), wanted);
    }
    if (table->rows() < 8 || table->rows() > limits::testSamples) {
        return Problem{{},
                       Core::tr("A test needs %1 to %2 rows, but there are %3.")
                           .arg(8)
                           .arg(limits::testSamples)
                           .arg(table->rows())};
    }
    Columns columns{std::vector<std::vector<double>>(table->width), table->lines};
    for (std::size_t i = 0; i < table->values.size(); ++i) {
        if (std::abs(table->values[i]) > 1e12) {
            return atLine(table->lines[i / table->width], Core::tr("A value is too large to be a measurement."));
        }
        columns.values[i % table->width].push_back(table->values[i]);
    }
    static const QRegularExpression separators(R"([\s,;_"()\[\]]+)");
    for (std::size_t i = table->titles.size() - std::min<std::size_t>(table->titles.size(), 2);
         i < table->titles.size(); ++i) {
        for (const QString& word :
             QString::fromStdString(std::string(table->titles[i])).split(separators, Qt::SkipEmptyParts)) {
            columns.words.push_back(word.toStdString());
        }
    }
    return columns;
}

struct NamedUnit {
    std::size_t place = 0;
    double size = 0;
};

/// The last word that is such a unit. The "in" of "force in kN" is none.
NamedUnit unitAmong(const std::vector<std::string>& words, Quantity quantity) {
    NamedUnit found;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const bool preposition = words[i] == "in" && i + 1 < words.size() &&
                                 (unitSize(words[i + 1], Quantity::Force) > 0 ||
                                  unitSize(words[i + 1], Quantity::Size) > 0 || words[i + 1] == "s") &&
                                 words.size() > 4;
        if (const double size = unitSize(words[i], quantity); size > 0 && !preposition) {
            found = {i, size};
        }
    }
    return found;
}

Samples timesUnit(std::vector<double> values, double unit) {
    for (double& value : values) {
        value *= unit;
    }
    return Samples(std::move(values));
}

Text unitsWanted() {
    return Core::tr("The headings do not name the units of displacement and force. Give them, such as “mm,kN”.");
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
    Result<Columns> columns = readColumns(
        bytes, 2,
        Core::tr(
            "The file needs a column of displacement and one of force, with at most a column of time before them."));
    if (!columns) {
        return columns.problem();
    }
    const NamedUnit length = unitAmong(columns->words, Quantity::Size);
    const NamedUnit force = unitAmong(columns->words, Quantity::Force);
    const bool named = length.size > 0 && force.size > 0;
    if (!named && !(given.displacement && given.force)) {
        return Problem{{}, unitsWanted()};
    }
    if (named &&
        (given.displacement.value_or(length.size) != length.size || given.force.value_or(force.size) != force.size)) {
        return Problem{{}, Core::tr("The headings name other units than those given.")};
    }
    const auto position = [&](const char* stem) {
        return std::ranges::find_if(columns->words,
                                    [&](const std::string& word) { return recordio::begins(word, stem); });
    };
    const bool forceFirst = named ? force.place < length.place
                                  : std::min(position("force"), position("load")) < position("disp") &&
                                        position("disp") != columns->words.end();
    const std::size_t first = columns->values.size() - 2;
    return MeasuredLoop{
        .displacement =
            timesUnit(columns->values[first + (forceFirst ? 1 : 0)], given.displacement.value_or(length.size)),
        .force = timesUnit(columns->values[first + (forceFirst ? 0 : 1)], given.force.value_or(force.size))};
}

Result<ShakeTest> parseShakeTest(const QByteArray& bytes) {
    Result<Columns> columns =
        readColumns(bytes, 3, Core::tr("The file needs three columns: time, ground acceleration and base rotation."));
    if (!columns) {
        return columns.problem();
    }
    const std::vector<double>& time = columns->values[0];
    const double step = (time.back() - time.front()) / static_cast<double>(time.size() - 1);
    for (std::size_t i = 1; i < time.size(); ++i) {
        if (!(std::abs(time[i] - time[i - 1] - step) < 0.25 * step && step >= 1e-5 && step <= 0.2)) {
            return atLine(columns->lines[i], Core::tr("The time must rise in equal steps of at most 0.2 s."));
        }
    }
    double ground = 1;
    double angle = 1;
    const std::map<std::string, double> angles{{"deg", std::numbers::pi / 180},
                                               {"degrees", std::numbers::pi / 180},
                                               {"°", std::numbers::pi / 180},
                                               {"mrad", 1e-3},
                                               {"%", 0.01}};
    for (const std::string& word : columns->words) {
        ground = accelerationUnit(word).value_or(ground);
        angle = angles.contains(word) ? angles.at(word) : angle;
    }
    return ShakeTest{.timeStep = step,
                     .groundG = timesUnit(columns->values[1], ground),
                     .rotation = timesUnit(columns->values[2], angle)};
}

} // namespace rockwood
