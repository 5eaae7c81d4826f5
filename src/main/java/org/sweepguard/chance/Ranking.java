package org.sweepguard.chance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.sweepguard.collect.Heap;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.team.borders.Tiers;

/**
 * Tiles from the most worth searching to the least. They are peeled off the whole, always that which loses the least
 * chance for the seconds that it saves (Charikar 2000). An outline costs turns, so corners go before holes open, and what is
 * left is compact. Immutable.
 */
@Internal
public final class Ranking {
    /** Twice as many where lanes will end on their sides. More would have too few samples each. */
    private static final int MOST_TILES = 4000;

    /** A hole may open where the ground is poorer than this share of that at the outline. */
    private static final double HOLE = 0.25;

    /**
     * What an outline across the lanes costs for each metre, in metres between lanes: half a turn and some overrun. On the
     * level, a turn onto ground that would not be searched otherwise finds nearly as much as it costs.
     */
    private static final double END = 0.7;

    private static final double SEARCHING_END = 0.12;

    /** A tile is ranked by the ground within so many gaps, since lanes cannot keep to a speck or a thread; but at most this many times its own. */
    private static final double NEAR = 1.6;

    private static final double MOST_LENT = 4;

    /** Ground that leaves less than this share of a sortie for searching may be out of reach. It comes last, however likely. */
    private static final double IN_REACH = 0.1;

    final Tiles tiles;
    private final double heading;
    private final double gap;
    private final boolean everything;
    private final boolean hilly;

    /** The seconds of a metre on the way, for a whole crew. */
    private final double pace;

    /** For each tile, the chance that the subject is there, and the seconds of its lanes. */
    final double[] chances;

    final double[] seconds;

    /** The chances by which they are ranked. */
    private final double[] appeals;

    /** For each tile, the seconds that one end and one long side cost if they are on the outline. */
    private final double[] endSeconds;

    private final double[] sideSeconds;

    /** That of the best ground. */
    private final double middleRow;

    /** Each tile's place in the order, from 0. One with no free space takes that of its best neighbour. */
    private final int[] ranks;

    /** For the first so many tiles: their chance, the seconds of their lanes, and those of their outline. */
    final double[] chanceOfFirst;

    final double[] laneSecondsOfFirst;
    final double[] outlineSecondsOfFirst;

    /**
     * For lanes at a compass heading. On the level a tile is as wide as a crew's lanes, so that they fit its sides.
     *
     * @param everything whether all the tiles will be searched, in tiers, whose outlines may then keep closer to the likelihood
     */
    public Ranking(Effort effort, Spacing spacing, double heading, boolean everything, Job job) {
        this.everything = everything;
        hilly = effort.isHilly();
        this.heading = heading;
        pace = effort.crew * Arrays.stream(effort.turnSeconds).average().orElseThrow();
        double area = effort.whereabouts.space.area();
        gap = Math.min(spacing.gap(), Math.sqrt(area));
        double width = Math.min(hilly ? gap : effort.crew * gap, Math.sqrt(area));
        int most = (hilly || everything ? 1 : 2) * MOST_TILES;
        double length =
                hilly ? width : Math.min(3 * gap, Math.max(everything ? 2 * gap : gap / 2, 1.01 * area / width / most));
        tiles = new Tiles(effort.whereabouts, heading, length, width, most, hilly ? 2 : 0);
        double[] densities = tiles.densities();
        double[] around = tiles.blurred(densities, (everything ? 0 : NEAR * gap));
        double[] lanes = tiles.means(i -> effort.laneSeconds[i] / gap);
        double[] turns = tiles.means(i -> effort.turnSeconds[i]);
        double[] detours = tiles.means(i -> effort.detourSeconds[i]);
        double outerLane = Math.max(everything ? 0.1 : 0.04, 0.5 - spacing.endGap() / spacing.gap());
        chances = new double[tiles.size()];
        appeals = new double[tiles.size()];
        seconds = new double[tiles.size()];
        endSeconds = new double[tiles.size()];
        sideSeconds = new double[tiles.size()];
        int[] present = IntStream.range(0, tiles.size())
                .filter(tile -> tiles.areas[tile] > 0)
                .toArray();
        for (int tile : present) {
            job.tick();
            double left = Math.max(0.02, effort.shareLeft(tiles.middle(tile), detours[tile]));
            double full = tiles.areas[tile] / (tiles.length * tiles.width);
            double counted = (left < IN_REACH ? 1e-6 : 1) * tiles.areas[tile];
            // Ground with no chance still needs an order.
            chances[tile] = (densities[tile] + 1e-12 / area) * counted;
            appeals[tile] = (Math.min(MOST_LENT * densities[tile], around[tile]) + 1e-12 / area) * counted;
            seconds[tile] = lanes[tile] * tiles.areas[tile] / left;
            double end = (everything || hilly ? END : SEARCHING_END) * effort.crew * turns[tile];
            double side = outerLane * gap * lanes[tile];
            // On hills the lanes turn with the contours, and may end on any side.
            endSeconds[tile] = full * tiles.width * (hilly ? (end + side) / 2 : end);
            sideSeconds[tile] = full * tiles.length * (hilly ? (end + side) / 2 : side);
        }
        middleRow = Math.rint(Arrays.stream(present)
                        .mapToDouble(tile -> tiles.row(tile) * chances[tile] / seconds[tile])
                        .sum()
                / Arrays.stream(present)
                        .mapToDouble(tile -> chances[tile] / seconds[tile])
                        .sum());
        ranks = new int[tiles.size()];
        chanceOfFirst = new double[present.length + 1];
        laneSecondsOfFirst = new double[present.length + 1];
        outlineSecondsOfFirst = new double[present.length + 1];
        sum(peeled(present, job));
    }

