package org.sweepguard.job;

import java.math.BigDecimal;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/** Checks of single values, each refusing with an {@link InputException} that names the input. */
@Internal
public final class Require {
    /** Keeps squares and quotients of the numbers far from overflow. */
    private static final double WIDEST_RATIO = 1e9;

    private static final int LONGEST_METRES = 100_000;

    private Require() {}

    /** Returns a speed, width or time that is above 0 and of a workable size. */
    public static double positive(String input, double value) {
        if (!(value >= 1 / WIDEST_RATIO && value <= WIDEST_RATIO)) {
            throw mustBe(input, value <= 0 ? "above 0" : "between 1e-9 and 1e9", value);
        }
        return value;
    }

    /** Returns a margin, which may be 0. */
    public static double metres(String input, double value) {
        if (!(value >= 0 && value <= LONGEST_METRES)) {
            throw mustBe(input, "from 0 to " + LONGEST_METRES + " metres", value);
        }
        return value;
    }

    /** Returns a number of robots or frontiers. */
    public static int atLeast(String input, int value, int least) {
        if (value < least) {
            throw mustBe(input, "a whole number from " + least + " up", value);
        }
        return value;
    }

    public static void finite(String input, double value) {
        if (!Double.isFinite(value)) {
            throw mustBe(input, "a finite number", value);
        }
    }

    public static void finite(String input, Coordinate point) {
        if (!point.isValid()) {
            throw new InputException(input, "its coordinates must be finite, not " + point.x + " " + point.y + ".");
        }
    }

    public static void finite(String input, Geometry shape) {
        shape.apply((CoordinateFilter) point -> finite(input, point));
    }

    /** The refusal of a number. */
    public static InputException mustBe(String input, String expected, double value) {
        return new InputException(input, "it must be " + expected + ", not " + plain(value) + ".");
    }

    /** Seconds as people say them, rounded up: 45 s, 12 min 30 s or 3 h 47 min. */
    public static String duration(double seconds) {
        long whole = (long) Math.ceil(seconds - 1e-6);
        if (whole < 120) {
            return whole + " s";
        }
        if (whole < 3600) {
            return whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s");
        }
        long minutes = (whole + 59) / 60;
        return minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
    }

    /** A number as a user would type it. */
    public static String plain(double value) {
        return Math.abs(value) < 1e15 && (value == 0 || Math.abs(value) > 1e-7)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
