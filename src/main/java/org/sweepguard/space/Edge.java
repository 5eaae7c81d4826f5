package org.sweepguard.space;

import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.hprtree.HPRtree;

/** The boundary of a polygonal geometry, indexed to tell quickly which other polygons it may meet. */
final class Edge {
    /** Segments to an index entry: a small index matters more than tight boxes. */
    private static final int RUN = 16;

    private record Run(LineString ring, int from, int to) {}

    private final HPRtree runs = new HPRtree();
    private final IndexedPointInAreaLocator locator;
    private final double tolerance;

    Edge(Geometry polygons, double tolerance) {
        this.tolerance = tolerance;
        locator = new IndexedPointInAreaLocator(polygons);
        for (Object line : LinearComponentExtracter.getLines(polygons)) {
            Coordinate[] ring = ((LineString) line).getCoordinates();
            for (int from = 0; from < ring.length - 1; from += RUN) {
                var run = new Run((LineString) line, from, Math.min(from + RUN, ring.length - 1));
                var box = new Envelope();
                for (int i = from; i <= run.to; i++) {
                    box.expandToInclude(ring[i]);
                }
                runs.insert(box, run);
            }
        }
    }

    /** False only if the polygon lies wholly on one side of the boundary, and clear of it. */
    boolean mayMeet(Polygon polygon) {
        Envelope box = polygon.getEnvelopeInternal();
        box.expandBy(2 * tolerance);
        var rectangle = new RectangleLineIntersector(box);
        for (Object found : runs.query(box)) {
            Run run = (Run) found;
            for (int i = run.from; i < run.to; i++) {
                Coordinate a = run.ring.getCoordinateN(i);
                Coordinate b = run.ring.getCoordinateN(i + 1);
                if (box.intersects(a, b) && rectangle.intersects(a, b)) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean encloses(Coordinate point) {
        return locator.locate(point) != Location.EXTERIOR;
    }
}
