package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sweepguard.plan.Scene.box;
import static org.sweepguard.plan.TerrainLawsTest.ANY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.job.Job;
import org.sweepguard.job.Monitor;
import org.sweepguard.sensor.Sensor;

/** Bounds on the routes over fixed grounds, a few per cent above what the planner reaches. */
class RouteQualityTest {
    private static final Sensor SENSOR = Sensor.exponentialOfWidth(64);

    /** Sixty houses in the west of 1,000 by 600 m, so that equal areas are not equal work. */
    private static Scene village() {
        var random = new Random(1);
        var houses = new ArrayList<Geometry>();
        for (int i = 0; i < 60; i++) {
            double x = random.nextDouble(20, 450);
            double y = random.nextDouble(20, 560);
            houses.add(AffineTransformation.rotationInstance(random.nextDouble(2), x, y)
                    .transform(box(x, y, x + 18, y + 11)));
        }
        return new Scene(box(0, 0, 1000, 600), houses);
    }

    private static Plan plan(Scene scene, Sensor sensor, Team team, Job job) {
        return Planner.plan(new Search(scene.space(Job.silent()), ANY, sensor, false), team, 0.8, 1, job);
    }

    private static double duration(Plan plan) {
        return plan.assignments().stream().mapToDouble(Assignment::end).max().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"1, false, 21500", "4, false, 5500", "5, true, 5430"})
    void aVillageIsSharedEvenlyInShortRoutesThatSeldomCross(int robots, boolean fromBase, double most) {
        Team team = fromBase ? Team.of(robots).withBase(new Coordinate(990, 10)) : Team.of(robots);

        Plan plan = plan(village(), SENSOR, team, Job.silent());

        assertThat(plan.assignments()).allMatch(share -> share.end() > 0.96 * duration(plan));
        List<Geometry> routes = Logbook.swept(plan);
        for (Assignment share : plan.assignments()) {
            Geometry route = routes.get(share.crew() - 1);
            assertThat(OverlayNGRobust.overlay(route, share.ground().buffer(20), OverlayNG.DIFFERENCE)
                            .getLength())
                    .isLessThan(0.01 * route.getLength());
        }
        assertThat(duration(plan)).isLessThan(most);
    }

    /** Each arm is 200 m wide, and takes four lanes along it. */
    @Test
    void lanesTurnWithTheBendsOfAValley() {
        Geometry valley = Scene.wkt("LINESTRING(0 0, 1000 0, 1700 700, 1700 1700, 2500 2300)")
                .buffer(100, 1, 2);

        assertThat(duration(plan(Scene.of(valley), Sensor.disc(50), Team.of(1), Job.silent())))
                .isLessThan(1.15 * valley.getArea() / 50);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, -1e-6})
    void aMicrometreBetweenTwoFieldsIsNoWall(double apart) {
        Geometry east = box(300 + apart, 0, 600, 400);
        Geometry fields = apart > 0
                ? Scene.FACTORY.buildGeometry(List.of(box(0, 0, 300, 400), east))
                : box(0, 0, 300, 400).union(east);
        Team team = Team.of(1).withBase(new Coordinate(0, 0));

        Plan plan = plan(Scene.of(fields), SENSOR, team, Job.silent());

        assertThat(plan.summary(true).team().transfers()).isZero();
        assertThat(duration(plan))
                .isLessThan(1.02 * duration(plan(Scene.of(box(0, 0, 600, 400)), SENSOR, team, Job.silent())));
    }

    /** Eight lanes of 300 m and seven turns of 50 m, although no two sides are quite parallel or straight. */
    @Test
    void aFieldWhoseCornersAreRoundedToTheMillimetreNeedsNoLaneAlongItsEnds() {
        Geometry field =
                Scene.wkt("POLYGON((0 0.001, 200 0.002, 400 0, 399.999 300, 200 300.001, 0 299.999, 0 0.001))");

        Plan plan = plan(Scene.of(field), Sensor.disc(50), Team.of(1), Job.silent());

        assertThat(duration(plan)).isLessThan(2655);
        assertThat(plan.legs().get(0).size()).isEqualTo(12);
    }

    @Test
    void aTeamPlanCanBeCancelledAtEveryStage() {
        var stages = new ArrayList<String>();
        plan(village(), Sensor.exponentialOfWidth(71), Team.of(3), new Job(cancelling(stages, "")));
        assertThat(stages).contains("Laying out the lanes", "Sharing out the lanes", "Checking the plan");

        IntStream.range(0, stages.size())
                .forEach(i -> assertThatThrownBy(() -> plan(
                                village(),
                                Sensor.exponentialOfWidth(72 + i),
                                Team.of(3),
                                new Job(cancelling(new ArrayList<>(), stages.get(i)))))
                        .isInstanceOf(CancellationException.class));
    }

    /** Notes the stages, and cancels once one has begun. */
    private static Monitor cancelling(List<String> stages, String last) {
        return new Monitor() {
            private volatile boolean cancelled;

            @Override
            public void progress(String task, double done) {
                cancelled |= task.equals(last);
                if (!stages.contains(task)) {
                    stages.add(task);
                }
            }

            @Override
            public boolean cancelled() {
                return cancelled;
            }
        };
    }
}
