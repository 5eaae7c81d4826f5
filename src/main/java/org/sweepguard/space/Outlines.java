package org.sweepguard.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.job.Internal;

/** A free space as polygons, and cuts of those. */
@Internal
public final class Outlines {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Outlines() {}

    /** A polygon is not valid where its holes touch in a chain. */
    public static List<Polygon> of(FreeSpace space) {
        var shells = new ArrayList<Polygon>();
        var holes = new ArrayList<LinearRing>();
        for (double[] xy : space.rings()) {
            LinearRing ring = FACTORY.createLinearRing(corners(xy));
            if (Orientation.isCCW(ring.getCoordinateSequence())) {
                shells.add(FACTORY.createPolygon(ring));
            } else {
                holes.add(ring);
            }
        }
        return withHoles(shells, holes);
    }

    /** The same as one valid geometry. */
    public static MultiPolygon valid(FreeSpace space) {
        return together(
                of(space).stream().flatMap(polygon -> valid(polygon).stream()).toList());
    }

    /** A chain of holes that touch at their corners may part a polygon. */
    public static List<Polygon> valid(Polygon polygon) {
        return polygon.isValid() ? List.of(polygon) : Plane.polygons(GeometryFixer.fix(polygon));
    }

    public static MultiPolygon within(Geometry ground, Geometry other) {
        return together(Plane.polygons(OverlayNGRobust.overlay(ground, other, OverlayNG.INTERSECTION)));
    }

    public static MultiPolygon without(Geometry ground, Geometry other) {
        return together(Plane.polygons(OverlayNGRobust.overlay(ground, other, OverlayNG.DIFFERENCE)));
    }

    /** Takes polygons that do not overlap. */
    public static MultiPolygon together(List<Polygon> polygons) {
        return FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
    }

    public static Coordinate[] corners(double[] xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                .toArray(Coordinate[]::new);
    }

    /** Puts each hole into the smallest polygon that it lies in. */
    public static List<Polygon> withHoles(List<Polygon> polygons, List<LinearRing> holes) {
        var index = new STRtree();
        var locators = new ArrayList<IndexedPointInAreaLocator>();
        var held = new ArrayList<List<LinearRing>>();
        for (Polygon polygon : polygons) {
            index.insert(polygon.getEnvelopeInternal(), held.size());
            locators.add(new IndexedPointInAreaLocator(polygon));
            held.add(new ArrayList<>(IntStream.range(0, polygon.getNumInteriorRing())
                    .mapToObj(polygon::getInteriorRingN)
                    .toList()));
        }
        for (LinearRing hole : holes) {
            Coordinate inside = FACTORY.createPolygon(hole).getInteriorPoint().getCoordinate();
            List<?> found = index.query(hole.getEnvelopeInternal());
            found.stream()
                    .map(Integer.class::cast)
                    .filter(i -> polygons.get(i).getEnvelopeInternal().covers(hole.getEnvelopeInternal()))
                    .filter(i -> locators.get(i).locate(inside) != Location.EXTERIOR)
                    .min(Comparator.comparingDouble(
                            i -> polygons.get(i).getEnvelopeInternal().getArea()))
                    .ifPresent(i -> held.get(i).add(hole));
        }
        return IntStream.range(0, polygons.size())
                .mapToObj(i -> FACTORY.createPolygon(
                        polygons.get(i).getExteriorRing(), held.get(i).toArray(LinearRing[]::new)))
                .toList();
    }
}
