package org.sweepguard.io.format;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.gis.fix.Seconds;
import org.sweepguard.job.InputException;

/**
 * Streams WKT geometries. JTS's reader would take the whole text before any limit could apply, refuse an unclosed ring
 * or a curve, and ignore whatever follows the first geometry.
 */
final class WktParser {
    private static final String BLANKS = " \t\r\n\u00A0";
    private static final int MAX_WORD_CHARS = 400;
    private static final int MAX_ORDINATES = 4;

    private final InputBytes source;
    private final Reader text;
    private final Shapes shapes;
    private final Vertices vertices;
    private int next;
    private int line;
    private int ordinates;

    WktParser(InputBytes source, Reader text, Shapes shapes, int firstLine) throws IOException {
        this.source = source;
        this.text = text;
        this.shapes = shapes;
        this.vertices = new Vertices(source);
        line = firstLine;
        next = text.read();
    }

    private int take() throws IOException {
        int taken = next;
        line += taken == '\n' ? 1 : 0;
        next = text.read();
        return taken;
    }

    /** Skips these characters and returns the next one without taking it, or -1 at the end. */
    int skipAny(String characters) throws IOException {
        while (next >= 0 && characters.indexOf(next) >= 0) {
            take();
        }
        return next;
    }

    /** A keyword or a number. */
    String word() throws IOException {
        skipAny(BLANKS);
        StringBuilder word = new StringBuilder();
        while (word.length() < MAX_WORD_CHARS && (Character.isLetterOrDigit(next) || "+-.\u2212".indexOf(next) >= 0)) {
            word.append((char) take());
        }
        if (word.isEmpty()) {
            throw unexpected("a word or a number");
        }
        return word.toString();
    }

    void expect(char wanted) throws IOException {
        if (!accept(wanted)) {
            throw unexpected(String.valueOf(wanted));
        }
    }

    InputException unexpected(String wanted) {
        return shapes.bad("is not valid WKT: line " + line + (next < 0 ? " ends before " : " lacks ") + wanted);
    }

    /** Reads what follows the keyword {@code word}. */
    Geometry geometry(String word, int depth) throws IOException {
        String name = word.toUpperCase(Locale.ROOT).replaceFirst("Z?M?$", "");
        Kind kind = name.equals("LINEARRING") ? Kind.LINESTRING : Kind.named(name);
        if (kind == null) {
            throw shapes.bad(
                    "is not valid WKT: " + InputBytes.quote(word) + " on line " + line + " is not a geometry type");
        }
        ordinates = 0;
        while (skipAny(BLANKS) != '(') {
            String tag = word().toUpperCase(Locale.ROOT);
            if (tag.equals("EMPTY")) {
                return shapes.collect(List.of());
            }
            if (!tag.matches("ZM?|M")) {
                throw unexpected("(");
            }
        }
        return body(kind, depth);
    }

    private Geometry body(Kind kind, int depth) throws IOException {
        source.reading().checkNesting(depth);
        expect('(');
        List<Geometry> members = new ArrayList<>();
        do {
            int first = skipAny(BLANKS);
            if (kind.hasVertices() || (kind == Kind.MULTIPOINT && first != '(' && !Character.isLetter(first))) {
                position();
            } else {
                members.add(first == '(' ? body(kind.member(), depth + 1) : member(depth + 1));
            }
            if (kind == Kind.MULTIPOINT && !vertices.isEmpty()) {
                members.add(shapes.point(vertices.take()));
            }
        } while (accept(','));
        expect(')');
        return kind.hasVertices() ? kind.of(vertices.take(), shapes) : kind.of(members, shapes);
    }

    private Geometry member(int depth) throws IOException {
        String word = word();
        return word.equalsIgnoreCase("EMPTY") ? shapes.collect(List.of()) : geometry(word, depth);
    }

    /** All positions of a geometry are equally long, which gives away decimal commas and lost commas. */
    private void position() throws IOException {
        double x = number();
        double y = number();
        int count = 2;
        double last = Double.NaN;
        for (; count < MAX_ORDINATES && skipAny(BLANKS) != ',' && next != ')'; count++) {
            last = Numbers.parse(word());
        }
        if (ordinates != 0 && count != ordinates) {
            throw shapes.bad("is not valid WKT: on line " + line + ", its points have different counts of numbers");
        }
        ordinates = count;
        vertices.add(x, y);
        shapes.times.add(Seconds.ofMeasure(last));
    }

    private double number() throws IOException {
        int first = skipAny(BLANKS);
        double value = first == ',' || first == ')' ? Double.NaN : Numbers.parse(word());
        if (Double.isNaN(value)) {
            throw unexpected("a number (write x y with decimal points, and commas between points)");
        }
        return value;
    }

    private boolean accept(char wanted) throws IOException {
        return skipAny(BLANKS) == wanted && take() == wanted;
    }
}
