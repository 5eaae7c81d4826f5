package org.sweepguard.export;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.sweepguard.job.Internal;

/**
 * A finished plan or assessment.
 *
 * @param layers by name and in order, each in any CRS; a {@code tracks} feature has one time per vertex, a {@code
 *     double[]} of seconds, in its user data under {@code time_s}
 */
@Internal
public record Outputs<S extends Document>(Map<String, SimpleFeatureCollection> layers, S summary) {
    public Outputs {
        layers = Collections.unmodifiableMap(new LinkedHashMap<>(layers));
    }

    /** The same with more layers, such as the ground. */
    public Outputs<S> with(Map<String, SimpleFeatureCollection> more) {
        var all = new LinkedHashMap<>(layers);
        all.putAll(more);
        return new Outputs<>(all, summary);
    }
}
