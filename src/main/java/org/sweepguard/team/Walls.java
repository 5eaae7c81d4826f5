package org.sweepguard.team;

import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Plane;
import org.sweepguard.transit.Router;

/** The edges of the free space, indexed to tell what lies near a segment. */
final class Walls {
    /** Metres from the part's own line within which an edge is more of the same wall. */
    private static final double SAME_WALL = 0.01;

    /** Metres at each end of a segment in which it may touch a wall. */
    private static final double TIP = 1e-3;

    private final HPRtree index = new HPRtree();
    private final double radius;

    Walls(FreeSpace space, double radius) {
        this.radius = radius;
        for (double[] xy : space.rings()) {
            for (int i = 2; i < xy.length; i += 2) {
                index.insert(
                        new Envelope(xy[i - 2], xy[i], xy[i - 1], xy[i + 1]),
                        new LineSegment(xy[i - 2], xy[i - 1], xy[i], xy[i + 1]));
            }
        }
    }

    /**
     * Whether a segment lies in a piece of the free space and meets no wall, but perhaps at its very ends. Only its
     * middle tells which side of the walls it is on, since both ends may lie on them.
     */
    boolean leaveFree(Coordinate from, Coordinate to, Router router, int piece) {
        var whole = new LineSegment(from, to);
        double length = Plane.distance(from, to);
        double tip = TIP / length;
        var inner = new LineSegment(whole.pointAlong(tip), whole.pointAlong(1 - tip));
        for (Object found : index.query(new Envelope(from, to))) {
            if (!liesAside((LineSegment) found, whole, length)
                    && ((LineSegment) found).distance(inner) < StraightLanes.SAME) {
                return false;
            }
        }
        return router.holds(whole.midPoint(), piece);
    }

    /** Whether an edge is well to one side of a segment's line, which is far quicker to tell than their distance. */
    private static boolean liesAside(LineSegment edge, LineSegment line, double length) {
        double dx = line.p1.x - line.p0.x;
        double dy = line.p1.y - line.p0.y;
        double start = dx * (edge.p0.y - line.p0.y) - dy * (edge.p0.x - line.p0.x);
        double end = dx * (edge.p1.y - line.p0.y) - dy * (edge.p1.x - line.p0.x);
        return Math.min(start, end) > TIP * length || Math.max(start, end) < -TIP * length;
    }

    /** The metres from a segment to the nearest wall, less a millimetre, and at most the radius. */
    double clearance(Coordinate from, Coordinate to) {
        var step = new LineSegment(from, to);
        var box = new Envelope(from, to);
        box.expandBy(radius);
        List<?> near = index.query(box);
        return Math.max(
                0,
                near.stream()
                                .mapToDouble(edge -> ((LineSegment) edge).distance(step))
                                .reduce(radius, Math::min)
                        - TIP);
    }

    /** Whether at most one other wall comes within the radius, which makes a corner of the free space with this one. */
    boolean isOpenBeside(Coordinate from, Coordinate to) {
        var part = new LineSegment(from, to);
        var box = new Envelope(from, to);
        box.expandBy(radius);
        int others = 0;
        for (Object found : index.query(box)) {
            var edge = (LineSegment) found;
            boolean starts = part.distancePerpendicular(edge.p0) <= SAME_WALL;
            boolean ends = part.distancePerpendicular(edge.p1) <= SAME_WALL;
            if (!(starts && ends) && edge.distance(part) < radius) {
                // The free space is on an edge's left.
                if (++others > 1 || starts == ends || edge.orientationIndex(part.midPoint()) != Orientation.LEFT) {
                    return false;
                }
            }
        }
        return true;
    }
}
