package org.sweepguard.team.lanes;

import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.job.Internal;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;

/**
 * Ground to search with one spacing. It lies within the free space that the team travels through.
 *
 * @param heading the compass direction of its lanes; without one the planner chooses, and may cut the patch at a bend
 * @param lanes if there are any, these are walked and no others are laid; the caller then answers for the promise
 */
@Internal
public record Patch(FreeSpace ground, Spacing spacing, OptionalDouble heading, List<LineSegment> lanes) {
    public Patch(FreeSpace ground, Spacing spacing, OptionalDouble heading) {
        this(ground, spacing, heading, List.of());
    }

    /** Ready-made lanes in some free space, which run at about a heading and lie about a gap apart. */
    public static Patch ofLanes(FreeSpace ground, List<LineSegment> lanes, Spacing spacing, double heading) {
        return new Patch(ground, spacing, OptionalDouble.of(heading), List.copyOf(lanes));
    }

    public Patch with(Spacing other) {
        return new Patch(ground, other, heading, lanes);
    }

    public Patch at(OptionalDouble other) {
        return new Patch(ground, spacing, other, lanes);
    }

    /** About the fewest metres of lanes that could keep the promise. */
    public double leastLength() {
        return lanes.isEmpty()
                ? ground.area() / spacing.gap()
                : lanes.stream().mapToDouble(LineSegment::getLength).sum();
    }

    public Patch on(FreeSpace other) {
        return new Patch(other, spacing, heading, lanes);
    }
}
