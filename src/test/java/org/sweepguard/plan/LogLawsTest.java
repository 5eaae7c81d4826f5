package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.plan.Scene.FACTORY;
import static org.sweepguard.plan.Scene.box;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.assess.Searched;
import org.sweepguard.assess.Track;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.terrain.Zones;

/** What a search earns depends on where people went, and not on how their logs were saved. A fix's z is its time. */
class LogLawsTest {
    private static final Sensor SENSOR = Sensor.exponentialOfWidth(50);
    private static final FreeSpace FIELD =
            Scene.of(box(0, 0, 500, 400), box(200, 60, 260, 90)).space(Job.silent());
    private static final List<Coordinate> PROBES = Probes.anywhere(Decomposition.straight(FIELD, Job.silent()), 3000);

    private record Outcome(double mean, List<String> warnings) {}

    static IntStream seeds() {
        return IntStream.rangeClosed(1, 16 * Integer.getInteger("sweepguard.seedFactor", 1));
    }

    /** Two searchers at once, who rest, drive and lose the signal. */
    private static List<List<Coordinate>> logs(Random random) {
        double interval = List.of(1.0, 2.0, 5.0, 15.0).get(random.nextInt(4));
        double wander = List.of(0.0, 1.0, 3.0).get(random.nextInt(3));
        return Stream.generate(() -> {
                    var log =
                            new Logbook(anywhere(random), interval, wander, random.nextInt(3) * 15, random.nextLong());
                    for (int leg = 0; leg < 7; leg++) {
                        switch (leg == 0 ? 0 : random.nextInt(8)) {
                            case 1 -> log.rest(random.nextDouble(100, 900));
                            case 2 -> log.go(anywhere(random), 12);
                            case 3 -> log.vanish(anywhere(random), 900);
                            default -> log.go(anywhere(random), random.nextDouble(0.7, 1.4));
                        }
                    }
                    Coordinate[] fixes = log.line().getCoordinates();
                    double[] times = log.times();
                    return IntStream.range(0, times.length)
                            .mapToObj(i -> new Coordinate(fixes[i].x, fixes[i].y, times[i]))
                            .toList();
                })
                .limit(2)
                .toList();
    }

    private static Coordinate anywhere(Random random) {
        return new Coordinate(random.nextDouble(500), random.nextDouble(400));
    }

    private static Outcome assess(List<List<Coordinate>> logs) {
        List<Track> tracks = logs.stream()
                .map(fixes -> Track.logged(
                        FACTORY.createLineString(fixes.toArray(Coordinate[]::new)),
                        fixes.stream().mapToDouble(Coordinate::getZ).toArray(),
                        SENSOR))
                .toList();
        var job = Job.silent();
        double mean = Searched.of(tracks, 3, FIELD, job)
                .sight(FIELD, Zones.NONE, 0.8, job)
                .mean(PROBES);
        return new Outcome(mean, job.warnings());
    }

    private static List<List<Coordinate>> changed(List<List<Coordinate>> logs, UnaryOperator<Coordinate> change) {
        return logs.stream().map(log -> log.stream().map(change).toList()).toList();
    }

    private static List<List<Coordinate>> only(List<List<Coordinate>> logs, IntPredicate kept) {
        return logs.stream()
                .map(log -> IntStream.range(0, log.size())
                        .filter(kept)
                        .mapToObj(log::get)
                        .toList())
                .toList();
    }

    private static List<List<Coordinate>> untimed(List<List<Coordinate>> logs) {
        return changed(logs, fix -> new Coordinate(fix.x, fix.y));
    }

