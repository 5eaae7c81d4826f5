package org.sweepguard.io.format;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of land cover in OpenStreetMap, by their tags. They are few, since a user must find factors for each. */
final class OsmCover {
    private OsmCover() {}

    /** What grows there counts before what the land is used for. */
    static @Nullable String kind(Map<String, String> tags) {
        return Stream.of("natural", "landuse")
                .map(key -> kind(key + "=" + tags.get(key)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable String kind(String tag) {
        return switch (tag) {
            case "natural=wood", "landuse=forest" -> "wood";
            case "natural=scrub", "natural=shrubbery" -> "scrub";
            case "natural=heath", "natural=fell", "natural=tundra" -> "heath";
            case "natural=wetland", "natural=mud" -> "wetland";
            case "natural=bare_rock", "natural=scree", "natural=shingle", "natural=blockfield", "landuse=quarry" ->
                "rock";
            case "natural=sand", "natural=beach", "natural=dune" -> "sand";
            case "natural=glacier" -> "glacier";
            case "natural=grassland", "landuse=meadow", "landuse=grass" -> "grass";
            case "landuse=farmland" -> "farmland";
            case "landuse=orchard", "landuse=vineyard", "landuse=plant_nursery", "landuse=allotments" -> "orchard";
            case "landuse=residential",
                    "landuse=commercial",
                    "landuse=retail",
                    "landuse=industrial",
                    "landuse=farmyard" -> "built-up";
            default -> null;
        };
    }
}
