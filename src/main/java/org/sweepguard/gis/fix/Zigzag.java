package org.sweepguard.gis.fix;

import org.sweepguard.collect.DoubleList;

/**
 * Tells whether a series of fixes mixes several devices. Its mark is the leap: a step that ends nearer to a recent fix
 * than to the one that it starts from.
 */
final class Zigzag {
    /** Metres that wander alone can give a step. */
    private static final double SHORTEST_LEAP = 10;

    private static final int FEWEST_LEAPS = 3;
    private static final int MOST_DEVICES = 128;
    private static final double METRES_PER_DEGREE = 111_195;

    private final DoubleList xy;
    private final int[] rows;
    private final double east;
    private final double north;
    private double length;
    private double leapt;
    private int leaps;
    private int farLeaps;
    private int reversals;

    /** Judges some of the x, y pairs, in the order given. */
    Zigzag(DoubleList xy, int[] rows, boolean degrees) {
        this.xy = xy;
        this.rows = rows;
        north = degrees ? METRES_PER_DEGREE : 1;
        east = degrees ? north * Math.cos(Math.toRadians(xy.get(2 * rows[0] + 1))) : 1;
        for (int i = 1; i < rows.length; i++) {
            double step = distance(i - 1, i);
            double nearest = step;
            for (int j = Math.max(0, i - MOST_DEVICES); step > SHORTEST_LEAP && j < i - 1; j++) {
                nearest = Math.min(nearest, distance(j, i));
            }
            length += step;
            if (nearest < step) {
                leapt += step;
                leaps++;
                farLeaps += nearest < step / 2 ? 1 : 0;
                reversals += distance(i - 2, i) < Math.max(step, distance(i - 2, i - 1)) ? 1 : 0;
            }
        }
    }

    /** A search pattern that is logged only at its corners can look the same. */
    boolean isPossible() {
        // Whoever walks a path twice passes recent fixes too, but seldom turns back.
        return reversals >= FEWEST_LEAPS && reversals * 16L >= leaps && leapt > 0.3 * length;
    }

    boolean isCertain() {
        return isPossible() && farLeaps > 0.6 * rows.length && reversals * 4L >= leaps;
    }

    private double distance(int a, int b) {
        double dx = east * (xy.get(2 * rows[a]) - xy.get(2 * rows[b]));
        double dy = north * (xy.get(2 * rows[a] + 1) - xy.get(2 * rows[b] + 1));
        return Math.sqrt(dx * dx + dy * dy);
    }
}
