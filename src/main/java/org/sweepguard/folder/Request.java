package org.sweepguard.folder;

import java.util.List;
import java.util.Objects;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Internal;
import org.sweepguard.wps.SweepProcessFactory;

/** What the user gave for one call, by the parameters' WPS names, with format and the missions' options among them. */
@Internal
public interface Request {
    /** The values of a literal, in order. */
    List<String> values(String key);

    /** Whether an input of any kind was given. */
    boolean has(String key);

    default boolean hasLikelihood() {
        return has("likelihood") || has("likelihoodGrid") || has("distances");
    }

    /** What was read for a parameter. An area that was typed is a layer too. */
    List<SimpleFeatureCollection> layers(String key);

    /** What the readers had to say. */
    List<String> warnings();

    /** The value of a literal, or null if it is absent or blank. */
    default @Nullable String value(String key) {
        List<String> values = values(key);
        return values.isEmpty() || values.get(0).isBlank() ? null : values.get(0);
    }

    /** The default of a parameter of sweep:Plan. */
    static String standard(String key) {
        Parameter<?> parameter = new SweepProcessFactory()
                .getParameterInfo(new NameImpl("sweep", "Plan"))
                .get(key);
        return String.valueOf(Objects.requireNonNull(parameter).sample);
    }
}
