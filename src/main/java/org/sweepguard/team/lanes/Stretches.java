package org.sweepguard.team.lanes;

import java.util.Arrays;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.team.lanes.Ruling.Slab;
import org.sweepguard.team.lanes.WallSide.Step;

/**
 * Decides what serves the stretches of a cell within one slab. A stretch that one or two lanes can hold gets them along its
 * walls. Any longer one gets the slab's lines, and a lane along each wall whose ground no line is near enough to. A line that
 * an obstacle hides is always farther from that ground than the lane along the obstacle is, so the promise holds.
 */
final class Stretches {
    /** Takes the steps over which the same lanes are needed. */
    interface Visitor {
        /** The lines in use are those from the first up to, but not including, the end. */
        void step(Cut from, Cut to, int firstLine, int endLine, Step low, Step high);
    }

    private final Slab slab;
    private final Column column;
    private final Level sway;
    private final Spacing usual;
    private final Visitor visitor;

    Stretches(Slab slab, Spacing usual, Visitor visitor) {
        this.slab = slab;
        this.usual = usual;
        this.visitor = visitor;
        column = slab.column();
        sway = slab.sway();
    }

    /** Between two cuts both walls are straight. It is parted wherever a wall meets a line, its reach, or ground in need. */
    void between(Cut from, Cut to) {
        var fractions = new DoubleList(4);
        addCrossings(fractions, low(from), low(to), false);
        addCrossings(fractions, high(from), high(to), true);
        Cut before = from;
        for (double fraction : sorted(fractions)) {
            Cut after = from.toward(to, fraction);
            withSameLines(before, after);
            before = after;
        }
        withSameLines(before, to);
    }

    private double low(Cut cut) {
        return cut.low() - sway.at(cut.t());
    }

    private double high(Cut cut) {
        return cut.high() - sway.at(cut.t());
    }

    private void addCrossings(DoubleList fractions, double from, double to, boolean high) {
        double least = Math.min(from, to);
        double most = Math.max(from, to);
        int last = Math.min(slab.above(most), slab.places().length - 1);
        for (int k = Math.max(0, slab.above(least) - 1); k <= last; k++) {
            addCrossing(fractions, from, to, slab.places()[k]);
            addCrossing(fractions, from, to, column.unserved(slab.places()[k], high) + (high ? Cut.SAME : -Cut.SAME));
        }
        for (Column.Span span : column.spans(least, most)) {
            addCrossing(fractions, from, to, span.low());
            addCrossing(fractions, from, to, span.high());
        }
    }

    private static void addCrossing(DoubleList fractions, double from, double to, double level) {
        double fraction = (level - from) / (to - from);
        if (fraction > 0 && fraction < 1) {
            fractions.add(fraction);
        }
    }

    private static double[] sorted(DoubleList fractions) {
        double[] sorted = fractions.toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    /** It is parted again where the stretch outgrows one lane, and two. */
    private void withSameLines(Cut from, Cut to) {
        Cut middle = from.toward(to, 0.5);
        double lowest = column.needed(low(middle), true);
        double highest = column.needed(high(middle), false);
        if (lowest > highest + Cut.SAME) {
            var nothing = new Step(from, to, 0, null, null, usual);
            visitor.step(from, to, 0, 0, nothing, nothing);
            return;
        }
        double floor = lowest > low(middle) ? lowest : Double.NaN;
        double ceiling = highest < high(middle) ? highest : Double.NaN;
        Cut start = trimmed(from, floor, ceiling);
        Cut end = trimmed(to, floor, ceiling);
        Spacing spacing = column.tightest(Math.min(low(start), low(end)), Math.max(high(start), high(end)));
        // Lines stay whole on their way through a narrow neck of ground in need, unless walls make it so.
        boolean hasLines = slab.above(high(middle)) > slab.above(low(middle));
        var fractions = new DoubleList(2);
        for (int lanes = 1; lanes <= 2; lanes++) {
            addCrossing(
                    fractions,
                    (hasLines ? from : start).width(),
                    (hasLines ? to : end).width(),
                    spacing.capacity(lanes, false) + Cut.SAME);
        }
        Cut before = from;
        double[] sorted = sorted(fractions);
        for (int i = 0; i <= sorted.length; i++) {
            Cut after = i == sorted.length ? to : from.toward(to, sorted[i]);
            Cut first = trimmed(before, floor, ceiling);
            Cut last = trimmed(after, floor, ceiling);
            int lanes = spacing.robots(
                    hasLines ? (before.width() + after.width()) / 2 : (first.width() + last.width()) / 2, false);
            if (hasLines && lanes > 2) {
                int firstLine = slab.above(low(middle));
                int endLine = slab.above(high(middle));
                visitor.step(
                        before,
                        after,
                        firstLine,
                        endLine,
                        beside(first, last, lanes, firstLine, false),
                        beside(first, last, lanes, endLine - 1, true));
            } else {
                var step = new Step(first, last, lanes, null, null, spacing);
                visitor.step(before, after, 0, 0, step, step);
            }
            before = after;
        }
    }

    /** A cut without the ground at its ends that needs no lanes. NaN stands for the wall itself. */
    private Cut trimmed(Cut cut, double floor, double ceiling) {
        if (Double.isNaN(floor) && Double.isNaN(ceiling)) {
            return cut;
        }
        double low = Double.isNaN(floor) ? cut.low() : Math.min(cut.high(), floor + sway.at(cut.t()));
        double high = Double.isNaN(ceiling) ? cut.high() : ceiling + sway.at(cut.t());
        return new Cut(cut.t(), low, Math.max(low, high));
    }

    /** The step along one wall of a stretch that has lines, given the rank of the nearest. */
    private Step beside(Cut from, Cut to, int lanes, int rank, boolean high) {
        double line = slab.places()[rank];
        double unserved = column.unserved(line, high);
        double start = high ? high(from) : low(from);
        double end = high ? high(to) : low(to);
        if (!((high ? 1 : -1) * ((start + end) / 2 - unserved) > Cut.SAME)) {
            return new Step(from, to, lanes, sway.plus(line), null, usual);
        }
        double wall = high ? Math.max(start, end) : Math.min(start, end);
        Spacing spacing = column.tightest(Math.min(wall, line), Math.max(wall, line));
        return new Step(from, to, lanes, sway.plus(line), sway.plus(unserved), spacing);
    }
}
