package org.sweepguard.track;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.decompose.Extent;
import org.sweepguard.decompose.Profile;
import org.sweepguard.job.Job;
import org.sweepguard.schedule.Schedule;

/** A straight sweep's cells, used as a map to find ways on. Its t and s are plain metres. */
final class Mesh {
    /** A point within a cell. */
    record Spot(int cell, double time, double place) {}

    /** The part of a junction through which one cell leads to another, in either direction of the sweep. */
    record Door(int from, int to, double time, Extent opening) {}

    private final Decomposition plan;
    private final Decomposition cells;
    private final @Nullable Profile[] profiles;
    private final Map<Integer, List<Door>> doors = new HashMap<>();
    private final HPRtree index = new HPRtree();

    Mesh(Decomposition plan, Job job) {
        this.plan = plan;
        boolean own = plan.schedule().straight();
        cells = own ? plan : Decomposition.of(plan.space(), space -> Schedule.linear(space, 90, job), job);
        profiles = new Profile[cells.size()];
        for (int cell = 0; !own && cell < cells.size(); cell++) {
            job.tick();
            Profile profile = profile(cell);
            var box = new Envelope();
            for (int key = 0; key < profile.size(); key++) {
                box.expandToInclude(profile.time(key), profile.low(key));
                box.expandToInclude(profile.time(key), profile.high(key));
            }
            box.expandBy(1e-3);
            index.insert(box, cell);
        }
    }

    Coordinate point(double time, double place) {
        return cells.schedule().point(time, place);
    }

    /** The spot at a lane's end, or a hair inside it: the end itself may be a corner that two pieces share. */
    Spot spot(LaneEnd end) {
        Schedule schedule = plan.schedule();
        if (schedule.straight()) {
            return new Spot(end.cell(), end.time(), end.place());
        }
        double inward = end.inner() - end.time();
        double t = end.time() + Math.copySign(Math.min(Math.abs(inward) / 2, 1000 * schedule.resolution()), inward);
        Extent stretch = plan.extent(end.cell(), t);
        double margin = Math.min(stretch.width() / 4, 1e-3 / schedule.scale(t));
        double s = plan.isRing(end.cell())
                ? end.place()
                : new Extent(stretch.low() + margin, stretch.high() - margin).clamp(end.place());
        Coordinate point = schedule.point(t, s);
        Coordinate origin = point(0, 0);
        return nearest(point.x - origin.x, point.y - origin.y);
    }

    private Spot nearest(double t, double s) {
        Spot nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Object found : index.query(new Envelope(t, t, s, s))) {
            int cell = (Integer) found;
            double time = Math.max(cells.start(cell), Math.min(cells.end(cell), t));
            double place =
                    between(profile(cell), profile(cell).step(time), time).clamp(s);
            double miss = Math.abs(time - t) + Math.abs(place - s);
            if (miss < least) {
                least = miss;
                nearest = new Spot(cell, time, place);
            }
        }
        return Objects.requireNonNull(nearest, "a lane ends outside the free space");
    }

    /** The ways out of a cell. */
    List<Door> doors(int cell) {
        return doors.computeIfAbsent(cell, key -> {
            var found = new ArrayList<Door>(4);
            if (cells.to(cell) != Decomposition.NONE) {
                for (int child : cells.children(cells.to(cell))) {
                    addDoor(found, cell, child, cell, child);
                }
            }
            if (cells.from(cell) != Decomposition.NONE) {
                for (int parent : cells.parents(cells.from(cell))) {
                    addDoor(found, cell, parent, parent, cell);
                }
            }
            return found;
        });
    }

    private void addDoor(List<Door> found, int from, int to, int parent, int child) {
        Profile before = profile(parent);
        Profile after = profile(child);
        int last = before.size() - 1;
        var opening = new Extent(Math.max(before.low(last), after.low(0)), Math.min(before.high(last), after.high(0)));
        if (opening.width() > Decomposition.TOUCH) {
            found.add(new Door(from, to, after.time(0), opening));
        }
    }

    /** Gives the stretches that a robot passes in a cell, going from one time to another, earlier or later. */
    void stretches(int cell, double from, double to, ObjDoubleConsumer<Extent> gate) {
        if (from == to) {
            return;
        }
        Profile profile = profile(cell);
        double early = Math.min(from, to);
        double late = Math.max(from, to);
        int first = profile.step(early);
        int last = profile.step(Math.nextDown(late));
        for (int i = 0; i <= last - first + 1; i++) {
            int key = from < to ? first + i : last + 1 - i;
            if (key == first) {
                gate.accept(between(profile, first, early), early);
            } else if (key == last + 1) {
                gate.accept(between(profile, last, late), late);
            } else {
                gate.accept(new Extent(profile.low(key), profile.high(key)), profile.time(key));
            }
        }
    }

    private static Extent between(Profile profile, int step, double time) {
        double f = (time - profile.time(step)) / (profile.time(step + 1) - profile.time(step));
        return new Extent(
                profile.low(step) + f * (profile.low(step + 1) - profile.low(step)),
                profile.high(step) + f * (profile.high(step + 1) - profile.high(step)));
    }

    private Profile profile(int cell) {
        Profile profile = profiles[cell];
        if (profile == null) {
            profile = cells.profile(cell, Decomposition.Refinement.VERTICES_ONLY);
            profiles[cell] = profile;
        }
        return profile;
    }
}
