package org.sweepguard.allocate;

import java.util.Arrays;
import org.sweepguard.job.Job;

/**
 * Sends spare robots on to junctions that are short: first-in-first-out push-relabel with global relabelling (Goldberg
 * and Tarjan 1988). Robots that can reach no shortage simply stop where they are, so the usual second phase is not
 * needed.
 */
final class PushRelabel {
    private final Network network;
    private final Job job;
    private final int unreachable;
    private final long[] extra;

    /** A bit for each arc that can take a robot: it stays in the processor's cache, where the extras would not. */
    private final long[] open;

    private final long[] spare;
    private final int[] label;
    private final int[] queue;
    private int first;
    private int waiting;

    PushRelabel(Network network, int[] demand, Job job) {
        this.network = network;
        this.job = job;
        unreachable = network.nodes;
        extra = new long[demand.length];
        open = new long[demand.length / 32 + 1];
        Arrays.fill(open, 0x5555_5555_5555_5555L);
        spare = network.balance(cell -> demand[cell]);
        label = new int[network.nodes];
        queue = new int[network.nodes];
    }

    /** Returns the extra robots in each cell. */
    long[] run() {
        while (relabelAll()) {
            for (int budget = network.nodes / 3 + 1; waiting > 0 && budget > 0; waiting--) {
                int node = queue[first];
                first = first + 1 == queue.length ? 0 : first + 1;
                budget -= discharge(node);
            }
        }
        return extra;
    }

    /** After the run: whether the junction lies before the minimum cut. */
    boolean beforeCut(int node) {
        return label[node] < unreachable;
    }

    /** Labels each node with its distance to a shortage, and queues those with robots to send. */
    private boolean relabelAll() {
        job.poll();
        int reached = 0;
        for (int node = 0; node < network.nodes; node++) {
            label[node] = spare[node] < 0 ? 0 : unreachable;
            if (spare[node] < 0) {
                queue[reached++] = node;
            }
        }
        for (int next = 0; next < reached; next++) {
            int node = queue[next];
            for (int i = network.start[node]; i < network.start[node + 1]; i++) {
                int tail = network.head[i];
                if (label[tail] == unreachable && isOpen(network.arc[i] ^ 1)) {
                    label[tail] = label[node] + 1;
                    queue[reached++] = tail;
                }
            }
        }
        first = 0;
        waiting = 0;
        // In the order of the sweep, so that robots gather as they go and memory is read in order.
        for (int node = 0; node < network.nodes; node++) {
            if (spare[node] > 0 && label[node] < unreachable) {
                queue[waiting++] = node;
            }
        }
        return waiting > 0;
    }

    private boolean isOpen(int arc) {
        return (open[arc >> 6] >>> arc & 1) != 0;
    }

    /** Pushes all of a node's spare robots, and returns how often it had to be relabelled. */
    private int discharge(int node) {
        for (int relabels = 0; ; relabels++) {
            int lowest = unreachable;
            for (int i = network.start[node]; i < network.start[node + 1]; i++) {
                int arc = network.arc[i];
                int head = network.head[i];
                if (!isOpen(arc)) {
                    continue;
                }
                if (label[head] >= label[node]) {
                    lowest = Math.min(lowest, label[head] + 1);
                    continue;
                }
                long sent = (arc & 1) == 0 ? spare[node] : Math.min(spare[node], extra[arc >> 1]);
                extra[arc >> 1] += (arc & 1) == 0 ? sent : -sent;
                long back = 1L << (arc | 1);
                open[arc >> 6] = extra[arc >> 1] > 0 ? open[arc >> 6] | back : open[arc >> 6] & ~back;
                spare[node] -= sent;
                if (spare[head] <= 0 && spare[head] + sent > 0) {
                    queue[(first + waiting++ - 1) % queue.length] = head;
                }
                spare[head] += sent;
                if (spare[node] == 0) {
                    return relabels;
                }
            }
            label[node] = lowest;
            if (lowest == unreachable) {
                return relabels + 1;
            }
        }
    }
}
