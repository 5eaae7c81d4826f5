package org.sweepguard.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sweepguard.plan.Scene.FACTORY;
import static org.sweepguard.plan.Scene.SENSOR;
import static org.sweepguard.plan.Scene.box;
import static org.sweepguard.plan.Scene.wkt;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.assess.Band;
import org.sweepguard.assess.Track;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;

/** Assessments of drawn tracks, against values from search theory and from plane geometry. */
class AssessmentTest {
    private static final Sensor DISC = Sensor.disc(50);

    static Assessment assess(Scene scene, double probability, List<Track> tracks) {
        return Assessment.of(scene.space(Job.silent()), new Walked(tracks), probability, Job.silent());
    }

    private static Track north(double x, double length, Sensor sensor) {
        return Track.drawn(wkt("LINESTRING(" + x + " 0, " + x + " " + length + ")"), sensor);
    }

    private static void assertJustUnder(double exact, double found, double tolerance) {
        assertTrue(found <= exact + 2e-4 && found >= exact - tolerance, found + " for " + exact);
    }

    private static Band bandAt(List<Band> bands, double x, double y) {
        return bands.stream()
                .filter(band -> band.ground().intersects(FACTORY.createPoint(new Coordinate(x, y))))
                .findFirst()
                .orElseThrow();
    }

