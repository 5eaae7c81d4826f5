package org.sweepguard.space;

import java.util.Arrays;
import org.sweepguard.collect.Order;
import org.sweepguard.job.Internal;

/** The directions of a free space's walls, in compass degrees. */
@Internal
public final class Bearings {
    private static final int DOMINANT_WALLS = 6;
    private static final int BINS_PER_DEGREE = 4;

    private Bearings() {}

    /** That of the longest wall, with the free space on its left. It turns with the ground, as north does not. */
    public static double longest(FreeSpace space) {
        double longest = 0;
        double bearing = 0;
        for (double[] ring : space.rings()) {
            for (int i = 2; i < ring.length; i += 2) {
                double dx = ring[i] - ring[i - 2];
                double dy = ring[i + 1] - ring[i - 1];
                // Rounding must not choose between two equal walls.
                if (dx * dx + dy * dy > longest * (1 + 1e-5)) {
                    longest = dx * dx + dy * dy;
                    bearing = (Math.toDegrees(Math.atan2(dx, dy)) + 360) % 360;
                }
            }
        }
        return bearing;
    }

    /**
     * The directions, from 0 to 90 degrees past some bearing, that most of the walls run along or square to. Each is that of an actual
     * wall, since only a frontier exactly parallel to it saves the dead end in its corner.
     */
    public static double[] dominant(FreeSpace space, double past) {
        int bins = 90 * BINS_PER_DEGREE;
        double[] minusTotal = new double[bins];
        double[] longest = new double[bins];
        double[] direction = new double[bins];
        for (double[] ring : space.rings()) {
            for (int i = 2; i < ring.length; i += 2) {
                double dx = ring[i] - ring[i - 2];
                double dy = ring[i + 1] - ring[i - 1];
                double degrees = (Math.toDegrees(Math.atan2(dx, dy)) + 360 - past % 90) % 90;
                double length = Math.sqrt(dx * dx + dy * dy);
                int bin = (int) Math.round(degrees * BINS_PER_DEGREE) % bins;
                minusTotal[bin] -= length;
                if (length > longest[bin]) {
                    longest[bin] = length;
                    direction[bin] = degrees;
                }
            }
        }
        return Arrays.stream(Order.of(minusTotal))
                .limit(DOMINANT_WALLS)
                .mapToDouble(bin -> direction[bin])
                .toArray();
    }
}
