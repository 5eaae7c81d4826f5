package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.track.Leg;

/** Judges a team plan from its legs and assignments alone, with plain JTS. */
final class TeamReferee {
    private static final double SLACK = 0.003;

    private final Plan plan;
    private final Geometry free;
    private final Geometry ways;
    private final Land land;
    private final Map<Integer, List<Leg>> robots;

    TeamReferee(Plan plan, Geometry free) {
        this(plan, free, free, Land.FLAT);
    }

    /** Takes the ground to search, and that which tracks and sight may cross. */
    TeamReferee(Plan plan, Geometry free, Geometry ways, Land land) {
        this.ways = ways;
        this.land = land;
        this.plan = plan;
        this.free = free;
        robots = plan.legs().stream().collect(Collectors.groupingBy(Leg::robot));
    }

    static LineString line(Leg leg) {
        return Scene.FACTORY.createLineString(
                IntStream.range(0, leg.size()).mapToObj(i -> point(leg, i)).toArray(Coordinate[]::new));
    }

    static Coordinate point(Leg leg, int vertex) {
        return new Coordinate(leg.x(vertex), leg.y(vertex));
    }

    static List<LineString> searched(Plan plan) {
        return plan.legs().stream()
                .filter(leg -> leg.kind() == Leg.Kind.SWEEP)
                .map(TeamReferee::line)
                .toList();
    }

    /** Each robot's legs join up, keep to the speed, and stay in the free space unless they are transfers. */
    TeamReferee legsAreSound(double speed) {
        assertThat(robots).hasSize(plan.robots());
        PreparedGeometry allowed = PreparedGeometryFactory.prepare(ways.buffer(Eyes.OFF_TRACK, 2));
        for (List<Leg> legs : robots.values()) {
            for (int i = 0; i < legs.size(); i++) {
                Leg leg = legs.get(i);
                assertThat(leg.number()).isEqualTo(i + 1);
                assertThat(leg.kind() == Leg.Kind.TRANSFER || allowed.covers(line(leg)))
                        .as("%s is in the free space", line(leg))
                        .isTrue();
                for (int v = 1; v < leg.size(); v++) {
                    assertThat(point(leg, v).distance(point(leg, v - 1)))
                            .isLessThanOrEqualTo(speed * (leg.time(v) - leg.time(v - 1)) + 1e-4);
                }
                if (i > 0) {
                    Leg before = legs.get(i - 1);
                    assertThat(point(leg, 0).distance(point(before, before.size() - 1)))
                            .isLessThan(0.005);
                    assertThat(leg.time(0)).isGreaterThanOrEqualTo(before.time(before.size() - 1));
                }
            }
        }
        return this;
    }

    /** Each robot is given the time that its legs take, or more if it may wait for others. */
    TeamReferee clockFollowsTheGround(double speed, boolean mayWait) {
        for (List<Leg> legs : robots.values()) {
            double given = 0;
            double needed = 0;
            for (Leg leg : legs) {
                given += leg.time(leg.size() - 1) - leg.time(0);
                for (int v = 1; v < leg.size(); v++) {
                    needed += land.seconds(point(leg, v - 1), point(leg, v)) / speed;
                }
            }
            assertThat(given).isBetween(0.98 * needed - 1, mayWait ? Double.MAX_VALUE : 1.02 * needed + 1);
        }
        return this;
    }

    TeamReferee sortiesAreSound(Coordinate base, double endurance, double turnaround) {
        for (List<Leg> legs : robots.values()) {
            double ready = 0;
            for (List<Leg> sortie : new TreeMap<>(legs.stream().collect(Collectors.groupingBy(Leg::sortie))).values()) {
                Leg out = sortie.get(0);
                Leg home = sortie.get(sortie.size() - 1);
                assertThat(point(out, 0).distance(base)).isLessThan(0.005);
                assertThat(point(home, home.size() - 1).distance(base)).isLessThan(0.005);
                assertThat(out.time(0)).isGreaterThanOrEqualTo(ready - 1e-6);
                assertThat(home.time(home.size() - 1) - out.time(0)).isLessThanOrEqualTo(endurance + 1e-3);
                ready = home.time(home.size() - 1) + turnaround;
            }
        }
        return this;
    }

