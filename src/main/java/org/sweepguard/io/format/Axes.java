package org.sweepguard.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.gis.fix.Heading;

/**
 * The two columns that a table's header gives the positions in.
 *
 * @param degrees whether it says that they are longitude and latitude
 */
record Axes(int east, int north, boolean degrees) {
    /** A unit or a datum may follow a name, and a word such as GPS may come before it. */
    private static final String BEFORE = "(gps ?|decimal ?|point ?|utm ?|geo ?|coord ?)?";

    private static final String AFTER = "( ?(coord(inate)?|deg(rees)?|dd|dms|ddm|dec(imal)?|m|ft|utm|wgs ?84|n|e))*";
    private static final String HEMISPHERES = "( (n ?s|e ?w|[sw]|north|south|east|west))?";
    private static final String LON = "lon|lng|long|longt?itude?|longitudine|lange|laenge|langengrad";
    private static final String LAT = "lat|latitude?|latitudine|breite|breitengrad";

    /** The names of the east and the north column of a map, the surest first: an n may as well be a number. */
    private static final List<List<String>> ON_A_MAP = List.of(
            List.of("east(ing)?|rechtswert|ostwert", "north(ing)?|hochwert|nordwert"),
            List.of("x", "y"),
            List.of("e", "n"));

    private static final Pattern OWNED_LAT = Pattern.compile("(.+) (?:" + LAT + ")" + AFTER);

    /** A drone's log also has the positions of these. */
    private static final Pattern NOT_THE_CRAFT = Pattern.compile(
            ".*\\b(home|rc|remote|pilot|operator|app|appgps|tablet|gcs|target|poi|waypoint|takeoff|details|lrf)\\b.*");

    /** Those with a usual name, or null. */
    static @Nullable Axes plain(List<String> names) {
        Axes degrees = inDegrees(names);
        return degrees != null ? degrees : onAMap(names);
    }

    /** Those, or else the ones named for whose position they are, such as OSD.latitude. In a log, x and y come last. */
    static @Nullable Axes any(InputBytes source, List<String> names) {
        Axes usual = source.reading().isWalked() ? inDegrees(names) : plain(names);
        Axes found = usual != null ? usual : owned(source, names);
        return found != null ? found : onAMap(names);
    }

    private static @Nullable Axes inDegrees(List<String> names) {
        int east = inDegrees(names, LON);
        int north = inDegrees(names, LAT);
        return east >= 0 && north >= 0 ? new Axes(east, north, true) : null;
    }

    /** A name with both hemispheres is that of the letters, if another column has the numbers. */
    private static int inDegrees(List<String> names, String axis) {
        int bare = named(names, "(" + axis + ")" + AFTER);
        return bare >= 0 ? bare : named(names, "(" + axis + ")" + AFTER + HEMISPHERES);
    }

    private static @Nullable Axes onAMap(List<String> names) {
        for (List<String> axes : ON_A_MAP) {
            int east = named(names, "(" + axes.get(0) + ")" + AFTER);
            int north = named(names, "(" + axes.get(1) + ")" + AFTER);
            if (east >= 0 && north >= 0) {
                return new Axes(east, north, false);
            }
        }
        return null;
    }

    private static @Nullable Axes owned(InputBytes source, List<String> names) {
        List<String> words = names.stream()
                .map(name -> Heading.words(name.replaceFirst("(?s)(?<=\\w)\\s*+[(\\[].*", "")))
                .toList();
        List<Axes> pairs = new ArrayList<>();
        for (int north = 0; north < words.size(); north++) {
            Matcher owner = OWNED_LAT.matcher(words.get(north));
            if (owner.matches() && !NOT_THE_CRAFT.matcher(owner.group(1)).matches()) {
                int east = matching(words, owner.group(1) + " (" + LON + ")" + AFTER);
                if (east >= 0) {
                    pairs.add(new Axes(east, north, true));
                }
            }
        }
        // DJI's logs give the position that the drone flew by as that of its display.
        List<Axes> flown = pairs.stream()
                .filter(pair -> words.get(pair.north).startsWith("osd "))
                .toList();
        if (flown.size() != 1 && pairs.size() > 1) {
            throw source.bad("has several positions in each row ("
                    + InputBytes.list(
                            pairs.stream().map(pair -> names.get(pair.north)).toList())
                    + "); name the right columns lat and lon");
        }
        return pairs.isEmpty() ? null : flown.isEmpty() ? pairs.get(0) : flown.get(0);
    }

    private static int named(List<String> names, String pattern) {
        return matching(names.stream().map(TableLayout::plain).toList(), BEFORE + pattern);
    }

    private static int matching(List<String> words, String regex) {
        Pattern pattern = Pattern.compile(regex);
        return IntStream.range(0, words.size())
                .filter(i -> pattern.matcher(words.get(i)).matches())
                .findFirst()
                .orElse(-1);
    }
}