    /** In any order. Each piece starts on so many of the last fixes of the one before. */
    private static List<List<Coordinate>> cut(List<List<Coordinate>> logs, int shared, Random random) {
        var pieces = new ArrayList<List<Coordinate>>();
        int longest = random.nextInt(10, 200);
        for (List<Coordinate> log : logs) {
            for (int from = 0, to; from < log.size(); from = to) {
                to = from + random.nextInt(4, longest);
                to = to + 2 > log.size() ? log.size() : to;
                pieces.add(log.subList(Math.max(0, from - shared), to));
            }
        }
        Collections.shuffle(pieces, random);
        return pieces;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cuttingAndReorderingChangeNothing(int seed) {
        var random = new Random(seed * 7919L);
        List<List<Coordinate>> logs = logs(random);
        double whole = assess(logs).mean;

        for (int shared = 0; shared < 3; shared++) {
            assertThat(assess(cut(logs, shared, random)).mean)
                    .as("sharing %d", shared)
                    .isCloseTo(whole, within(0.005));
        }
        assertThat(assess(untimed(cut(logs, 1, random))).mean).isCloseTo(assess(untimed(logs)).mean, within(0.005));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCopyInAnyFormCountsOnceAndIsReported(int seed) {
        var random = new Random(seed * 104_729L);
        List<List<Coordinate>> logs = logs(random);
        Outcome once = assess(logs);
        List<List<Coordinate>> reversed = untimed(logs).stream()
                .map(log -> IntStream.range(0, log.size())
                        .mapToObj(i -> log.get(log.size() - 1 - i))
                        .toList())
                .toList();
        List<List<List<Coordinate>>> copies =
                List.of(logs, untimed(logs), reversed, cut(logs, 1, random), changed(logs, LogLawsTest::rounded));

        assertThat(once.warnings).noneMatch(warning -> warning.contains("twice"));
        for (int i = 0; i < copies.size(); i++) {
            Outcome twice =
                    assess(Stream.concat(copies.get(i).stream(), logs.stream()).toList());
            assertThat(twice.mean).as("copy %d", i).isCloseTo(once.mean, within(0.005));
            assertThat(twice.warnings).anyMatch(warning -> warning.contains("given twice"));
        }
    }

    /** As six decimals of a degree and whole seconds do. */
    private static Coordinate rounded(Coordinate fix) {
        return new Coordinate(Math.rint(fix.x * 9) / 9, Math.rint(fix.y * 9) / 9, Math.rint(fix.z));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void roundingRepeatingAndAnotherClockChangeNothing(int seed) {
        List<List<Coordinate>> logs = logs(new Random(seed * 1_299_709L));
        double given = assess(logs).mean;
        List<List<Coordinate>> frames = logs.stream()
                .map(log -> log.stream()
                        .flatMap(fix ->
                                IntStream.range(0, 5).mapToObj(i -> new Coordinate(fix.x, fix.y, fix.z + 0.2 * i)))
                        .toList())
                .toList();

        for (var same : List.of(
                changed(logs, LogLawsTest::rounded),
                frames,
                changed(logs, fix -> new Coordinate(fix.x, fix.y, fix.z + 1.8e9)))) {
            assertThat(assess(same).mean).as("first fix %s", same.get(0).get(1)).isCloseTo(given, within(0.005));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void removingTimesNeverRaisesTheMeanWithoutAWarning(int seed) {
        var random = new Random(seed * 15_485_863L);
        List<List<Coordinate>> logs = logs(random);
        Outcome timed = assess(logs);

        for (double share : new double[] {0.002, 0.5, 1}) {
            Outcome found =
                    assess(changed(logs, fix -> random.nextDouble() < share ? new Coordinate(fix.x, fix.y) : fix));
            if (found.warnings.stream().noneMatch(warning -> warning.contains("no time"))) {
                assertThat(found.mean).isLessThanOrEqualTo(timed.mean);
            }
            assertThat(share < 0.5 || found.warnings.stream().anyMatch(warning -> warning.contains("no times")))
                    .isTrue();
            if (share < 0.5) {
                assertThat(found.mean).isCloseTo(timed.mean, within(0.005));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aThinnedCopyOrOneInLocalTimeCountsOnce(int seed) {
        var random = new Random(seed * 31L);
        var log = new Logbook(anywhere(random), 2, 3, 20, seed);
        IntStream.range(0, 5).forEach(leg -> log.go(anywhere(random), 1));
        Coordinate[] fixes = log.line().getCoordinates();
        List<List<Coordinate>> logs = List.of(IntStream.range(0, fixes.length)
                .mapToObj(i -> new Coordinate(fixes[i].x, fixes[i].y, 2.0 * i))
                .toList());
        double once = assess(logs).mean;

        for (var copy : List.of(
                untimed(only(logs, i -> i % 5 == 0)),
                changed(logs, fix -> new Coordinate(fix.x, fix.y, fix.z + 7200)))) {
            assertThat(assess(List.of(copy.get(0), logs.get(0))).mean).isCloseTo(once, within(0.005));
        }
        List<Coordinate> bare = untimed(logs).get(0);
        assertThat(assess(List.of(untimed(only(logs, i -> i % 5 == 0)).get(0), bare)).mean)
                .isCloseTo(assess(List.of(bare)).mean, within(0.005));
    }
}
