package org.sweepguard.log;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Gives every fix of a trail a time, where some are missing, shared by a batch, or those of a video's frames. */
final class Clock {
    /** Seconds for which a place that is repeated is one fix. For longer, the searcher stood still. */
    private static final double STALE = 10;

    /** A trail with this many fixes was logged at intervals; one with fewer may be timed at its corners. */
    private static final int LOGGED = 20;

    private Clock() {}

    /** Whether the times say anything. */
    static boolean isRunning(Trail trail) {
        double start = trail.start();
        return Arrays.stream(trail.times).anyMatch(time -> Math.abs(time - start) > 0);
    }

    /** With every time 0. */
    static Trail stopped(Trail trail) {
        return new Trail(trail.x, trail.y, new double[trail.size()], trail.logs);
    }

    /** With the times of a running clock rising from 0. Those that are unknown keep to the rhythm of the others. */
    static Trail mended(Trail trail) {
        int size = trail.size();
        double[] progress = new double[size];
        Arrays.setAll(progress, i -> i == 0 ? 0 : progress[i - 1] + (size >= LOGGED ? 1 : trail.metres(i) + 1e-9));
        // Of a batch of fixes with one time, the first is taken to have it.
        int[] known = IntStream.range(0, size)
                .filter(i -> Double.isFinite(trail.times[i]) && (i == 0 || trail.times[i] != trail.times[i - 1]))
                .toArray();
        double[] rates = new double[known.length - 1];
        // Time that runs backward passes all the same.
        Arrays.setAll(
                rates,
                k -> Math.abs(trail.times[known[k + 1]] - trail.times[known[k]])
                        / (progress[known[k + 1]] - progress[known[k]]));
        double usual = Arrays.stream(rates).sorted().toArray()[(rates.length - 1) / 2];
        double[] times = new double[size];
        for (int i = 1, k = -1; i < size; i++) {
            k += k + 1 < known.length && known[k + 1] < i ? 1 : 0;
            times[i] = times[i - 1] + (progress[i] - progress[i - 1]) * (k < 0 || k == rates.length ? usual : rates[k]);
        }
        return new Trail(trail.x, trail.y, times, trail.logs);
    }

    /** Keeps the first fix at each place, and the last of a long stand. */
    static Trail withoutRepeats(Trail trail) {
        int[] kept = new int[trail.size()];
        int count = 0;
        for (int i = 0, arrived = 0; i < trail.size(); i++) {
            arrived = i == 0 || trail.metres(i) > 0 ? i : arrived;
            boolean leaves = i + 1 == trail.size() || trail.metres(i + 1) > 0;
            if (i == arrived || (leaves && Math.abs(trail.times[i] - trail.times[arrived]) > STALE)) {
                kept[count++] = i;
            }
        }
        return count == trail.size() ? trail : trail.only(Arrays.copyOf(kept, count));
    }
}
