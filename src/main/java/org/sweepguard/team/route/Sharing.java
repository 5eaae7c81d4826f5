package org.sweepguard.team.route;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sweepguard.collect.Nearest;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;

/**
 * Shares the lanes so that all robots end together. Each round deals them out by the time that each took in the round
 * before, and mends the routes where the borders have broken them.
 */
@Internal
public final class Sharing {
    /** The seconds that a whole route takes, or infinity if it cannot be done. Several threads may ask at once. */
    public interface Clock {
        double seconds(int[] route, Job job);
    }

    /** The work of one robot, or one crew. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Duty(int[] route, double seconds) {}

    /** The shares, and the duty of each. */
    public record Outcome<D extends Division>(D division, List<Duty> duties) {
        public double seconds() {
            return duties.stream().mapToDouble(Duty::seconds).max().orElseThrow();
        }

        /** Of two that end at nearly the same time, the fairer is better. */
        double cost() {
            double least = duties.stream().mapToDouble(Duty::seconds).min().orElseThrow();
            return seconds() == least ? least : seconds() + (seconds() - least) / 20;
        }

        double mean() {
            return duties.stream().mapToDouble(Duty::seconds).average().orElseThrow();
        }
    }

    private final Problem problem;
    private final Home home;
    private final Clock clock;
    private final int fineness;

    /** Takes how many times finer than usual the parts of lanes are, and so how much more evenly they can be shared. */
    public Sharing(Problem problem, Home home, Clock clock, int fineness) {
        this.fineness = fineness;
        this.problem = problem;
        this.home = home;
        this.clock = clock;
    }

    /**
     * The best of some rounds.
     *
     * @param dealer deals the lanes out evenly by their weights
     * @param earlier the duties of another sharing to start from, or none
     */
    public <D extends Division> Outcome<D> balanced(Function<double[], D> dealer, List<Duty> earlier, Job job) {
        double[] weights = earlier.isEmpty() ? guessedWeights() : new double[problem.size()];
        earlier.forEach(duty -> weigh(weights, duty.route, duty.seconds, 1));
        List<Duty> duties = earlier;
        Outcome<D> best = null;
        for (int round = 0; round < Budget.rounds(problem.size()); round++) {
            D division = dealer.apply(weights);
            duties = routed(division, duties, job);
            var outcome = new Outcome<>(division, duties);
            best = best == null || outcome.cost() < best.cost() ? outcome : best;
            if (outcome.seconds() <= (1 + Budget.EVEN / fineness / fineness) * outcome.mean()) {
                break;
            }
            // Later rounds change the weights less, or the borders would swing to and fro.
            for (Duty duty : duties) {
                weigh(weights, duty.route, duty.seconds, 3.0 / Math.max(3, round + 2));
            }
        }
        return Objects.requireNonNull(best);
    }

    /** The same shares, each in the order that finds the subject soonest and ends within some seconds, if any does. */
    public <D extends Division> Outcome<D> hastened(Outcome<D> outcome, double limit, Job job) {
        int runs = Budget.runs(outcome.duties.size());
        return new Outcome<>(outcome.division, Workers.map(outcome.duties, job, (duty, worker) -> {
            int[] route = new Hastening(problem, home, outcome.division, duty.route, runs, worker)
                    .within(limit, tried -> clock.seconds(tried, worker));
            var hastened = new Duty(route, clock.seconds(route, worker));
            return hastened.seconds <= Math.max(limit, duty.seconds) ? hastened : duty;
        }));
    }

    private List<Duty> routed(Division division, List<Duty> earlier, Job job) {
        int[] mates = mates(earlier);
        Budget.Effort effort =
                earlier.isEmpty() ? Budget.first(problem.size(), fineness) : Budget.mending(problem.size());
        return Workers.map(division.shares(), job, (lanes, worker) -> {
            int[] route = new Tiered(problem, division, home).route(lanes, end -> mates[end], effort, worker);
            return new Duty(route, clock.seconds(route, worker));
        });
    }

    /** Before there is a route, each end is taken to be linked to one of its nearest. */
    private double[] guessedWeights() {
        Nearest nearest = problem.among(IntStream.range(0, 2 * problem.size()).toArray(), 2);
        double[] weights = new double[problem.size()];
        for (int end = 0; end < 2 * weights.length; end++) {
            int[] near = nearest.to(end);
            int other = near[0] == (end ^ 1) ? near[near.length - 1] : near[0];
            weights[end / 2] +=
                    weight(end / 2) / 2 + Math.min(2 * problem.gapSeconds(), problem.leastSeconds(end, other));
        }
        return weights;
    }

    /** Even a lane of no length has some. */
    private double weight(int lane) {
        return problem.laneSeconds(lane) + 1e-6 * problem.gapSeconds();
    }

    /** Shares a total among a route's lanes, by their own seconds and the short ways beside them, and blends that into their weights. */
    private void weigh(double[] weights, int[] route, double total, double blend) {
        double[] seconds = new double[route.length];
        double before = 0;
        for (int i = 0; i < route.length; i++) {
            double after = i + 1 < route.length
                    ? Math.min(2 * problem.gapSeconds(), problem.waySeconds(route[i] ^ 1, route[i + 1]))
                    : 0;
            seconds[i] = weight(route[i] / 2) + (before + after) / 2;
            before = after;
        }
        double scale = total / Arrays.stream(seconds).sum();
        for (int i = 0; i < route.length; i++) {
            weights[route[i] / 2] += blend * (scale * seconds[i] - weights[route[i] / 2]);
        }
    }

    /** The end that each end is linked to within its piece, in some duties. */
    private int[] mates(List<Duty> duties) {
        int[] mates = new int[2 * problem.size()];
        Arrays.fill(mates, GreedyLinks.FREE);
        for (Duty duty : duties) {
            int[] route = duty.route;
            for (int i = 1; i < route.length; i++) {
                if (problem.piece(route[i - 1] / 2) == problem.piece(route[i] / 2)) {
                    mates[route[i - 1] ^ 1] = route[i];
                    mates[route[i]] = route[i - 1] ^ 1;
                }
            }
        }
        return mates;
    }
}