    /** At every second at which some member turns or stops, the crew is one chain. */
    TeamReferee crewsKeepContact(int size, double contact) {
        for (List<Leg> legs :
                plan.legs().stream().collect(Collectors.groupingBy(Leg::crew)).values()) {
            List<List<Leg>> members = List.copyOf(
                    legs.stream().collect(Collectors.groupingBy(Leg::robot)).values());
            assertThat(members).hasSize(size);
            legs.stream()
                    .flatMapToDouble(leg -> IntStream.range(0, leg.size()).mapToDouble(leg::time))
                    .distinct()
                    .forEach(second -> {
                        List<Coordinate> apart = members.stream()
                                .map(member -> at(member, second))
                                .collect(Collectors.toCollection(ArrayList::new));
                        var chain = new ArrayList<>(List.of(apart.remove(0)));
                        for (int i = 0; i < chain.size(); i++) {
                            Coordinate link = chain.get(i);
                            apart.removeIf(other -> other.distance(link) <= contact + 0.01 && chain.add(other));
                        }
                        assertThat(apart).as("out of contact at %s s", second).isEmpty();
                    });
        }
        return this;
    }

    private static Coordinate at(List<Leg> legs, double second) {
        for (Leg leg : legs) {
            for (int v = 0; v < leg.size(); v++) {
                if (leg.time(v) > second) {
                    return v == 0
                            ? point(leg, 0)
                            : new LineSegment(point(leg, v - 1), point(leg, v))
                                    .pointAlong((second - leg.time(v - 1)) / (leg.time(v) - leg.time(v - 1)));
                }
            }
        }
        Leg last = legs.get(legs.size() - 1);
        return point(last, last.size() - 1);
    }

    TeamReferee assignmentsTile() {
        List<Geometry> grounds =
                plan.assignments().stream().<Geometry>map(Assignment::ground).toList();
        grounds.forEach(
                ground -> assertThat(new IsValidOp(ground).getValidationError()).isNull());
        assertThat(grounds.stream().mapToDouble(Geometry::getArea).sum()).isCloseTo(free.getArea(), within(1.0));
        assertThat(OverlayNGRobust.union(grounds).getArea()).isCloseTo(free.getArea(), within(1.0));
        assertThat(plan.assignments().stream().mapToDouble(Assignment::length).sum())
                .isCloseTo(plan.legs().stream().mapToDouble(Leg::length).sum(), within(1e-3));
        return this;
    }

    TeamReferee promiseHoldsInSight(Sensor sensor, Random random) {
        var eyes = new Eyes(ways, searched(plan), sensor, land);
        for (Coordinate point : Eyes.samples(free, 80, random)) {
            assertThat(eyes.detection(point, plan.probability()))
                    .as("at %s", point)
                    .isGreaterThan(plan.probability() - SLACK);
        }
        return this;
    }

    /** The tracks cross each of some stretches closely enough, whenever they do it. */
    TeamReferee promiseHoldsOn(List<Stretch> stretches, Sensor sensor) {
        List<LineSegment> tracks = Eyes.segments(searched(plan));
        for (Stretch stretch : stretches) {
            var places = new TreeSet<Double>();
            double along = 0;
            for (LineSegment part : Eyes.segments(List.of(stretch.line()))) {
                for (LineSegment track : tracks) {
                    if (part.distance(track) < 0.01) {
                        places.add(along + part.p0.distance(part.closestPoints(track)[0]));
                    }
                }
                along += part.getLength();
            }
            if (along > 2 * Eyes.OFF_TRACK) {
                assertThat(places).as("tracks across %s", stretch.line()).isNotEmpty();
                double ends = Math.max(places.first(), along - places.last());
                double widest = stretch.line().isClosed()
                                || stretch.line()
                                                .getStartPoint()
                                                .distance(stretch.line().getEndPoint())
                                        < 1e-3
                        ? places.first() + along - places.last()
                        : -1;
                if (widest < 0) {
                    assertThat(sensor.detection(Math.max(0, ends - 0.1))).isGreaterThan(plan.probability() - SLACK);
                }
                for (double place : places.headSet(places.last())) {
                    widest = Math.max(widest, places.higher(place) - place);
                }
                assertThat(sensor.worstBetween(Math.max(0, widest - 0.2))).isGreaterThan(plan.probability() - SLACK);
            }
        }
        return this;
    }
}
