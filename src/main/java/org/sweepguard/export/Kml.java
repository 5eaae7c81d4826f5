package org.sweepguard.export;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.export.text.Ascii;
import org.sweepguard.gis.AssessmentLayer;
import org.sweepguard.gis.PlanLayer;

/** KML 2.2: a folder for each layer, a placemark for each feature, and the attributes with their types. */
final class Kml {
    /** Blue, green and red of each fifth of the probability, from the lowest. */
    private static final List<String> BANDS = List.of("ffffff", "f5ebde", "efdbc6", "e1ca9e", "d6ae6b");

    private final StringBuilder out = new StringBuilder();

    private Kml() {}

    static String write(Outputs<PlanDocument> plan) {
        return new Kml().document(plan);
    }

    /** A folder for each robot, with its legs and marks. It is a file apart because a GIS reads folders as layers. */
    static String byRobot(Outputs<PlanDocument> plan, List<Route> routes) {
        Kml kml = new Kml();
        kml.open(plan, routes);
        for (Route route : routes) {
            kml.folder(route.name(), List.of(route), robot -> {
                kml.legs(plan, robot);
                kml.marks(plan, robot);
            });
        }
        return kml.close();
    }

    static String writeAssessment(Outputs<AssessmentDocument> assessment) {
        return new Kml().assessment(assessment);
    }

    private String assessment(Outputs<AssessmentDocument> assessment) {
        open("SweepGuard assessment", Briefing.ofAssessment(assessment), List.of());
        style("gap", "005ed5", 2);
        for (int i = 0; i < BANDS.size(); i++) {
            style("band-" + i, BANDS.get(i), 0);
        }
        String coverage = AssessmentLayer.COVERAGE.key();
        String gaps = AssessmentLayer.GAPS.key();
        String searched = AssessmentLayer.SEARCHED.key();
        List<SimpleFeature> bands = Layers.lonLat(assessment, AssessmentLayer.COVERAGE);
        List<Gaps.Gap> named = Gaps.of(assessment);
        List<SimpleFeature> lines = Layers.lonLat(assessment, AssessmentLayer.SEARCHED);
        List<SimpleFeature> unswept = Layers.lonLat(assessment, AssessmentLayer.UNSWEPT);
        schema(coverage, bands);
        schema(gaps, named.stream().map(Gaps.Gap::feature).toList());
        schema(searched, lines);
        schema(PlanLayer.UNSWEPT.key(), unswept);
        folder(coverage, bands, band -> {
            double least = Layers.number(band, "pod_min").doubleValue();
            placemark(
                    coverage,
                    band,
                    "At least " + Briefing.percent(least),
                    "",
                    "band-" + Math.min(4, (int) (5 * least + 1e-9)));
        });
        folder(gaps, named, gap -> placemark(gaps, gap.feature(), gap.name(), gap.description(), "gap"));
        folder(
                searched,
                lines,
                line -> placemark(searched, line, "Track " + line.getAttribute("track"), "", "frontier"));
        unswept(unswept);
        return close();
    }

    private String document(Outputs<PlanDocument> plan) {
        List<Route> routes = Route.all(plan);
        List<SimpleFeature> frontiers = Layers.lonLat(plan, PlanLayer.FRONTIERS);
        List<SimpleFeature> unswept = Layers.lonLat(plan, PlanLayer.UNSWEPT);
        List<SimpleFeature> assignments = Layers.lonLat(plan, PlanLayer.ASSIGNMENTS);
        open(plan, routes);
        schema(PlanLayer.FRONTIERS.key(), frontiers);
        schema(PlanLayer.UNSWEPT.key(), unswept);
        schema(PlanLayer.ASSIGNMENTS.key(), assignments);
        folder(PlanLayer.TRACKS.key(), routes, route -> legs(plan, route));
        folder(
                PlanLayer.FRONTIERS.key(),
                frontiers,
                stretch -> placemark(
                        PlanLayer.FRONTIERS.key(),
                        stretch,
                        "Frontier " + stretch.getAttribute("frontier"),
                        "All on this line are abreast.",
                        "frontier"));
        unswept(unswept);
        folder(
                PlanLayer.ASSIGNMENTS.key(),
                assignments,
                ground -> placemark(
                        PlanLayer.ASSIGNMENTS.key(),
                        ground,
                        Route.crewName(Layers.whole(ground, "crew", 1), routes),
                        Route.describeAssignment(ground, plan.summary().startTime()),
                        "sweep-" + Route.colour(Layers.whole(ground, "crew", 1))));
        return close();
    }

    private void unswept(List<SimpleFeature> unswept) {
        folder(
                PlanLayer.UNSWEPT.key(),
                unswept,
                ground -> placemark(
                        PlanLayer.UNSWEPT.key(), ground, "Not searched", Briefing.leftOut(ground), "left-out"));
    }

    private void open(Outputs<PlanDocument> plan, List<Route> routes) {
        open("SweepGuard plan", Briefing.of(plan.summary()), routes);
        schema(
                PlanLayer.TRACKS.key(),
                routes.isEmpty() ? List.of() : routes.get(0).legs());
    }

    private void open(String name, String briefing, List<Route> routes) {
        out.append("""
                <?xml version="1.0" encoding="UTF-8"?>
                <kml xmlns="http://www.opengis.net/kml/2.2">
                <Document>
                """);
        heading(name, briefing);
        styles(routes);
    }

