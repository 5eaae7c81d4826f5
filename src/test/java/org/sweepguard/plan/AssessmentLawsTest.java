package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.plan.Scene.FACTORY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.sweepguard.assess.Band;
import org.sweepguard.assess.Track;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;

/** An assessment never flatters, and agrees with the plan that it is given. */
class AssessmentLawsTest {
    static IntStream seeds() {
        return IntStream.rangeClosed(1, 8 * Integer.getInteger("sweepguard.seedFactor", 1));
    }

    private static Sensor sensor(int seed, double width) {
        return List.of(
                        Sensor.exponentialOfWidth(width),
                        Sensor.disc(width),
                        Sensor.gaussian(width),
                        Sensor.inverseCube(width))
                .get(seed % 4);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noBandClaimsMoreThanBruteForceFinds(int seed) {
        var random = new Random(seed * 7919L);
        Scene scene = Scene.any(random);
        Geometry free = scene.free();
        Sensor sensor = sensor(seed, random.nextDouble(30, 200));
        Envelope box = free.getEnvelopeInternal();
        List<Geometry> lines = Stream.<Geometry>generate(() ->
                        FACTORY.createLineString(Stream.generate(() -> new Coordinate(
                                        random.nextDouble(box.getMinX(), box.getMaxX()),
                                        random.nextDouble(box.getMinY(), box.getMaxY())))
                                .limit(4)
                                .toArray(Coordinate[]::new)))
                .limit(3)
                .toList();

        List<Band> bands = AssessmentTest.assess(
                        scene,
                        0.8,
                        lines.stream().map(line -> Track.drawn(line, sensor)).toList())
                .bands();

        var tally = new Tally(free, lines, sensor);
        var points = new ArrayList<>(Eyes.samples(free, 120, random));
        points.addAll(List.of(free.buffer(-0.1, 1).getCoordinates()));
        int claims = 0;
        for (Band band : bands) {
            var inside = new IndexedPointInAreaLocator(band.ground());
            for (Coordinate point : points) {
                if (band.min() > 0 && inside.locate(point) == Location.INTERIOR) {
                    claims++;
                    assertThat(tally.detection(point, band.min()))
                            .as(
                                    "at %s, %.2f m from a wall",
                                    point, free.getBoundary().distance(FACTORY.createPoint(point)))
                            .isGreaterThan(band.min() - 0.003);
                }
            }
        }
        assertThat(claims).isPositive();
    }

    @Test
    void lanesBetweenTheEndsOfOthersAreNoCopyOfThem() {
        List<Track> tracks = Stream.of(
                        "25 0, 25 100, 75 100, 75 0, 125 0, 125 100, 175 100, 175 0",
                        "25 300, 25 200, 75 200, 75 300, 125 300, 125 200, 175 200, 175 300",
                        "25 100.001, 25 200, 75 200, 75 100, 125 100, 125 200, 175 200, 175 100.001")
                .map(line -> Track.drawn(Scene.wkt("LINESTRING(" + line + ")"), Sensor.disc(50)))
                .toList();

        assertThat(AssessmentTest.assess(Scene.of(Scene.box(0, 0, 200, 300)), 0.8, tracks)
                        .gaps())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aTeamPlansOwnTracksGiveItsMean(int seed) {
        var random = new Random(seed * 104_729L);
        Scene scene = Scene.any(random);
        Sensor sensor = sensor(seed, random.nextDouble(30, 80));
        var search = new Search(scene.space(Job.silent()), Sweeps.linear(random.nextInt(180)), sensor, false);
        Team team = seed % 3 == 0 ? Team.of(4).withCrew(2) : Team.of(3);
        Plan plan = Planner.plan(search, team, 0.7, 1, Job.silent());
        var job = Job.silent();

        var walked = new Walked(Logbook.swept(plan).stream()
                .map(lines -> Track.drawn(lines, sensor))
                .toList());
        AssessmentSummary found =
                Assessment.of(search.space(), walked, 0.7, job).summary();

        assertThat(found.meanProbability()).isCloseTo(plan.meanProbability(), within(0.005));
        assertThat(found.gapArea()).isLessThan(1e-4 * found.freeArea());
        assertThat(job.warnings()).isEmpty();
    }
}
