package org.sweepguard.io.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Walks a JSON file within the limit on nesting. */
final class JsonCursor {
    /** Slips of hand editing are taken where they have only one meaning. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    final JsonParser json;
    final boolean guessedText;
    private final InputBytes source;

    interface Parser<T> {
        /** Reads from the first token, which is the current one. */
        T parse(JsonCursor cursor) throws IOException;
    }

    /** Reads the value at the parser, whole. */
    interface Member {
        void read(String name) throws IOException;
    }

    interface Element {
        void read() throws IOException;
    }

    private JsonCursor(InputBytes source, JsonParser json, boolean guessedText) {
        this.source = source;
        this.json = json;
        this.guessedText = guessedText;
    }

    /** Errors call the file by the name of its format. */
    static <T> T read(InputBytes source, String format, Parser<T> parser) throws IOException {
        return TextDecoder.read(source, (text, guessed) -> {
            try (JsonParser json = JSON.createParser(text)) {
                if (json.nextToken() == null) {
                    throw source.bad("is empty");
                }
                T result = parser.parse(new JsonCursor(source, json, guessed));
                if (json.nextToken() != null) {
                    throw source.bad("goes on after its end, at line "
                            + json.currentLocation().getLineNr());
                }
                return result;
            } catch (JsonEOFException cut) {
                throw source.bad("is not whole " + format + ": it ends too early");
            } catch (JsonProcessingException broken) {
                JsonLocation at = broken.getLocation();
                String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
                throw source.bad("is not valid " + format + where + ": "
                        + InputBytes.quote(broken.getOriginalMessage().split(":", 2)[0]));
            }
        });
    }

    /** Visits the members of the object at the parser. A null has none. */
    void members(Member member) throws IOException {
        if (enter(JsonToken.START_OBJECT, "an object")) {
            for (String name; (name = json.nextFieldName()) != null; ) {
                json.nextToken();
                member.read(name);
            }
        }
    }

    /** Visits the elements of the list at the parser. A null has none. */
    void elements(Element element) throws IOException {
        if (enter(JsonToken.START_ARRAY, "a list")) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                element.read();
            }
        }
    }

    private boolean enter(JsonToken start, String what) {
        checkNesting();
        if (json.currentToken() != start && json.currentToken() != JsonToken.VALUE_NULL) {
            throw source.bad(
                    "needs " + what + " on line " + json.currentLocation().getLineNr());
        }
        return json.currentToken() == start;
    }

    /** The value at the parser as text; that of a list or an object means nothing. */
    String text() throws IOException {
        String text = json.getText().strip();
        skip();
        return text;
    }

    /** The members of an object. Lists and objects among them are left out: a filter cannot use them. */
    Map<String, Object> scalars() throws IOException {
        return scalars(name -> skip());
    }

    /** The same, but lists, objects and nulls are passed on. */
    Map<String, Object> scalars(Member others) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            skip();
            return Map.of();
        }
        Map<String, Object> values = new LinkedHashMap<>(4);
        for (String name; (name = json.nextFieldName()) != null; ) {
            switch (json.nextToken()) {
                case VALUE_STRING -> values.put(name, json.getText());
                case VALUE_TRUE, VALUE_FALSE -> values.put(name, json.getBooleanValue());
                case VALUE_NUMBER_FLOAT -> values.put(name, json.getDoubleValue());
                case VALUE_NUMBER_INT -> {
                    boolean huge = json.getNumberType() == JsonParser.NumberType.BIG_INTEGER;
                    values.put(name, huge ? json.getText() : (Object) json.getLongValue());
                }
                default -> others.read(name);
            }
        }
        return values.isEmpty() ? Map.of() : values;
    }

    void skip() throws IOException {
        for (int open = json.currentToken().isStructStart() ? 1 : 0; open > 0; ) {
            checkNesting();
            JsonToken token = json.nextToken();
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        }
    }

    void checkNesting() {
        source.reading().checkNesting(json.getParsingContext().getNestingDepth());
    }
}
