package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sweepguard.job.Job;
import org.sweepguard.job.VertexBudget;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.terrain.Zones;

/** Lines that would keep the promise on a patch if there were no walls, slab by slab. Immutable. */
final class Ruling {
    /** Rows for ground with no line near are counted from here, clear of the lines' own numbers. */
    private static final int LOOSE_ROWS = -(1 << 28);

    /**
     * Progress over which the same lines run straight.
     *
     * @param places of its lines in rising order, before they sway; the column's places are such too
     * @param numbers what each of those lines is known by in every slab
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Slab(double end, Level sway, Column column, double[] places, int[] numbers) {
        private static Slab empty(double end) {
            return new Slab(end, Level.ZERO, Column.EMPTY, new double[0], new int[0]);
        }

        /** The rank of the first line above a place, or their count if there is none. */
        int above(double place) {
            return Sorted.above(places, place);
        }

        /** The rank of the line that is nearest to a place, or -1 if it has none. */
        int nearest(double place) {
            int above = above(place);
            return above == places.length || (above > 0 && place - places[above - 1] < places[above] - place)
                    ? above - 1
                    : above;
        }
    }

    final Sway sway;

    /** Its lines, if they are evenly spaced; else ones at its widest spacing. */
    final Grid grid;

    /** The metres of lanes that its ground would take with no waste. */
    final double ideal;

    private final List<Slab> slabs;
    private final double[] ends;

    private Ruling(List<Slab> slabs, Sway sway, Grid grid, double ideal) {
        this.slabs = slabs;
        this.sway = sway;
        this.grid = grid;
        this.ideal = ideal;
        ends = slabs.stream().mapToDouble(Slab::end).toArray();
    }

    /** The lines of a grid, without end, for ground that is all alike. */
    static Ruling even(Grid grid, Spacing spacing) {
        var slab = new Slab(
                Double.POSITIVE_INFINITY,
                Level.ZERO,
                Column.even(spacing),
                IntStream.range(0, grid.count()).mapToDouble(grid::place).toArray(),
                IntStream.range(0, grid.count()).toArray());
        return new Ruling(List.of(slab), Sway.NONE, grid, 0);
    }

    /** Lines only where a patch needs them, and as close as its zones do, in swaths for a crew. */
    static Ruling of(Patch patch, Zones zones, Axes axes, int crew, Job job) {
        var cut = new Slabs(patch, zones, axes, job);
        double[] demands = cut.columns.stream().mapToDouble(Column::demand).toArray();
        VertexBudget.forTracks(job)
                .expect(zones.stretchSight() ? "zones" : patch.spacing().parameter(), (long)
                        IntStream.range(0, cut.size())
                                .mapToDouble(i -> demands[i])
                                .sum());
        double widest = zones.clearest()
                * patch.needs().get(patch.needs().size() - 1).spacing().gap();
        List<List<Skyline.Line>> lines = Skyline.lines(cut, crew, widest, job);
        var slabs = new ArrayList<>(List.of(Slab.empty(cut.bounds[0])));
        double ideal = 0;
        for (int i = 0; i < cut.size(); i++) {
            slabs.add(new Slab(
                    cut.bounds[i + 1],
                    cut.sway(i),
                    cut.columns.get(i),
                    lines.get(i).stream().mapToDouble(Skyline.Line::place).toArray(),
                    lines.get(i).stream().mapToInt(Skyline.Line::number).toArray()));
            ideal += demands[i] * cut.width(i);
        }
        slabs.add(Slab.empty(Double.POSITIVE_INFINITY));
        double first = lines.stream()
                .flatMap(List::stream)
                .mapToDouble(Skyline.Line::place)
                .min()
                .orElse(0);
        return new Ruling(slabs, cut.sway, new Grid(first, patch.spacing().gap(), 0), ideal);
    }

    /** The slab that holds a progress, or starts at it. */
    Slab at(double t) {
        return slabs.get(Sorted.above(ends, t));
    }

    /** The number of the line that a point lies by. Those side by side in one swath have numbers in a row. */
    int row(double t, double place) {
        Slab slab = at(t);
        double unswayed = place - slab.sway.at(t);
        int nearest = slab.nearest(unswayed);
        return nearest >= 0 && Math.abs(slab.places[nearest] - unswayed) <= grid.step()
                ? slab.numbers[nearest]
                : LOOSE_ROWS + grid.row(unswayed);
    }
}
