package org.sweepguard.wps;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sweepguard.gis.PlanLayer;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Limit;
import org.sweepguard.plan.Goal;
import org.sweepguard.plan.Plan;
import org.sweepguard.plan.Stretch;

/**
 * The goal, the clock and the frontiers to draw, checked.
 *
 * @param at progress values, which stand in for the count of frontiers unless there are none
 */
record PlanRequest(Goal goal, double speed, @Nullable Instant startTime, int frontiers, List<Double> at) {
    static PlanRequest of(Arguments arguments, Set<PlanLayer> layers) {
        PlanRequest request = new PlanRequest(
                goal(arguments),
                SearchRequest.positive(arguments, Input.SPEED),
                arguments.time(Input.START_TIME),
                arguments.whole(Input.FRONTIERS, 0),
                at(arguments));
        Limit.FRONTIERS.check(request.frontiers, Input.FRONTIERS.key, "frontiers", "draw fewer");
        if (!layers.contains(PlanLayer.FRONTIERS) && !layers.contains(PlanLayer.POSITIONS)) {
            ignoreIfChosen(arguments, "no frontiers or positions are asked for", Input.FRONTIERS, Input.AT);
        }
        if (layers.stream().noneMatch(PlanLayer::needsTracks)) {
            ignoreIfChosen(arguments, "no layer that needs tracks is asked for", Input.SPEED);
        }
        return request;
    }

    List<Stretch> draw(Plan plan) {
        if (at.isEmpty()) {
            return frontiers == 0 ? List.of() : plan.frontiers(frontiers);
        }
        return plan.frontiersAt(at);
    }

    private static Goal goal(Arguments arguments) {
        double probability = arguments.number(Input.PROBABILITY);
        if (probability <= 0 || probability > 1) {
            throw arguments.mustBe(Input.PROBABILITY, "above 0 and at most 1, such as 0.8 for 80 %");
        }
        if (!arguments.has(Input.ROBOTS)) {
            return new Goal.Probability(probability);
        }
        replace(arguments, Input.PROBABILITY, Input.ROBOTS, "fix one, and the plan finds the other");
        return new Goal.Fleet(arguments.whole(Input.ROBOTS, 1));
    }

    private static List<Double> at(Arguments arguments) {
        if (!arguments.has(Input.AT)) {
            return List.of();
        }
        replace(arguments, Input.FRONTIERS, Input.AT, "each of them says which frontiers to draw");
        List<String> items = arguments.items(Input.AT);
        Limit.FRONTIERS.check(items.size(), Input.AT.key, "frontiers", "list fewer");
        return items.stream()
                .map(item -> arguments.number(Input.AT, item, "numbers separated by commas"))
                .toList();
    }

    /** A client's form may have filled in the default of the one that is replaced; any other value is a conflict. */
    private static void replace(Arguments arguments, Input replaced, Input by, String advice) {
        if (arguments.chosen(replaced)) {
            throw new InputException(by.key, "it cannot be given with " + replaced.key + "; " + advice + ".");
        }
        arguments.ignore(replaced, by.key + " is given");
    }

    private static void ignoreIfChosen(Arguments arguments, String reason, Input... inputs) {
        for (Input input : inputs) {
            if (arguments.chosen(input)) {
                arguments.ignore(input, reason);
            }
        }
    }
}
