package org.sweepguard.io.format;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.sweepguard.job.Internal;

/**
 * A feature as its file has it, before there is a schema. A region's houses must fit in memory before the far ones can
 * be told from the near, so a plain shape is held as its bare numbers, in a third of the room.
 */
@Internal
public final class Item {
    private final long number;
    private final Map<String, Object> attributes;

    /** A geometry; null; or the x and y of a plain one, and then its dimension. */
    private final @Nullable Object shape;

    private final List<String> repairs;
    private final double @Nullable [] times;

    private Item(
            long number,
            Map<String, Object> attributes,
            @Nullable Object shape,
            List<String> repairs,
            double @Nullable [] times) {
        this.number = number;
        this.attributes = attributes;
        this.shape = shape;
        this.repairs = repairs;
        this.times = times;
    }

    static Item of(long number, Map<String, Object> attributes, @Nullable Geometry geometry, List<String> repairs) {
        Geometry outline = geometry instanceof Polygon polygon && polygon.getNumInteriorRing() == 0
                ? polygon.getExteriorRing()
                : geometry;
        CoordinateSequence points = outline instanceof LineString line
                ? line.getCoordinateSequence()
                : outline instanceof Point point ? point.getCoordinateSequence() : null;
        if (geometry == null || points == null) {
            return new Item(number, attributes, geometry, repairs, null);
        }
        double[] bare = new double[2 * points.size() + 1];
        Arrays.setAll(bare, i -> i / 2 < points.size() ? points.getOrdinate(i / 2, i % 2) : geometry.getDimension());
        return new Item(number, attributes, bare, repairs, null);
    }

    /** Its place in the file from 1, or its key in a GeoPackage or OpenStreetMap. */
    public long number() {
        return number;
    }

    /** Strings, longs, doubles and booleans; a null is left out. */
    public Map<String, Object> attributes() {
        return attributes;
    }

    public boolean hasGeometry() {
        return shape != null;
    }

    boolean isLine() {
        Geometry geometry = geometry();
        return geometry != null && geometry.getDimension() == 1;
    }

    public @Nullable Geometry geometry() {
        if (!(shape instanceof double[] bare)) {
            return (Geometry) shape;
        }
        CoordinateSequence points = new PackedCoordinateSequence.Double(Arrays.copyOf(bare, bare.length - 1), 2, 0);
        return switch ((int) bare[bare.length - 1]) {
            case 0 -> Shapes.FACTORY.createPoint(points);
            case 1 -> Shapes.FACTORY.createLineString(points);
            default -> Shapes.FACTORY.createPolygon(points);
        };
    }

    /** What the reader had to mend, each to follow the feature's name in a sentence. */
    public List<String> repairs() {
        return repairs;
    }

    /** Seconds for each vertex in order, since 1970 where the date is known, and NaN for none; null if none has any. */
    public double @Nullable [] times() {
        return times;
    }

    Item with(Map<String, Object> others) {
        return new Item(number, others, shape, repairs, times);
    }

    Item timed(double[] seconds) {
        return new Item(number, attributes, shape, repairs, seconds);
    }
}
