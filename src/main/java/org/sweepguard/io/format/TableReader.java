package org.sweepguard.io.format;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.gis.crs.Degrees;

/** Reads CSV and its kin: a feature in each row, a list of corners, or the fixes of a log. */
final class TableReader {
    /** The headers of a column that can tell one shape's corners from the next one's. */
    private static final String GROUP =
            "(name|id|title|label|segment|sector|polygon|area|zone|group|field|shape|part|ring|line)( ?(id|name|no|nr))?";

    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}([,.])\\d{3}(?:\\1\\d{3})*+([,.]\\d++)?");

    private static final Pattern TOTAL = Pattern.compile("(?i)((sub|grand )?totals?|sum|summe|gesamt|average|mean):?");

    private static final Pattern NO_VALUE = Pattern.compile("(?i)|nan|null|none|n/?a|-+");

    private final DataFile file;
    private final InputBytes source;
    private final TableLayout layout;
    private final Rows rows;
    private final Shapes shapes;
    private final List<String> notes = new ArrayList<>();

    /** Of the positions so far: their sum, and the greatest distance from the origin. */
    private final Coordinate sum = new Coordinate(0, 0);

    private double farthest;

    /** Where the row of positions in hand starts. */
    private int line;

    private TableReader(DataFile file, TableLayout layout, Reader text) throws IOException {
        this.file = file;
        this.source = file.bytes();
        this.layout = layout;
        this.rows = new Rows(source, text, layout.delimiter());
        this.shapes = new Shapes(source);
    }

    static List<Entry> entries(DataFile file) throws IOException {
        return entries(file, Objects.requireNonNull(TableLayout.of(Start.of(file.bytes()))));
    }

    static List<Entry> entries(DataFile file, TableLayout layout) {
        return file.whole(() -> TextDecoder.read(file.bytes(), (text, guessed) -> {
            TableReader reader = new TableReader(file, layout, text);
            for (int i = 0; i < layout.headerRows(); i++) {
                reader.skipHeaderRow();
            }
            return reader.layer(guessed).with(Layer.Trait.TABLE);
        }));
    }

    /** A format without names has comments above its first row. */
    private void skipHeaderRow() throws IOException {
        if (layout.names().isEmpty()) {
            next();
        } else {
            rows.next();
        }
    }

    /** The next row that is neither a comment nor the header again, as pasting two tables together leaves it. */
    private @Nullable List<String> next() throws IOException {
        List<String> row;
        do {
            row = rows.next();
        } while (row != null && (row.equals(layout.names()) || isComment(row)));
        return row;
    }

    /** A corner may well be named #1. */
    private boolean isComment(List<String> row) {
        int column = Math.max(layout.wkt(), Math.max(layout.east(), layout.north()));
        return row.get(0).startsWith("#")
                && (layout.names().isEmpty() || column == 0 || cell(row, column).isEmpty());
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    private Map<String, Object> attributes(List<String> row) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (int i = 0; i < layout.names().size(); i++) {
            if (i != layout.wkt() && !cell(row, i).isEmpty()) {
                attributes.putIfAbsent(layout.names().get(i), row.get(i));
            }
        }
        return attributes;
    }

    private Layer layer(boolean guessed) throws IOException {
        if (layout.wkt() >= 0) {
            return wkt(guessed);
        }
        boolean log = source.reading().isWalked();
        List<Item> items = log ? fixes() : corners();
        String prj = CrsNames.beside(file.neighbours());
        String crs = layout.degrees() && (prj == null || prj.contains("PROJ")) ? Layer.LON_LAT : prj;
        Layer layer = new Layer(items, crs, guessed).noting(notes);
        return log ? layer.with(Layer.Trait.FIXES) : layer;
    }

    private Layer wkt(boolean guessed) throws IOException {
        WktReader reader = new WktReader(source, shapes);
        List<Item> items = new ArrayList<>();
        for (List<String> row; (row = next()) != null; ) {
            String text = cell(row, layout.wkt());
            items.add(shapes.item(attributes(row), text.isEmpty() ? null : reader.cell(text, rows.line())));
        }
        return new Layer(items, reader.crs(file), guessed);
    }

    private List<Item> corners() throws IOException {
        Corners corners = new Corners(source, shapes);
        List<String> groups = layout.names().stream()
                .filter(name -> TableLayout.plain(name).matches(GROUP))
                .toList();
        positions((point, attributes) -> corners.add(
                point, attributes, groups.stream().map(attributes::get).toList()));
        return corners.items(layout.names().isEmpty(), notes);
    }

    /** Tracks; or points, which take far more memory, if a filter must see each row. */
    private List<Item> fixes() throws IOException {
        List<Item> points = new ArrayList<>();
        var logs = new PointLogs(source.name(), notes::add);
        positions((point, attributes) -> {
            shapes.count(1);
            if (source.reading().isFiltered()) {
                points.add(shapes.item(attributes, shapes.point(new double[] {point.x, point.y})));
            } else {
                logs.add(point, attributes);
            }
        });
        return source.reading().isFiltered() ? points : logs.tracks(true);
    }

    private void positions(BiConsumer<Coordinate, Map<String, Object>> sink) throws IOException {
        var east = new Hemispheres(layout.names(), layout.east(), "east", "west");
        var north = new Hemispheres(layout.names(), layout.north(), "north", "south");
        int cellsBefore = 0;
        for (List<String> row = next(), following; row != null; cellsBefore = row.size(), row = following) {
            line = rows.line();
            following = next();
            if (following == null && isCutShort(row, cellsBefore)) {
                notes.add(Recording.cutShort(source));
                break;
            }
            String x = layout.degrees() ? east.cell(row, north) : cell(row, layout.east());
            String y = layout.degrees() ? north.cell(row, east) : cell(row, layout.north());
            Coordinate point = isBlank(x, y) ? null : position(row, x, y);
            if (point != null && !isTotal(row, point)) {
                sink.accept(point, attributes(row));
                sum.x += point.x;
                sum.y += point.y;
                farthest = Math.max(farthest, Math.hypot(point.x, point.y));
            } else if (notes.isEmpty()) {
                notes.add("rows of " + source.name()
                        + " with totals or without a position were left out, the first on line " + line + ".");
            }
        }
    }

    /** The last row of a log may stop in the middle of a number. */
    private boolean isCutShort(List<String> last, int cellsBefore) {
        return source.reading().isWalked() && last.size() < cellsBefore && !rows.endedWithBreak();
    }

    private boolean isBlank(String east, String north) {
        return source.reading().isWalked()
                ? NO_VALUE.matcher(east).matches() || NO_VALUE.matcher(north).matches()
                : east.isEmpty() && north.isEmpty();
    }

    /** A spreadsheet's last row may add up every column, coordinates and all. */
    private boolean isTotal(List<String> row, Coordinate point) {
        return TOTAL.matcher(row.get(0)).matches()
                || (farthest > 0 && Math.hypot(point.x, point.y) > 2.5 * farthest && point.distance(sum) < 0.01);
    }

    private Coordinate position(List<String> row, String east, String north) {
        // Decimal commas in a table of commas would shift the columns, and still give numbers.
        int columns = layout.names().isEmpty() ? 3 : layout.names().size();
        if (!row.stream().skip(columns).allMatch(String::isEmpty)) {
            throw source.bad(
                    "has more cells on line " + line + " than its header has; quote any cell that holds the separator");
        }
        Coordinate point = new Coordinate(number(east, north), number(north, east));
        if (!point.isValid() && layout.degrees()) {
            point = Degrees.point(north.replace(',', '.') + " ; " + east.replace(',', '.'));
        }
        if (point == null || !point.isValid()) {
            throw source.bad("has the position (" + InputBytes.quote(north + " / " + east) + ") on line " + line
                    + ", which is not two numbers; write them with decimal points and nothing between the thousands");
        }
        return point;
    }

    /** NaN if the cell is no number, or could be two. The other cell of its position may show what a mark means. */
    private double number(String cell, String other) {
        if (layout.degrees()) {
            return Numbers.parse(cell.replace(',', '.'));
        }
        String text = cell.replaceAll("(?<=\\d)[ '’](?=\\d{3})", "");
        Matcher own = GROUPED.matcher(text);
        if (own.matches()) {
            String mark = own.group(1);
            Matcher beside = GROUPED.matcher(other);
            if (isSurelyGrouped(own)
                    || (beside.matches()
                            && isSurelyGrouped(beside)
                            && beside.group(1).equals(mark))) {
                text = text.replace(mark, "");
            } else if (mark.equals(",") && layout.delimiter() == ',') {
                return Double.NaN;
            }
        }
        return Numbers.parse(text.replace(',', '.'));
    }

    private static boolean isSurelyGrouped(Matcher number) {
        return number.group().chars().filter(c -> c == ',' || c == '.').count() > 1
                && (number.group(2) == null || !number.group(2).startsWith(number.group(1)));
    }
}
