package org.sweepguard.export;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.export.text.Ascii;
import org.sweepguard.gis.AssessmentLayer;
import org.sweepguard.gis.Fix;
import org.sweepguard.gis.PlanLayer;

/** CalTopo's dialect of GeoJSON: one plain line and a start marker for each stage of each robot, the assignments, and the ground left out. */
final class CalTopo {
    private final @Nullable Instant start;
    private final StringJoiner features =
            new StringJoiner(",\n", "{\"type\":\"FeatureCollection\",\"features\":[\n", "\n]}\n");
    private String lastId;

    private CalTopo(Document summary, @Nullable Instant start) {
        this.start = start;
        this.lastId = summary.json() + start;
    }

    static String write(Outputs<PlanDocument> plan) {
        return new CalTopo(plan.summary(), plan.summary().startTime()).collection(plan);
    }

    /** A reader that drops a gap's holes shows more ground as short, never less. */
    static String writeAssessment(Outputs<AssessmentDocument> assessment) {
        CalTopo file = new CalTopo(assessment.summary(), null);
        String style = file.folder("Gaps", Briefing.ofAssessment(assessment)) + stroke("d55e00")
                + ",\"fill\":\"#d55e00\",\"fill-opacity\":0.3";
        for (Gaps.Gap gap : Gaps.of(assessment)) {
            gap.polygons().forEach(part -> file.add("Shape", gap.name(), gap.description(), style, polygon(part)));
        }
        file.unswept(Layers.lonLat(assessment, AssessmentLayer.UNSWEPT));
        return file.features.toString();
    }

    private String collection(Outputs<PlanDocument> plan) {
        List<Route> routes = Route.allStages(plan);
        String tracks = folder("Tracks", Briefing.of(plan.summary()));
        for (Route route : routes) {
            String style = tracks + stroke(route.colour());
            add("Shape", route.trackName(""), route.describe(start), style, line(route.fixes()));
        }
        String starts = folder("Starts", "Where each track starts.");
        for (Route route : routes) {
            Fix first = route.fixes().get(0);
            String style = starts + ",\"marker-symbol\":\"point\",\"marker-color\":\"#" + route.colour() + "\"";
            add(
                    "Marker",
                    "Start " + route.id() + route.stage(),
                    "",
                    style,
                    geometry("Point", position(first.lon(), first.lat())));
        }
        assignments(Layers.lonLat(plan, PlanLayer.ASSIGNMENTS), routes);
        unswept(Layers.lonLat(plan, PlanLayer.UNSWEPT));
        return features.toString();
    }

    /** Outlines alone, since CalTopo is not known to take holes. A courtyard lies within its crew's outline already. */
    private void assignments(List<SimpleFeature> assignments, List<Route> routes) {
        String folder = assignments.isEmpty() ? "" : folder("Assignments", "The ground of each crew.");
        for (SimpleFeature ground : assignments) {
            int crew = Layers.whole(ground, "crew", 1);
            List<String> members = Route.members(crew, routes);
            String properties = folder + stroke(Route.colour(crew)) + ",\"fill\":\"#" + Route.colour(crew)
                    + "\",\"fill-opacity\":0.1,\"number\":\"" + crew + "\",\"teamSize\":" + members.size()
                    + priority(ground, assignments.size());
            String description =
                    Route.describeAssignment(ground, start) + " Tracks: " + String.join(", ", members) + ".";
            for (Polygon outline : outlines(Layers.geometry(ground))) {
                add("Assignment", Route.crewName(crew, routes), description, properties, polygon(outline));
            }
        }
    }

    /** CalTopo knows three, so each gets a third of the assignments. */
    private static String priority(SimpleFeature ground, int all) {
        int rank = Layers.whole(ground, "priority", 0);
        return rank == 0
                ? ""
                : ",\"priority\":\"" + List.of("HIGH", "MEDIUM", "LOW").get(Math.min(2, 3 * (rank - 1) / all)) + "\"";
    }

    private static List<Polygon> outlines(Geometry ground) {
        List<Polygon> largestFirst = IntStream.range(0, ground.getNumGeometries())
                .mapToObj(i -> ground.getFactory().createPolygon(((Polygon) ground.getGeometryN(i)).getExteriorRing()))
                .sorted(Comparator.comparingDouble(Polygon::getArea).reversed())
                .toList();
        List<Polygon> outlines = new ArrayList<>();
        for (Polygon part : largestFirst) {
            Coordinate inside = part.getInteriorPoint().getCoordinate();
            if (outlines.stream().noneMatch(outline -> SimplePointInAreaLocator.isContained(inside, outline))) {
                outlines.add(part);
            }
        }
        return outlines;
    }

    private void unswept(List<SimpleFeature> unswept) {
        if (unswept.isEmpty()) {
            return;
        }
        String style = folder("Not searched", "Ground that the plan leaves out.") + stroke("ff0000")
                + ",\"fill\":\"#ff0000\",\"fill-opacity\":0.3";
        for (SimpleFeature ground : unswept) {
            String reason = Briefing.leftOut(ground);
            Layers.polygons(ground).forEach(part -> add("Shape", "Not searched", reason, style, polygon(part)));
        }
    }

    /** Adds a folder, and returns the property that puts a feature into it. */
    private String folder(String title, String description) {
        add("Folder", title, description, "", "null");
        return ",\"folderId\":\"" + lastId + "\"";
    }

    private static String stroke(String rgb) {
        return ",\"stroke\":\"#" + rgb + "\",\"stroke-width\":2,\"stroke-opacity\":1,\"pattern\":\"solid\"";
    }

    private void add(String kind, String title, String description, String moreProperties, String geometry) {
        // Ids are chained from the summary: repeatable, yet distinct between two plans imported into one map.
        lastId = UUID.nameUUIDFromBytes(lastId.getBytes(StandardCharsets.UTF_8)).toString();
        features.add("{\"type\":\"Feature\",\"id\":\"" + lastId + "\",\"properties\":{\"class\":\"" + kind
                + "\",\"title\":" + Ascii.json(title) + ",\"description\":" + Ascii.json(description) + moreProperties
                + "},\"geometry\":" + geometry + "}");
    }

    /** A shape has no clock, so a wait needs no second vertex, unless the robot never moves. */
    private static String line(List<Fix> fixes) {
        StringJoiner positions = new StringJoiner(",", "[", "]");
        int written = 0;
        for (int i = 0; i < fixes.size(); i++) {
            Fix fix = fixes.get(i);
            if (i == 0 || !fix.samePlace(fixes.get(i - 1)) || (written == 1 && i == fixes.size() - 1)) {
                positions.add(position(fix.lon(), fix.lat()));
                written++;
            }
        }
        return geometry("LineString", positions.toString());
    }

    private static String polygon(Polygon polygon) {
        StringJoiner rings = new StringJoiner(",", "[", "]").add(ring(polygon.getExteriorRing()));
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            rings.add(ring(polygon.getInteriorRingN(i)));
        }
        return geometry("Polygon", rings.toString());
    }

    private static String ring(LineString ring) {
        StringJoiner positions = new StringJoiner(",", "[", "]");
        for (Coordinate vertex : ring.getCoordinates()) {
            positions.add(position(vertex.x, vertex.y));
        }
        return positions.toString();
    }

    private static String position(double lon, double lat) {
        return "[" + Ascii.longitude(lon) + "," + Ascii.latitude(lat) + "]";
    }

    private static String geometry(String type, String coordinates) {
        return "{\"type\":\"" + type + "\",\"coordinates\":" + coordinates + "}";
    }
}
