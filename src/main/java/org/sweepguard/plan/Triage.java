package org.sweepguard.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.chance.Cuts;
import org.sweepguard.chance.Effort;
import org.sweepguard.chance.Pick;
import org.sweepguard.chance.Ranking;
import org.sweepguard.chance.Visits;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.job.Require;
import org.sweepguard.job.Workers;
import org.sweepguard.plan.Dispatch.Routed;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.Bearings;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Outlines;
import org.sweepguard.space.Plane;
import org.sweepguard.team.Logistics;
import org.sweepguard.team.Routes;
import org.sweepguard.team.lanes.Need;
import org.sweepguard.team.route.Budget;

/** Puts the likeliest ground first, and chooses what to search when there is not time for all of it. */
final class Triage {
    /** How much longer than the shortest a search may take, to find the subject sooner. */
    private static final double LONGEST = 1.12;

    /** Orders are tried until so many have fitted. */
    private static final int ENOUGH = 8;

    private static final int HEADINGS = 8;

    /** The share by which a lower promise must raise the chance, or another order hasten the find. */
    private static final double WORTH = 0.003;

    private final Search search;
    private final Logistics logistics;
    private final Chances chances;
    private final Effort effort;
    private final Job job;

    Triage(Search search, Logistics logistics, Chances chances, double timeLimit, Job job) {
        this.search = search;
        this.logistics = logistics;
        this.chances = chances;
        this.job = job;
        effort = new Effort(
                chances.now,
                logistics.pace(),
                logistics.crew(),
                logistics.base(),
                Math.min(timeLimit, logistics.limits().endurance()),
                job);
    }

    /** Routes over the same ground that find the subject sooner, and end within some seconds. */
    Routed inOrder(Routed shortest, double limit) {
        Ranking ranking = new Ranking(
                effort,
                spacing(shortest.brief().probability()),
                shortest.routes().heading().orElse(90),
                true,
                job);
        return inOrder(shortest, ranking, ranking.size(), limit);
    }

    /** The same for ground that was chosen. Tiers are tried from the most down, until some fit and fewer would be no better. */
    private Routed inOrder(Routed shortest, Ranking ranking, int tiles, double limit) {
        double most = Math.min(limit, LONGEST * shortest.seconds());
        Routes best = shortest.routes();
        double soonest = Visits.meanSeconds(ranking, best.legs());
        int fitted = 0;
        for (List<Integer> cuts :
                Cuts.of(ranking, tiles, best.robots(), logistics.pace().speed(), most / best.seconds() - 1)) {
            for (int paired = -1; paired < (best.crews() == 1 ? 0 : cuts.size()); paired++) {
                Routes tried = shortest.pipeline()
                        .inOrder(shortest.routes(), ranking.tiers(cuts, paired, most))
                        .orElse(null);
                if (tried != null && tried.seconds() <= most) {
                    fitted++;
                    double mean = Visits.meanSeconds(ranking, tried.legs());
                    if (mean < (1 - WORTH) * soonest) {
                        best = tried;
                        soonest = mean;
                    }
                }
            }
            if (fitted >= ENOUGH) {
                break;
            }
        }
        return new Routed(shortest.brief(), shortest.pipeline(), best);
    }

    private Spacing spacing(double probability) {
        return Spacing.of(search.sensor(), probability);
    }

    /** The promise that gives the best chance in so many seconds of one robot: wider lanes reach more ground, and miss more. */
    double bestPromise(double seconds) {
        Sensor sensor = search.sensor();
        double[] promises = DoubleStream.concat(
                        DoubleStream.of(1, 0.99), IntStream.range(1, 20).mapToDouble(i -> (20 - i) / 20.0))
                .filter(promise -> sensor.endGap(promise) > 0)
                .toArray();
        if (promises.length == 0) {
            return 0.9 * sensor.detection(0);
        }
        double heading = headings()[0];
        List<Double> chances = Workers.map(DoubleStream.of(promises).boxed().toList(), job, (promise, worker) -> {
            var ranking = new Ranking(effort, spacing(promise), heading, false, worker);
            return ranking.chance(ranking.within(seconds)) * meanDetection(sensor, sensor.gap(promise));
        });
        double most = chances.stream().max(Comparator.naturalOrder()).orElseThrow();
        return promises[
                IntStream.range(0, promises.length)
                        .filter(i -> chances.get(i) >= (1 - WORTH) * most)
                        .findFirst()
                        .orElseThrow()];
    }

