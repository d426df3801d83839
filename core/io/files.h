#pragma once

#include "core/project/limits.h"
#include "core/project/result.h"

#include <QByteArray>
#include <QString>

#include <optional>

namespace rockwood {

/// The text in the installed translation, if there is one.
[[nodiscard]] QString toQString(const Text& text, UnitSystem system = UnitSystem::Si, char decimalMark = '.');

/// "place: message".
[[nodiscard]] QString describe(const Problem& problem, UnitSystem system = UnitSystem::Si, char decimalMark = '.');

/// The same problem, with the file's name in front of its place.
[[nodiscard]] Problem inFile(const QString& path, Problem problem);
[[nodiscard]] Problem atLine(std::size_t line, Text message);

/// Refuses a folder, and a file larger than `limit` bytes.
[[nodiscard]] Result<QByteArray> readFile(const QString& path, std::size_t limit);

/// What `parse` makes of the file's bytes, with the file's name in any problem.
template <class Parse>
[[nodiscard]] auto readWith(const QString& path, Parse parse) -> decltype(parse(QByteArray())) {
    const Result<QByteArray> bytes = readFile(path, limits::fileBytes);
    if (!bytes) {
        return bytes.problem();
    }
    auto parsed = parse(*bytes);
    return parsed ? std::move(parsed) : inFile(path, parsed.problem());
}

/// Replaces the file in one step, so that a failure leaves the old one whole.
[[nodiscard]] std::optional<Problem> writeFile(const QString& path, const QByteArray& bytes);
/// The same, or the reason why there is nothing to write.
[[nodiscard]] std::optional<Problem> writeMade(const QString& path, const Result<QByteArray>& bytes);
/// For a library that has failed to write its temporary file.
[[nodiscard]] Problem noScratchSpace();

/// UTF-8 with "\n" line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252 with any line ends.
[[nodiscard]] std::string decodeText(const QByteArray& bytes);

} // namespace rockwood
