package org.sweepguard.team.ways;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.decompose.Extent;
import org.sweepguard.space.Plane;
import org.sweepguard.team.lanes.Axes;
import org.sweepguard.team.lanes.Lane;
import org.sweepguard.team.lanes.Lane.Gate;

/** The room between two gates, which a route must cross from one to the other; or one gate, twice. */
record Room(Axes axes, Gate from, Gate to) {
    /** Metres by which a route may miss a gate, for rounding. */
    private static final double SLACK = 1e-5;

    /** Those that the step to some vertex of a lane crosses. */
    static List<Room> of(Lane lane, boolean forward, List<Coordinate> points, int vertex) {
        Coordinate a = points.get(vertex - 1);
        Coordinate b = points.get(vertex);
        List<Gate> gates = lane.gates();
        var rooms = new ArrayList<Room>();
        if (gates.isEmpty()) {
            double length = Plane.distance(a, b);
            if (length > SLACK) {
                rooms.add(new Room(Axes.toward(a, b), new Gate(0, 0, 0), new Gate(length, 0, 0)));
            }
            return rooms;
        }
        Axes axes = lane.bands().axes();
        double from = Math.min(axes.progress(a), axes.progress(b));
        double to = Math.max(axes.progress(a), axes.progress(b));
        for (int i = 1; i < gates.size(); i++) {
            double start = gates.get(i - 1).t();
            double length = gates.get(i).t() - start;
            if (Math.min(to, start + length) - Math.max(from, start) > SLACK) {
                rooms.add(new Room(axes, gates.get(i - 1), gates.get(i))
                        .part(Math.max(0, (from - start) / length), Math.min(1, (to - start) / length)));
            }
        }
        // A lane that ends early answers for ground beyond its last gate, so that gate must be passed too.
        Gate first = gates.get(forward ? 0 : gates.size() - 1);
        Gate last = gates.get(forward ? gates.size() - 1 : 0);
        if (vertex == 1) {
            rooms.add(new Room(axes, first, first));
        }
        if (vertex == points.size() - 1) {
            rooms.add(new Room(axes, last, last));
        }
        return rooms;
    }

    private Room part(double start, double end) {
        return new Room(axes, from.toward(to, start), from.toward(to, end));
    }

    /** Whether only one line crosses it. */
    boolean isRigid() {
        return from.floor() == from.ceiling() && to.floor() == to.ceiling() && from.t() != to.t();
    }

    /** Gives each part of it to a step of a line that crosses that part; false if some part has none. */
    boolean shareOut(Coordinate[] line, ObjIntConsumer<Room> toStep) {
        if (from.t() == to.t()) {
            for (int step = 0; step + 1 < line.length; step++) {
                if (isPassedBy(line[step], line[step + 1])) {
                    toStep.accept(this, step);
                    return true;
                }
            }
            return false;
        }
        double slack = SLACK / (to.t() - from.t());
        for (double done = 0; done < 1 - slack; ) {
            int best = -1;
            double farthest = done + slack;
            for (int step = 0; step + 1 < line.length; step++) {
                Extent part = crossed(line[step], line[step + 1]);
                if (part.low() <= done + slack && part.high() > farthest) {
                    best = step;
                    farthest = part.high();
                }
            }
            if (best < 0) {
                return false;
            }
            toStep.accept(done == 0 && farthest == 1 ? this : part(done, farthest), best);
            done = farthest;
        }
        return true;
    }

    private boolean isPassedBy(Coordinate a, Coordinate b) {
        double start = axes.progress(a) - from.t();
        double end = axes.progress(b) - from.t();
        if (Math.min(start, end) > SLACK || Math.max(start, end) < -SLACK) {
            return false;
        }
        // The part of the step that is on the gate's frontier: all of it, if it runs along that.
        Extent on = where(where(new Extent(0, 1), start, end), -start, -end);
        double one = axes.place(a) + on.low() * (axes.place(b) - axes.place(a));
        double other = axes.place(a) + on.high() * (axes.place(b) - axes.place(a));
        return Math.min(one, other) <= from.ceiling() + SLACK && Math.max(one, other) >= from.floor() - SLACK;
    }

    /** The fractions of the room between which a step is within it. */
    private Extent crossed(Coordinate a, Coordinate b) {
        double length = to.t() - from.t();
        double start = axes.progress(a) - from.t();
        double end = axes.progress(b) - from.t();
        double slope = (axes.place(b) - axes.place(a)) / (end - start);
        if (!Double.isFinite(slope)) {
            return new Extent(1, 0);
        }
        var part = new Extent(Math.max(0, Math.min(start, end) / length), Math.min(1, Math.max(start, end) / length));
        double first = axes.place(a) - slope * start;
        double last = first + slope * length;
        return where(where(part, first - from.floor(), last - to.floor()), from.ceiling() - first, to.ceiling() - last);
    }

    /** The part in which a margin that changes steadily from 0 to 1 is not negative. */
    private static Extent where(Extent part, double first, double last) {
        double zero = (first + SLACK) / (first - last);
        if (first >= -SLACK && last >= -SLACK) {
            return part;
        }
        return first >= -SLACK
                ? new Extent(part.low(), Math.min(part.high(), zero))
                : new Extent(last >= -SLACK ? Math.max(part.low(), zero) : 2, part.high());
    }
}
