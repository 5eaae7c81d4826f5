package org.sweepguard.export;

import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sweepguard.export.text.Ascii;

/**
 * Writes JSON in ASCII, which survives whatever charset GeoServer's JVM has. The plugin cannot count on Jackson, whose
 * package differs between GeoServer versions.
 */
final class JsonObject {
    private final StringJoiner members = new StringJoiner(",", "{", "}");

    /** Takes null, a finite number, a boolean, an optional double, a list, another object, or else text. */
    JsonObject put(String key, @Nullable Object value) {
        members.add(Ascii.json(key) + ":" + write(value));
        return this;
    }

    @Override
    public String toString() {
        return members.toString();
    }

    static String write(@Nullable Object value) {
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? write(optional.getAsDouble()) : "null";
        }
        if (value instanceof Double number) {
            if (!Double.isFinite(number)) {
                throw new IllegalStateException("Not a JSON number: " + number);
            }
            return number == Math.rint(number) && Math.abs(number) < 1e15
                    ? Long.toString(number.longValue())
                    : number.toString();
        }
        if (value instanceof List<?> items) {
            return items.stream().map(JsonObject::write).collect(Collectors.joining(",", "[", "]"));
        }
        boolean bare =
                value == null || value instanceof Number || value instanceof Boolean || value instanceof JsonObject;
        return bare ? String.valueOf(value) : Ascii.json(String.valueOf(value));
    }
}
