package org.sweepguard.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.assess.Searched;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.job.Require;
import org.sweepguard.plan.Dispatch.Routed;
import org.sweepguard.team.Logistics;

/** Answers a request for a team plan: the routes of a team, or the team or the probability that a time limit calls for. */
final class TeamPlanner {
    private final Search search;
    private final Team team;
    private final Logistics logistics;
    private final Searched before;
    private final @Nullable Chances chances;
    private final Job job;

    /** All that one promise calls for, and what walked tracks have left of it if there are any. */
    private record Promised(Brief all, @Nullable Resumption rest) {
        boolean isDone() {
            return rest != null && rest.isDone();
        }

        List<Brief> briefs() {
            return rest == null ? List.of(all) : rest.briefs();
        }

        List<Polygon> gaps() {
            return rest == null ? List.of() : rest.gaps();
        }

        void warn(Brief chosen) {
            if (rest != null) {
                rest.warn(chosen);
            }
        }
    }

    private TeamPlanner(Search search, Team team, double speed, Job job) {
        if (search.redeploy()) {
            throw new InputException(
                    team.size().isPresent() ? "team" : "timeLimit",
                    "it cannot be given with redeploy, which is for a line plan; a team leaves dead ends anyway.");
        }
        this.search = search;
        this.team = team;
        logistics = team.logistics(speed);
        Walked walked = team.walked();
        before = walked == null ? Searched.NOTHING : walked.searched(search.space(), job);
        chances = Chances.of(team.terrain(), search.space(), before, job);
        this.job = job;
    }

    static TeamPlan plan(Search search, Team team, double probability, double speed, Job job) {
        var planner = new TeamPlanner(search, team, speed, job);
        TeamPlan plan = planner.plan(probability, team.size().orElse(0));
        plan.advise(team.size().orElse(0));
        return plan;
    }

    static List<TeamPoint> curve(Search search, Team team, int fewest, double probability, double speed, Job job) {
        var planner = new TeamPlanner(search, team, speed, job);
        int crew = planner.logistics.crew();
        int[] sizes = TeamCurve.sizes(team, fewest, crew, job);
        Chances chances = planner.chances;
        if (chances != null) {
            return Arrays.stream(sizes)
                    .mapToObj(crews -> planner.plan(probability, crews * crew).point(crews * crew, chances))
                    .toList();
        }
        Promised promised = planner.promised(probability);
        Dispatch dispatch = planner.dispatch(promised);
        List<TeamPoint> points = Arrays.stream(sizes)
                .mapToObj(crews -> dispatch.among(
                        crews * crew,
                        Double.POSITIVE_INFINITY,
                        routed -> new TeamPoint(
                                crews * crew, routed.seconds(), routed.brief().heading(routed.routes()))))
                .toList();
        promised.warn(promised.briefs().get(0));
        return points;
    }

    private Promised promised(double probability) {
        Brief all = Brief.all(search, team.terrain(), probability, before);
        return new Promised(all, team.walked() == null ? null : new Resumption(all, team.minGap(), job));
    }

    private Dispatch dispatch(Promised promised) {
        return new Dispatch(promised.briefs(), logistics, job);
    }

    /** The checked plan of so many robots or, for 0, of the fewest that end in time. */
    private TeamPlan plan(double probability, int robots) {
        if (robots == 0 || team.timeLimit().isEmpty()) {
            return plan(promised(probability), robots);
        }
        return chances == null ? plan(best(), robots) : likeliest(chances, robots);
    }

    private TeamPlan plan(Promised promised, int robots) {
        double limit = team.timeLimit().orElse(Double.POSITIVE_INFINITY);
        Function<Routed, TeamPlan> checked = shortest -> checked(
                chances == null || chances.now.isEven()
                        ? shortest
                        : new Triage(search, logistics, chances, limit, job).inOrder(shortest, limit),
                promised);
        TeamPlan plan = robots > 0
                ? dispatch(promised).among(robots, limit, checked)
                : dispatch(promised).within(limit, checked);
        promised.warn(plan.brief);
        return plan;
    }

    private TeamPlan checked(Routed routed, Promised promised) {
        return new TeamPlan(routed.brief(), routed.routes(), promised.gaps(), chances, job);
    }

    /** The ground with the best chance that there is time for. It may have been searched before. */
    private TeamPlan likeliest(Chances known, int robots) {
        double limit = team.timeLimit().getAsDouble();
        var triage = new Triage(search, logistics, known, limit, job);
        Promised promised = promised(team.promise().orElseGet(() -> triage.bestPromise(robots * limit)));
        return promised.all.robustly(
                all -> checked(
                        triage.within(all, promised.rest == null ? null : promised.gaps(), robots, limit), promised),
                job);
    }

    /** The highest promise that the team keeps within its time. After walked tracks, each has gaps of its own. */
    private Promised best() {
        double limit = team.timeLimit().getAsDouble();
        int step = TeamPromise.best(
                tried -> search.sensor().endGap(probability(tried)) > 0
                        ? seconds(promised(probability(tried)))
                        : Double.POSITIVE_INFINITY,
                limit);
        Promised best = promised(probability(Math.max(1, step)));
        if (team.walked() != null && (step == 0 || best.isDone())) {
            throw new InputException(
                    "timeLimit",
                    "in " + Require.duration(limit) + " the team cannot promise more than the "
                            + Require.plain(probability(step)) + " that the walked tracks give already.");
        }
        if (step == 0) {
            int robots = team.size().getAsInt();
            Dispatch dispatch = dispatch(best);
            // A hopeless request is not worth any routes.
            boolean hopeless = dispatch.leastSeconds() / robots > 2 * limit;
            throw TeamInTime.tooShort(
                    limit,
                    "to promise any probability at all, the team takes" + (hopeless ? " at least" : ""),
                    hopeless ? dispatch.leastSeconds() / robots : dispatch.among(robots, limit, Routed::seconds));
        }
        return best;
    }

    private static double probability(int step) {
        return (double) step / TeamPromise.STEPS;
    }

    /** Infinity if the lanes alone would take far longer than the time limit. */
    private double seconds(Promised promised) {
        if (promised.isDone()) {
            return 0;
        }
        Dispatch dispatch = dispatch(promised);
        int robots = team.size().getAsInt();
        return dispatch.leastSeconds() / robots > 1.5 * team.timeLimit().getAsDouble()
                ? Double.POSITIVE_INFINITY
                : dispatch.among(robots, team.timeLimit().getAsDouble(), Routed::seconds);
    }
}
