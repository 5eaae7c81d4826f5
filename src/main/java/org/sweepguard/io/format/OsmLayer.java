package org.sweepguard.io.format;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The kinds of obstacle in OpenStreetMap, by their tags. */
enum OsmLayer {
    BUILDINGS,
    WATER,
    BARRIERS,
    CLIFFS,
    WOODS,
    /** No obstacle, and offered to the map alone. */
    SCENERY,
    /** Offered as zones alone. */
    COVER;

    /** Not kerbs, gates or bollards, which stop nobody. */
    private static final Set<String> STOPPING = Set.of(
            "fence",
            "wire_fence",
            "wall",
            "city_wall",
            "retaining_wall",
            "dry_stone_wall",
            "hedge",
            "hedge_bank",
            "ditch",
            "guard_rail",
            "handrail",
            "jersey_barrier",
            "cable_barrier",
            "yes");

    /** What an element is in a layer. */
    enum Form {
        NONE,
        LINE,
        AREA
    }

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What lies under the ground leaves the ground to be searched. */
    Form formOf(Map<String, String> tags) {
        if (has(tags, "location", "underground") || has(tags, "tunnel", "yes", "culvert", "flooded")) {
            return Form.NONE;
        }
        return switch (this) {
            case BUILDINGS -> tags.containsKey("building") && !has(tags, "building", "no") ? Form.AREA : Form.NONE;
            case WATER -> water(tags);
            case BARRIERS -> STOPPING.contains(tags.getOrDefault("barrier", "")) ? lineUnlessMarked(tags) : Form.NONE;
            case CLIFFS -> has(tags, "natural", "cliff", "arete") ? Form.LINE : Form.NONE;
            case WOODS -> has(tags, "natural", "wood") || has(tags, "landuse", "forest") ? Form.AREA : Form.NONE;
            case COVER -> OsmCover.kind(tags) == null ? Form.NONE : Form.AREA;
            case SCENERY -> {
                OsmScenery kind = OsmScenery.of(tags);
                yield kind == null ? Form.NONE : kind.form;
            }
        };
    }

    private static Form water(Map<String, String> tags) {
        if (has(tags, "natural", "water")
                || has(tags, "waterway", "riverbank", "dock")
                || has(tags, "landuse", "reservoir", "basin")
                || has(tags, "leisure", "swimming_pool")) {
            return Form.AREA;
        }
        return has(tags, "waterway", "river", "canal") || isCoast(tags) ? Form.LINE : Form.NONE;
    }

    static boolean isCoast(Map<String, String> tags) {
        return has(tags, "natural", "coastline");
    }

    /** A fenced yard is often marked as an area too, but only a hedge or a wall is itself one. */
    private static Form lineUnlessMarked(Map<String, String> tags) {
        boolean solid = has(tags, "area", "yes")
                && has(tags, "barrier", "hedge", "wall", "city_wall")
                && Stream.of("landuse", "leisure", "amenity", "natural").noneMatch(tags::containsKey);
        return solid ? Form.AREA : Form.LINE;
    }

    private static boolean has(Map<String, String> tags, String key, String... values) {
        String value = tags.get(key);
        return value != null && Arrays.asList(values).contains(value);
    }
}