    /** The best first. Ranks of -1 mark the tiles that are still there. */
    private int[] peeled(int[] present, Job job) {
        Arrays.fill(ranks, -1);
        var queue = new Heap();
        Arrays.stream(present).forEach(tile -> queue.add(key(tile), tile));
        int[] order = new int[present.length];
        for (int left = present.length; left > 0; ) {
            job.tick();
            long key = queue.smallestKey();
            int tile = queue.remove();
            if (ranks[tile] < 0 && key == key(tile)) {
                ranks[tile] = --left;
                order[left] = tile;
                tiles.neighbours(tile).filter(next -> ranks[next] < 0).forEach(next -> queue.add(key(next), next));
            }
        }
        return order;
    }

    private long key(int tile) {
        double saved = seconds[tile] + outlineSeconds(tile, next -> ranks[next] < 0);
        // A positive float sorts as its bits do. Equal tiles go row by row from the outside, which leaves whole lanes.
        int ratio = Float.floatToIntBits((float) (1e12 * appeals[tile] / Math.max(HOLE * seconds[tile], saved)));
        int inward = 2 * tiles.rows - (int) Math.abs(2 * (tiles.row(tile) - middleRow) + 0.5);
        return (long) (ratio >> 8) << 32 | (inward * tiles.columns + tile % tiles.columns);
    }

    /** What a tile adds to the outline of some others. If everything is searched, the free space's own is there in any case. */
    private double outlineSeconds(int tile, IntPredicate others) {
        double added = 0;
        for (int side = 0; side < 4; side++) {
            int next = tiles.beside(tile, side);
            double[] costs = side < 2 ? endSeconds : sideSeconds;
            if (next >= 0) {
                added += (others.test(next) ? -1 : 1) * (everything ? 0.5 : 1) * Math.min(costs[tile], costs[next]);
            } else if (!everything) {
                added += costs[tile];
            }
        }
        return added;
    }

    private void sum(int[] order) {
        for (int rank = 0; rank < order.length; rank++) {
            int tile = order[rank];
            chanceOfFirst[rank + 1] = chanceOfFirst[rank] + chances[tile];
            laneSecondsOfFirst[rank + 1] = laneSecondsOfFirst[rank] + seconds[tile];
            outlineSecondsOfFirst[rank + 1] =
                    outlineSecondsOfFirst[rank] + outlineSeconds(tile, next -> ranks[next] < ranks[tile]);
        }
        for (int tile = 0; tile < ranks.length; tile++) {
            if (tiles.areas[tile] == 0) {
                ranks[tile] =
                        tiles.neighbours(tile).map(next -> ranks[next]).min().orElse(order.length - 1);
            }
        }
    }

    /** How many tiles have free space. */
    public int size() {
        return chanceOfFirst.length - 1;
    }

    public double heading() {
        return heading;
    }

    /** About the seconds that one robot takes over the first so many. */
    public double seconds(int count) {
        return laneSecondsOfFirst[count] + outlineSecondsOfFirst[count];
    }

    /** The chance that the subject is on the first so many. */
    public double chance(int count) {
        return chanceOfFirst[count] / chanceOfFirst[size()];
    }

    /** The most tiles that take one robot no more than about some seconds. */
    public int within(double most) {
        return IntStream.rangeClosed(0, size())
                .filter(count -> seconds(count) <= most)
                .max()
                .orElse(0);
    }

    /** The first so many, without what routes would only waste time on. */
    public Pick pick(int count) {
        int from = Math.max(0, count - 1 - count / 20);
        int to = Math.min(size(), count + 1 + count / 20);
        double marginal =
                (chanceOfFirst[to] - chanceOfFirst[from]) / (laneSecondsOfFirst[to] - laneSecondsOfFirst[from]);
        var selection = new Selection(tiles, first(count), chances, seconds, marginal);
        if (count < size()) {
            selection.dropFarIslands(pace);
            if (!hilly) {
                selection.squareEnds(0.45 * gap);
            }
        }
        return new Pick(this, count, outline(selection.chosen), marginal);
    }

    private BitSet first(int count) {
        var first = new BitSet();
        IntStream.range(0, ranks.length)
                .filter(tile -> ranks[tile] < count && tiles.areas[tile] > 0)
                .forEach(first::set);
        return first;
    }

    private Geometry outline(BitSet chosen) {
        BitSet grown = tiles.grown(chosen);
        if (!hilly) {
            return tiles.outline(grown::get);
        }
        // Lanes that follow the contours would only overrun each corner. The edge of the area must not lose its own.
        return TopologyPreservingSimplifier.simplify(tiles.outline(tiles.grown(grown)::get), 0.75 * tiles.width);
    }

    /** Tiers that end after so many tiles each, in any order, and a last with all the rest. One of them, or none for -1, is shared out with the next. */
    public Tiers tiers(List<Integer> cuts, int paired, double limit) {
        int[] ends = cuts.stream().mapToInt(Integer::intValue).sorted().toArray();
        return new Tiers() {
            @Override
            public int of(Coordinate point) {
                int rank = ranks[tiles.at(point)];
                return (int) Arrays.stream(ends).filter(end -> end <= rank).count();
            }

            @Override
            public double worth(Coordinate point) {
                int tile = tiles.at(point);
                return tiles.areas[tile] > 0 ? chances[tile] / seconds[tile] : 0;
            }

            @Override
            public int sharedWith(int tier) {
                return tier == paired ? tier + 1 : tier;
            }

            @Override
            public double limit() {
                return limit;
            }

            @Override
            public Geometry upTo(int tier) {
                return outline(first(ends[tier]));
            }
        };
    }
}
