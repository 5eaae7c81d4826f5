package org.sweepguard.team;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.space.Plane;

/**
 * A line that must be searched, in either direction.
 *
 * @param gates for a lane along a wall, the room that it has: any line through these gates would do as well
 */
@SuppressWarnings("ArrayRecordComponent") // Lanes are many, and are never compared.
record Lane(Coordinate[] points, List<Gate> gates) {
    /** The places between which a lane must cross the frontier of some progress. */
    record Gate(double t, double floor, double ceiling) {
        Gate toward(Gate next, double f) {
            return new Gate(
                    t + f * (next.t - t), floor + f * (next.floor - floor), ceiling + f * (next.ceiling - ceiling));
        }
    }

    /** A lane that must lie just where it does. */
    static Lane fixed(Coordinate... points) {
        return new Lane(points, List.of());
    }

    /** The lane that passes its gates at these places, with a vertex only where it bends. */
    static Lane through(List<Gate> gates, double[] places, Schedule schedule) {
        var points = new ArrayList<Coordinate>();
        for (int i = 0; i < gates.size(); i++) {
            Polylines.extend(points, schedule.point(gates.get(i).t, places[i]));
        }
        if (points.size() == 1) {
            points.add(points.get(0));
        }
        return new Lane(points.toArray(Coordinate[]::new), gates);
    }

    double length() {
        return Plane.length(Arrays.asList(points));
    }
}
