package org.sweepguard.gis;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.feature.Feature;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.job.Internal;
import org.sweepguard.space.Plane;
import org.sweepguard.space.Shape;

/** A feature of a layer of zones or of likelihood, in working metres. Its attributes are as written, and empty if it lacks them. */
@Internal
public record Cover(Shape shape, String kind, String widthFactor, String speedFactor, String poa) {
    /** A shapefile cuts a name to ten letters, and a database may want an underscore. */
    private static final Pattern WIDTH = Pattern.compile("(?i)width(factor?|_fact(or)?)");

    private static final Pattern SPEED = Pattern.compile("(?i)speed(factor?|_fact(or)?)");
    private static final Pattern POA = Pattern.compile("(?i)po[ac]");

    /** CalTopo and Google Earth have no attributes of the user's own, so there it is written among the words. */
    private static final List<String> WORDS = List.of("title", "name", "description");

    private static final Pattern POA_IN_WORDS =
            Pattern.compile("(?i)\\bpo[ac]\\s*+[:=]?+\\s*+(-?+(?:\\d*+[.,])?\\d++(?:\\s*+%)?+)");

    private static final Set<String> WOODS = Set.of("wood", "woods", "woodland", "forest");

    /** Polygons are repaired, and cut to a box, since a forest may reach far beyond the search. */
    static Cover of(Shape shape, Envelope box, Feature feature) {
        Geometry ground = shape.geometry();
        if (ground.getDimension() == 2 && !(box.covers(ground.getEnvelopeInternal()) && ground.isValid())) {
            ground = OverlayNGRobust.overlay(
                    solid(List.of(shape)), Geometries.FACTORY.toGeometry(box), OverlayNG.INTERSECTION);
        }
        return new Cover(
                new Shape(shape.name(), ground),
                text(feature, "kind"),
                text(feature, WIDTH),
                text(feature, SPEED),
                poa(feature));
    }

    public static boolean isFactor(String attribute) {
        return WIDTH.matcher(attribute).matches() || SPEED.matcher(attribute).matches();
    }

    public static boolean mayHoldPoa(String attribute) {
        return POA.matcher(attribute).matches() || WORDS.contains(attribute.toLowerCase(Locale.ROOT));
    }

    private static String poa(Feature feature) {
        String own = text(feature, POA);
        return !own.isEmpty()
                ? own
                : WORDS.stream()
                        .flatMap(name ->
                                POA_IN_WORDS.matcher(text(feature, name)).results())
                        .map(found -> found.group(1))
                        .findFirst()
                        .orElse("");
    }

    /** By its kind, or by the tags of OpenStreetMap. */
    static boolean isWood(Feature feature) {
        return Stream.of("kind", "natural", "landuse")
                .anyMatch(name -> WOODS.contains(text(feature, name).toLowerCase(Locale.ROOT)));
    }

    /** The square metres that two sets of polygons share. */
    static double common(List<Shape> some, List<Shape> others) {
        return OverlayNGRobust.overlay(solid(some), solid(others), OverlayNG.INTERSECTION)
                .getArea();
    }

    private static Geometry solid(List<Shape> shapes) {
        List<Geometry> polygons = shapes.stream()
                .flatMap(shape -> Plane.polygons(shape.geometry()).stream())
                .map(polygon -> polygon.isValid() ? polygon : GeometryFixer.fix(polygon))
                .toList();
        return polygons.isEmpty() ? Geometries.FACTORY.createPolygon() : OverlayNGRobust.union(polygons);
    }

    private static String text(Feature feature, String name) {
        return Objects.toString(LayerReader.attribute(feature, name), "").strip();
    }

    private static String text(Feature feature, Pattern name) {
        return feature.getProperties().stream()
                .filter(property ->
                        name.matcher(property.getName().getLocalPart()).matches())
                .map(property -> Objects.toString(property.getValue(), "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }
}
