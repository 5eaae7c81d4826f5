package org.sweepguard.gis.fix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.gis.fix.TimeColumn.Times;

/** Chooses the column that says when each fix was taken. */
final class TimeColumns {
    /** Seconds by which two columns may drift apart through rounding alone. */
    private static final double ROUNDING = 2;

    private final List<TimeColumn> columns = new ArrayList<>();

    TimeColumn add(String name) {
        var column = new TimeColumn(name);
        columns.add(column);
        return column;
    }

    /** A time for each row, or null if no column has any. Warnings name the table. */
    double @Nullable [] seconds(int rows, String table, Consumer<String> warnings) {
        columns.forEach(column -> column.padTo(rows));
        Comparator<Times> better = Comparator.comparing(TimeColumns::isConstant)
                .thenComparing(times -> 2 * known(times).count() < rows)
                .thenComparing(times -> isOfDelivery(times.column()))
                .thenComparing(Times::rank)
                .thenComparing(times -> !times.column().words.matches(".*\\b(gps|fix|utc)\\w*.*"));
        List<Times> readings = columns.stream()
                .map(column -> column.times(columns))
                .filter(Objects::nonNull)
                .filter(times -> known(times).findAny().isPresent())
                .sorted(better)
                .toList();
        for (TimeColumn column :
                readings.isEmpty() ? columns : List.of(readings.get(0).column())) {
            if (!column.unread.isEmpty()) {
                warnings.accept("the column " + column.name + " of " + table + " has values such as " + column.unread
                        + " that were not read as times; write them as in 2026-12-31T09:00:00Z.");
            }
        }
        if (readings.isEmpty()) {
            columns.stream()
                    .filter(TimeColumn::hasOnlyDates)
                    .findFirst()
                    .ifPresent(days -> warnings.accept(
                            "the column " + days.name + " of " + table + " has dates, but no times of day."));
            return null;
        }
        Times best = readings.get(0);
        String subject = "the column " + best.column().name + " of " + table;
        if (!best.doubt().isEmpty()) {
            warnings.accept(subject + " " + best.doubt() + ".");
        }
        readings.stream()
                .filter(other -> better.compare(best, other) == 0 && !isInStep(best, other))
                .findFirst()
                .ifPresent(other -> warnings.accept(subject + " gave the times, though " + other.column().name
                        + " has others; remove the one that is not the time of the fix."));
        return Seconds.withoutPlaceholders(best.seconds());
    }

    /** Trackers send their fixes late and in batches. */
    private static boolean isOfDelivery(TimeColumn column) {
        return column.words.matches(".*(receiv|server|upload|sent|insert|import|creat|modif|edit).*");
    }

    private static boolean isConstant(Times times) {
        DoubleSummaryStatistics range = known(times).summaryStatistics();
        return range.getMin() == range.getMax();
    }

    /** Whether they differ by no more than a zone. */
    private static boolean isInStep(Times a, Times b) {
        DoubleSummaryStatistics apart = IntStream.range(0, a.seconds().length)
                .mapToDouble(i -> a.seconds()[i] - b.seconds()[i])
                .filter(Double::isFinite)
                .summaryStatistics();
        return apart.getMax() - apart.getMin() <= ROUNDING;
    }

    private static DoubleStream known(Times times) {
        return Arrays.stream(times.seconds()).filter(Double::isFinite);
    }
}
