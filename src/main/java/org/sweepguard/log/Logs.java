package org.sweepguard.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;

/** Finds the parts of some logs that count as searching, and warns of what does not. */
@Internal
public final class Logs {
    /** Between fixes that are more than so many metres and two swaths apart, a searcher may have been anywhere. */
    private static final double FAR_APART = 100;

    private final List<Log> logs;
    private final Travel travel;
    private final Rests rests = new Rests();
    private final Job job;
    private final BitSet untimed = new BitSet();
    private int untimedFixes;

    /** Metres of steps that count although their fixes are far apart. */
    private double farUntimed;

    private double farTimed;

    private Logs(List<Log> logs, double maxSpeed, Job job) {
        this.logs = logs;
        travel = new Travel(maxSpeed);
        this.job = job;
    }

    /**
     * For each log, the lines that count, as x, y pairs.
     *
     * @param maxSpeed metres per second above which a timed stretch is travel
     * @param area the box of the ground that was to be searched
     */
    public static List<List<double[]>> searched(List<Log> logs, double maxSpeed, Envelope area, Job job) {
        var stages = new Logs(logs, maxSpeed, job);
        List<List<double[]>> lines =
                logs.stream().<List<double[]>>map(log -> new ArrayList<>()).toList();
        for (Trail walk : Pieces.joined(Copies.without(Pieces.of(logs), logs, area, job), logs, job)) {
            job.poll();
            stages.counted(walk).forEach(trail -> handBack(trail, lines));
        }
        stages.warn();
        return lines;
    }

    private List<Trail> counted(Trail joined) {
        Log log = logs.get(joined.logs[0]);
        Trail given = Clock.withoutRepeats(joined);
        if (log.exact() || given.size() < 2) {
            return List.of(given);
        }
        // Bends that are wider than this are the searcher's own, and never drift.
        double widest = log.swath() / 6;
        if (!Clock.isRunning(given)) {
            Arrays.stream(given.logs).forEach(untimed::set);
            Trail walk = Clock.stopped(given);
            var wander = new Wander(List.of(walk), widest);
            farUntimed += longSteps(walk, log);
            return List.of(rests.shrunk(wander.straighten(walk), wander.scatter > 0));
        }
        untimedFixes += (int) Arrays.stream(joined.times)
                .filter(time -> !Double.isFinite(time))
                .count();
        List<Trail> onFoot = travel.withoutLeaps(Clock.mended(given), log.swath());
        // The drive there must not decide how the walk is smoothed.
        var wander = new Wander(onFoot, widest);
        var counted = new ArrayList<Trail>();
        for (Trail trail : onFoot) {
            farTimed += longSteps(trail, log);
            for (Trail slow : travel.withoutHaste(wander.straighten(trail), 2 * wander.scatter)) {
                counted.add(rests.shrunk(slow, wander.scatter > 0));
            }
        }
        return counted;
    }

    private static double longSteps(Trail trail, Log log) {
        return trail.length(step -> trail.metres(step) > Math.max(FAR_APART, 2 * log.swath()));
    }

    /** Gives each step to the log that it came from. */
    private static void handBack(Trail trail, List<List<double[]>> lines) {
        for (int from = 0, i = 1; i < trail.size(); i++) {
            if (i + 1 == trail.size() || trail.logs[i + 1] != trail.logs[i]) {
                Trail part = trail.part(from, i + 1);
                Trail moving = part.only(IntStream.range(0, part.size())
                        .filter(fix -> fix == 0 || part.metres(fix) > 0)
                        .toArray());
                if (moving.size() > 1) {
                    lines.get(trail.logs[i]).add(moving.pairs());
                }
                from = i;
            }
        }
    }

    private void warn() {
        int count = untimed.cardinality();
        if (count > 0) {
            job.warn("walked: " + count + (count == 1 ? " log has" : " logs have")
                    + " no times, so any drive or jump counts as searching"
                    + (farUntimed > 0 ? ", and " + farApart(farUntimed) : "") + "; cut those out first.");
        }
        if (untimedFixes > 0) {
            job.warn("walked: " + untimedFixes + (untimedFixes == 1 ? " fix has no time" : " fixes have no times")
                    + ", so the pace there is a guess from the others, and a drive or jump may count as searching.");
        }
        travel.warn(job);
        rests.warn(job);
        if (farTimed > 0) {
            job.warn("walked: " + farApart(farTimed)
                    + "; the straight line counts, so cut out any that was not walked.");
        }
    }

    private static String farApart(double metres) {
        return "along " + Math.round(metres) + " m the fixes are too far apart to say where the searcher went";
    }
}
