package org.sweepguard.export;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.gis.AssessmentLayer;
import org.sweepguard.gis.Landscape;
import org.sweepguard.gis.LonLat;
import org.sweepguard.gis.PlanFeatures;
import org.sweepguard.gis.PlanLayer;
import org.sweepguard.job.Internal;

/**
 * What the map page and the planning page draw: the JSON that {@code plan.js} reads. It is about a third the size of GeoJSON.
 *
 * <p>A layer is its field names and its shapes. A shape is {@code [dimension, values, rings, times]}: a ring is
 * longitude and latitude in steps of 1e-7 degree, the times (of tracks only) are milliseconds, and each number is the
 * difference from the one before it. An assignment is its polygons and a point for its label.
 */
@Internal
public final class PageData {
    private record Layer(String name, List<String> fields) {}

    /** The user's own attributes stay out: the page is made to be passed round. */
    private static final List<Layer> LAYERS = List.of(
            new Layer("area", List.of()),
            new Layer("obstacles", List.of()),
            new Layer("scenery", List.of("kind", "name")),
            new Layer(Landscape.ZONES, List.of("kind", "widthFactor", "speedFactor")),
            new Layer(Landscape.CENTER, List.of()),
            new Layer(Landscape.CONTOURS, List.of("height")),
            new Layer(PlanLayer.LIKELIHOOD.key(), List.of("poa", "area_m2")),
            new Layer(PlanLayer.UNSWEPT.key(), List.of("reason", "area_m2")),
            new Layer(AssessmentLayer.COVERAGE.key(), List.of("pod_min", "pod_max", "area_m2")),
            new Layer(AssessmentLayer.GAPS.key(), List.of("area_m2")),
            new Layer(AssessmentLayer.SEARCHED.key(), List.of("track", "length_m")),
            new Layer(PlanLayer.CELLS.key(), List.of("cell", "demand", "robots", "max_len_m", "bottleneck")),
            new Layer(PlanLayer.FRONTIERS.key(), List.of("frontier", "robots", "length_m", "min_prob")),
            new Layer(PlanLayer.POSITIONS.key(), List.of()),
            new Layer(PlanLayer.TRACKS.key(), List.of("robot", "leg", "kind", "length_m", "sortie", "crew", "climb_m")),
            new Layer(PlanLayer.ASSIGNMENTS.key(), List.of("crew", "area_m2", "length_m", "end_s", "poa", "priority")));

    private final Writer out;
    private int shapesWritten;

    private PageData(Writer out) {
        this.out = out;
    }

    /** Writes ASCII with no less-than sign, so that no string can end a script element that holds it. */
    public static void write(Outputs<?> outputs, Writer out) throws IOException {
        out.write("{\"summary\":" + scriptSafe(outputs.summary().json()));
        List<JsonObject> marks = List.of();
        if (outputs.summary() instanceof PlanDocument plan) {
            marks = marks(new Outputs<>(outputs.layers(), plan));
            out.write(",\"roster\":" + scriptSafe(roster(plan.roster())));
            Instant start = plan.startTime();
            if (start != null) {
                out.write(",\"start\":" + start.toEpochMilli());
            }
        }
        Landscape landscape = outputs.landscape();
        Outputs<?> drawn = landscape == null ? outputs : outputs.with(landscape.layers());
        String separator = ",\"layers\":{";
        for (Layer layer : LAYERS) {
            out.write(separator + scriptSafe(layer.name()) + ":{\"fields\":" + scriptSafe(layer.fields()));
            new PageData(out).shapes(layer, drawn.layers().get(layer.name()));
            separator = ",";
        }
        out.write("},\"marks\":" + scriptSafe(marks) + "}");
    }

    private static String scriptSafe(Object value) {
        return JsonObject.write(value).replace("<", "\\u003c");
    }

