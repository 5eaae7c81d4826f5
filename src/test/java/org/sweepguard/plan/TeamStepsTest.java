package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.track.Leg;

/** An autopilot skips a step of under 2 m, so a team's tracks have few. */
class TeamStepsTest {
    private static final Sensor SENSOR = Sensor.exponential(2.0 / 64);
    private static final Sweep NORTHWARD = new Sweep.Linear(OptionalDouble.of(0), false);

    private static Plan plan(FreeSpace space, Sweep sweep, Team team) {
        return Planner.plan(new Search(space, sweep, SENSOR, false), team, 0.8, 1, Job.silent());
    }

    private static List<Double> steps(List<Leg> legs) {
        return legs.stream()
                .flatMap(leg -> IntStream.range(1, leg.size())
                        .mapToObj(i -> Math.hypot(leg.x(i) - leg.x(i - 1), leg.y(i) - leg.y(i - 1))))
                .toList();
    }

    private static List<Geometry> houses(Random random) {
        return IntStream.range(0, 40)
                .mapToObj(i -> Scene.star(random, 40 + 45 * (i % 8), 50 + 50 * (i / 8), 14))
                .toList();
    }

    @Test
    void curvedLanesTakeLongSteps() {
        FreeSpace open = Scene.of(Scene.box(0, 0, 600, 400)).space(Job.silent());

        List<Double> steps = steps(plan(open, new Sweep.Circular(new Coordinate(250, 180), false), Team.of(2))
                .legs());

        // A chord that strays 4 mm from a circle of 100 m is under 2 m long; one that strays 30 cm is 15 m.
        assertThat(steps.stream().mapToDouble(step -> step).average().orElseThrow())
                .isGreaterThan(10);
        assertThat(steps.stream().filter(step -> step < 2)).hasSizeLessThan(steps.size() / 10);
    }

    @Test
    void hardlyAStepAmongHousesIsShort() {
        var random = new Random(1);
        var steps = new ArrayList<Double>();
        for (int village = 0; village < 6; village++) {

            var scene = new Scene(Scene.box(0, 0, 400, 300), houses(random));
            Plan plan = plan(scene.space(Job.silent()), NORTHWARD, Team.of(2));
            new TeamReferee(plan, scene.free()).legsAreSound(1).promiseHoldsInSight(SENSOR, random);
            steps.addAll(steps(plan.legs()));
        }

        assertThat(steps.stream().filter(step -> step < 2)).hasSizeLessThan(steps.size() / 100);
    }

    /** Take-off, speed and landing make a sortie of 197 vertices a mission of 200 items. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSortieIsAShortMissionWhereTheBatteryWouldAllowALongerOne(int seed) {
        var random = new Random(seed);

        FreeSpace space = new Scene(Scene.box(0, 0, 1200, 900), houses(random)).space(Job.silent());
        Team drones = Team.of(2)
                .withBase(new Coordinate(600, 450))
                .withEndurance(9000)
                .withSortieVertices(197);

        Plan plan = plan(space, new Sweep.Linear(OptionalDouble.empty(), false), drones);

        Map<List<Integer>, Integer> steps = plan.legs().stream()
                .collect(Collectors.groupingBy(
                        leg -> List.of(leg.robot(), leg.sortie()), Collectors.summingInt(leg -> leg.size() - 1)));
        assertThat(Collections.max(steps.values())).isBetween(150, 196);
    }

    @Test
    void theWayToTheBasePassesARoundedCornerInOneTurn() {
        Scene scene = Scene.of(Scene.box(0, 0, 400, 400), Scene.box(-10, 100, 300, 140));

        Plan plan = plan(scene.space(3, 0, Job.silent()), NORTHWARD, Team.of(4).withBase(new Coordinate(20, 80)));

        List<Leg> transits = plan.legs().stream()
                .filter(leg -> leg.kind() == Leg.Kind.TRANSIT)
                .toList();
        assertThat(steps(transits)).hasSizeGreaterThan(transits.size()).allMatch(step -> step >= 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void wideCornersStayInTheFreeSpaceAndKeepThePromise(int seed) {
        var random = new Random(1_000_003L * seed);
        Scene scene = Scene.scattered(random);
        double clearance = random.nextDouble(1, 6);
        var grown = new Scene(
                scene.area(),
                scene.obstacles().stream().map(house -> house.buffer(clearance)).toList());

        Plan plan = plan(grown.space(Job.silent()), NORTHWARD, Team.of(3));

        new TeamReferee(plan, grown.free()).legsAreSound(1).promiseHoldsInSight(SENSOR, random);
    }
}