    /** Among many lanes at some gap. */
    private static double meanDetection(Sensor sensor, double gap) {
        return IntStream.range(0, 16)
                .mapToDouble(step -> 1
                        - IntStream.range(-3, 3)
                                .mapToDouble(lane -> 1 - sensor.detection(Math.abs(gap * (lane + (step + 0.5) / 16))))
                                .reduce(1, (a, b) -> a * b))
                .average()
                .orElseThrow();
    }

    private double[] headings() {
        if (search.sweep() instanceof Sweep.Linear linear && linear.heading().isPresent()) {
            return new double[] {linear.heading().getAsDouble()};
        }
        double longest = Bearings.longest(search.space());
        return IntStream.range(0, effort.isHilly() ? 1 : HEADINGS)
                .mapToDouble(i -> (longest + 180.0 * i / HEADINGS) % 180)
                .toArray();
    }

    /**
     * Routes over the most ground, from the likeliest down, on which so many robots keep a brief's promise in time.
     *
     * @param gaps the ground that is short of the promise, unless all of it is
     */
    Routed within(Brief all, @Nullable List<Polygon> gaps, int robots, double limit) {
        Geometry free = Outlines.valid(all.search().space());
        Fitting.Try best = new Fitting(
                        pick -> tried(all, effort.withoutScraps(pick, free, job), free, robots), robots, limit)
                .best(rankings(all, robots * limit))
                .orElseThrow(() -> new InputException(
                        "timeLimit",
                        Require.duration(limit) + " is too short to search even the likeliest ground"
                                + (logistics.base() == null ? "." : ", and to get there and back.")));
        Pick pick = best.pick();
        Routed routed = inOrder(best.routed(), pick.ranking(), pick.tiles(), limit);
        if (pick.isEverything()) {
            return routed;
        }
        Geometry late = Outlines.without(gaps == null ? free : Outlines.together(gaps), pick.outline());
        FreeSpace assigned = gaps == null
                ? routed.brief().assigned()
                : all.search().space().part(Plane.polygons(Outlines.without(free, late)));
        return new Routed(routed.brief().leaving(Plane.polygons(late), assigned), routed.pipeline(), routed.routes());
    }

    /** For so many seconds of one robot, the most promising first, and as many as there is time to route. */
    private List<Ranking> rankings(Brief all, double seconds) {
        Spacing spacing = all.needs().get(0).spacing();
        double parts = seconds * logistics.pace().speed() / spacing.gap() / 2
                + all.search().space().edges() / 8.0;
        return Workers.map(
                        DoubleStream.of(headings()).boxed().toList(),
                        job,
                        (heading, worker) -> new Ranking(effort, spacing, heading, false, worker))
                .stream()
                .sorted(Comparator.comparingLong(
                        ranking -> -Math.round(1000 * ranking.chance(ranking.within(seconds)))))
                .limit(Budget.rankingsRouted(1 + (long) parts))
                .toList();
    }

    private Brief brief(Brief all, Pick pick, Geometry free) {
        if (pick.isEverything()) {
            return all;
        }
        List<Polygon> ground = Plane.polygons(Outlines.within(free, pick.outline()));
        Need need = all.needs().get(0).on(all.search().space().part(ground));
        return all.chosen(
                need,
                effort.isHilly()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(pick.ranking().heading()));
    }

    /** Nothing if some of the ground is beyond the endurance. */
    private Optional<Fitting.Try> tried(Brief all, Pick pick, Geometry free, int robots) {
        Brief brief = brief(all, pick, free);
        try {
            Routed routed = new Dispatch(List.of(brief), logistics, job).all(robots);
            return Optional.of(new Fitting.Try(
                    pick,
                    routed,
                    chances.of(chances.sight(brief, routed.routes().legs(), routed.seconds()))));
        } catch (InputException refused) {
            if (refused.input().equals("endurance")) {
                return Optional.empty();
            }
            throw refused;
        }
    }
}
