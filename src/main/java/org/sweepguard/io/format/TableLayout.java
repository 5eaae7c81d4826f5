package org.sweepguard.io.format;

import java.io.IOException;
import java.io.StringReader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.InputException;

/**
 * Where a table has its geometry: as WKT in one column, or as positions in two.
 *
 * @param headerRows how many rows come before the data, the header being the last
 * @param wkt the index of a column, or -1; likewise {@code east} and {@code north}
 * @param degrees whether the header says that the positions are longitude and latitude
 */
record TableLayout(char delimiter, int headerRows, List<String> names, int wkt, int east, int north, boolean degrees) {
    private static final int ROWS_SEARCHED = 40;
    private static final String WKT = "wkt|wkt ?geom(etry)?|(the ?)?geom(etry)?";

    /** Mission Planner's polygon file, whose header is only a comment. */
    static final TableLayout POLY = new TableLayout(Rows.BLANKS, 0, List.of(), -1, 1, 0, true);

    /** ArduPilot's fence file is the same, but its first row is the point to return to. */
    static final TableLayout FENCE = new TableLayout(Rows.BLANKS, 1, List.of(), -1, 1, 0, true);

    /** The outline starts in the second row, and ends by repeating it. */
    static boolean isFence(Start start) {
        List<String> rows = start.text()
                .lines()
                .map(String::strip)
                .filter(row -> !row.isEmpty() && !row.startsWith("#"))
                .toList();
        return (start.text().matches("(?is)#[^\\n]*apm planner.*")
                        || start.source().name().matches("(?i).*\\.fen"))
                && rows.size() > 4
                && rows.get(0).matches("[-+\\d.,]++\\s++[-+\\d.,]++")
                && rows.get(1).equals(rows.get(rows.size() - 1))
                && !rows.get(0).equals(rows.get(1));
    }

    /** Osmosis has files of the same ending, with a name in the first line and longitude first. */
    static boolean isPoly(Start start) {
        String first = start.text().lines().findFirst().orElse("").strip();
        return first.matches("(?i)#.*(mission|apm) planner.*")
                || (start.source().name().matches("(?i).*\\.(poly|fen)")
                        && first.matches("#.*|[-+\\d.,]++\\s++[-+\\d.,\\s]++"));
    }

    /** The layout that the start of a text shows, or null. The right delimiter gives the header the most columns. */
    static @Nullable TableLayout of(Start start) throws IOException {
        TableLayout best = null;
        for (char delimiter : new char[] {',', ';', '\t', '|', Rows.BLANKS}) {
            TableLayout layout = delimiter == Rows.BLANKS && best != null
                    ? null
                    : of(start.source(), firstRows(start.source(), start.text(), delimiter), delimiter);
            best = layout != null && (best == null || layout.names.size() > best.names.size()) ? layout : best;
        }
        return best;
    }

    private static List<List<String>> firstRows(InputBytes source, String start, char delimiter) throws IOException {
        // The start may end inside a quote.
        Rows rows = new Rows(source, new StringReader(start + "\n\""), delimiter);
        List<List<String>> first = new ArrayList<>();
        try {
            for (List<String> row; first.size() < ROWS_SEARCHED && (row = rows.next()) != null; ) {
                first.add(row);
            }
        } catch (InputException endless) {
            // The rows so far may be enough; if not, reading the table finds the fault again.
        }
        return first;
    }

    private static @Nullable TableLayout of(InputBytes source, List<List<String>> rows, char delimiter) {
        for (int i = 0; i < rows.size(); i++) {
            int wkt = column(rows.get(i), WktReader::recognises);
            if (wkt >= 0) {
                return delimiter == Rows.BLANKS ? null : ofWkt(rows.subList(0, i + 1), wkt, delimiter);
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            List<String> names = rows.get(i);
            Axes axes = delimiter == Rows.BLANKS || isData(names) ? Axes.plain(names) : Axes.any(source, names);
            if (axes != null) {
                boolean units = i + 1 < rows.size() && !isData(rows.get(i + 1));
                return new TableLayout(
                        delimiter, units ? i + 2 : i + 1, names, -1, axes.east(), axes.north(), axes.degrees());
            }
            int wkt = column(names, TableLayout::isWktHeader);
            if (wkt >= 0) {
                return new TableLayout(delimiter, i + 1, names, wkt, -1, -1, false);
            }
        }
        return null;
    }

    /** Takes the rows up to the first with WKT. The header ends with the last that has words above it. */
    private static TableLayout ofWkt(List<List<String>> rows, int wkt, char delimiter) {
        List<String> names = IntStream.rangeClosed(1, rows.get(rows.size() - 1).size())
                .mapToObj(i -> "field_" + i)
                .toList();
        int headerRows = 0;
        for (int i = 0; i < rows.size() - 1; i++) {
            String above = wkt < rows.get(i).size() ? rows.get(i).get(wkt) : "";
            if (above.matches("(?s).*\\d[ ,]+-?\\d.*") && headerRows > 0) {
                break; // A damaged geometry, which must be reported.
            }
            if (!above.isEmpty()) {
                names = isWktHeader(names.get(wkt)) ? names : rows.get(i);
                headerRows = i + 1;
            }
        }
        return new TableLayout(delimiter, headerRows, names, wkt, -1, -1, false);
    }

    private static boolean isWktHeader(String name) {
        return plain(name).matches(WKT);
    }

    private static boolean isData(List<String> row) {
        return row.stream().anyMatch(cell -> cell.matches("(?s)[-+NSEW ]*\\d.*"));
    }

    private static int column(List<String> cells, Predicate<String> test) {
        return IntStream.range(0, cells.size())
                .filter(i -> test.test(cells.get(i)))
                .findFirst()
                .orElse(-1);
    }

    /** In lower case, without accents, punctuation or anything in brackets. */
    static String plain(String name) {
        return Normalizer.normalize(name.substring(0, Math.min(name.length(), 60)), Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{M}|[(\\[].*", "")
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
    }
}
