package org.sweepguard.terrain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.Internal;

/**
 * Where the subject may be, as it was given and checked. Its parts multiply, and their values are only relative.
 *
 * @param segments which add where they overlap; without any, the ground is all alike
 * @param grid densities; NaN counts as none
 * @param rings round the centre, with rising shares and distances
 */
@Internal
public record Likelihood(List<Segment> segments, @Nullable Field grid, Coordinate center, List<Ring> rings) {
    public static final Likelihood EVEN = new Likelihood(List.of(), null, new Coordinate(), List.of());

    /** Beyond the last ring, the density is this share of that ring's. */
    private static final double BEYOND = 0.1;

    /** A share that is spread evenly over the free space within some polygons. */
    public record Segment(Geometry ground, double poa) {}

    /** The share of subjects that are found within a distance. */
    public record Ring(double share, double metres) {}

    public Likelihood withSegments(List<Segment> others) {
        return new Likelihood(List.copyOf(others), grid, center, rings);
    }

    public Likelihood withGrid(Field densities) {
        return new Likelihood(segments, densities, center, rings);
    }

    public Likelihood withRings(Coordinate lastSeen, List<Ring> others) {
        return new Likelihood(segments, grid, lastSeen.copy(), List.copyOf(others));
    }

    /** What the grid and the rings give a point. The segments' part depends on the free space. */
    public double density(Coordinate point) {
        double value = grid == null ? 1 : grid.at(point.x, point.y);
        return value > 0 ? value * ringDensity(point.distance(center)) : 0;
    }

    private double ringDensity(double metres) {
        double density = 1;
        var inner = new Ring(0, 0);
        for (Ring ring : rings) {
            density = (ring.share - inner.share) / (ring.metres * ring.metres - inner.metres * inner.metres);
            if (metres <= ring.metres) {
                return density;
            }
            inner = ring;
        }
        return BEYOND * density;
    }
}
