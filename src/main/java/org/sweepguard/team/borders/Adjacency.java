package org.sweepguard.team.borders;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.collect.DisjointSets;
import org.sweepguard.collect.IntList;
import org.sweepguard.team.lanes.Axes;
import org.sweepguard.team.lanes.Lane;

/** Which lanes lie side by side, judged on squares as wide as the lanes' spacing: a house parts none, but a lake does. */
final class Adjacency {
    /** Numbers the squares of a row apart from those of the next, and spreads them over a hash table. */
    private static final long ROW = 0x9E3779B1L;

    private static final long[] NEIGHBOURS = {1, ROW - 1, ROW, ROW + 1};

    /** For each lane, the squares of its start, its middle and its end. */
    private final int[] squares;

    /** For each square, its neighbours to the east and north, or -1. */
    private final int[] neighbours;

    /** Scratch: some lane in each square, by its rank in the query, or -1. */
    private final int[] occupant;

    Adjacency(List<Lane> lanes) {
        Axes axes = lanes.get(0).bands().axes();
        double side = 1.01
                * lanes.stream()
                        .map(Lane::bands)
                        .mapToDouble(bands -> Math.max(bands.width(0) / 2, bands.width(1)))
                        .max()
                        .orElseThrow();
        Coordinate first = lanes.get(0).centre();
        var numbers = new HashMap<Long, Integer>();
        squares = new int[3 * lanes.size()];
        for (int i = 0; i < squares.length; i++) {
            Coordinate[] points = lanes.get(i / 3).points();
            Coordinate point = new LineSegment(points[0], points[points.length - 1]).pointAlong(i % 3 / 2.0);
            long key = ROW * Math.round((axes.progress(point) - axes.progress(first)) / side)
                    + Math.round((axes.place(point) - axes.place(first)) / side);
            squares[i] = numbers.computeIfAbsent(key, absent -> numbers.size());
        }
        neighbours = new int[NEIGHBOURS.length * numbers.size()];
        numbers.forEach((key, square) -> {
            for (int i = 0; i < NEIGHBOURS.length; i++) {
                neighbours[NEIGHBOURS.length * square + i] = numbers.getOrDefault(key + NEIGHBOURS[i], -1);
            }
        });
        occupant = new int[numbers.size()];
        Arrays.fill(occupant, -1);
    }

    /** The clusters among the chosen of some lanes, which are known by their ranks. Each of the others is one by itself. */
    DisjointSets clusters(int[] lanes, IntPredicate chosen) {
        var clusters = new DisjointSets(lanes.length);
        var occupied = new IntList();
        for (int rank = 0; rank < lanes.length; rank++) {
            for (int i = 0; i < 3 && chosen.test(rank); i++) {
                int square = squares[3 * lanes[rank] + i];
                if (occupant[square] < 0) {
                    occupant[square] = rank;
                    occupied.add(square);
                }
                clusters.join(rank, occupant[square]);
            }
        }
        for (int i = 0; i < NEIGHBOURS.length * occupied.size(); i++) {
            int square = occupied.get(i / NEIGHBOURS.length);
            int next = neighbours[NEIGHBOURS.length * square + i % NEIGHBOURS.length];
            if (next >= 0 && occupant[next] >= 0) {
                clusters.join(occupant[square], occupant[next]);
            }
        }
        IntStream.range(0, occupied.size()).forEach(i -> occupant[occupied.get(i)] = -1);
        return clusters;
    }
}
