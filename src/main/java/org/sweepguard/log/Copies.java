package org.sweepguard.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.collect.Order;
import org.sweepguard.job.Job;
import org.sweepguard.sight.Segments;

/**
 * Leaves out what is given twice: a run of fixes that lie on another line, unless their times show a second search. A
 * copy may be cut, thinned, rounded or reversed, and may have lost its times.
 */
final class Copies {
    /** Metres by which a copy's fix may be off: of a log that was rounded to five decimals, and of an exact line. */
    private static final double ROUNDED = 0.8;

    private static final double EXACT = 0.005;

    /** Metres by which a thinned copy may cut a corner. */
    private static final double THINNED = 10;

    /** Metres across a run, below which two searchers may have met by chance. */
    private static final double RUN = 50;

    /** Metres of its own line that a fix lies on anyway. */
    private static final double JUST_NOW = 10;

    /** Seconds within which two times are one. */
    private static final double SAME_TIME = 2;

    /** So many crooked fixes are no chance, whatever their times. */
    private static final int NO_CHANCE = 8;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int MOST_SAMPLES = 32;

    /** The best sources first: timed, with a narrow sensor, and with close fixes. Each is held against those before it, and against its own past. */
    private final List<Trail> trails;

    private final Segments segments;
    private final Segments.Finder finder;
    private final Job job;
    private int rank;
    private Trail trail;
    private double[] walked = {};
    private double tolerance;
    private double slack;

    /** The segment that was last met. A copy's next fix is on it, or on one of the next. */
    private int lastMet;

    private Copies(List<Trail> trails, Envelope area, Job job) {
        this.trails = trails;
        this.job = job;
        trail = trails.get(0);
        Envelope box = area.copy();
        box.expandBy(area.getDiameter() + 1000);
        segments = new Segments(trails.stream().map(Trail::pairs).toList(), box, THINNED);
        finder = segments.new Finder();
    }

    /** Warns of the copies. */
    static List<Trail> without(List<Trail> given, List<Log> logs, Envelope area, Job job) {
        if (given.isEmpty()) {
            return given;
        }
        Comparator<Trail> best = Comparator.<Trail, Boolean>comparing(trail -> Double.isNaN(trail.start()))
                .thenComparingDouble(trail -> logs.get(trail.logs[0]).swath());
        double[] strides = given.stream()
                .mapToDouble(trail -> Math.rint(3 * Math.log(trail.length() / (trail.size() - 1))))
                .toArray();
        List<Trail> ranked = Arrays.stream(Order.of(strides))
                .mapToObj(given::get)
                .sorted(best)
                .toList();
        var copies = new Copies(ranked, area, job);
        var kept = new ArrayList<Trail>();
        double[] lengths = new double[logs.size()];
        double[] copied = new double[logs.size()];
        for (int rank = 0; rank < ranked.size(); rank++) {
            Trail trail = ranked.get(rank);
            BitSet steps = copies.find(rank, logs.get(trail.logs[0]));
            for (int step = 1; step < trail.size(); step++) {
                lengths[trail.logs[step]] += trail.metres(step);
                copied[trail.logs[step]] += steps.get(step) ? trail.metres(step) : 0;
            }
            kept.addAll(trail.without(steps::get));
        }
        // The robots of a plan go back the way they came, and a crew goes in file.
        double metres = IntStream.range(0, logs.size())
                .filter(log -> !logs.get(log).exact() || copied[log] > 0.9 * lengths[log])
                .mapToDouble(log -> copied[log])
                .sum();
        if (metres >= 0.5) {
            job.warn(String.format(
                    Locale.ROOT,
                    "walked: %.0f m of track is given twice, and counts once; the same line is a second search only if"
                            + " its times say so.",
                    metres));
        }
        return kept;
    }

