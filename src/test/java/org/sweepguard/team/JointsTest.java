package org.sweepguard.team;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Shape;
import org.sweepguard.transit.Router;

class JointsTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final Geometry HOUSE = FACTORY.toGeometry(new Envelope(50, 60, 50, 60));

    private static List<Coordinate> eased(LineSegment from, LineSegment to, Coordinate... corners) {
        Job job = Job.silent();
        Geometry area = FACTORY.toGeometry(new Envelope(0, 100, 0, 100));
        FreeSpace space = FreeSpace.of(List.of(new Shape("area", area)), List.of(new Shape("house", HOUSE)), 0, 0, job);
        var way = new ArrayList<>(List.of(corners));
        way.add(0, from.p1);
        way.add(to.p1);
        var line = new ArrayList<>(List.of(from.p0));
        new Joints(new Walls(space, 10), new Router(Decomposition.straight(space, job), job), 0)
                .eased(way, from, to)
                .forEach(point -> Polylines.extend(line, point));
        Polylines.extend(line, to.p0);
        return line;
    }

    @Test
    void twoLanesThatEndNearEachOtherRunOnUntilTheyMeet() {
        assertThat(eased(new LineSegment(10, 20, 19, 20), new LineSegment(20, 30, 20, 21)))
                .containsExactly(new Coordinate(10, 20), new Coordinate(20, 20), new Coordinate(20, 30));
    }

    @Test
    void aLaneThatEndsJustShortOfACornerRunsPastIt() {
        List<Coordinate> line =
                eased(new LineSegment(49.5, 70, 49.5, 51), new LineSegment(70, 48, 58, 48), new Coordinate(50, 50));

        assertThat(Polylines.hasShortStep(line)).isFalse();
        assertThat(line.get(1).x).isEqualTo(49.5);
        assertThat(line.get(1).y).isLessThan(51);
        assertThat(FACTORY.createLineString(line.toArray(Coordinate[]::new)).intersects(HOUSE.buffer(-0.001)))
                .isFalse();
    }
}
