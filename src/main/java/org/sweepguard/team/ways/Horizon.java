package org.sweepguard.team.ways;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.space.Plane;

/** A bound on how far a point sees in each direction. A keen sensor has a whole town in range, but sees only a street of it. */
final class Horizon {
    private static final int SECTORS = 256;

    /** Metres that cover a track just behind the wall that it follows. */
    private static final double SPARE = 0.1;

    /** The sectors that a segment lies in, from the first anticlockwise. The last may be past a full turn. */
    private record Span(int first, int last) {}

    private final Coordinate point;
    private final double[] reach = new double[SECTORS];

    Horizon(Coordinate point, List<LineSegment> walls) {
        this.point = point;
        Arrays.fill(reach, Double.POSITIVE_INFINITY);
        for (LineSegment wall : walls) {
            Span span = span(wall);
            double far = Math.max(Plane.distance(point, wall.p0), Plane.distance(point, wall.p1));
            // It closes only the sectors that it crosses whole.
            for (int sector = span.first + 1; sector < span.last; sector++) {
                reach[sector % SECTORS] = Math.min(reach[sector % SECTORS], far + SPARE);
            }
        }
    }

    /** Those that are not certain to be hidden. */
    List<LineSegment> within(List<LineSegment> segments) {
        return segments.stream().filter(this::mayShow).toList();
    }

    private boolean mayShow(LineSegment segment) {
        Span span = span(segment);
        double near = segment.distance(point);
        for (int sector = span.first; sector <= span.last; sector++) {
            if (near <= reach[sector % SECTORS]) {
                return true;
            }
        }
        return false;
    }

    private Span span(LineSegment segment) {
        double one = Angle.angle(point, segment.p0);
        double other = Angle.angle(point, segment.p1);
        double turn = Angle.normalize(other - one);
        double from = (turn >= 0 ? one : other) + Math.PI;
        return new Span(sector(from), sector(from + Math.abs(turn)));
    }

    private static int sector(double radians) {
        return (int) (radians / Angle.PI_TIMES_2 * SECTORS);
    }
}
