package org.sweepguard.assess;

import java.util.Arrays;
import java.util.BitSet;
import org.locationtech.jts.geom.Envelope;

/** Values at the nodes of a square grid, kept in tiles so that only ground in use takes memory. NaN is no value. */
final class Raster {
    /** Nodes along a tile's side. */
    static final int TILE = 32;

    /** Metres between nodes. */
    final double step;

    private final double left;
    private final double bottom;
    private final int across;
    private final float[][] tiles;
    private final BitSet used = new BitSet();

    /** Visits a node. */
    interface Visitor {
        void visit(int column, int row);
    }

    /** Leaves a tile spare on each side, and keeps its nodes off round coordinates, where walls and tracks often lie. */
    Raster(Envelope bounds, double step) {
        this.step = step;
        left = bounds.getMinX() - (2 * TILE + 0.382) * step;
        bottom = bounds.getMinY() - (2 * TILE + 0.414) * step;
        across = column(bounds.getMaxX()) / TILE + 3;
        tiles = new float[across * (row(bounds.getMaxY()) / TILE + 3)][];
    }

    int columns() {
        return across * TILE;
    }

    int rows() {
        return tiles.length / across * TILE;
    }

    int column(double x) {
        return (int) ((x - left) / step);
    }

    int row(double y) {
        return (int) ((y - bottom) / step);
    }

    double x(double column) {
        return left + column * step;
    }

    double y(double row) {
        return bottom + row * step;
    }

    /** A number for a node, which no other has. */
    long key(int column, int row) {
        return (long) row * columns() + column;
    }

    float get(int column, int row) {
        float[] tile = tiles[row / TILE * across + column / TILE];
        return tile == null ? Float.NaN : tile[row % TILE * TILE + column % TILE];
    }

    /** Sets a node, unless it is lower already. */
    void lower(int column, int row, double value) {
        int index = row / TILE * across + column / TILE;
        if (tiles[index] == null) {
            tiles[index] = new float[TILE * TILE];
            Arrays.fill(tiles[index], Float.NaN);
            used.set(index);
        }
        int at = row % TILE * TILE + column % TILE;
        if (!(tiles[index][at] <= value)) {
            tiles[index][at] = (float) value;
        }
    }

    /** Visits each node that has at least a level, where its east neighbour has not. */
    void forEachEastEdge(double level, Visitor visitor) {
        used.stream().forEach(index -> {
            float[] tile = tiles[index];
            int left = index % across * TILE;
            for (int j = 0, row = index / across * TILE; j < TILE; j++, row++) {
                boolean eastIsHigh = get(left + TILE, row) >= level;
                for (int i = TILE - 1; i >= 0; i--) {
                    boolean high = tile[j * TILE + i] >= level;
                    if (high && !eastIsHigh) {
                        visitor.visit(left + i, row);
                    }
                    eastIsHigh = high;
                }
            }
        });
    }

    /** Whether some value is at least one level, and under another. */
    boolean hasBetween(double low, double high) {
        for (int index = used.nextSetBit(0); index >= 0; index = used.nextSetBit(index + 1)) {
            for (float value : tiles[index]) {
                if (value >= low && value < high) {
                    return true;
                }
            }
        }
        return false;
    }
}
