package org.sweepguard.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.Process;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;

/** A process with one result, which is JSON. */
abstract class PageProcess implements Process {
    static final String RESULT = "result";

    private static final int MOST_REPEATS = 1000;
    private static final JsonFactory JSON = new JsonFactory();

    abstract List<Parameter<?>> inputs();

    /** Writes the members of the result. */
    abstract void run(Given given, ProgressListener listener, JsonGenerator json) throws IOException;

    @Override
    public final Map<String, Object> execute(Map<String, Object> inputs, @Nullable ProgressListener listener) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            run(new Given(inputs), listener == null ? new NullProgressListener() : listener, json);
            json.writeEndObject();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return Map.of(RESULT, text.toString());
    }

    static Parameter<?> required(String key) {
        return parameter(key, String.class, 1, 1);
    }

    static Parameter<?> optional(String key) {
        return parameter(key, String.class, 0, 1);
    }

    static Parameter<?> repeated(String key) {
        return parameter(key, String.class, 0, MOST_REPEATS);
    }

    static Parameter<?> layers(String key) {
        return parameter(key, SimpleFeatureCollection.class, 0, MOST_REPEATS);
    }

    private static <T> Parameter<T> parameter(String key, Class<T> type, int least, int most) {
        var title = new SimpleInternationalString(key);
        return new Parameter<>(key, type, title, title, least > 0, least, most, null, null);
    }

    static void writeList(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
