package org.sweepguard.io.format;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.InputException;

/** The rows of a delimited text, without blank ones. WKT needs no quotes, since its brackets show where it ends. */
final class Rows {
    /** As a delimiter, any run of spaces and tabs. */
    static final char BLANKS = ' ';

    private static final Pattern INVISIBLE = Pattern.compile("[\\u00A0\\u202F\\u200B\\uFEFF\\x1A\\x00]");
    private static final int MAX_FIELD_CHARS = 100_000;
    private static final int MAX_COLUMNS = 2_000;

    /** No vertex of WKT takes more. */
    private static final int VERTEX_CHARS = 100;

    /** No keyword of WKT, with its SRID, is longer. */
    private static final int KEYWORD_CHARS = 50;

    private final InputBytes source;
    private final Reader text;
    private final char delimiter;
    private int next;
    private int nextLine = 1;
    private int line;
    private int last;

    Rows(InputBytes source, Reader text, char delimiter) throws IOException {
        this.source = source;
        this.text = text;
        this.delimiter = delimiter;
        next = text.read();
    }

    /** Where the latest row starts. */
    int line() {
        return line;
    }

    /** Whether what has been read ends with a line break. */
    boolean endedWithBreak() {
        return last == '\n' || last == '\r';
    }

    /** The next row's cells without their padding, or null at the end. */
    @Nullable
    List<String> next() throws IOException {
        while (next >= 0) {
            line = nextLine;
            List<String> cells = new ArrayList<>();
            for (int end = delimiter; end >= 0 && end != '\r' && end != '\n'; end = take()) {
                String cell = cell();
                if (delimiter != BLANKS || !cell.isEmpty()) {
                    cells.add(cell);
                }
                if (cells.size() > MAX_COLUMNS) {
                    throw endless();
                }
            }
            if (!cells.stream().allMatch(String::isEmpty)) {
                return cells;
            }
        }
        return null;
    }

    private String cell() throws IOException {
        StringBuilder cell = new StringBuilder();
        while (next == ' ' && delimiter != BLANKS) {
            take();
        }
        boolean quoted = next == '"';
        if (quoted) {
            take();
        }
        boolean wkt = false;
        int depth = 0;
        int commas = 0;
        while (quoted || (next >= 0 && !endsCell(cell, depth))) {
            int c = take();
            if (c == '"' && quoted && next != '"') {
                quoted = false;
                continue;
            }
            cell.append((char) (c == '"' && quoted ? take() : c));
            wkt = wkt || (c == '(' && cell.length() < KEYWORD_CHARS && WktReader.recognises(cell));
            depth += !wkt ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
            if (wkt && c == ',') {
                source.reading().expectVertices(++commas);
            }
            // A quote that never closes would swallow the rows below.
            if (c < 0 || cell.length() > MAX_FIELD_CHARS + (long) VERTEX_CHARS * commas) {
                throw endless();
            }
        }
        return INVISIBLE.matcher(cell).replaceAll(" ").strip();
    }

    private boolean endsCell(StringBuilder cell, int depth) {
        boolean inSrid =
                next == ';' && cell.length() < KEYWORD_CHARS && cell.toString().matches("(?i)SRID ?= ?\\d+");
        boolean delimits = next == delimiter || (delimiter == BLANKS && next == '\t');
        return depth <= 0 && !inSrid && (delimits || next == '\r' || next == '\n');
    }

    private int take() throws IOException {
        int taken = next;
        last = taken < 0 ? last : taken;
        next = text.read();
        nextLine += taken == '\n' || (taken == '\r' && next != '\n') ? 1 : 0;
        return taken;
    }

    private InputException endless() {
        return source.bad("has a row on line " + line + " that does not end; look for an unclosed quote");
    }
}
