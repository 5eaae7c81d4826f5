package org.sweepguard.decompose;

import java.util.ArrayList;
import java.util.List;
import org.sweepguard.collect.DisjointSets;

/** Finds which stretches that end at one time share a positive length with which that start then. */
final class Overlaps {
    private record Part(int index, double low, double high) {}

    private Overlaps() {}

    /** Groups the stretches, numbering the ending ones first. Shared lengths up to {@code touch} do not count. */
    static DisjointSets group(
            List<? extends Interval> ending, List<? extends Interval> starting, double period, double touch) {
        var sets = new DisjointSets(ending.size() + starting.size());
        if (ending.isEmpty() || starting.isEmpty()) {
            return sets;
        }
        List<Part> before = parts(ending, 0, period);
        List<Part> after = parts(starting, ending.size(), period);
        for (int i = 0, j = 0; i < before.size() && j < after.size(); ) {
            Part a = before.get(i);
            Part b = after.get(j);
            if (Math.min(a.high, b.high) - Math.max(a.low, b.low) > touch) {
                sets.join(a.index, b.index);
            }
            if (a.high < b.high) {
                i++;
            } else {
                j++;
            }
        }
        return sets;
    }

    /** The stretches in order, with those of a closed frontier cut to lie within one turn. */
    private static List<Part> parts(List<? extends Interval> spans, int firstIndex, double period) {
        var parts = new ArrayList<Part>(spans.size() + 1);
        for (int i = 0; i < spans.size(); i++) {
            Interval span = spans.get(i);
            double turns = period == 0 ? 0 : period * Math.floor(span.low() / period);
            if (period > 0 && span.high() - turns > period) {
                parts.add(new Part(firstIndex + i, span.low() - turns, period));
                parts.add(new Part(firstIndex + i, 0, span.high() - turns - period));
            } else {
                parts.add(new Part(firstIndex + i, span.low() - turns, span.high() - turns));
            }
        }
        // By the middle, since a stretch of no length may share its low end with the next.
        parts.sort((a, b) -> Double.compare(a.low + a.high, b.low + b.high));
        return parts;
    }
}
