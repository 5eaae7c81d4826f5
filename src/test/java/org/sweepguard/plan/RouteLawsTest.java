package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sweepguard.plan.TerrainLawsTest.ANY;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;

/** What a coordinator may count on when one thing in a request changes, to 2 %. */
class RouteLawsTest {
    private static final double SLACK = 1.02;

    static IntStream seeds() {
        return IntStream.range(0, 4 * Integer.getInteger("sweepguard.seedFactor", 1));
    }

    private static Search search(Scene scene, Random random) {
        Sweep sweep = random.nextInt(3) == 0
                ? Sweeps.random(List.of(Sweeps.Kind.values()).get(random.nextInt(3)), random)
                : ANY;
        return new Search(
                scene.space(Job.silent()), sweep, Sensor.exponentialOfWidth(random.nextDouble(50, 150)), false);
    }

    private static Plan plan(Search search, Team team, double probability) {
        return Planner.plan(search, team, probability, 1, Job.silent());
    }

    private static double duration(Search search, Team team) {
        return plan(search, team, 0.8).legs().stream()
                .mapToDouble(leg -> leg.time(leg.size() - 1))
                .max()
                .orElseThrow();
    }

    private static Team based(Team team, int seed) {
        return seed % 2 == 0
                ? team
                : team.withBase(new Coordinate(20, 20)).withEndurance(2500).withTurnaround(60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void moreRobotsAreNeverSlower(int seed) {
        var random = new Random(1_000_003L * seed + 31);
        Search search = search(Scene.any(random), random);
        int crew = seed % 3 == 2 ? 2 : 1;
        int crews = random.nextInt(1, 9);
        double fewer = duration(search, based(Team.of(crews * crew).withCrew(crew), seed));

        for (int more : new int[] {crews + 1, crews + 3}) {
            assertThat(duration(search, based(Team.of(more * crew).withCrew(crew), seed)))
                    .isLessThanOrEqualTo(SLACK * fewer);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCrewIsNeverSlowerThanOneOfItsMembers(int seed) {
        var random = new Random(1_000_003L * seed + 32);
        Search search = search(Scene.any(random), random);
        int crew = random.nextInt(2, 6);

        assertThat(duration(search, based(Team.of(crew).withCrew(crew), seed)))
                .isLessThanOrEqualTo(SLACK * duration(search, based(Team.of(1), seed)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aTimeLimitGetsNoMoreRobotsAndNoLowerPromiseThanAPlanThatFits(int seed) {
        var random = new Random(1_000_003L * seed + 33);
        Search search = search(Scene.any(random), random);
        int robots = random.nextInt(1, 7);
        double limit = SLACK * duration(search, based(Team.of(robots), seed));

        assertThat(plan(search, based(Team.within(limit), seed), 0.8).robots()).isLessThanOrEqualTo(robots);
        assertThat(plan(search, based(Team.of(robots).withTimeLimit(limit), seed), 0.8)
                        .probability())
                .isGreaterThanOrEqualTo(0.8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anEnduranceThatARefusalSuggestsIsAccepted(int seed) {
        var random = new Random(1_000_003L * seed + 34);
        Search search = search(Scene.any(random), random);
        int crew = 1 + seed % 3;
        Team team = Team.of(2 * crew).withCrew(crew).withBase(new Coordinate(random.nextDouble(-100, 50), 20));

        InputException refusal = catchThrowableOfType(
                InputException.class, () -> plan(search, team.withEndurance(random.nextDouble(50, 400)), 0.8));

        Matcher advice = Pattern.compile("takes about (?:(\\d+) h ?)?(?:(\\d+) min ?)?(?:(\\d+) s)?,")
                .matcher(refusal.getMessage());
        assertThat(advice.find()).as(refusal.getMessage()).isTrue();
        double seconds = 0;
        for (int unit = 1; unit <= 3; unit++) {
            seconds = 60 * seconds + (advice.group(unit) == null ? 0 : Integer.parseInt(advice.group(unit)));
        }
        assertThat(plan(search, team.withEndurance(seconds), 0.8).robots()).isPositive();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void turningAndMovingTheSceneChangesLittle(int seed) {
        var random = new Random(1_000_003L * seed + 35);
        Scene scene = Scene.scattered(random);
        Scene moved = scene.moved(
                AffineTransformation.rotationInstance(random.nextDouble(7)).translate(500_000, 5_200_000));
        Sensor sensor = Sensor.exponentialOfWidth(random.nextDouble(40, 100));
        Team team = Team.of(1 + seed % 3);

        assertThat(duration(new Search(moved.space(Job.silent()), ANY, sensor, false), team))
                .isCloseTo(
                        duration(new Search(scene.space(Job.silent()), ANY, sensor, false), team), withinPercentage(2));
    }
}
