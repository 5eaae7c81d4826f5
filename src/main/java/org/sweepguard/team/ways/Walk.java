package org.sweepguard.team.ways;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.job.Internal;
import org.sweepguard.space.Plane;
import org.sweepguard.team.lanes.Polylines;
import org.sweepguard.terrain.Pace;
import org.sweepguard.track.Leg;

/** One robot's legs while they are being drawn, with waits. Its last steps can be taken back. */
@Internal
public final class Walk {

    /** Seconds. A shorter wait is rounding. */
    private static final double NO_WAIT = 1e-6;

    /** Where the robot is at some second, and how it got there. */
    private record Fix(Coordinate point, double seconds, Leg.Kind kind, int sortie) {}

    private final Pace pace;
    private final List<Fix> fixes = new ArrayList<>();

    public Walk(Coordinate start, Pace pace) {
        this.pace = pace;
        fixes.add(new Fix(start, 0, Leg.Kind.TRANSIT, 1));
    }

    /** When the last step ends. */
    public double seconds() {
        return last().seconds;
    }

    public void go(Move move) {
        for (Coordinate point : move.line()) {
            double metres = Plane.distance(last().point, point);
            // A speck of ground is searched from one point, which still takes a leg.
            if (metres >= Polylines.SAME
                    || (move.kind() == Leg.Kind.SWEEP
                            && last().kind != move.kind()
                            && move.line().size() > 1)) {
                fixes.add(new Fix(point, seconds() + pace.seconds(last().point, point), move.kind(), last().sortie));
            }
        }
    }

    public void waitUntil(double seconds) {
        if (seconds > seconds() + NO_WAIT) {
            fixes.add(new Fix(last().point, seconds, last().kind, last().sortie));
        }
    }

    public void beginSortie(double seconds) {
        fixes.add(new Fix(last().point, seconds, Leg.Kind.TRANSIT, last().sortie + 1));
    }

    /** How many vertices the legs have had since a mark, or a few more. */
    public int verticesSince(int mark) {
        int vertices = 2;
        for (int i = Math.max(1, mark); i + 1 < fixes.size(); i++) {
            Fix fix = fixes.get(i);
            vertices += fix.kind == fixes.get(i + 1).kind && isSteady(fixes.get(i - 1), fix, fixes.get(i + 1)) ? 0 : 1;
        }
        return vertices;
    }

    /** A mark to go back to. */
    public int size() {
        return fixes.size();
    }

    public void backTo(int size) {
        fixes.subList(size, fixes.size()).clear();
    }

    /** Whether the two stay within some metres from one second on. Between turns their distance is convex. */
    public boolean staysNear(Walk other, double metres, double from) {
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

    /**
     * The legs of a robot that keeps contact with nobody. They have a vertex only where they bend. In the air they go at the
     * pace of level ground, and the time that climbing adds is a wait before each.
     */
    public List<Leg> plainLegs(int robot, int crew) {
        Pace level = pace.onTheLevel();
        boolean climbs = pace.terrain().heights() != null && !pace.terrain().onFoot();
        return legs(robot, crew, leg -> {
            var kept = new ArrayList<Fix>();
            for (Fix fix : leg) {
                int last = kept.size() - 1;
                if (last >= 1 && Polylines.isBetween(kept.get(last - 1).point, kept.get(last).point, fix.point)) {
                    kept.remove(last);
                }
                kept.add(fix);
            }
            for (int i = kept.size() - 2; climbs && i >= 0; i--) {
                Fix fix = kept.get(i);
                double seconds = kept.get(i + 1).seconds - level.seconds(fix.point, kept.get(i + 1).point);
                kept.set(i, new Fix(fix.point, Math.max(fix.seconds, seconds), fix.kind, fix.sortie));
            }
            return kept;
        });
    }

    /** The legs of a member of a crew, with a vertex wherever its pace changes too. */
    public List<Leg> legs(int robot, int crew) {
        return legs(robot, crew, UnaryOperator.identity());
    }

    private List<Leg> legs(int robot, int crew, UnaryOperator<List<Fix>> simplifier) {
        var legs = new ArrayList<Leg>();
        for (int from = 1, to = 1; from < fixes.size(); from = to) {
            Fix first = fixes.get(from);
            while (to < fixes.size() && fixes.get(to).kind == first.kind && fixes.get(to).sortie == first.sortie) {
                to++;
            }
            double[] timed = drawn(
                    simplifier.apply(fixes.subList(fixes.get(from - 1).sortie == first.sortie ? from - 1 : from, to)),
                    first.kind);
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
                    new Coordinate(only.point.x + 2 * Polylines.SAME, only.point.y), only.seconds, kind, only.sortie));
        }
        return kept.size() < 2
                ? new double[0]
                : kept.stream()
                        .flatMapToDouble(fix -> DoubleStream.of(fix.point.x, fix.point.y, fix.seconds))
                        .toArray();
    }

    private static boolean stands(Fix from, Fix to) {
        return Plane.distance(from.point, to.point) < Polylines.SAME;
    }

    private static boolean isSteady(Fix before, Fix middle, Fix after) {
        double whole = Plane.distance(before.point, after.point) * (middle.seconds - before.seconds);
        double part = Plane.distance(before.point, middle.point) * (after.seconds - before.seconds);
        return stands(before, middle) == stands(middle, after)
                && Math.abs(whole - part) <= Polylines.SAME * (after.seconds - before.seconds)
                && Polylines.isBetween(before.point, middle.point, after.point);
    }

    private Fix last() {
        return fixes.get(fixes.size() - 1);
    }
}
