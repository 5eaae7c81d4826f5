package org.sweepguard.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.team.Logistics;
import org.sweepguard.team.Pipeline;
import org.sweepguard.team.Routes;

/** Routes for whichever of some briefs is done soonest. Any of them would do; the first is the likeliest to win. */
final class Dispatch {
    /** The routes of one brief. */
    record Routed(Brief brief, Pipeline pipeline, Routes routes) {
        double seconds() {
            return routes.seconds();
        }
    }

    private final List<Brief> briefs;
    private final Logistics logistics;
    private final Job job;
    private final Map<Brief, Pipeline> pipelines = new HashMap<>();

    Dispatch(List<Brief> briefs, Logistics logistics, Job job) {
        this.briefs = briefs;
        this.logistics = logistics;
        this.job = job;
    }

    /** For up to so many robots, which had best end within a time limit. Takes what to make of the routes, which is tried again with them on snapped ground. */
    <T> T among(int robots, double limit, Function<Routed, T> finish) {
        return best(pipeline -> pipeline.among(robots / logistics.crew(), limit), robots, finish);
    }

    /** For so many robots, where the ground is fitted to them, so that fewer could do no better. */
    Routed all(int robots) {
        return best(pipeline -> pipeline.forAll(robots / logistics.crew()), robots, routed -> routed);
    }

    /** As {@link #among}, for the smallest team that ends in time. */
    <T> T within(double seconds, Function<Routed, T> finish) {
        return best(pipeline -> TeamInTime.smallest(pipeline, logistics.crew(), seconds), 0, finish);
    }

    /** No robots take less between them. */
    double leastSeconds() {
        return briefs.stream().mapToDouble(this::leastSeconds).min().orElseThrow();
    }

    private double leastSeconds(Brief brief) {
        return logistics.pace().leastSeconds(brief.task(logistics.base()).leastLength());
    }

    /** With no number of robots offered, fewer are better. */
    private <T> T best(Function<Pipeline, Routes> router, int offered, Function<Routed, T> finish) {
        Routed best = briefs.get(0).robustly(sound -> routed(sound, router), job);
        Brief winner = briefs.get(0);
        for (Brief other : briefs.subList(1, briefs.size())) {
            int robots = Math.max(offered, best.routes.robots());
            if (leastSeconds(other) < robots * best.seconds()) {
                try {
                    Routed tried = other.robustly(sound -> routed(sound, router), job);
                    int more = Math.max(offered, tried.routes.robots()) - robots;
                    if (more < 0 || (more == 0 && tried.seconds() < best.seconds())) {
                        best = tried;
                        winner = other;
                    }
                } catch (InputException outOfReach) {
                    // It has more ground than the first, and some of that is too far or too much.
                }
            }
        }
        return winner.robustly(sound -> finish.apply(routed(sound, router)), job);
    }

    /** A pipeline remembers its routes, so asking again costs nothing. */
    private Routed routed(Brief brief, Function<Pipeline, Routes> router) {
        Pipeline pipeline =
                pipelines.computeIfAbsent(brief, key -> new Pipeline(key.task(logistics.base()), logistics, job));
        return new Routed(brief, pipeline, router.apply(pipeline));
    }
}
