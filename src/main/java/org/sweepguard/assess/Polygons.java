package org.sweepguard.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Outlines;
import org.sweepguard.space.Plane;

/** Makes polygons from rings. */
final class Polygons {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private record Shell(Polygon outline, double area, IndexedPointInAreaLocator locator, List<LinearRing> holes) {}

    private Polygons() {}

    static Geometry of(FreeSpace space) {
        return nested(space.rings().stream().map(Polygons::points).toList());
    }

    static MultiLineString lines(List<double[]> lines) {
        return FACTORY.createMultiLineString(
                lines.stream().map(xy -> FACTORY.createLineString(points(xy))).toArray(LineString[]::new));
    }

    private static Coordinate[] points(double[] xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                .toArray(Coordinate[]::new);
    }

    /** Valid polygons within a distance of those that some rings bound. */
    static Geometry simplified(List<Coordinate[]> rings, double distance) {
        return Outlines.together(Plane.polygons(DouglasPeuckerSimplifier.simplify(nested(rings), distance)));
    }

    /** Takes rings that do not cross, with the inside on their left. */
    private static Geometry nested(List<Coordinate[]> rings) {
        var shells = new ArrayList<Shell>();
        var holes = new ArrayList<LinearRing>();
        var index = new STRtree();
        for (Coordinate[] points : rings) {
            LinearRing ring = FACTORY.createLinearRing(points);
            if (Orientation.isCCWArea(points)) {
                Polygon outline = FACTORY.createPolygon(ring);
                shells.add(new Shell(
                        outline, outline.getArea(), new IndexedPointInAreaLocator(outline), new ArrayList<>()));
                index.insert(ring.getEnvelopeInternal(), shells.get(shells.size() - 1));
            } else {
                holes.add(ring);
            }
        }
        for (LinearRing hole : holes) {
            Coordinate point = LineSegment.midPoint(hole.getCoordinateN(0), hole.getCoordinateN(1));
            List<?> near = index.query(hole.getEnvelopeInternal());
            near.stream()
                    .map(Shell.class::cast)
                    .filter(shell -> shell.outline.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                            && shell.locator.locate(point) != Location.EXTERIOR)
                    .min(Comparator.comparingDouble(Shell::area))
                    .ifPresent(shell -> shell.holes.add(hole));
        }
        return Outlines.together(shells.stream()
                .map(shell ->
                        FACTORY.createPolygon(shell.outline.getExteriorRing(), shell.holes.toArray(LinearRing[]::new)))
                .toList());
    }
}
