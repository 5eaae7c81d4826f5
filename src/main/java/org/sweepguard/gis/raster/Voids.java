package org.sweepguard.gis.raster;

import java.util.ArrayDeque;
import java.util.BitSet;
import org.sweepguard.collect.IntList;
import org.sweepguard.job.Job;

/** Gives every missing cell of a grid a value from its neighbours, and tells the small voids from all that is unknown. */
final class Voids {
    /** A void is smooth once no cell moves by more than this. */
    private static final double SETTLED = 0.001;

    private static final double OVER_RELAXATION = 1.8;
    private static final int MOST_ROUNDS = 500;

    private final float[] values;
    private final int width;
    private final Job job;

    /** The cells whose values are mere guesses: those of voids that are large, or that run out of the grid. */
    final BitSet unknown = new BitSet();

    /** How many small voids there were, and their cells. */
    int small;

    long smallCells;

    /** Changes the grid, unless it has no value at all. A small void has at most so many cells. */
    Voids(Grid grid, int most, Job job) {
        values = grid.values;
        width = grid.window.width;
        this.job = job;
        for (int cell = 0; cell < values.length; cell++) {
            if (Float.isNaN(values[cell])) {
                unknown.set(cell);
            }
        }
        spread();
        var unseen = (BitSet) unknown.clone();
        for (int start = unseen.nextSetBit(0); start >= 0; start = unseen.nextSetBit(start)) {
            int[] cells = smallVoid(start, unseen, most);
            if (cells.length > 0) {
                smooth(cells);
                small++;
                smallCells += cells.length;
            }
        }
    }

    /** Fills inward from the known cells, a ring at a time. */
    private void spread() {
        var waiting = (BitSet) unknown.clone();
        int[] ring = unknown.stream().filter(cell -> !Double.isNaN(mean(cell))).toArray();
        while (ring.length > 0) {
            job.poll();
            float[] means = new float[ring.length];
            for (int i = 0; i < ring.length; i++) {
                means[i] = (float) mean(ring[i]);
                waiting.clear(ring[i]);
            }
            var next = new IntList();
            for (int i = 0; i < ring.length; i++) {
                values[ring[i]] = means[i];
                for (int side = 0; side < 4; side++) {
                    int other = beside(ring[i], side);
                    if (other >= 0 && waiting.get(other)) {
                        waiting.clear(other);
                        next.add(other);
                    }
                }
            }
            ring = next.toArray();
        }
    }

    /** Marks a void as seen, and returns its cells if it is small. */
    private int[] smallVoid(int start, BitSet unseen, int most) {
        var cells = new IntList();
        var queue = new ArrayDeque<Integer>();
        boolean isSmall = true;
        unseen.clear(start);
        for (queue.add(start); !queue.isEmpty(); ) {
            job.tick();
            int cell = queue.remove();
            isSmall &= cells.size() < most;
            if (isSmall) {
                cells.add(cell);
            }
            for (int side = 0; side < 4; side++) {
                int other = beside(cell, side);
                isSmall &= other >= 0;
                if (other >= 0 && unseen.get(other)) {
                    unseen.clear(other);
                    queue.add(other);
                }
            }
        }
        return isSmall ? cells.toArray() : new int[0];
    }

    /** Makes each cell the mean of its neighbours, which carries an even slope across the void. */
    private void smooth(int[] cells) {
        double moved = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && moved > SETTLED; round++) {
            job.tick();
            moved = 0;
            for (int cell : cells) {
                double move = mean(cell) - values[cell];
                values[cell] += (float) (OVER_RELAXATION * move);
                moved = Math.max(moved, Math.abs(move));
                unknown.clear(cell);
            }
        }
    }

    /** Of the neighbours that have a value; NaN if none has. */
    private double mean(int cell) {
        double sum = 0;
        int count = 0;
        for (int side = 0; side < 4; side++) {
            int other = beside(cell, side);
            if (other >= 0 && !Float.isNaN(values[other])) {
                sum += values[other];
                count++;
            }
        }
        return sum / count;
    }

    /** Negative beyond the grid. */
    private int beside(int cell, int side) {
        return switch (side) {
            case 0 -> cell % width > 0 ? cell - 1 : -1;
            case 1 -> cell % width < width - 1 ? cell + 1 : -1;
            case 2 -> cell - width;
            default -> cell + width < values.length ? cell + width : -1;
        };
    }
}
