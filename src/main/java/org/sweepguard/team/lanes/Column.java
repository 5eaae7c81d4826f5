package org.sweepguard.team.lanes;

import java.util.List;
import org.sweepguard.sensor.Spacing;

/**
 * What a frontier meets, at the worst, anywhere in a thin slab of progress: the ground that needs lanes, and how thick the
 * ground is. It knows no walls. Places are in real metres, and spacings in apparent ones. Immutable.
 */
final class Column {
    /** Ground between two places that needs lanes. */
    record Span(double low, double high, Spacing spacing) {}

    static final Column EMPTY = new Column(List.of(), new double[0], new double[] {1});

    private final List<Span> spans;
    private final double[] lows;
    private final double[] highs;

    private final double[] borders;

    /** The apparent metres in a real one: below the first border, between each two, and above the last. */
    private final double[] stretches;

    private final double[] apparentBorders;

    /** Takes spans in rising order that do not overlap. */
    Column(List<Span> spans, double[] borders, double[] stretches) {
        this.spans = spans;
        this.borders = borders;
        this.stretches = stretches;
        lows = new double[spans.size()];
        highs = new double[spans.size()];
        for (int i = 0; i < lows.length; i++) {
            lows[i] = spans.get(i).low;
            highs[i] = spans.get(i).high;
        }
        apparentBorders = borders.clone();
        for (int i = 1; i < borders.length; i++) {
            apparentBorders[i] = apparentBorders[i - 1] + (borders[i] - borders[i - 1]) * stretches[i];
        }
    }

    /** Even ground, all of which needs lanes. */
    static Column even(Spacing spacing) {
        return new Column(
                List.of(new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, spacing)),
                new double[0],
                new double[] {1});
    }

    private double apparent(double place) {
        int i = Sorted.above(borders, place);
        return i == 0 ? place : apparentBorders[i - 1] + (place - borders[i - 1]) * stretches[i];
    }

    private double place(double apparent) {
        int i = Sorted.above(apparentBorders, apparent);
        return i == 0 ? apparent : borders[i - 1] + (apparent - apparentBorders[i - 1]) / stretches[i];
    }

    /**
     * How high the next lane may lie after one at some place, or at negative infinity for none; infinity if none is
     * needed. Each point is then within the end gap of one of the two, or lies between two that are within the gap.
     */
    double ceiling(double front) {
        double from = apparent(front);
        double ceiling = Double.POSITIVE_INFINITY;
        for (int i = Sorted.above(highs, front); i < lows.length && apparent(lows[i]) < ceiling; i++) {
            Spacing spacing = spans.get(i).spacing;
            double served = from + spacing.endGap();
            if (apparent(highs[i]) > served + Cut.SAME) {
                double alone = Math.max(apparent(lows[i]), served) + spacing.endGap();
                ceiling = Math.min(ceiling, Math.max(from + spacing.gap(), alone));
            }
        }
        return place(ceiling);
    }

    /** The nearest place to a lane, below it or above, at which it alone does not serve the ground; infinite if none. */
    double unserved(double lane, boolean above) {
        int step = above ? 1 : -1;
        for (int i = above ? Sorted.above(highs, lane) : Sorted.above(lows, lane) - 1;
                i >= 0 && i < lows.length;
                i += step) {
            double reach = place(apparent(lane) + step * spans.get(i).spacing.endGap());
            if (above ? highs[i] > reach + Cut.SAME : lows[i] < reach - Cut.SAME) {
                return above ? Math.max(lows[i], reach) : Math.min(highs[i], reach);
            }
        }
        return step * Double.POSITIVE_INFINITY;
    }

    /** The first place from some place on, upward or downward, that needs lanes; infinite if none does. */
    double needed(double from, boolean upward) {
        if (upward) {
            int i = Sorted.above(highs, from);
            return i == lows.length ? Double.POSITIVE_INFINITY : Math.max(from, lows[i]);
        }
        int i = Sorted.above(lows, from) - 1;
        return i < 0 ? Double.NEGATIVE_INFINITY : Math.min(from, highs[i]);
    }

    /** The spans that reach between two places. */
    List<Span> spans(double low, double high) {
        int first = Sorted.above(highs, low);
        return spans.subList(first, Math.max(first, Sorted.above(lows, high)));
    }

    /** A spacing in real metres that will do everywhere between two places, some ground between which needs lanes. */
    Spacing tightest(double low, double high) {
        Spacing tightest = spans(low - Cut.SAME, high + Cut.SAME).get(0).spacing;
        for (Span span : spans(low, high)) {
            tightest = span.spacing.endGap() < tightest.endGap() ? span.spacing : tightest;
        }
        double stretch = 0;
        for (int i = Sorted.above(borders, low); i <= Sorted.above(borders, high); i++) {
            stretch = Math.max(stretch, stretches[i]);
        }
        return stretch == 1 ? tightest : tightest.times(1 / stretch);
    }

    /** About how many lanes cross it. */
    double demand() {
        return spans.stream()
                .mapToDouble(span -> (apparent(span.high) - apparent(span.low)) / span.spacing.gap())
                .sum();
    }
}