    /** Koopman's laws at coverage C: min(C, 1) for a definite range, and erf(C sqrt(pi) / 2) for the inverse cube. */
    @ParameterizedTest
    @CsvSource({"disc,0.5,0.5", "disc,0.9,0.9", "disc,1.25,1", "cube,0.5,0.4691", "cube,1,0.7899", "cube,1.5,0.9399"})
    void parallelSearchersGiveTheTextbookMean(String kind, double coverage, double expected) {
        Sensor sensor = kind.equals("disc") ? DISC : Sensor.inverseCube(50);
        double spacing = 50 / coverage;
        int count = 300;
        List<Track> tracks = IntStream.range(0, count)
                .mapToObj(i -> north((i + 0.5) * spacing, 20, sensor))
                .toList();
        Scene strip = Scene.of(box(0, 0, count * spacing, 20));
        assertJustUnder(expected, assess(strip, 0.3, tracks).summary().meanProbability(), 0.005);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 2})
    void bandsMeanAndGapsAreAtOrJustUnderTheProductOfMisses(double turn) {
        double[] places = {30, 75, 200, 330};
        var move = AffineTransformation.rotationInstance(turn).translate(500_000, 5_000_000);
        List<Track> tracks = IntStream.range(0, places.length)
                .mapToObj(i -> Track.drawn(
                        move.transform(wkt("LINESTRING(" + places[i] + " 0, " + places[i] + " 200)")), SENSOR))
                .toList();
        Assessment found = assess(Scene.of(box(0, 0, 400, 200)).moved(move), 0.75, tracks);
        List<Band> bands = found.bands();
        double sum = 0;
        int under = 0;
        for (int i = 0; i < 4000; i++) {
            double x = (i + 0.5) / 10;
            double miss = 1;
            for (double place : places) {
                miss *= 1 - Math.exp(-0.02 * Math.abs(x - place));
            }
            sum += 1 - miss;
            under += 1 - miss < 0.75 ? 1 : 0;
            if (i % 7 == 0) {
                Coordinate point = move.transform(new Coordinate(x, 1 + i % 198), new Coordinate());
                Band band = bandAt(bands, point.x, point.y);
                assertTrue(band.min() <= 1 - miss, band.min() + " at " + x);
                // A square with a wall in it takes its lowest sample.
                boolean byWall = Math.min(Math.min(x, 400 - x), Math.min(1 + i % 198, 199 - i % 198)) < 10;
                assertTrue(band.max() >= 1 - miss - (byWall ? 0.2 : 0.03), band.max() + " at " + x);
            }
        }
        AssessmentSummary summary = found.summary();
        assertJustUnder(sum / 4000, summary.meanProbability(), 0.002);
        assertJustUnder(1 - under / 4000.0, 1 - summary.gapArea() / summary.freeArea(), 0.01);
        assertEquals(800, summary.trackLength(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 4})
    void aGapThinnerThanTheGridIsFound(double width) {
        Assessment found = assess(
                Scene.of(box(0, 0, 100 + width, 500)),
                0.8,
                List.of(north(25, 500, DISC), north(75 + width, 500, DISC)));
        Geometry gaps = FACTORY.buildGeometry(found.gaps());
        assertTrue(gaps.covers(box(50.03, 0, 49.97 + width, 500)));
        assertTrue(gaps.getArea() < 500 * (width + 4 * found.summary().resolution()));
    }

    @Test
    void aSecondSearchCompoundsButTheSameLineGivenTwiceDoesNot() {
        Scene strip = Scene.of(box(0, 0, 200, 100));
        double once = (1 - Math.exp(-2)) / 2;
        double twice = 2 * once - (1 - Math.exp(-4)) / 4;
        Track there = north(100, 100, SENSOR);
        Track andBack = Track.drawn(wkt("LINESTRING(100 0, 100 100, 100 0)"), SENSOR);
        assertJustUnder(once, assess(strip, 0.8, List.of(andBack)).summary().meanProbability(), 0.002);
        assertJustUnder(
                once, assess(strip, 0.8, List.of(there, there)).summary().meanProbability(), 0.002);
        List<Track> twoDays = List.of(
                Track.logged(wkt("LINESTRING(100 0, 100 100)"), new double[] {0, 100}, SENSOR),
                Track.logged(wkt("LINESTRING(100 0, 100 100)"), new double[] {86_400, 86_500}, SENSOR));
        assertJustUnder(twice, assess(strip, 0.8, twoDays).summary().meanProbability(), 0.002);
    }

    @Test
    void aWallHidesWhatIsBehindIt() {
        Scene walled = Scene.of(box(0, 0, 200, 100), box(110, -1, 110.2, 101));
        Assessment found = assess(walled, 0.5, List.of(north(100, 100, SENSOR)));
        assertTrue(FACTORY.buildGeometry(found.gaps()).covers(box(110.21, 0, 200, 100)));
        assertEquals(0, bandAt(found.bands(), 111, 50).min());
        assertEquals(0.8, bandAt(found.bands(), 108, 50).min());
        double seen = 50 * (1 - Math.exp(-2)) + 50 * (1 - Math.exp(-0.2));
        assertJustUnder(seen / 199.8, found.summary().meanProbability(), 0.003);
    }

    @Test
    void eachTrackHasItsOwnSensor() {
        List<Track> tracks = List.of(north(50, 100, Sensor.disc(20)), north(200, 100, Sensor.disc(100)));
        assertJustUnder(
                0.4, assess(Scene.of(box(0, 0, 300, 100)), 1, tracks).summary().meanProbability(), 0.005);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void ourOwnPlansLeaveNoGapAndOneRobotLessLeavesItsOwn(int seed) {
        var random = new Random(seed * 7919L);
        Scene scene = Scene.any(random);
        Sensor sensor = List.of(SENSOR, DISC, Sensor.gaussian(50)).get(seed % 3);
        var sweep = new Sweep.Linear(OptionalDouble.of(random.nextDouble(360)), false);
        var search = new Search(scene.space(Job.silent()), sweep, sensor, false);
        Plan team = Planner.plan(search, Team.of(3), 0.8, 1, Job.silent());
        for (Plan plan : List.of(Planner.plan(search, new Goal.Probability(0.8), 1, Job.silent()), team)) {
            List<Track> tracks = Logbook.swept(plan).stream()
                    .map(lines -> Track.drawn(lines, sensor))
                    .toList();
            assertTrue(area(assess(scene, 0.8, tracks).gaps())
                    < 0.001 * search.space().area());
        }
        List<Track> others = Logbook.swept(team).stream()
                .skip(1)
                .map(lines -> Track.drawn(lines, sensor))
                .toList();
        Assessment found = assess(scene, 0.8, others);
        Geometry its = team.assignments().get(0).ground();
        Geometry gaps = FACTORY.buildGeometry(found.gaps());
        assertTrue(gaps.getArea() > 0.5 * its.getArea());
        assertTrue(gaps.difference(its.buffer(60)).getArea()
                < 0.001 * search.space().area());
        assertTiles(scene.free(), found);
    }

    private static double area(List<? extends Geometry> polygons) {
        return polygons.stream().mapToDouble(Geometry::getArea).sum();
    }

    private static void assertTiles(Geometry free, Assessment found) {
        List<Band> bands = found.bands();
        List<Geometry> grounds = bands.stream().<Geometry>map(Band::ground).toList();
        assertTrue(grounds.stream().allMatch(Geometry::isValid));
        assertEquals(free.getArea(), area(grounds), 1e-3);
        assertEquals(free.getArea(), OverlayNGRobust.union(grounds).getArea(), 1e-3);
        assertEquals(
                area(found.gaps()),
                area(bands.stream()
                        .filter(band -> band.max() <= 0.8)
                        .map(Band::ground)
                        .toList()),
                1e-3);
    }

    @Test
    void largeGroundIsAssessedMoreCoarselyAndSaysSo() {
        var job = Job.silent();
        Scene strip = Scene.of(box(0, 0, 200_000, 100));
        var walked = new Walked(List.of(north(100, 100, DISC)));
        AssessmentSummary summary =
                Assessment.of(strip.space(job), walked, 0.8, job).summary();
        assertEquals(4, summary.resolution(), 0.01);
        assertTrue(job.warnings().get(0).contains("assessed to 4.0 m"), job.warnings()::toString);
        assertFalse(summary.gapArea() < summary.freeArea() - 5000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "POINT(5 5)|walked: it holds no line",
                "LINESTRING(5 5, 5 5)|walked: it holds no line",
                "LINESTRING(0 9100, 100 9100)|walked: no track comes within 9 km of the area"
            })
    void tracksThatCannotBeMeantGetOneSentence(String track, String start) {
        List<Track> tracks = List.of(Track.drawn(wkt(track), SENSOR));
        var refusal = assertThrows(InputException.class, () -> assess(Scene.of(box(0, 0, 100, 100)), 0.8, tracks));
        assertTrue(refusal.getMessage().startsWith(start), refusal.getMessage());
    }
}
