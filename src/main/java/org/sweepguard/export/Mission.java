package org.sweepguard.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.export.Route.Fix;

/**
 * One stage as a drone flies it, in no file format. It takes off at its first waypoint.
 *
 * @param name of its file, without the extension
 * @param lands whether its way comes back to the start; otherwise it ends hovering, since a straight return could cross
 *     obstacles
 */
record Mission(int robot, String name, List<Waypoint> waypoints, boolean lands) {
    /** Metres per second. A slower step is flown at this speed, and the time gained is spent in a hold. */
    private static final double SLOWEST = 0.1;

    /** A speed within this fraction of the one in force is not worth a change. */
    private static final double SAME_SPEED = 0.002;

    /** Metres by which a straight run may miss a waypoint that it leaves out. */
    private static final double STRAIGHT = 0.01;

    /** The drone holds there for whole seconds, and leaves at a speed. */
    record Waypoint(Fix place, double hold, double speed) {}

    /** A team's robot keeps one speed, and holds only where the plan has it wait. */
    static Mission steady(Route stage, double speed) {
        List<Fix> fixes = stage.fixes();
        List<Waypoint> waypoints = new ArrayList<>();
        double owed = 0;
        for (int i = 0; i < fixes.size(); i++) {
            Fix here = fixes.get(i);
            if (i + 1 < fixes.size() && here.samePlace(fixes.get(i + 1))) {
                owed += fixes.get(i + 1).time() - here.time();
            } else {
                double hold = Math.max(0, Math.rint(owed));
                waypoints.add(new Waypoint(here, hold, speed));
                owed -= hold;
            }
        }
        return of(stage, turnsAndHolds(waypoints), fixes.get(0).samePlace(stage.last()));
    }

    /** Reprojection puts vertices on a long step, and two legs may meet on one. A drone flies straight without them. */
    private static List<Waypoint> turnsAndHolds(List<Waypoint> all) {
        var plane =
                new TangentPlane(all.get(0).place().lon(), all.get(0).place().lat());
        List<Coordinate> way = all.stream()
                .map(waypoint ->
                        plane.metres(waypoint.place().lon(), waypoint.place().lat()))
                .toList();
        List<Waypoint> kept = new ArrayList<>();
        for (int i = 0, from = 0; i < all.size(); i++) {
            if (i == 0 || i == all.size() - 1 || all.get(i).hold() > 0 || !isStraight(way.subList(from, i + 2))) {
                kept.add(all.get(i));
                from = i;
            }
        }
        return kept;
    }

    private static boolean isStraight(List<Coordinate> way) {
        var chord = new LineSegment(way.get(0), way.get(way.size() - 1));
        return way.stream().allMatch(point -> chord.distance(point) < STRAIGHT);
    }

    /** A line's robot follows the plan's clock. Each hold lasts until the plan leaves, so rounding builds up no lead. */
    static Mission timed(Route stage, double topSpeed) {
        List<Fix> fixes = stage.fixes();
        List<Waypoint> waypoints = new ArrayList<>();
        double clock = 0;
        double speed = 0;
        for (int i = 0; i < fixes.size(); i++) {
            Fix here = fixes.get(i);
            boolean last = i == fixes.size() - 1;
            if (!last && here.samePlace(fixes.get(i + 1))) {
                continue;
            }
            double hold = Math.max(0, Math.floor(here.time() - clock + 1e-6));
            clock += hold;
            if (!last) {
                Fix next = fixes.get(i + 1);
                double metres = here.metresTo(next);
                double wanted = next.time() > clock ? metres / (next.time() - clock) : topSpeed;
                double allowed = Math.min(topSpeed, Math.max(SLOWEST, wanted));
                speed = Math.abs(allowed - speed) > SAME_SPEED * allowed ? allowed : speed;
                clock += metres / speed;
            }
            waypoints.add(new Waypoint(here, hold, speed > 0 ? speed : topSpeed));
        }
        return of(stage, waypoints, false);
    }

    private static Mission of(Route stage, List<Waypoint> waypoints, boolean lands) {
        return new Mission(stage.robot(), "robot-" + stage.id() + stage.stage().replace(' ', '-'), waypoints, lands);
    }

    Fix home() {
        return waypoints.get(0).place();
    }

    /** A step is numbered as the waypoint that it leaves. */
    IntStream steps() {
        return IntStream.range(0, waypoints.size() - 1);
    }

    double metres(int step) {
        return waypoints.get(step).place().metresTo(waypoints.get(step + 1).place());
    }

    boolean setsSpeed(int step) {
        return step < waypoints.size() - 1
                && (step == 0
                        || waypoints.get(step).speed()
                                != waypoints.get(step - 1).speed());
    }
}
