package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.plan.Scene.box;
import static org.sweepguard.plan.TerrainLawsTest.ANY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.assess.Track;
import org.sweepguard.chance.Likely;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.Access;
import org.sweepguard.space.Unswept;
import org.sweepguard.terrain.Likelihood;
import org.sweepguard.terrain.Likelihood.Ring;
import org.sweepguard.terrain.Likelihood.Segment;
import org.sweepguard.terrain.Terrain;
import org.sweepguard.terrain.Zone;
import org.sweepguard.track.Leg;

/** Plans for a subject who is likelier in some places, against subjects that are put down at random. */
class LikelihoodTest {
    private static final Geometry AREA = box(0, 0, 1600, 1200);
    private static final Sensor DISC = Sensor.disc(40);
    private static final List<Ring> RINGS = List.of(new Ring(0.25, 150), new Ring(0.5, 350), new Ring(0.95, 1500));

    static IntStream seeds() {
        return IntStream.range(0, 3 * Integer.getInteger("sweepguard.seedFactor", 1));
    }

    private static Search search(Sensor sensor) {
        return new Search(Scene.of(AREA).space(new Access(300, false, null, List.of())), ANY, sensor, false);
    }

    private static Plan plan(Sensor sensor, Team team, Likelihood likelihood) {
        return Planner.plan(search(sensor), team.over(Terrain.FLAT.withLikelihood(likelihood)), 0.8, 1, Job.silent());
    }

    private static Coordinate anywhere(Random random) {
        return new Coordinate(random.nextDouble(1600), random.nextDouble(1200));
    }

    private static double success(Plan plan) {
        return plan.summary(true).success().probability();
    }

    private static double duration(Plan plan) {
        return plan.summary(true).tracks().duration();
    }

    /** Drawn as the rings say, a ring and then a place in it, and kept if they are in the area. */
    private static List<Coordinate> subjects(Coordinate center, Random random) {
        return Stream.generate(() -> {
                    double share =
                            random.nextDouble(0.95 + 0.045 * (2000.0 * 2000 - 1500 * 1500) / (1500 * 1500 - 350 * 350));
                    int ring = share < 0.25 ? 0 : share < 0.5 ? 1 : share < 0.95 ? 2 : 3;
                    double[] radii = {0, 150, 350, 1500, 2000};
                    double metres =
                            Math.sqrt(random.nextDouble(Math.pow(radii[ring], 2), Math.pow(radii[ring + 1], 2)));
                    double angle = random.nextDouble(2 * Math.PI);
                    return new Coordinate(center.x + metres * Math.cos(angle), center.y + metres * Math.sin(angle));
                })
                .filter(AREA.getEnvelopeInternal()::covers)
                .limit(20_000)
                .toList();
    }

    /** When a searcher first passes within 20 m of each; never, if none does. */
    private static double[] findings(Plan plan, List<Coordinate> subjects) {
        List<Leg> sweeps =
                plan.legs().stream().filter(leg -> leg.kind() == Leg.Kind.SWEEP).toList();
        return subjects.stream()
                .mapToDouble(subject -> {
                    double first = Double.POSITIVE_INFINITY;
                    for (Leg leg : sweeps) {
                        for (int i = 1; i < leg.size(); i++) {
                            var step = new LineSegment(leg.x(i - 1), leg.y(i - 1), leg.x(i), leg.y(i));
                            if (step.distance(subject) <= 20.01) {
                                first = Math.min(
                                        first, leg.time(i - 1) + step.segmentFraction(subject) * step.getLength());
                            }
                        }
                    }
                    return first;
                })
                .toArray();
    }

