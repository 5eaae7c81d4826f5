package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.plan.Scene.box;
import static org.sweepguard.plan.Scene.wkt;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.track.Leg;

/**
 * Cases worked by hand. With d1 = 11.157 m and d2 = 59.278 m, one robot holds 22.3 m, two 81.6, three 140.9, four
 * 200.1, five 259.4 and six 318.7.
 */
class WorkedCasesTest {
    private static final Geometry FIELD = box(0, 0, 400, 300);
    private static final Sweep EAST = Sweeps.linear(90);

    private static List<Integer> demands(Plan plan) {
        return plan.cells().stream().map(Cell::demand).toList();
    }

    @Test
    void anOpenFieldIsWalkedInStraightLanes() {
        Plan plan = Referee.judge(Scene.of(FIELD), EAST, false);
        assertThat(plan.legs()).hasSize(6).allSatisfy(leg -> {
            assertThat(leg.size()).isEqualTo(2);
            assertThat(leg.y(1)).isEqualTo(leg.y(0));
            assertThat(leg.length()).isEqualTo(400);
            assertThat(leg.time(1)).isCloseTo(400 / 1.5, within(1e-9));
        });
    }

    @Test
    void aBlockSplitsTheLineAndBothSidesNeedTheirOwnEnds() {
        Plan plan = Referee.judge(Scene.of(FIELD, box(100, 145, 300, 155)), EAST, false);
        assertThat(demands(plan)).containsExactly(6, 4, 4, 6);
        assertThat(plan.robots()).isEqualTo(8);
        assertThat(plan.cells().stream().filter(Cell::bottleneck).map(Cell::id)).containsExactly(2, 3);
    }

    @Test
    void aWallParallelToTheFrontierEndsNoCell() {
        assertThat(demands(Referee.judge(Scene.of(FIELD, box(200, 100, 400, 300)), EAST, false)))
                .containsExactly(6);
    }

    @Test
    void robotsDoNotPassBetweenCornersThatMeet() {
        Plan plan = Referee.judge(Scene.of(FIELD, box(100, 0, 200, 150), box(200, 150, 300, 300)), EAST, true);
        assertThat(plan.pieces()).isEqualTo(2);
        assertThat(plan.robots()).isEqualTo(12);
    }

    @Test
    void aHoleThatTouchesTheEdgeMakesTwoDeadEnds() {
        Geometry area = wkt("POLYGON((0 0, 400 0, 400 300, 0 300, 0 0), (200 0, 250 50, 200 100, 150 50, 200 0))");
        assertThat(demands(Referee.judge(Scene.of(area), EAST, false))).containsExactly(6, 2, 5, 2, 6);
    }

    @Test
    void eachDeadEndUsesUpARobotUnlessTheyAreRedeployed() {
        // Three dead ends branch off a passage, one after another, and no stretch is over 20 m.
        Geometry area = wkt(
                "POLYGON((0 0, 400 0, 400 10, 310 10, 310 15, 350 15, 350 20, 300 20, 300 10, 210 10, 210 15, 250 15,"
                        + " 250 20, 200 20, 200 10, 110 10, 110 15, 150 15, 150 20, 100 20, 100 10, 0 10, 0 0))");
        assertThat(Referee.judge(Scene.of(area), EAST, false).robots()).isEqualTo(4);
        assertThat(Referee.judge(Scene.of(area), EAST, true).robots()).isEqualTo(2);
    }

    @Test
    void nobodyIsRedeployedWhereThatSavesNoRobot() {
        Scene twoBlocks = Scene.of(FIELD, box(50, 145, 100, 155), box(300, 145, 350, 155));
        assertThat(Referee.judge(twoBlocks, EAST, true).legs()).hasSize(8);
    }

    @Test
    void aPocketStartsJustInTimeForItsJunction() {
        // The pocket in the east face of the block is 10 m deep; the line takes 200 m to come level with its mouth.
        Scene scene = Scene.of(
                FIELD,
                wkt("POLYGON((100 100, 200 100, 200 140, 190 140, 190 150, 200 150, 200 200, 100 200, 100 100))"));
        Leg pocket = Referee.judge(scene, EAST, false).legs().stream()
                .filter(leg -> leg.x(0) == 190)
                .findFirst()
                .orElseThrow();
        assertThat(pocket.time(0)).isGreaterThanOrEqualTo(190 / 1.5);
    }

    @Test
    void aFullRingHasNoEnds() {
        // The ring grows to 2 pi 100 = 628.3 m, which takes 11; each corner's arc starts at 157.1 m, which takes 4.
        Plan plan = Referee.judge(Scene.of(box(-100, -100, 100, 100)), Sweeps.circular(0, 0), false);
        assertThat(demands(plan)).containsExactly(11, 4, 4, 4, 4);
        assertThat(plan.cells().get(0).longest()).isCloseTo(200 * Math.PI, within(1e-6));
    }

