#include "core/io/zip.h"
#include "core/motion/random.h"
#include "support/program.h"
#include "support/suite.h"
#include <QJsonArray>
#include <csignal>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>

namespace rockwood::test {

class HardeningTest : public QObject {
    Q_OBJECT

    static QByteArray exampleJson() { return must(readFile(":/examples/ufp-3.json", limits::fileBytes)); }

    static QByteArray repeating(const char* list, int count) {
        QJsonObject json = QJsonDocument::fromJson(exampleJson()).object();
        QJsonArray entries = json[list].toArray();
        while (entries.size() < count) {
            entries.append(entries.first().toObject());
        }
        json[list] = entries;
        return QJsonDocument(json).toJson(QJsonDocument::Compact);
    }

private slots:
    void whatIsTooLargeIsRefusedUnderAMemoryCap_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("reason");
        const QByteArray whole = must(zip({{"project.json", exampleJson()}}));
        QByteArray inflating = whole; // its directory claims 4 GB
        inflating.replace(inflating.lastIndexOf("PK\x01\x02") + 24, 4, "\xf0\xff\xff\xff");
        QTest::newRow("storeys") << repeating("storeys", 50'000) << "limit is 60";
        QTest::newRow("walls") << repeating("walls", 50'000) << "limit is 500";
        QTest::newRow("springs") << exampleJson().replace("\"springs\": 40", "\"springs\": 900000000")
                                 << "between 2 and 400";
        QTest::newRow("record") << exampleJson().replace(
                                       "\"plan\":", R"("records": [{"name": "r", "dt": 0.01, "acceleration_g": [)" +
                                                        QByteArray("0,").repeated(1'000'001) + R"(0]}], "plan":)")
                                << "1000000";
        QTest::newRow("nesting") << R"({"a":)" + QByteArray("[").repeated(1'000'000) << "nested";
        QTest::newRow("truncated") << whole.left(whole.size() - 30) << "cut short";
        QTest::newRow("inflating") << inflating << "more than the limit";
        QTest::newRow("huge JSON") << must(zip({{"project.json", QByteArray(40 << 20, ' ')}})) << "limit of 32 MB";
        for (const char* path : {"../up", "a/../../up", "/etc/up", "..\\up", "C:/up"}) {
            QTest::newRow(path) << must(zip({{"project.json", exampleJson()}, {path, "x"}})) << "leads out";
        }
    }

    void whatIsTooLargeIsRefusedUnderAMemoryCap() {
        QFETCH(const QByteArray, file);
        QFETCH(const QString, reason);
        const QTemporaryDir folder;
        QVERIFY(!writeFile(folder.filePath("bad"), file));
        const Run run =
            runProgram("prlimit", "--as=500000000 --cpu=10 " ROCKWOOD_CLI " modal " + folder.filePath("bad"));
        QCOMPARE(run.status, 2);
        CHECK_CONTAINS(run.error, reason);
    }

    void aKillDuringASaveNeverLosesTheFile() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("p.rockwood");
        std::array versions{example("ufp-3"), example("ufp-6")};
        versions[1].records = {beatRecord()};
        QVERIFY(!saveProject(versions[0], path));
        Random random(1);
        std::array<int, 2> seen{};
        for (int round = 0; round < 100; ++round) {
            const pid_t child = fork();
            QVERIFY(child >= 0);
            if (child == 0) {
                for (std::size_t i = 1; i < 100'000; ++i) {
                    std::ignore = saveProject(versions.at(i % 2), path);
                }
                _exit(0);
            }
            std::this_thread::sleep_for(std::chrono::microseconds(static_cast<int>(random.uniform(0, 40'000))));
            kill(child, SIGKILL);
            waitpid(child, nullptr, 0);
            const Project left = must(loadProject(path)).project;
            QVERIFY(left == versions[0] || left == versions[1]);
            ++seen.at(left == versions[0] ? 0 : 1);
        }
        QVERIFY(seen[1] > 0); // or no save ever began
    }

    void aLaterVersionsFieldsAndFilesSurviveASave() {
        const QByteArray json =
            exampleJson().replace("\"plan\":", R"("soil": {"profile": "soil/profile.txt"}, "plan":)");
        const Project project =
            must(parseProject(must(zip({{"project.json", json}, {"soil/profile.txt", "1\n2\n"}})))).project;
        const QTemporaryDir folder;
        QVERIFY(!saveProject(project, folder.filePath("p")));
        const Entries saved = must(unzip(must(readFile(folder.filePath("p"), limits::fileBytes))));
        QCOMPARE(saved["soil/profile.txt"], "1\n2\n");
        QCOMPARE(QJsonDocument::fromJson(saved["project.json"])[u"soil"][u"profile"].toString(), "soil/profile.txt");
    }
};

ROCKWOOD_SUITE(HardeningTest);

} // namespace rockwood::test

#include "hardening_test.moc"
