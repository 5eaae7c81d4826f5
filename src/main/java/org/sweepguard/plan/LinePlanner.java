package org.sweepguard.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.job.Limit;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;

/** Finds the heading and the fleet of a line plan. */
final class LinePlanner {
    /** Metres of width below which snapping may take a cell away. */
    private static final double HAIRLINE = 0.01;

    /** How well a heading does. Among equals, fewer cells make the simpler plan. */
    private record Score(OptionalDouble heading, long missing, double probability, long robots, int cells) {
        static final Comparator<Score> BEST_FIRST = Comparator.comparingLong(Score::missing)
                .thenComparingDouble(score -> -score.probability)
                .thenComparingLong(Score::robots)
                .thenComparingInt(Score::cells);
    }

    private LinePlanner() {}

    static LinePlan plan(Search search, Goal goal, double speed, Job job) {
        if (goal instanceof Goal.Probability probability) {
            Spacing.of(search.sensor(), probability.value());
        } else {
            Limit.ROBOTS.check(((Goal.Fleet) goal).robots(), "robots", "robots", "give fewer");
        }
        List<OptionalDouble> headings = Headings.of(search);
        OptionalDouble heading = headings.size() == 1 ? headings.get(0) : bestHeading(search, headings, goal, job);
        job.progress("Cutting the ground into cells", 0.2);
        var layout = new Layout(search, heading, job);
        job.progress("Finding the fleet", 0.4);
        var plan = new LinePlan(fleet(layout, goal, job), ground -> fleetOn(ground, layout, goal, job), speed, job);
        if (goal instanceof Goal.Fleet given) {
            if (plan.fleet().robots(job) > given.robots() && staffsHairline(plan.fleet(), job)) {
                // Drawing the tracks may snap the hairline away, as it would for a plan with a probability.
                plan.legs();
            }
            Advice.onFixedFleet(plan.fleet(), given.robots(), job);
        }
        Fleet fleet = plan.fleet();
        Limit.ROBOTS.check(
                (double) fleet.robots(job), search.sensor().parameter(), "robots", Advice.forFewerRobots(search));
        Advice.onPieces(fleet, job);
        return plan;
    }

    private static boolean staffsHairline(Fleet fleet, Job job) {
        Decomposition cells = fleet.layout.cells;
        return IntStream.range(0, cells.size()).filter(fleet.bottleneck(job)).anyMatch(cell -> {
            double place = cells.extent(cell, cells.start(cell)).middle();
            return Math.min(cells.longest(cell), cells.length(cell, place)) < HAIRLINE;
        });
    }

    private static Fleet fleetOn(FreeSpace ground, Layout first, Goal goal, Job job) {
        Search search = first.search;
        var layout =
                new Layout(new Search(ground, search.sweep(), search.sensor(), search.redeploy()), first.heading, job);
        Fleet fleet = fleet(layout, goal, job);
        if (goal instanceof Goal.Fleet given) {
            // Only its refusal is wanted again, not its warning.
            Advice.onFixedFleet(fleet, given.robots(), job.quiet());
        }
        return fleet;
    }

    private static Fleet fleet(Layout layout, Goal goal, Job job) {
        return goal instanceof Goal.Probability probability
                ? new Fleet(layout, probability.value())
                : new BestProbability(layout, job).of(((Goal.Fleet) goal).robots());
    }

    private static OptionalDouble bestHeading(Search search, List<OptionalDouble> headings, Goal goal, Job job) {
        List<Score> scores = Headings.tryEach(search, headings, job, (layout, worker) -> {
            Fleet fleet = fleet(layout, goal, worker);
            long robots = fleet.robots(worker);
            long missing = goal instanceof Goal.Fleet given ? Math.max(0, robots - given.robots()) : 0;
            return new Score(layout.heading, missing, fleet.probability, robots, layout.cells.size());
        });
        return Collections.min(scores, Score.BEST_FIRST).heading;
    }
}
