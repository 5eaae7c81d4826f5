package org.sweepguard.team.lanes;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Interior;

/**
 * Tells the hairlines along walls that are square with the lanes but for rounding. Those need no lane: what serves the
 * frontier beside one serves it too. A hairline between two walls has no such frontier. For one thread.
 */
final class Fringes {
    /** The most metres of progress in a hairline. */
    static final double THIN = 0.02;

    private record Index(Walls walls, Interior interior) {}

    private final FreeSpace space;
    private final Axes axes;

    /** Most ground has no hairline, and is never indexed. */
    private @Nullable Index index;

    Fringes(FreeSpace space, Axes axes) {
        this.space = space;
        this.axes = axes;
    }

    /** Whether the ground between two values of progress and two places is one. */
    boolean isFringe(double one, double other, double low, double high) {
        double from = Math.min(one, other);
        double to = Math.max(one, other);
        if (to - from > THIN) {
            return false;
        }
        double inset = Math.min(THIN, (high - low) / 4);
        return DoubleStream.of(from - 2 * THIN, to + 2 * THIN)
                .anyMatch(t -> isFree(axes.point(t, low + inset), axes.point(t, high - inset)));
    }

    private boolean isFree(Coordinate from, Coordinate to) {
        if (index == null) {
            index = new Index(new Walls(space), new Interior(space));
        }
        return index.walls.areWellClearOf(from, to) && index.interior.holds(from);
    }
}
