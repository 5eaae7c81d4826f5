package org.sweepguard.log;

import static org.sweepguard.log.Trail.SHORT_STEP;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sweepguard.job.Job;

/** Leaves the drives and jumps out of timed trails, and adds them up. */
final class Travel {
    /** The signal was lost if a step takes this many times as long as three in four do. */
    private static final double SILENCE = 4;

    /** Seconds after which a searcher may have been anywhere, however the log is timed. */
    private static final double LONG_SILENCE = 180;

    /** Seconds over which speed stands out from wander. */
    private static final double WHILE = 20;

    /** Metres of a step whose pace rounding does not blur. */
    private static final double MEASURABLE = 5;

    private final double maxSpeed;
    private double hurried;
    private double jumped;

    Travel(double maxSpeed) {
        this.maxSpeed = maxSpeed;
    }

    /** Without the jumps, and the steps that are too fast whatever the wander. */
    List<Trail> withoutLeaps(Trail trail, double swath) {
        IntPredicate silent = silent(trail, swath);
        IntPredicate fast = hurried(trail);
        jumped += trail.length(silent);
        hurried += trail.length(fast.and(silent.negate()));
        return trail.without(silent.or(fast));
    }

    /** Without the steps of a straightened trail that are too fast, even if they were some metres shorter. */
    List<Trail> withoutHaste(Trail trail, double slack) {
        IntPredicate fast = step -> isTooFast(trail, step - 1, step, slack);
        hurried += trail.length(fast);
        return trail.without(fast);
    }

    private static IntPredicate silent(Trail trail, double swath) {
        double[] seconds = IntStream.range(1, trail.size())
                .mapToDouble(trail::seconds)
                .sorted()
                .toArray();
        double usual = seconds[3 * (seconds.length - 1) / 4];
        long onTheBeat = Arrays.stream(seconds)
                .filter(step -> Math.abs(step - usual) <= usual / 4)
                .count();
        boolean computed = trail.isSteady(0, trail.size() - 1, MEASURABLE);
        // A line that is timed only at its corners has long steps, yet lost no signal.
        boolean byCorners = computed && 3 * onTheBeat < 2L * seconds.length && trail.isCrooked();
        return step -> trail.metres(step) > SHORT_STEP
                && ((!byCorners && trail.seconds(step) > SILENCE * usual)
                        || (!computed && trail.seconds(step) > LONG_SILENCE && trail.metres(step) > swath));
    }

    /** Too fast alone, or both with the steps before and with those after. */
    private IntPredicate hurried(Trail trail) {
        var fast = new BitSet();
        for (int i = 1, from = 0, to = 1; i < trail.size(); i++) {
            while (from < i - 1 && trail.times[i] - trail.times[from] > WHILE) {
                from++;
            }
            while (to < i || (to + 1 < trail.size() && trail.times[to + 1] - trail.times[i - 1] <= WHILE)) {
                to++;
            }
            if (isTooFast(trail, i - 1, i, SHORT_STEP)
                    || (isTooFast(trail, from, i, SHORT_STEP) && isTooFast(trail, i - 1, to, SHORT_STEP))) {
                fast.set(i);
            }
        }
        return fast::get;
    }

    private boolean isTooFast(Trail trail, int from, int to, double slack) {
        return trail.distance(from, to) > maxSpeed * (trail.times[to] - trail.times[from]) * 1.001 + slack;
    }

    void warn(Job job) {
        if (hurried >= 0.5) {
            job.warn(String.format(
                    Locale.ROOT,
                    "walked: %.0f m of track was left out as faster than searching (maxSpeed, %.3g m/s).",
                    hurried,
                    maxSpeed));
        }
        if (jumped > 0) {
            job.warn(String.format(
                    Locale.ROOT,
                    "walked: %.0f m of track was left out as jumps, where the signal was lost or the fixes are too far"
                            + " apart.",
                    jumped));
        }
    }
}
