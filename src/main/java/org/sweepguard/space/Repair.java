package org.sweepguard.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.sweepguard.job.Job;

/** Makes valid polygons of an invalid one without losing ground. */
final class Repair {
    /** A share of an area that rounding can explain. */
    private static final double ROUNDING = 1e-9;

    /** Edges up to which testing every pair is quicker than an index. */
    private static final int SMALL = 64;

    /** Metres. */
    private static final double SHORTEST_SPIKE = 1e-3;

    private Repair() {}

    /** What makes the polygon invalid, or null if it is valid. */
    static @Nullable TopologyValidationError fault(Polygon polygon) {
        return isPlainlySimple(polygon) ? null : new IsValidOp(polygon).getValidationError();
    }

    /** A quick yes for the usual small outline without holes, where JTS spends most of its time building an index. */
    private static boolean isPlainlySimple(Polygon polygon) {
        int edges = polygon.getNumPoints() - 1;
        if (polygon.getNumInteriorRing() > 0 || edges < 3 || edges > SMALL) {
            return false;
        }
        Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
        for (int i = 0; i < edges; i++) {
            Coordinate a = ring[i];
            Coordinate b = ring[i + 1];
            if (Orientation.index(a, b, ring[i + 1 == edges ? 1 : i + 2]) == 0) {
                return false;
            }
            double west = Math.min(a.x, b.x);
            double east = Math.max(a.x, b.x);
            double south = Math.min(a.y, b.y);
            double north = Math.max(a.y, b.y);
            for (int j = i + 2; j < (i == 0 ? edges - 1 : edges); j++) {
                Coordinate c = ring[j];
                Coordinate d = ring[j + 1];
                boolean apart = (c.x < west && d.x < west)
                        || (c.x > east && d.x > east)
                        || (c.y < south && d.y < south)
                        || (c.y > north && d.y > north);
                if (!apart
                        && Orientation.index(a, b, c) * Orientation.index(a, b, d) <= 0
                        && Orientation.index(c, d, a) * Orientation.index(c, d, b) <= 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Everything that the shell encloses, less the holes. A hole that lies outside the shell or around it is another
     * outline that the file put in the wrong place, and counts as ground.
     *
     * @param spikes receives the edges of the shell that go out and come back, and so enclose nothing
     */
    static List<Polygon> enclosedGround(Polygon polygon, List<Geometry> spikes, Job job) {
        var overlay = new Overlay(List.of(polygon), job);
        Geometry shell = enclosed(polygon.getExteriorRing(), overlay, job);
        var ground = new ArrayList<>(List.of(shell));
        var holes = new ArrayList<Geometry>();
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(shell);
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            Geometry hole = enclosed(polygon.getInteriorRingN(i), overlay, job);
            if (hole.isEmpty()) {
                continue;
            }
            double shared = prepared.containsProperly(hole)
                    ? hole.getArea()
                    : overlay.apply(hole, shell, OverlayNG.INTERSECTION).getArea();
            if (shared <= ROUNDING * hole.getArea()) {
                ground.add(hole);
            } else if (shared >= (1 - ROUNDING) * shell.getArea()) {
                // A hole that only repeats the shell would take all of the ground away.
                if (shared < (1 - ROUNDING) * hole.getArea()) {
                    ground.set(0, hole);
                    holes.add(shell);
                }
            } else {
                holes.add(hole);
            }
        }
        Geometry repaired = overlay.apply(union(ground, overlay), union(holes, overlay), OverlayNG.DIFFERENCE);
        spikes.addAll(edgesOff(repaired, holes, polygon.getExteriorRing().getCoordinates()));
        return Plane.polygons(repaired);
    }

    /**
     * The faces of the ring that it winds round at least once, in either direction. Even-odd filling would lose the
     * ground that a looping outline encloses twice, and a zero buffer one half of a bow tie.
     */
    private static Geometry enclosed(LinearRing ring, Overlay overlay, Job job) {
        job.poll();
        Coordinate[] points = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates());
        if (points.length < 4) {
            return Overlay.FACTORY.createPolygon();
        }
        var faces = new Polygonizer();
        faces.add(overlay.noded(Overlay.FACTORY.createLineString(points)));
        var inside = new ArrayList<Polygon>();
        for (Polygon face : Plane.polygons(faces.getGeometry())) {
            job.poll();
            if (winding(points, face.getInteriorPoint().getCoordinate()) != 0) {
                inside.add(face);
            }
        }
        // The faces come in no fixed order, and share their edges exactly.
        inside.forEach(Polygon::normalize);
        Collections.sort(inside, Polygon::compareTo);
        return inside.isEmpty() ? Overlay.FACTORY.createPolygon() : CoverageUnion.union(Overlay.together(inside));
    }

    /** The edges of a ring that leave both the ground and its holes. */
    private static List<Geometry> edgesOff(Geometry ground, List<Geometry> holes, Coordinate[] ring) {
        var rings = new Boundary();
        rings.addGround(ground);
        holes.forEach(rings::addGround);
        var region = new Region(rings.list());
        return IntStream.range(1, ring.length)
                .mapToObj(i -> new LineSegment(ring[i - 1], ring[i]))
                .filter(edge -> region.deepOn(edge, false, SHORTEST_SPIKE) != null)
                .<Geometry>map(edge -> edge.toGeometry(Overlay.FACTORY))
                .toList();
    }

    private static int winding(Coordinate[] ring, Coordinate point) {
        int winding = 0;
        for (int i = 1; i < ring.length; i++) {
            boolean rising = ring[i].y > point.y;
            if (rising != (ring[i - 1].y > point.y)) {
                int side = Orientation.index(ring[i - 1], ring[i], point);
                winding += rising == (side > 0) ? side : 0;
            }
        }
        return winding;
    }

    private static Geometry union(List<Geometry> parts, Overlay overlay) {
        return overlay.union(
                parts.stream().flatMap(part -> Plane.polygons(part).stream()).toList());
    }
}
