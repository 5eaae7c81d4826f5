package org.sweepguard.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.sight.Lines;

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

    /**
     * For each log, the lines that count, as x, y pairs.
     *
     * @param own the steps that it recorded
     * @param begun the walks that begin in it, and may go on through other logs; a pair of NaN marks what is left out
     */
    public record Counted(List<List<double[]>> own, List<List<double[]>> begun) {}

    private Logs(List<Log> logs, double maxSpeed, Job job) {
        this.logs = logs;
        travel = new Travel(maxSpeed);
        this.job = job;
    }

    /**
     * Joins, cleans and straightens the logs.
     *
     * @param maxSpeed metres per second above which a timed stretch is travel
     * @param area the box of the ground that was to be searched
     */
    public static Counted searched(List<Log> logs, double maxSpeed, Envelope area, Job job) {
        var stages = new Logs(logs, maxSpeed, job);
        var counted = new Counted(emptyLists(logs.size()), emptyLists(logs.size()));
        // Copies are judged on whole walks, and what they leave of one is joined again.
        List<Trail> given = Pieces.joined(Pieces.of(logs), logs, job);
        List<Trail> once = Pieces.joined(Copies.without(given, logs, area, job), logs, job);
        for (List<Trail> outing : Pieces.outings(once, logs, job)) {
            var parts = new ArrayList<double[]>();
            for (Trail trail : stages.counted(outing)) {
                add(trail, parts);
                handBack(trail, counted.own);
            }
            if (!parts.isEmpty()) {
                counted.begun.get(outing.get(0).logs[0]).add(Lines.withHoles(parts));
            }
        }
        stages.warn();
        return counted;
    }

    private static List<List<double[]>> emptyLists(int count) {
        return Stream.<List<double[]>>generate(ArrayList::new).limit(count).toList();
    }

    private List<Trail> counted(List<Trail> outing) {
        Log log = logs.get(outing.get(0).logs[0]);
        if (log.exact()) {
            return outing;
        }
        List<Trail> onFoot = outing.stream()
                .flatMap(trail -> withoutLeaps(trail, log).stream())
                .toList();
        // The drive there must not decide how the walk is smoothed. Bends wider than this are the searcher's own.
        var wander = new Wander(onFoot, log.swath() / 6);
        var counted = new ArrayList<Trail>();
        for (Trail trail : onFoot) {
            job.poll();
            Trail straight = wander.straighten(trail);
            for (Trail slow :
                    Clock.isRunning(trail) ? travel.withoutHaste(straight, 2 * wander.scatter) : List.of(straight)) {
                counted.add(rests.shrunk(slow, wander.scatter > 0));
            }
        }
        return counted;
    }

    private List<Trail> withoutLeaps(Trail given, Log log) {
        Trail trail = Clock.withoutRepeats(given);
        if (trail.size() < 2) {
            return List.of();
        }
        if (!Clock.isRunning(trail)) {
            Arrays.stream(trail.logs).forEach(untimed::set);
            farUntimed += longSteps(trail, log);
            return List.of(Clock.stopped(trail));
        }
        untimedFixes += (int) Arrays.stream(given.times).filter(Double::isNaN).count();
        List<Trail> parts = travel.withoutLeaps(Clock.mended(trail), log.swath());
        parts.forEach(part -> farTimed += longSteps(part, log));
        return parts;
    }

    private static double longSteps(Trail trail, Log log) {
        return trail.length(step -> trail.metres(step) > Math.max(FAR_APART, 2 * log.swath()));
    }

    /** Gives each step to the log that it came from. */
    private static void handBack(Trail trail, List<List<double[]>> lines) {
        for (int from = 0, i = 1; i < trail.size(); i++) {
            if (i + 1 == trail.size() || trail.logs[i + 1] != trail.logs[i]) {
                add(trail.part(from, i + 1), lines.get(trail.logs[i]));
                from = i;
            }
        }
    }

    private static void add(Trail trail, List<double[]> lines) {
        Trail moving = trail.only(IntStream.range(0, trail.size())
                .filter(fix -> fix == 0 || trail.metres(fix) > 0)
                .toArray());
        if (moving.size() > 1) {
            lines.add(moving.pairs());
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
