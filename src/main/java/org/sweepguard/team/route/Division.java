package org.sweepguard.team.route;

import java.util.List;
import org.sweepguard.job.Internal;

/** The lanes of a problem, dealt out. */
@Internal
public interface Division {
    /** Each robot's lanes, in rising order. None is empty. */
    List<int[]> shares();

    /** A robot searches all its lanes of one tier before any of a higher. */
    default int tier(int lane) {
        return 0;
    }

    /** The chance of a find in a second on a lane, or any multiple of it. */
    default double worth(int lane) {
        return 0;
    }
}
