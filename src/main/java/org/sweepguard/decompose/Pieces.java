package org.sweepguard.decompose;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sweepguard.collect.DisjointSets;
import org.sweepguard.schedule.Schedule;

/** The separate pieces of free space, numbered in the order that the sweep meets them. */
final class Pieces {
    final int[] ofCell;
    final int count;

    Pieces(Decomposition cells) {
        var sets = new DisjointSets(cells.size());
        int[] someCell = new int[cells.junctions()];
        for (int cell = 0; cell < cells.size(); cell++) {
            if (cells.from(cell) != Decomposition.NONE) {
                someCell[cells.from(cell)] = cell;
            }
        }
        for (int cell = 0; cell < cells.size(); cell++) {
            if (cells.from(cell) != Decomposition.NONE) {
                sets.join(cell, someCell[cells.from(cell)]);
            }
            if (cells.to(cell) != Decomposition.NONE) {
                sets.join(cell, someCell[cells.to(cell)]);
            }
        }
        if (cells.schedule().pivots()) {
            joinAcrossFirstRay(cells, sets);
        }
        ofCell = new int[cells.size()];
        int found = 0;
        for (int cell = 0; cell < ofCell.length; cell++) {
            ofCell[cell] = sets.root(cell) == cell ? found++ : ofCell[sets.root(cell)];
        }
        count = found;
    }

    /** The first ray parts cells, but not the ground: a robot in transit can cross it. */
    private static void joinAcrossFirstRay(Decomposition cells, DisjointSets sets) {
        Schedule schedule = cells.schedule();
        double margin = 100 * schedule.resolution();
        int[] last = IntStream.range(0, cells.size())
                .filter(cell -> cells.end(cell) >= schedule.time(360) - margin)
                .toArray();
        int[] first = IntStream.range(0, cells.size())
                .filter(cell -> cells.start(cell) <= schedule.time(0) + margin)
                .toArray();
        DisjointSets groups = Overlaps.group(
                Arrays.stream(last)
                        .mapToObj(cell -> cells.extent(cell, cells.end(cell)))
                        .toList(),
                Arrays.stream(first)
                        .mapToObj(cell -> cells.extent(cell, cells.start(cell)))
                        .toList(),
                0,
                Decomposition.TOUCH);
        IntUnaryOperator cellOf = i -> i < last.length ? last[i] : first[i - last.length];
        for (int i = 0; i < last.length + first.length; i++) {
            sets.join(cellOf.applyAsInt(i), cellOf.applyAsInt(groups.root(i)));
        }
    }
}
