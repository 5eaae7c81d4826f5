package org.sweepguard.space;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Require;

/**
 * Where a team can get to, apart from the obstacles.
 *
 * @param beyond metres round the convex hull of the area and the base in which tracks and sight may go; with 0, the
 *     area's edge is a wall
 * @param skip whether only one piece of ground is searched: that which holds the base, or else the most free space
 * @param steep valid polygons that are obstacles for their slope, and that take no clearance
 */
@Internal
public record Access(double beyond, boolean skip, @Nullable Coordinate base, List<Polygon> steep) {
    /** All of the area, and nothing else. */
    public static final Access WALLED = new Access(0, false, null, List.of());

    public Access {
        Require.metres("edge", beyond);
        if (base != null) {
            Require.finite("base", base);
        }
        steep = List.copyOf(steep);
    }

    boolean isOpen() {
        return beyond > 0;
    }

    /** Whether the free space is just the area less the obstacles. */
    boolean isPlain() {
        return !isOpen() && !skip && steep.isEmpty();
    }
}
