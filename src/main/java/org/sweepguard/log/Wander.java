package org.sweepguard.log;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.collect.IntList;

/**
 * Takes the wander out of a log, since every wiggle would bring the track nearer to the ground on both sides. The log is
 * replaced by the straight pieces that fit it best, which keeps its corners. A drawn line has no wander, and stays.
 */
final class Wander {
    /** Metres between the samples that measure it. */
    private static final double STRIDE = 6;

    /** Metres of scatter below which a line counts as drawn. */
    private static final double NONE = 0.03;

    /** Metres: the most scatter that is believed, and the widest slow drift that is straightened. */
    private static final double MOST = 6;

    static final double DRAWN_TOLERANCE = 0.005;

    /** Points that are fitted at a time, which bounds the work. */
    private static final int RUN = 2048;

    /** The scatter from point to point, as a standard deviation in metres. */
    final double scatter;

    private final double drift;

    /** Measures the wander of a track's lines. Bends that are wider than some metres are kept, as the searcher's own. */
    Wander(List<Trail> trails, double widest) {
        double alongTheLine = scatter(trails);
        scatter = alongTheLine == 0 ? 0 : Math.max(alongTheLine, fromFixToFix(trails));
        // A receiver that filters its fixes shows little scatter, yet drifts as far.
        drift = Math.min(25 * scatter, Math.min(MOST, widest));
    }

    /** From third differences, which are 0 on a line or an arc. */
    private static double scatter(List<Trail> trails) {
        var offsets = new DoubleList();
        for (Trail trail : trails) {
            double[] x = new double[4];
            double[] y = new double[4];
            int taken = 0;
            double ahead = 0;
            for (int i = 1; i < trail.size(); i++) {
                double length = trail.distance(i - 1, i);
                // One long jump must not outvote a log.
                for (ahead = Math.max(ahead, length - 50 * STRIDE); ahead < length; ahead += STRIDE) {
                    System.arraycopy(x, 1, x, 0, 3);
                    System.arraycopy(y, 1, y, 0, 3);
                    x[3] = trail.x[i - 1] + (trail.x[i] - trail.x[i - 1]) * ahead / length;
                    y[3] = trail.y[i - 1] + (trail.y[i] - trail.y[i - 1]) * ahead / length;
                    if (++taken >= 4 && (x[3] != x[0] || y[3] != y[0])) {
                        offsets.add(thirdDifference(x, y, 3));
                    }
                }
                ahead -= length;
            }
        }
        return deviation(offsets);
    }

    /** Samples along the line miss some of the scatter of fixes that are about a stride apart. */
    private static double fromFixToFix(List<Trail> trails) {
        var offsets = new DoubleList();
        for (Trail trail : trails) {
            for (int i = 3; i < trail.size(); i++) {
                double length = trail.distance(i - 3, i);
                if (length > 0 && length < 10 * STRIDE) {
                    offsets.add(thirdDifference(trail.x, trail.y, i));
                }
            }
        }
        return deviation(offsets);
    }

    /** Of four points up to one, across the line from the first to the last. */
    private static double thirdDifference(double[] x, double[] y, int last) {
        double dx = x[last] - x[last - 3];
        double dy = y[last] - y[last - 3];
        return 3
                * Math.abs((x[last - 2] - x[last - 1]) * dy - (y[last - 2] - y[last - 1]) * dx)
                / Math.sqrt(dx * dx + dy * dy);
    }

    /** The lowest fifth is clear of the corners. */
    private static double deviation(DoubleList thirdDifferences) {
        double[] sorted = thirdDifferences.toArray();
        Arrays.sort(sorted);
        // A fifth of normal errors are within 0.253 deviations, and a third difference has 20 times their variance.
        double deviation = sorted.length < 10 ? 0 : sorted[sorted.length / 5] / 0.253 / Math.sqrt(20);
        return deviation < NONE ? 0 : Math.min(deviation, MOST);
    }

    Trail straighten(Trail trail) {
        double[] clock = clock(trail);
        if (scatter == 0) {
            return atCorners(trail, corners(trail, clock, DRAWN_TOLERANCE));
        }
        int half = pointsToAverage(trail);
        var calm = new Trail(averaged(trail.x, half), averaged(trail.y, half), trail.times, trail.logs);
        int[] corners = corners(calm, clock, Math.max(drift, 4 * scatter / Math.sqrt(2 * half + 1)));
        Trail picked = atCorners(trail, corners);
        return new Trail(fitted(trail.x, clock, corners), fitted(trail.y, clock, corners), picked.times, picked.logs);
    }

