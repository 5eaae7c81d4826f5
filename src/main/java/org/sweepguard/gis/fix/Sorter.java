package org.sweepguard.gis.fix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.gis.fix.FixTable.Log;
import org.sweepguard.job.InputException;

/** Puts the rows of one name in order. */
final class Sorter {
    private final String table;
    private final DoubleList xy;
    private final boolean timed;
    private final double[] seconds;
    private final List<NameColumn> keys;
    private final List<NameColumn> segments;
    private final boolean degrees;
    private final Consumer<String> warnings;
    private final Set<String> said = new HashSet<>();

    /**
     * All the rows of a table.
     *
     * @param keys the columns that tell its tracks apart
     * @param segments those that change where a recording was interrupted
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Rows(
            String table,
            DoubleList xy,
            double @Nullable [] seconds,
            List<NameColumn> keys,
            List<NameColumn> segments,
            boolean degrees) {}

    Sorter(Rows rows, Consumer<String> warnings) {
        table = rows.table;
        xy = rows.xy;
        timed = rows.seconds != null;
        seconds = rows.seconds != null
                ? rows.seconds
                : IntStream.range(0, xy.size() / 2)
                        .mapToDouble(row -> Double.NaN)
                        .toArray();
        keys = rows.keys;
        segments = rows.segments;
        degrees = rows.degrees;
        this.warnings = warnings;
    }

    /** One track, unless the rows are plainly several logs, one below another. */
    List<Log> logs(int[] device) {
        List<int[]> runs = runs(device);
        int[] sorted = runs.size() == 1 ? runs.get(0) : sorted(runs);
        var zigzag = new Zigzag(xy, sorted, degrees);
        if (!zigzag.isPossible()) {
            return List.of(log(placed(sorted, device.length)));
        }
        String advice = "name the device of each row in a column called device.";
        if (runs.size() > 1
                && 5 * runs.size() <= device.length
                && runs.stream().noneMatch(run -> new Zigzag(xy, run, degrees).isPossible())) {
            warn("the times of " + table + " start again, so a new track was begun each time; to be sure, " + advice);
            return runs.stream().map(this::log).toList();
        }
        if (zigzag.isCertain() && keys.stream().noneMatch(key -> key.heading == Heading.DEVICE)) {
            throw new InputException(
                    "walked", "the rows of " + table + " leap to and fro, as those of several devices do; " + advice);
        }
        warn("the rows of " + table + " zigzag, and count as walked so; if they are of several devices, " + advice);
        return List.of(log(placed(sorted, device.length)));
    }

    /** The stretches in which time does not run back, once a table that has the latest first is turned round. */
    private List<int[]> runs(int[] device) {
        int[] known = Arrays.stream(device).filter(this::isTimed).toArray();
        double trend = IntStream.range(1, known.length)
                .mapToDouble(i -> Math.signum(seconds[known[i]] - seconds[known[i - 1]]))
                .sum();
        int[] forward = IntStream.range(0, device.length)
                .map(i -> device[trend < 0 ? device.length - 1 - i : i])
                .toArray();
        List<int[]> runs = new ArrayList<>();
        double latest = Double.NaN;
        for (int from = 0, i = 0; i <= forward.length; i++) {
            if (i == forward.length || seconds[forward[i]] < latest) {
                runs.add(Arrays.copyOfRange(forward, from, i));
                from = i;
            }
            latest = i < forward.length && isTimed(forward[i]) ? seconds[forward[i]] : latest;
        }
        return runs;
    }

    /** Only the rows that have a time. */
    private int[] sorted(List<int[]> runs) {
        return runs.stream()
                .flatMapToInt(Arrays::stream)
                .filter(this::isTimed)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> seconds[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int[] placed(int[] sorted, int given) {
        if (sorted.length < given) {
            warn("the rows of " + table + " are not in the order of time, so those without one were left out.");
        }
        return sorted;
    }

    private boolean isTimed(int row) {
        return !Double.isNaN(seconds[row]);
    }

    private Log log(int[] order) {
        // Without times, a name that comes back after a long run of others starts another line.
        long interruptions = IntStream.range(1, order.length)
                .filter(i -> order[i] != order[i - 1] + 1)
                .count();
        boolean inBlocks = !timed && 2 * (interruptions + 1) <= order.length;
        List<double[]> lines = new ArrayList<>();
        var line = new DoubleList();
        var times = new DoubleList();
        for (int i = 0; i < order.length; i++) {
            boolean ends = i + 1 == order.length
                    || (inBlocks && order[i + 1] != order[i] + 1)
                    || isNewSegment(order[i], order[i + 1]);
            for (int copies = ends && line.size() == 0 ? 2 : 1; copies > 0; copies--) {
                line.add(xy.get(2 * order[i]));
                line.add(xy.get(2 * order[i] + 1));
                times.add(seconds[order[i]]);
            }
            if (ends) {
                lines.add(line.toArray());
                line.clear();
            }
        }
        Map<String, String> names = new LinkedHashMap<>();
        keys.forEach(key -> names.put(key.name, key.value(order[0])));
        return new Log(names, lines, times.toArray());
    }

    private boolean isNewSegment(int before, int row) {
        for (NameColumn column : segments) {
            if (!column.value(before).equals(column.value(row))) {
                return true;
            }
        }
        return false;
    }

    private void warn(String warning) {
        if (said.add(warning)) {
            warnings.accept(warning);
        }
    }
}
