package org.sweepguard.team.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The ends that a search tries to link each end to, and what that costs. Most are never asked for, so each waits until it is. */
final class Neighbours {
    private static final int COUNT = 9;

    /** How many of the far ones are tried, before the near ones. */
    private static final int FAR = 4;

    private final Circuit circuit;
    private final List<IntFunction<int[]>> inPiece = new ArrayList<>();
    private final int[] pieces;
    private final int[] ranks;
    private final Map<Integer, int[]> across = new HashMap<>();
    private final int[][] lists;
    private final double[][] costs;

    Neighbours(Circuit circuit) {
        this.circuit = circuit;
        pieces = new int[circuit.home];
        ranks = new int[circuit.home];
        lists = new int[circuit.size()][];
        costs = new double[circuit.size()][];
        for (int[] ends : circuit.byPiece(IntStream.range(0, circuit.home).toArray())) {
            for (int rank = 0; rank < ends.length; rank++) {
                pieces[ends[rank]] = inPiece.size();
                ranks[ends[rank]] = rank;
            }
            inPiece.add(circuit.nearest(ends, COUNT));
        }
    }

    /** Makes some ends neighbours of each other, however far apart. That is how transfers and long ways are improved. */
    void addAmong(int[] ends) {
        IntFunction<int[]> nearest = circuit.nearest(ends, FAR);
        for (int rank = 0; rank < ends.length; rank++) {
            across.put(ends[rank], nearest.apply(rank));
            lists[ends[rank]] = null;
        }
    }

    int[] of(int end) {
        if (lists[end] == null) {
            lists[end] = end >= circuit.home ? new int[0] : find(end);
            costs[end] = new double[lists[end].length];
            Arrays.setAll(costs[end], rank -> -circuit.leastCost(end, lists[end][rank]));
        }
        return lists[end];
    }

    private int[] find(int end) {
        int[] near = inPiece.get(pieces[end]).apply(ranks[end]);
        int[] far = across.get(end);
        if (far != null) {
            near = IntStream.concat(Arrays.stream(far), Arrays.stream(near))
                    .distinct()
                    .toArray();
        }
        int[] list = Arrays.copyOf(near, near.length + 2);
        list[near.length] = circuit.home;
        list[near.length + 1] = circuit.home + 1;
        return list;
    }

    /** The cost of the link to the neighbour of some rank, or just some figure over the most, if it is. */
    double cost(int end, int rank, double most) {
        // A negative figure is only the least that the cost may be.
        double known = costs[end][rank];
        if (known <= 0 && -known <= most) {
            known = Math.max(Double.MIN_VALUE, circuit.cost(end, lists[end][rank]));
            costs[end][rank] = known;
        }
        return Math.abs(known);
    }
}