    /** Each step belongs to the log that had its middle. */
    private static Trail atCorners(Trail trail, int[] corners) {
        Trail picked = trail.only(corners);
        for (int i = 1; i < corners.length; i++) {
            picked.logs[i] = trail.logs[(corners[i - 1] + corners[i] + 1) / 2];
        }
        return picked;
    }

    /** The times if they rise at every point; else the points are taken to be evenly spaced. */
    private static double[] clock(Trail trail) {
        return IntStream.range(1, trail.size()).allMatch(i -> trail.times[i] > trail.times[i - 1])
                ? trail.times
                : IntStream.range(0, trail.size()).asDoubleStream().toArray();
    }

    /** How many points to either side are usually logged while the searcher moves as far as they scatter. */
    private int pointsToAverage(Trail trail) {
        var counts = new IntList();
        for (int from = 0, i = 1; i < trail.size(); i++) {
            if (trail.distance(from, i) > 10 * scatter) {
                counts.add(i - from);
                from = i;
            }
        }
        int[] sorted = counts.toArray();
        Arrays.sort(sorted);
        return Math.min(100, (int) Math.round((sorted.length == 0 ? trail.size() : sorted[sorted.length / 2]) / 8.0));
    }

    private static double[] averaged(double[] values, int half) {
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + (values[i] - values[0]);
        }
        double[] means = new double[values.length];
        Arrays.setAll(means, i -> {
            int from = Math.max(0, i - half);
            int to = Math.min(values.length, i + half + 1);
            return values[0] + (sums[to] - sums[from]) / (to - from);
        });
        return means;
    }

    /** Douglas and Peucker's method, measured at equal moments, so that a change of pace is a corner too. */
    private static int[] corners(Trail trail, double[] clock, double tolerance) {
        int last = trail.size() - 1;
        boolean[] kept = new boolean[last + 1];
        for (int i = 0; i <= last; i++) {
            kept[i] = i % RUN == 0 || i == last;
        }
        for (int from = 0; from < last; ) {
            int to = from + 1;
            while (!kept[to]) {
                to++;
            }
            int worst = -1;
            double most = tolerance * tolerance;
            for (int i = from + 1; i < to; i++) {
                double share = (clock[i] - clock[from]) / (clock[to] - clock[from]);
                double dx = trail.x[i] - trail.x[from] - share * (trail.x[to] - trail.x[from]);
                double dy = trail.y[i] - trail.y[from] - share * (trail.y[to] - trail.y[from]);
                if (dx * dx + dy * dy > most) {
                    most = dx * dx + dy * dy;
                    worst = i;
                }
            }
            if (worst < 0) {
                from = to;
            } else {
                kept[worst] = true;
            }
        }
        return IntStream.rangeClosed(0, last).filter(i -> kept[i]).toArray();
    }

    /** The values at the corners that fit all points by least squares: a tridiagonal system. */
    private static double[] fitted(double[] values, double[] clock, int[] corners) {
        int count = corners.length;
        double[] diagonal = new double[count];
        double[] beside = new double[count];
        double[] fit = new double[count];
        diagonal[0] = 1;
        for (int k = 1; k < count; k++) {
            for (int i = corners[k - 1] + 1; i <= corners[k]; i++) {
                double share = (clock[i] - clock[corners[k - 1]]) / (clock[corners[k]] - clock[corners[k - 1]]);
                diagonal[k - 1] += (1 - share) * (1 - share);
                diagonal[k] += share * share;
                beside[k - 1] += share * (1 - share);
                fit[k - 1] += (1 - share) * (values[i] - values[0]);
                fit[k] += share * (values[i] - values[0]);
            }
            double factor = beside[k - 1] / diagonal[k - 1];
            diagonal[k] -= factor * beside[k - 1];
            fit[k] -= factor * fit[k - 1];
        }
        for (int k = count - 1; k >= 0; k--) {
            fit[k] = (fit[k] - (k + 1 < count ? beside[k] * fit[k + 1] : 0)) / diagonal[k];
        }
        return Arrays.stream(fit).map(value -> value + values[0]).toArray();
    }
}
