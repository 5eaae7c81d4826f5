package org.sweepguard.log;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.job.Job;

/** Shrinks each rest of a straightened trail to its middle, since a receiver that lies still draws a tangle. */
final class Rests {
    /** Metres across, within which any tangle is a rest. */
    private static final double SMALL = 25;

    /** A wider one is a rest if it is long and slow: up to so many metres across, and from so many seconds on. */
    private static final double WIDE = 100;

    private static final double LONG = 300;

    /** Metres per second. */
    private static final double SLOW = 0.5;

    /** Without times it must be narrower, and wind so many times as far as it is across. */
    private static final double WIDE_UNTIMED = 60;

    private static final double WINDING_UNTIMED = 8;

    /** Metres that drift goes in one direction, on average. Lanes are longer. */
    private static final double DRIFT = 20;

    /** The metres of wide tangles, which could have been a very slow search. */
    private double doubtful;

    /** Changes the trail. Its times are all 0 if it has none. */
    Trail shrunk(Trail trail, boolean wanders) {
        boolean timed = trail.times[trail.size() - 1] > trail.times[0];
        for (int from = 0; from + 1 < trail.size(); from++) {
            int end = (timed || wanders) && mayDrift(trail, from + 1, timed) ? endOfDrift(trail, from, timed) : from;
            if (end > from) {
                doubtful += across(trail, from, end) > SMALL
                        ? trail.part(from, end + 1).length()
                        : 0;
                shrink(trail, from, end);
                from = end;
            }
        }
        for (int from = 0; from < trail.size(); from++) {
            int end = endOfTangle(trail, from);
            shrink(trail, from, end);
            from = end;
        }
        return trail;
    }

    private static boolean mayDrift(Trail trail, int step, boolean timed) {
        return trail.metres(step) <= 2 * DRIFT && (!timed || trail.metres(step) < SLOW * trail.seconds(step));
    }

    /** Drift starts and ends slowly, so the ways to it and from it stay as they are. */
    private static int endOfDrift(Trail trail, int from, boolean timed) {
        var box = new Envelope(trail.x[from], trail.x[from], trail.y[from], trail.y[from]);
        double length = 0;
        int end = from;
        for (int i = from + 1; i < trail.size() && trail.metres(i) <= 2 * DRIFT; i++) {
            box.expandToInclude(trail.x[i], trail.y[i]);
            double across = box.getDiameter();
            if (across > (timed ? WIDE : WIDE_UNTIMED)) {
                break;
            }
            length += trail.metres(i);
            double seconds = trail.times[i] - trail.times[from];
            boolean idle = timed
                    ? seconds >= LONG && length < SLOW * seconds && length >= 2.5 * across
                    : length >= WINDING_UNTIMED * across;
            if (idle && length <= DRIFT * (i - from) && mayDrift(trail, i, timed) && !trail.isSteady(from, i, 1)) {
                end = i;
            }
        }
        return end;
    }

    /** A tangle winds about in one place, more than a way there and back, and not at the one pace of a planned loop. */
    private static int endOfTangle(Trail trail, int from) {
        var box = new Envelope(trail.x[from], trail.x[from], trail.y[from], trail.y[from]);
        double length = 0;
        int end = from;
        for (int i = from + 1; i < trail.size(); i++) {
            box.expandToInclude(trail.x[i], trail.y[i]);
            double across = box.getDiameter();
            if (across > SMALL) {
                break;
            }
            length += trail.metres(i);
            if (i - from >= 4 && length >= 3 * across && !trail.isSteady(from, i, Wander.DRAWN_TOLERANCE)) {
                end = i;
            }
        }
        return end;
    }

    private static double across(Trail trail, int from, int to) {
        var box = new Envelope();
        for (int i = from; i <= to; i++) {
            box.expandToInclude(trail.x[i], trail.y[i]);
        }
        return box.getDiameter();
    }

    private static void shrink(Trail trail, int from, int to) {
        if (to > from) {
            for (double[] values : List.of(trail.x, trail.y)) {
                Arrays.fill(
                        values,
                        from,
                        to + 1,
                        Arrays.stream(values, from, to + 1).average().orElseThrow());
            }
        }
    }

    void warn(Job job) {
        if (doubtful > 0) {
            job.warn(String.format(
                    Locale.ROOT,
                    "walked: %.0f m of track was taken for a receiver's drift during a rest, and does not count.",
                    doubtful));
        }
    }
}
