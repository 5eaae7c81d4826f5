package org.sweepguard.io.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sweepguard.gis.fix.Heading;

/** Finds the hemisphere of a table's latitude or longitude where it is not in the cell: in another, or in the header. */
final class Hemispheres {
    private final Pattern letters;
    private final int position;
    private final int named;
    private final String inHeader;

    /** Takes the words for the two hemispheres of the column, such as east and west. */
    Hemispheres(List<String> names, int position, String plus, String minus) {
        char p = plus.charAt(0);
        char m = minus.charAt(0);
        this.position = position;
        letters = Pattern.compile("(?i)" + p + "|" + m + "|" + plus + "|" + minus);
        String both = "(%1$s ?%2$s|%2$s ?%1$s|%3$s ?%4$s)".formatted(p, m, plus, minus);
        String axis = "(gps ?)?" + (p == 'n' ? "lat" : "l(on|ng)") + "[a-z]* ?";
        String header = "(" + axis + ")?" + both + "( ind(icator)?)?|" + axis + "(ref|dir(ection)?|hem[a-z]*)";
        named = IntStream.range(0, names.size())
                .filter(i -> i != position && Heading.words(names.get(i)).matches(header))
                .findFirst()
                .orElse(-1);
        String own = position < names.size() ? " " + Heading.words(names.get(position)) + " " : "";
        // A header with both letters says nothing, and the s of d m s is seconds.
        boolean negative = own.matches(".* (%s|%s) .*".formatted(m, minus))
                && !own.matches(".* (%s|%s|d m s) .*".formatted(p, plus));
        inHeader = negative ? String.valueOf(m) : "";
    }

    /** The letter in the cell after this one or before it, or the empty string. */
    String beside(List<String> row) {
        return isLetter(at(row, position + 1))
                ? at(row, position + 1)
                : isLetter(at(row, position - 1)) ? at(row, position - 1) : "";
    }

    /** The cell with its hemisphere after it. A lone letter beside it may name a corner, so both axes must have one. */
    String cell(List<String> row, Hemispheres other) {
        String cell = at(row, position);
        String hemisphere = named >= 0 ? at(row, named) : other.beside(row).isEmpty() ? "" : beside(row);
        hemisphere = hemisphere.isEmpty() ? inHeader : hemisphere;
        if (hemisphere.isEmpty() || cell.isEmpty() || Character.isLetter(cell.charAt(cell.length() - 1))) {
            return cell;
        }
        return cell + " " + hemisphere.toUpperCase(Locale.ROOT);
    }

    private boolean isLetter(String cell) {
        return !cell.isEmpty() && cell.charAt(0) > '9' && letters.matcher(cell).matches();
    }

    private static String at(List<String> row, int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }
}
