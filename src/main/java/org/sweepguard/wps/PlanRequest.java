package org.sweepguard.wps;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sweepguard.gis.PlanLayer;
import org.sweepguard.job.Job;
import org.sweepguard.job.Limit;
import org.sweepguard.plan.Goal;
import org.sweepguard.plan.Plan;
import org.sweepguard.plan.Planner;
import org.sweepguard.plan.Search;
import org.sweepguard.plan.Stretch;
import org.sweepguard.wps.GroundRequest.Ground;

/**
 * The goal, the clock and the frontiers to draw, checked.
 *
 * @param at progress values, which stand in for the count of frontiers unless there are none
 */
record PlanRequest(
        Goal goal,
        @Nullable TeamRequest team,
        double speed,
        @Nullable Instant startTime,
        int frontiers,
        List<Double> at) {
    static PlanRequest of(Arguments arguments, Set<PlanLayer> layers) {
        TeamRequest team = TeamRequest.of(arguments);
        PlanRequest request = new PlanRequest(
                goal(arguments),
                team,
                arguments.positive(Input.SPEED),
                arguments.time(Input.START_TIME),
                arguments.whole(Input.FRONTIERS, 0),
                at(arguments));
        Limit.FRONTIERS.check(request.frontiers, Input.FRONTIERS.key, "frontiers", "draw fewer");
        if (team != null) {
            arguments.ignoreIfChosen("a team plan has no frontiers", Input.FRONTIERS, Input.AT);
        } else if (!layers.contains(PlanLayer.FRONTIERS) && !layers.contains(PlanLayer.POSITIONS)) {
            arguments.ignoreIfChosen("no frontiers or positions are asked for", Input.FRONTIERS, Input.AT);
        }
        if (team == null && layers.stream().noneMatch(PlanLayer::needsTracks)) {
            arguments.ignoreIfChosen("no layer that needs tracks is asked for", Input.SPEED);
        }
        return request;
    }

    Plan plan(Search search, Ground ground, Job job) {
        return team != null && goal instanceof Goal.Probability probability
                ? Planner.plan(search, team.at(ground), probability.value(), speed, job)
                : Planner.plan(search, goal, speed, job);
    }

    List<Stretch> draw(Plan plan) {
        if (at.isEmpty()) {
            return frontiers == 0 ? List.of() : plan.frontiers(frontiers);
        }
        return plan.frontiersAt(at);
    }

    static double probability(Arguments arguments) {
        double probability = arguments.number(Input.PROBABILITY);
        if (probability <= 0 || probability > 1) {
            throw arguments.mustBe(Input.PROBABILITY, "above 0 and at most 1, such as 0.8 for 80 %");
        }
        return probability;
    }

    private static Goal goal(Arguments arguments) {
        double probability = probability(arguments);
        if (arguments.has(Input.TEAM) && arguments.has(Input.TIME_LIMIT) && !TeamRequest.choosesGround(arguments)) {
            arguments.replace(
                    Input.PROBABILITY,
                    Input.TIME_LIMIT,
                    "of team, timeLimit and probability fix two, and the plan finds the third");
        }
        if (!arguments.has(Input.ROBOTS)) {
            return new Goal.Probability(probability);
        }
        arguments.replace(Input.PROBABILITY, Input.ROBOTS, "fix one, and the plan finds the other");
        return new Goal.Fleet(arguments.whole(Input.ROBOTS, 1));
    }

    private static List<Double> at(Arguments arguments) {
        if (!arguments.has(Input.AT)) {
            return List.of();
        }
        arguments.replace(Input.FRONTIERS, Input.AT, "each of them says which frontiers to draw");
        List<String> items = arguments.items(Input.AT);
        Limit.FRONTIERS.check(items.size(), Input.AT.key, "frontiers", "list fewer");
        return items.stream()
                .map(item -> arguments.number(Input.AT, item, "numbers separated by commas"))
                .toList();
    }
}
