package org.sweepguard.team.crew;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.collect.DisjointSets;
import org.sweepguard.collect.IntList;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.space.Plane;
import org.sweepguard.team.lanes.Axes;
import org.sweepguard.team.lanes.Bands;
import org.sweepguard.team.lanes.Lane;
import org.sweepguard.team.lanes.Polylines;
import org.sweepguard.team.route.Budget;
import org.sweepguard.team.route.Home;
import org.sweepguard.team.route.Ordering;
import org.sweepguard.team.ways.LaneCosts;
import org.sweepguard.team.ways.LaneGraph;
import org.sweepguard.terrain.Pace;

/**
 * Lanes in blocks that a crew searches in one go: as many lines wide as it has members, a few gaps long, and not parted by
 * anything large. Each member takes one row of a block.
 */
@Internal
public final class Rows {
    /** How many of the ends nearest to each are tried, to tell whether a block is parted. */
    private static final int NEAREST = 48;

    private record Square(Bands bands, int swath, double along, int piece) {}

    /**
     * For each row, the ends by which its lanes are entered, going forward.
     *
     * @param bands those of the lanes' patch
     * @param middle about the place of its middle
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Block(Bands bands, double middle, int[][] rows) {}

    final List<Block> blocks;

    public Rows(LaneCosts costs, Pace pace, int crew, double contact, Job job) {
        LaneGraph graph = costs.graph();
        var squares = new LinkedHashMap<Square, IntList>();
        for (int i = 0; i < graph.size(); i++) {
            Lane lane = graph.lanes().get(i);
            Bands bands = lane.bands();
            var square = new Square(
                    bands,
                    Math.floorDiv(bands.row(lane.centre()), crew),
                    bands.start(0, bands.coordinate(0, lane.centre())),
                    graph.piece(i));
            squares.computeIfAbsent(square, key -> new IntList()).add(i);
        }
        blocks = Workers.map(
                        List.copyOf(squares.entrySet()),
                        job,
                        (square, worker) -> connected(costs, square.getValue().toArray(), contact).stream()
                                .map(lanes -> block(costs, pace, square.getKey(), lanes, crew, worker))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The rows that have lanes, block by block. */
    public List<int[]> routes() {
        return blocks.stream()
                .flatMap(block -> Arrays.stream(block.rows))
                .filter(row -> row.length > 0)
                .toList();
    }

    private static int[] ends(int[] lanes) {
        return IntStream.range(0, 2 * lanes.length)
                .map(i -> 2 * lanes[i / 2] + i % 2)
                .toArray();
    }

    /** Parts lanes that have no short way between them, such as those on two sides of a long wall. */
    private static List<int[]> connected(LaneCosts costs, int[] lanes, double contact) {
        LaneGraph graph = costs.graph();
        int[] ends = ends(lanes);
        int[][] nearest = IntStream.range(0, ends.length)
                .mapToObj(costs.among(ends, NEAREST)::to)
                .toArray(int[][]::new);
        var sets = new DisjointSets(lanes.length);
        for (int rank = 0; rank < nearest[0].length; rank++) {
            for (int i = 0; i < ends.length; i++) {
                int other = nearest[i][rank];
                if (sets.root(i / 2) != sets.root(other / 2)
                        && graph.apart(ends[i], ends[other]) <= contact + Polylines.SAME
                        && graph.metres(ends[i], ends[other]) <= contact + Polylines.SAME) {
                    sets.join(i / 2, other / 2);
                }
            }
        }
        var parts = new TreeMap<Integer, IntList>();
        IntStream.range(0, lanes.length)
                .forEach(i -> parts.computeIfAbsent(sets.root(i), root -> new IntList())
                        .add(lanes[i]));
        return parts.values().stream().map(IntList::toArray).toList();
    }

    /** Orders each row from the back of the block to its front. */
    private static Block block(LaneCosts costs, Pace pace, Square square, int[] lanes, int crew, Job job) {
        LaneGraph graph = costs.graph();
        Axes axes = square.bands.axes();
        var extent = Arrays.stream(ends(lanes))
                .mapToDouble(end -> axes.progress(graph.point(end)))
                .summaryStatistics();
        int[][] rows = new int[crew][];
        Arrays.setAll(rows, row -> {
            int[] own = Arrays.stream(lanes)
                    .filter(lane -> Math.floorMod(
                                    square.bands.row(graph.lanes().get(lane).centre()), crew)
                            == row)
                    .toArray();
            Coordinate back = axes.point(extent.getMin(), meanPlace(graph, axes, own));
            Coordinate front = axes.point(extent.getMax(), meanPlace(graph, axes, own));
            Home home = (end, atStart) -> pace.leastSeconds(Plane.distance(atStart ? back : front, graph.point(end)));
            return own.length == 0 ? own : Ordering.of(costs, own, home, Budget.fewLinks(costs.size()), job);
        });
        return new Block(square.bands, meanPlace(graph, axes, lanes), rows);
    }

    private static double meanPlace(LaneGraph graph, Axes axes, int[] lanes) {
        return Arrays.stream(lanes)
                .mapToDouble(lane -> axes.place(graph.lanes().get(lane).centre()))
                .average()
                .orElse(0);
    }
}
