package org.sweepguard.sensor;

import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Require;

/**
 * What a promise allows on a stretch, in metres.
 *
 * @param endGap the largest gap between a stretch's end and its nearest robot (d1)
 * @param gap the largest gap between neighbours (d2), at least twice the end gap
 * @param parameter the sensor's, for an error to blame
 */
@Internal
public record Spacing(double endGap, double gap, String parameter) {
    /** Metres of rounding that a length is forgiven, so that an exact fit takes no extra robot. */
    static final double ROUNDING = 1e-6;

    public Spacing(double endGap, double gap) {
        this(endGap, gap, "sweepWidth");
    }

    /** Refuses a probability that the sensor cannot promise. */
    public static Spacing of(Sensor sensor, double probability) {
        if (!(probability > 0 && probability <= 1)) {
            throw new InputException("probability", "it must be above 0 and at most 1, not " + probability + ".");
        }
        if (sensor instanceof Strayed strayed) {
            strayed.requireReach(probability);
        }
        double endGap = sensor.endGap(probability);
        if (!(endGap > 0)) {
            double top = sensor.detection(0);
            String highest = (sensor.endGap(top) > 0 ? "" : "just under ") + Require.plain(top);
            throw new InputException(
                    "probability",
                    "this sensor cannot promise " + Require.plain(probability) + "; the highest it can is " + highest
                            + ".");
        }
        // No frontier is longer than this, and the cap keeps later arithmetic finite.
        double far = 1e12;
        return new Spacing(Math.min(far, endGap), Math.min(2 * far, sensor.gap(probability)), sensor.parameter());
    }

    /** The robots that a stretch needs, or {@link Integer#MAX_VALUE} if more. A ring has no ends. */
    public int robots(double length, boolean ring) {
        double forgiven = length - ROUNDING;
        if (forgiven <= 2 * endGap) {
            return 1;
        }
        return (int) (ring ? Math.max(2, Math.ceil(forgiven / gap)) : 1 + Math.ceil((forgiven - 2 * endGap) / gap));
    }

    public Spacing times(double factor) {
        return new Spacing(factor * endGap, factor * gap, parameter);
    }

    /** The longest stretch that these robots can hold. */
    public double capacity(int robots, boolean ring) {
        return ring && robots > 1 ? robots * gap : 2 * endGap + (robots - 1) * gap;
    }
}
