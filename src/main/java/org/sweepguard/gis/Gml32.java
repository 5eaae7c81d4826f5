package org.sweepguard.gis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Limit;

/**
 * Rebuilds the geometry of GML 3.2 that GeoServer has parsed as an older version, as happens to the layers of the QGIS
 * WPS clients. Each element is then a map of its attributes and children, or its one child, or its text; repeated
 * children are a list; text beside attributes is under the null key.
 */
final class Gml32 {
    private static final List<String> MEMBERS =
            List.of("surfaceMember", "curveMember", "pointMember", "geometryMember");
    private static final Set<String> SHAPES = Set.of("exterior", "interior", "posList", "pos");
    private static final Set<String> LABELS =
            Set.of("id", "srsName", "srsDimension", "axisLabels", "uomLabels", "name", "description");

    private final Map<String, CoordinateReferenceSystem> systems = new HashMap<>();
    private final long deepest = Limit.NESTING.value();

    static boolean isGeometry(Map<?, ?> element) {
        Set<String> keys = keys(element);
        return !keys.contains("lowerCorner")
                && keys.stream()
                        .anyMatch(key -> key.equals("srsName")
                                || key.equals("segments")
                                || key.equals("patches")
                                || SHAPES.contains(key)
                                || MEMBERS.contains(key));
    }

    /** Returns the geometry, with the CRS of its srsName, if it has one, as its user data. */
    Geometry recover(String input, String name, Map<?, ?> element) {
        try {
            Geometry geometry = geometry(input, element, 2, 1);
            Object srsName = element.get("srsName");
            if (srsName != null) {
                geometry.setUserData(systems.computeIfAbsent(srsName.toString(), text -> Crs.parse(input, text)));
            }
            return geometry;
        } catch (IllegalArgumentException unreadable) {
            throw new InputException(
                    input,
                    name + " arrived as GML 3.2 that cannot be rebuilt (" + Wkt.excerpt("" + unreadable.getMessage())
                            + "); send the layer as GeoJSON.");
        }
    }

    private Geometry geometry(String input, Object value, int outerDimension, int depth) {
        if (depth > deepest) {
            Limit.NESTING.check(depth, input, "levels of nesting", "flatten its geometry collections");
        }
        if (!(value instanceof Map<?, ?> element)) {
            throw new IllegalArgumentException("a member has lost its type");
        }
        int dimension = dimension(element, outerDimension);
        List<Geometry> members = new ArrayList<>();
        for (String key : keys(element)) {
            if (MEMBERS.contains(key)) {
                for (Object member : list(element.get(key))) {
                    members.add(member(input, key, member, dimension, depth));
                }
            } else if (!SHAPES.contains(key) && !LABELS.contains(key)) {
                throw new IllegalArgumentException("it has " + key);
            }
        }
        if (element.get("exterior") != null) {
            LinearRing[] holes = list(element.get("interior")).stream()
                    .map(hole -> ring(hole, dimension))
                    .toArray(LinearRing[]::new);
            return Geometries.FACTORY.createPolygon(ring(element.get("exterior"), dimension), holes);
        }
        return members.isEmpty() ? pointOrLine(element, dimension) : Geometries.FACTORY.buildGeometry(members);
    }

    /** A member with no attributes has collapsed to its coordinates, and only its key tells what it was. */
    private Geometry member(String input, String key, Object member, int dimension, int depth) {
        boolean collapsed =
                !(member instanceof Map<?, ?> element) || keys(element).size() < element.size();
        if (!collapsed || key.equals("geometryMember")) {
            return geometry(input, member, dimension, depth + 1);
        }
        return key.equals("surfaceMember")
                ? Geometries.FACTORY.createPolygon(ring(member, dimension))
                : pointOrLine(member, dimension);
    }

    private static Geometry pointOrLine(Object value, int dimension) {
        Path path = new Path(2);
        read(value, dimension, path, 0);
        return path.size() == 1
                ? Geometries.FACTORY.createPoint(path.points())
                : Geometries.FACTORY.createLineString(path.points());
    }

    private static LinearRing ring(@Nullable Object value, int dimension) {
        Path path = new Path(5);
        read(value, dimension, path, 0);
        if (path.x(0) != path.x(path.size() - 1) || path.y(0) != path.y(path.size() - 1)) {
            throw new IllegalArgumentException("a ring is open or curved");
        }
        return Geometries.FACTORY.createLinearRing(path.points());
    }

    private static void read(@Nullable Object value, int outerDimension, Path path, int depth) {
        if (value instanceof Map<?, ?> element && depth < 2) {
            Object inner = null;
            for (Map.Entry<?, ?> entry : element.entrySet()) {
                Object key = entry.getKey();
                inner = key == null || key.equals("posList") || key.equals("pos") ? entry.getValue() : inner;
            }
            for (Object part : inner == null ? List.of("") : list(inner)) {
                read(part, dimension(element, outerDimension), path, depth + 1);
            }
            return;
        }
        StringTokenizer numbers = new StringTokenizer(value instanceof String text ? text : "");
        if (!numbers.hasMoreTokens() || numbers.countTokens() % outerDimension != 0) {
            throw new IllegalArgumentException("coordinates are missing");
        }
        while (numbers.hasMoreTokens()) {
            path.add(Double.parseDouble(numbers.nextToken()), Double.parseDouble(numbers.nextToken()), 0);
            for (int i = 2; i < outerDimension; i++) {
                numbers.nextToken();
            }
        }
    }

    private static int dimension(Map<?, ?> element, int outer) {
        Object given = element.get("srsDimension");
        int dimension =
                given == null ? outer : Integer.parseInt(given.toString().strip());
        if (dimension < 2) {
            throw new IllegalArgumentException("srsDimension is " + dimension);
        }
        return dimension;
    }

    /** In a fixed order, without the null key. */
    private static Set<String> keys(Map<?, ?> element) {
        Set<String> keys = new TreeSet<>();
        for (Object key : element.keySet()) {
            if (key != null) {
                keys.add(key.toString());
            }
        }
        return keys;
    }

    private static List<?> list(@Nullable Object value) {
        return value == null ? List.of() : value instanceof List<?> several ? several : List.of(value);
    }
}
