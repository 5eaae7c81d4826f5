package org.sweepguard.io.format;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.io.format.OsmLayer.Form;

/** What a map shows of OpenStreetMap under a plan. The names of the kinds are those that the map's scripts draw. */
enum OsmScenery {
    ROAD(Form.LINE),
    PATH(Form.LINE),
    STREAM(Form.LINE),
    WATER(Form.AREA),
    WOOD(Form.AREA);

    final Form form;

    OsmScenery(Form form) {
        this.form = form;
    }

    /** The kind of a way or a multipolygon, if it is shown. */
    static @Nullable OsmScenery of(Map<String, String> tags) {
        String highway = tags.getOrDefault("highway", "");
        if (highway.matches("path|footway|track|bridleway|cycleway|steps|via_ferrata")) {
            return PATH;
        }
        if (highway.matches("(motorway|trunk|primary|secondary|tertiary)(_link)?"
                + "|unclassified|residential|living_street|service|pedestrian|road")) {
            return ROAD;
        }
        if (OsmLayer.WATER.formOf(tags) == Form.AREA) {
            return WATER;
        }
        if (tags.getOrDefault("waterway", "").matches("river|canal|stream|ditch|drain") || OsmLayer.isCoast(tags)) {
            return STREAM;
        }
        return OsmLayer.WOODS.formOf(tags) == Form.AREA ? WOOD : null;
    }

    /** A settlement is a place, and a named landmark such as a peak or a hut a spot. Null for any other node. */
    static @Nullable String ofNode(Map<String, String> tags) {
        if (!tags.containsKey("name")) {
            return null;
        }
        if (tags.containsKey("place")) {
            return "place";
        }
        return Stream.of("natural", "mountain_pass", "tourism", "historic", "amenity", "man_made", "waterway")
                        .anyMatch(tags::containsKey)
                ? "spot"
                : null;
    }
}
