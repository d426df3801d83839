#include "support/suite.h"

#include "core/assess/lab/identification.h"

#include <map>
#include <numbers>

namespace rockwood::test {
namespace {

std::map<std::string, Factory>& suites() {
    static std::map<std::string, Factory> all;
    return all;
}

} // namespace

bool registerSuite(const char* name, Factory factory) noexcept {
    return suites().emplace(name, std::move(factory)).second;
}

int runSuites(int argc, char** argv) {
    if (argc > 1) {
        const auto suite = suites().find(argv[1]);
        return suite == suites().end() ? 2 : QTest::qExec(suite->second().get(), argc - 1, argv + 1);
    }
    int failed = 0;
    for (const auto& suite : suites()) {
        failed += QTest::qExec(suite.second().get(), argc, argv);
    }
    return failed > 0 ? 1 : 0;
}

Record beatRecord() {
    using std::numbers::pi;
    std::vector<double> values;
    for (int i = 0; i <= 1000; ++i) {
        const double t = 0.01 * i;
        values.push_back(0.5 * std::pow(std::sin(pi * t / 10), 2) *
                         (std::sin(2 * pi * t / 0.9) + 0.6 * std::sin(2 * pi * t / 0.23)));
    }
    return {.name = "beat", .timeStep = 0.01, .accelerationG = Samples(values)};
}

QByteArray asPeerFile(const Record& record) {
    QString text = QString("TEST MOTION\nTwo sines\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= %1, DT= %2 SEC")
                       .arg(record.accelerationG.size())
                       .arg(record.timeStep);
    int column = 0;
    for (const double value : record.accelerationG.values()) {
        text += (column++ % 5 == 0 ? "\n" : "") + QString("%1").arg(value, 18, 'E', 9);
    }
    return text.toUtf8() + '\n';
}

QByteArray shakeTestFile() {
    Project project = example("shake-table-2");
    project.oneDegree = {.frequency = 1.3, .frequencySlope = 10, .damping = 0.08, .dampingSlope = 4};
    const Record record = beatRecord();
    std::vector<double> ground(record.accelerationG.size());
    std::ranges::transform(record.accelerationG.values(), ground.begin(), [](double value) { return value / 5; });
    const Swing response = swing(must(oscillatorOf(project, Direction::X)), ground, record.timeStep, 1, 0);
    QString text;
    for (std::size_t i = 0; i < ground.size(); ++i) {
        text += QString("%1,%2,%3\n")
                    .arg(record.timeStep * static_cast<double>(i))
                    .arg(ground[i])
                    .arg(response.rotation[i]);
    }
    return text.toUtf8();
}

QDir publicData() {
    return {qEnvironmentVariable("ROCKWOOD_DATA", ROCKWOOD_SOURCE_DIR "/../shared/data")};
}

} // namespace rockwood::test
