package org.sweepguard.team;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.space.Plane;
import org.sweepguard.space.Segments;
import org.sweepguard.team.borders.Tiers;
import org.sweepguard.team.lanes.Hillsides;
import org.sweepguard.team.lanes.Patch;
import org.sweepguard.team.route.Budget;
import org.sweepguard.track.Leg;

/**
 * The routes of one task, for teams of any size. A team can always do what a smaller one does, and a crew what one of its
 * members does, so each gets the quickest of those that might win. It belongs to one call.
 */
@Internal
public final class Pipeline {
    /** A smaller team is tried if it might be quicker by this factor. */
    private static final double WORTH = 1.015;

    /** Finer parts may gain about this factor. */
    private static final double NEAR_MISS = 1.01;

    /** No robot is sent out for less than this many gaps of lane. */
    private static final double LEAST_SHARE = 0.125;

    private final Task task;
    private final Logistics logistics;
    private final Job job;
    private final List<List<Patch>> hillsides;
    private final Formation usual;
    private final Map<Integer, Optional<Routes>> tried = new HashMap<>();
    private final Map<List<Number>, Routes> hurried = new HashMap<>();
    private @Nullable Formation inFile;
    private @Nullable Reach reach;

    /** Lays the lanes, and refuses ground that is plainly beyond the endurance. */
    public Pipeline(Task task, Logistics logistics, Job job) {
        this.task = task;
        this.logistics = logistics;
        this.job = job;
        hillsides = task.curves() == null && task.heading().isEmpty()
                ? Hillsides.of(task.needs(), logistics.pace(), job)
                : List.of();
        usual = new Formation(task, hillsides, logistics, logistics.crew(), job);
        if (isPlainlyBeyond(logistics.limits().endurance())) {
            requireReach("endurance", logistics.limits().endurance());
        }
    }

    /** About the least that the lanes take one crew. */
    public double leastSeconds() {
        return usual.leastSeconds();
    }

    /** There is not ground for more. */
    public int mostCrews() {
        return (int) Math.max(1, usual.layouts.finalists().get(0).gaps() / LEAST_SHARE);
    }

    /** The routes of so many crews, or as many as there is ground for. Refuses ground that is beyond the endurance. */
    public Routes forAll(int offered) {
        return exactly(Math.min(offered, mostCrews()))
                .orElseThrow(
                        () -> reach().refusal("endurance", logistics.limits().endurance(), logistics.pace(), job));
    }

    /** The same, or those of fewer crews if they are quicker. */
    private Routes among(int offered) {
        int crews = Math.min(offered, mostCrews());
        Routes best = forAll(crews);
        // The time that the team spends searching changes little with its size, and that on its way falls with it at
        // best.
        double searching = seconds(best, true) / logistics.crew();
        double travelling = seconds(best, false) / best.robots();
        double least = Math.min(leastSeconds(), best.inFile() ? searching : leastSeconds());
        for (int fewer = crews - 1, tries = 0; fewer > 0 && WORTH * least / fewer < best.seconds(); fewer--, tries++) {
            long parts = usual.parts(fewer);
            boolean likely = WORTH * (0.97 * searching / fewer + 0.7 * travelling) < best.seconds();
            if (tries >= (likely ? Budget.likelyTeams(parts) : Budget.luckyTeams(parts))) {
                break;
            }
            best = quicker(Optional.of(best), exactly(fewer)).orElseThrow();
        }
        return best;
    }

    /** The same, with more effort if they would just miss a time limit. */
    public Routes among(int offered, double limit) {
        return hurried.computeIfAbsent(List.of(offered, limit), key -> hurried(among(offered), limit));
    }

    private Routes hurried(Routes first, double limit) {
        Routes best = first;
        int finest = Budget.finest(usual.parts(best.crews()));
        for (int fineness = 2;
                fineness <= finest && best.seconds() > limit && best.seconds() < NEAR_MISS * limit;
                fineness++) {
            Optional<Routes> finer = formation(best).among(best.crews(), fineness, null, job);
            best = finer.isPresent() && finer.get().seconds() < best.seconds() ? finer.get() : best;
        }
        return best;
    }

    private Formation formation(Routes routes) {
        return routes.inFile() ? inFile() : usual;
    }

    /** Routes for the same team as some of these, that search one tier after another; nothing if some lane is then out of reach. */
    public Optional<Routes> inOrder(Routes shortest, Tiers tiers) {
        return formation(shortest).among(shortest.crews(), 1, tiers, job);
    }

    private static double seconds(Routes routes, boolean searching) {
        return routes.legs().stream()
                .filter(leg -> (leg.kind() == Leg.Kind.SWEEP) == searching)
                .mapToDouble(leg -> leg.time(leg.size() - 1) - leg.time(0))
                .sum();
    }

    private Optional<Routes> exactly(int crews) {
        return tried.computeIfAbsent(crews, key -> {
            Optional<Routes> routes = usual.among(crews, 1, null, job);
            // Lanes for a file may be fewer than those for a crew, but hardly by half.
            double leastInFile = Math.max(
                            logistics.pace().leastSeconds(usual.layouts.ideal()), logistics.crew() * leastSeconds() / 2)
                    / crews;
            return logistics.crew() == 1
                            || routes.filter(abreast -> abreast.seconds() <= leastInFile)
                                    .isPresent()
                    ? routes
                    : quicker(routes, inFile().among(crews, 1, null, job));
        });
    }

    /** The first, unless the second gains more than rounding. */
    private static Optional<Routes> quicker(Optional<Routes> first, Optional<Routes> second) {
        return second.filter(other ->
                        first.isEmpty() || 1.001 * other.seconds() < first.get().seconds())
                .or(() -> first);
    }

    private Formation inFile() {
        if (inFile == null) {
            inFile = logistics.crew() == 1 ? usual : new Formation(task, hillsides, logistics, 1, job);
        }
        return inFile;
    }

    /** Whether some lane is too far from the base for a sortie of so many seconds, even in a straight line. */
    public boolean isPlainlyBeyond(double seconds) {
        Coordinate base = logistics.base();
        return base != null
                && task.needs().stream()
                        .anyMatch(need -> Segments.of(need.ground()).stream()
                                .mapToDouble(wall -> Plane.distance(base, wall.p0)
                                        - task.zones().clearest()
                                                * need.spacing().gap())
                                .anyMatch(metres -> logistics.pace().leastSeconds(2 * metres) > seconds));
    }

    /** Refuses ground that no sortie of so many seconds can get to, and blames an input for it. */
    public void requireReach(String input, double seconds) {
        if (logistics.base() != null && reach().roundTrip() > 1.02 * seconds) {
            throw reach().refusal(input, seconds, logistics.pace(), job);
        }
    }

    private Reach reach() {
        if (reach == null) {
            reach = Reach.of(inFile().workforce(0, 1, 1, job), logistics.pace(), job);
        }
        return reach;
    }
}
