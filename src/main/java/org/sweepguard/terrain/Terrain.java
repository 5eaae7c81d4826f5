package org.sweepguard.terrain;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.space.Plane;

/**
 * What makes one part of the ground unlike another.
 *
 * @param heights in metres; without them the ground is level
 * @param onFoot whether the searchers walk, or fly
 * @param likelihood without one, a plan takes no account of where the subject may be
 */
@Internal
public record Terrain(
        Zones zones,
        @Nullable Field heights,
        boolean onFoot,
        @Nullable Likelihood likelihood) {
    public static final Terrain FLAT = new Terrain(Zones.NONE, null, true, null);

    /** Metres per second: the lower of the defaults of ArduCopter and PX4. */
    public static final double CLIMB_RATE = 2.5;

    public static final double DESCENT_RATE = 1.5;

    /** Metres. Over less, a slope is roughness that a walker evens out. */
    static final double STRIDE = 5;

    public Terrain withZones(Zones other) {
        return new Terrain(other, heights, onFoot, likelihood);
    }

    public Terrain withHeights(Field other, boolean walking) {
        return new Terrain(zones, other, walking, likelihood);
    }

    public Terrain withLikelihood(Likelihood other) {
        return new Terrain(zones, heights, onFoot, other);
    }

    /** The rise for each metre east and north of a point; not valid where a height is missing. */
    public Coordinate gradient(Coordinate at) {
        return heights == null
                ? new Coordinate(0, 0)
                : new Coordinate(
                        (heights.at(at.x + STRIDE / 2, at.y) - heights.at(at.x - STRIDE / 2, at.y)) / STRIDE,
                        (heights.at(at.x, at.y + STRIDE / 2) - heights.at(at.x, at.y - STRIDE / 2)) / STRIDE);
    }

    /** The metres of ascent along a line. */
    public double climb(Coordinate... line) {
        double climb = 0;
        for (int i = 1; heights != null && i < line.length; i++) {
            Coordinate from = line[i - 1];
            Coordinate to = line[i];
            int steps = (int) Math.max(1, Math.ceil(Plane.distance(from, to) / STRIDE));
            double before = heights.at(from.x, from.y);
            for (int step = 1; step <= steps; step++) {
                double height =
                        heights.at(from.x + (to.x - from.x) * step / steps, from.y + (to.y - from.y) * step / steps);
                climb += Math.max(0, height - before);
                before = height;
            }
        }
        return climb;
    }
}
