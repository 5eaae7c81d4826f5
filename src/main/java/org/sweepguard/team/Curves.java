package org.sweepguard.team;

import java.util.List;
import java.util.OptionalDouble;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.space.FreeSpace;

/** A sweep whose frontier is not straight. Two that are equal give the same lanes. */
@Internal
public interface Curves {
    /** Those to choose from. A sweep that has none has one that is empty. */
    List<OptionalDouble> headings();

    Schedule over(FreeSpace ground, OptionalDouble heading, Job job);
}
