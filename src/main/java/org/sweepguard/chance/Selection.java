package org.sweepguard.chance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;
import org.sweepguard.collect.IntList;

/** Tiles to search, which are being fitted to the routes that will search them. */
final class Selection {
    /** Gaps by which the ends of two lanes side by side may differ, and still be made one. */
    private static final double SQUARED = 12;

    /** Gaps by which a turn may move past either of them, to where it gains more. */
    private static final double SLIDE = 2;

    final BitSet chosen;
    private final Tiles tiles;

    /** For each tile, the chance that the subject is there, and the seconds of its lanes. */
    private final double[] chances;

    private final double[] seconds;

    /** The chance for a second of the last tiles that were chosen. */
    private final double marginal;

    Selection(Tiles tiles, BitSet chosen, double[] chances, double[] seconds, double marginal) {
        this.tiles = tiles;
        this.chosen = chosen;
        this.chances = chances;
        this.seconds = seconds;
        this.marginal = marginal;
    }

    /** The seconds that a tile is worth beyond those that it takes, if a second finds so much elsewhere. */
    private double surplus(int tile, double elsewhere) {
        return chances[tile] / elsewhere - seconds[tile];
    }

    /** Leaves out the islands that are not worth the way there, which takes so many seconds for each metre. */
    void dropFarIslands(double pace) {
        List<int[]> waiting = islands();
        int[] main = Collections.max(
                waiting,
                Comparator.comparingDouble(island ->
                        Arrays.stream(island).mapToDouble(tile -> chances[tile]).sum()));
        double elsewhere = Math.min(marginal, rateBeside(main));
        double[] metres = new double[tiles.size()];
        Arrays.fill(metres, Double.POSITIVE_INFINITY);
        for (int[] kept = main; kept != null; ) {
            waiting.remove(kept);
            for (int[] island : waiting) {
                for (int tile : island) {
                    for (int other : kept) {
                        metres[tile] = Math.min(metres[tile], tiles.distance(tile, other));
                    }
                }
            }
            kept = waiting.stream()
                    .filter(island -> {
                        double worth = Arrays.stream(island)
                                .mapToDouble(tile -> surplus(tile, elsewhere))
                                .sum();
                        return Arrays.stream(island).anyMatch(tile -> worth > pace * metres[tile]);
                    })
                    .findFirst()
                    .orElse(null);
        }
        waiting.stream().flatMapToInt(Arrays::stream).forEach(chosen::clear);
    }

    /** The chance for a second of the best ground that an island could grow onto, were all the others' time spent there. */
    private double rateBeside(int[] island) {
        double spare = chosen.stream().mapToDouble(tile -> seconds[tile]).sum()
                - Arrays.stream(island).mapToDouble(tile -> seconds[tile]).sum();
        var seen = (BitSet) chosen.clone();
        var next = new PriorityQueue<Integer>(Comparator.comparingDouble(tile -> -chances[tile] / seconds[tile]));
        IntConsumer growFrom =
                from -> tiles.neighbours(from).filter(tile -> !seen.get(tile)).forEach(tile -> {
                    seen.set(tile);
                    next.add(tile);
                });
        Arrays.stream(island).forEach(growFrom);
        double chance = 0;
        double spent = 0;
        while (spent < spare && !next.isEmpty()) {
            int tile = next.remove();
            chance += chances[tile];
            spent += seconds[tile];
            growFrom.accept(tile);
        }
        return spent == 0 ? 0 : chance / Math.max(spent, spare);
    }

    private List<int[]> islands() {
        var islands = new ArrayList<int[]>();
        var left = (BitSet) chosen.clone();
        for (int seed = left.nextSetBit(0); seed >= 0; seed = left.nextSetBit(seed)) {
            var island = new IntList();
            island.add(seed);
            left.clear(seed);
            for (int i = 0; i < island.size(); i++) {
                tiles.neighbours(island.get(i)).filter(left::get).forEach(next -> {
                    left.clear(next);
                    island.add(next);
                });
            }
            islands.add(island.toArray());
        }
        return islands;
    }

    /**
     * Makes the rows end in pairs, at one end and then at the other, as lanes that are walked to and fro do. A square turn
     * searches new ground all the way, and a slanting one runs back over its own lane.
     *
     * @param sight the metres past the end that a turn searches, so that it had best stop short of poor ground
     */
    void squareEnds(double sight) {
        int first = chosen.nextSetBit(0) / tiles.columns;
        for (int row = first; row + 1 < tiles.rows; row++) {
            int outward = (row - first) % 2 == 0 ? 1 : -1;
            for (int i = 0; i < tiles.columns; i++) {
                int column = outward > 0 ? tiles.columns - 1 - i : i;
                if (both(row, column) && !both(row, column + outward)) {
                    int end = square(row, column, outward, Math.min(1, sight / tiles.length));
                    i += Math.max(0, (column - end) * outward);
                }
            }
        }
    }

    /** Ends a row and the next where they gain the most, near a column that is the last to have both. Returns that end. */
    private int square(int row, int column, int outward, double seen) {
        int most = (int) (SQUARED * tiles.width / tiles.length);
        int slack = (int) (SLIDE * tiles.width / tiles.length);
        int longer = holds(row, column + outward) ? row : row + 1;
        int past = 0;
        while (holds(longer, column + (past + 1) * outward) && !both(row, column + (past + 1) * outward)) {
            past++;
        }
        if (past >= most || holds(longer, column + (past + 1) * outward)) {
            return column;
        }
        int first = 0;
        while (-first < slack
                && both(row, column + (first - 1) * outward)
                && both(row, column + (first - 2) * outward)) {
            first--;
        }
        int last = past;
        while (last < past + slack
                && isOpen(row, column + (last + 1) * outward)
                && isOpen(row, column + (last + 2) * outward)) {
            last++;
        }
        int best = first;
        double mostGain = Double.NEGATIVE_INFINITY;
        double gain = 0;
        for (int step = first; step <= last; step++) {
            int at = column + step * outward;
            int tile = row * tiles.columns + at;
            gain += surplus(tile, marginal) + surplus(tile + tiles.columns, marginal);
            double beyond = at + outward < 0 || at + outward == tiles.columns
                    ? 0
                    : (chances[tile + outward] + chances[tile + outward + tiles.columns]) / marginal;
            if (gain + seen * beyond > mostGain) {
                best = step;
                mostGain = gain + seen * beyond;
            }
        }
        for (int step = first + 1; step <= last; step++) {
            int tile = row * tiles.columns + column + step * outward;
            chosen.set(tile, step <= best);
            chosen.set(tile + tiles.columns, step <= best);
        }
        return column + best * outward;
    }

    private boolean isOpen(int row, int column) {
        return column >= 0 && column < tiles.columns && !holds(row, column) && !holds(row + 1, column);
    }

    private boolean both(int row, int column) {
        return holds(row, column) && holds(row + 1, column);
    }

    private boolean holds(int row, int column) {
        return column >= 0 && column < tiles.columns && chosen.get(row * tiles.columns + column);
    }
}
