package org.sweepguard.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * The best probability that ends within a time limit, in thousandths. The duration rises with the probability only on
 * the whole, since a lane more or fewer changes all the routes. So bisection finds the hundredth, those above it are tried
 * for as long as they come near the limit, and bisection then finds the thousandth.
 */
final class TeamPromise {
    static final int STEPS = 1000;
    private static final int HUNDREDTH = STEPS / 100;

    /** Higher hundredths are tried until one takes this much of the limit. */
    private static final double HOPELESS = 1.12;

    private final IntToDoubleFunction seconds;
    private final double limit;
    private final Map<Integer, Double> known = new HashMap<>();

    private TeamPromise(IntToDoubleFunction seconds, double limit) {
        this.seconds = seconds;
        this.limit = limit;
    }

    /** Takes the seconds for each step, which may be infinite. Returns 0 if none fits. */
    static int best(IntToDoubleFunction seconds, double limit) {
        var search = new TeamPromise(seconds, limit);
        // A sensor with a flat top promises its highest at no extra cost.
        if (search.seconds(STEPS) <= limit) {
            return STEPS;
        }
        int best = search.bisect(0, STEPS, HUNDREDTH);
        for (int step = best + HUNDREDTH; step < STEPS && search.seconds(step) <= HOPELESS * limit; step += HUNDREDTH) {
            best = search.seconds(step) <= limit ? step : best;
        }
        return search.bisect(best, best + HUNDREDTH, 1);
    }

    private double seconds(int step) {
        return known.computeIfAbsent(step, seconds::applyAsDouble);
    }

    private int bisect(int fits, int fails, int unit) {
        int low = fits;
        for (int high = fails; high - low > unit; ) {
            int middle = (low + high) / 2 / unit * unit;
            if (seconds(middle) <= limit) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
