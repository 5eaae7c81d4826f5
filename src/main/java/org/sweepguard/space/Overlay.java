package org.sweepguard.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.ValidatingNoder;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.PrecisionUtil;
import org.sweepguard.job.Job;

/** Union and difference of polygons, running JTS's overlay only on those that meet another. */
final class Overlay {
    static final GeometryFactory FACTORY = new GeometryFactory();

    /** The snapping distance, in units of the coordinates' rounding. */
    private static final double SNAP = 10;

    private final double tolerance;
    private final Job job;

    /** Takes its tolerance from the rounding of the area's coordinates. */
    Overlay(List<Polygon> area, Job job) {
        var bounds = new Envelope();
        area.forEach(polygon -> bounds.expandToInclude(polygon.getEnvelopeInternal()));
        this.tolerance = SNAP * resolution(bounds);
        this.job = job;
    }

    static double resolution(Envelope bounds) {
        double largest = Math.max(
                Math.max(Math.abs(bounds.getMinX()), Math.abs(bounds.getMaxX())),
                Math.max(Math.abs(bounds.getMinY()), Math.abs(bounds.getMaxY())));
        return Math.max(1e-9, 2 * Math.ulp(largest));
    }

    static Geometry together(List<Polygon> disjoint) {
        return FACTORY.createMultiPolygon(disjoint.toArray(Polygon[]::new));
    }

    Geometry union(List<Polygon> polygons) {
        return together(merged(polygons));
    }

    /** The boundary of the area less the obstacles. Only obstacles that reach the area's edge are overlaid with it. */
    Boundary subtract(Geometry area, List<Polygon> obstacles) {
        var rings = new Boundary();
        if (obstacles.isEmpty()) {
            rings.addGround(area);
            return rings;
        }
        var edge = new Edge(area, tolerance);
        var crossing = new ArrayList<Polygon>();
        var inner = new ArrayList<Polygon>();
        for (Polygon obstacle : merged(near(area, obstacles))) {
            job.tick();
            if (edge.mayMeet(obstacle)) {
                crossing.add(obstacle);
            } else if (edge.encloses(obstacle.getCoordinate())) {
                inner.add(obstacle);
            }
        }
        rings.addGround(crossing.isEmpty() ? area : apply(area, together(crossing), OverlayNG.DIFFERENCE));
        inner.forEach(rings::addObstacles);
        return rings;
    }

    static <G extends Geometry> List<G> near(Geometry area, List<G> shapes) {
        return near(area, shapes, 0);
    }

    /** The shapes that may come within a distance of the area. */
    static <G extends Geometry> List<G> near(Geometry area, List<G> shapes, double distance) {
        Envelope reach = area.getEnvelopeInternal();
        reach.expandBy(distance);
        return shapes.stream()
                .filter(shape -> reach.intersects(shape.getEnvelopeInternal()))
                .toList();
    }

    /** The union, as polygons that share no more than points. */
    private List<Polygon> merged(List<Polygon> polygons) {
        var merged = new ArrayList<Polygon>(polygons.size());
        for (List<Polygon> cluster : Clusters.of(polygons, tolerance, job)) {
            merged.addAll(Plane.polygons(cascade(cluster)));
        }
        return merged;
    }

    /** Halves the cluster along its longer side, so that each overlay joins near neighbours of a similar size. */
    private Geometry cascade(List<Polygon> cluster) {
        if (cluster.size() == 1) {
            return cluster.get(0);
        }
        var spread = new Envelope();
        cluster.forEach(polygon -> spread.expandToInclude(polygon.getCoordinate()));
        boolean wide = spread.getWidth() > spread.getHeight();
        cluster.sort(
                Comparator.comparingDouble(polygon -> wide ? polygon.getCoordinate().x : polygon.getCoordinate().y));
        int half = cluster.size() / 2;
        return apply(
                cascade(cluster.subList(0, half)), cascade(cluster.subList(half, cluster.size())), OverlayNG.UNION);
    }

    Geometry apply(Geometry a, Geometry b, int operation) {
        return apply(a, b, operation, tolerance);
    }

    /** An overlay that snaps together what lies within a distance, and returns polygons only. */
    Geometry apply(Geometry a, Geometry b, int operation, double snap) {
        Geometry result = snapped(solid(a, snap), solid(b, snap), operation, snap);
        return result instanceof Polygonal ? result : together(Plane.polygons(result));
    }

    /** If all of an operand collapses under snapping, JTS can take the other to lie inside it, and return nothing. */
    private static Geometry solid(Geometry polygons, double snap) {
        return together(Plane.polygons(polygons).stream()
                .filter(polygon -> !isSliver(polygon, snap))
                .toList());
    }

    /** Whether a polygon is a line but for rounding. */
    static boolean isSliver(Polygon polygon) {
        return isSliver(polygon, SNAP * resolution(polygon.getEnvelopeInternal()));
    }

    private static boolean isSliver(Polygon polygon, double width) {
        return polygon.getArea() <= width * polygon.getLength();
    }

    /** A line cut wherever it meets itself. */
    Geometry noded(LineString line) {
        return snapped(line, FACTORY.createLineString(), OverlayNG.UNION, tolerance);
    }

    /**
     * Where edges nearly coincide, JTS's plain overlay can lose a whole face without a word, and so can snapping unless
     * it is checked. Rounding to a grid always works, but moves every vertex a little, so it comes last.
     */
    private Geometry snapped(Geometry a, Geometry b, int operation, double snap) {
        job.poll();
        try {
            return OverlayNG.overlay(a, b, operation, new ValidatingNoder(new SnappingNoder(snap)));
        } catch (TopologyException snappingFailed) {
            return OverlayNG.overlay(
                    a, b, operation, new PrecisionModel(Math.min(1 / snap, PrecisionUtil.safeScale(a, b))));
        }
    }
}
