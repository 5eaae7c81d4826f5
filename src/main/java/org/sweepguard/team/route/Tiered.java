package org.sweepguard.team.route;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sweepguard.job.Job;

/** Orders one robot's lanes tier by tier. Each tier starts near where the one before ended, and ends near the next. */
record Tiered(Problem problem, Division division, Home home) {
    /** In place of an end. */
    private static final int HOME = -1;

    /** How near an end is to a tier is judged by about so many of that tier's lanes. */
    private static final int MARKS = 48;

    /** As {@link Ordering#from}. */
    int[] route(int[] lanes, IntUnaryOperator earlier, Budget.Effort effort, Job job) {
        List<int[]> tiers = Arrays.stream(lanes)
                .map(division::tier)
                .distinct()
                .sorted()
                .mapToObj(tier -> Arrays.stream(lanes)
                        .filter(lane -> division.tier(lane) == tier)
                        .toArray())
                .toList();
        if (tiers.size() == 1) {
            return Ordering.from(problem, lanes, home, earlier, effort, job);
        }
        int[] route = {};
        for (int i = 0; i < tiers.size(); i++) {
            Home ends = between(
                    i == 0 ? HOME : route[route.length - 1] ^ 1, i + 1 < tiers.size() ? tiers.get(i + 1) : new int[0]);
            int[] part = Ordering.from(problem, tiers.get(i), ends, earlier, effort, job);
            route = IntStream.concat(Arrays.stream(route), Arrays.stream(part)).toArray();
        }
        return route;
    }

    /** For a tier that starts from an end or from home, and goes on to some lanes or, with none, home. */
    private Home between(int from, int[] next) {
        return new Home() {
            @Override
            public double seconds(int end, boolean atStart) {
                if (atStart) {
                    return from == HOME ? home.seconds(end, true) : problem.waySeconds(from, end);
                }
                return next.length == 0 ? home.seconds(end, false) : toward(next, end);
            }

            @Override
            public double leastSeconds(int end, boolean atStart) {
                if (atStart) {
                    return from == HOME ? home.leastSeconds(end, true) : problem.leastSeconds(from, end);
                }
                return next.length == 0 ? home.leastSeconds(end, false) : toward(next, end);
            }

            @Override
            public boolean needsTransfer(int end) {
                return from == HOME ? home.needsTransfer(end) : problem.piece(end / 2) != problem.piece(from / 2);
            }
        };
    }

    private double toward(int[] lanes, int end) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < lanes.length; i += 1 + lanes.length / MARKS) {
            least = Math.min(least, problem.leastSeconds(end, 2 * lanes[i]));
        }
        return least;
    }
}
