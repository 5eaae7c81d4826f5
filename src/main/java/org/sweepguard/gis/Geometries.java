package org.sweepguard.gis;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Walks and rebuilds geometries part by part. Unlike JTS's editors it never drops or retypes a part. */
final class Geometries {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private Geometries() {}

    /** New vertices for a point, a line or a ring, none of them empty. */
    interface Edit {
        CoordinateSequence apply(CoordinateSequence points, boolean ring);
    }

    /** Visits every point, line and polygon that is not empty. */
    static void forEachPart(Geometry geometry, Consumer<Geometry> action) {
        if (geometry instanceof GeometryCollection) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                forEachPart(geometry.getGeometryN(i), action);
            }
        } else if (!geometry.isEmpty()) {
            action.accept(geometry);
        }
    }

    static void forEachSequence(Geometry geometry, Consumer<CoordinateSequence> action) {
        forEachPart(geometry, part -> {
            if (part instanceof Polygon polygon) {
                action.accept(polygon.getExteriorRing().getCoordinateSequence());
                for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                    action.accept(polygon.getInteriorRingN(i).getCoordinateSequence());
                }
            } else {
                action.accept(
                        part instanceof Point point
                                ? point.getCoordinateSequence()
                                : ((LineString) part).getCoordinateSequence());
            }
        });
    }

    static Geometry edit(Geometry geometry, Edit edit) {
        return editParts(geometry, part -> {
            if (part instanceof Polygon polygon) {
                LinearRing shell = ring(polygon.getExteriorRing(), edit);
                LinearRing[] holes = new LinearRing[polygon.getNumInteriorRing()];
                for (int i = 0; i < holes.length; i++) {
                    holes[i] = ring(polygon.getInteriorRingN(i), edit);
                }
                return FACTORY.createPolygon(shell, holes);
            }
            return part instanceof Point point
                    ? FACTORY.createPoint(edit.apply(point.getCoordinateSequence(), false))
                    : FACTORY.createLineString(edit.apply(((LineString) part).getCoordinateSequence(), false));
        });
    }

    /** Replaces each point, line and polygon by one of the same kind. */
    static Geometry editParts(Geometry geometry, UnaryOperator<Geometry> edit) {
        if (geometry.isEmpty()) {
            return geometry.copy();
        }
        int count = geometry.getNumGeometries();
        if (geometry instanceof MultiPolygon) {
            return FACTORY.createMultiPolygon(parts(geometry, edit, new Polygon[count]));
        }
        if (geometry instanceof MultiLineString) {
            return FACTORY.createMultiLineString(parts(geometry, edit, new LineString[count]));
        }
        if (geometry instanceof MultiPoint) {
            return FACTORY.createMultiPoint(parts(geometry, edit, new Point[count]));
        }
        return geometry instanceof GeometryCollection
                ? FACTORY.createGeometryCollection(parts(geometry, edit, new Geometry[count]))
                : edit.apply(geometry);
    }

    static Geometry swapAxes(Geometry geometry) {
        return edit(geometry, (points, ring) -> {
            Path swapped = new Path(points.size());
            for (int i = 0; i < points.size(); i++) {
                swapped.add(points.getY(i), points.getX(i), 0);
            }
            return swapped.points();
        });
    }

    private static <T extends Geometry> T[] parts(Geometry collection, UnaryOperator<Geometry> edit, T[] parts) {
        Geometry[] slots = parts;
        for (int i = 0; i < slots.length; i++) {
            slots[i] = editParts(collection.getGeometryN(i), edit);
        }
        return parts;
    }

    private static LinearRing ring(LinearRing ring, Edit edit) {
        return ring.isEmpty() ? ring : FACTORY.createLinearRing(edit.apply(ring.getCoordinateSequence(), true));
    }
}
