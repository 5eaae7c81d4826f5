package org.sweepguard.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.job.Internal;

/** Spreads points evenly over ground of any shape, however thin. They are the same on every run, and form no grid. */
@Internal
public final class Scatter {
    /** The golden ratio's multiples spread most evenly over an interval. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private Scatter() {}

    /** About so many points within some closed rings, which are given by their edges; none if those hold no ground. */
    public static List<Coordinate> within(List<LineSegment> edges, int count) {
        var box = new Envelope();
        edges.forEach(edge -> box.expandToInclude(edge.p0));
        double[] heights = new double[(int) Math.max(256, 4 * Math.sqrt(count))];
        double step = box.getHeight() / heights.length;
        Arrays.setAll(heights, row -> box.getMinY() + step * (row + (row + 1) * GOLDEN % 1));
        List<DoubleList> crossings =
                Stream.generate(DoubleList::new).limit(heights.length).toList();
        for (LineSegment edge : edges) {
            int last = Math.min(heights.length - 1, (int) ((edge.maxY() - box.getMinY()) / step));
            for (int row = (int) ((edge.minY() - box.getMinY()) / step); row <= last; row++) {
                if ((edge.p0.y <= heights[row]) != (edge.p1.y <= heights[row])) {
                    crossings.get(row).add(edge.pointAlong((heights[row] - edge.p0.y) / (edge.p1.y - edge.p0.y)).x);
                }
            }
        }
        var spans = new ArrayList<LineSegment>();
        for (int row = 0; row < heights.length; row++) {
            double[] x = crossings.get(row).toArray();
            Arrays.sort(x);
            for (int i = 1; i < x.length; i += 2) {
                spans.add(new LineSegment(x[i - 1], heights[row], x[i], heights[row]));
            }
        }
        return along(spans, count);
    }

    /** One in each equal part of the spans' whole length. */
    private static List<Coordinate> along(List<LineSegment> spans, int count) {
        double each = spans.stream().mapToDouble(span -> span.p1.x - span.p0.x).sum() / count;
        var points = new ArrayList<Coordinate>(count);
        double passed = 0;
        for (LineSegment span : spans) {
            for (double at = next(points.size(), each) - passed;
                    at < span.p1.x - span.p0.x;
                    at = next(points.size(), each) - passed) {
                points.add(new Coordinate(span.p0.x + at, span.p0.y));
            }
            passed += span.p1.x - span.p0.x;
        }
        return points;
    }

    private static double next(int rank, double each) {
        return each * (rank + (rank + 1) * Math.sqrt(2) % 1);
    }
}
