#pragma once

#include "core/io/files.h"
#include "core/io/project_file.h"

#include <QDir>
#include <QTest>

#include <cmath>
#include <functional>
#include <stdexcept>

namespace rockwood::test {

/// Test classes share a program, which is quicker to build; ctest runs each by name.
using Factory = std::function<std::unique_ptr<QObject>()>;
bool registerSuite(const char* name, Factory factory) noexcept;
int runSuites(int argc, char** argv);

/// The value, for results that a test only builds on.
template <class T>
T must(Result<T> result) {
    if (!result) {
        throw std::runtime_error(describe(result.problem()).toStdString());
    }
    return std::move(*result);
}

/// "place: message", or "accepted".
template <class T>
QString refusal(const Result<T>& result) {
    return result ? QString("accepted") : describe(result.problem());
}

/// An example, or a prototype as its paper has it where the example had to be resized.
inline QString sourceOf(const QString& name) {
    const QString prototype = ROCKWOOD_SOURCE_DIR "/tests/cases/" + name + ".json";
    return QFile::exists(prototype) ? prototype : "example:" + name;
}

inline Project example(const QString& name) {
    return must(loadProject(sourceOf(name))).project;
}

/// Ten seconds of two beating sines, 0.5·sin²(πt/10)·(sin(2πt/0.9) + 0.6·sin(2πt/0.23)) g.
Record beatRecord();
QByteArray asPeerFile(const Record& record);
/// A shake-table test of shake-table-2 at a fifth of that record, simulated with 1.3 Hz and 8% damping.
QByteArray shakeTestFile();

/// Public data that is not part of the project: $ROCKWOOD_DATA, or ../shared/data beside the source.
QDir publicData();

} // namespace rockwood::test

#define ROCKWOOD_SUITE(Class)                                                                                          \
    [[maybe_unused]] const bool registered##Class =                                                                    \
        rockwood::test::registerSuite(#Class, [] { return std::make_unique<Class>(); })

#define CHECK_WITHIN(actual, expected, tolerance)                                                                      \
    do {                                                                                                               \
        const double checkedActual = (actual);                                                                         \
        const double checkedExpected = (expected);                                                                     \
        QVERIFY2(std::abs(checkedActual - checkedExpected) <= (tolerance),                                             \
                 qPrintable(QString("%1 is %2, not %3")                                                                \
                                .arg(#actual)                                                                          \
                                .arg(checkedActual, 0, 'g', 9)                                                         \
                                .arg(checkedExpected, 0, 'g', 9)));                                                    \
    } while (false)

#define CHECK_CLOSE(actual, expected, relative) CHECK_WITHIN(actual, expected, std::abs(checkedExpected) * (relative))

#define CHECK_CONTAINS(text, part)                                                                                     \
    do {                                                                                                               \
        const QString& checkedText = (text);                                                                           \
        QVERIFY2(checkedText.contains(part), qPrintable(checkedText));                                                 \
    } while (false)

#define NEEDS_PUBLIC_DATA()                                                                                            \
    if (!rockwood::test::publicData().exists())                                                                        \
    QSKIP("The public records and plans are not here. Point ROCKWOOD_DATA at them.")
