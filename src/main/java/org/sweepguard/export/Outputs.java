package org.sweepguard.export;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.sweepguard.gis.Landscape;
import org.sweepguard.job.Internal;

/**
 * A finished plan or assessment.
 *
 * @param layers by name and in order, each in any CRS; a {@code tracks} feature has one time per vertex, a {@code
 *     double[]} of seconds, in its user data under {@code time_s}
 * @param landscape the zones and heights that it was made on, where those are known
 */
@Internal
public record Outputs<S extends Document>(
        Map<String, SimpleFeatureCollection> layers,
        S summary,
        @Nullable Landscape landscape) {
    public Outputs {
        layers = Collections.unmodifiableMap(new LinkedHashMap<>(layers));
    }

    public Outputs(Map<String, SimpleFeatureCollection> layers, S summary) {
        this(layers, summary, null);
    }

    /** The same with more layers, such as the ground. */
    public Outputs<S> with(Map<String, SimpleFeatureCollection> more) {
        var all = new LinkedHashMap<>(layers);
        all.putAll(more);
        return new Outputs<>(all, summary, landscape);
    }
}
