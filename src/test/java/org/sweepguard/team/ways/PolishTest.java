package org.sweepguard.team.ways;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Shape;
import org.sweepguard.team.lanes.Axes;
import org.sweepguard.team.lanes.Bands;
import org.sweepguard.team.lanes.Grid;
import org.sweepguard.team.lanes.Lane;
import org.sweepguard.team.lanes.Need;
import org.sweepguard.team.lanes.Polylines;
import org.sweepguard.team.lanes.Sway;
import org.sweepguard.team.lanes.Walls;
import org.sweepguard.terrain.Pace;
import org.sweepguard.terrain.Zones;
import org.sweepguard.transit.Router;

class PolishTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final Geometry HOUSE = FACTORY.toGeometry(new Envelope(50, 60, 50, 60));
    private static final Geometry FIELD = FACTORY.toGeometry(new Envelope(0, 100, 0, 100));
    private static final Spacing SPACING = new Spacing(7, 38);
    private static final Bands BANDS = new Bands(
            new Axes(new Coordinate(0, 0), new Coordinate(1, 0)),
            Sway.NONE,
            0,
            76,
            new Grid(0, 38, 3),
            (t, place) -> 0,
            SPACING,
            true);

    private static Ways ways(Geometry area, Geometry house) {
        Job job = Job.silent();
        FreeSpace space = FreeSpace.of(List.of(new Shape("area", area)), List.of(new Shape("house", house)), 0, 0, job);
        return new Ways(space, new Router(Decomposition.straight(space, job), job), new Walls(space));
    }

    /** The track of a route through some fixed lanes, in their order. */
    private static LineString polished(Ways ways, Spurs spurs, LineSegment... lanes) {
        LaneGraph graph = LaneGraph.of(
                Arrays.stream(lanes)
                        .map(lane -> Lane.fixed(BANDS, lane.p0, lane.p1))
                        .toList(),
                ways,
                new Pace(1),
                Job.silent());
        Polish polish = Polish.of(
                graph,
                List.of(IntStream.range(0, lanes.length).map(lane -> 2 * lane).toArray()),
                spurs,
                Job.silent());
        var line = new ArrayList<Coordinate>();
        polish.graph()
                .through(polish.routes().get(0))
                .forEach(move -> move.line().forEach(point -> Polylines.extend(line, point)));
        return line(line);
    }

    private static LineString polished(LineSegment... lanes) {
        return polished(ways(FIELD, HOUSE), new Spurs(List.of(), Sensor.disc(14), Zones.NONE, false), lanes);
    }

    private static LineString line(List<Coordinate> points) {
        return FACTORY.createLineString(points.toArray(Coordinate[]::new));
    }

    @Test
    void twoLanesThatEndNearEachOtherRunOnUntilTheyMeet() {
        assertThat(polished(new LineSegment(10, 20, 19, 20), new LineSegment(20, 21, 20, 30))
                        .getCoordinates())
                .containsExactly(new Coordinate(10, 20), new Coordinate(20, 20), new Coordinate(20, 30));
    }

    @Test
    void aLaneThatEndsJustShortOfACornerTakesNoTinyStepRoundIt() {
        LineString line = polished(new LineSegment(49.5, 70, 49.5, 51), new LineSegment(58, 48, 70, 48));

        for (int i = 1; i < line.getNumPoints(); i++) {
            assertThat(line.getCoordinateN(i).distance(line.getCoordinateN(i - 1)))
                    .isGreaterThan(2);
        }
        assertThat(line.getCoordinateN(1).x).isEqualTo(49.5);
        assertThat(line.getCoordinateN(1).y).isLessThanOrEqualTo(51);
        assertThat(line.intersects(HOUSE.buffer(-0.001))).isFalse();
    }

    /**
     * The way rounds a house's corner, and then passes a vertex in the middle of a straight wall. Its tangents meet at
     * the corner itself, so only rounding says which way is out, and that can be along the other wall.
     */
    @Test
    void aWideTurnNeverCutsThroughTheCornerThatItRounds() {
        var random = new Random(1);
        for (int scene = 0; scene < 300; scene++) {
            var corner = new Coordinate(12000 + 100 * random.nextDouble(), -7000 + 100 * random.nextDouble());
            var end = new Coordinate(corner.x + 4, corner.y - 1 + random.nextDouble() / 2);
            Coordinate middle = new LineSegment(corner, end).pointAlong(0.3);
            Polygon house = FACTORY.createPolygon(new Coordinate[] {
                corner, middle, end, new Coordinate(end.x, corner.y + 9), new Coordinate(corner.x, corner.y + 9), corner
            });
            Ways ways = ways(FACTORY.toGeometry(new Envelope(11900, 12200, -7100, -6800)), house);

            List<Coordinate> way = Smoothing.ofWay(
                    List.of(new Coordinate(corner.x - 20, corner.y + 20), corner, middle, end), ways, 0, BANDS);

            assertThat(line(way).intersects(house.buffer(-0.001)))
                    .as("scene " + scene)
                    .isFalse();
        }
    }

    /** One lane points at the foot of a thin wall and stops 6 m short of it. Another is nearer, but behind that wall. */
    @Test
    void groundThatSeesOnlyTheTipOfALaneGetsAFanOfSight() {
        Ways ways = ways(FIELD, FACTORY.toGeometry(new Envelope(50, 50.5, 45, 55)));
        Geometry foot = FACTORY.toGeometry(new Envelope(49.9, 50, 49.9, 50.1));
        var need =
                new Need(FreeSpace.of(List.of(new Shape("foot", foot)), List.of(), 0, 0, Job.silent()), SPACING, 0.8);
        LineSegment[] lanes = {
            new LineSegment(44, 50, 10, 50), new LineSegment(10, 90, 52, 90), new LineSegment(52, 90, 52, 30)
        };

        LineString track = polished(ways, new Spurs(List.of(need), Sensor.disc(14), Zones.NONE, false), lanes);

        var point = new Coordinate(49.97, 50);
        Geometry seen = track.intersection(FACTORY.createPoint(point).buffer(7))
                .intersection(FACTORY.toGeometry(new Envelope(0, 50, 0, 100)));
        var bearings = Arrays.stream(seen.getCoordinates())
                .mapToDouble(at -> Math.toDegrees(Math.atan2(at.y - point.y, point.x - at.x)))
                .summaryStatistics();
        assertThat(bearings.getMax() - bearings.getMin()).isGreaterThan(1.2);
        assertThat(track.getLength()
                        - polished(ways, new Spurs(List.of(), Sensor.disc(14), Zones.NONE, false), lanes)
                                .getLength())
                .isLessThan(10);
    }
}
