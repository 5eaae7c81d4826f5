package org.sweepguard.gis.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;

/** Latitude and longitude as people write and say them: {@code N47°18.240' E011°30.300'}, {@code 47 18 14 11 30 18}. */
@Internal
public final class Degrees {
    private static final Pattern TOKEN =
            Pattern.compile("[-+]?\\d++(?:\\.\\d++)?|[A-Z]++|[,;/]|[^\\s°º˚'′’‘´`\"″”“:()]");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern HEMISPHERE = Pattern.compile("[NSEW]|NORTH|SOUTH|EAST|WEST");
    private static final Pattern FILLER =
            Pattern.compile("LAT(ITUDE)?|LON(G|GITUDE)?|LNG|D|DEG(REES)?|M|MIN(UTES)?|SEC(ONDS)?|=");
    private static final int MAX_CHARS = 200;

    private Degrees() {}

    /** One angle: up to three numbers, and the first letter of its hemisphere or a blank. */
    private record Angle(List<String> numbers, char hemisphere) {
        boolean isLongitude() {
            return hemisphere == 'E' || hemisphere == 'W';
        }

        boolean isLatitude() {
            return hemisphere == 'N' || hemisphere == 'S';
        }
    }

    /** Spells a point that has longitude as x, in a form that {@link #point} reads: {@code 47.304000N 11.505000E}. */
    public static String text(Coordinate point) {
        double east = Math.IEEEremainder(point.x, 360);
        return String.format(
                Locale.ROOT,
                "%.6f%c %.6f%c",
                Math.abs(point.y),
                point.y < 0 ? 'S' : 'N',
                Math.abs(east),
                east < 0 ? 'W' : 'E');
    }

    /**
     * The point with longitude as x, or null if the text is none. Latitude comes first, unless the hemispheres say
     * otherwise.
     */
    public static @Nullable Coordinate point(String text) {
        if (text.length() > MAX_CHARS) {
            return null;
        }
        String plain = text.toUpperCase(Locale.ROOT).replace('\u2212', '-');
        boolean decimalCommas =
                !plain.contains(".") && DECIMAL_COMMA.matcher(plain).results().count() == 2;
        List<String> tokens = TOKEN.matcher(
                        decimalCommas ? DECIMAL_COMMA.matcher(plain).replaceAll(".") : plain)
                .results()
                .map(MatchResult::group)
                .filter(token -> !FILLER.matcher(token).matches())
                .toList();
        int cut = cut(tokens);
        Angle first = angle(tokens.subList(0, cut));
        Angle second = angle(tokens.subList(cut, tokens.size()));
        if (first == null || second == null) {
            return null;
        }
        boolean swapped = first.isLongitude() || second.isLatitude() || plain.matches("(?s)\\W*(LON|LNG).*");
        Angle latitude = swapped ? second : first;
        Angle longitude = swapped ? first : second;
        double x = value(longitude);
        double y = value(latitude);
        return !latitude.isLongitude() && !longitude.isLatitude() && Math.abs(x) <= 180 && Math.abs(y) <= 90
                ? new Coordinate(x, y)
                : null;
    }

    /** Where the second angle starts: at a separator, by the hemispheres, after a fraction, or else halfway. */
    private static int cut(List<String> tokens) {
        boolean leading = !tokens.isEmpty() && HEMISPHERE.matcher(tokens.get(0)).matches();
        int separator = find(tokens, "[,;/]");
        int hemisphere = find(tokens, HEMISPHERE.pattern());
        int fraction = tokens.isEmpty() || tokens.get(0).contains(".") ? 0 : find(tokens, ".*\\..*");
        if (separator > 0) {
            return separator;
        }
        if (hemisphere > 0) {
            return leading ? hemisphere : hemisphere + 1;
        }
        return fraction >= 0 && fraction + 1 < tokens.size()
                ? fraction + 1
                : tokens.size() % 2 == 0 ? tokens.size() / 2 : 0;
    }

    /** The first match after the first token, or -1. */
    private static int find(List<String> tokens, String pattern) {
        return IntStream.range(1, tokens.size())
                .filter(i -> tokens.get(i).matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    private static @Nullable Angle angle(List<String> tokens) {
        List<String> numbers = new ArrayList<>();
        char hemisphere = ' ';
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            if (hemisphere == ' ' && HEMISPHERE.matcher(token).matches()) {
                hemisphere = token.charAt(0);
            } else if (token.matches(numbers.isEmpty() ? "[-+]?\\d.*" : "\\d.*")) {
                numbers.add(token);
            } else if (i > 0 || !token.matches("[,;/]")) {
                return null;
            }
        }
        return numbers.isEmpty() || numbers.size() > 3 ? null : new Angle(numbers, hemisphere);
    }

    /** NaN if minutes or seconds are out of range or follow a fraction, or a minus contradicts the hemisphere. */
    private static double value(Angle angle) {
        List<String> numbers = unpacked(angle);
        double value = 0;
        for (int i = 0; i < numbers.size(); i++) {
            double part = Math.abs(Double.parseDouble(numbers.get(i)));
            if (i > 0 && (part >= 60 || numbers.get(i - 1).contains("."))) {
                return Double.NaN;
            }
            value += part / Math.pow(60, i);
        }
        boolean minus = numbers.get(0).startsWith("-");
        if (angle.hemisphere == 'N' || angle.hemisphere == 'E') {
            return minus ? Double.NaN : value;
        }
        return minus || angle.hemisphere != ' ' ? -value : value;
    }

    /** Pilots and GPS receivers run the parts together, at fixed widths: 471814N, 01130.300E. */
    private static List<String> unpacked(Angle angle) {
        String number = angle.numbers.get(0);
        int width = angle.isLongitude() ? 3 : 2;
        if (angle.numbers.size() > 1 || angle.hemisphere == ' ') {
            return angle.numbers;
        }
        if (number.matches("\\d{" + (width + 4) + "}(\\..*)?")) {
            return List.of(number.substring(0, width), number.substring(width, width + 2), number.substring(width + 2));
        }
        return number.matches("\\d{" + (width + 2) + "}(\\..*)?")
                ? List.of(number.substring(0, width), number.substring(width))
                : angle.numbers;
    }
}
