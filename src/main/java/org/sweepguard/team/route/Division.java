package org.sweepguard.team.route;

import java.util.List;
import org.sweepguard.job.Internal;

/** The lanes of a problem, dealt out. */
@Internal
public interface Division {
    /** Each robot's lanes, in rising order. None is empty. */
    List<int[]> shares();
}
