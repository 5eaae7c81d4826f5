package org.sweepguard.team;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.collect.DisjointSets;
import org.sweepguard.collect.IntList;
import org.sweepguard.job.Job;
import org.sweepguard.space.Plane;

/**
 * Groups lanes into blocks that a crew searches in one go: as many lines wide as it has members, a few gaps long, and
 * not parted by anything large. Each member takes one row of a block. The blocks are then routed as lanes are.
 */
final class Blocks {
    /** Links to look at when a row's lanes are put in order. */
    private static final long WORK_AN_END = 300;

    /** The lanes, and the blocks as lanes that run from where a crew enters to where it leaves. */
    final LaneGraph lanes;

    final LaneGraph graph;

    /** One band for each crew's width. */
    final Bands bands;

    final double gap;
    private final Bands rows;
    private final int crew;
    private final Job job;

    /** For each block and row, the ends by which its lanes are entered, going forward. */
    private final List<int[][]> routes = new ArrayList<>();

    Blocks(LaneGraph lanes, Bands rows, int crew, double gap, double contact, Job job) {
        this.lanes = lanes;
        this.rows = rows;
        this.crew = crew;
        this.gap = gap;
        this.job = job;
        Grid lines = rows.lines();
        bands = new Bands(
                rows.origin(),
                rows.along(),
                rows.length(),
                new Grid(lines.first() + (crew - 1) * lines.step() / 2, crew * lines.step(), lines.count() / crew),
                rows.elongation());
        var squares = new LinkedHashMap<List<Double>, IntList>();
        for (int lane = 0; lane < lanes.size(); lane++) {
            squares.computeIfAbsent(
                            List.of(bands.start(1, middle(1, lane)), bands.start(0, middle(0, lane)), (double)
                                    lanes.piece(lane)),
                            key -> new IntList())
                    .add(lane);
        }
        var spines = new ArrayList<Lane>();
        var pieces = new IntList();
        squares.forEach((square, members) -> {
            for (int[] block : connected(members.toArray(), contact)) {
                spines.add(add(block, square.get(0)));
                pieces.add(lanes.piece(block[0]));
            }
        });
        graph = new LaneGraph(spines, pieces.toArray(), lanes.router);
    }

    /** For each row of the block that is entered by an end, the ends by which its lanes are entered, in order. */
    int[][] rows(int end) {
        int[][] forward = routes.get(end / 2);
        return end % 2 == 0
                ? forward
                : Arrays.stream(forward)
                        .map(row -> IntStream.range(0, row.length)
                                .map(i -> row[row.length - 1 - i] ^ 1)
                                .toArray())
                        .toArray(int[][]::new);
    }

    private double middle(int axis, int lane) {
        return (coordinate(axis, 2 * lane) + coordinate(axis, 2 * lane + 1)) / 2;
    }

    private double coordinate(int axis, int end) {
        return rows.coordinate(axis, lanes.x(end), lanes.y(end));
    }

    /** Parts lanes that have no short way between them, such as those on two sides of a long wall. */
    private List<int[]> connected(int[] members, double contact) {
        double[] x = IntStream.range(0, 2 * members.length)
                .mapToDouble(i -> lanes.x(2 * members[i / 2] + i % 2))
                .toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(i -> lanes.y(2 * members[i / 2] + i % 2))
                .toArray();
        int[][] nearest = Nearest.of(x, y, Math.min(x.length, 48), job);
        var sets = new DisjointSets(members.length);
        for (int rank = 0; rank < nearest[0].length; rank++) {
            for (int i = 0; i < x.length; i++) {
                int a = 2 * members[i / 2] + i % 2;
                int b = 2 * members[nearest[i][rank] / 2] + nearest[i][rank] % 2;
                if (sets.root(i / 2) != sets.root(nearest[i][rank] / 2)
                        && lanes.apart(a, b) <= contact + LaneGraph.SAME
                        && lanes.wayLength(a, b) <= contact + LaneGraph.SAME) {
                    sets.join(i / 2, nearest[i][rank] / 2);
                }
            }
        }
        var blocks = new TreeMap<Integer, IntList>();
        IntStream.range(0, members.length)
                .forEach(i -> blocks.computeIfAbsent(sets.root(i), root -> new IntList())
                        .add(members[i]));
        return blocks.values().stream().map(IntList::toArray).toList();
    }

    /** Orders each row of a block, and returns the line from its first end to its last, both near the band's middle. */
    private Lane add(int[] block, double band) {
        int[] ends = Arrays.stream(block)
                .flatMap(lane -> IntStream.of(2 * lane, 2 * lane + 1))
                .toArray();
        double centre = band + bands.width(1) / 2 - rows.width(1) / 4;
        int first = least(ends, end -> coordinate(0, end) + Math.abs(coordinate(1, end) - centre));
        int last = least(ends, end -> Math.abs(coordinate(1, end) - centre) - coordinate(0, end));
        int[][] route = new int[crew][];
        for (int row = 0; row < crew; row++) {
            int own = row;
            double place = band + (row + 0.5) * rows.width(1);
            route[row] = ordered(
                    Arrays.stream(block)
                            .filter(lane -> Math.min(crew - 1, (int) ((middle(1, lane) - band) / rows.width(1))) == own)
                            .toArray(),
                    rows.point(0, coordinate(0, first), place),
                    rows.point(0, coordinate(0, last), place));
        }
        routes.add(route);
        return Lane.fixed(lanes.point(first), lanes.point(last));
    }

    private static int least(int[] ends, IntToDoubleFunction measure) {
        return Arrays.stream(ends)
                .reduce((a, b) -> measure.applyAsDouble(b) < measure.applyAsDouble(a) ? b : a)
                .orElseThrow();
    }

    private int[] ordered(int[] row, Coordinate from, Coordinate to) {
        if (row.length == 0) {
            return row;
        }
        var share = new Share(
                lanes, row, (end, atStart) -> Plane.distance(atStart ? from : to, lanes.point(end)), gap / 20);
        int[] none = new int[share.home];
        Arrays.fill(none, GreedyLinks.FREE);
        var search = new TourSearch(share, GreedyLinks.of(share, none, job), job);
        search.improve(end -> true, WORK_AN_END * share.size());
        return Arrays.stream(search.route()).map(share::graphEnd).toArray();
    }
}
