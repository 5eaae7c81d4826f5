package org.sweepguard.export;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sweepguard.job.Internal;

/** Reads the JSON of a summary or a curve that a released caller passes as text, or that was found in a folder. */
@Internal
public final class JsonReader {
    private static final int DEEPEST = 64;

    private final String text;
    private int at;

    private JsonReader(String text) {
        this.text = text;
    }

    /**
     * An object as maps, lists, strings, doubles and booleans. Nulls are left out.
     *
     * @throws IllegalArgumentException if the text does not start with a whole object
     */
    public static Map<String, Object> object(String json) {
        return new JsonReader(json).members(0);
    }

    static Fields fields(String json) {
        return new Fields(object(json));
    }

    /** An object's members by type. An absent list is empty. */
    record Fields(Map<?, ?> members) {
        OptionalDouble optional(String name) {
            return members.get(name) instanceof Double value ? OptionalDouble.of(value) : OptionalDouble.empty();
        }

        double number(String name) {
            return optional(name).orElseThrow(() -> new IllegalArgumentException("the JSON has no number " + name));
        }

        <T> List<T> list(String name, Class<T> type) {
            return members.get(name) instanceof List<?> items
                    ? items.stream().filter(type::isInstance).map(type::cast).toList()
                    : List.of();
        }
    }

    private Map<String, Object> members(int depth) {
        var members = new LinkedHashMap<String, Object>();
        items('{', '}', () -> {
            String name = string();
            expect(':');
            value(depth).ifPresent(value -> members.put(name, value));
        });
        return members;
    }

    private void items(char open, char close, Runnable item) {
        expect(open);
        for (boolean first = true; peek() != close; first = false) {
            if (!first) {
                expect(',');
            }
            item.run();
        }
        at++;
    }

    private Optional<Object> value(int depth) {
        if (depth > DEEPEST) {
            throw malformed();
        }
        return switch (peek()) {
            case '{' -> Optional.of(members(depth + 1));
            case '"' -> Optional.of(string());
            case '[' -> {
                var list = new ArrayList<Object>();
                items('[', ']', () -> value(depth + 1).ifPresent(list::add));
                yield Optional.of(list);
            }
            default -> word();
        };
    }

    private Optional<Object> word() {
        int start = at;
        while (at < text.length() && ",]} \t\r\n".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        String word = text.substring(start, at);
        return switch (word) {
            case "null" -> Optional.empty();
            case "true", "false" -> Optional.of(Boolean.valueOf(word));
            default -> Optional.of(Double.valueOf(word));
        };
    }

    private String string() {
        expect('"');
        var string = new StringBuilder();
        for (char c = next(); c != '"'; c = next()) {
            char escape = c == '\\' ? next() : 0;
            if (escape == 'u') {
                string.append((char) HexFormat.fromHexDigits("" + next() + next() + next() + next()));
            } else {
                int known = "bfnrt".indexOf(escape);
                string.append(escape == 0 ? c : known < 0 ? escape : "\b\f\n\r\t".charAt(known));
            }
        }
        return string.toString();
    }

    private void expect(char wanted) {
        if (peek() != wanted) {
            throw malformed();
        }
        at++;
    }

    /** Skips white space. */
    private char peek() {
        char c = next();
        while (Character.isWhitespace(c)) {
            c = next();
        }
        at--;
        return c;
    }

    private char next() {
        if (at == text.length()) {
            throw malformed();
        }
        return text.charAt(at++);
    }

    private IllegalArgumentException malformed() {
        return new IllegalArgumentException("not JSON at character " + at);
    }
}
