package org.sweepguard.io.format;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.gis.fix.Seconds;

/** Reads what an ArcGIS service answers with {@code f=json}: a feature set, a feature or a bare geometry. */
final class EsriJsonReader {
    private static final Pattern ESRI =
            Pattern.compile("[\"'](geometryType|spatialReference|objectIdFieldName|attributes|rings|paths)[\"']\\s*+:");
    private static final Pattern GEOJSON = Pattern.compile(
            "[\"']coordinates[\"']\\s*+:\\s*+\\[|[\"']type[\"']\\s*+:\\s*+[\"']Feature(Collection)?[\"']");

    private final InputBytes source;
    private final JsonCursor cursor;
    private final Shapes shapes;
    private final GeoJsonCoordinates coordinates;
    private final Completeness completeness = new Completeness();
    private final List<Item> items = new ArrayList<>();
    private @Nullable String crs;

    /** What has been read of one feature. */
    private static final class Feature {
        Map<String, Object> attributes = Map.of();
        final List<Geometry> parts = new ArrayList<>();
        double x = Double.NaN;
        double y = Double.NaN;
        double time = Double.NaN;
        boolean isCollection;
    }

    private EsriJsonReader(InputBytes source, JsonCursor cursor) {
        this.source = source;
        this.cursor = cursor;
        this.shapes = new Shapes(source);
        this.coordinates = new GeoJsonCoordinates(source, cursor.json, shapes);
    }

    static boolean recognises(String start) {
        return ESRI.matcher(start).find() && !GEOJSON.matcher(start).find();
    }

    static List<Entry> entries(DataFile file) {
        InputBytes source = file.bytes();
        return file.whole(
                () -> JsonCursor.read(source, "Esri JSON", cursor -> new EsriJsonReader(source, cursor).layer()));
    }

    private Layer layer() throws IOException {
        if (cursor.json.currentToken() == JsonToken.START_ARRAY) {
            cursor.elements(this::feature);
        } else {
            feature();
        }
        return new Layer(items, crs, cursor.guessedText).noting(completeness.notes(source, items.size()));
    }

    private void feature() throws IOException {
        Feature feature = new Feature();
        cursor.members(name -> member(name, feature));
        if (!Double.isNaN(feature.x) || !Double.isNaN(feature.y)) {
            shapes.count(1);
            shapes.times.add(feature.time);
            feature.parts.add(shapes.point(new double[] {feature.x, feature.y}));
        }
        if (!feature.isCollection || !feature.parts.isEmpty()) {
            items.add(shapes.item(feature.attributes, feature.parts.isEmpty() ? null : shapes.collect(feature.parts)));
        }
    }

    private void member(String name, Feature feature) throws IOException {
        switch (name) {
            case "features", "layers" -> {
                feature.isCollection = true;
                cursor.elements(this::feature);
            }
            case "geometry", "featureSet" -> cursor.members(inner -> member(inner, feature));
            case "attributes" -> feature.attributes = cursor.scalars();
            case "rings" -> {
                List<double[]> rings = coordinates.lines(coordinates.read(), "polygon");
                feature.parts.add(
                        ShapefileRings.nest(rings.stream().map(shapes::ring).toList(), shapes));
            }
            case "paths" -> feature.parts.add(coordinates.geometry("MultiLineString", coordinates.read()));
            case "points" -> feature.parts.add(coordinates.geometry("MultiPoint", coordinates.read()));
            case "x" -> feature.x = Numbers.parse(cursor.text());
            case "y" -> feature.y = Numbers.parse(cursor.text());
            case "m" -> feature.time = Seconds.ofMeasure(Numbers.parse(cursor.text()));
            case "curveRings", "curvePaths" ->
                throw shapes.bad("has curves; ask the service for returnTrueCurves=false");
            case "transform" ->
                throw source.bad("has quantized coordinates; ask the service without quantizationParameters");
            case "spatialReference" -> spatialReference(cursor.scalars());
            default -> completeness.note(name, cursor.text());
        }
    }

    /** The latest code is EPSG's, where there is one. */
    private void spatialReference(Map<String, Object> reference) {
        Object code = reference.getOrDefault("latestWkid", reference.get("wkid"));
        Object named = code == null
                ? reference.getOrDefault("wkt", reference.get("wkt2"))
                : "EPSG:" + (code instanceof Number whole ? whole.longValue() : code);
        if (named != null) {
            crs = CrsNames.only(crs, named.toString(), source);
        }
    }
}
