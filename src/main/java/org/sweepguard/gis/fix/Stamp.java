package org.sweepguard.gis.fix;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date, a time of day or both, as people and devices write them. Each part is in seconds, and NaN if it is missing.
 *
 * @param date the midnight that starts the day, if the day comes before the month
 * @param otherDate the same if it does not; equal to {@code date} where the text leaves no doubt
 * @param clock since that midnight in UTC, which a time without a zone is taken to be in
 */
record Stamp(double date, double otherDate, double clock) {
    static final Stamp NONE = new Stamp(Double.NaN, Double.NaN, Double.NaN);
    static final int DAY = 86_400;

    private static final int MAX_CHARS = 80;
    private static final Pattern ISO =
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)[T ]([01]\\d|2[0-3]):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)Z?");
    private static final Pattern COMPACT =
            Pattern.compile("^((?:19|20)\\d{6})[T _]?(\\d\\d):?(\\d\\d):?(\\d\\d)(?!\\d)");
    private static final Pattern EXIF = Pattern.compile("^(\\d{4}):(\\d\\d):(\\d\\d)");
    private static final Pattern DOTTED = Pattern.compile("(?<=\\d{2}[ T_])(\\d\\d?)[.-](\\d\\d)[.-](\\d\\d)$");
    private static final Pattern CLOCK = Pattern.compile(
            "(?<!\\d)(\\d\\d?):([0-5]\\d)(?::([0-5]\\d|60))?(?:[.,](\\d+)(?:,\\d+)?)?(?![\\d:]) ?(?:([AP])\\.?M\\b\\.?)?"
                    + " ?(?:Z|UTC|GMT|UHR|[A-Z]{1,3}[SD]T\\b|[CEW]ET\\b|MES?Z)?"
                    + " ?(?:([-+])(\\d\\d?):?(\\d\\d)?(?!\\d))? ?(?:UTC|\\(.*\\)|\\[.*])?");
    private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern FILLER = Pattern.compile("T|AT|ST|ND|RD|TH|Z|(MON|TUE|WED|THU|FRI|SAT|SUN).*");
    private static final List<String> MONTHS =
            List.of("JAN|JÄN FEB MAR|MÄR|MRZ APR MAY|MAI JUN JUL AUG SEP OCT|OKT NOV DEC|DEZ".split(" "));

    static Stamp of(String given) {
        Matcher iso = ISO.matcher(given);
        if (iso.matches()) {
            double date = midnight(whole(iso, 1), whole(iso, 2), whole(iso, 3));
            double clock = 3600.0 * whole(iso, 4) + 60 * whole(iso, 5) + Double.parseDouble(iso.group(6));
            return Double.isNaN(date) ? NONE : new Stamp(date, date, clock);
        }
        if (given.length() > MAX_CHARS) {
            return NONE;
        }
        String text = given.toUpperCase(Locale.ROOT).replaceAll("\\h+", " ").strip();
        text = COMPACT.matcher(text).replaceFirst("$1 $2:$3:$4");
        text = EXIF.matcher(text).replaceFirst("$1-$2-$3");
        text = DOTTED.matcher(text).replaceFirst("$1:$2:$3");
        Matcher clock = CLOCK.matcher(text);
        if (!clock.find()) {
            return dated(text, Double.NaN);
        }
        String rest = text.substring(0, clock.start()) + " " + text.substring(clock.end());
        return rest.isBlank() ? new Stamp(Double.NaN, Double.NaN, seconds(clock)) : dated(rest, seconds(clock));
    }

    boolean hasDate() {
        return !Double.isNaN(date) || !Double.isNaN(otherDate);
    }

    private static double seconds(Matcher clock) {
        double fraction = clock.group(4) == null ? 0 : Double.parseDouble("0." + clock.group(4));
        if (clock.group(3) == null && clock.group(4) != null) {
            return 60.0 * whole(clock, 1) + whole(clock, 2) + fraction; // A stopwatch's minutes and seconds.
        }
        int hours = clock.group(5) == null
                ? whole(clock, 1)
                : whole(clock, 1) % 12 + (clock.group(5).equals("P") ? 12 : 0);
        int zone = (3600 * whole(clock, 7) + 60 * whole(clock, 8)) * ("-".equals(clock.group(6)) ? -1 : 1);
        return 3600.0 * hours + 60 * whole(clock, 2) + whole(clock, 3) + fraction - zone;
    }

    private static Stamp dated(String text, double clock) {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            String word = token.group();
            if (word.charAt(0) <= '9') {
                numbers.add(word);
            } else if (!FILLER.matcher(word).matches() && (month = month(word)) == 0) {
                return NONE;
            }
        }
        if (numbers.size() == 1 && month == 0) {
            return packed(numbers.get(0), clock);
        }
        if (numbers.size() != (month == 0 ? 3 : 2) || numbers.stream().anyMatch(number -> number.length() > 4)) {
            return NONE;
        }
        int[] n = numbers.stream().mapToInt(Integer::parseInt).toArray();
        boolean yearFirst = numbers.get(0).length() == 4;
        if (month > 0 || yearFirst) {
            double date = month == 0
                    ? midnight(n[0], n[1], n[2])
                    : yearFirst ? midnight(n[0], month, n[1]) : midnight(n[1], month, n[0]);
            return either(date, date, clock);
        }
        double dayFirst = midnight(n[2], n[1], n[0]);
        // Nobody who writes dots puts the month first.
        return either(dayFirst, text.contains(".") ? dayFirst : midnight(n[2], n[0], n[1]), clock);
    }

    /** Receivers write six digits with the day first, and some loggers with the year first. */
    private static Stamp packed(String digits, double clock) {
        if (digits.length() != 6 && digits.length() != 8) {
            return NONE;
        }
        int number = Integer.parseInt(digits);
        double yearFirst = midnight(number / 10_000, number / 100 % 100, number % 100);
        return either(
                digits.length() == 8 ? yearFirst : midnight(number % 100, number / 100 % 100, number / 10_000),
                yearFirst,
                clock);
    }

    private static Stamp either(double date, double otherDate, double clock) {
        var stamp = new Stamp(date, otherDate, clock);
        return stamp.hasDate() ? stamp : NONE;
    }

    private static int month(String word) {
        for (int i = 0; i < MONTHS.size(); i++) {
            if (word.matches("(" + MONTHS.get(i) + ").*")) {
                return i + 1;
            }
        }
        return 0;
    }

    private static double midnight(int year, int month, int day) {
        try {
            return (double) DAY
                    * LocalDate.of(year < 100 ? 2000 + year : year, month, day).toEpochDay();
        } catch (DateTimeException noSuchDay) {
            return Double.NaN;
        }
    }

    private static int whole(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
