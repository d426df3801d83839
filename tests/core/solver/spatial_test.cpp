#include "core/assess/modal_response.h"
#include "core/design/design.h"
#include "core/motion/pairs.h"
#include "core/motion/spectrum.h"
#include "core/motion/synthetic.h"
#include "core/solver/static_analysis.h"
#include "core/solver/time_history.h"
#include "support/suite.h"

namespace rockwood::test {

class SpatialTest : public QObject {
    Q_OBJECT

    static Record pair() { return withMate(beatRecord(), syntheticMotion(example("ufp-3").site.spectrum, 2, 10)); }

    static Project eccentric() {
        Project project = example("ufp-3");
        project.analysis.threeDimensional = true;
        project.walls[2].y = project.walls[3].y = 6;
        project.walls[4].x = project.walls[5].x = 8;
        project.walls[6].x = project.walls[7].x = 18;
        return project;
    }

private slots:
    void aSymmetricBuildingGivesItsPlanarAnswers() {
        for (const char* name : {"ufp-3", "coupled-20"}) {
            Project project = example(name);
            project.analysis.threeDimensional = true;
            const Model whole = must(Model::build(project, Direction::X));
            const History both = must(shake(whole, pair(), {.freeVibration = false}));
            project.analysis.threeDimensional = false;
            const Model x = must(Model::build(project, Direction::X));
            const History alongX = must(shake(x, pair(), {.freeVibration = false}));
            const History alongY =
                must(shake(must(Model::build(project, Direction::Y)),
                           {.timeStep = pair().timeStep, .accelerationG = pair().acrossG}, {.freeVibration = false}));
            CHECK_CLOSE(whole.firstMode().period, x.firstMode().period, 1e-6);
            CHECK_CLOSE(both.peakRoofDrift, alongX.peakRoofDrift, 1e-3);
            CHECK_CLOSE(both.across.value().peakRoofDrift, alongY.peakRoofDrift, 1e-3);
            CHECK_WITHIN(both.peakRoofTwist, 0, 1e-7);
            CHECK_CLOSE(must(pushTo(whole, std::array{0.01})).baseShear.back(),
                        must(pushTo(x, std::array{0.01})).baseShear.back(), 1e-4);
        }
    }

    void aQuarterTurnChangesNothing() {
        const Project project = eccentric();
        Project turned = project;
        for (Point& corner : turned.plan.outline) {
            corner = {-corner.y, corner.x};
        }
        for (Wall& wall : turned.walls) {
            wall = {wall.name, wall.type, wall.direction == Direction::X ? Direction::Y : Direction::X, -wall.y,
                    wall.x};
        }
        const History before = must(shake(must(Model::build(project, Direction::X)), pair()));
        const History after = must(shake(must(Model::build(turned, Direction::Y)), pair()));
        QVERIFY(before.peakCornerDrift[0] > 1.2 * before.peakStoreyDrift[0]);
        CHECK_CLOSE(after.peakRoofDrift, before.peakRoofDrift, 1e-4);
        CHECK_CLOSE(after.peakRoofTwist, before.peakRoofTwist, 1e-4);
        CHECK_CLOSE(after.peakCornerDrift[2], before.peakCornerDrift[2], 1e-4);
    }

    void theModesHoldAllTheMassEachWay() {
        const Model model = must(Model::build(eccentric(), Direction::X));
        std::array<double, 3> sums{};
        for (const Mode& mode : model.modes()) {
            sums = {sums[0] + mode.massRatio, sums[1] + mode.massRatioAcross, sums[2] + mode.massRatioTwist};
        }
        for (const double sum : sums) {
            CHECK_CLOSE(sum, 1, 1e-9);
        }
    }

    void oneStoreyTakesItsSpectralDisplacement() {
        const Project project = example("lab-wall");
        const std::vector<Mode> modes = must(Model::build(project, Direction::X)).modes();
        const ModalResponse response = modalResponse(project, Direction::X, modes);
        const double saG = spectralAcceleration(project.site.spectrum, modes[0].period);
        CHECK_CLOSE(response.storeyShear[0], 5000 * gravity * saG, 1e-9);
        CHECK_CLOSE(response.baseMoment, 2.9 * 5000 * gravity * saG, 1e-9);
    }

    void equalModesCombineAsOne() { // the square root of the sum of squares would depend on how they were split
        Project project = example("ufp-3");
        const ModalResponse planar =
            modalResponse(project, Direction::X, must(Model::build(project, Direction::X)).modes());
        project.analysis.threeDimensional = true;
        project.walls[0].y += 0.01;
        project.walls[4].x += 0.01;
        const ModalResponse whole =
            modalResponse(project, Direction::X, must(Model::build(project, Direction::X)).modes());
        CHECK_CLOSE(whole.storeyShear[0], planar.storeyShear[0], 1e-3);
        CHECK_CLOSE(whole.cornerDrift[1], planar.storeyDrift[1], 2e-3);
    }

    void aSensitivePlanIsToldToUseThreeDimensions() {
        Project project = eccentric();
        const auto told = [&] {
            return std::ranges::count(must(designBuilding(project, Direction::X)).warnings,
                                      "/analysis/three_dimensional", &Problem::place);
        };
        QCOMPARE(told(), 0);
        project.analysis.threeDimensional = false;
        QCOMPARE(told(), 1);
        // Four walls on each pair of edges: r² = 11² + 14², and the accidental eccentricity is 2.2 m.
        CHECK_CLOSE(must(designBuilding(example("ufp-3"), Direction::X)).sharing.sensitivity,
                    1 + 2.2 * 11 / (121 + 196), 1e-9);
    }

    void wallsThatCannotHoldTheTwistAreRefused() {
        Project project = example("hybrid-wall");
        project.analysis.threeDimensional = true;
        CHECK_CONTAINS(refusal(Model::build(project, Direction::X)), "twisting");
    }

    void componentsArePairedAndBroughtToOneStep() {
        const std::vector<Record> paired =
            pairedUp(std::array{Record{.name = "a", .timeStep = 0.02, .accelerationG = Samples({0, 2, 0}), .pair = "p"},
                                Record{.name = "up", .accelerationG = Samples({0, 9}), .vertical = true, .pair = "p"},
                                Record{.name = "b", .accelerationG = Samples({0, 1}), .pair = "p"}});
        QVERIFY(paired[0].accelerationG == Samples({0, 1, 2, 1, 0}) && paired[0].acrossG == Samples({0, 1, 0, 0, 0}));
        QVERIFY(paired[1].acrossName.empty() && paired[2].acrossName == "a");
    }
};

ROCKWOOD_SUITE(SpatialTest);

} // namespace rockwood::test

#include "spatial_test.moc"
