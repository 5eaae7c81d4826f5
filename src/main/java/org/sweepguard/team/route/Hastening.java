package org.sweepguard.team.route;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sweepguard.collect.Order;
import org.sweepguard.job.Job;

/**
 * Reorders the runs of one route so that a find comes sooner: the problem of least latency. It trades the mean time to a
 * find against the route's own time, at the lowest price for that which still ends within a limit.
 */
final class Hastening {
    /** What a second more for the whole route is worth, in seconds off the mean time. */
    private static final double[] PRICES = {0.1, 0.2, 0.4, 0.7, 1.2, 2, 4, 10, 100};

    /** Lanes in a row, between two of the runs' ends. Its chance times the mean time to a find on it is its delay. */
    private record Run(int first, int last, double seconds, double chance, double delay, int transfers) {
        Run backward() {
            return new Run(last, first, seconds, chance, chance * seconds - delay, transfers);
        }
    }

    private final Job job;

    /** From each end of a run to each, and whether that takes a transfer. Home comes last. */
    private final double[][] ways;

    private final boolean[][] hops;

    /** The runs that are never parted, in their order now, and the lanes of each. */
    private final Run[] runs;

    private final int[][] lanes;

    /** It is parted into at most so many runs, at its dearest links. */
    Hastening(Problem problem, Home home, Division division, int[] route, int most, Job job) {
        this.job = job;
        double[] links = IntStream.range(1, route.length)
                .mapToDouble(i -> -problem.waySeconds(route[i - 1] ^ 1, route[i]))
                .toArray();
        int[] starts = IntStream.concat(
                        IntStream.of(0, route.length),
                        Arrays.stream(Order.of(links))
                                .filter(link -> links[link] < 0)
                                .limit(most - 1)
                                .map(link -> link + 1))
                .sorted()
                .toArray();
        lanes = new int[starts.length - 1][];
        Arrays.setAll(lanes, i -> Arrays.copyOfRange(route, starts[i], starts[i + 1]));
        runs = new Run[lanes.length];
        Arrays.setAll(runs, i -> run(problem, division, i));
        int[] ends = Arrays.stream(lanes)
                .flatMapToInt(own -> IntStream.of(own[0], own[own.length - 1] ^ 1))
                .toArray();
        ways = new double[ends.length + 1][ends.length + 1];
        hops = new boolean[ends.length + 1][ends.length + 1];
        for (int a = 0; a < ends.length; a++) {
            job.tick();
            ways[ends.length][a] = home.seconds(ends[a], true);
            ways[a][ends.length] = home.seconds(ends[a], false);
            hops[ends.length][a] = hops[a][ends.length] = home.needsTransfer(ends[a]);
            for (int b = 0; b < a; b++) {
                ways[a][b] = ways[b][a] = problem.waySeconds(ends[a], ends[b]);
                hops[a][b] = hops[b][a] = problem.piece(ends[a] / 2) != problem.piece(ends[b] / 2);
            }
        }
    }

    private Run run(Problem problem, Division division, int rank) {
        int[] own = lanes[rank];
        double seconds = 0;
        double chance = 0;
        double delay = 0;
        for (int i = 0; i < own.length; i++) {
            seconds += i == 0 ? 0 : problem.waySeconds(own[i - 1] ^ 1, own[i]);
            double lane = problem.laneSeconds(own[i] / 2);
            chance += lane * division.worth(own[i] / 2);
            delay += lane * division.worth(own[i] / 2) * (seconds + lane / 2);
            seconds += lane;
        }
        return new Run(2 * rank, 2 * rank + 1, seconds, chance, delay, 0);
    }

    /** The route that finds soonest of those that a clock holds within some seconds; else the quickest that it found. */
    int[] within(double limit, ToDoubleFunction<int[]> clock) {
        int[] route = {};
        for (double price : PRICES) {
            while (improve(price)) {
                job.poll();
            }
            route = Arrays.stream(lanes).flatMapToInt(Arrays::stream).toArray();
            if (clock.applyAsDouble(route) <= limit) {
                break;
            }
        }
        return route;
    }

    private Run then(Run before, Run after) {
        double way = ways[before.last][after.first];
        return new Run(
                before.first,
                after.last,
                before.seconds + way + after.seconds,
                before.chance + after.chance,
                before.delay + after.chance * (before.seconds + way) + after.delay,
                before.transfers + after.transfers + (hops[before.last][after.first] ? 1 : 0));
    }

    /** Makes the best move, if one gains: the runs from i to j change places with those from j to k, and either may be turned about. */
    private boolean improve(double price) {
        int size = runs.length;
        var base = new Run(2 * size, 2 * size, 0, 0, 0, 0);
        Run[][] spans = new Run[size + 1][size + 1];
        for (int from = 0; from < size; from++) {
            for (int to = from + 1; to <= size; to++) {
                spans[from][to] = to == from + 1 ? runs[from] : then(spans[from][to - 1], runs[to - 1]);
            }
        }
        Run whole = then(then(base, spans[0][size]), base);
        double least = (1 - 1e-4) * (whole.delay + price * whole.chance * whole.seconds);
        int[] best = null;
        for (int i = 0; i < size; i++) {
            Run head = i == 0 ? base : then(base, spans[0][i]);
            for (int k = i + 1; k <= size; k++) {
                Run tail = k == size ? base : then(spans[k][size], base);
                for (int j = i + 1; j <= k; j++) {
                    for (int turns = j == k ? 1 : 0; turns < (j == k ? 2 : 3); turns++) {
                        Run start = j == k ? head : then(head, turns == 2 ? spans[j][k].backward() : spans[j][k]);
                        Run tried = then(then(start, turns == 1 ? spans[i][j].backward() : spans[i][j]), tail);
                        double cost = tried.delay + price * tried.chance * tried.seconds;
                        if (cost < least && tried.transfers <= whole.transfers) {
                            least = cost;
                            best = new int[] {i, j, k, turns};
                        }
                    }
                }
            }
        }
        if (best != null) {
            // Turning each part about, and then both together, makes them change places.
            if (best[3] != 1) {
                turn(best[0], best[1]);
            }
            if (best[3] != 2) {
                turn(best[1], best[2]);
            }
            turn(best[0], best[2]);
        }
        return best != null;
    }

    private void turn(int from, int to) {
        Run[] before = Arrays.copyOfRange(runs, from, to);
        int[][] theirs = Arrays.copyOfRange(lanes, from, to);
        for (int i = 0; i < before.length; i++) {
            int[] own = theirs[i];
            runs[to - 1 - i] = before[i].backward();
            lanes[to - 1 - i] = IntStream.range(0, own.length)
                    .map(lane -> own[own.length - 1 - lane] ^ 1)
                    .toArray();
        }
    }
}
