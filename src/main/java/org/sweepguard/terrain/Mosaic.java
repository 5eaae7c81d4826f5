package org.sweepguard.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.space.Segments;

/** Polygons that do not overlap, indexed to tell which holds a point, and which a line runs through. */
final class Mosaic {
    /** In place of a polygon's rank. */
    static final int NONE = -1;

    private static final int SQUARES_ACROSS = 256;

    /** What a square remembers, unless that is the rank of the one polygon in it plus {@code FIRST}. */
    private static final int UNKNOWN = 0;

    private static final int MIXED = 1;
    private static final int FIRST = 3;

    /** One stretch of a line, between two fractions of it. */
    interface Visitor {
        void accept(double from, double to, int polygon);
    }

    private record Tile(int rank, IndexedPointInAreaLocator locator) {}

    private final Envelope bounds = new Envelope();
    private final STRtree tiles = new STRtree();
    private final Segments borders;
    private final double side;

    /** Each is filled when first asked for. Threads that race write the same value. */
    private final int[] squares;

    Mosaic(List<Polygon> polygons) {
        var edges = new ArrayList<LineSegment>();
        for (int rank = 0; rank < polygons.size(); rank++) {
            Polygon polygon = polygons.get(rank);
            bounds.expandToInclude(polygon.getEnvelopeInternal());
            tiles.insert(polygon.getEnvelopeInternal(), new Tile(rank, new IndexedPointInAreaLocator(polygon)));
            edges.addAll(Segments.of(polygon));
        }
        tiles.build();
        borders = new Segments(edges);
        side = Math.max(bounds.getWidth(), bounds.getHeight()) / (SQUARES_ACROSS - 1);
        squares = new int[polygons.isEmpty() ? 0 : SQUARES_ACROSS * SQUARES_ACROSS];
    }

    /** The rank of the polygon that holds a point. */
    int at(double x, double y) {
        if (!bounds.covers(x, y)) {
            return NONE;
        }
        int column = (int) ((x - bounds.getMinX()) / side);
        int row = (int) ((y - bounds.getMinY()) / side);
        int known = squares[row * SQUARES_ACROSS + column];
        if (known == UNKNOWN) {
            var middle =
                    new Coordinate(bounds.getMinX() + (column + 0.5) * side, bounds.getMinY() + (row + 0.5) * side);
            boolean mixed =
                    borders.near(middle, middle, 0.71 * side).stream().anyMatch(edge -> edge.distance(middle) < side);
            known = mixed ? MIXED : locate(middle) + FIRST;
            squares[row * SQUARES_ACROSS + column] = known;
        }
        return known == MIXED ? locate(new Coordinate(x, y)) : known - FIRST;
    }

    private int locate(Coordinate point) {
        for (Object found : tiles.query(new Envelope(point))) {
            if (found instanceof Tile tile && tile.locator.locate(point) != Location.EXTERIOR) {
                return tile.rank;
            }
        }
        return NONE;
    }

    /** Each stretch is known by its middle, so that no corner or shared border can be miscounted. */
    void along(Coordinate start, Coordinate end, Visitor visitor) {
        double dx = end.x - start.x;
        double dy = end.y - start.y;
        var cuts = new DoubleList(4);
        for (LineSegment edge : squares.length == 0 ? List.<LineSegment>of() : borders.near(start, end, 0)) {
            double first = dx * (edge.p0.y - start.y) - dy * (edge.p0.x - start.x);
            double second = dx * (edge.p1.y - start.y) - dy * (edge.p1.x - start.x);
            if (first * second <= 0 && first != second) {
                Coordinate met = edge.pointAlong(first / (first - second));
                double fraction = ((met.x - start.x) * dx + (met.y - start.y) * dy) / (dx * dx + dy * dy);
                if (fraction > 0 && fraction < 1) {
                    cuts.add(fraction);
                }
            }
        }
        cuts.add(1);
        double[] sorted = cuts.toArray();
        Arrays.sort(sorted);
        double from = 0;
        for (double to : sorted) {
            if (to > from) {
                visitor.accept(from, to, at(start.x + dx * (from + to) / 2, start.y + dy * (from + to) / 2));
            }
            from = to;
        }
    }
}
