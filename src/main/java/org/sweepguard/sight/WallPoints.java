package org.sweepguard.sight;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.space.FreeSpace;

/** Points just off the walls, where every shadow begins. Where the ground is thinner than that, they may be outside it. */
@Internal
public final class WallPoints {
    /** Metres from a wall. */
    public static final double BESIDE = 0.03;

    private WallPoints() {}

    /** Two to an edge, beside its ends, however short it is. They lie some metres off it. */
    public static List<Coordinate> byCorners(FreeSpace space, double beside) {
        var points = new ArrayList<Coordinate>();
        for (double[] ring : space.rings()) {
            for (int i = 2; i < ring.length; i += 2) {
                double share = Math.min(0.25, 2 * beside / length(ring, i));
                points.add(at(ring, i, share, beside));
                points.add(at(ring, i, 1 - share, beside));
            }
        }
        return points;
    }

    /** At most some metres apart, and at least one to an edge. */
    public static List<Coordinate> along(FreeSpace space, double apart, double beside) {
        var points = new ArrayList<Coordinate>();
        for (double[] ring : space.rings()) {
            for (int i = 2; i < ring.length; i += 2) {
                int count = (int) Math.ceil(length(ring, i) / apart);
                for (int k = 0; k < count; k++) {
                    points.add(at(ring, i, (k + 0.5) / count, beside));
                }
            }
        }
        return points;
    }

    /** The metres of all walls. */
    public static double length(FreeSpace space) {
        double length = 0;
        for (double[] ring : space.rings()) {
            for (int i = 2; i < ring.length; i += 2) {
                length += length(ring, i);
            }
        }
        return length;
    }

    private static double length(double[] ring, int end) {
        double dx = ring[end] - ring[end - 2];
        double dy = ring[end + 1] - ring[end - 1];
        return Math.sqrt(dx * dx + dy * dy);
    }

    private static Coordinate at(double[] ring, int end, double share, double beside) {
        double dx = ring[end] - ring[end - 2];
        double dy = ring[end + 1] - ring[end - 1];
        double aside = beside / length(ring, end);
        return new Coordinate(ring[end - 2] + share * dx - aside * dy, ring[end - 1] + share * dy + aside * dx);
    }
}
