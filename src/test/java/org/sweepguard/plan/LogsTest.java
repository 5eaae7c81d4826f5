package org.sweepguard.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sweepguard.plan.Scene.box;
import static org.sweepguard.plan.Scene.wkt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.assess.Track;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;

/** Generated GPS logs earn what the walk behind them does, and no more. */
class LogsTest {
    private static final Sensor SENSOR = Sensor.exponentialOfWidth(64);
    private static final Scene FIELD = Scene.of(box(0, 0, 480, 200), box(200, 60, 260, 90));
    private static final Geometry WALK = wkt("LINESTRING(0 40, 420 40, 420 160, 0 160)");
    private static final double EXACT =
            assess(Track.drawn(WALK, SENSOR), 3, Job.silent()).meanProbability();

    private final Job job = Job.silent();

    private static AssessmentSummary assess(Track track, double maxSpeed, Job job) {
        return Assessment.of(FIELD.space(job), new Walked(List.of(track), maxSpeed), 0.8, job)
                .summary();
    }

    private double leftOut(String cause) {
        return job.warnings().stream()
                .filter(warning -> warning.contains(cause))
                .mapToDouble(warning -> Double.parseDouble(warning.split(" ", -1)[1]))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"10,0,0", "1,0,0", "0.1,3,0", "1,3,0", "1,3,10", "1,3,60", "10,3,0", "60,3,0"})
    void wanderRestsAndTheRateOfLoggingHardlyMoveTheMean(double interval, double wander, double drift) {
        Logbook log = new Logbook(WALK.getCoordinate(), interval, wander, drift, 1).walk(WALK, 300);
        for (Track track : List.of(log.track(SENSOR), Track.logged(log.line(), null, SENSOR))) {
            AssessmentSummary found = assess(track, 3, job);
            assertEquals(EXACT, found.meanProbability(), 0.015);
            assertEquals(WALK.getLength(), found.trackLength(), 0.1 * WALK.getLength());
        }
        assertEquals(0, leftOut("was left out"));
        assertTrue(job.warnings().stream().anyMatch(warning -> warning.contains("1 log has no times")));
    }

    @Test
    void aSteadyWalkRoundAndRoundIsNoRest() {
        Geometry loops =
                wkt("LINESTRING(0 100, 100 100, 112 100, 112 107, 100 107, 100 100, 112 100, 112 107, 212 107)");
        double[] seconds = {0, 100, 112, 119, 131, 138, 150, 157, 257};

        assertEquals(257, assess(Track.logged(loops, seconds, SENSOR), 3, job).trackLength(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,3", "10,3", "60,0"})
    void theDriveThereIsLeftOutAndMeasured(double interval, double wander) {
        Logbook log = new Logbook(new Coordinate(1800, 100), interval, wander, 0, 2)
                .go(new Coordinate(0, 100), 15)
                .walk(WALK, 1e9);
        AssessmentSummary found = assess(log.track(SENSOR), 3, job);
        // What is left out is measured with its wander.
        assertEquals(1800, leftOut("faster than searching"), 1 + 30 * wander);
        assertEquals(60 + WALK.getLength(), found.trackLength(), 50);
        assertTrue(assess(log.track(SENSOR), 20, Job.silent()).meanProbability() > found.meanProbability() + 0.1);
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,3", "60,0"})
    void aJumpAtWalkingPaceIsLeftOutAndMeasured(double interval, double wander) {
        Logbook log = new Logbook(new Coordinate(0, 40), interval, wander, 0, 3)
                .go(new Coordinate(420, 40), 1)
                .vanish(new Coordinate(0, 160), 900)
                .go(new Coordinate(420, 160), 1);
        assertEquals(840, assess(log.track(SENSOR), 3, job).trackLength(), 20);
        assertEquals(Math.hypot(420, 120), leftOut("jumps"), 10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {437, 1200})
    void aJumpIsFoundAmongUnevenSteps(double seconds) {
        var random = new Random(5);
        var fixes = new ArrayList<Coordinate>();
        for (double x = 0, time = 0; x < 840; ) {
            fixes.add(new Coordinate(x % 420, x < 420 ? 40 : 160, x < 420 ? time : time + seconds));
            int step = 5 + random.nextInt(27);
            x += step;
            time += step;
        }

        assertEquals(800, assess(timed(fixes), 3, job).trackLength(), 40);
        assertEquals(420, leftOut("jumps"), 40);
    }

    /** Each z is a time. */
    private static Track timed(List<Coordinate> fixes) {
        return Track.logged(
                Scene.FACTORY.createLineString(fixes.toArray(Coordinate[]::new)),
                fixes.stream().mapToDouble(Coordinate::getZ).toArray(),
                SENSOR);
    }

    @ParameterizedTest
    @CsvSource({"5,60", "8,120", "12,300"})
    void aRestThatDriftsEarnsNoMoreThanWalkingPast(double drift, double memory) {
        Coordinate[] sitting = new Logbook(new Coordinate(200, 150), 1, drift, memory, 6)
                .rest(3600)
                .line()
                .getCoordinates();
        var fixes = new ArrayList<Coordinate>();
        for (int time = 0; time < 4000; time++) {
            Coordinate at = time < 200 || time >= 3800
                    ? new Coordinate(time < 200 ? time : time - 3600, 150)
                    : sitting[time - 200];
            fixes.add(new Coordinate(at.x, at.y, time));
        }
        double past = assess(Track.drawn(wkt("LINESTRING(0 150, 400 150)"), SENSOR), 3, job)
                .meanProbability();

        AssessmentSummary found = assess(timed(fixes), 3, job);

        assertEquals(400, found.trackLength(), 60);
        assertEquals(past, found.meanProbability(), 0.015);
    }

    @Test
    void aSlowSearchInCloseLanesIsNoRest() {
        var log = new Logbook(new Coordinate(20, 100), 5, 1, 30, 7);
        for (int lane = 0; lane < 6; lane++) {
            log.go(new Coordinate(lane % 2 == 0 ? 90 : 20, 100 + 12 * lane), 0.3);
            log.go(new Coordinate(lane % 2 == 0 ? 90 : 20, 112 + 12 * lane), 0.3);
        }

        assertEquals(6 * 82, assess(log.track(SENSOR), 3, job).trackLength(), 40);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 60})
    void timesThatComeInBatchesStillShowTheDrive(int seconds) {
        Logbook log = new Logbook(new Coordinate(1800, 40), 1, 0, 0, 8)
                .go(new Coordinate(0, 40), 15)
                .walk(WALK, 1e9);
        double[] batched = Arrays.stream(log.times())
                .map(time -> seconds * Math.floor(time / seconds))
                .toArray();

        assertEquals(
                WALK.getLength(),
                assess(Track.logged(log.line(), batched, SENSOR), 3, job).trackLength(),
                20);
    }

    @Test
    void aDriveIsFoundAlthoughItsOwnTimesAreMissing() {
        Logbook log =
                new Logbook(WALK.getCoordinate(), 2, 0, 0, 9).walk(WALK, 1e9).go(new Coordinate(480, 100), 12);
        double[] times = Arrays.stream(log.times())
                .map(time -> time > 900 ? Double.NaN : time)
                .toArray();

        assertEquals(
                WALK.getLength(),
                assess(Track.logged(log.line(), times, SENSOR), 3, job).trackLength(),
                20);
        assertTrue(job.warnings().get(0).contains("fixes have no times"));
    }

    @Test
    void aBeaconsFixesAreTooFarApartToCount() {
        Geometry line = wkt("LINESTRING(0 20, 300 30, 420 160, 20 170)");

        AssessmentSummary found = assess(Track.logged(line, new double[] {0, 600, 1200, 1800}, SENSOR), 3, job);

        assertEquals(0, found.meanProbability());
        assertEquals(line.getLength(), leftOut("too far apart"), 1);
    }

    @Test
    void fixesInSegmentsOfTheirOwnMakeOneLine() {
        Geometry lone = wkt("MULTILINESTRING((0 20, 0 20), (30 20, 30 20), (60 20, 60 20), (90 20, 90 20))");
        double[] times = {0, 0, 30, 30, 60, 60, 90, 90};

        assertEquals(90, assess(Track.logged(lone, times, SENSOR), 3, job).trackLength(), 1e-6);
    }

    @Test
    void oneWildFixEarnsNothing() {
        Logbook log = new Logbook(WALK.getCoordinate(), 1, 3, 0, 4).walk(WALK, 1e9);
        Geometry line = log.line();
        line.getCoordinates()[100].y += 80;
        assertEquals(
                EXACT, assess(Track.logged(line, log.times(), SENSOR), 3, job).meanProbability(), 0.01);
        assertEquals(160, leftOut("faster than searching"), 15);
    }

    @Test
    void aLineTimedOnlyAtItsCornersCountsWholeEvenWithTimesMissingOrReversed() {
        Geometry line = wkt("LINESTRING(0 20, 5 20, 5 30, 20 30, 470 30, 470 60)");
        double nan = Double.NaN;
        for (double[] times : new double[][] {
            {0, 5, 15, 30, 480, 510},
            {510, 505, 495, 480, 30, 0},
            {nan, nan, nan, nan, nan, nan},
            {7, 7, 7, 7, 7, 7},
            {nan, 5, nan, 30, 480, nan}
        }) {
            assertEquals(510, assess(Track.logged(line, times, SENSOR), 3, job).trackLength(), 1e-6);
        }
    }
}
