#include "core/motion/random.h"
#include "core/motion/synthetic.h"
#include "support/studio.h"
#include "support/suite.h"
#include "ui/views/chart.h"
#include "ui/views/view3d.h"
#include <QPushButton>

namespace rockwood::test {

class ThreadsTest : public QObject {
    Q_OBJECT

    // These are meant for the address and thread sanitizers too (./run sanitize). They run without OpenGL.

    /// Starts a run that takes far longer than any test waits.
    static void startLongRun(Studio& studio) {
        studio.window.document().change("long", [](Project& project) {
            project.records = {syntheticMotion(project.site.spectrum, 1, 38)};
            project.shaking = {.record = project.records[0].name, .timeStep = 1e-5};
        });
        const auto& run = studio.window.analyses().earthquake;
        QTRY_VERIFY_WITH_TIMEOUT(!run.stale() && run.partial(), 60000);
    }

private slots:
    void withoutOpenGlTheViewSaysWhy() {
        Studio studio("example:lab-wall");
        QVERIFY(studio.find<ui::View3d>().unavailable());
        QVERIFY(studio.window.analyses().pushover.current());
    }

    void rapidEditsEndOnTheLastOne() {
        Studio studio("example:ufp-3", "earthquakes");
        startLongRun(studio);
        ui::Document& document = studio.window.document();
        Random random(4);
        for (int i = 0; i < 60; ++i) {
            document.change(
                "edit", [&](Project& project) { project.wallTypes["W1"].tendons[0].force = random.uniform(1e5, 8e5); });
            if (i % 7 == 0) {
                document.undoStack().undo();
                studio.window.analyses().earthquake.run();
            }
            studio.window.showPage(studio.window.pages().at(static_cast<std::size_t>(i % 9))->objectName());
            QTest::qWait(static_cast<int>(random.uniform(0, 25)));
        }
        studio.window.showPage("earthquakes");
        document.undoStack().setIndex(0);
        studio.settle();
        QVERIFY(studio.window.analyses().design.current() && studio.window.analyses().earthquake.current());
        CHECK_CLOSE(studio.window.analyses().pushover.value()->baseShear.at(200), 3272940, 1e-5); // OpenSees
    }

    void aRunIsDrawnAsItGoesAndCanBeCancelled() {
        Studio studio("example:ufp-3", "earthquakes");
        startLongRun(studio);
        auto& chart = studio.find<ui::Chart>("history");
        QTRY_VERIFY(chart.plot().xEnd == 38.0 && chart.notice().isEmpty());
        const double reached = chart.plot().curves.at(0).x.back();
        QTRY_VERIFY_WITH_TIMEOUT(chart.plot().curves.at(0).x.back() > reached, 30000);
        QTRY_VERIFY(studio.window.findChild<QPushButton*>("cancel")->isVisible());
        click(studio.find<QPushButton>("cancel"), {5, 5});
        studio.settle();
        QVERIFY(!studio.window.analyses().earthquake.current());
        CHECK_CONTAINS(chart.notice(), "not been run");
    }

    void editingAndClosingDuringAnIda() {
        auto studio = std::make_unique<Studio>("example:lab-wall");
        const auto& ida = studio->window.analyses().collapse;
        studio->window.showPage("collapse");
        for (const int seed : {2, 3}) {
            studio->window.document().change("edit", [seed](Project& project) {
                project.suite = {.count = 3, .seed = seed, .crustalDuration = 5};
                project.shaking.timeStep = 1e-4;
            });
            QTRY_VERIFY_WITH_TIMEOUT(!ida.stale() && ida.partial(), 300000);
        }
        studio->window.document().markSaved({});
        QVERIFY(ida.busy() && studio->window.close());
        studio.reset();
        QTest::qWait(50);
    }

    void closingDuringARun() {
        auto studio = std::make_unique<Studio>("example:ufp-3", "earthquakes");
        startLongRun(*studio);
        studio->window.document().markSaved({});
        QVERIFY(studio->window.analyses().earthquake.busy() && studio->window.close());
        studio.reset();
        QTest::qWait(50); // nothing that was posted may still arrive
    }
};

ROCKWOOD_SUITE(ThreadsTest);

} // namespace rockwood::test

#include "threads_test.moc"
