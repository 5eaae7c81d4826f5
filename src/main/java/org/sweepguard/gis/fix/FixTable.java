package org.sweepguard.gis.fix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.collect.IntList;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;

/** Makes a track for each device of the rows of a table, or the points of a layer, in whatever order they come. */
@Internal
public final class FixTable {
    /** The attribute under which to add a time that a point has as its measure. */
    public static final String MEASURED_TIME = "gps time";

    private static final Pattern VOID = Pattern.compile("(?i)no[ _]?fix|none|void|invalid|false|v");

    /** Bounds the memory that a table of many such columns can take. */
    private static final int MAX_COLUMNS = 24;

    private final String table;
    private final Consumer<String> warnings;
    private final DoubleList xy = new DoubleList();
    private final Map<String, Column> columns = new HashMap<>();
    private final TimeColumns timeColumns = new TimeColumns();
    private final List<NameColumn> nameColumns = new ArrayList<>();
    private int kept;
    private int rows;
    private int voids;

    /**
     * The fixes of one device.
     *
     * @param names the values that its rows share, by column
     * @param lines x, y pairs in the order walked; a lone fix is there twice
     * @param seconds one for each pair
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Log(Map<String, String> names, List<double[]> lines, double[] seconds) {
        public boolean isTimed() {
            return Arrays.stream(seconds).anyMatch(Double::isFinite);
        }
    }

    private record Column(
            Heading heading,
            @Nullable TimeColumn times,
            @Nullable NameColumn names) {}

    /** Takes what messages call the table. Warnings come without the name of the input. */
    public FixTable(String table, Consumer<String> warnings) {
        this.table = table;
        this.warnings = warnings;
    }

    /** Whether a point of that class was placed by hand, as CalTopo's markers are. */
    public static boolean isMarker(@Nullable Object pointClass) {
        return pointClass != null && text(pointClass).equalsIgnoreCase("marker");
    }

    /** Adds a row, unless it is at 0, 0 or says that it is no fix. */
    public void add(double x, double y, Map<String, ?> attributes) {
        boolean fix = x != 0 || y != 0;
        for (Map.Entry<String, ?> attribute : attributes.entrySet()) {
            fix &= column(attribute.getKey()).heading != Heading.VALIDITY
                    || !VOID.matcher(text(attribute.getValue())).matches();
        }
        if (!fix) {
            voids++;
            return;
        }
        attributes.forEach((name, value) -> {
            Column column = column(name);
            String text = column.times == null && column.names == null ? "" : text(value);
            if (column.times != null && !text.isEmpty()) {
                column.times.set(rows, value, text);
            } else if (column.names != null && !text.isEmpty()) {
                column.names.set(rows, text);
            }
        });
        xy.add(x);
        xy.add(y);
        rows++;
    }

    /** GeoServer leaves the quotes of JSON round a value whose column began with a null. */
    private static String text(Object value) {
        return value.toString().replace("\"", "").strip();
    }

    private Column column(String name) {
        return columns.computeIfAbsent(name, key -> {
            Heading heading = Heading.of(name);
            if (heading == Heading.OTHER || heading == Heading.VALIDITY || kept++ >= MAX_COLUMNS) {
                return new Column(heading, null, null);
            }
            if (heading == Heading.TIME) {
                return new Column(heading, timeColumns.add(name), null);
            }
            var names = new NameColumn(name, heading);
            nameColumns.add(names);
            return new Column(heading, null, names);
        });
    }

    /**
     * The tracks, in the order of their first rows.
     *
     * @param ordered whether the rows are fixes even if they have no times; if not, such points make no track
     * @throws InputException if the rows are plainly those of several devices, and no column tells them apart
     */
    public List<Log> logs(boolean ordered, boolean degrees) {
        double[] seconds = timeColumns.seconds(rows, table, warnings);
        if (seconds == null && !ordered) {
            return List.of();
        }
        if (voids > 0) {
            warnings.accept(noFix(table, voids));
        }
        if (!ordered) {
            warnings.accept("the " + rows + " points of " + table
                    + " have times, so they count as the fixes of a log, joined in that order.");
        }
        nameColumns.forEach(column -> column.padTo(rows));
        List<NameColumn> keys =
                nameColumns.stream().filter(NameColumn::separatesTracks).toList();
        Map<List<String>, IntList> devices = new LinkedHashMap<>();
        for (int row = 0; row < rows; row++) {
            List<String> key = new ArrayList<>(keys.size());
            for (NameColumn column : keys) {
                key.add(column.value(row));
            }
            devices.computeIfAbsent(key, same -> new IntList()).add(row);
        }
        devices.entrySet().stream()
                .filter(device -> device.getValue().size() == 1 && devices.size() > 1)
                .findFirst()
                .ifPresent(lone -> warnings.accept(
                        "only one row of " + table + " has the name " + Heading.quote(String.join(" ", lone.getKey()))
                                + ", so it is a track by itself; check its spelling."));
        List<NameColumn> segments = nameColumns.stream()
                .filter(column -> column.heading == Heading.SEGMENT)
                .toList();
        var sorter = new Sorter(new Sorter.Rows(table, xy, seconds, keys, segments, degrees), warnings);
        return devices.values().stream()
                .flatMap(device -> sorter.logs(device.toArray()).stream())
                .toList();
    }

    /** The warning for records that were left out because they have no position. */
    public static String noFix(String log, int count) {
        return "records of " + log + " that are no fix, being void or at 0, 0, were left out (" + count + ").";
    }
}
