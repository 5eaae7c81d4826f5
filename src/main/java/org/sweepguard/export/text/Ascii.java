package org.sweepguard.export.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HexFormat;
import org.sweepguard.job.Internal;

/** Numbers and strings in ASCII, whatever the locale. */
@Internal
public final class Ascii {
    private static final int DEGREE_DECIMALS = 8;
    private static final long UNITS_PER_DEGREE = 100_000_000;

    private Ascii() {}

    /** Rounds to at most so many decimals, with no exponent and no trailing zeros. */
    public static String decimal(double value, int decimals) {
        return plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN));
    }

    public static String latitude(double degrees) {
        return plain(BigDecimal.valueOf(Math.round(degrees * UNITS_PER_DEGREE), DEGREE_DECIMALS));
    }

    /** From -180 up to but not including 180, as the GPX schema demands. */
    public static String longitude(double degrees) {
        long half = 180 * UNITS_PER_DEGREE;
        long units = Math.floorMod(Math.round(degrees * UNITS_PER_DEGREE) + half, 2 * half) - half;
        return plain(BigDecimal.valueOf(units, DEGREE_DECIMALS));
    }

    public static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    /** Escapes element text. A character that XML cannot hold becomes the replacement character. */
    public static String xml(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean legal =
                    c == '\n' || c == '\t' || (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
            if (c >= ' ' && c <= '~' && "<>&\"".indexOf(c) < 0) {
                out.append((char) c);
            } else {
                out.append("&#").append(legal ? c : 0xFFFD).append(';');
            }
        });
        return out.toString();
    }

    /** Returns a JSON string, with its quotes. */
    public static String json(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c >= ' ' && c <= '~') {
                out.append(c);
            } else {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return out.append('"').toString();
    }
}
