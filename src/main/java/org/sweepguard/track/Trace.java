package org.sweepguard.track;

import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.collect.DoubleList;

/** A leg while it is being drawn, with more vertices than it will keep. */
final class Trace {
    /** For each vertex: x, y, seconds, and the steepness of the step that leads to it. */
    private final DoubleList values = new DoubleList(32);

    /**
     * Adds a vertex.
     *
     * @param steepness how many metres along the frontier one metre square to this step amounts to
     */
    void add(double x, double y, double time, double steepness) {
        values.add(x);
        values.add(y);
        values.add(time);
        values.add(steepness);
    }

    /** Stands still until a time, if that is yet to come. */
    void waitUntil(double time) {
        if (time > time(last())) {
            add(x(last()), y(last()), time, 1);
        }
    }

    Coordinate end() {
        return new Coordinate(x(last()), y(last()));
    }

    /**
     * The vertices without which the robot would leave its track or fall out of step, as x, y and seconds: Douglas and
     * Peucker's method, in space and time. Leaving a vertex out never raises the speed.
     */
    double[] thinned(double offTrack, double outOfStep) {
        var kept = new DoubleList();
        int[] pending = new int[last() + 1];
        int depth = 0;
        pending[depth++] = last();
        keep(kept, 0);
        for (int from = 0; depth > 0; ) {
            int worst = worst(from, pending[depth - 1], offTrack, outOfStep);
            if (worst >= 0) {
                pending[depth++] = worst;
            } else {
                from = pending[--depth];
                keep(kept, from);
            }
        }
        return kept.toArray();
    }

    private void keep(DoubleList kept, int vertex) {
        kept.add(x(vertex));
        kept.add(y(vertex));
        kept.add(time(vertex));
    }

    /** The vertex between two that is needed most, or -1 if none is. */
    private int worst(int from, int to, double offTrack, double outOfStep) {
        double dx = x(to) - x(from);
        double dy = y(to) - y(from);
        double duration = time(to) - time(from);
        double squared = dx * dx + dy * dy;
        double perSecond = duration > 0 ? 1 / duration : 0;
        double perSquare = squared > 0 ? 1 / squared : 0;
        double trackWeight = 1 / (offTrack * offTrack);
        double stepWeight = 1 / (outOfStep * outOfStep);
        int worst = -1;
        double largest = 1;
        for (int i = from + 1; i < to; i++) {
            double px = x(i) - x(from);
            double py = y(i) - y(from);
            double due = (time(i) - time(from)) * perSecond;
            double along = (px * dx + py * dy) * perSquare;
            double nearest = along < 0 ? 0 : along > 1 ? 1 : along;
            double steepness =
                    values.get(4 * i + 3) > values.get(4 * i + 7) ? values.get(4 * i + 3) : values.get(4 * i + 7);
            double off = square(px - nearest * dx, py - nearest * dy) * steepness * steepness * trackWeight;
            double late = square(px - due * dx, py - due * dy) * stepWeight;
            if (off > largest || late > largest) {
                largest = Math.max(off, late);
                worst = i;
            }
        }
        return worst;
    }

    private static double square(double x, double y) {
        return x * x + y * y;
    }

    private int last() {
        return values.size() / 4 - 1;
    }

    private double x(int vertex) {
        return values.get(4 * vertex);
    }

    private double y(int vertex) {
        return values.get(4 * vertex + 1);
    }

    private double time(int vertex) {
        return values.get(4 * vertex + 2);
    }
}
