package org.sweepguard.team;

import java.util.Locale;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.job.Require;
import org.sweepguard.team.route.Home;
import org.sweepguard.team.route.Ordering;
import org.sweepguard.team.ways.LaneCosts;
import org.sweepguard.terrain.Pace;

/**
 * The ground that is farthest from the base.
 *
 * @param roundTrip the seconds there and back
 * @param enough the seconds of a sortie that can certainly search there
 */
record Reach(Coordinate point, double roundTrip, double enough) {
    /** Metres by which polishing may lengthen a sortie to one lane. */
    private static final double POLISH = 10;

    /** Goes along a quick route, and skips the ends that are certain to be no farther, to within 1 %, than the farthest so far. */
    static Reach of(Workforce singles, Pace pace, Job job) {
        LaneCosts problem = singles.problem();
        Home home = singles.home();
        int[] route = Ordering.of(problem, IntStream.range(0, problem.size()).toArray(), Home.ANYWHERE, 0, job);
        int farthest = route[0];
        double slack = 0;
        double longest = 0;
        for (int i = 0, before = route[0]; i < 2 * route.length; i++) {
            job.tick();
            int end = route[i / 2] ^ (i % 2);
            longest = Math.max(longest, problem.laneSeconds(end / 2));
            slack = problem.graph().needsTransfer(before, end)
                    ? 0
                    : slack - 2 * (i % 2 == 1 ? problem.laneSeconds(end / 2) : problem.waySeconds(before, end));
            if (slack <= 0) {
                farthest = roundTrip(home, end) > roundTrip(home, farthest) ? end : farthest;
                slack = 1.01 * roundTrip(home, farthest) - roundTrip(home, end);
            }
            before = end;
        }
        // A longer endurance has longer parts of lanes, by up to a fiftieth of itself.
        double enough = 1.07 * (roundTrip(home, farthest) + 2 * longest + pace.leastSeconds(POLISH));
        return new Reach(problem.graph().point(farthest), roundTrip(home, farthest), enough);
    }

    private static double roundTrip(Home home, int end) {
        return home.seconds(end, true) + home.seconds(end, false);
    }

    /** Blames an input for the seconds that are too few. */
    InputException refusal(String input, double seconds, Pace pace, Job job) {
        return new InputException(
                input,
                String.format(
                        Locale.ROOT,
                        "the ground at %s is %s from the base, too far to search and return within %s; that takes about %s, or a nearer base.",
                        job.place(point),
                        pace.isEven()
                                ? Math.round(roundTrip / 2 * pace.speed()) + " m"
                                : Require.duration(roundTrip / 2),
                        Require.duration(seconds),
                        Require.duration(Math.max(enough, 1.05 * seconds))));
    }
}
