package org.sweepguard.team.lanes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.track.Leeway;
import org.sweepguard.track.Tracks;

/** The lanes of a sweep whose frontier is not straight: those of a line plan. */
@Internal
public final class CurvedLanes {
    private CurvedLanes() {}

    /**
     * Each cell has just its demand, since a lane that ends costs no robot here. The lanes lie a fiftieth closer than they
     * must, which leaves the width to draw their curves in long steps.
     */
    public static Lanes of(Decomposition cells, Spacing spacing, Job job) {
        double spare = Math.min(spacing.gap() / 100, spacing.endGap() / 10);
        var closer = new Spacing(spacing.endGap() - spare, spacing.gap() - 2 * spare, spacing.parameter());
        int[] demands = new int[cells.size()];
        Arrays.setAll(demands, cell -> closer.robots(cells.longest(cell), cells.isRing(cell)));
        var walls = new Walls(cells.space());
        // A chord's ends are drawn to the millimetre, and its steepness is only that of the steps that it replaces.
        var leeway = new Leeway(0.8 * spare, (from, to) -> walls.clearance(from, to, spare));
        List<Coordinate[]> curves = Tracks.untimed(cells, closer, demands, leeway, job).stream()
                .map(leg -> {
                    var lane = new CoordinateList();
                    IntStream.range(0, leg.size()).forEach(i -> lane.add(new Coordinate(leg.x(i), leg.y(i)), false));
                    return lane.toCoordinateArray();
                })
                .toList();
        var axes = new Axes(cells.space().bounds().centre(), new Coordinate(1, 0));
        var grid = new Grid(0, spacing.gap(), 0);
        return new Lanes(
                new Bands(axes, Sway.NONE, 0, Double.MAX_VALUE, grid, (t, place) -> grid.row(place), spacing, false),
                List.of(),
                List.of(),
                curves,
                Ideal.length(cells, spacing, job));
    }
}
