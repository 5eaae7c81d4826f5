package org.sweepguard.team.route;

import org.sweepguard.job.Internal;

/** What it takes to start a route at an end, or to finish it there. Several threads may ask at once. */
@Internal
public interface Home {
    /** For a route that starts and finishes wherever suits it. */
    Home ANYWHERE = (end, atStart) -> 0;

    double seconds(int end, boolean atStart);

    /** Never above the seconds, and quick to find. */
    default double leastSeconds(int end, boolean atStart) {
        return seconds(end, atStart);
    }

    default boolean needsTransfer(int end) {
        return false;
    }

    /** How many the way between home and an end has. */
    default int vertices(int end) {
        return 0;
    }
}
