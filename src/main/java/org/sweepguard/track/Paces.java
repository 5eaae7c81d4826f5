package org.sweepguard.track;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.space.Plane;

/**
 * Steadies a line on a curved sweep. The pace that its busiest robot allows changes all the time there, and each change
 * costs every robot a vertex, so the line keeps one pace for as long as that loses little time.
 */
final class Paces {
    /** A change of pace is worth as much time as it takes to walk this share of the stretch. */
    private static final double CHANGE = 0.005;

    /** Levels that one pace may span, which bounds the work. */
    private static final int LONGEST_RUN = 200;

    private Paces() {}

    /** For each level of a cell, the metres at top speed that the stride to it should take. */
    static double[] of(List<Level> levels, Lanes lanes, Schedule schedule) {
        double[] metres = new double[levels.size()];
        // On a straight sweep the pace is steady anyway, and the arcs of a ray need their vertices at any pace.
        if (schedule.straight() || schedule.pivots()) {
            return metres;
        }
        // For each level: the least cost of reaching it, and the last run of one pace on that way.
        double[] cost = new double[metres.length];
        double[] pace = new double[metres.length];
        int[] start = new int[metres.length];
        double[] needed = new double[metres.length];
        for (int to = 1; to < metres.length; to++) {
            Level level = levels.get(to);
            needed[to] = needed(levels.get(to - 1), level, lanes, schedule);
            cost[to] = Double.POSITIVE_INFINITY;
            double change = CHANGE * (level.high - level.low) * level.scale;
            double slowest = 0;
            for (int from = to - 1; from >= Math.max(0, to - LONGEST_RUN); from--) {
                slowest = Math.max(slowest, needed[from + 1]);
                double sum = cost[from] + slowest * (level.progress - levels.get(from).progress) + change;
                if (sum < cost[to]) {
                    cost[to] = sum;
                    pace[to] = slowest;
                    start[to] = from;
                }
            }
        }
        for (int to = metres.length - 1; to > 0; to = start[to]) {
            for (int i = start[to] + 1; i <= to; i++) {
                metres[i] = pace[to] * (levels.get(i).progress - levels.get(i - 1).progress);
            }
        }
        return metres;
    }

    /** The metres that the busiest robot walks for each unit of progress; 0 for a slide, which keeps its own time. */
    private static double needed(Level from, Level to, Lanes lanes, Schedule schedule) {
        double most = 0;
        for (int post = from.firstPost; post < from.firstPost + from.robots && to.progress > from.progress; post++) {
            Coordinate start = schedule.point(from.progress, lanes.place(post));
            Coordinate end = schedule.point(to.progress, lanes.nextPlace(post));
            most = Math.max(most, Plane.distance(start, end) / (to.progress - from.progress));
        }
        return most;
    }
}
