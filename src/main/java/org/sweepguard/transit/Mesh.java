package org.sweepguard.transit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.decompose.Extent;
import org.sweepguard.decompose.Profile;
import org.sweepguard.job.Job;

/** A straight sweep's cells, used as a map to find ways on. Its t and s are plain metres. */
final class Mesh {
    /** The part of a junction through which one cell leads to another, in either direction of the sweep. */
    record Door(int from, int to, double progress, Extent opening) {}

    final Decomposition cells;
    private final AtomicReferenceArray<@Nullable Profile> profiles;
    private final Map<Integer, List<Door>> doors = new ConcurrentHashMap<>();

    /** Takes the cells of any sweep, and makes straight ones if those are not. */
    Mesh(Decomposition plan, Job job) {

        cells = plan.schedule().straight() ? plan : Decomposition.straight(plan.space(), job);
        profiles = new AtomicReferenceArray<>(cells.size());
    }

    Coordinate point(double progress, double place) {
        return cells.schedule().point(progress, place);
    }

    /** The ways out of a cell. */
    List<Door> doors(int cell) {
        List<Door> known = doors.get(cell);
        return known != null
                ? known
                : doors.computeIfAbsent(cell, key -> {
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

    /** Gives the stretches that a robot passes in a cell, going from one progress to another, earlier or later. */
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

    static Extent between(Profile profile, int step, double progress) {
        double f = (progress - profile.time(step)) / (profile.time(step + 1) - profile.time(step));
        return new Extent(
                profile.low(step) + f * (profile.low(step + 1) - profile.low(step)),
                profile.high(step) + f * (profile.high(step + 1) - profile.high(step)));
    }

    Profile profile(int cell) {
        Profile profile = profiles.get(cell);
        if (profile == null) {
            profile = cells.profile(cell, Decomposition.Refinement.VERTICES_ONLY);
            profiles.set(cell, profile);
        }
        return profile;
    }
}
