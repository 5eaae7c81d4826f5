package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.job.Job;
import org.sweepguard.space.Segments;
import org.sweepguard.terrain.Zone;
import org.sweepguard.terrain.Zones;

/** A patch cut across its lanes into thin slabs, each with the worst that any of its frontiers meets. */
final class Slabs {
    /** A lane runs on for up to a slab past the ground that needs it. */
    private static final int IN_A_GAP = 8;

    private static final int FEWEST = 16;
    private static final int MOST = 1500;

    /** Gaps by which a slab looks past its sides, so that sight half a degree off the frontier does as well. */
    private static final double OVERLOOK = 0.01;

    /** Metres by which a window grows, so that rounding leaves no ground between two. */
    private static final double SEAM = 1e-3;

    /** Slab i runs from bound i to bound i + 1. */
    final double[] bounds;

    final Sway sway;
    final List<Column> columns;

    private final Axes axes;
    private final double overlook;
    private final Job job;

    /** Values between places, with NaN where there is none. The first is for all below, and the last for all above. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Steps(double[] places, double[] values) {}

    Slabs(Patch patch, Zones zones, Axes axes, Job job) {
        this.axes = axes;
        this.job = job;
        sway = Sway.of(patch.guide(), axes);
        List<List<LineSegment>> grounds =
                patch.needs().stream().map(need -> Segments.of(need.ground())).toList();
        List<LineSegment> window = IntStream.range(1, patch.window().size())
                .mapToObj(i -> new LineSegment(
                        patch.window().get(i - 1), patch.window().get(i)))
                .toList();
        DoubleSummaryStatistics all = progress(grounds.stream().flatMap(List::stream));
        DoubleSummaryStatistics framed = window.isEmpty() ? all : progress(window.stream());
        double first = Math.max(all.getMin(), framed.getMin());
        double last = Math.max(first, Math.min(all.getMax(), framed.getMax()));
        double gap = Math.min(patch.spacing().gap(), last - first);
        overlook = OVERLOOK * gap + SEAM;
        bounds = bounds(first - overlook, last + overlook, gap);

        List<DoubleList> needed = lists();
        for (int need = 0; need < grounds.size(); need++) {
            mark(grounds.get(need), -need, -need, needed);
        }
        List<DoubleList> framing = lists();
        mark(window, 0, 0, framing);
        List<DoubleList> thick = lists();
        for (Zone zone : zones.parts()) {
            // At a zone's border there may be ground in none.
            double stretch = 1 / zone.widthFactor();
            mark(Segments.of((Polygon) zone.ground()), Math.max(1, stretch), stretch, thick);
        }
        columns = IntStream.range(0, size())
                .mapToObj(i -> column(patch, highest(needed.get(i)), highest(framing.get(i)), highest(thick.get(i))))
                .toList();
    }

    private DoubleSummaryStatistics progress(Stream<LineSegment> edges) {
        return edges.mapToDouble(edge -> axes.progress(edge.p0)).summaryStatistics();
    }

    private double[] bounds(double from, double to, double gap) {
        int count = (int) Math.max(FEWEST, Math.min(MOST, Math.ceil(IN_A_GAP * (to - from) / gap)));
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, count).mapToDouble(i -> from + (to - from) * i / count),
                        Arrays.stream(sway.bends(from, to)))
                .sorted()
                .distinct()
                .toArray();
    }

    int size() {
        return bounds.length - 1;
    }

    double width(int slab) {
        return bounds[slab + 1] - bounds[slab];
    }

    Level sway(int slab) {
        return sway.at(bounds[slab] + width(slab) / 2);
    }

    private List<DoubleList> lists() {
        return Stream.generate(() -> new DoubleList(6)).limit(size()).toList();
    }

    /**
     * Adds two places and a value wherever some closed rings' ground reaches into a slab. It does so either where an edge
     * does, or else right across the slab, and so in its middle.
     */
    private void mark(List<LineSegment> edges, double onEdge, double inside, List<DoubleList> marks) {
        var crossings = new ArrayList<double[]>();
        for (LineSegment edge : edges) {
            job.tick();
            boolean forward = axes.progress(edge.p0) <= axes.progress(edge.p1);
            Coordinate start = onAxes(forward ? edge.p0 : edge.p1);
            Coordinate end = onAxes(forward ? edge.p1 : edge.p0);
            int last = Math.min(size() - 1, Sorted.above(bounds, end.x + overlook) - 1);
            for (int slab = Math.max(0, Sorted.above(bounds, start.x - overlook) - 1); slab <= last; slab++) {
                Level level = sway(slab);
                double from = bounds[slab] - overlook;
                double to = bounds[slab + 1] + overlook;
                double one = start.x >= from ? start.y - level.at(start.x) : place(start, end, from, level);
                double other = end.x <= to ? end.y - level.at(end.x) : place(start, end, to, level);
                add(marks.get(slab), Math.min(one, other), Math.max(one, other), onEdge);
                double middle = (from + to) / 2;
                if (start.x <= middle && end.x > middle) {
                    crossings.add(new double[] {slab, place(start, end, middle, level)});
                }
            }
        }
        crossings.sort(Arrays::compare);
        for (int i = 0; i < crossings.size(); i += 2) {
            add(
                    marks.get((int) crossings.get(i)[0]),
                    crossings.get(i)[1],
                    crossings.get(i + 1)[1],
                    inside);
        }
    }

