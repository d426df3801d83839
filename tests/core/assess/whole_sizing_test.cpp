#include "core/assess/internal/sizing/margin_screen.h"
#include "core/assess/internal/sizing/period_screen.h"
#include "core/assess/suite_runs.h"
#include "core/assess/verified_sizing.h"
#include "core/design/materials.h"
#include "core/io/project_file.h"
#include "core/project/catalogue.h"
#include "core/project/prestress_loss.h"
#include "support/exhaustive_sizing.h"
#include "support/suite.h"

namespace rockwood::test {

class WholeSizingTest : public QObject {
    Q_OBJECT

    /// Its cheapest walls by the static stages fail the collapse margin.
    static Project building() {
        Project project = example("ufp-3");
        project.suite = {.count = 8, .crustalDuration = 5};
        return project;
    }

    /// Only the layup and the panels' length are free.
    static SizingSettings smallSpace(double reserve) {
        return {.lockTendons = true,
                .lockPrestress = true,
                .lockDissipators = true,
                .shortestPanel = 2.6,
                .mostPanels = 2,
                .syntheticReserve = reserve};
    }

    static Verdict verdictWith(Project project, const SizedDesign& design) {
        design.applyTo(project);
        return must(assessVerdict(project));
    }

private slots:
    void everyDesignOfferedPassesWithItsReserve() {
        const Project project = building();
        std::size_t foundEarly = 0;
        const auto observer = [&](const std::vector<SizedDesign>& soFar, double /*share*/) {
            foundEarly = soFar.size();
        };
        const std::vector<SizedDesign> designs = must(sizeToVerdict(project, {.observer = observer}));
        QVERIFY(foundEarly > 0 && std::ranges::is_sorted(designs, {}, &SizedDesign::cost));
        for (const SizedDesign& design : designs) {
            QVERIFY(design.proven && verdictWith(project, design).passes());
            QVERIFY(design.collapseCheck()->capacity >=
                    (1 + project.sizing.syntheticReserve) * design.collapseCheck()->demand);
        }
        QVERIFY(designs.front().wallTypes ==
                must(sizeToVerdict(project, {.wanted = 1, .threads = 1})).front().wallTypes);

        Project again = project;
        designs.front().applyTo(again);
        again.sizing.syntheticReserve = 1;
        const SizedDesign best = must(sizeToVerdict(again, {.wanted = 1})).front();
        QVERIFY(best.asDrawn && std::ranges::count(best.warnings, "/sizing/synthetic_reserve", &Problem::place) == 1);
    }

    void aSmallSpaceComesWithinThreePercentOfAnExhaustiveSearch() {
        Project project = building();
        project.sizing = smallSpace(/*reserve=*/0);
        for (const Quality quality : {Quality::Fair, Quality::Poor}) {
            project.collapse.modelQuality = quality;
            const double least = leastCostOfAll(project, /*wholeVerdict=*/true).value();
            QVERIFY(must(sizeToVerdict(project, {.wanted = 1})).front().cost <= 1.03 * least);
        }
    }

    void aReserveOutOfReachStillBuysMarginAndWarns() {
        Project project = building();
        project.collapse.modelQuality = Quality::Poor;
        project.sizing = smallSpace(/*reserve=*/1);
        const SizedDesign design = must(sizeToVerdict(project, {.wanted = 1})).front();
        QVERIFY(design.proven);
        QCOMPARE(std::ranges::count(design.warnings, "/sizing/synthetic_reserve", &Problem::place), 1);
        project.sizing.syntheticReserve = 0;
        const SizedDesign cheapest = must(sizeToVerdict(project, {.wanted = 1})).front();
        QVERIFY(design.collapseCheck()->ratio() < cheapest.collapseCheck()->ratio());
    }

    void tallBuildingsKeepMoreInHand() {
        Project project = building();
        for (const auto& [storeys, reserve] : {std::pair{3U, 0.45}, {9U, 0.45}, {12U, 0.6}, {30U, 0.63}}) {
            project.storeys.resize(storeys);
            QCOMPARE(detail::syntheticReserveOf(project), reserve);
        }
    }

    void thePeriodsThatSyntheticMotionsServeEndWhereTheirSuiteFails() {
        Project project = example("ufp-3");
        const detail::Screen screen = detail::periodScreen(project, 0, {}).value();
        const double served = 1.5 / must(screen(project)).at("X"); // its matching range ends at 1.5 s
        project.suite.longestPeriod = served;
        QVERIFY(must(suiteFor(project, Direction::X)).passes());
        project.suite.longestPeriod = 1.02 * served;
        QVERIFY(!must(suiteFor(project, Direction::X)).passes());
        QVERIFY(!detail::periodScreen(project, 0, {}));
    }

    void whatNoWallsCanMendIsSaidAndGivesNoPass() {
        Project project = building();
        project.analysis.pDelta = false;
        project.sizing.lockTendons = project.sizing.lockDissipators = true;
        const SizedDesign design = must(sizeToVerdict(project, {.wanted = 1})).front();
        QVERIFY(!design.proven && design.warnings.front().place == "/analysis/p_delta");
    }

    void aSensitivePlanIsSizedInThreeDimensions() {
        Project project = building();
        project.suite.count = 4;
        project.design.limits.torsionalSensitivity = 1.01;
        project.sizing = {.lockTendons = true, .lockDissipators = true, .syntheticReserve = 0};
        const SizedDesign design = must(sizeToVerdict(project, {.wanted = 1})).front();
        QVERIFY(design.threeDimensional && verdictWith(project, design).passes());
    }

    void aStopEndsIt() {
        std::stop_source source;
        const auto observer = [&](const auto& /*designs*/, double /*share*/) { source.request_stop(); };
        CHECK_CONTAINS(refusal(sizeToVerdict(building(), {.observer = observer}, source.get_token())), "Cancelled");
    }

    void theDesignedExamplesPassWithWindAndLosses() {
        for (const QString& name : designedExampleNames()) {
            const Project project = example(name);
            QVERIFY2(project.wind.method != WindMethod::None && losesPrestress(project.design), qPrintable(name));
            QVERIFY2(must(assessVerdict(project)).passes(), qPrintable(name));
        }
    }
};

ROCKWOOD_SUITE(WholeSizingTest);

} // namespace rockwood::test

#include "whole_sizing_test.moc"
