package org.sweepguard.export;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sweepguard.gis.Fix;
import org.sweepguard.gis.PlanLayer;

/**
 * A place that a person must be told of: where a stage starts, where it ends, and each real wait. The files and the
 * briefing sheets show the same ones.
 *
 * @param label tells it from the robot's others: {@code start}, {@code wait 3}, {@code end 2}
 * @param stage such as {@code sortie 2}; empty if the robot has one stage
 * @param from seconds since the start of the search; only a wait ends later, at {@code until}
 */
record Mark(int robot, Kind kind, String label, String stage, double lon, double lat, double from, double until) {
    /** A larger fleet is not one of people, and gets no files or sheets for each robot. */
    static final int MOST_ROBOTS = 500;

    /** A real wait lasts so many seconds within so many metres, which a handheld cannot tell from standing. */
    private static final double WAIT_SECONDS = 60;

    private static final double WAIT_METRES = 2;

    /** What happens there. */
    enum Kind {
        START,
        WAIT,
        END
    }

    /** In order of robot and time; none if the plan has no tracks or too many robots. */
    static List<Mark> all(Outputs<PlanDocument> plan) {
        return plan.layers().containsKey(PlanLayer.TRACKS.key())
                        && plan.summary().robots() <= MOST_ROBOTS
                ? Route.all(plan).stream().flatMap(route -> of(route).stream()).toList()
                : List.of();
    }

    static List<Mark> of(Route robot) {
        List<Mark> marks = new ArrayList<>();
        List<Route> stages = robot.stages();
        int waits = 0;
        for (int i = 0; i < stages.size(); i++) {
            Route stage = stages.get(i);
            List<Fix> fixes = stage.fixes();
            String number = stages.size() > 1 ? " " + (i + 1) : "";
            marks.add(at(stage, Kind.START, "start" + number, fixes.get(0), fixes.get(0)));
            for (int from = 0; from < fixes.size(); ) {
                int to = lastNear(fixes, from);
                if (fixes.get(to).time() - fixes.get(from).time() >= WAIT_SECONDS) {
                    marks.add(at(stage, Kind.WAIT, "wait " + ++waits, fixes.get(from), fixes.get(to)));
                    from = to;
                }
                from++;
            }
            marks.add(at(stage, Kind.END, "end" + number, stage.last(), stage.last()));
        }
        return marks;
    }

    private static int lastNear(List<Fix> fixes, int from) {
        int to = from;
        while (to + 1 < fixes.size() && fixes.get(from).metresTo(fixes.get(to + 1)) <= WAIT_METRES) {
            to++;
        }
        return to;
    }

    private static Mark at(Route stage, Kind kind, String label, Fix place, Fix leaving) {
        return new Mark(
                stage.robot(),
                kind,
                label,
                stage.stage().strip(),
                place.lon(),
                place.lat(),
                place.time(),
                leaving.time());
    }

    /** Short, since old handhelds cut names. */
    String name(Route route) {
        return route.code() + " " + label;
    }

    String describe(@Nullable Instant start) {
        String what = stage.isEmpty() ? "" : " " + stage;
        return switch (kind) {
            case START -> "Start" + what + " at " + Route.clock(from, start) + ".";
            case WAIT -> "Wait from " + Route.clock(from, start) + " until " + Route.clock(until, start) + ".";
            case END -> "End" + what + " at " + Route.clock(from, start) + ".";
        };
    }
}
