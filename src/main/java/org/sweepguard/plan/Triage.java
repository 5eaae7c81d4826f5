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
import org.sweepguard.chance.Ranking;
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

/** Puts the likeliest ground first, and chooses what to search when there is not time for all of it. */
final class Triage {
    /** How much longer than the shortest a search may take, to find the subject sooner. */
    private static final double LONGEST = 1.12;

    /** Plans are made for more or less ground until one uses this share of the time, or so many have been tried. */
    private static final double FULL = 0.996;

    private static final int TRIES = 6;

    /** A lower promise must add this share to the chance. */
    private static final double WORTH = 0.003;

    private final Search search;
    private final Logistics logistics;
    private final Effort effort;
    private final Job job;

    /** The routes over the first so many tiles of a ranking. */
    private record Choice(Ranking ranking, int tiles, Routed routed) {}

    Triage(Search search, Logistics logistics, Chances chances, double timeLimit, Job job) {
        this.search = search;
        this.logistics = logistics;
        this.job = job;
        effort = new Effort(
                chances.now,
                logistics.pace(),
                logistics.crew(),
                logistics.base(),
                Math.min(timeLimit, logistics.limits().endurance()));
    }

    /** Routes over the same ground that find the subject sooner, and end within some seconds. */
    Routed inOrder(Routed shortest, double limit) {
        Ranking ranking = new Ranking(
                effort,
                spacing(shortest.brief().probability()),
                shortest.routes().heading().orElse(90),
                job);
        return inOrder(new Choice(ranking, ranking.size(), shortest), limit);
    }

    /** The same for ground that was chosen. Fewer tiers are tried until one fits; with none, a route may still be turned about. */
    private Routed inOrder(Choice choice, double limit) {
        Routed shortest = choice.routed;
        double most = Math.min(limit, LONGEST * shortest.seconds());
        List<Integer> cuts = Cuts.of(
                choice.ranking,
                choice.tiles,
                shortest.routes().robots(),
                logistics.pace().speed(),
                most / shortest.seconds() - 1);
        for (int count = cuts.size(); count >= 0; count--) {
            Optional<Routes> ordered =
                    shortest.pipeline().inOrder(shortest.routes(), choice.ranking.tiers(cuts.subList(0, count)));
            if (ordered.isPresent()
                    && ordered.get().seconds() <= (count == 0 ? Math.min(most, 1.005 * shortest.seconds()) : most)) {
                return new Routed(shortest.brief(), shortest.pipeline(), ordered.get());
            }
        }
        return shortest;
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
            var ranking = new Ranking(effort, spacing(promise), heading, worker);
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
        return DoubleStream.of(0, 90, 45, 135)
                .map(turn -> (longest + turn) % 180)
                .toArray();
    }

    /**
     * Routes over the most ground, from the likeliest down, on which so many robots keep a brief's promise in time.
     *
     * @param gaps the ground that is short of the promise, unless all of it is
     */
    Routed within(Brief all, @Nullable List<Polygon> gaps, int robots, double limit) {
        Geometry free = Outlines.valid(all.search().space());
        Choice choice = choose(all, free, robots, limit);
        Routed routed = inOrder(choice, limit);
        if (choice.tiles == choice.ranking.size()) {
            return routed;
        }
        Geometry late =
                Outlines.without(gaps == null ? free : Outlines.together(gaps), choice.ranking.outline(choice.tiles));
        FreeSpace assigned = gaps == null
                ? routed.brief().assigned()
                : all.search().space().part(Plane.polygons(Outlines.without(free, late)));
        return new Routed(routed.brief().leaving(Plane.polygons(late), assigned), routed.pipeline(), routed.routes());
    }

    private Choice choose(Brief all, Geometry free, int robots, double limit) {
        Ranking ranking = Workers.map(
                        DoubleStream.of(headings()).boxed().toList(),
                        job,
                        (heading, worker) ->
                                new Ranking(effort, all.needs().get(0).spacing(), heading, worker))
                .stream()
                .reduce((a, b) ->
                        b.chance(b.within(robots * limit)) > 1.001 * a.chance(a.within(robots * limit)) ? b : a)
                .orElseThrow();
        Choice best = null;
        int fits = 0;
        int fails = ranking.size() + 1;
        int tiles = Math.max(1, ranking.within(robots * limit));
        for (int tries = 1;
                fails - fits > 1 && (best == null || (tries <= TRIES && best.routed.seconds() < FULL * limit));
                tries++) {
            Routed routed = routed(brief(all, ranking, tiles, free), robots);
            double seconds = routed == null ? 1.5 * limit : routed.seconds();
            if (routed != null && seconds <= limit) {
                best = new Choice(ranking, tiles, routed);
                fits = tiles;
            } else {
                fails = tiles;
            }
            // Until one fits, each aims farther under the limit.
            double aim = (best == null ? 1 - 0.001 * tries * tries : (1 + FULL) / 2) * limit;
            tiles = Math.max(fits + 1, Math.min(fails - 1, ranking.within(ranking.seconds(tiles) * aim / seconds)));
        }
        if (best == null) {
            throw new InputException(
                    "timeLimit",
                    Require.duration(limit) + " is too short to search even the likeliest ground"
                            + (logistics.base() == null ? "." : ", and to get there and back."));
        }
        return best;
    }

    private Brief brief(Brief all, Ranking ranking, int tiles, Geometry free) {
        if (tiles == ranking.size()) {
            return all;
        }
        List<Polygon> ground = Plane.polygons(Outlines.within(free, ranking.outline(tiles)));
        Need need = all.needs().get(0).on(all.search().space().part(ground));
        return all.chosen(need, effort.isHilly() ? OptionalDouble.empty() : OptionalDouble.of(ranking.heading()));
    }

    /** Null if some of the ground is beyond the endurance. */
    private @Nullable Routed routed(Brief brief, int robots) {
        try {
            return new Dispatch(List.of(brief), logistics, job).among(robots, routed -> routed);
        } catch (InputException refused) {
            if (refused.input().equals("endurance")) {
                return null;
            }
            throw refused;
        }
    }
}