    private static double shareBy(double[] findings, double second) {
        return (double) Arrays.stream(findings).filter(found -> found <= second).count() / findings.length;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theChanceOfAFindIsTheShareOfSubjectsFoundAndTheRestIsShownAsLeft(int seed) {
        var random = new Random(1_000_003L * seed + 21);
        Coordinate center = anywhere(random);
        double limit = random.nextDouble(3000, 9000);
        Team team = (seed % 3 == 2 ? Team.of(4).withCrew(2) : Team.of(2)).withTimeLimit(limit);

        Plan plan = plan(
                DISC, seed % 3 == 1 ? team.withBase(anywhere(random)) : team, Likelihood.EVEN.withRings(center, RINGS));

        double[] findings = findings(plan, subjects(center, random));
        assertThat(duration(plan)).isBetween(0.93 * limit, limit);
        assertThat(success(plan)).isCloseTo(shareBy(findings, limit), within(0.012));
        assertThat(plan.summary(true).success().curve())
                .allSatisfy(moment ->
                        assertThat(moment.probability()).isCloseTo(shareBy(findings, moment.seconds()), within(0.025)));
        Geometry late = OverlayNGRobust.union(
                plan.unswept().stream().<Geometry>map(Unswept::ground).toList());
        assertThat(plan.unswept()).allMatch(part -> part.reason().equals("time"));
        new TeamReferee(plan, AREA.difference(late), AREA.buffer(300), Land.FLAT)
                .legsAreSound(1)
                .assignmentsTile()
                .promiseHoldsInSight(DISC, random);
        // Compact: one piece, and the odd crumb.
        assertThat(AREA.difference(late).getNumGeometries()).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void moreTimeOrMoreRobotsNeverLowerTheChance(int seed) {
        var random = new Random(1_000_003L * seed + 22);
        Likelihood likelihood = Likelihood.EVEN.withRings(anywhere(random), RINGS);
        Sensor sensor = seed % 2 == 0 ? DISC : Sensor.exponentialOfWidth(60);
        double limit = random.nextDouble(2000, 12_000);
        double chance = success(plan(sensor, Team.of(3).withTimeLimit(limit), likelihood));

        for (Team more : List.of(
                Team.of(3).withTimeLimit(1.01 * limit),
                Team.of(3).withTimeLimit(1.1 * limit),
                Team.of(4).withTimeLimit(limit))) {
            assertThat(success(plan(sensor, more, likelihood))).isGreaterThan(chance - 0.005);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withNoLimitTheLikeliestGroundComesFirstAtLittleCost(int seed) {
        var random = new Random(1_000_003L * seed + 23);
        Coordinate center = anywhere(random);
        Team team = Team.of(2 + seed % 3);
        Plan shortest = Planner.plan(search(DISC), team, 0.8, 1, Job.silent());

        Plan plan = plan(DISC, team, Likelihood.EVEN.withRings(center, RINGS));

        new TeamReferee(plan, AREA, AREA.buffer(300), Land.FLAT)
                .legsAreSound(1)
                .assignmentsTile()
                .promiseHoldsInSight(DISC, random);
        assertThat(duration(plan)).isLessThanOrEqualTo(1.12 * duration(shortest));
        // Lanes in any order would find half of them by half time.
        assertThat(shareBy(findings(plan, subjects(center, random)), duration(shortest) / 4))
                .isGreaterThan(0.5);
        List<Assignment> ranked = plan.assignments().stream()
                .sorted(Comparator.comparingInt(Assignment::priority))
                .toList();
        assertThat(ranked).isSortedAccordingTo(Comparator.comparingDouble(one -> -one.poa()));
        assertThat(ranked.get(0).priority()).isEqualTo(1);
        assertThat(ranked.stream().mapToDouble(Assignment::poa).sum()).isCloseTo(1, within(1e-3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anEvenLikelihoodTakesNoLongerThanNone(int seed) {
        var random = new Random(1_000_003L * seed + 24);
        Scene scene = Scene.any(random);
        var search = new Search(scene.space(Job.silent()), ANY, DISC, false);
        Team team = seed % 2 == 0 ? Team.of(3) : Team.of(2).withBase(new Coordinate(-20, 100));
        Terrain even = Terrain.FLAT.withLikelihood(Likelihood.EVEN.withSegments(List.of(new Segment(scene.area(), 7))));

        assertThat(duration(Planner.plan(search, team.over(even), 0.8, 1, Job.silent())))
                .isLessThanOrEqualTo(duration(Planner.plan(search, team, 0.8, 1, Job.silent())));
    }

    /** The west has 0.75 and the east 0.25. Half the west is searched, which finds 0.375 and leaves it 0.375 to 0.25. */
    @Test
    void afterASearchTheLikelihoodMovesToWhereTheSubjectCouldHaveBeenMissed() {
        Terrain terrain = Terrain.FLAT.withLikelihood(Likelihood.EVEN.withSegments(
                List.of(new Segment(box(-500, 0, 800, 1200), 3), new Segment(box(800, 0, 1600, 1200), 1))));
        var walked = new Walked(List.of(Track.drawn(Scene.wkt("LINESTRING(200 0, 200 1200)"), Sensor.disc(400))));

        Assessment found = Assessment.of(search(DISC).space(), walked, terrain, 0.8, Job.silent());
        Plan next = Planner.plan(
                search(DISC), Team.of(2).withTimeLimit(5000).after(walked, 0).over(terrain), 0.8, 1, Job.silent());

        assertThat(found.summary().successProbability().orElseThrow()).isCloseTo(0.375, within(0.005));
        Likely densest = found.likelihood().get(0);
        assertThat(densest.poa()).isCloseTo(0.6, within(0.02));
        assertThat(densest.ground().symDifference(box(400, 0, 800, 1200)).getArea())
                .isLessThan(0.1 * 400 * 1200);
        assertThat(TeamReferee.searched(next)).allMatch(box(350, -50, 850, 1250)::covers);
        assertThat(next.summary(true).success().curve().get(0).probability()).isCloseTo(0.375, within(0.005));
        assertThat(success(next)).isGreaterThan(0.375 + 0.9 * 0.375 * 10_000 * 40 / (400 * 1200));
        assertThat(next.unswept()).noneMatch(part -> part.ground().intersects(box(0, 0, 390, 1200)));
    }

    /** Each field takes 4,400 s, and the way between them at most 1,300 s, which leaves 70 % of the two. */
    @Test
    void timeThatOneLikelyFieldLeavesGoesToTheNextAndNotToAFarSpeck() {
        Likelihood fields = Likelihood.EVEN.withSegments(
                List.of(new Segment(box(0, 0, 400, 400), 1), new Segment(box(1200, 0, 1600, 400), 1)));
        Geometry speck = box(1500, 1100, 1580, 1180);
        Likelihood slope = Likelihood.EVEN.withSegments(List.of(
                new Segment(box(0, 0, 400, 400), 1), new Segment(box(0, 0, 800, 800), 4), new Segment(speck, 0.1)));

        assertThat(success(plan(DISC, Team.of(1).withTimeLimit(7500), fields))).isGreaterThan(0.68);
        assertThat(TeamReferee.searched(plan(DISC, Team.of(1).withTimeLimit(7500), slope)))
                .noneMatch(speck::intersects);
    }

    @Test
    void onASlopeWhatIsLeftOfAWoodIsNoConfetti() {
        Geometry area = Scene.FACTORY.createPoint(new Coordinate(0, 0)).buffer(500, 6);
        Terrain terrain = new Land(List.of(new Zone(box(-600, 100, 600, 600), "wood", 0.5, 0.5)), (x, y) -> 0.1 * x)
                .terrain()
                .withLikelihood(Likelihood.EVEN.withSegments(List.of(new Segment(area, 1))));
        var search = new Search(Scene.of(area).space(new Access(300, false, null, List.of())), ANY, DISC, false);

        Plan plan = Planner.plan(search, Team.of(2).withTimeLimit(15_000).over(terrain), 0.8, 1, Job.silent());

        assertThat(plan.unswept())
                .hasSizeBetween(1, 2)
                .allMatch(left -> box(-600, 60, 600, 600).covers(left.ground()));
    }

    /** The far bank is 150 m from the base, and over 2 km by the only bridge. */
    @Test
    void groundAcrossARiverIsAsFarAsItsBridge() {
        Geometry farBank = box(820, 0, 1200, 400);
        Terrain terrain = Terrain.FLAT.withLikelihood(
                Likelihood.EVEN.withSegments(List.of(new Segment(AREA, 0.5), new Segment(farBank, 0.5))));
        var search = new Search(Scene.of(AREA, box(780, 0, 820, 1150)).space(Access.WALLED), ANY, DISC, false);
        Team team = Team.of(2)
                .withBase(new Coordinate(670, 100))
                .withTimeLimit(4000)
                .over(terrain);

        Plan plan = Planner.plan(search, team, 0.8, 1, Job.silent());

        // Two searchers see at most 2 x 4000 x 40 m2 of the near bank, where the whole area holds half the chance.
        double most = 0.5 * 2 * 4000 * 40 / search.space().area();
        assertThat(success(plan)).isBetween(0.75 * most, most);
        assertThat(duration(plan)).isLessThanOrEqualTo(4000);
    }

    @Test
    void aVeryLikelyPlaceOutOfReachIsLeftAndTheNearGroundSearched() {
        Geometry hut = box(1500, 1100, 1540, 1140);
        Likelihood likelihood = Likelihood.EVEN.withSegments(List.of(new Segment(AREA, 0.2), new Segment(hut, 0.8)));

        Plan plan = plan(DISC, Team.of(1).withBase(new Coordinate(200, 200)).withTimeLimit(3000), likelihood);

        double most = 0.2 * 3000 * 40 / AREA.getArea();
        assertThat(success(plan)).isBetween(0.75 * most, most);
        assertThat(plan.unswept()).anyMatch(left -> left.ground().covers(hut));
    }

    @Test
    void aLikelyPlaceIsSearchedAgain() {
        Geometry hut = box(700, 500, 900, 700);
        Terrain terrain = Terrain.FLAT.withLikelihood(
                Likelihood.EVEN.withSegments(List.of(new Segment(AREA, 0.2), new Segment(hut, 0.8))));
        Sensor sensor = Sensor.exponentialOfWidth(60);
        Team team = Team.of(1).withTimeLimit(1500).promising(0.7).over(terrain);
        Plan first = Planner.plan(search(sensor), team, 0.8, 1, Job.silent());
        var walked = new Walked(Logbook.swept(first).stream()
                .map(line -> Track.drawn(line, sensor))
                .toList());

        Plan second = Planner.plan(search(sensor), team.after(walked, 0), 0.8, 1, Job.silent());

        assertThat(first.probability()).isEqualTo(0.7);
        assertThat(Logbook.swept(second).get(0).intersection(hut).getLength()).isGreaterThan(600);
    }

    @Test
    void aSegmentOfAFewMetresKeepsItsShareAndGroundWithNoneComesLast() {
        Geometry well = box(1203, 307, 1206, 310);
        Likelihood likelihood =
                Likelihood.EVEN.withSegments(List.of(new Segment(well, 1), new Segment(box(0, 0, 400, 1200), 1)));

        Plan plan = plan(DISC, Team.of(2), likelihood);

        Summary.Success success = plan.summary(true).success();
        assertThat(success.probability()).isGreaterThan(0.999);
        assertThat(success.curve())
                .filteredOn(moment -> moment.seconds() > 0.4 * duration(plan))
                .allMatch(moment -> moment.probability() > 0.98);
        assertThat(findings(plan, List.of(well.getCoordinate()))[0]).isLessThan(0.05 * duration(plan));
    }

    @Test
    void theCurveGivesEachTeamTheChanceOfItsPlan() {
        Likelihood likelihood = Likelihood.EVEN.withRings(new Coordinate(500, 500), RINGS);
        Team team = Team.of(2).withTimeLimit(4000);

        List<TeamPoint> curve = Planner.curve(
                search(DISC), team.over(Terrain.FLAT.withLikelihood(likelihood)), 1, 0.8, 1, Job.silent());

        assertThat(curve.get(1).successProbability()).hasValue(success(plan(DISC, team, likelihood)));
        assertThat(curve.get(0).successProbability().orElseThrow())
                .isLessThan(curve.get(1).successProbability().orElseThrow());
    }

    @Test
    void noLikelihoodOnTheFreeSpaceOrNoTimeToReachItGetsOneSentence() {
        Likelihood elsewhere = Likelihood.EVEN.withSegments(List.of(new Segment(box(2000, 0, 2100, 100), 1)));
        Team far = Team.of(1).withBase(new Coordinate(-250, 0)).withTimeLimit(100);

        assertThatThrownBy(() -> plan(DISC, Team.of(1), elsewhere))
                .hasMessageStartingWith("likelihood: it is zero all over the free space");
        assertThatThrownBy(() -> plan(DISC, far, Likelihood.EVEN.withRings(new Coordinate(500, 500), RINGS)))
                .hasMessageStartingWith("timeLimit: 100 s is too short");
    }
}
