package org.sweepguard.io.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.gis.fix.Seconds;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;

/** Streams GeoJSON: collections, features and bare geometries, alone, in an array or one after another. */
@Internal
public final class GeoJsonReader {
    private static final double[] NO_TIMES = {};

    private final InputBytes source;
    private final JsonCursor cursor;
    private final JsonParser json;
    private final Completeness completeness = new Completeness();
    private final Shapes shapes;
    private final GeoJsonCoordinates coordinates;
    private final List<Item> items = new ArrayList<>();
    private @Nullable String crs;

    /** The members of one object, whose order is free. */
    private static final class Members {
        String type = "";
        GeoJsonCoordinates.@Nullable Node coordinates;

        @Nullable
        List<Geometry> geometries;

        @Nullable
        Geometry geometry;

        Map<String, Object> properties = Map.of();
        Map<String, Object> foreign = Map.of();
        double[] times = NO_TIMES;

        @Nullable
        Object id;

        boolean hasGeometry;
        boolean hasFeatures;
    }

    private GeoJsonReader(InputBytes source, JsonCursor cursor) {
        this.source = source;
        this.cursor = cursor;
        this.json = cursor.json;
        this.shapes = new Shapes(source);
        this.coordinates = new GeoJsonCoordinates(source, json, shapes);
    }

    static List<Entry> entries(DataFile file) {
        return file.whole(() -> read(file.bytes()));
    }

    public static Layer read(InputBytes source) throws IOException {
        return JsonCursor.read(source, "GeoJSON", cursor -> new GeoJsonReader(source, cursor).layer());
    }

    private Layer layer() throws IOException {
        do {
            if (json.currentToken() == JsonToken.START_ARRAY) {
                features();
            } else {
                feature();
            }
        } while (json.nextToken() != null);
        return new Layer(items, crs == null ? Layer.LON_LAT : crs, cursor.guessedText)
                .noting(completeness.notes(source, items.size()));
    }

    private void features() throws IOException {
        expect(JsonToken.START_ARRAY, "a list of features");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            feature();
        }
    }

    private void feature() throws IOException {
        Members object = object();
        boolean isGeometry = object.coordinates != null || object.geometries != null;
        if (object.hasFeatures && !object.hasGeometry && !isGeometry) {
            object.properties.forEach(completeness::note);
            object.foreign.forEach(completeness::note);
            return;
        }
        if (object.hasFeatures || (object.hasGeometry && isGeometry)) {
            throw notGeoJson("an object mixes the members of a collection, a feature or a geometry");
        } else if (isGeometry) {
            add(object, geometry(object));
        } else if (object.hasGeometry || object.type.equalsIgnoreCase("Feature")) {
            add(object, object.geometry);
        } else if (object.type.equals("Topology")) {
            throw source.bad("is TopoJSON; convert it to GeoJSON");
        } else {
            throw notGeoJson("an object has no features, geometry or coordinates");
        }
    }

    /** A filter knows the feature's own id as an attribute, unless a property has that name. */
    private void add(Members feature, @Nullable Geometry geometry) {
        Map<String, Object> attributes = feature.properties;
        if (feature.id != null) {
            attributes = new LinkedHashMap<>(attributes);
            attributes.putIfAbsent("id", feature.id);
        }
        if (geometry != null && geometry.getDimension() < 2) {
            shapes.listTimes(feature.times);
        }
        items.add(shapes.item(attributes, geometry));
    }

    /** Converters of GPX put the times of a line in a list, or in a list for each of its parts. */
    private void nestedProperty(String name, Members feature) throws IOException {
        if (!source.reading().isWalked() || !Seconds.isList(name)) {
            cursor.skip();
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            cursor.members(inner -> nestedProperty(inner, feature));
        } else if (json.currentToken() == JsonToken.START_ARRAY) {
            var seconds = new DoubleList();
            times(seconds);
            feature.times = Seconds.withoutPlaceholders(seconds.toArray());
        }
    }

    private void times(DoubleList seconds) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            cursor.elements(() -> times(seconds));
        } else {
            // The geometry may have been counted already, so the list is held to the limit by itself.
            source.reading().checkListed(seconds.size());
            seconds.add(Seconds.ofItem(cursor.text()));
        }
    }

    private Geometry geometry(Members object) {
        if (object.geometries != null && object.coordinates == null) {
            return shapes.collect(object.geometries);
        }
        if (object.coordinates == null || object.geometries != null || object.type.isEmpty()) {
            throw shapes.bad("has a geometry without a type and coordinates, so it is not GeoJSON");
        }
        return coordinates.geometry(object.type, object.coordinates);
    }

    private Members object() throws IOException {
        expect(JsonToken.START_OBJECT, "an object");
        cursor.checkNesting();
        Members object = new Members();
        for (String name; (name = json.nextFieldName()) != null; ) {
            JsonToken value = json.nextToken();
            switch (name) {
                case "type" -> {
                    object.type = json.getText().strip();
                    cursor.skip();
                }
                case "coordinates" -> {
                    once(object.coordinates != null, name);
                    object.coordinates = coordinates.read();
                }
                case "geometry" -> {
                    once(object.hasGeometry, name);
                    object.hasGeometry = true;
                    object.geometry = value == JsonToken.VALUE_NULL ? null : geometry(object());
                }
                case "geometries" -> {
                    once(object.geometries != null, name);
                    object.geometries = geometries();
                }
                case "features" -> {
                    object.hasFeatures = true;
                    features();
                }
                case "properties" -> object.properties = cursor.scalars(inner -> nestedProperty(inner, object));
                case "crs" -> crs();
                case "links" -> links();
                case "id" -> object.id = value == JsonToken.VALUE_NULL ? null : cursor.text();
                case "exceededTransferLimit", "numberMatched", "totalFeatures" -> {
                    object.foreign = new HashMap<>(object.foreign);
                    object.foreign.put(name, cursor.text());
                }
                default -> cursor.skip();
            }
        }
        return object;
    }

    private void links() throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            cursor.skip();
            return;
        }
        cursor.elements(() -> {
            if ("next".equals(cursor.scalars().get("rel"))) {
                completeness.note("next", true);
            }
        });
    }

    private List<Geometry> geometries() throws IOException {
        expect(JsonToken.START_ARRAY, "a list of geometries");
        List<Geometry> parts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.currentToken() != JsonToken.VALUE_NULL) {
                parts.add(geometry(object()));
            }
        }
        return parts;
    }

    /** The 2008 specification's member, which GDAL and GeoServer still write, and the older one with a code. */
    private void crs() throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return;
        }
        Object name;
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> properties = new HashMap<>();
            for (String member; (member = json.nextFieldName()) != null; ) {
                json.nextToken();
                if (member.equals("properties")) {
                    properties.putAll(cursor.scalars());
                } else {
                    cursor.skip();
                }
            }
            name = properties.containsKey("code")
                    ? "EPSG:" + properties.get("code")
                    : properties.getOrDefault("name", properties.getOrDefault("href", "a crs member without a name"));
        } else {
            name = json.getText();
            cursor.skip();
        }
        crs = CrsNames.only(crs, CrsNames.eastFirst(name.toString()), source);
    }

    private void once(boolean seen, String member) {
        if (seen) {
            throw notGeoJson("an object has the member " + member + " twice");
        }
    }

    private void expect(JsonToken token, String what) {
        if (json.currentToken() != token) {
            throw notGeoJson(what + " is expected");
        }
    }

    private InputException notGeoJson(String problem) {
        return source.bad("is not GeoJSON: on line " + json.currentLocation().getLineNr() + ", " + problem);
    }
}