    /** The names that were given. The page numbers the others. */
    private static JsonObject roster(Roster roster) {
        int robots = (int) Math.min((long) roster.crews().size() * roster.crewSize(), Mark.MOST_ROBOTS);
        return new JsonObject()
                .put("noun", roster.resource().noun)
                .put(
                        "robots",
                        IntStream.rangeClosed(1, robots)
                                .mapToObj(robot -> roster.robot(robot, String.valueOf(robot)))
                                .toList())
                .put("crews", roster.crews().stream().map(Roster.Crew::name).toList());
    }

    private static List<JsonObject> marks(Outputs<PlanDocument> plan) {
        Utm utm = new Utm();
        return Mark.all(plan).stream()
                .map(mark -> new JsonObject()
                        .put("robot", mark.robot())
                        .put("kind", mark.kind().name())
                        .put("label", mark.label())
                        .put("stage", mark.stage())
                        .put("lon", Math.round(mark.lon() * 1e7) / 1e7)
                        .put("lat", Math.round(mark.lat() * 1e7) / 1e7)
                        .put("from", Math.round(mark.from() * 1e3) / 1e3)
                        .put("until", Math.round(mark.until() * 1e3) / 1e3)
                        .put("utm", mark.kind() == Mark.Kind.START ? utm.text(mark.lon(), mark.lat()) : ""))
                .toList();
    }

    private void shapes(Layer layer, @Nullable SimpleFeatureCollection features) throws IOException {
        out.write(",\"shapes\":[");
        if (features != null && !features.isEmpty()) {
            try (SimpleFeatureIterator each = LonLat.of(features).features()) {
                while (each.hasNext()) {
                    SimpleFeature feature = each.next();
                    if (feature.getDefaultGeometry() instanceof Geometry geometry) {
                        shapes(layer, feature, geometry);
                        if (layer.name().equals(PlanLayer.ASSIGNMENTS.key())) {
                            shapes(layer, feature, geometry.getInteriorPoint());
                        }
                    }
                }
            }
        }
        out.write("]}");
    }

    private void shapes(Layer layer, SimpleFeature feature, Geometry geometry) throws IOException {
        // A track cut at the antimeridian stays one line, since the page unwraps longitudes.
        boolean track = layer.name().equals(PlanLayer.TRACKS.key());
        if (geometry instanceof GeometryCollection && !track) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                shapes(layer, feature, geometry.getGeometryN(i));
            }
        } else if (!geometry.isEmpty()) {
            out.write((shapesWritten++ == 0 ? "[" : ",[") + geometry.getDimension() + ",");
            out.write(scriptSafe(values(layer, feature)) + ",[");
            if (geometry instanceof Polygon polygon) {
                ring(polygon.getExteriorRing());
                for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                    out.write(',');
                    ring(polygon.getInteriorRingN(i));
                }
            } else {
                ring(geometry);
            }
            out.write(']');
            if (track) {
                out.write(',');
                times(feature, geometry.getNumPoints());
            }
            out.write(']');
        }
    }

    private static List<?> values(Layer layer, SimpleFeature feature) {
        return layer.fields().stream()
                .map(feature::getAttribute)
                .map(value -> value instanceof Double number ? Math.round(number * 1e6) / 1e6 : value)
                .toList();
    }

    private void ring(Geometry line) throws IOException {
        Coordinate[] vertices = line.getCoordinates();
        differences(2 * vertices.length, 2, i -> Math.round(vertices[i / 2].getOrdinate(i % 2) * 1e7));
    }

    private void times(SimpleFeature track, int vertices) throws IOException {
        if (!(track.getUserData().get(PlanFeatures.TIMES) instanceof double[] times) || times.length != vertices) {
            throw new IllegalArgumentException("track " + track.getID() + " needs one time for each vertex");
        }
        differences(times.length, 1, i -> Math.round(times[i] * 1000));
    }

    /** A list of each value less the one that is {@code stride} before it. */
    private void differences(int count, int stride, IntToLongFunction value) throws IOException {
        out.write('[');
        for (int i = 0; i < count; i++) {
            out.write((i == 0 ? "" : ",") + (value.applyAsLong(i) - (i < stride ? 0 : value.applyAsLong(i - stride))));
        }
        out.write(']');
    }
}
