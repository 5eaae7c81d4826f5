package org.sweepguard.team;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.space.Plane;
import org.sweepguard.track.Leg;

/** One robot's legs while they are being drawn, at a steady speed with waits. Its last steps can be taken back. */
final class Walk {
    /** A way of up to this many gaps between two lanes is a turn, and part of the search. */
    private static final double LONGEST_TURN = 2.5;

    /** Seconds. A shorter wait is rounding. */
    private static final double NO_WAIT = 1e-6;

    /** Part of a way, and what the robot does on it. */
    record Move(Leg.Kind kind, List<Coordinate> line) {
        /** The same moves, backward. */
        static List<Move> reversed(List<Move> moves) {
            return Polylines.reversed(moves).stream()
                    .map(move -> new Move(move.kind, Polylines.reversed(move.line)))
                    .toList();
        }

        static Move between(List<Coordinate> way, double gap) {
            return new Move(Plane.length(way) <= LONGEST_TURN * gap ? Leg.Kind.SWEEP : Leg.Kind.TRANSIT, way);
        }
    }

    /** Where the robot is at some second, and how it got there. */
    private record Fix(Coordinate point, double seconds, Leg.Kind kind, int sortie) {}

    private final double speed;
    private final List<Fix> fixes = new ArrayList<>();

    Walk(Coordinate start, double speed) {
        this.speed = speed;
        fixes.add(new Fix(start, 0, Leg.Kind.TRANSIT, 1));
    }

    /** When the last step ends. */
    double seconds() {
        return last().seconds;
    }

    void go(Move move) {
        for (Coordinate point : move.line) {
            double metres = Plane.distance(last().point, point);
            // A speck of ground is searched from one point, which still takes a leg.
            if (metres >= LaneGraph.SAME
                    || (move.kind == Leg.Kind.SWEEP && last().kind != move.kind && move.line.size() > 1)) {
                fixes.add(new Fix(point, seconds() + metres / speed, move.kind, last().sortie));
            }
        }
    }

    void waitUntil(double seconds) {
        if (seconds > seconds() + NO_WAIT) {
            fixes.add(new Fix(last().point, seconds, last().kind, last().sortie));
        }
    }

    void beginSortie(double seconds) {
        fixes.add(new Fix(last().point, seconds, Leg.Kind.TRANSIT, last().sortie + 1));
    }

    /** A mark to go back to. */
    int size() {
        return fixes.size();
    }

    void backTo(int size) {
        fixes.subList(size, fixes.size()).clear();
    }

    /** Whether the two stay within some metres from one second on. Between turns their distance is convex. */
    boolean staysNear(Walk other, double metres, double from) {
        return isNearAtTurns(other, metres, from) && other.isNearAtTurns(this, metres, from);
    }

    private boolean isNearAtTurns(Walk other, double metres, double from) {
        int theirs = other.fixes.size() - 1;
        for (int i = fixes.size() - 1; i >= 0 && fixes.get(i).seconds >= from; i--) {
            while (theirs > 0 && other.fixes.get(theirs).seconds > fixes.get(i).seconds) {
                theirs--;
            }
            if (Plane.distance(fixes.get(i).point, other.at(theirs, fixes.get(i).seconds)) > metres) {
                return false;
            }
        }
        return true;
    }

    private Coordinate at(int passed, double seconds) {
        Fix from = fixes.get(passed);
        Fix to = fixes.get(Math.min(passed + 1, fixes.size() - 1));
        return to.seconds > from.seconds
                ? new LineSegment(from.point, to.point)
                        .pointAlong((seconds - from.seconds) / (to.seconds - from.seconds))
                : from.point;
    }

    List<Leg> legs(int robot, int crew) {
        var legs = new ArrayList<Leg>();
        for (int from = 1, to = 1; from < fixes.size(); from = to) {
            Fix first = fixes.get(from);
            while (to < fixes.size() && fixes.get(to).kind == first.kind && fixes.get(to).sortie == first.sortie) {
                to++;
            }
            double[] timed =
                    drawn(fixes.subList(fixes.get(from - 1).sortie == first.sortie ? from - 1 : from, to), first.kind);
            if (timed.length > 0) {
                legs.add(new Leg(robot, legs.size() + 1, first.sortie, crew, first.kind, timed));
            }
        }
        return legs;
    }

    /** As x, y and seconds, without the vertices that lie on a steady straight run, or a wait at either end. */
    private double[] drawn(List<Fix> leg, Leg.Kind kind) {
        var kept = new ArrayList<Fix>();
        for (Fix fix : leg) {
            int last = kept.size() - 1;
            if (last == 0 && stands(kept.get(0), fix)) {
                kept.set(0, fix);
            } else if (last >= 1 && isSteady(kept.get(last - 1), kept.get(last), fix)) {
                kept.set(last, fix);
            } else {
                kept.add(fix);
            }
        }
        if (kept.size() > 2 && stands(kept.get(kept.size() - 2), kept.get(kept.size() - 1))) {
            kept.remove(kept.size() - 1);
        }
        if (kept.size() == 1 && kind == Leg.Kind.SWEEP) {
            // A line that is rounded to a point is invalid in a GIS.
            Fix only = kept.get(0);
            kept.add(new Fix(
                    new Coordinate(only.point.x + 2 * LaneGraph.SAME, only.point.y), only.seconds, kind, only.sortie));
        }
        return kept.size() < 2
                ? new double[0]
                : kept.stream()
                        .flatMapToDouble(fix -> DoubleStream.of(fix.point.x, fix.point.y, fix.seconds))
                        .toArray();
    }

    private static boolean stands(Fix from, Fix to) {
        return Plane.distance(from.point, to.point) < LaneGraph.SAME;
    }

    private static boolean isSteady(Fix before, Fix middle, Fix after) {
        return stands(before, middle) == stands(middle, after)
                && Polylines.isBetween(before.point, middle.point, after.point);
    }

    private Fix last() {
        return fixes.get(fixes.size() - 1);
    }
}
