package org.sweepguard.page;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.sweepguard.folder.Request;

/** The inputs of one call, each a value or a list of them. */
record Given(Map<String, Object> inputs) implements Request {
    /** The warnings that the page got when it read its files. */
    static final String WARNING = "warning";

    @Override
    public List<String> values(String key) {
        return all(key, String.class);
    }

    @Override
    public List<SimpleFeatureCollection> layers(String key) {
        return all(key, SimpleFeatureCollection.class);
    }

    @Override
    public List<String> warnings() {
        return values(WARNING);
    }

    @Override
    public boolean has(String key) {
        return !all(key, Object.class).isEmpty();
    }

    /** The value of an input that is required. */
    String text(String key) {
        return values(key).get(0);
    }

    private <T> List<T> all(String key, Class<T> type) {
        Object given = inputs.get(key);
        Stream<?> each = given instanceof List<?> list ? list.stream() : Stream.ofNullable(given);
        return each.map(type::cast).toList();
    }
}
