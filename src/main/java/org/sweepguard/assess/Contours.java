package org.sweepguard.assess;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.Job;

/** Outlines where a raster reaches a level, by marching squares. Each outline keeps to the high side. */
final class Contours {
    /** East, north, west and south. */
    private static final int[] DX = {1, 0, -1, 0};

    private static final int[] DY = {0, 1, 0, -1};

    /** Neighbours that differ by more than this have an edge between them, which may be anywhere. */
    private static final double ABRUPT = 0.05;

    /** Steps by which an outline is drawn to the high side, and then at most moved to save vertices. */
    private static final double LEEWAY = 0.4;

    private final Raster raster;
    private final double level;

    /** The nodes whose east side has been passed. Every outline passes some node's. */
    private final Set<Long> passed = new HashSet<>();

    private Contours(Raster raster, double level) {
        this.raster = raster;
        this.level = level;
    }

    /** Valid polygons of the ground with at least the level. */
    static Geometry above(Raster raster, double level, Job job) {
        var contours = new Contours(raster, level);
        var rings = new ArrayList<Coordinate[]>();
        raster.forEachEastEdge(level, (column, row) -> {
            if (!contours.passed.contains(raster.key(column, row))) {
                job.tick();
                rings.add(contours.trace(column, row));
            }
        });
        return Polygons.simplified(rings, LEEWAY * raster.step);
    }

    private boolean isHigh(int column, int row) {
        return raster.get(column, row) >= level;
    }

    /** Goes round with the high nodes on the left. Those that touch only at a corner are apart. */
    private Coordinate[] trace(int firstColumn, int firstRow) {
        List<Coordinate> ring = new ArrayList<>();
        int column = firstColumn;
        int row = firstRow;
        int out = 0;
        do {
            if (out == 0) {
                passed.add(raster.key(column, row));
            }
            ring.add(crossing(column, row, out));
            int ahead = (out + 1) % 4;
            if (!isHigh(column + DX[ahead], row + DY[ahead])) {
                out = ahead;
            } else if (!isHigh(column + DX[ahead] + DX[out], row + DY[ahead] + DY[out])) {
                column += DX[ahead];
                row += DY[ahead];
            } else {
                column += DX[ahead] + DX[out];
                row += DY[ahead] + DY[out];
                out = (out + 3) % 4;
            }
        } while (column != firstColumn || row != firstRow || out != 0);
        ring.add(ring.get(0).copy());
        return ring.toArray(Coordinate[]::new);
    }

    private Coordinate crossing(int column, int row, int out) {
        double high = raster.get(column, row);
        double low = raster.get(column + DX[out], row + DY[out]);
        // A node with no value is off the ground, so the outline may go right up to it.
        double share = Double.isNaN(low)
                ? 0.95
                : Math.max(0.05, high - low > ABRUPT ? 0 : (high - level) / (high - low) - LEEWAY);
        return new Coordinate(raster.x(column + share * DX[out]), raster.y(row + share * DY[out]));
    }
}
