package org.sweepguard.allocate;

import java.util.Arrays;
import org.sweepguard.collect.Groups;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Spacing;

/**
 * With redeployment, the robots that stay in the line beyond a cell's demand. A robot that leaves a long stretch for a
 * few metres makes all the others close ranks and open them again, so it stays, as long as the fleet can spare it.
 */
final class Spares {
    private static final int SHORTEST_LINE = 4;
    private static final int ROBOTS_PER_SPARE = 12;

    /** The sideways move that a spare saves each robot of its stretch, in gaps. */
    private static final double SHUFFLE = 0.3;

    /** Spares never bring the robots at work past this share of the fleet: with few idle, transits grow long. */
    private static final double BUSIEST = 0.8;

    private Spares() {}

    /** Returns the robots at work in each cell. At no time does a piece have more than its peak. */
    static int[] robots(Decomposition cells, Spacing spacing, int[] demand, Peak peak, Job job) {
        int[] robots = demand.clone();
        int[] pieceOf = new int[cells.size()];
        Arrays.setAll(pieceOf, cells::piece);
        var pieces = new Groups(pieceOf, cells.pieces());
        for (int piece = 0; piece < cells.pieces(); piece++) {
            int[] own = pieces.members(piece);
            // The robots that can be spared as each cell starts.
            long[] idle = new long[own.length + 1];
            int[] until = new int[own.length];
            idle[0] = (long) (peak.robots(piece) * BUSIEST);
            for (int i = 0; i < own.length; i++) {
                until[i] = firstAfter(cells, own, i);
                idle[i] += (i == 0 ? 0 : idle[i - 1]) - demand[own[i]];
                idle[until[i]] += demand[own[i]];
            }
            for (int i = 0; i < own.length; i++) {
                job.tick();
                long spares = wanted(cells, spacing, own[i], robots);
                for (int k = i; k < until[i] && spares > 0; k++) {
                    spares = Math.min(spares, idle[k]);
                }
                for (int k = i; k < until[i] && spares > 0; k++) {
                    idle[k] -= spares;
                }
                robots[own[i]] += (int) Math.max(0, spares);
            }
        }
        return robots;
    }

    /** The first of the cells to start once the one at an index has ended. */
    private static int firstAfter(Decomposition cells, int[] own, int index) {
        int first = index + 1;
        for (int last = own.length; first < last; ) {
            int middle = (first + last) >>> 1;
            boolean after = cells.start(own[middle]) >= cells.end(own[index]);
            first = after ? first : middle + 1;
            last = after ? middle : last;
        }
        return first;
    }

    private static int wanted(Decomposition cells, Spacing spacing, int cell, int[] robots) {
        int junction = cells.from(cell);
        if (robots[cell] < SHORTEST_LINE || junction == Decomposition.NONE || cells.to(cell) == Decomposition.NONE) {
            return 0;
        }
        double length = cells.length(cell, cells.extent(cell, cells.start(cell)).middle());
        if (length > SHUFFLE * spacing.gap() * robots[cell]) {
            return 0;
        }
        int arriving = Arrays.stream(cells.parents(junction))
                .map(parent -> robots[parent])
                .sum();
        int leaving = Arrays.stream(cells.children(junction))
                .map(child -> robots[child])
                .sum();
        int base = robots[cell] / ROBOTS_PER_SPARE;
        return Math.max(base, Math.min(arriving - leaving, 1 + base));
    }
}
