package org.sweepguard.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.sweepguard.assess.Searched;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.job.Require;
import org.sweepguard.team.Logistics;
import org.sweepguard.team.Pipeline;
import org.sweepguard.team.Routes;

/** Answers a request for a team plan: the routes of a team, or the team or the probability that a time limit calls for. */
final class TeamPlanner {
    private final Search search;
    private final Team team;
    private final Logistics logistics;
    private final Job job;

    private TeamPlanner(Search search, Team team, double speed, Job job) {
        if (search.redeploy()) {
            throw new InputException(
                    team.size().isPresent() ? "team" : "timeLimit",
                    "it cannot be given with redeploy, which is for a line plan; a team leaves dead ends anyway.");
        }
        this.search = search;
        this.team = team;
        logistics = team.logistics(speed);
        this.job = job;
    }

    static TeamPlan plan(Search search, Team team, double probability, double speed, Job job) {
        var planner = new TeamPlanner(search, team, speed, job);
        Walked walked = team.walked();
        TeamPlan plan;
        if (team.size().isPresent() && team.timeLimit().isPresent()) {
            plan = walked == null ? planner.best() : planner.bestAfter(walked.searched(search.space(), job));
        } else if (walked == null) {
            plan = planner.plan(Errand.all(search, probability));
        } else {
            Comparator<TeamPlan> fewest =
                    Comparator.comparingInt(tried -> team.size().orElse(tried.robots()));
            plan = planner.rest(walked, probability).plan(planner::plan, fewest.thenComparingDouble(TeamPlan::seconds));
        }
        plan.advise(team.size().orElse(0));
        return plan;
    }

    static List<TeamPoint> curve(Search search, Team team, int fewest, double probability, double speed, Job job) {
        var planner = new TeamPlanner(search, team, speed, job);
        int[] sizes = TeamCurve.sizes(team, fewest, planner.logistics.crew(), job);
        Walked walked = team.walked();
        Errand errand = walked == null
                ? Errand.all(search, probability)
                : planner.rest(walked, probability).errand();
        return errand.robustly(sound -> TeamCurve.of(sound, planner.logistics, sizes, job), job);
    }

    private Resumption rest(Walked walked, double probability) {
        var rest = new Resumption(search, walked.searched(search.space(), job), probability, team.minGap(), job);
        rest.warn();
        return rest;
    }

    /** The checked plan of the team, or of the smallest that ends in time if it has no size. */
    private TeamPlan plan(Errand errand) {
        return errand.robustly(sound -> new TeamPlan(sound, routes(sound), logistics.pace(), job), job);
    }

    private Routes routes(Errand errand) {
        var pipeline = new Pipeline(errand.task(), logistics, job);
        return team.size().isPresent()
                ? pipeline.among(team.size().getAsInt() / logistics.crew())
                : TeamInTime.smallest(
                        pipeline, logistics.crew(), team.timeLimit().getAsDouble());
    }

    private TeamPlan best() {
        int step = bestStep(probability -> Optional.of(Errand.all(search, probability)));
        if (step == 0) {
            throw TeamInTime.tooShort(
                    team.timeLimit().getAsDouble(),
                    "to promise any probability at all, the team takes",
                    plan(Errand.all(search, probability(1))).seconds());
        }
        return plan(Errand.all(search, probability(step)));
    }

    /** Each probability has gaps of its own. */
    private TeamPlan bestAfter(Searched before) {
        DoubleFunction<Resumption> rests =
                probability -> new Resumption(search, before, probability, team.minGap(), job);
        int step = bestStep(probability -> Optional.of(rests.apply(probability))
                .filter(rest -> !rest.isDone())
                .map(Resumption::errand));
        Resumption best = step == 0 ? null : rests.apply(probability(step));
        if (best == null || best.isDone()) {
            throw new InputException(
                    "timeLimit",
                    "in " + Require.plain(team.timeLimit().getAsDouble()) + " s the team cannot promise more than the "
                            + Require.plain(probability(step)) + " that the walked tracks give already.");
        }
        best.warn();
        return plan(best.errand());
    }

    /** Takes what there is to search for each probability, if anything. */
    private int bestStep(DoubleFunction<Optional<Errand>> errands) {
        return TeamPromise.best(
                step -> search.sensor().endGap(probability(step)) > 0
                        ? errands.apply(probability(step)).map(this::seconds).orElse(0.0)
                        : Double.POSITIVE_INFINITY,
                team.timeLimit().getAsDouble());
    }

    private static double probability(int step) {
        return (double) step / TeamPromise.STEPS;
    }

    /** Infinity if the lanes alone would take far longer than the time limit. */
    private double seconds(Errand errand) {
        double least = logistics.pace().leastSeconds(errand.task().leastLength())
                / team.size().getAsInt();
        return least > 1.5 * team.timeLimit().getAsDouble()
                ? Double.POSITIVE_INFINITY
                : errand.robustly(sound -> routes(sound).seconds(), job);
    }
}
