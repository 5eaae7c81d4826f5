package org.sweepguard.team;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Shape;
import org.sweepguard.transit.Router;

class CornersTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();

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
            Geometry area = FACTORY.toGeometry(new Envelope(11900, 12200, -7100, -6800));
            Job job = Job.silent();
            FreeSpace space =
                    FreeSpace.of(List.of(new Shape("area", area)), List.of(new Shape("house", house)), 0, 0, job);
            var corners = new Corners(new Walls(space, 10), new Router(Decomposition.straight(space, job), job));

            List<Coordinate> way =
                    corners.widened(List.of(new Coordinate(corner.x - 20, corner.y + 20), corner, middle, end), 0);

            assertThat(FACTORY.createLineString(way.toArray(Coordinate[]::new)).intersects(house.buffer(-0.001)))
                    .as("scene " + scene)
                    .isFalse();
        }
    }
}
