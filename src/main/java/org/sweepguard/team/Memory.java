package org.sweepguard.team;

import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.job.VertexBudget;
import org.sweepguard.sensor.Spacing;

/** Refuses lanes that could not be routed, before any memory is spent on them. */
final class Memory {
    /** What a part of a lane takes through all the stages. */
    private static final long PART_BYTES = 700;

    private Memory() {}

    static void require(double parts, Spacing spacing, Job job) {
        VertexBudget.forTracks(job).expect(spacing.parameter(), (long) parts);
        long heap = Runtime.getRuntime().maxMemory();
        if (parts * PART_BYTES > heap) {
            throw new InputException(
                    spacing.parameter(),
                    "it takes at least " + (long) parts + " parts of lanes, more than fit in a heap of " + (heap >> 20)
                            + " MB; use a wider sweep, a lower probability or a smaller area, or give Java more memory (-Xmx).");
        }
    }
}
