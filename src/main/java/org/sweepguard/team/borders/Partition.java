package org.sweepguard.team.borders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.collect.DisjointSets;
import org.sweepguard.job.Internal;
import org.sweepguard.team.lanes.Bands;
import org.sweepguard.team.lanes.Lane;
import org.sweepguard.team.lanes.Polylines;

/**
 * Shares the lanes by weight, by cutting the ground in two again and again. A border follows the edge of a band, and
 * steps over to its other edge where the weights balance, so that it cuts at most one lane lengthwise.
 */
@Internal
public final class Partition {
    /** The share of a robot's weight by which a cut that strands nothing may be uneven. */
    private static final double UNEVEN = 0.03;

    private static final int MOST_SHIFTS = 5;

    /** A border before one rank of some ordered lanes, and the ranks that are on its low side in the end. */
    private record Sides(int at, BitSet low, double excess) {}

    private record Choice(Bands bands, int axis, int lowRobots) {}

    private final List<Lane> lanes;
    private final Rows all;
    private final Adjacency adjacency;
    private final int robots;
    private final double stretch;

    /** By first robot and count. Choices stand once made, so that new weights only shift the borders. */
    private final Map<List<Integer>, Choice> choices = new HashMap<>();

    /** Takes a factor on how much longer than wide a share may be before it is cut across the lanes, which adds turns. */
    public Partition(List<Lane> lanes, int robots, double stretch) {
        this.lanes = lanes;
        this.robots = robots;
        this.stretch = stretch;
        adjacency = new Adjacency(lanes);
        all = Rows.of(lanes);
    }

    /** No share is empty, so there are fewer than the robots if there are fewer lanes. */
    public Part by(double[] weights) {
        return cut(all, weights, 0, robots);
    }

    private Part cut(Rows some, double[] weights, int firstRobot, int count) {
        if (count == 1 || some.order(0).length == 1) {
            return new Part.Whole(Arrays.stream(some.order(0)).sorted().toArray());
        }
        Choice choice = choices.computeIfAbsent(
                List.of(firstRobot, count), key -> choose(some.along(some.commonest()), weights, count));
        Rows rows = some.along(choice.bands);
        int axis = choice.axis;
        int[] order = rows.order(axis);
        double share = (double) choice.lowRobots / count;
        Sides sides = unstranded(rows, axis, weights, share, count)
                .orElseGet(() -> plain(rows, axis, weights, share * total(order, weights)));
        int at = sides.at;
        double band = rows.band(axis, order[at]);
        double step = rows.band(axis, order[at - 1]) == band
                ? (rows.within(axis, order[at - 1]) + rows.within(axis, order[at])) / 2
                : Double.NEGATIVE_INFINITY;
        var isLow = new BitSet();
        sides.low.stream().forEach(rank -> isLow.set(order[rank]));
        List<Coordinate> strays = IntStream.range(0, order.length)
                .filter(rank -> sides.low.get(rank) != (rank < at))
                .mapToObj(rank -> Polylines.middle(lanes.get(order[rank]).points()))
                .toList();
        return new Part.Split(
                rows.bands,
                axis,
                band,
                step,
                strays,
                cut(rows.those(isLow::get), weights, firstRobot, choice.lowRobots),
                cut(
                        rows.those(lane -> !isLow.get(lane)),
                        weights,
                        firstRobot + choice.lowRobots,
                        count - choice.lowRobots));
    }

    private static double total(int[] lanes, double[] weights) {
        return Arrays.stream(lanes).mapToDouble(lane -> weights[lane]).sum();
    }

    /** The first lanes that make some weight; neither none nor all. */
    private Sides plain(Rows rows, int axis, double[] weights, double weight) {
        int[] order = rows.order(axis);
        double left = weight - weights[order[0]];
        int at = 1;
        while (at < order.length - 1 && weights[order[at]] / 2 < left) {
            left -= weights[order[at++]];
        }
        var low = new BitSet();
        int edge = axis == 1 ? nearBandEdge(rows, at) : at;
        low.set(0, edge);
        for (int rank = Math.min(at, edge); rank < Math.max(at, edge); rank++) {
            left += Math.signum(at - edge) * weights[order[rank]];
        }
        return new Sides(edge, low, -left);
    }

    /** To share a line costs one more turn, so no robot gets less of one than a turn is long. */
    private int nearBandEdge(Rows rows, int at) {
        int[] order = rows.order(1);
        for (int step : new int[] {-1, 1}) {
            double metres = 0;
            for (int edge = at; edge > 0 && edge < order.length && metres <= rows.bands.width(1); edge += step) {
                if (rows.band(1, order[edge - 1]) != rows.band(1, order[edge])) {
                    return edge;
                }
                metres += lanes.get(order[step < 0 ? edge - 1 : edge]).length();
            }
        }
        return at;
    }

    /** Gives what a border cuts off across a lake or a bay to the other side, and shifts the border to make up for it. */
    private Optional<Sides> unstranded(Rows rows, int axis, double[] weights, double share, int count) {
        int[] order = rows.order(axis);
        double total = total(order, weights);
        DisjointSets whole = adjacency.clusters(order, rank -> true);
        double aim = share * total;
        Sides best = null;
        for (int shift = 0; shift < MOST_SHIFTS; shift++) {
            Sides sides = plain(rows, axis, weights, aim);
            double moved = giveAway(order, weights, whole, sides.low, false)
                    - giveAway(order, weights, whole, sides.low, true);
            double excess = aim + sides.excess + moved - share * total;
            if (shift == 0 && moved == 0) {
                return Optional.of(sides);
            }
            if (Math.abs(excess) < (best == null ? UNEVEN * total / count : Math.abs(best.excess))) {
                best = new Sides(sides.at, sides.low, excess);
            }
            aim -= excess;
        }
        return Optional.ofNullable(best);
    }

    /** Of each cluster of the whole, one side keeps only its heaviest part. Returns the weight that it gives away. */
    private double giveAway(int[] order, double[] weights, DisjointSets whole, BitSet low, boolean side) {
        int[] own = IntStream.range(0, order.length)
                .filter(rank -> low.get(rank) == side)
                .toArray();
        DisjointSets parts = adjacency.clusters(order, rank -> low.get(rank) == side);
        double[] partWeights = new double[order.length];
        Arrays.stream(own).forEach(rank -> partWeights[parts.root(rank)] += weights[order[rank]]);
        var heaviest = new HashMap<Integer, Integer>();
        Arrays.stream(own)
                .filter(rank -> parts.root(rank) == rank)
                .forEach(part ->
                        heaviest.merge(whole.root(part), part, (a, b) -> partWeights[b] > partWeights[a] ? b : a));
        var kept = new BitSet();
        heaviest.values().forEach(kept::set);
        double given = 0;
        for (int rank : own) {
            if (!kept.get(parts.root(rank))) {
                low.flip(rank);
                given += weights[order[rank]];
            }
        }
        return given;
    }

    /** Cuts across the longer way and in the middle, unless only another cut leaves both sides in one piece. */
    private Choice choose(Rows rows, double[] weights, int count) {
        double elongation = stretch * (rows.bands.straight() ? 4 : 3);
        int preferred = rows.extent(0) > rows.extent(1) * elongation / Math.min(count, 6) ? 0 : 1;
        for (int axis : new int[] {preferred, 1 - preferred}) {
            for (int low : IntStream.of(count / 2, (count + 1) / 2).distinct().toArray()) {
                if (unstranded(rows, axis, weights, (double) low / count, count).isPresent()) {
                    return new Choice(rows.bands, axis, low);
                }
            }
        }
        return new Choice(rows.bands, preferred, count / 2);
    }
}
