package org.sweepguard.plan;

import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.job.Require;

/** The sizes of team on a curve. */
final class TeamCurve {
    private static final int MOST_POINTS = 24;

    private TeamCurve() {}

    /** The numbers of crews to plan for, from some robots up to the team's own size. */
    static int[] sizes(Team team, int fewestRobots, int crew, Job job) {
        if (team.timeLimit().isPresent() && team.terrain().likelihood() == null) {
            throw new InputException(
                    "timeLimit", "a curve has none without a likelihood; give the size of the largest team.");
        }
        int mostRobots = team.size().getAsInt();
        if (Require.atLeast("minRobots", fewestRobots, 1) > mostRobots) {
            throw Require.mustBe("team", "at least minRobots, which is " + fewestRobots, mostRobots);
        }
        int fewest = (fewestRobots + crew - 1) / crew;
        int most = mostRobots / crew;
        int[] sizes = new int[Math.min(MOST_POINTS, most - fewest + 1)];
        if (sizes.length <= most - fewest) {
            job.warn("The curve shows " + MOST_POINTS + " of the " + (most - fewest + 1)
                    + " team sizes; narrow the range with minRobots and team to see each.");
        }
        for (int i = 0, crews = fewest - 1; i < sizes.length; i++) {
            // The sizes grow by a steady ratio, since the duration falls as one over the size.
            double even = fewest * Math.pow((double) most / fewest, i / Math.max(1.0, sizes.length - 1));
            crews = Math.min(most - (sizes.length - 1 - i), Math.max(crews + 1, (int) Math.round(even)));
            sizes[i] = crews;
        }
        return sizes;
    }
}
