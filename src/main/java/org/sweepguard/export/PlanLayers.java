package org.sweepguard.export;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Internal;

/**
 * A finished plan as the processes return it, for released callers. The product itself passes {@link Outputs}.
 *
 * @param layers as in {@link Outputs}
 * @param summaryJson the plan's summary; an export that needs a figure which it lacks throws {@link
 *     IllegalArgumentException}
 * @param startTime when the search starts, if that is known
 */
@Internal
public record PlanLayers(
        Map<String, SimpleFeatureCollection> layers,
        String summaryJson,
        @Nullable Instant startTime) {
    public PlanLayers {
        layers = Map.copyOf(layers);
    }

    public Outputs<PlanDocument> outputs() {
        return new Outputs<>(layers, new Text(summaryJson, startTime));
    }

    /** Reads a figure only when it is asked for, so that a caller need give no more than its export uses. */
    private record Text(String json, @Nullable Instant startTime) implements PlanDocument {
        @Override
        public int robots() {
            return (int) JsonReader.fields(json).number("robots");
        }

        @Override
        public double probability() {
            return JsonReader.fields(json).number("probability");
        }

        @Override
        public boolean isTeamPlan() {
            return JsonReader.fields(json).optional("sorties").isPresent();
        }

        @Override
        public Roster roster() {
            return Roster.PLAIN;
        }

        @Override
        public List<String> warnings() {
            return JsonReader.fields(json).list("warnings", String.class);
        }
    }
}
