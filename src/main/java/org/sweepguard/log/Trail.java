package org.sweepguard.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The fixes of one unbroken line. A step is known by the fix that it leads to. */
final class Trail {
    /** Metres that a fix may be off, so that a step no longer than this is never a jump. */
    static final double SHORT_STEP = 25;

    /** The ratio within which two paces are one. */
    private static final double STEADY = 1.05;

    /** Metres by which a fix lies aside from its neighbours' line, if it is a corner. */
    private static final double CORNER = 0.05;

    final double[] x;
    final double[] y;

    /** Seconds, or NaN. */
    final double[] times;

    /** The rank of each fix's log. */
    final int[] logs;

    Trail(double[] x, double[] y, double[] times, int[] logs) {
        this.x = x;
        this.y = y;
        this.times = times;
        this.logs = logs;
    }

    static Trail joined(List<Trail> trails) {
        return trails.size() == 1
                ? trails.get(0)
                : new Trail(
                        trails.stream().flatMapToDouble(t -> Arrays.stream(t.x)).toArray(),
                        trails.stream().flatMapToDouble(t -> Arrays.stream(t.y)).toArray(),
                        trails.stream()
                                .flatMapToDouble(t -> Arrays.stream(t.times))
                                .toArray(),
                        trails.stream().flatMapToInt(t -> Arrays.stream(t.logs)).toArray());
    }

    int size() {
        return x.length;
    }

    double distance(int from, int to) {
        return Math.sqrt((x[to] - x[from]) * (x[to] - x[from]) + (y[to] - y[from]) * (y[to] - y[from]));
    }

    double metres(int step) {
        return distance(step - 1, step);
    }

    double seconds(int step) {
        return times[step] - times[step - 1];
    }

    double length() {
        return length(step -> true);
    }

    double length(IntPredicate steps) {
        double length = 0;
        for (int i = 1; i < size(); i++) {
            length += steps.test(i) ? metres(i) : 0;
        }
        return length;
    }

    /** The first time that is known, or NaN. */
    double start() {
        return Arrays.stream(times).filter(Double::isFinite).findFirst().orElse(Double.NaN);
    }

    /** The last. */
    double end() {
        int i = size() - 1;
        while (i > 0 && !Double.isFinite(times[i])) {
            i--;
        }
        return times[i];
    }

    /** Whether the steps of over some metres between two fixes have one pace, as computed times do and measured do not. */
    boolean isSteady(int from, int to, double over) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = from + 1; i <= to && most <= STEADY * least; i++) {
            if (metres(i) > over) {
                least = Math.min(least, seconds(i) / metres(i));
                most = Math.max(most, seconds(i) / metres(i));
            }
        }
        return most > 0 && most <= STEADY * least;
    }

    /** Whether most of its fixes are corners. */
    boolean isCrooked() {
        long corners = IntStream.range(1, size() - 1)
                .filter(i -> Math.abs((x[i] - x[i - 1]) * (y[i + 1] - y[i]) - (y[i] - y[i - 1]) * (x[i + 1] - x[i]))
                        > CORNER * distance(i - 1, i + 1))
                .count();
        return 2 * corners > size() - 2;
    }

    /** The fixes from one up to another, which is left out. */
    Trail part(int from, int to) {
        return from == 0 && to == size() ? this : only(IntStream.range(from, to).toArray());
    }

    Trail only(int[] fixes) {
        return new Trail(
                pick(x, fixes),
                pick(y, fixes),
                pick(times, fixes),
                Arrays.stream(fixes).map(i -> logs[i]).toArray());
    }

    private static double[] pick(double[] values, int[] fixes) {
        double[] picked = new double[fixes.length];
        Arrays.setAll(picked, i -> values[fixes[i]]);
        return picked;
    }

    Trail reversed() {
        return only(IntStream.range(0, size()).map(i -> size() - 1 - i).toArray());
    }

    /** What is left without some steps. */
    List<Trail> without(IntPredicate steps) {
        var parts = new ArrayList<Trail>();
        for (int from = 0, i = 1; i <= size(); i++) {
            if (i == size() || steps.test(i)) {
                if (i - from > 1) {
                    parts.add(part(from, i));
                }
                from = i;
            }
        }
        return parts;
    }

    /** As x, y pairs. */
    double[] pairs() {
        double[] xy = new double[2 * size()];
        Arrays.setAll(xy, i -> i % 2 == 0 ? x[i / 2] : y[i / 2]);
        return xy;
    }
}
