package org.sweepguard.gis.fix;

import java.util.Arrays;
import java.util.Date;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.collect.DoubleList;

/** The values of a column that may hold times. What they mean shows only once all are known. */
final class TimeColumn {
    private static final Pattern PACKED_CLOCK = Pattern.compile("([01]?\\d|2[0-3])[0-5]\\d[0-5]\\d(\\.\\d+)?");
    private static final Pattern PACKED_DATE = Pattern.compile("\\d{6}|\\d{8}");
    private static final Pattern PACKED_STAMP = Pattern.compile("(19|20)\\d{12}(\\.\\d+)?");
    private static final Pattern NO_SECONDS = Pattern.compile("\\d\\d?:\\d\\d");

    /** Spreadsheets count days, and this is the one on which 1970 began. */
    private static final int SERIAL_1970 = 25_569;

    /** How much a reading of a column says, the best first. */
    enum Rank {
        DATED,
        CLOCK,
        ELAPSED,
        GUESSED
    }

    /**
     * A time for each row.
     *
     * @param doubt what had to be guessed, to follow the column's name in a sentence; or empty
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Times(TimeColumn column, Rank rank, double[] seconds, String doubt) {}

    final String name;
    final String words;
    private final boolean namedDate;
    private final DoubleList dates = new DoubleList();
    private final DoubleList otherDates = new DoubleList();
    private final DoubleList clocks = new DoubleList();
    private final DoubleList numbers = new DoubleList();
    private boolean dayFirstFails;
    private boolean otherFails;
    private boolean packedClocks = true;
    private boolean leadingZero;
    private boolean noSeconds = true;
    private String twofold = "";

    /** The first value that is no time, or empty. */
    String unread = "";

    TimeColumn(String name) {
        this.name = Heading.quote(name);
        words = Heading.words(name);
        namedDate = words.matches("(?!.*(time|zeit)).*\\b(date|datum|fecha)\\b.*");
    }

    /** Rows come in order, but some may be left out. */
    void set(int row, Object value, String text) {
        padTo(row);
        // The kinds of date in java.sql have a fitting text, but in the local zone.
        if (value instanceof Date date && !(value instanceof java.sql.Date || value instanceof java.sql.Time)) {
            double seconds = date.toInstant().toEpochMilli() / 1000.0;
            double midnight = Stamp.DAY * Math.floor(seconds / Stamp.DAY);
            add(new Stamp(midnight, midnight, seconds - midnight), Double.NaN);
            return;
        }
        boolean packed = PACKED_STAMP.matcher(text).matches()
                || (namedDate && PACKED_DATE.matcher(text).matches());
        double number = packed ? Double.NaN : Seconds.number(text.replace(',', '.'));
        Stamp stamp = Double.isNaN(number) ? Stamp.of(text) : Stamp.NONE;
        if (!Double.isNaN(number)) {
            packedClocks = packedClocks && PACKED_CLOCK.matcher(text).matches();
            leadingZero |= text.startsWith("0");
        } else if (stamp.equals(Stamp.NONE)) {
            unread = unread.isEmpty() ? Heading.quote(text) : unread;
        } else {
            noSeconds = noSeconds && NO_SECONDS.matcher(text).matches();
        }
        if (stamp.hasDate()) {
            dayFirstFails |= Double.isNaN(stamp.date());
            otherFails |= Double.isNaN(stamp.otherDate());
            twofold = twofold.isEmpty() && stamp.date() != stamp.otherDate() ? Heading.quote(text) : twofold;
        }
        add(stamp, number);
    }

    void padTo(int rows) {
        while (numbers.size() < rows) {
            add(Stamp.NONE, Double.NaN);
        }
    }

    private void add(Stamp stamp, double number) {
        dates.add(stamp.date());
        otherDates.add(stamp.otherDate());
        clocks.add(stamp.clock());
        numbers.add(Double.isFinite(number) ? number : Double.NaN);
    }

    private boolean hasDates() {
        return known(dates).getCount() + known(otherDates).getCount() > 0;
    }

    /** Whether it has days that another column must give the time of. */
    boolean hasOnlyDates() {
        DoubleSummaryStatistics clock = known(clocks);
        return hasDates() && (clock.getCount() == 0 || (clock.getMin() == 0 && clock.getMax() == 0));
    }

