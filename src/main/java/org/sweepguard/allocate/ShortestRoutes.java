package org.sweepguard.allocate;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.sweepguard.collect.IntList;
import org.sweepguard.job.Job;

/**
 * The cheapest of the minimum allocations, by successive shortest paths with potentials (Edmonds and Karp 1972).
 *
 * <p>Every robot passes the bottleneck, which splits the problem in two. Before it nobody stops, so each spare robot
 * goes on to the nearest shortage. After it nobody starts, so each shortage draws on the nearest spare robot. Every
 * search thus succeeds, and most end within a few cells.
 */
final class ShortestRoutes {
    private record Reached(long distance, int node) {}

    private final Network network;
    private final boolean[] beforeCut;
    private final Job job;
    private final int[] demand;
    private final int[] extra;
    private final long[] cost;

    /** Robots to send on, before the cut; after it, where searches run against the sweep, robots to fetch. */
    private final long[] supply;

    private final long[] potential;
    private final long[] distance;
    private final int[] via;
    private final IntList touched = new IntList();
    private final PriorityQueue<Reached> queue = new PriorityQueue<>((a, b) -> Long.compare(a.distance, b.distance));

    ShortestRoutes(Network network, int[] demand, boolean[] beforeCut, double[] metres, Job job) {
        this.network = network;
        this.demand = demand;
        this.beforeCut = beforeCut;
        this.job = job;
        extra = new int[demand.length];
        cost = new long[demand.length];
        Arrays.setAll(cost, cell -> 1 + Math.round(100 * metres[cell]));
        supply = network.balance(cell -> demand[cell]);
        Arrays.setAll(supply, node -> beforeCut[node] ? supply[node] : -supply[node]);
        potential = new long[network.nodes];
        distance = new long[network.nodes];
        Arrays.fill(distance, Long.MAX_VALUE);
        via = new int[network.nodes];
    }

    /** Returns the robots in each cell. */
    int[] run() {
        // Starting at the cut leaves the free choices to the end, which keeps searches short.
        for (int node = network.nodes - 1; node >= 0; node--) {
            while (beforeCut[node] && supply[node] > 0) {
                send(node);
            }
        }
        for (int node = 0; node < network.nodes; node++) {
            while (supply[node] > 0) {
                send(node);
            }
        }
        int[] robots = new int[demand.length];
        Arrays.setAll(robots, cell -> demand[cell] + extra[cell]);
        return robots;
    }

    private void send(int source) {
        // The parity of the arcs that add extras; the others take them back.
        int adding = beforeCut[source] ? 0 : 1;
        int target = search(source, adding);
        long amount = Math.min(supply[source], -supply[target]);
        for (int node = target; node != source; node = tail(via[node])) {
            amount = (via[node] & 1) == adding ? amount : Math.min(amount, extra[via[node] >> 1]);
        }
        for (int node = target; node != source; node = tail(via[node])) {
            extra[via[node] >> 1] += (int) ((via[node] & 1) == adding ? amount : -amount);
        }
        supply[source] -= amount;
        supply[target] += amount;
        long reach = distance[target];
        for (int i = 0; i < touched.size(); i++) {
            int node = touched.get(i);
            potential[node] += Math.min(0, distance[node] - reach);
            distance[node] = Long.MAX_VALUE;
        }
        touched.clear();
        queue.clear();
    }

    /** Dijkstra's algorithm on reduced costs, as far as the first node that can take a robot. */
    private int search(int source, int adding) {
        reach(source, 0, -1);
        while (true) {
            job.tick();
            Reached next = queue.remove();
            int node = next.node;
            if (next.distance > distance[node]) {
                continue;
            }
            if (supply[node] < 0) {
                return node;
            }
            for (int i = network.start[node]; i < network.start[node + 1]; i++) {
                int arc = network.arc[i];
                int head = network.head[i];
                boolean adds = (arc & 1) == adding;
                if (beforeCut[head] == beforeCut[node] && (adds || extra[arc >> 1] > 0)) {
                    long step = (adds ? cost[arc >> 1] : -cost[arc >> 1]) + potential[node] - potential[head];
                    reach(head, next.distance + step, arc);
                }
            }
        }
    }

    private void reach(int node, long length, int arc) {
        if (length < distance[node]) {
            if (distance[node] == Long.MAX_VALUE) {
                touched.add(node);
            }
            distance[node] = length;
            via[node] = arc;
            queue.add(new Reached(length, node));
        }
    }

    private int tail(int arc) {
        return (arc & 1) == 0 ? network.from[arc >> 1] : network.to[arc >> 1];
    }
}
