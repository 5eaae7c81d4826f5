package org.sweepguard.allocate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.collect.Heap;
import org.sweepguard.collect.IntList;
import org.sweepguard.collect.Order;
import org.sweepguard.job.Job;

/**
 * A minimum-cost flow by successive shortest paths with potentials (Edmonds and Karp 1972), on a network that a cut
 * splits in two. Before the cut, all supply must go on to nodes that want it; after it, where searches run backwards,
 * all wants must be met. Both must be possible, so every search succeeds, and most end within a few cells.
 *
 * <p>On a large map the last searches cover the same used-up ground again and again. Past a budget of work, each
 * therefore moves the potentials twice as far as it should, which steers the next ones away. Tracks grow a little.
 */
final class ShortestRoutes {
    /** Nodes that the searches may visit while the flow is kept exactly the cheapest. */
    private static final long EXACT_VISITS = 2_000_000;

    /** Centimetres by which a potential may be moved too far at a time, which keeps them all bounded. */
    private static final long LARGEST_OVERSHOOT = 100_000;

    private final Network network;
    private final boolean[] beforeCut;
    private final long[] cost;
    private final Job job;
    private final int[] flow;

    /** Before the cut, robots to send on; after it, robots to fetch. Negative where a search may end. */
    private final long[] supply;

    private final long[] potential;
    private final long[] distance;
    private final int[] via;
    private final IntList touched = new IntList();
    private final Heap queue = new Heap();
    private long visits;

    /** Takes each edge's cost, which is not negative, and each node's spare robots. */
    ShortestRoutes(Network network, DoubleList metres, long[] spare, boolean[] beforeCut, Job job) {
        this.network = network;
        // Whole centimetres keep the reduced costs exact.
        cost = new long[metres.size()];
        Arrays.setAll(cost, edge -> 1 + Math.round(100 * Math.min(1e10, metres.get(edge))));
        this.beforeCut = beforeCut;
        this.job = job;
        flow = new int[cost.length];
        supply = new long[network.nodes];
        Arrays.setAll(supply, node -> beforeCut[node] ? spare[node] : -spare[node]);
        potential = new long[network.nodes];
        distance = new long[network.nodes];
        Arrays.fill(distance, Long.MAX_VALUE);
        via = new int[network.nodes];
    }

    /** Returns the flow along each edge. */
    int[] run() {
        int[] order = IntStream.range(0, network.nodes)
                .filter(node -> supply[node] > 0)
                .toArray();
        // A scattered order uses up the slack evenly, which keeps searches short for longest.
        double[] keys = new double[order.length];
        Arrays.setAll(keys, i -> order[i] * 0x9E3779B9);
        for (int i : Order.of(keys)) {
            while (supply[order[i]] > 0) {
                send(order[i]);
            }
        }
        return flow;
    }

    private void send(int source) {
        // The parity of the arcs that add flow; the others take it back.
        int adding = beforeCut[source] ? 0 : 1;
        int target = search(source, adding);
        long amount = Math.min(supply[source], -supply[target]);
        for (int node = target; node != source; node = tail(via[node])) {
            amount = Math.min(amount, room(via[node], adding));
        }
        for (int node = target; node != source; node = tail(via[node])) {
            flow[via[node] >> 1] += (int) ((via[node] & 1) == adding ? amount : -amount);
        }
        supply[source] -= amount;
        supply[target] += amount;
        long reach = distance[target];
        visits += touched.size();
        long overshoot = visits > EXACT_VISITS ? LARGEST_OVERSHOOT : 0;
        for (int i = 0; i < touched.size(); i++) {
            int node = touched.get(i);
            long fall = Math.max(0, reach - distance[node]);
            potential[node] -= fall + Math.min(fall, overshoot);
            distance[node] = Long.MAX_VALUE;
        }
        touched.clear();
        queue.clear();
    }

    private int room(int arc, int adding) {
        return (arc & 1) == adding ? Integer.MAX_VALUE : flow[arc >> 1];
    }

    /** Dijkstra's algorithm on reduced costs, as far as the first node that can take a robot. */
    private int search(int source, int adding) {
        reach(source, 0, -1);
        while (true) {
            job.tick();
            long length = queue.smallestKey();
            int node = queue.remove();
            if (length > distance[node]) {
                continue;
            }
            if (supply[node] < 0) {
                return node;
            }
            for (int i = network.start[node]; i < network.start[node + 1]; i++) {
                int arc = network.arc[i];
                int head = network.head[i];
                if (room(arc, adding) > 0 && beforeCut[head] == beforeCut[node]) {
                    long step = (arc & 1) == adding ? cost[arc >> 1] : -cost[arc >> 1];
                    long reduced = Math.max(0, step + potential[node] - potential[head]);
                    reach(head, length + reduced, arc);
                    if (reduced == 0 && supply[head] < 0) {
                        // Nothing left in the queue can be nearer.
                        return head;
                    }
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
            queue.add(length, node);
        }
    }

    private int tail(int arc) {
        return (arc & 1) == 0 ? network.from[arc >> 1] : network.to[arc >> 1];
    }
}
