package org.sweepguard.team.route;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.sweepguard.collect.IntList;
import org.sweepguard.collect.Nearest;

/**
 * One robot's lanes: their ends are to be linked in pairs, cheaply, so that all make one round trip. Ends are numbered
 * afresh from 0. The last two belong to a lane of no length that stands for home, where the route starts and finishes.
 */
final class Circuit {
    /** A transfer costs this many seconds extra: more than any detour, so that there are as few as can be. */
    final double transfer;

    /** Turning about costs a little, so that of two equal routes the one with fewer turns wins. */
    final double turnCost;

    /** A link that costs more is no turn to the next lane. */
    final double longLink;

    final int[] lanes;
    final int home;
    private final Problem problem;
    private final Home ends;
    private final int[] pieces;

    Circuit(Problem problem, int[] lanes, Home ends) {
        this.problem = problem;
        this.lanes = lanes;
        this.ends = ends;
        turnCost = problem.gapSeconds() / 20;
        transfer = 1e7 * problem.gapSeconds();
        longLink = 3 * problem.gapSeconds();
        home = 2 * lanes.length;
        pieces = Arrays.stream(lanes).map(problem::piece).toArray();
    }

    int size() {
        return home + 2;
    }

    /** An end's number in the problem. */
    int problemEnd(int end) {
        return 2 * lanes[end >> 1] + (end & 1);
    }

    /** Never above the cost, and much quicker to find. */
    double leastCost(int a, int b) {
        if (a >= home || b >= home) {
            return Math.min(a, b) >= home ? 0 : ends.leastSeconds(problemEnd(Math.min(a, b)), Math.max(a, b) == home);
        }
        return problem.leastSeconds(problemEnd(a), problemEnd(b)) + (pieces[a >> 1] == pieces[b >> 1] ? 0 : transfer);
    }

    double cost(int a, int b) {
        if (a < home && b < home) {
            return problem.waySeconds(problemEnd(a), problemEnd(b))
                    + (pieces[a >> 1] == pieces[b >> 1]
                            ? turnCost * problem.turning(problemEnd(a), problemEnd(b))
                            : transfer);
        }
        if (Math.min(a, b) >= home) {
            return 0;
        }
        int end = problemEnd(Math.min(a, b));
        return ends.seconds(end, Math.max(a, b) == home) + (ends.needsTransfer(end) ? transfer : 0);
    }

    /** Parts some ends by their piece. Home is in none. */
    List<int[]> byPiece(int[] ends) {
        var parted = new TreeMap<Integer, IntList>();
        for (int end : ends) {
            if (end < home) {
                parted.computeIfAbsent(pieces[end >> 1], piece -> new IntList(4))
                        .add(end);
            }
        }
        return parted.values().stream().map(IntList::toArray).toList();
    }

    /** Gives, for the rank of one of some ends, up to so many others among them, the nearest first. */
    IntFunction<int[]> nearest(int[] ends, int count) {
        Nearest index = problem.among(Arrays.stream(ends).map(this::problemEnd).toArray(), count);
        return rank -> {
            int[] near = index.to(rank);
            Arrays.setAll(near, i -> ends[near[i]]);
            return near;
        };
    }
}
