package org.sweepguard.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Date;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.PlanFeatures;
import org.sweepguard.gis.fix.Seconds;

/** Streams one layer as GeoJSON, a feature a line. */
final class GeoJsonWriter {
    private static final JsonFactory JSON = new JsonFactoryBuilder()
            .rootValueSeparator("")
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();
    private static final int METRE_DECIMALS = 6;
    private static final int DEGREE_DECIMALS = 11;
    private static final double LARGEST_SCALED = 1e18;
    private static final double[] NO_TIMES = {};

    private final JsonGenerator json;
    private final boolean asGiven;
    private final int east;
    private final int decimals;
    private final double scale;
    private final char[] digits = new char[24];

    /** The seconds of the feature in hand, and how many of them are written. */
    private double[] times = NO_TIMES;

    private int timed;

    private GeoJsonWriter(JsonGenerator json, @Nullable CoordinateReferenceSystem crs, boolean asGiven) {
        this.json = json;
        this.asGiven = asGiven;
        east = crs != null && CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST ? 1 : 0;
        decimals = crs == null || crs instanceof GeographicCRS ? DEGREE_DECIMALS : METRE_DECIMALS;
        scale = Math.pow(10, decimals);
    }

    static void write(SimpleFeatureCollection layer, boolean asGiven, OutputStream out) throws IOException {
        CoordinateReferenceSystem crs = layer.getSchema().getCoordinateReferenceSystem();
        try (JsonGenerator json = JSON.createGenerator(out);
                SimpleFeatureIterator features = layer.features()) {
            GeoJsonWriter writer = new GeoJsonWriter(json, crs, asGiven);
            json.writeRaw("{\"type\":\"FeatureCollection\",");

            if (crs != null) {
                writer.crs(crs);
            }
            json.writeRaw("\"features\":[");
            for (String separator = "\n"; features.hasNext(); separator = ",\n") {
                json.writeRaw(separator);
                writer.feature(features.next());
            }
            json.writeRaw("\n]}\n");
        }
    }

    /** A CRS with no code is named by its WKT, which GDAL, QGIS and our reader all take. */
    private void crs(CoordinateReferenceSystem crs) throws IOException {
        OptionalInt code = Crs.epsgCode(crs);
        if (code.orElse(0) != 4326) {
            json.writeRaw("\"crs\":{\"type\":\"name\",\"properties\":{\"name\":");
            json.writeString(
                    code.isEmpty() ? Crs.name(Crs.eastFirst(crs)) : "urn:ogc:def:crs:EPSG::" + code.getAsInt());
            json.writeRaw("}},");
        }
    }

    private void feature(SimpleFeature feature) throws IOException {
        SimpleFeatureType schema = feature.getFeatureType();
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        for (int i = 0; i < schema.getAttributeCount(); i++) {
            if (!(schema.getDescriptor(i) instanceof GeometryDescriptor)) {
                json.writeFieldName(schema.getDescriptor(i).getLocalName());
                value(feature.getAttribute(i));
            }
        }
        timed = 0;
        times = asGiven
                        && feature.getDefaultGeometry() instanceof Geometry geometry
                        && feature.getUserData().get(PlanFeatures.TIMES) instanceof double[] given
                        && given.length == geometry.getNumPoints()
                ? given
                : NO_TIMES;
        // Only a date can be told from any other measure.
        if (Arrays.stream(times).anyMatch(time -> Double.isFinite(time) && !Seconds.isDated(time))) {
            json.writeStringField(
                    "coordTimes",
                    Arrays.stream(times)
                            .mapToObj(time -> Double.isNaN(time) ? "" : String.valueOf(time))
                            .collect(Collectors.joining(",")));
            times = NO_TIMES;
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        if (feature.getDefaultGeometry() instanceof Geometry geometry) {
            geometry(geometry);
        } else {
            json.writeNull();
        }
        json.writeEndObject();
    }

    private void value(@Nullable Object value) throws IOException {
        if (value == null || (value instanceof Number number && !Double.isFinite(number.doubleValue()))) {
            json.writeNull();
        } else if (value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            json.writeString(value instanceof Date date ? date.toInstant().toString() : value.toString());
        }
    }

    private void geometry(Geometry geometry) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", geometry instanceof LinearRing ? "LineString" : geometry.getGeometryType());
        if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            json.writeArrayFieldStart("geometries");
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                geometry(geometry.getGeometryN(i));
            }
            json.writeEndArray();
        } else {
            json.writeFieldName("coordinates");
            coordinates(geometry);
        }
        json.writeEndObject();
    }

    private void coordinates(Geometry geometry) throws IOException {
        json.writeStartArray();
        if (geometry instanceof Point point) {
            if (!point.isEmpty()) {
                position(point.getCoordinateSequence(), 0);
            }
        } else if (geometry instanceof LineString line) {
            CoordinateSequence points = line.getCoordinateSequence();
            for (int i = 0; i < points.size(); i++) {
                json.writeStartArray();
                position(points, i);
                json.writeEndArray();
            }
        } else if (geometry instanceof Polygon polygon) {
            if (!polygon.isEmpty()) {
                ring(polygon.getExteriorRing(), true);
            }
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                ring(polygon.getInteriorRingN(i), false);
            }
        } else {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                coordinates(geometry.getGeometryN(i));
            }
        }
        json.writeEndArray();
    }

    /** RFC 7946 wants outlines anticlockwise and holes clockwise. */
    private void ring(LinearRing ring, boolean outline) throws IOException {
        CoordinateSequence points = ring.getCoordinateSequence();
        boolean forward = asGiven || Orientation.isCCW(points) == (outline == (east == 0));
        json.writeStartArray();
        for (int k = 0; k < points.size(); k++) {
            int i = forward ? k : points.size() - 1 - k;
            json.writeStartArray();
            exact(points.getOrdinate(i, east));
            exact(points.getOrdinate(i, 1 - east));
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void exact(double value) throws IOException {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A result has the coordinate " + value);
        }
        json.writeNumber(value);
    }

    /** Of a point or a line. A time follows a height, in milliseconds, as CalTopo has it; 0 is none. */
    private void position(CoordinateSequence points, int i) throws IOException {
        rounded(points.getOrdinate(i, east));
        rounded(points.getOrdinate(i, 1 - east));
        if (timed < times.length) {
            json.writeNumber(0);
            json.writeNumber(Math.round(1000 * times[timed++]));
        }
    }

    /** Writes digits from the right, with no trailing zeros and no garbage: tracks have millions of these. */
    private void rounded(double value) throws IOException {
        double scaled = Math.abs(value) * scale;
        if (asGiven || !(scaled < LARGEST_SCALED)) {
            exact(value);
            return;
        }
        long rest = Math.round(scaled);
        boolean negative = value < 0 && rest > 0;
        int start = digits.length;
        for (int place = -decimals; place <= 0 || rest > 0; place++) {
            long tens = rest / 10;
            int digit = (int) (rest - 10 * tens);
            rest = tens;
            if (place == 0 && start < digits.length) {
                digits[--start] = '.';
            }
            if (digit != 0 || place >= 0 || start < digits.length) {
                digits[--start] = (char) ('0' + digit);
            }
        }
        if (negative) {
            digits[--start] = '-';
        }
        json.writeNumber(digits, start, digits.length - start);
    }
}