    private Coordinate onAxes(Coordinate point) {
        return new Coordinate(axes.progress(point), axes.place(point));
    }

    private static double place(Coordinate start, Coordinate end, double t, Level sway) {
        double fraction = end.x > start.x ? (t - start.x) / (end.x - start.x) : 0;
        return start.y + (end.y - start.y) * Math.max(0, Math.min(1, fraction)) - sway.at(t);
    }

    private static void add(DoubleList marks, double low, double high, double value) {
        if (high > low) {
            marks.add(low);
            marks.add(high);
            marks.add(value);
        }
    }

    /** The highest of the values that are marked at each place. */
    private static Steps highest(DoubleList marks) {
        double[] places = new double[marks.size() / 3 * 2];
        Arrays.setAll(places, i -> marks.get(i / 2 * 3 + i % 2));
        Arrays.sort(places);
        double[] values = new double[places.length + 1];
        Arrays.fill(values, Double.NaN);
        for (int at = 0; at < marks.size(); at += 3) {
            for (int i = Sorted.above(places, marks.get(at));
                    i < places.length && places[i] <= marks.get(at + 1);
                    i++) {
                values[i] = values[i] > marks.get(at + 2) ? values[i] : marks.get(at + 2);
            }
        }
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            boolean last = i + 1 == places.length;
            if ((last || places[i + 1] > places[i]) && Double.compare(values[i + 1], values[count]) != 0) {
                places[count++] = places[i];
                values[count] = values[i + 1];
            }
        }
        return new Steps(Arrays.copyOf(places, count), Arrays.copyOf(values, count + 1));
    }

    private static Column column(Patch patch, Steps needed, Steps framing, Steps thick) {
        boolean framed = !patch.window().isEmpty();
        if (framed && framing.places.length == 0) {
            return Column.EMPTY;
        }
        double least = framed ? framing.places[0] - SEAM : Double.NEGATIVE_INFINITY;
        double most = framed ? framing.places[framing.places.length - 1] + SEAM : Double.POSITIVE_INFINITY;
        var spans = new ArrayList<Column.Span>();
        for (int i = 1; i < needed.places.length; i++) {
            double low = Math.max(least, needed.places[i - 1]);
            double high = Math.min(most, needed.places[i]);
            if (high > low && !Double.isNaN(needed.values[i])) {
                spans.add(new Column.Span(
                        low, high, patch.needs().get((int) -needed.values[i]).spacing()));
            }
        }
        Arrays.setAll(thick.values, i -> Double.isNaN(thick.values[i]) ? 1 : thick.values[i]);
        return new Column(spans, thick.places, thick.values);
    }
}
