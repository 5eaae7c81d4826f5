package org.sweepguard.schedule;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.job.InputException;
import org.sweepguard.space.FreeSpace;

/** Walks a ring as seen from a centre, with a vertex added where an edge comes nearest to it. */
final class Polar {
    static final double TURN = 2 * Math.PI;

    /** Receives the vertices, relative to the centre. One that is on the centre is exactly (0, 0). */
    interface Visitor {
        /** Takes a vertex, and how far from the centre the line of the edge that leads to it passes. */
        void vertex(double x, double y, double miss);
    }

    private Polar() {}

    static void walk(double[] ring, Coordinate center, double resolution, Visitor visitor) {
        double ax = 0;
        double ay = 0;
        for (int i = 0; i < ring.length; i += 2) {
            double bx = ring[i] - center.x;
            double by = ring[i + 1] - center.y;
            if (bx * bx + by * by <= resolution * resolution) {
                bx = 0;
                by = 0;
            }
            double dx = bx - ax;
            double dy = by - ay;
            double miss = 0;
            if (i > 0 && (dx != 0 || dy != 0)) {
                double length = Math.sqrt(dx * dx + dy * dy);
                double side = (ax * dy - ay * dx) / length;
                miss = Math.abs(side);
                if (ax * dx + ay * dy < 0 && bx * dx + by * dy > 0) {
                    double reach = miss <= resolution ? 0 : side / length;
                    visitor.vertex(dy * reach, -dx * reach, miss);
                }
            }
            visitor.vertex(bx, by, miss);
            ax = bx;
            ay = by;
        }
    }

    /** Refuses a centre so far away that directions from it cannot tell the ground's vertices apart. */
    static double farthest(FreeSpace space, Coordinate center) {
        Envelope bounds = space.bounds();
        double farthest = Math.hypot(
                Math.max(center.x - bounds.getMinX(), bounds.getMaxX() - center.x),
                Math.max(center.y - bounds.getMinY(), bounds.getMaxY() - center.y));
        if (!(farthest < 4e7)) {
            throw new InputException("center", "it is farther from the area than the way round the Earth.");
        }
        return farthest;
    }
}
