package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.plan.Scene.SENSOR;
import static org.sweepguard.plan.Scene.box;
import static org.sweepguard.plan.Scene.wkt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.sweepguard.assess.Track;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;

/** Team plans for what walked tracks have left. */
class ResumptionTest {
    private static final Sweep ANY = new Sweep.Linear(OptionalDouble.empty(), false);
    private static final Scene STRIP = Scene.of(box(0, 0, 300, 200));

    private static Walked walked(List<Geometry> lines, Sensor sensor) {
        return new Walked(lines.stream().map(line -> Track.drawn(line, sensor)).toList());
    }

    private static List<Geometry> northward(double... places) {
        return Arrays.stream(places)
                .mapToObj(x -> wkt("LINESTRING(" + x + " 0, " + x + " 200)"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void afterARobotStopsHalfwayTheNewPlanKeepsThePromiseAtLittleCost(int seed) {
        var random = new Random(seed * 104_729L);
        Scene scene = Scene.scattered(random);
        Sensor sensor = Sensor.exponentialOfWidth(40);
        var search = new Search(scene.space(Job.silent()), ANY, sensor, false);
        Plan first = Planner.plan(search, Team.of(3), 0.8, 1, Job.silent());
        var lines = new ArrayList<>(Logbook.swept(first));
        double undone = lines.get(0).getLength() / 2;
        lines.set(0, new LengthIndexedLine(lines.get(0)).extractLine(0, undone));

        Plan rest = Planner.plan(search, Team.of(2).after(walked(lines, sensor), 0), 0.8, 1, Job.silent());

        new TeamReferee(rest, scene.free()).legsAreSound(1).assignmentsTile();
        assertThat(rest.summary(true).tracks().length()).isLessThan(2 * undone);
        lines.addAll(Logbook.swept(rest));
        AssessmentSummary together = AssessmentTest.assess(
                        scene, 0.8, walked(lines, sensor).tracks())
                .summary();
        assertThat(together.gapArea()).isLessThan(0.001 * search.space().area());
        assertThat(rest.meanProbability()).isCloseTo(together.meanProbability(), within(0.005));
        var tally = new Tally(scene.free(), lines, sensor);
        for (Coordinate point : Eyes.samples(scene.free(), 200, random)) {
            assertThat(tally.detection(point, 0.8)).as("at %s", point).isGreaterThan(0.797);
        }
    }

    /** The rounded corners of a clearance lie in searched ground too, where the gaps' own outlines do not show them. */
    @ParameterizedTest
    @ValueSource(ints = {6, 9, 10, 17, 20})
    void aSmoothedRouteKeepsClearOfTheWallsBetweenTheGaps(int seed) {
        var random = new Random(seed * 104_729L);
        FreeSpace space = Scene.scattered(random).space(4, 0, Job.silent());
        Sensor sensor = Sensor.disc(random.nextDouble(30, 80));
        var lines = new ArrayList<>(northward(random.doubles(6, 0, 400).toArray()));
        var search = new Search(space, Sweeps.linear(random.nextInt(180)), sensor, false);

        Plan rest = Planner.plan(search, Team.of(1).after(walked(lines, sensor), 0), 0.8, 1, Job.silent());

        Geometry free = Dirt.ground(space);
        new TeamReferee(rest, free).legsAreSound(1);
        lines.addAll(TeamReferee.searched(rest));
        var eyes = new Eyes(free, lines, sensor);
        for (Coordinate point : Eyes.samples(free, 60, random)) {
            assertThat(eyes.detection(point, 0.8)).as("at %s", point).isGreaterThan(0.797);
        }
    }

    @Test
    void robotsGoFromGapToGapThroughSearchedGround() {
        Scene scene = Scene.of(box(0, 0, 300, 200), box(140, 0, 160, 180));
        Sensor disc = Sensor.disc(50);
        var search = new Search(scene.space(Job.silent()), ANY, disc, false);
        Walked middle = walked(northward(65, 115, 140, 185, 235), disc);

        Plan rest = Planner.plan(search, Team.of(1).after(middle, 0), 0.8, 1, Job.silent());

        new TeamReferee(rest, scene.free()).legsAreSound(1);
        assertThat(rest.summary(true).team().transfers()).isZero();
        assertThat(rest.summary(true).tracks().length()).isBetween(550.0, 1100.0);
        assertThat(rest.summary(true).freeArea()).isEqualTo(scene.free().getArea());
    }

    @Test
    void crumbsAreLeftOutOnlyOnRequestAndThenReported() {
        Sensor disc = Sensor.disc(50);
        var search = new Search(STRIP.space(Job.silent()), ANY, disc, false);
        Walked walked = walked(northward(25, 77, 127, 177, 227), disc);
        var job = Job.silent();

        Summary all =
                Planner.plan(search, Team.of(1).after(walked, 0), 0.8, 1, job).summary(true);
        assertThat(job.warnings()).isEmpty();
        Summary most =
                Planner.plan(search, Team.of(1).after(walked, 10), 0.8, 1, job).summary(true);

        assertThat(all.unsweptArea()).isZero();
        assertThat(most.unsweptArea()).isBetween(400.0, 800.0);
        assertThat(most.tracks().length()).isLessThan(all.tracks().length() - 200);
        assertThat(job.warnings()).singleElement().asString().startsWith("minGap: ");
    }

    @Test
    void aTimeLimitBuysMoreAfterASearchThanWithout() {
        Search search = STRIP.search(ANY, false);
        Team team = Team.of(1).withTimeLimit(900);
        List<Geometry> lines = northward(10, 50, 90, 130);

        Plan rest = Planner.plan(search, team.after(walked(lines, SENSOR), 0), 0.8, 1, Job.silent());

        assertThat(rest.summary(true).tracks().duration()).isLessThanOrEqualTo(900);
        assertThat(rest.probability())
                .isGreaterThan(Planner.plan(search, team, 0.8, 1, Job.silent()).probability() + 0.05);
        List<Geometry> all =
                Stream.concat(lines.stream(), Logbook.swept(rest).stream()).toList();
        assertThat(AssessmentTest.assess(
                                STRIP, rest.probability(), walked(all, SENSOR).tracks())
                        .summary()
                        .gapArea())
                .isLessThan(60);
    }

    @Test
    void groundThatIsAllSearchedGetsOneSentence() {
        Team team = Team.of(2).after(walked(northward(5, 55, 105, 155, 205, 255, 295), SENSOR), 0);
        assertThatThrownBy(() -> Planner.plan(STRIP.search(ANY, false), team, 0.8, 1, Job.silent()))
                .hasMessageStartingWith("walked: nothing is left to search");
    }
}