    private String close() {
        return out.append("</Document>\n</kml>\n").toString();
    }

    private void legs(Outputs<PlanDocument> plan, Route route) {
        for (SimpleFeature leg : route.legs()) {
            String name = route.name() + (route.legs().size() > 1 ? " leg " + leg.getAttribute("leg") : "");
            String style = switch (Route.kind(leg)) {
                case SWEEP -> "sweep-" + route.colour();
                case TRANSIT -> "transit";
                case TRANSFER -> "transfer";
            };
            placemark(
                    PlanLayer.TRACKS.key(),
                    leg,
                    name,
                    Route.describe(leg, plan.summary().startTime()),
                    style);
        }
    }

    private void marks(Outputs<PlanDocument> plan, Route route) {
        for (Mark mark : Mark.of(route)) {
            out.append("<Placemark>");
            heading(mark.name(route), mark.describe(plan.summary().startTime()));
            out.append("<Point><coordinates>" + Ascii.longitude(mark.lon()) + "," + Ascii.latitude(mark.lat())
                    + "</coordinates></Point></Placemark>\n");
        }
    }

    private void styles(List<Route> routes) {
        Set<String> colours = new TreeSet<>();
        routes.forEach(route -> colours.add(route.colour()));
        for (String rgb : colours) {
            style("sweep-" + rgb, rgb.substring(4) + rgb.substring(2, 4) + rgb.substring(0, 2), 3);
        }
        style("transit", "999999", 2);
        style("transfer", "ff00ff", 1);
        style("frontier", "ffffff", 1);
        style("left-out", "0000ff", 2);
    }

    /** KML spells a colour as opacity, blue, green, red. */
    private void style(String id, String bgr, int width) {
        out.append("<Style id=\"" + id + "\"><LineStyle><color>ff" + bgr + "</color><width>" + width
                + "</width></LineStyle><PolyStyle><color>66" + bgr + "</color></PolyStyle></Style>\n");
    }

    private void schema(String layer, List<SimpleFeature> features) {
        if (features.isEmpty()) {
            return;
        }
        out.append("<Schema name=\"" + layer + "\" id=\"" + layer + "\">");
        for (AttributeDescriptor field : fields(features.get(0))) {
            Class<?> binding = field.getType().getBinding();
            String type =
                    binding == Integer.class ? "int" : Number.class.isAssignableFrom(binding) ? "double" : "string";
            out.append("<SimpleField name=\"" + Ascii.xml(field.getLocalName()) + "\" type=\"" + type + "\"/>");
        }
        out.append("</Schema>\n");
    }

    private static List<AttributeDescriptor> fields(SimpleFeature feature) {
        return feature.getFeatureType().getAttributeDescriptors().stream()
                .filter(field -> !(field instanceof GeometryDescriptor))
                .toList();
    }

    private <T> void folder(String name, List<T> members, Consumer<T> writer) {
        if (!members.isEmpty()) {
            out.append("<Folder><name>" + Ascii.xml(name) + "</name>\n");
            members.forEach(writer);
            out.append("</Folder>\n");
        }
    }

    /** Viewers show a description as HTML, so its text is escaped once for that and once for XML. */
    private void heading(String name, String description) {
        String html = description.replace("&", "&amp;").replace("<", "&lt;");
        out.append("<name>" + Ascii.xml(name) + "</name><description>" + Ascii.xml(html) + "</description>\n");
    }

    private void placemark(String layer, SimpleFeature feature, String name, String description, String style) {
        out.append("<Placemark>");
        heading(name, description);
        out.append("<styleUrl>#" + style + "</styleUrl><ExtendedData><SchemaData schemaUrl=\"#" + layer + "\">");
        for (AttributeDescriptor field : fields(feature)) {
            Object value = feature.getAttribute(field.getLocalName());
            if (value != null) {
                out.append("<SimpleData name=\"" + Ascii.xml(field.getLocalName()) + "\">" + Ascii.xml(value.toString())
                        + "</SimpleData>");
            }
        }
        out.append("</SchemaData></ExtendedData>\n");
        geometry(Layers.geometry(feature));
        out.append("</Placemark>\n");
    }

    private void geometry(Geometry geometry) {
        if (geometry instanceof LineString line) {
            out.append("<LineString><tessellate>1</tessellate>");
            coordinates(line);
            out.append("</LineString>");
        } else if (geometry instanceof Polygon polygon) {
            out.append("<Polygon>");
            ring("outerBoundaryIs", polygon.getExteriorRing());
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                ring("innerBoundaryIs", polygon.getInteriorRingN(i));
            }
            out.append("</Polygon>");
        } else {
            GeometryCollection parts = (GeometryCollection) geometry;
            out.append("<MultiGeometry>");
            for (int i = 0; i < parts.getNumGeometries(); i++) {
                geometry(parts.getGeometryN(i));
            }
            out.append("</MultiGeometry>");
        }
    }

    private void ring(String element, LineString ring) {
        out.append("<" + element + "><LinearRing>");
        coordinates(ring);
        out.append("</LinearRing></" + element + ">");
    }

    private void coordinates(LineString line) {
        StringJoiner tuples = new StringJoiner(" ", "<coordinates>", "</coordinates>");
        for (Coordinate vertex : line.getCoordinates()) {
            tuples.add(Ascii.longitude(vertex.x) + "," + Ascii.latitude(vertex.y));
        }
        out.append(tuples);
    }
}
