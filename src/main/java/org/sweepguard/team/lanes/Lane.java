package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.job.Internal;
import org.sweepguard.space.Plane;

/**
 * A line that must be searched, in either direction.
 *
 * @param gates for a lane along a wall, the room that it has: any line through these gates would do as well
 * @param bands those of its patch, on whose axes the gates lie
 */
@SuppressWarnings("ArrayRecordComponent") // Lanes are many, and are never compared.
@Internal
public record Lane(Coordinate[] points, List<Gate> gates, Bands bands) {
    /** The places between which a lane must cross the frontier of some progress. */
    public record Gate(double t, double floor, double ceiling) {
        public Gate toward(Gate next, double f) {
            return new Gate(
                    t + f * (next.t - t), floor + f * (next.floor - floor), ceiling + f * (next.ceiling - ceiling));
        }
    }

    /** A lane that must lie just where it does. */
    public static Lane fixed(Bands bands, Coordinate... points) {
        return new Lane(points, List.of(), bands);
    }

    /** The lane that passes its gates at these places, with a vertex only where it bends. */
    public static Lane through(List<Gate> gates, double[] places, Bands bands) {
        var points = new ArrayList<Coordinate>();
        for (int i = 0; i < gates.size(); i++) {
            Polylines.extend(points, bands.axes().point(gates.get(i).t, places[i]));
        }
        if (points.size() == 1) {
            points.add(points.get(0));
        }
        return new Lane(points.toArray(Coordinate[]::new), gates, bands);
    }

    /** Its vertices, forward or back. */
    public List<Coordinate> from(boolean start) {
        return start ? Arrays.asList(points) : Polylines.reversed(Arrays.asList(points));
    }

    /** Halfway between its ends. */
    public Coordinate centre() {
        return LineSegment.midPoint(points[0], points[points.length - 1]);
    }

    public double length() {
        return Plane.length(Arrays.asList(points));
    }
}
