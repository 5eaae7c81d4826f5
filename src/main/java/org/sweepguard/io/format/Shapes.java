package org.sweepguard.io.format;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.sweepguard.gis.fix.Seconds;
import org.sweepguard.job.InputException;

/** Builds one feature after another from x, y pairs, and notes what it had to mend. Every reader goes through it. */
final class Shapes {
    static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int RING_POINTS = 4;

    /** Those of the feature in hand. */
    final Times times = new Times();

    private final InputBytes source;
    private final List<String> repairs = new ArrayList<>();
    private long number = 1;

    Shapes(InputBytes source) {
        this.source = source;
    }

    /** Numbers the next feature, for formats that have keys or gaps. */
    void number(long next) {
        number = next;
    }

    /** Ends the feature. */
    Item item(Map<String, ?> attributes, @Nullable Geometry geometry) {
        source.reading().addPart();
        boolean line = geometry != null && geometry.getDimension() == 1;
        Map<String, ?> plain = line && source.reading().isWalked() ? withoutTimes(attributes) : attributes;
        double[] seconds = times.take(geometry == null || geometry.getDimension() == 2 ? 0 : geometry.getNumPoints());
        Item item = Item.of(number++, source.reading().keep(plain), geometry, List.copyOf(repairs));
        repairs.clear();
        return seconds == null ? item : item.timed(seconds);
    }

    /** Moves a list of times from the attributes to the vertices. */
    private Map<String, ?> withoutTimes(Map<String, ?> attributes) {
        Map<String, Object> others = new LinkedHashMap<>();
        attributes.forEach((name, value) -> {
            if (Seconds.isList(name)) {
                listTimes(Seconds.ofList(value.toString()));
            } else {
                others.put(name, value);
            }
        });
        return others;
    }

    /** Takes the times of all the vertices of the feature in hand, once its geometry is built. */
    void listTimes(double[] seconds) {
        if (seconds.length > 0 && !times.replace(seconds)) {
            note(Seconds.misfit(seconds.length));
        }
    }

    /** An error that reads "NAME: feature N PROBLEM." */
    InputException bad(String problem) {
        return new InputException(
                source.reading().input(), "feature " + number + " of " + source.name() + " " + problem + ".");
    }

    void note(String repair) {
        repairs.add(repair);
    }

    /** Counts vertices against the limit, before they are stored. */
    void count(long vertices) {
        source.reading().addVertices(vertices);
    }

    /** Takes {@code count} vertices of {@code ordinates} doubles each from a binary record. */
    double[] take(ByteBuffer bytes, int count, int ordinates) {
        if (count < 0 || count > bytes.remaining() / (Double.BYTES * ordinates)) {
            throw bad("is damaged: it is shorter than its count of points");
        }
        count(count);
        double[] xy = new double[2 * count];
        for (int i = 0; i < count; i++) {
            xy[2 * i] = bytes.getDouble();
            xy[2 * i + 1] = bytes.getDouble();
            if (ordinates > 2) {
                bytes.position(bytes.position() + Double.BYTES * (ordinates - 3));
                times.add(Seconds.ofMeasure(bytes.getDouble()));
            }
        }
        return xy;
    }

    Point point(double[] xy) {
        return FACTORY.createPoint(sequence(xy));
    }

    Geometry points(double[] xy) {
        return FACTORY.createMultiPoint(sequence(xy));
    }

    LineString line(double[] xy) {
        CoordinateSequence points = sequence(xy);
        if (points.size() == 1) {
            if (!source.reading().isWalked()) {
                note("has a line of one point at " + place(xy) + "; it counts as that point");
            }
            times.doubleLast();
            return FACTORY.createLineString(padded(xy, 2));
        }
        return FACTORY.createLineString(points);
    }

    LinearRing ring(double[] xy) {
        CoordinateSequence points = sequence(xy);
        int count = points.size();
        boolean closed = count == 0 || (xy[0] == xy[xy.length - 2] && xy[1] == xy[xy.length - 1]);
        if (count == 0 || (closed && count >= RING_POINTS)) {
            return FACTORY.createLinearRing(points);
        }
        int needed = closed ? count : count + 1;
        note(
                needed < RING_POINTS
                        ? "has a ring with too few points to enclose ground at " + place(xy) + "; it was closed"
                        : "has an unclosed ring at " + place(xy) + "; it was closed");
        return FACTORY.createLinearRing(padded(xy, Math.max(needed, RING_POINTS)));
    }

    /** A polygon from a format that need not repeat the first corner. */
    Polygon corners(double[] xy) {
        int count = xy.length / 2;
        boolean open = count >= 3 && (xy[0] != xy[xy.length - 2] || xy[1] != xy[xy.length - 1]);
        double[] ring = open ? Arrays.copyOf(xy, xy.length + 2) : xy;
        if (open) {
            System.arraycopy(xy, 0, ring, xy.length, 2);
        }
        return polygon(List.of(ring(ring)));
    }

    /** The first ring is the outline and the others are holes. */
    Polygon polygon(List<LinearRing> rings) {
        source.reading().addPart();
        List<LinearRing> holes = new ArrayList<>();
        for (int i = 1; i < rings.size(); i++) {
            if (!rings.get(i).isEmpty()) {
                holes.add(rings.get(i));
            }
        }
        if (rings.isEmpty() || rings.get(0).isEmpty()) {
            if (!holes.isEmpty()) {
                throw bad("has a polygon with holes but no outline");
            }
            return FACTORY.createPolygon();
        }
        return FACTORY.createPolygon(rings.get(0), holes.toArray(new LinearRing[0]));
    }

    /** The simplest geometry that holds all the parts. */
    Geometry collect(List<? extends Geometry> parts) {
        source.reading().addPart();
        return FACTORY.buildGeometry(parts);
    }

    /** The first vertex, as a message gives it. */
    static String place(double[] xy) {
        return plain(xy[0]) + " " + plain(xy[1]);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private CoordinateSequence sequence(double[] xy) {
        source.reading().addPart();
        times.built(xy.length / 2);
        for (double value : xy) {
            if (!Double.isFinite(value)) {
                throw bad("has the coordinate " + value + ", which is not a finite number");
            }
        }
        return new PackedCoordinateSequence.Double(xy, 2, 0);
    }

    /** Repeats the first vertex at the end until there are {@code count}. */
    private static CoordinateSequence padded(double[] xy, int count) {
        double[] longer = Arrays.copyOf(xy, 2 * count);
        for (int i = xy.length; i < longer.length; i++) {
            longer[i] = xy[i % 2];
        }
        return new PackedCoordinateSequence.Double(longer, 2, 0);
    }
}
