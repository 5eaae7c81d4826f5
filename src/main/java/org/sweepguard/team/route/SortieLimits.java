package org.sweepguard.team.route;

import org.sweepguard.job.Internal;

/**
 * What ends a sortie.
 *
 * @param endurance its most seconds, or infinity
 * @param vertices its most vertices, unless a single lane takes more
 * @param turnaround the seconds at the base before the next
 */
@Internal
public record SortieLimits(double endurance, int vertices, double turnaround) {
    /** In place of a number of vertices. */
    public static final int ANY_NUMBER = Integer.MAX_VALUE;

    public SortieLimits withAnyVertices() {
        return new SortieLimits(endurance, ANY_NUMBER, turnaround);
    }
}
