package org.sweepguard.export;

import java.time.Instant;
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

    /** When the search starts, if that is known. */
    @Nullable
    Instant startTime();
}
