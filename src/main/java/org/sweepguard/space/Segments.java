package org.sweepguard.space;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.collect.BoxTree;
import org.sweepguard.job.Internal;

/** Segments, indexed by where they lie. Immutable. */
@Internal
public final class Segments {
    private final List<LineSegment> segments;
    private final BoxTree index;

    public Segments(List<LineSegment> segments) {
        this.segments = segments;
        double[] boxes = new double[4 * segments.size()];
        for (int i = 0; i < segments.size(); i++) {
            LineSegment segment = segments.get(i);
            boxes[4 * i] = segment.minX();
            boxes[4 * i + 1] = segment.maxX();
            boxes[4 * i + 2] = segment.minY();
            boxes[4 * i + 3] = segment.maxY();
        }
        index = new BoxTree(boxes);
    }

    /** The edges of a free space, each with the space on its left. */
    public static List<LineSegment> of(FreeSpace space) {
        var edges = new ArrayList<LineSegment>();
        for (double[] xy : space.rings()) {
            for (int i = 2; i < xy.length; i += 2) {
                edges.add(new LineSegment(xy[i - 2], xy[i - 1], xy[i], xy[i + 1]));
            }
        }
        return edges;
    }

    /** The edges of all a polygon's rings. */
    public static List<LineSegment> of(Polygon polygon) {
        var edges = new ArrayList<LineSegment>();
        for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
            Coordinate[] ring = (i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i)).getCoordinates();
            for (int k = 1; k < ring.length; k++) {
                edges.add(new LineSegment(ring[k - 1], ring[k]));
            }
        }
        return edges;
    }

    /** Those that come within some metres of a segment, and perhaps a few more. */
    public List<LineSegment> near(Coordinate from, Coordinate to, double metres) {
        var near = new ArrayList<LineSegment>();
        index.along(from, to, metres, found -> near.add(segments.get(found)));
        return near;
    }
}
