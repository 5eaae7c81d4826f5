package org.sweepguard.allocate;

import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Spacing;

/**
 * Among minimum allocations, finds one that makes for short, calm tracks.
 *
 * <p>Every robot passes the bottleneck, so before it nobody stops and after it nobody starts. Within that, extras take
 * the shortest rails from where robots are left over to where they are wanted.
 */
final class CalmAllocation {
    private CalmAllocation() {}

    /** Returns the robots at work in each cell, given the side of the minimum cut that each junction is on. */
    static int[] robots(Decomposition cells, Spacing spacing, int[] demand, boolean[] beforeCut, Job job) {
        var rails = new RouteGraph(cells, spacing, job);
        boolean[] side = new boolean[rails.junctionOf.size()];
        for (int node = 0; node < side.length; node++) {
            side[node] = beforeCut[rails.junctionOf.get(node)];
        }
        var network = new Network(rails.from.toArray(), rails.to.toArray(), side.length);
        int[] flow = new ShortestRoutes(network, rails.metres, rails.balance(demand), side, job).run();
        int[] robots = demand.clone();
        for (int rail = 0; rail < flow.length; rail++) {
            if (rails.cellOf.get(rail) >= 0) {
                robots[rails.cellOf.get(rail)] += flow[rail];
            }
        }
        return robots;
    }
}
