package org.sweepguard.team.lanes;

import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;

/**
 * Ground whose lanes all run side by side.
 *
 * @param needs the one with the closest lanes first; where they overlap, that one counts
 * @param heading the compass direction of its lanes; without one the planner chooses, and may cut the patch at a bend
 * @param window a closed convex ring that the patch keeps to, or nothing
 * @param guide a line that runs along the heading, and whose bends the lanes follow; with none they are straight
 */
@Internal
public record Patch(List<Need> needs, OptionalDouble heading, List<Coordinate> window, List<Coordinate> guide) {
    public Patch(List<Need> needs, OptionalDouble heading) {
        this(needs, heading, List.of(), List.of());
    }

    /** That of its first need. */
    public FreeSpace ground() {
        return needs.get(0).ground();
    }

    public Spacing spacing() {
        return needs.get(0).spacing();
    }

    public Patch with(List<Need> others) {
        return new Patch(others, heading, window, guide);
    }

    /** The same for other ground, if it has just one need. */
    Patch on(FreeSpace other) {
        return with(List.of(needs.get(0).on(other)));
    }

    /** About the metres of its lanes. */
    public double leastLength() {
        double all = needs.stream().mapToDouble(Need::leastLength).sum();
        return window.isEmpty()
                ? all
                : Math.min(
                        all,
                        Area.ofRing(window.toArray(Coordinate[]::new))
                                / spacing().gap());
    }
}