    /** Null if it holds no times. The day may be in one of the other columns. */
    @Nullable
    Times times(List<TimeColumn> all) {
        if (hasOnlyDates()) {
            return null;
        }
        if (hasDates()) {
            return onDays(this, clocks.toArray());
        }
        // A logger may give both the local and the universal date and time.
        String twin = words.replace("time", "date");
        TimeColumn days = all.stream()
                .filter(TimeColumn::hasOnlyDates)
                .min((a, b) -> Boolean.compare(b.words.equals(twin), a.words.equals(twin)))
                .orElse(null);
        DoubleSummaryStatistics range = known(numbers);
        if (known(clocks).getCount() > range.getCount()) {
            return days != null ? days.onDays(this, clocks.toArray()) : ofDay(clocks.toArray(), noSeconds);
        }
        if (range.getCount() == 0) {
            return null;
        }
        double[] values = numbers.toArray();
        double unit = unit();
        if (packedClocks && Double.isNaN(unit) && (days != null || leadingZero || words.matches(".*(utc|hhmm).*"))) {
            Arrays.setAll(values, i -> unpacked(values[i]));
            return days != null ? days.onDays(this, values) : ofDay(values, false);
        }
        return counted(values, range, unit);
    }

    private static double unpacked(double hhmmss) {
        return 3600 * Math.floor(hhmmss / 10_000) + 60 * (Math.floor(hhmmss / 100) % 100) + hhmmss % 100;
    }

    private Times counted(double[] values, DoubleSummaryStatistics range, double unit) {
        double latest = Seconds.ofMeasure(range.getMax());
        // Microseconds since a device was switched on can be as large as seconds since 1970.
        if (!Double.isNaN(latest) && (Double.isNaN(unit) || Math.abs(range.getMax() * unit / latest - 1) < 0.5)) {
            Arrays.setAll(values, i -> Seconds.ofMeasure(values[i]));
            return new Times(this, Rank.DATED, values, "");
        }
        if (!Double.isNaN(unit)) {
            Arrays.setAll(values, i -> values[i] * unit);
            return new Times(this, Rank.ELAPSED, values, "");
        }
        boolean serial = range.getMin() > 36_000
                && range.getMax() < 73_000
                && range.getMax() - range.getMin() < 10
                && Arrays.stream(values).anyMatch(value -> value % 1 > 0);
        if (serial) {
            Arrays.setAll(values, i -> Math.rint((values[i] - SERIAL_1970) * Stamp.DAY * 1000) / 1000);
            return new Times(this, Rank.DATED, values, "");
        }
        return new Times(
                this, Rank.GUESSED, values, "has no unit, and was read as seconds; put one in its name, as in time_ms");
    }

    /** The seconds in the unit that the name states, or NaN. */
    private double unit() {
        List<String> units = List.of(
                "ns|nanos\\w*",
                "us|usec|micros\\w*",
                "ms|msec|millis\\w*",
                "s|secs?|seconds?",
                "min|minutes",
                "h|hours");
        double[] seconds = {1e-9, 1e-6, 1e-3, 1, 60, 3600};
        return IntStream.range(0, seconds.length)
                .filter(i -> words.matches(".*(\\b|time)(" + units.get(i) + ")\\b.*"))
                .mapToDouble(i -> seconds[i])
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Adds this column's days. Where day and month could be swapped, the reading that spans less time is the likelier. */
    private Times onDays(TimeColumn source, double[] clock) {
        boolean open = !twofold.isEmpty() && dayFirstFails == otherFails;
        boolean other = open ? span(otherDates) < span(dates) : dayFirstFails;
        DoubleList days = other ? otherDates : dates;
        Arrays.setAll(clock, i -> days.get(i) + clock[i]);
        String doubt = "has dates such as " + twofold + ", which can be read in two ways, and were read with the day "
                + (other ? "after" : "before") + " the month; write them as in 2026-12-31 to be sure";
        return new Times(source, Rank.DATED, clock, open ? doubt : "");
    }

    /** Without a date, a log has passed midnight if that is not in its longest pause. */
    private Times ofDay(double[] clock, boolean vague) {
        double[] sorted = Arrays.stream(clock).filter(Double::isFinite).sorted().toArray();
        double longest = sorted[0] + Stamp.DAY - sorted[sorted.length - 1];
        double start = sorted[0];
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] - sorted[i - 1] > longest) {
                longest = sorted[i] - sorted[i - 1];
                start = sorted[i];
            }
        }
        for (int i = 0; i < clock.length; i++) {
            clock[i] += clock[i] < start ? Stamp.DAY : 0;
        }
        return vague
                ? new Times(this, Rank.GUESSED, clock, "was read as hours and minutes, not as minutes and seconds")
                : new Times(this, Rank.CLOCK, clock, "");
    }

    private static double span(DoubleList values) {
        DoubleSummaryStatistics range = known(values);
        return range.getMax() - range.getMin();
    }

    private static DoubleSummaryStatistics known(DoubleList values) {
        return IntStream.range(0, values.size())
                .mapToDouble(values::get)
                .filter(Double::isFinite)
                .summaryStatistics();
    }
}
