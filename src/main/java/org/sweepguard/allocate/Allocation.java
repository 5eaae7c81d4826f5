package org.sweepguard.allocate;

import java.util.function.IntToLongFunction;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Spacing;

/** The minimum fleet without redeployment, with the bottleneck that proves it. */
@Internal
public final class Allocation {
    private final Network network;
    private final int[] demand;
    private final boolean[] beforeCut;
    private final long fleet;

    private Allocation(Network network, int[] demand, boolean[] beforeCut, long fleet) {
        this.network = network;
        this.demand = demand;
        this.beforeCut = beforeCut;
        this.fleet = fleet;
    }

    public static Allocation minimum(Network network, int[] demand, Job job) {
        var flow = new PushRelabel(network, demand, job);
        long[] extra = flow.run();
        boolean[] beforeCut = new boolean[network.nodes];
        for (int node = 0; node < network.nodes; node++) {
            beforeCut[node] = flow.beforeCut(node);
        }
        IntToLongFunction robots = cell -> demand[cell] + extra[cell];
        var allocation = new Allocation(network, demand, beforeCut, network.fleet(robots));
        allocation.prove(robots);
        return allocation;
    }

    public long fleet() {
        return fleet;
    }

    /** Whether the cell is one of a set, none reachable from another, whose demands add up to the fleet. */
    public boolean isBottleneck(int cell) {
        return startsBeforeCut(cell) && !endsBeforeCut(cell);
    }

    /**
     * The robots at work in each cell, in a minimum allocation that makes for calm tracks. Robots start and stop at
     * junctions, so the numbers need not balance there.
     */
    public int[] calmest(Decomposition cells, Spacing spacing, Job job) {
        int[] robots = CalmAllocation.robots(cells, spacing, demand, beforeCut, job);
        prove(cell -> robots[cell]);
        return robots;
    }

    /** Adds the robots that have yet to start or have already stopped, which gives a flow that balances everywhere. */
    public int[] balanced(int[] atWork) {
        int[] flow = atWork.clone();
        long[] spare = network.balance(cell -> atWork[cell]);
        int[] parent = new int[network.nodes];
        int[] child = new int[network.nodes];
        for (int cell = 0; cell < flow.length; cell++) {
            if (network.to[cell] >= 0) {
                parent[network.to[cell]] = cell;
            }
            if (network.from[cell] >= 0) {
                child[network.from[cell]] = cell;
            }
        }
        for (int node = 0; node < network.nodes; node++) {
            carry(flow, spare, node, child[node], network.to, Math.max(0, spare[node]));
        }
        for (int node = network.nodes - 1; node >= 0; node--) {
            carry(flow, spare, node, parent[node], network.from, spare[node]);
        }
        return flow;
    }

    private static void carry(int[] flow, long[] spare, int node, int cell, int[] otherEnd, long amount) {
        flow[cell] += (int) Math.abs(amount);
        spare[node] -= amount;
        if (otherEnd[cell] >= 0) {
            spare[otherEnd[cell]] += amount;
        }
    }

    private boolean startsBeforeCut(int cell) {
        return network.from[cell] < 0 || beforeCut[network.from[cell]];
    }

    private boolean endsBeforeCut(int cell) {
        return network.to[cell] >= 0 && beforeCut[network.to[cell]];
    }

    /** No cell leads back across the cut, so no robot crosses it twice, and no fleet is smaller than its demand. */
    private void prove(IntToLongFunction robots) {
        long cut = 0;
        for (int cell = 0; cell < demand.length; cell++) {
            if (robots.applyAsLong(cell) < demand[cell] || (!startsBeforeCut(cell) && endsBeforeCut(cell))) {
                throw new IllegalStateException("The allocation fails its proof at cell " + cell);
            }
            cut += isBottleneck(cell) ? demand[cell] : 0;
        }
        if (cut != fleet || network.fleet(robots) != fleet) {
            throw new IllegalStateException("The bottleneck takes " + cut + " robots, the fleet " + fleet);
        }
    }
}
