package org.sweepguard.wps;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Require;

/** What a number measures, and so the units that it may be given in. A bare number is in metres and seconds. */
@Internal
public enum Measure {
    PLAIN("", Map.of()),
    LENGTH(
            "m, km, ft, yd, mi or nmi",
            Map.of(
                    "m", 1.0, "cm", 0.01, "km", 1000.0, "ft", 0.3048, "feet", 0.3048, "yd", 0.9144, "mi", 1609.344,
                    "nmi", 1852.0)),
    DURATION(
            "s, min, h or d",
            Map.of(
                    "s", 1.0, "sec", 1.0, "min", 60.0, "mins", 60.0, "minutes", 60.0, "h", 3600.0, "hr", 3600.0, "hour",
                    3600.0, "hours", 3600.0, "d", 86_400.0)),
    SPEED(
            "m/s, km/h, mph, kn or ft/s",
            Map.of(
                    "m/s",
                    1.0,
                    "km/h",
                    1 / 3.6,
                    "kmh",
                    1 / 3.6,
                    "kph",
                    1 / 3.6,
                    "mph",
                    0.44704,
                    "kn",
                    1852 / 3600.0,
                    "kt",
                    1852 / 3600.0,
                    "kts",
                    1852 / 3600.0,
                    "knots",
                    1852 / 3600.0,
                    "ft/s",
                    0.3048)),
    FRACTION("%", Map.of("%", 0.01)),
    ANGLE("deg", Map.of("deg", 1.0, "°", 1.0));

    private static final String NUMBER = "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,9}+)?";
    private static final Pattern QUANTITY = Pattern.compile("(" + NUMBER + ")\\h*+([\\p{L}%°][\\p{L}/]*+)?\\h*+");
    private static final Pattern WITH_COMMA = Pattern.compile("([-+]?\\d++),(\\d++)(\\h*+[\\p{L}%°/]*+)");
    private static final int EXCERPT = 60;
    private static final int LONGEST = 2000;

    final String units;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of
    private final Map<String, Double> sizes;

    Measure(String units, Map<String, Double> sizes) {
        this.units = units;
        this.sizes = sizes;
    }

    /**
     * Reads a value strictly: Java alone would also take NaN, 5d and hexadecimal. A duration may have several parts,
     * as in 1h 30min.
     *
     * @param expected what a refusal says that the input must be
     */
    public double parse(String input, String text, String expected) {
        Matcher part = QUANTITY.matcher(text);
        double sum = 0;
        double sizeBefore = Double.POSITIVE_INFINITY;
        for (int at = 0; at == 0 || at < text.length(); at = part.end()) {
            if (text.length() > LONGEST || !part.region(at, text.length()).lookingAt()) {
                throw refusal(input, text, expected);
            }
            Double size = part.group(2) == null
                    ? Double.valueOf(1)
                    : sizes.get(part.group(2).toLowerCase(Locale.ROOT));
            boolean alone = at == 0 && part.end() == text.length();
            if (size == null
                    || !(alone
                            || (this == DURATION
                                    && part.group(2) != null
                                    && size < sizeBefore
                                    && !text.contains("-")))) {
                throw refusal(input, text, expected);
            }
            // In decimals, so that 80% is exactly the number 0.8.
            sum += size == 1
                    ? Double.parseDouble(part.group(1))
                    : new BigDecimal(part.group(1))
                            .multiply(BigDecimal.valueOf(size))
                            .doubleValue();
            sizeBefore = size;
        }
        if (!Double.isFinite(sum)) {
            throw refusal(input, text, expected);
        }
        return sum + 0.0;
    }

    /** For a part of a value, whose refusal names the part. */
    double orNaN(String text) {
        try {
            return parse("", text.strip(), "");
        } catch (InputException noNumber) {
            return Double.NaN;
        }
    }

    private InputException refusal(String input, String text, String expected) {
        Matcher comma = WITH_COMMA.matcher(excerpt(text));
        if (!comma.matches()) {
            return mustBe(input, text, units.isEmpty() ? expected : expected + ", bare or in " + units);
        }
        if (comma.group(2).length() != 3 || !comma.group(1).matches("[-+]?[1-9]\\d{0,2}")) {
            return mustBe(input, text, expected + " with a decimal point");
        }
        return new InputException(
                input,
                text + " could be " + comma.replaceFirst("$1$2$3") + " or "
                        + Require.plain(Double.parseDouble(comma.replaceFirst("$1.$2"))) + comma.replaceFirst("$3")
                        + "; write one of those.");
    }

    static InputException mustBe(String input, String text, String expected) {
        return new InputException(input, "it must be " + expected + ", not " + excerpt(text) + ".");
    }

    static String excerpt(String text) {
        return text.length() <= EXCERPT ? text : text.substring(0, EXCERPT) + "...";
    }
}