    /** The steps of one trail that are copies. */
    private BitSet find(int rank, Log log) {
        this.rank = rank;
        trail = trails.get(rank);
        tolerance = log.exact() ? EXACT : Math.min(ROUNDED, log.swath() / 20);
        slack = log.exact() ? EXACT : Math.min(THINNED, log.swath() / 6);
        walked = new double[trail.size()];
        Arrays.setAll(walked, i -> i == 0 ? 0 : walked[i - 1] + trail.metres(i));
        var steps = new BitSet();
        if (hasAnotherClock()) {
            steps.set(1, trail.size());
            return steps;
        }
        for (int step = 1; step < trail.size(); ) {
            job.tick();
            int from = step;
            int to = step;
            while (to < trail.size() && isCopy(to)) {
                to++;
            }
            while (to > step && from > 1 && isCopy(from - 1)) {
                from--;
            }
            if (to - from == trail.size() - 1 || across(from - 1, to) >= RUN) {
                steps.set(from, to);
            }
            // No run fits between two steps that are tried.
            step = to + 1;
            while (step + 1 < trail.size() && trail.distance(to, step) < RUN / 3) {
                step++;
            }
        }
        return steps;
    }

    private double across(int from, int to) {
        var box = new Envelope();
        IntStream.range(from, to).forEach(i -> box.expandToInclude(trail.x[i], trail.y[i]));
        return box.getDiameter();
    }

    /** Whether it is another log fix for fix, as when one of them was saved in local time. */
    private boolean hasAnotherClock() {
        return trail.size() >= NO_CHANCE
                && IntStream.range(0, trail.size()).allMatch(this::isAnothersFix)
                && IntStream.range(1, trail.size()).allMatch(this::isAnothersStep)
                && trail.isCrooked();
    }

    private boolean isAnothersFix(int fix) {
        double x = trail.x[fix];
        double y = trail.y[fix];
        return meets(
                x,
                y,
                tolerance,
                segment -> segments.line(segment) < rank
                        && IntStream.of(0, 1)
                                .anyMatch(end -> Math.hypot(segments.x(segment, end) - x, segments.y(segment, end) - y)
                                        <= tolerance / 4));
    }

    /** Lanes that go on from the ends of others share all their corners with those, and nothing more. */
    private boolean isAnothersStep(int step) {
        return meets(
                (trail.x[step - 1] + trail.x[step]) / 2,
                (trail.y[step - 1] + trail.y[step]) / 2,
                tolerance,
                segment -> segments.line(segment) < rank);
    }

    private boolean isCopy(int step) {
        if (trail.metres(step) == 0) {
            return true;
        }
        if (!liesOnAnother(step, 1, tolerance) || !liesOnAnother(step, 0, tolerance)) {
            return false;
        }
        // Uneven shares, since a line may cross evenly spaced lanes.
        int samples = (int) Math.min(MOST_SAMPLES, trail.metres(step) / Math.max(1, slack));
        return IntStream.rangeClosed(1, samples).allMatch(i -> liesOnAnother(step, i * GOLDEN % 1, slack));
    }

    /** Of the place some share of the way along a step. */
    private boolean liesOnAnother(int step, double share, double within) {
        return meets(
                trail.x[step - 1] + share * (trail.x[step] - trail.x[step - 1]),
                trail.y[step - 1] + share * (trail.y[step] - trail.y[step - 1]),
                within,
                segment -> {
                    int line = segments.line(segment);
                    int other = segments.step(segment);
                    boolean earlier = line < rank
                            || (line == rank
                                    && other < step
                                    && walked[step] - walked[other] >= JUST_NOW
                                    && (share > 0 || walked[step - 1] - walked[other - 1] >= JUST_NOW));
                    return earlier && !areApartInTime(trails.get(line), other, step);
                });
    }

    private boolean areApartInTime(Trail other, int otherStep, int step) {
        return other.times[otherStep - 1] > trail.times[step] + SAME_TIME
                || other.times[otherStep] < trail.times[step - 1] - SAME_TIME;
    }

    private boolean meets(double x, double y, double within, IntPredicate fits) {
        for (int segment = Math.max(0, lastMet - 2); segment < Math.min(segments.size(), lastMet + 3); segment++) {
            if (segments.squaredDistance(segment, x, y) <= within * within && fits.test(segment)) {
                lastMet = segment;
                return true;
            }
        }
        for (int segment : finder.near(x, y, within)) {
            if (fits.test(segment)) {
                lastMet = segment;
                return true;
            }
        }
        return false;
    }
}
