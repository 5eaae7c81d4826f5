package org.sweepguard.terrain;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.space.Plane;

/**
 * The seconds that a line takes. They need be neither even along it, nor the same in both directions.
 *
 * @param speed the top speed, which is that on level ground in no zone, in metres per second
 */
@Internal
public record Pace(double speed, Terrain terrain) {
    /** Tobler (1993): walking slows by this rate for each unit of slope away from the easiest, a gentle descent. */
    private static final double TOBLER = 3.5;

    private static final double EASIEST = -0.05;

    /** A cliff counts as no steeper, so that its seconds stay finite. It takes 40,000 times as long as the level. */
    private static final double STEEPEST = 3;

    public Pace(double speed) {
        this(speed, Terrain.FLAT);
    }

    /** Whether every metre takes the same. */
    public boolean isEven() {
        return terrain.heights() == null && terrain.zones().parts().isEmpty();
    }

    public Pace onTheLevel() {
        return new Pace(speed, Terrain.FLAT.withZones(terrain.zones()));
    }

    public double seconds(Coordinate from, Coordinate to) {
        return seconds(from, to, false);
    }

    public double seconds(List<Coordinate> line) {
        return seconds(line, false);
    }

    /** The mean of there and back. */
    public double meanSeconds(List<Coordinate> line) {
        return seconds(line, true);
    }

    /** No line of so many metres takes less. */
    public double leastSeconds(double metres) {
        return metres / speed;
    }

    /** The seconds of a metre in no zone, as the mean of up and down some slope: rise over run. */
    public double across(double slope) {
        return (metre(slope, 1) + metre(-slope, 1)) / 2;
    }

    private double seconds(List<Coordinate> line, boolean bothWays) {
        double seconds = 0;
        for (int i = 1; i < line.size(); i++) {
            seconds += seconds(line.get(i - 1), line.get(i), bothWays);
        }
        return seconds;
    }

    private double seconds(Coordinate from, Coordinate to, boolean bothWays) {
        double metres = Plane.distance(from, to);
        if (isEven() || metres == 0) {
            return metres / speed;
        }
        double[] mean = {0};
        terrain.zones()
                .along(
                        from,
                        to,
                        (start, end, slowness) ->
                                mean[0] += (end - start) * meanMetre(from, to, start, end, slowness, bothWays));
        return mean[0] * metres;
    }

    /** The seconds of a metre, averaged between two fractions of a line. */
    private double meanMetre(
            Coordinate from, Coordinate to, double start, double end, double slowness, boolean bothWays) {
        Field heights = terrain.heights();
        double metres = (end - start) * Plane.distance(from, to);
        // Over less, the rounding of the heights would pass for a slope.
        if (heights == null || metres < 1e-3) {
            return slowness / speed;
        }
        // Only a search asks for both ways, and can do with fewer steps.
        int steps = (int) Math.ceil(metres / Math.max(Terrain.STRIDE, bothWays ? heights.cell() / 2 : 0));
        double sum = 0;
        double before = 0;
        for (int step = 0; step <= steps; step++) {
            double fraction = start + (end - start) * step / steps;
            double height = heights.at(from.x + fraction * (to.x - from.x), from.y + fraction * (to.y - from.y));
            if (step > 0) {
                double slope = (height - before) * steps / metres;
                sum += bothWays ? (metre(slope, slowness) + metre(-slope, slowness)) / 2 : metre(slope, slowness);
            }
            before = height;
        }
        return sum / steps;
    }

    /** Ground with no height counts as a cliff, so that ways keep off it. */
    private double metre(double measured, double slowness) {
        double slope = Double.isNaN(measured) ? STEEPEST : measured;
        if (!terrain.onFoot()) {
            return Math.max(slowness / speed, Math.max(slope / Terrain.CLIMB_RATE, -slope / Terrain.DESCENT_RATE));
        }
        double beyond = Math.min(STEEPEST, Math.abs(slope - EASIEST) + EASIEST);
        return slowness / speed * (beyond > 0 ? Math.exp(TOBLER * beyond) : 1);
    }
}
