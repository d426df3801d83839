#include "core/motion/random.h"
#include "core/project/building.h"
#include "core/solver/analogy_law.h"
#include "core/solver/bilinear_laws.h"
#include "core/solver/fatigue.h"
#include "support/suite.h"

namespace rockwood::test {

class WallLawsTest : public QObject {
    Q_OBJECT

    static constexpr double height = 2.44;

    static WallType panel() { return example("hybrid-wall").wallTypes.at("Panel"); }

private slots:
    void theCureeLawIsOpenSeesSaws() {
        // OpenSeesPy 3.8, with the default parameters here, at each third of each leg.
        const std::vector<double> expected{1899,  3610,   5153,  -47,    -3100, -5153,  3050,  6547,   10464,  -2536,
                                           -3250, -10464, 3000,  9679,   15578, -2500,  -4793, -15578, 2375,   3250,
                                           10169, -2625,  -3375, -10169, 3375,  17177,  21085, -1875,  -10169, -21085,
                                           1500,  3375,   12477, -2250,  -3750, -12477, 3250,  15640,  22666,  -1250,
                                           -9314, -22666, 2000,  10884,  21316, -500,   -7478, -21316, -750,   3000,
                                           6750,  -1750,  -4250, -6750,  500,   1750,   3000};
        const CureeLaw law{Curee()};
        CureeLaw::State state;
        auto wanted = expected.begin();
        double from = 0;
        for (const double to : {4, -4, 10, -10, 20, -20, 15, -15, 45, -45, 30, -30, 70, -70, 100, -100, 50, -50, 0}) {
            for (int i = 1; i <= 300; ++i) {
                state = law.respond(state, 1e-3 * std::lerp(from, to, i / 300.0)).state;
                if (i % 100 == 0) {
                    CHECK_WITHIN(state.force, *wanted++, 0.01 * 22666);
                }
            }
            from = to;
        }
    }

    void theCureeLawEndsAndStaysBoundedOnAnyHistory() {
        Random random(3);
        for (int walk = 0; walk < 300; ++walk) {
            const Curee c{random.uniform(5e5, 5e6),  2e4,
                          random.uniform(500, 4000), random.uniform(0.03, 0.08),
                          random.uniform(0, 0.15),   -random.uniform(0.01, 0.2),
                          random.uniform(0.7, 2),    random.uniform(0, 0.02),
                          random.uniform(0.3, 1),    random.uniform(1, 1.4)};
            const CureeLaw law(c);
            CureeLaw::State state;
            for (int step = 0; step < 200; ++step) {
                const bool failed = state.failed;
                const auto next = law.respond(state, 0.7 * state.deformation +
                                                         0.03 * random.normal() * std::pow(10, -random.uniform(0, 4)));
                QVERIFY(std::isfinite(next.tangent) &&
                        std::abs(next.force) <= c.interceptForce + c.hardening * c.stiffness * c.peakDisplacement);
                QVERIFY(!failed || next.force == 0);
                state = next.state;
            }
        }
    }

    void theAnalogyIsACantileverUntilItLifts() {
        const WallType type = panel();
        const AnalogyLaw law(type, height);
        const double rigidity = 1.724e9 * 0.1334 * std::pow(0.61, 3) / 12;
        CHECK_CLOSE(law.respond({}, 0.002).force, 3 * rigidity * 0.002 / std::pow(height, 3), 1e-9);
        CHECK_CLOSE(law.respond({}, law.decompressionSway()).force * height,
                    (100970 + panelWeight(type, height)) * 0.61 / 6, 1e-6);
    }

    void frictionSplitsTheTendonForceAndDissipates() {
        WallType type = panel();
        type.analogy.value().anchorageStiffness.reset();
        const AnalogyLaw rough(type, height);
        type.analogy.value().wobble = 0;
        const AnalogyLaw smooth(type, height);
        const double mean = smooth.respond({}, 0.06).state.tendons[0].topForce;
        const auto out = rough.respond({}, 0.06);
        const auto back = rough.respond(rough.respond({}, 0.09).state, 0.06);
        CHECK_CLOSE(back.state.tendons[0].topForce / out.state.tendons[0].topForce, std::exp(0.01575 * height),
                    5e-3); // Eq. 4
        QVERIFY(out.state.tendons[0].topForce < mean && out.force > back.force);
        CHECK_CLOSE(smooth.respond(smooth.respond({}, 0.09).state, 0.06).force, smooth.respond({}, 0.06).force, 1e-9);
    }

    void slipLosesPrestressAndNailsAddStrength() {
        WallType type = panel();
        type.analogy.value().wobble = 0;
        const AnalogyLaw law(type, height);
        const AnalogyLaw::State far = law.respond({}, 0.08).state;
        const double lost = 100970 - law.respond(far, 0).state.tendons[0].topForce;
        CHECK_CLOSE(lost, (far.tendons[0].topForce - 100970) / 1.2455e8 * 1.965e11 * 140e-6, 1e-6); // Eq. 15e
        type.analogy.value().nails = EdgeNails();
        const double gain = AnalogyLaw(type, height).respond({}, 0.04).force - law.respond({}, 0.04).force;
        QVERIFY(gain > 0 && gain < 6 * 1200 * 0.61 / height);
    }

    void fatigueFollowsCoffinManson() {
        FatigueCount count;
        for (int cycle = 0; cycle < 10; ++cycle) {
            for (const double strain : {0.01, 0.02, 0.005, 0.0}) {
                count.add({0.191, -0.458}, strain);
            }
        }
        CHECK_CLOSE(count.damage(), 10 / std::pow(0.02 / 0.191, 1 / -0.458), 1e-9);
    }

    void theFlagHasItsArea() {
        const FlagLaw law{100, 10, 50, 0.6};
        FlagLaw::State state;
        double work = 0;
        for (int i = 1; i <= 4000; ++i) {
            const FlagLaw::State next = law.respond(state, 2 - std::abs(i - 2000) / 1000.0).state;
            work += (next.force + state.force) / 2 * (next.deformation - state.deformation);
            state = next;
        }
        CHECK_CLOSE(work, 0.6 * 50 * (1 - 0.1) * (2 - 0.5), 1e-4);
        QCOMPARE(state.force, 0.0);
    }
};

ROCKWOOD_SUITE(WallLawsTest);

} // namespace rockwood::test

#include "wall_laws_test.moc"
