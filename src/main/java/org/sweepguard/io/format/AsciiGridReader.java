package org.sweepguard.io.format;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.sweepguard.gis.raster.Tile;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;

/** Esri's ASCII grid: a header of names and numbers, then the values from the north, broken into lines in any way. */
@Internal
public final class AsciiGridReader implements Closeable {
    private static final String NAME = "ncols|nrows|[xy]ll(corner|center)|cellsize|d[xy]|nodata_value";
    private static final Pattern START = Pattern.compile("(?i)\\s*+(" + NAME + ")\\s");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)-?nan|null|\\*");
    private static final Pattern PRJ_UNIT = Pattern.compile("VERT_?CS\\[.*UNIT\\[\"([^\"]++)\"");
    private static final int LONGEST_WORD = 400;

    private final InputBytes source;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final Map<String, Double> header = new HashMap<>();
    private final StringBuilder word = new StringBuilder();
    private int at;
    private int filled;

    private AsciiGridReader(InputBytes source) throws IOException {
        this.source = source;
        in = source.open();
    }

    public static boolean recognises(InputBytes source) throws IOException {
        return START.matcher(TextDecoder.start(source, 100)).lookingAt();
    }

    public static Tile tile(InputBytes source, Neighbours neighbours) throws IOException {
        String prj = CrsNames.beside(neighbours);
        try (var grid = new AsciiGridReader(source)) {
            grid.readHeader();
            var extent = new Rectangle(grid.count("ncols"), grid.count("nrows"));
            double across = grid.size("dx");
            double down = grid.size("dy");
            return new Tile(
                    source.name(),
                    prj == null ? null : CrsNames.parse(prj, source.reading().input(), source.name()),
                    new AffineTransform(
                            across, 0, 0, -down, grid.edge("x", across), grid.edge("y", down) + extent.height * down),
                    extent,
                    prj == null
                            ? ""
                            : PRJ_UNIT.matcher(prj)
                                    .results()
                                    .map(unit -> unit.group(1))
                                    .findAny()
                                    .orElse(""),
                    false,
                    (window, job) -> {
                        try (var again = new AsciiGridReader(source)) {
                            return again.read(window, job);
                        }
                    });
        }
    }

    /** Stops at the first value. */
    private void readHeader() throws IOException {
        for (next(); word.toString().toLowerCase(Locale.ROOT).matches(NAME); next()) {
            String name = word.toString().toLowerCase(Locale.ROOT);
            next();
            header.put(name, number());
        }
    }

    private float[] read(Rectangle window, Job job) throws IOException {
        readHeader();
        int columns = count("ncols");
        int rows = count("nrows");
        float none = header.getOrDefault("nodata_value", Double.NaN).floatValue();
        float[] values = new float[window.width * window.height];
        // All of it is counted, since one value too few or too many would shift those that follow.
        for (int y = 0; y < rows; y++) {
            job.poll();
            for (int x = 0; x < columns; x++) {
                if (word.isEmpty()) {
                    throw source.bad("ends in row " + (y + 1) + " of its " + rows);
                }
                if (window.contains(x, y)) {
                    float value = (float) number();
                    values[(y - window.y) * window.width + x - window.x] = value == none ? Float.NaN : value;
                }
                next();
            }
        }
        if (!word.isEmpty()) {
            throw source.bad("has more values than its " + columns + " columns and " + rows + " rows hold");
        }
        return values;
    }

    private double given(String name) {
        Double value = header.get(name);
        if (value == null || !Double.isFinite(value)) {
            throw source.bad("has no " + name + " in its header");
        }
        return value;
    }

    private int count(String name) {
        double count = given(name);
        if (count < 1 || count != (int) count) {
            throw source.bad("has an " + name + " that is no count");
        }
        return (int) count;
    }

    private double size(String name) {
        double size = given(header.containsKey(name) ? name : "cellsize");
        if (size <= 0) {
            throw source.bad("has cells with no size");
        }
        return size;
    }

    private double edge(String axis, double size) {
        return header.containsKey(axis + "llcenter") ? given(axis + "llcenter") - size / 2 : given(axis + "llcorner");
    }

    /** Blanks part the values, so a comma can only be a decimal one. */
    private double number() {
        double number = Numbers.parse(word.toString().replace(',', '.'));
        if (Double.isNaN(number) && !NO_VALUE.matcher(word).matches()) {
            throw source.bad("has " + (word.isEmpty() ? "nothing" : InputBytes.quote(word.toString()))
                    + " in place of a number");
        }
        return number;
    }

    /** Leaves the word empty at the end. A byte-order mark, like all that is not ASCII, counts as a blank. */
    private void next() throws IOException {
        word.setLength(0);
        while (word.length() < LONGEST_WORD) {
            if (at == filled) {
                at = 0;
                filled = Math.max(0, in.read(buffer));
                if (filled == 0) {
                    return;
                }
            }
            byte character = buffer[at++];
            if (character > ' ') {
                word.append((char) character);
            } else if (!word.isEmpty()) {
                return;
            }
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
