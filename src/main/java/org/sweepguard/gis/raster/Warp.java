package org.sweepguard.gis.raster;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A conversion between two maps that is exact on a lattice and bilinear between its nodes. That is a hundred times as
 * fast as a projection, and good to a centimetre over 50 km. Immutable.
 */
final class Warp {
    private static final int SQUARES = 64;
    private static final int NODES = SQUARES + 1;

    private final double left;
    private final double bottom;
    private final double perX;
    private final double perY;
    private final double[] xs = new double[NODES * NODES];
    private final double[] ys = new double[NODES * NODES];

    /** A box round where the lattice goes. */
    final Envelope range = new Envelope();

    Warp(Envelope domain, UnaryOperator<Coordinate> exact) {
        left = domain.getMinX();
        bottom = domain.getMinY();
        perX = SQUARES / domain.getWidth();
        perY = SQUARES / domain.getHeight();
        for (int node = 0; node < xs.length; node++) {
            int row = node / NODES;
            Coordinate to = exact.apply(new Coordinate(left + node % NODES / perX, bottom + row / perY));
            xs[node] = to.x;
            ys[node] = to.y;
            range.expandToInclude(to);
        }
    }

    double x(double x, double y) {
        return between(xs, (x - left) * perX, (y - bottom) * perY);
    }

    double y(double x, double y) {
        return between(ys, (x - left) * perX, (y - bottom) * perY);
    }

    /** Beyond the lattice, its outer squares carry on. */
    private static double between(double[] values, double column, double row) {
        int i = Math.max(0, Math.min(SQUARES - 1, (int) column));
        int j = Math.max(0, Math.min(SQUARES - 1, (int) row));
        int node = j * NODES + i;
        double low = values[node] + (column - i) * (values[node + 1] - values[node]);
        double high = values[node + NODES] + (column - i) * (values[node + NODES + 1] - values[node + NODES]);
        return low + (row - j) * (high - low);
    }
}
