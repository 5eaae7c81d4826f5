package org.sweepguard.team.route;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sweepguard.job.Job;

/** Orders one robot's lanes tier by tier. Each tier starts near where the one before ended. */
record Tiered(Problem problem, Division division, Home home) {
    /** As {@link Ordering#from}. */
    int[] route(int[] lanes, IntUnaryOperator earlier, int links, Job job) {
        int[] tiers =
                Arrays.stream(lanes).map(division::tier).distinct().sorted().toArray();
        int[] route = {};
        for (int tier : tiers) {
            Home ends = tiers.length == 1
                    ? home
                    : between(route.length == 0 ? -1 : route[route.length - 1] ^ 1, tier == tiers[tiers.length - 1]);
            int[] own = Arrays.stream(lanes)
                    .filter(lane -> division.tier(lane) == tier)
                    .toArray();
            int[] part = Ordering.from(problem, own, ends, earlier, links, job);
            boolean mayTurn = tiers.length == 1 || (route.length == 0 && home == Home.ANYWHERE);
            route = IntStream.concat(Arrays.stream(route), Arrays.stream(mayTurn ? likeliestFirst(part) : part))
                    .toArray();
        }
        return route;
    }

    /** For a tier that starts from an end, or from home if that is -1. Only the last goes home. */
    private Home between(int from, boolean last) {
        return new Home() {
            @Override
            public double seconds(int end, boolean atStart) {
                if (atStart && from >= 0) {
                    return problem.waySeconds(from, end);
                }
                return atStart || last ? home.seconds(end, atStart) : 0;
            }

            @Override
            public double leastSeconds(int end, boolean atStart) {
                if (atStart && from >= 0) {
                    return problem.leastSeconds(from, end);
                }
                return atStart || last ? home.leastSeconds(end, atStart) : 0;
            }
        };
    }

    /** A route, or the same backward if a find would then come clearly sooner. */
    private int[] likeliestFirst(int[] route) {
        double seconds = 0;
        double chance = 0;
        double weighted = 0;
        for (int end : route) {
            double own = problem.laneSeconds(end / 2);
            chance += own * division.worth(end / 2);
            weighted += own * division.worth(end / 2) * (seconds + own / 2);
            seconds += own;
        }
        return weighted > 0.51 * chance * seconds
                ? IntStream.range(0, route.length)
                        .map(i -> route[route.length - 1 - i] ^ 1)
                        .toArray()
                : route;
    }
}
