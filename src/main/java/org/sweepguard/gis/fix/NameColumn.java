package org.sweepguard.gis.fix;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sweepguard.collect.IntList;

/** The values of a column that may tell tracks apart. A blank one, as a merged cell leaves, repeats that above. */
final class NameColumn {
    final String name;
    final Heading heading;
    private final Map<String, Integer> codes = new HashMap<>();
    private final Map<String, Integer> codesOfPlain = new HashMap<>();
    private final List<String> values = new ArrayList<>();
    private final IntList rows = new IntList();
    private int runs;

    NameColumn(String name, Heading heading) {
        this.name = name;
        this.heading = heading;
    }

    /** Rows come in order, but some may be left out. */
    void set(int row, String value) {
        int code = codes.computeIfAbsent(
                value,
                spelling -> codesOfPlain.computeIfAbsent(plain(value), key -> {
                    values.add(value);
                    return values.size() - 1;
                }));
        padTo(row);
        runs += row == 0 || rows.get(row - 1) != code ? 1 : 0;
        rows.add(code);
    }

    /** Names that were typed differ in case, blanks and a full stop. */
    private static String plain(String value) {
        return Normalizer.normalize(value, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s+", " ")
                .replaceFirst("\\.$", "");
    }

    void padTo(int count) {
        while (rows.size() < count) {
            rows.add(rows.size() == 0 ? -1 : rows.get(rows.size() - 1));
        }
    }

    String value(int row) {
        return rows.get(row) < 0 ? "" : values.get(rows.get(row));
    }

    /** Not if it numbers or names the single fixes, nor if it is the bearing, which receivers call the track. */
    boolean separatesTracks() {
        if (heading != Heading.NAME) {
            return heading == Heading.DEVICE;
        }
        boolean bearing = Heading.words(name).equals("track")
                && runs > values.size()
                && values.stream().allMatch(value -> Seconds.number(value) >= 0)
                && values.stream().anyMatch(value -> Seconds.number(value) > values.size());
        return !bearing && 2 * values.size() <= rows.size();
    }
}
