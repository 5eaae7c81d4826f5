package org.sweepguard.export.mission;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.gis.Fix;

/**
 * One stage as a drone flies it, in no file format. It takes off at its first waypoint.
 *
 * @param name of its file, without the extension
 * @param lands whether its way comes back to the start; otherwise it ends hovering, since a straight return could cross
 *     obstacles
 * @param lead the most metres by which a line's drone gets ahead of the plan, because it cannot fly slowly enough
 */
record Mission(int robot, String name, List<Waypoint> waypoints, boolean lands, double lead) {
    /** A speed within this fraction of the one in force is not worth a change. */
    private static final double SAME_SPEED = 0.002;

    /** Metres by which a straight run may miss a waypoint that it leaves out. */
    private static final double STRAIGHT = 0.01;

    /**
     * The drone holds there for whole seconds, and leaves at a speed.
     *
     * @param rise metres by which the ground there is above the take-off point
     */
    record Waypoint(Fix place, double hold, double speed, double rise) {
        Waypoint(Fix place, double hold, double speed) {
            this(place, hold, speed, 0);
        }

        /** With a hold that is shorter by some seconds, or none. */
        Waypoint sooner(double seconds) {
            return new Waypoint(place, Math.max(0, Math.rint(hold - seconds)), speed, rise);
        }
    }

    /** A team's robot keeps one speed, and holds only where the plan has it wait. */
    static Mission steady(Stage stage, double planned, Limits limits) {
        List<Fix> fixes = merged(stage.fixes(), limits.shortest());
        double speed = limits.allowed(planned);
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
        boolean lands = fixes.get(0).samePlace(stage.fixes().get(fixes.size() - 1));
        return new Mission(stage.robot(), stage.name(), spaced(turnsAndHolds(waypoints), stage, limits), lands, 0);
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
    static Mission timed(Stage stage, double planned, Limits limits) {
        List<Fix> fixes = merged(stage.fixes(), limits.shortest());
        double topSpeed = limits.allowed(planned);
        double lead = 0;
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
                double allowed = limits.allowed(Math.min(topSpeed, wanted));
                lead = Math.max(lead, metres * (1 - wanted / allowed));
                speed = Math.abs(allowed - speed) > SAME_SPEED * allowed ? allowed : speed;
                clock += metres / speed;
            }
            waypoints.add(new Waypoint(here, hold, speed > 0 ? speed : topSpeed));
        }
        return new Mission(stage.robot(), stage.name(), spaced(waypoints, stage, limits), false, lead);
    }

    /** A fix too near the last place is put there, and keeps its time. So none moves by more than {@code shortest}. */
    private static List<Fix> merged(List<Fix> fixes, double shortest) {
        if (shortest == 0) {
            return fixes;
        }
        List<Fix> merged = new ArrayList<>();
        Fix place = fixes.get(0);
        for (Fix fix : fixes) {
            place = place.metresTo(fix) < shortest ? new Fix(place.lon(), place.lat(), fix.time()) : fix;
            merged.add(place);
        }
        return merged;
    }

    /** Divides long steps. Where steps have a least length, a mission needs one, and so a lone waypoint gets another. */
    private static List<Waypoint> spaced(List<Waypoint> waypoints, Stage stage, Limits limits) {
        List<Waypoint> spaced = new ArrayList<>();
        Waypoint from = waypoints.get(0);
        for (Waypoint to : waypoints) {
            double metres = from.place().metresTo(to.place());
            int parts = (int) Math.ceil(metres / limits.longest());
            for (int part = 1; part < parts; part++) {
                spaced.add(towards(from, to.place(), metres * part / parts));
            }
            spaced.add(to);
            from = to;
        }
        if (spaced.size() == 1 && limits.shortest() > 0) {
            Fix farthest = Collections.max(stage.fixes(), Comparator.comparingDouble(from.place()::metresTo));
            spaced.add(towards(from, farthest, limits.shortest()));
        }
        return spaced;
    }

    static Waypoint towards(Waypoint from, Fix target, double metres) {
        var plane = new TangentPlane(from.place().lon(), from.place().lat());
        double angle = Angle.angle(plane.metres(target.lon(), target.lat()));
        Coordinate place = plane.degrees(new Coordinate(metres * Math.cos(angle), metres * Math.sin(angle)));
        return new Waypoint(new Fix(place.x, place.y, from.place().time() + metres / from.speed()), 0, from.speed());
    }

    Fix home() {
        return waypoints.get(0).place();
    }

    /** The highest ground under a waypoint, in metres above the take-off point. */
    double highest() {
        return waypoints.stream().mapToDouble(Waypoint::rise).max().orElseThrow();
    }

    /** From the first waypoint to the last. */
    double seconds() {
        return steps().mapToDouble(step -> waypoints.get(step).hold()
                        + metres(step) / waypoints.get(step).speed())
                .sum();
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
