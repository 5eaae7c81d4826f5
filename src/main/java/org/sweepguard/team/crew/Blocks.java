package org.sweepguard.team.crew;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.collect.IntList;
import org.sweepguard.job.Internal;
import org.sweepguard.team.lanes.Axes;
import org.sweepguard.team.lanes.Bands;
import org.sweepguard.team.lanes.Lane;
import org.sweepguard.team.ways.LaneGraph;
import org.sweepguard.team.ways.Polish;

/** Blocks of polished rows, and those blocks as lanes that run from where a crew enters to where it leaves. */
@Internal
public final class Blocks {
    final LaneGraph lanes;
    private final LaneGraph spines;

    /** For each block and row, the ends by which its lanes are entered, going forward. */
    private final List<int[][]> rows = new ArrayList<>();

    /** Takes the polish of the rows' routes. */
    public Blocks(Rows rough, Polish polish) {
        lanes = polish.graph();
        Iterator<int[]> polished = polish.routes().iterator();
        var lines = new ArrayList<Lane>();
        var firstLanes = new IntList();
        for (Rows.Block block : rough.blocks) {
            int[][] own = block.rows().clone();
            Arrays.setAll(own, row -> own[row].length == 0 ? own[row] : polished.next());
            rows.add(own);
            int[] ends = Arrays.stream(own)
                    .flatMapToInt(Arrays::stream)
                    .flatMap(end -> IntStream.of(end, end ^ 1))
                    .toArray();
            lines.add(spine(block, ends));
            firstLanes.add(ends[0] / 2);
        }
        spines = lanes.with(lines, firstLanes::get);
    }

    /** One lane for each block, in bands as wide as a crew. */
    public LaneGraph spines() {
        return spines;
    }

    /** The line from a block's first end to its last, both near its middle. */
    private Lane spine(Rows.Block block, int[] ends) {
        Bands wide = block.bands().inGroupsOf(block.rows().length);
        Axes axes = wide.axes();
        double centre = block.middle() - block.bands().width(1) / 4;
        return Lane.fixed(
                wide,
                least(ends, point -> Math.abs(axes.place(point) - centre) + axes.progress(point)),
                least(ends, point -> Math.abs(axes.place(point) - centre) - axes.progress(point)));
    }

    private Coordinate least(int[] ends, ToDoubleFunction<Coordinate> measure) {
        return Arrays.stream(ends)
                .mapToObj(lanes::point)
                .min(Comparator.comparingDouble(measure))
                .orElseThrow();
    }

    /** For each row of the block that is entered by an end, the ends by which its lanes are entered, in order. */
    int[][] rows(int end) {
        int[][] forward = rows.get(end / 2);
        return end % 2 == 0
                ? forward
                : Arrays.stream(forward)
                        .map(row -> IntStream.range(0, row.length)
                                .map(i -> row[row.length - 1 - i] ^ 1)
                                .toArray())
                        .toArray(int[][]::new);
    }
}
