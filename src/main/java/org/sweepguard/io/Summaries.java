package org.sweepguard.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.sweepguard.export.JsonReader;
import org.sweepguard.job.Internal;

/** A summary or a curve as text, for released callers. The product itself passes them as records. */
@Internal
public final class Summaries {
    private static final JsonFactory JSON = new JsonFactory();

    private Summaries() {}

    /** Puts the readers' warnings first in the {@code warnings} list, and leaves every other character as it is. */
    public static String withWarnings(String json, List<String> warnings) {
        if (warnings.isEmpty()) {
            return json;
        }
        StringJoiner added = new StringJoiner(", ");
        for (String warning : warnings) {
            added.add('"' + new String(JsonStringEncoder.getInstance().quoteAsString(warning)) + '"');
        }
        try (JsonParser parser = JSON.createParser(json.toCharArray())) {
            parser.nextToken();
            for (String name; (name = parser.nextFieldName()) != null; parser.skipChildren()) {
                if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("warnings")) {
                    int at = (int) parser.currentLocation().getCharOffset();
                    String comma = parser.nextToken() == JsonToken.END_ARRAY ? "" : ", ";
                    return json.substring(0, at) + added + comma + json.substring(at);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throw new IllegalArgumentException("The JSON has no list of warnings.");
    }

    /** The object as maps, lists, strings, doubles and booleans. Nulls are left out. */
    public static Map<String, Object> parse(String json) {
        return JsonReader.object(json);
    }
}
