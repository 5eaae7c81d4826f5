package org.sweepguard.sight;

import java.util.Arrays;
import org.sweepguard.collect.Order;

/** The segments round a point, which is their origin. It is filled again for each point. */
final class Nearby {
    /** Metres by which a ray may miss the end of a segment, and still meet it. */
    private static final double GRAZE = 1e-7;

    private static final int X = 0;
    private static final int Y = 1;
    private static final int DX = 2;
    private static final int DY = 3;
    private static final int FOOT_X = 4;
    private static final int FOOT_Y = 5;
    private static final int DISTANCE = 6;
    private static final int LINE = 7;
    private static final int FIELDS = 8;

    private final Segments segments;
    private final Segments.Finder finder;
    private double[] values = new double[64 * FIELDS];
    private int size;

    private final double[] hits = new double[2];
    private final int[] met = new int[2];

    Nearby(Segments segments) {
        this.segments = segments;
        finder = segments.new Finder();
    }

    void gather(double x, double y, double radius) {
        int[] near = finder.near(x, y, radius);
        size = near.length;

        if (FIELDS * size > values.length) {
            values = new double[2 * FIELDS * size];
        }
        for (int i = 0; i < size; i++) {
            int segment = near[i];
            int at = FIELDS * i;
            double along = segments.foot(segment, x, y);
            values[at + X] = segments.x(segment, 0) - x;
            values[at + Y] = segments.y(segment, 0) - y;
            values[at + DX] = segments.x(segment, 1) - segments.x(segment, 0);
            values[at + DY] = segments.y(segment, 1) - segments.y(segment, 0);
            values[at + FOOT_X] = values[at + X] + along * values[at + DX];
            values[at + FOOT_Y] = values[at + Y] + along * values[at + DY];
            values[at + DISTANCE] = Math.sqrt(footX(i) * footX(i) + footY(i) * footY(i));
            values[at + LINE] = segments.line(segment);
        }
    }

    int size() {
        return size;
    }

    int line(int segment) {
        return (int) values[FIELDS * segment + LINE];
    }

    /** Metres to the segment's nearest point, its foot. */
    double distance(int segment) {
        return values[FIELDS * segment + DISTANCE];
    }

    double footX(int segment) {
        return values[FIELDS * segment + FOOT_X];
    }

    double footY(int segment) {
        return values[FIELDS * segment + FOOT_Y];
    }

    /** Of a segment's start, which is end 0, or of its end 1. */
    double endX(int segment, int end) {
        return values[FIELDS * segment + X] + end * values[FIELDS * segment + DX];
    }

    double endY(int segment, int end) {
        return values[FIELDS * segment + Y] + end * values[FIELDS * segment + DY];
    }

    /** The segments from the nearest to the farthest. */
    int[] nearestFirst() {
        double[] distances = new double[size];
        Arrays.setAll(distances, this::distance);
        return Order.of(distances);
    }

    /** Where the line with this unit direction meets a segment: negative behind the origin, and NaN if it does not. */
    double crossing(int segment, double alongX, double alongY) {
        int at = FIELDS * segment;
        double x = values[at + X];
        double y = values[at + Y];
        return crossing(x, y, x + values[at + DX], y + values[at + DY], alongX, alongY);
    }

    /** The same for a segment given by its ends. */
    static double crossing(double x0, double y0, double x1, double y1, double alongX, double alongY) {
        double start = alongX * y0 - alongY * x0;
        double end = alongX * y1 - alongY * x1;
        if ((start > GRAZE && end > GRAZE) || (start < -GRAZE && end < -GRAZE)) {
            return Double.NaN;
        }
        double from = alongX * x0 + alongY * y0;
        double to = alongX * x1 + alongY * y1;
        if (Math.abs(end - start) <= 2 * GRAZE) {
            return Math.max(Math.min(from, to), Math.min(Math.max(from, to), 0));
        }
        return from + Math.max(0, Math.min(1, start / (start - end))) * (to - from);
    }

    /** Finds the first segment to either side on a line. Side 0 is ahead, and side 1 behind. */
    void cast(double alongX, double alongY) {
        hits[0] = Double.POSITIVE_INFINITY;
        hits[1] = Double.POSITIVE_INFINITY;
        for (int segment = 0; segment < size; segment++) {
            double at = crossing(segment, alongX, alongY);
            int side = at >= 0 ? 0 : 1;
            if (Math.abs(at) < hits[side]) {
                hits[side] = Math.abs(at);
                met[side] = segment;
            }
        }
    }

    /** The metres to the segment that the last cast met on a side, or infinity. */
    double hit(int side) {
        return hits[side];
    }

    int met(int side) {
        return met[side];
    }

    /** The least distance to any part of a segment that is not ahead in some direction, or infinity. */
    double nearestBehind(double alongX, double alongY) {
        double least = Double.POSITIVE_INFINITY;
        for (int segment = 0; segment < size; segment++) {
            if (footX(segment) * alongX + footY(segment) * alongY <= 0) {
                least = Math.min(least, distance(segment));
            } else {
                double abeam = Math.abs(crossing(segment, -alongY, alongX));
                least = abeam < least ? abeam : least;
            }
        }
        return least;
    }
}
