package org.sweepguard.team.route;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sweepguard.collect.DisjointSets;
import org.sweepguard.collect.Heap;
import org.sweepguard.job.Job;

/** A first round trip: takes the cheapest link that closes no loop, again and again, and each piece by itself first. */
final class GreedyLinks {
    static final int FREE = -1;

    private static final int CANDIDATES = 4;
    private static final int END_BITS = 26;

    private final Circuit circuit;
    private final Job job;
    private final int[] mates;
    private final DisjointSets chains;

    private GreedyLinks(Circuit circuit, Job job) {
        this.circuit = circuit;
        this.job = job;
        mates = new int[circuit.size()];
        Arrays.fill(mates, FREE);
        chains = new DisjointSets(circuit.size() / 2);
    }

    /**
     * Returns the end that each end is linked to.
     *
     * @param kept for each end but home's, a link within its piece to start from, or {@link #FREE}
     */
    static int[] of(Circuit circuit, int[] kept, Job job) {
        var greedy = new GreedyLinks(circuit, job);
        for (int end = 0; end < circuit.home; end++) {
            if (kept[end] > end && greedy.mayLink(end, kept[end])) {
                greedy.link(end, kept[end]);
            }
        }
        int[] all = IntStream.range(0, circuit.home).toArray();
        circuit.byPiece(greedy.free(all)).forEach(greedy::chain);
        int[] last = greedy.chain(greedy.free(all));
        int first = circuit.leastCost(last[0], circuit.home) + circuit.leastCost(last[1], circuit.home + 1)
                        <= circuit.leastCost(last[1], circuit.home) + circuit.leastCost(last[0], circuit.home + 1)
                ? 0
                : 1;
        greedy.link(last[first], circuit.home);
        greedy.link(last[1 - first], circuit.home + 1);
        return greedy.mates;
    }

    private int[] free(int[] ends) {
        return Arrays.stream(ends).filter(end -> mates[end] == FREE).toArray();
    }

    /** Links ends until they are one chain, and returns its two ends. */
    private int[] chain(int[] ends) {
        int[] free = ends;
        while (free.length > 2) {
            linkNearest(free);
            free = free(free);
        }
        return free;
    }

    /** A link is queued by its least cost, and only measured when it comes first. */
    private void linkNearest(int[] ends) {
        int[][] nearest = IntStream.range(0, ends.length)
                .mapToObj(circuit.nearest(ends, CANDIDATES))
                .toArray(int[][]::new);
        var queue = new Heap();
        for (int i = 0; i < ends.length; i++) {
            for (int rank = 0; rank < nearest[i].length; rank++) {
                if (mayLink(ends[i], nearest[i][rank])) {
                    queue.add(
                            key(circuit.leastCost(ends[i], nearest[i][rank]), ends[i], nearest[i][rank]),
                            i * CANDIDATES + rank);
                }
            }
        }
        // The dearer links wait for the next round, in which nearer ends have left the lists.
        for (int left = Math.max(1, (ends.length - 2) * 3 / 8); left > 0 && !queue.isEmpty(); ) {
            job.tick();
            long key = queue.smallestKey();
            int link = queue.remove();
            int a = ends[link / CANDIDATES];
            int b = nearest[link / CANDIDATES][link % CANDIDATES];
            if (mayLink(a, b)) {
                long measured = key(circuit.cost(a, b), a, b);
                if (measured > key) {
                    queue.add(measured, link);
                } else {
                    link(a, b);
                    left--;
                }
            }
        }
    }

    /** Links of about one cost go in the order of the lanes, so that even turns are taken one after another, side and side. */
    private long key(double seconds, int a, int b) {
        return (Math.min(Long.MAX_VALUE >> END_BITS, Math.round(seconds / circuit.turnCost * 8)) << END_BITS)
                | Math.min(a, b);
    }

    private boolean mayLink(int a, int b) {
        return mates[a] == FREE && mates[b] == FREE && chains.root(a / 2) != chains.root(b / 2);
    }

    private void link(int a, int b) {
        mates[a] = b;
        mates[b] = a;
        chains.join(a / 2, b / 2);
    }
}
