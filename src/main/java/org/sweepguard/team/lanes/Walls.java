package org.sweepguard.team.lanes;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.job.Internal;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Plane;
import org.sweepguard.space.Segments;

/** The edges of a free space, indexed to tell what lies near a segment. Immutable. */
@Internal
public final class Walls {
    /** Metres. Walls that are nearer to each other differ by rounding: there is no ground between them, nor any obstacle. */
    public static final double SLIVER = 1e-5;

    /** Metres at each end of a segment in which it may touch a wall. */
    private static final double TIP = 1e-3;

    private final List<LineSegment> edges;
    private final Segments index;

    public Walls(FreeSpace space) {
        edges = Segments.of(space);
        index = new Segments(edges);
    }

    /** The edges that come within some metres of a segment, and perhaps a few more. */
    public List<LineSegment> near(Coordinate from, Coordinate to, double metres) {
        return index.near(from, to, metres);
    }

    /** Whether a segment meets no wall, but perhaps at its very ends. It may still lie on their wrong side. */
    public boolean areClearOf(Coordinate from, Coordinate to) {
        var whole = new LineSegment(from, to);
        double length = Plane.distance(from, to);
        double tip = TIP / length;
        for (LineSegment edge : index.near(from, to, Cut.SAME)) {
            if (!liesAside(edge, whole, length)
                    && edge.distance(new LineSegment(whole.pointAlong(tip), whole.pointAlong(1 - tip))) < Cut.SAME) {
                return false;
            }
        }
        return true;
    }

    /** Whether a segment stays a millimetre from every wall. */
    public boolean areWellClearOf(Coordinate from, Coordinate to) {
        return clearance(from, to, 2 * TIP) > 0;
    }

    /** Whether an edge is well to one side of a segment's line, which is far quicker to tell than their distance. */
    private static boolean liesAside(LineSegment edge, LineSegment line, double length) {
        double dx = line.p1.x - line.p0.x;
        double dy = line.p1.y - line.p0.y;
        double start = dx * (edge.p0.y - line.p0.y) - dy * (edge.p0.x - line.p0.x);
        double end = dx * (edge.p1.y - line.p0.y) - dy * (edge.p1.x - line.p0.x);
        return Math.min(start, end) > TIP * length || Math.max(start, end) < -TIP * length;
    }

    /** The metres from a segment to the nearest wall or else some radius, less a millimetre. */
    double clearance(Coordinate from, Coordinate to, double radius) {
        var step = new LineSegment(from, to);
        return Math.max(
                0,
                index.near(from, to, radius).stream()
                                .mapToDouble(step::distance)
                                .reduce(radius, Math::min)
                        - TIP);
    }

    /** Whether a corner comes within a sliver of a wall that it is no end of. */
    public boolean haveSlivers() {
        for (LineSegment edge : edges) {
            for (LineSegment other : near(edge.p0, edge.p0, SLIVER)) {
                if (!other.p0.equals2D(edge.p0) && !other.p1.equals2D(edge.p0) && other.distance(edge.p0) < SLIVER) {
                    return true;
                }
            }
        }
        return false;
    }
}