    @Test
    void theLongestRayCanLieBetweenVertices() {
        // Between the walls y = 100 and y = 400 + x / 2, the ray at the angle a from north has this length.
        double longest = IntStream.rangeClosed(-100_000, 100_000)
                .mapToDouble(i -> i * Math.atan(0.1) / 100_000)
                .map(a -> 400 / (Math.cos(a) - Math.sin(a) / 2) - 100 / Math.cos(a))
                .max()
                .orElseThrow();
        Geometry wedge = wkt("POLYGON((-10 100, 10 100, " + 40 / 0.95 + " " + 400 / 0.95 + ", " + -40 / 1.05 + " "
                + 400 / 1.05 + ", -10 100))");
        assertThat(Scene.of(wedge).plan(Sweeps.radial(0, 0, 180)).cells().get(0).longest())
                .isCloseTo(longest, within(1e-6));
        // Near a close wall the inner end falls away fast: the longest ray passes no vertex, nor the wall's nearest
        // point.
        Geometry slab = wkt("POLYGON((-300 100, 300 100, 360 120, 0 500, -300 100))")
                .intersection(wkt("POLYGON((0 0, 900 300, 90 900, 0 0))"));
        double sampled = IntStream.rangeClosed(0, 4000)
                .mapToObj(i -> Math.toRadians(i / 50.0))
                .mapToDouble(a -> slab.intersection(
                                wkt("LINESTRING(0 0, " + 900 * Math.sin(a) + " " + 900 * Math.cos(a) + ")"))
                        .getLength())
                .max()
                .orElseThrow();
        assertThat(Scene.of(slab).plan(Sweeps.radial(0, 0, 180)).cells().get(0).longest())
                .isBetween(sampled - 1e-6, sampled + 0.2);
    }

    @Test
    void theFirstAndLastRayAreNotJoinedButRobotsInTransitCrossThem() {
        Scene north = Scene.of(box(-100, 100, 100, 200));
        Plan plan = Referee.judge(north, Sweeps.radial(0, 0, 0), false);
        assertThat(demands(plan)).containsExactly(3, 3);
        assertThat(plan.robots()).isEqualTo(6);
        assertThat(Referee.judge(north, Sweeps.radial(0, 0, 0), true).robots()).isEqualTo(3);
    }

    @Test
    void nobodyStandsOnTheCentreOfARadialSweep() {
        var center = new Coordinate(200, 150);
        for (Sweep sweep : List.of(Sweeps.radial(200, 150, 10), Sweeps.reversed(Sweeps.radial(200, 150, 10)))) {
            assertThat(Referee.judge(Scene.of(FIELD), sweep, false).legs())
                    .allSatisfy(leg -> assertThat(Referee.line(leg).distance(Scene.FACTORY.createPoint(center)))
                            .isGreaterThan(11.157 / 2 - 0.02));
        }
    }

    @Test
    void aFleetThatMeetsACornerStartsOneByOne() {
        Plan plan = Referee.judge(Scene.of(FIELD), Sweeps.linear(45), false);
        assertThat(plan.legs().stream().filter(leg -> Referee.vertex(leg, 0).distance(new Coordinate(0, 0)) < 1))
                .hasSize(1);
        // Lanes that just cover the field add up to its area over their spacing; following the edges adds the rest.
        assertThat(plan.legs().stream().mapToDouble(Leg::length).sum()).isLessThan(400 * 300 / 59.278 + 1400);
    }

    @Test
    void anExactFitTakesNoExtraRobot() {
        var search = new Search(Scene.of(FIELD).space(Job.silent()), EAST, Sensor.disc(50), false);
        Plan plan = Planner.plan(search, new Goal.Probability(1), 1, Job.silent());
        assertThat(plan.robots()).isEqualTo(6);
        assertThat(plan.frontiers(3)).hasSize(3).allMatch(stretch -> stretch.worstProbability() == 1);
    }

    @Test
    void aDeadEndHalfAMicrometreDeepStillGetsARobotAndALine() {
        Geometry dented = wkt("POLYGON((0 0, 400 0, 400.0000005 5, 400 10, 400.0000005 15, 400 20, 0 20, 0 0))");
        assertThat(Referee.judge(Scene.of(dented), EAST, false).robots()).isEqualTo(2);
    }

    @Test
    void aSpikeOfNoWidthIsNoGround() {
        Geometry spiked = wkt("POLYGON((0 0, 400 0, 400 300, 0 300, 0 100.00000000000003, -200 100, 0 100, 0 0))");
        for (Sweep sweep : List.of(EAST, Sweeps.circular(-300, 90), Sweeps.radial(-50, -50, 0))) {
            assertThat(Scene.of(spiked).plan(sweep).robots())
                    .isEqualTo(Scene.of(FIELD).plan(sweep).robots());
        }
    }

    @Test
    void theMeanOnALongLineIsTheSearchManualsFigure() {
        // Searchers at the spacing for 0.8 at the worst point average 0.92 (exponential) and 0.95 (inverse cube).
        FreeSpace wide = Scene.of(box(0, 0, 100, 10_000)).space(Job.silent());
        Map.of(Sensor.exponential(0.02), 0.92, Sensor.inverseCube(100), 0.95)
                .forEach((sensor, mean) -> assertThat(Planner.plan(
                                        new Search(wide, EAST, sensor, false),
                                        new Goal.Probability(0.8),
                                        1,
                                        Job.silent())
                                .meanProbability())
                        .isCloseTo(mean, within(0.006)));
    }
}
