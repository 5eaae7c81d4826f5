package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sweepguard.plan.Scene.box;
import static org.sweepguard.plan.TerrainLawsTest.ANY;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.Access;
import org.sweepguard.terrain.Pace;
import org.sweepguard.terrain.Terrain;
import org.sweepguard.track.Leg;

/** Times on slopes, against values worked by hand. */
class HillsTest {
    /** On 3 m in 10, Tobler's function makes a metre up take e^1.05 s, and a metre down e^0.7 s. */
    private static final double UP = 2.85765;

    private static final double DOWN = 2.01375;

    private static Terrain plane() {
        return on((x, y) -> 0.3 * y);
    }

    private static Terrain on(DoubleBinaryOperator height) {
        return Land.FLAT.with(height).terrain();
    }

    private static Plan plan(Geometry area, Sweep sweep, Team team, double speed) {
        var space = Scene.of(area).space(new Access(600, false, null, List.of()));
        return Planner.plan(new Search(space, sweep, Sensor.disc(100), false), team, 0.8, speed, Job.silent());
    }

    private static double duration(Plan plan) {
        return plan.summary(true).tracks().duration();
    }

    @Test
    void aPlaneSlowsAWalkerByToblersFunction() {
        var pace = new Pace(2, plane());
        var low = new Coordinate(0, 0);
        var high = new Coordinate(0, 100);

        assertThat(pace.seconds(low, high)).isCloseTo(50 * UP, within(0.01));
        assertThat(pace.seconds(high, low)).isCloseTo(50 * DOWN, within(0.01));
        assertThat(pace.seconds(low, new Coordinate(100, 0))).isCloseTo(50, within(1e-9));
        // A gentle descent is no quicker than the level.
        assertThat(new Pace(2, on((x, y) -> -0.05 * y)).seconds(low, high)).isCloseTo(50, within(1e-9));
        assertThat(plane().climb(low, high, low, high)).isCloseTo(60, within(1e-6));
    }

    @Test
    void aConeIsCrossedUpAndDownAndCircledOnTheLevel() {
        var pace = new Pace(1, on((x, y) -> 600 - 0.3 * Math.hypot(x, y)));
        List<Coordinate> circle = IntStream.rangeClosed(0, 360)
                .mapToObj(i -> new Coordinate(500 * Math.cos(Math.toRadians(i)), 500 * Math.sin(Math.toRadians(i))))
                .toList();

        assertThat(pace.seconds(new Coordinate(-500, 0), new Coordinate(500, 0)))
                .isCloseTo(500 * (UP + DOWN), within(0.1));
        assertThat(pace.seconds(circle)).isCloseTo(1000 * Math.PI, withinPercentage(0.5));
    }

    /** Ten level lanes of 800 m, and nine turns of 100 m that all go up, or all down. The long way would take 21,000 s. */
    @Test
    void lanesOnAPlaneFollowItsContoursUnlessAHeadingIsGiven() {
        Team team = Team.of(1).over(plane());

        assertThat(duration(plan(box(0, 0, 800, 1000), ANY, team, 1)))
                .isBetween(8000 + 900 * DOWN, 1.005 * (8000 + 900 * UP));
        assertThat(duration(plan(box(0, 0, 800, 1000), Sweeps.linear(0), team, 1)))
                .isCloseTo(4000 * (UP + DOWN) + 700, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 1.02", "0.55, 0.8"})
    void lanesBendRoundAConeWhereThatPaysAndSharesAreEvenInTime(double slope, double share) {
        Team team = Team.of(4).over(on((x, y) -> 900 - slope * Math.hypot(x, y)));
        Geometry area = box(-1000, -1000, 1000, 1000);

        Plan plan = plan(area, ANY, team, 1);

        assertThat(duration(plan)).isLessThan(share * duration(plan(area, Sweeps.linear(0), team, 1)));
        assertThat(duration(plan))
                .isLessThan(1.02
                        * plan.assignments().stream()
                                .mapToDouble(Assignment::end)
                                .average()
                                .orElseThrow());
    }

    @Test
    void theBordersOfAssignmentsBendWithTheLanes() {
        Team team = Team.of(4).over(on((x, y) -> 0.5 * (y + 0.4 * Math.abs(x))));

        Plan plan = plan(box(-1000, 0, 1000, 1600), ANY, team, 1);

        for (Assignment assignment : plan.assignments()) {
            Geometry own = Logbook.swept(plan).get(assignment.crew() - 1).intersection(box(-1000, 0, 1000, 1600));
            assertThat(own.difference(assignment.ground().buffer(1)).getLength())
                    .isLessThan(0.05 * own.getLength());
        }
    }

    /** Over the top, the 800 m across the hill take 5,100 s. Round its foot they are 1,257 m of level ground. */
    @Test
    void theWayFromTheBaseGoesRoundAHill() {
        Terrain hill = on((x, y) -> Math.max(0, 230 - 0.575 * Math.hypot(x + 450, y - 50)));
        var base = new Coordinate(-900, 50);
        var space = Scene.of(box(0, 0, 100, 100)).space(new Access(600, false, base, List.of()));
        var search = new Search(space, ANY, Sensor.disc(100), false);

        Leg out = Planner.plan(search, Team.of(1).withBase(base).over(hill), 0.8, 1, Job.silent())
                .legs()
                .get(0);

        assertThat(out.kind()).isEqualTo(Leg.Kind.TRANSIT);
        assertThat(out.time(out.size() - 1)).isBetween(1200.0, 1500.0);
        assertThat(out.size()).isLessThan(20);
    }

    /** At 10 m/s on this slope, going up is held to 8.3 m/s and coming down to 5 m/s. */
    @Test
    void aDroneFliesAtItsSpeedButClimbingCountsAgainstItsEndurance() {
        var base = new Coordinate(0, 0);
        Terrain air = Terrain.FLAT.withHeights(Land.field((x, y) -> 0.3 * y), false);
        Team team = Team.of(1).withBase(base).withEndurance(900).over(air);

        Plan plan = plan(box(0, 0, 800, 1000), Sweeps.linear(0), team, 10);

        double[] flown = new double[plan.summary(true).team().sorties()];
        for (Leg leg : plan.legs()) {
            assertThat(leg.time(leg.size() - 1) - leg.time(0)).isCloseTo(leg.length() / 10, within(1e-3));
            for (int i = 1; i < leg.size(); i++) {
                double rise = 0.3 * (leg.y(i) - leg.y(i - 1));
                double metres = TeamReferee.point(leg, i).distance(TeamReferee.point(leg, i - 1));
                flown[leg.sortie() - 1] += Math.max(metres / 10, Math.max(rise / 2.5, -rise / 1.5));
            }
        }
        assertThat(Arrays.stream(flown).max().orElseThrow()).isLessThanOrEqualTo(900.01);
        assertThat(duration(plan)).isCloseTo(Arrays.stream(flown).sum(), within(0.1));
    }

    @Test
    void aTrackWithNoHeightIsRefused() {
        Team team = Team.of(1).withBase(new Coordinate(-300, 0)).over(on((x, y) -> x < -100 ? Double.NaN : 5));

        assertThatThrownBy(() -> plan(box(0, 0, 300, 200), ANY, team, 1))
                .hasMessageStartingWith("elevation: it has no height for the track");
    }
}
