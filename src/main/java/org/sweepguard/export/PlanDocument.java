package org.sweepguard.export;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Internal;

/** As much of a plan's summary as the exports need. */
@Internal
public interface PlanDocument extends Document {
    int robots();

    /** The promise at the worst point. */
    double probability();

    boolean isTeamPlan();

    Roster roster();

    /** The chance of a find as a sentence, if there is a likelihood. */
    default Optional<String> outlook() {
        return Optional.empty();
    }

    /** When the search starts, if that is known. */
    @Nullable
    Instant startTime();
}
