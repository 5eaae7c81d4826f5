package org.sweepguard.team.ways;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.collect.Heap;
import org.sweepguard.space.Plane;
import org.sweepguard.terrain.Pace;

/**
 * Ways round a hill or a thicket, where those are quicker than the shortest. They are found by Dijkstra's method on a
 * lattice over the free space, as the mean of there and back. Several threads may ask at once.
 */
final class Detours {
    private static final int NODES = 8000;

    /** A detour must save this share of the seconds, since the shortest way is the easier to follow. */
    private static final double WORTH = 0.05;

    /** In steps of the lattice. A shorter way has no room for a detour. */
    private static final double SHORTEST = 3;

    /** The moves of a king and a knight, as columns and rows. The second half are the first, backward. */
    private static final int[][] MOVES = {
        {1, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 1}, {-1, 2}, {-1, 1}, {-2, 1},
        {-1, 0}, {-2, -1}, {-1, -1}, {-1, -2}, {0, -1}, {1, -2}, {1, -1}, {2, -1}
    };

    private static final int FORWARD = MOVES.length / 2;

    private final Ways ways;
    private final Pace pace;
    private final Envelope bounds;
    private final double step;
    private final int columns;
    private final int rows;

    /** The seconds of each node's forward moves, or 0 until they are known. Threads that race write the same value. */
    private final float[] moveSeconds;

    /** The quickest ways from one point to the nodes, as far as they were followed. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Tree(double[] seconds, int[] parents) {}

    Detours(Ways ways, Pace pace) {
        this.ways = ways;
        this.pace = pace;
        bounds = ways.space().bounds();
        step = Math.max(Math.sqrt(bounds.getArea() / NODES), bounds.getDiameter() / NODES);
        columns = (int) (bounds.getWidth() / step) + 1;
        rows = (int) (bounds.getHeight() / step) + 1;
        moveSeconds = new float[pace.isEven() ? 0 : FORWARD * columns * rows];
    }

    /**
     * A way within one piece of the free space, or a quicker one between its ends.
     *
     * @param tree that of its start, if many ways start there
     * @param straighten whether it will be walked, and so must have few bends; that makes it no slower
     */
    List<Coordinate> quickest(List<Coordinate> shortest, int piece, @Nullable Tree tree, boolean straighten) {
        if (pace.isEven() || Plane.length(shortest) < SHORTEST * step) {
            return shortest;
        }
        double toBeat = (1 - WORTH) * pace.meanSeconds(shortest);
        if (toBeat <= pace.leastSeconds(Plane.length(shortest))) {
            return shortest;
        }
        Coordinate goal = shortest.get(shortest.size() - 1);
        Tree grown = tree == null ? grow(shortest.get(0), piece, goal, toBeat) : tree;
        int last = -1;
        for (int node : nodesRound(goal)) {
            if (grown.seconds[node] < toBeat) {
                double seconds = grown.seconds[node] + hop(goal, node, piece);
                last = seconds < toBeat ? node : last;
                toBeat = Math.min(toBeat, seconds);
            }
        }
        if (last < 0) {
            return shortest;
        }
        var way = new ArrayList<>(List.of(goal));
        for (int node = last; node >= 0; node = grown.parents[node]) {
            way.add(point(node));
        }
        way.add(shortest.get(0));
        Collections.reverse(way);
        return straighten ? straightened(way, piece) : way;
    }

    /** Null where every metre takes the same. */
    @Nullable
    Tree from(Coordinate root, int piece) {
        return pace.isEven() ? null : grow(root, piece, root, Double.POSITIVE_INFINITY);
    }

    /** Leaves out the nodes from which a goal cannot be reached within some seconds in all. */
    private Tree grow(Coordinate root, int piece, Coordinate goal, double most) {
        var tree = new Tree(new double[columns * rows], new int[columns * rows]);
        Arrays.fill(tree.seconds, Double.POSITIVE_INFINITY);
        var queue = new Heap();
        for (int node : nodesRound(root)) {
            reach(tree, queue, node, -1, hop(root, node, piece));
        }
        while (!queue.isEmpty()) {
            // A positive double sorts as its bits do.
            double seconds = Double.longBitsToDouble(queue.smallestKey());
            int node = queue.remove();
            if (seconds > tree.seconds[node] || seconds + pace.leastSeconds(Plane.distance(point(node), goal)) > most) {
                continue;
            }
            for (int move = 0; move < MOVES.length; move++) {
                int next = node(node % columns + MOVES[move][0], node / columns + MOVES[move][1]);
                if (next >= 0 && tree.seconds[next] > seconds) {
                    double taken = move < FORWARD ? move(node, move, next) : move(next, move - FORWARD, node);
                    reach(tree, queue, next, node, seconds + taken);
                }
            }
        }
        return tree;
    }

    private static void reach(Tree tree, Heap queue, int node, int parent, double seconds) {
        if (seconds < tree.seconds[node]) {
            tree.seconds[node] = seconds;
            tree.parents[node] = parent;
            queue.add(Double.doubleToLongBits(seconds), node);
        }
    }

    /** A way that starts in the free space and meets no wall stays in it. */
    private double move(int from, int move, int to) {
        float seconds = moveSeconds[FORWARD * from + move];
        if (seconds == 0) {
            seconds = ways.walls().areWellClearOf(point(from), point(to))
                    ? (float) pace.meanSeconds(List.of(point(from), point(to)))
                    : Float.POSITIVE_INFINITY;
            moveSeconds[FORWARD * from + move] = seconds;
        }
        return seconds;
    }

    private double hop(Coordinate point, int node, int piece) {
        return Plane.distance(point, point(node)) > step / 100 && ways.isFree(point, point(node), piece)
                ? pace.meanSeconds(List.of(point, point(node)))
                : Double.POSITIVE_INFINITY;
    }

    private int[] nodesRound(Coordinate point) {
        int column = (int) Math.floor((point.x - bounds.getMinX()) / step - 0.5);
        int row = (int) Math.floor((point.y - bounds.getMinY()) / step - 0.5);
        int[] nodes = new int[16];
        Arrays.setAll(nodes, i -> node(column - 1 + i % 4, row - 1 + i / 4));
        return Arrays.stream(nodes).filter(node -> node >= 0).toArray();
    }

    private int node(int column, int row) {
        return column < 0 || column >= columns || row < 0 || row >= rows ? -1 : row * columns + column;
    }

    private Coordinate point(int node) {
        int row = node / columns;
        return new Coordinate(bounds.getMinX() + (node % columns + 0.5) * step, bounds.getMinY() + (row + 0.5) * step);
    }

    /** Drops each vertex that saves no time in either direction. */
    private List<Coordinate> straightened(List<Coordinate> way, int piece) {
        var kept = new ArrayList<Coordinate>();
        for (Coordinate point : way) {
            while (kept.size() > 1
                    && isNeedless(List.of(kept.get(kept.size() - 2), kept.get(kept.size() - 1), point), piece)) {
                kept.remove(kept.size() - 1);
            }
            kept.add(point);
        }
        return kept;
    }

    private boolean isNeedless(List<Coordinate> bend, int piece) {
        return pace.meanSeconds(List.of(bend.get(0), bend.get(2))) <= 1.002 * pace.meanSeconds(bend)
                && ways.isFree(bend.get(0), bend.get(2), piece);
    }
}
