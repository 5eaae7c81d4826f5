package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.plan.Scene.box;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.sweepguard.assess.Band;
import org.sweepguard.assess.Track;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.Access;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.terrain.Zone;
import org.sweepguard.track.Leg;

/** Plans and assessments with an open edge, zones and heights, judged from their layers alone. */
class TerrainLawsTest {
    static final Sweep ANY = new Sweep.Linear(OptionalDouble.empty(), false);
    private static final Geometry ALL_ROUND = box(-2000, -2000, 2400, 2300);

    static IntStream seeds() {
        return IntStream.range(0, 12 * Integer.getInteger("sweepguard.seedFactor", 1));
    }

    static IntStream fewSeeds() {
        return IntStream.range(0, 3 * Integer.getInteger("sweepguard.seedFactor", 1));
    }

    private static Plan plan(FreeSpace space, Sweep sweep, Sensor sensor, Team team, double probability) {
        return Planner.plan(new Search(space, sweep, sensor, false), team, probability, 1, Job.silent());
    }

    private static double duration(Plan plan) {
        return plan.summary(true).tracks().duration();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void thePromiseAndTheClockHoldOnAnyGround(int seed) {
        var random = new Random(1_000_003L * seed + 11);
        Scene scene = Scene.any(random);
        Land land = seed % 4 == 3 ? Land.FLAT : Land.wooded(random);
        land = seed % 3 == 0 ? land.hilly(random) : land;
        Sensor sensor = TeamLawsTest.sensor(random).withPositionError(seed % 5 == 0 ? 1 : 0);
        boolean open = seed % 2 == 1;
        var base = new Coordinate(random.nextDouble(-80, 0), random.nextDouble(300));
        int crew = seed % 6 < 4 ? 1 : random.nextInt(2, 5);
        Team team = Team.of(crew * random.nextInt(1, 4)).withCrew(crew).over(land.terrain());
        team = seed % 4 == 1 ? team.withBase(base).withEndurance(9000) : team;
        FreeSpace space = scene.space(new Access(open ? 300 : 0, false, base, List.of()));
        double probability = random.nextDouble(0.4, 0.9);

        Plan plan = plan(space, seed % 7 == 6 ? Sweeps.linear(seed) : ANY, sensor, team, probability);

        Geometry ways = open ? new Scene(ALL_ROUND, scene.obstacles()).free() : scene.free();
        var referee = new TeamReferee(plan, scene.free(), ways, land)
                .legsAreSound(1)
                .clockFollowsTheGround(1, crew > 1)
                .assignmentsTile()
                .crewsKeepContact(crew, 3 * sensor.gap(probability))
                .promiseHoldsInSight(sensor, random);
        if (seed % 4 == 1) {
            referee.sortiesAreSound(base, 9000, 0);
        }
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void factorsOfOneAndLevelHeightsChangeNothing(int seed) {
        var random = new Random(1_000_003L * seed + 12);
        FreeSpace space = Scene.any(random).space(Job.silent());
        var plain = new Land(
                Land.wooded(random).zones().stream()
                        .map(zone -> new Zone(zone.ground(), "", 1, 1))
                        .toList(),
                null);
        Plan without = plan(space, ANY, Scene.SENSOR, Team.of(3), 0.8);

        Plan zoned = plan(space, ANY, Scene.SENSOR, Team.of(3).over(plain.terrain()), 0.8);
        Plan level = plan(
                space,
                ANY,
                Scene.SENSOR,
                Team.of(3).over(plain.with((x, y) -> 812).terrain()),
                0.8);

        assertThat(TeamReferee.searched(zoned)).isEqualTo(TeamReferee.searched(without));
        assertThat(TeamReferee.searched(level)).isEqualTo(TeamReferee.searched(without));
        assertThat(duration(level)).isCloseTo(duration(without), within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void oneZoneOverEverythingIsANarrowerSensor(int seed) {
        var random = new Random(1_000_003L * seed + 13);
        FreeSpace space = Scene.any(random).space(Job.silent());
        var wood = new Land(List.of(new Zone(ALL_ROUND, "wood", 0.5, 1)), null);

        Plan zoned = plan(space, ANY, Sensor.exponentialOfWidth(120), Team.of(2).over(wood.terrain()), 0.8);
        Plan narrow = plan(space, ANY, Sensor.exponentialOfWidth(60), Team.of(2), 0.8);

        assertThat(duration(zoned)).isCloseTo(duration(narrow), within(0.005 * duration(narrow)));
        assertThat(zoned.meanProbability()).isCloseTo(narrow.meanProbability(), within(0.002));
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void noBandAmongZonesClaimsTooMuchAndTheRestClosesItsGaps(int seed) {
        var random = new Random(1_000_003L * seed + 14);
        Scene scene = Scene.any(random);
        Land land = Land.wooded(random);
        Sensor sensor = Sensor.exponentialOfWidth(120);
        FreeSpace space = scene.space(Job.silent());
        // The first search took no notice of the woods.
        var lines = new ArrayList<>(Logbook.swept(plan(space, ANY, sensor, Team.of(2), 0.8)));
        var walked =
                new Walked(lines.stream().map(line -> Track.drawn(line, sensor)).toList());

        List<Band> bands =
                Assessment.of(space, walked, land.terrain(), 0.9, Job.silent()).bands();
        Plan rest = plan(space, ANY, sensor, Team.of(2).over(land.terrain()).after(walked, 0), 0.9);

        List<Coordinate> points = Eyes.samples(scene.free(), 25, random);
        var before = new Tally(scene.free(), lines, sensor, land);
        for (Band band : bands) {
            var inside = new IndexedPointInAreaLocator(band.ground());
            points.stream()
                    .filter(point -> inside.locate(point) == Location.INTERIOR)
                    .forEach(point -> assertThat(before.detection(point, band.min()))
                            .as("at %s", point)
                            .isGreaterThan(band.min() - 0.003));
        }
        lines.addAll(Logbook.swept(rest));
        var after = new Tally(scene.free(), lines, sensor, land);
        points.forEach(point ->
                assertThat(after.detection(point, 0.9)).as("at %s", point).isGreaterThan(0.897));
    }

    /** 800 m of field and 400 m of wood at half the width: 8 lanes and 8 lanes of 1 km, and 1.1 km of turns. */
    @Test
    void lanesLieCloseInTheWoodAndFarApartInTheField() {
        var land = new Land(List.of(new Zone(box(800, -50, 1300, 1050), "wood", 0.5, 0.5)), null);
        FreeSpace space = Scene.of(box(0, 0, 1200, 1000)).space(Job.silent());

        Plan plan = plan(space, Sweeps.linear(0), Sensor.disc(100), Team.of(2).over(land.terrain()), 0.8);

        assertThat(plan.summary(true).tracks().length()).isBetween(16_000.0, 17_600.0);
        // The wood's lanes take 16,000 s and the field's 8,000 s, so each robot's share of them is 12,000 s. The
        // turns add 1,500 s in all, and the border between the two must cost less than a lane of the field.
        assertThat(duration(plan)).isBetween(12_000.0, 12_000 + (1500 + 1000) / 2.0);
    }

    @Test
    void hedgesBreakFewLanes() {
        var random = new Random(5);
        List<Zone> hedges = IntStream.range(0, 30)
                .mapToObj(i -> new Zone(
                        Scene.star(random, random.nextDouble(1500), random.nextDouble(1500), 12), "scrub", 0.35, 0.5))
                .toList();
        FreeSpace space = Scene.of(box(0, 0, 1500, 1500)).space(Job.silent());
        Sensor sensor = Sensor.exponentialOfWidth(120);

        Plan bare = plan(space, ANY, sensor, Team.of(1), 0.8);
        Plan hedged = plan(space, ANY, sensor, Team.of(1).over(new Land(hedges, null).terrain()), 0.8);

        assertThat(duration(hedged)).isLessThan(1.25 * duration(bare));
        assertThat(hedged.legs().stream().mapToInt(Leg::size).sum())
                .isLessThan(3 * bare.legs().stream().mapToInt(Leg::size).sum());
    }

    @Test
    void aLogOutsideAnOpenEdgeEarnsWhatItSees() {
        Scene scene = Scene.of(box(0, 0, 300, 200));
        var road = new Walked(List.of(Track.drawn(Scene.wkt("LINESTRING(-50 -10, 350 -10)"), Sensor.disc(100))));
        FreeSpace open = scene.space(new Access(300, false, null, List.of()));

        assertThat(Assessment.of(open, road, 0.8, Job.silent()).summary().meanProbability())
                .isCloseTo(40 / 200.0, within(0.005));
        assertThat(Assessment.of(scene.space(Job.silent()), road, 0.8, Job.silent())
                        .summary()
                        .meanProbability())
                .isZero();
    }
}
