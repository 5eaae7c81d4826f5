package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.decompose.Extent;
import org.sweepguard.decompose.Profile;
import org.sweepguard.job.Job;
import org.sweepguard.job.VertexBudget;
import org.sweepguard.sensor.Spacing;

/**
 * The lanes of a straight sweep, freed from staying abreast. A stretch that one or two lanes can hold gets them along
 * its walls. Any longer one gets the lines of its piece's grid, and a lane along each wall that no line is near.
 */
final class StraightLanes {

    /** In place of a junction. */
    private static final int WITHIN_CELL = -2;

    /** Part of a line of the grid, with the junction at each end if it reaches one. */
    private record Span(double from, double to, int fromJunction, int toJunction) {}

    /** The runs on one line, and where wall lanes would best leave it. */
    private record Line(double place, List<Span> runs, DoubleList turnoffs) {}

    private final Decomposition cells;
    private final Spacing spacing;
    private final int crew;
    private final Job job;
    private final VertexBudget budget;
    private final Grid[] grids;
    private final Line[][] lines;
    private final Map<Integer, List<WallSide>> sidesAtJunction = new HashMap<>();
    private final List<WallSide> sides = new ArrayList<>();
    private final List<WallLane> wallLanes = new ArrayList<>();
    private final Grid widest;

    StraightLanes(Decomposition cells, Spacing spacing, int crew, Job job) {
        this.cells = cells;
        this.spacing = spacing;
        this.crew = crew;
        this.job = job;
        budget = VertexBudget.forTracks(job);
        var profiles = new Profile[cells.size()];
        Arrays.setAll(profiles, cell -> cells.profile(cell, Decomposition.Refinement.VERTICES_ONLY));
        grids = grids(profiles);
        widest = Collections.max(Arrays.asList(grids), Comparator.comparingInt(Grid::count));
        lines = new Line[grids.length][];
        for (int piece = 0; piece < grids.length; piece++) {
            Grid grid = grids[piece];
            budget.spend(spacing.parameter(), 2L * grid.count());
            lines[piece] = new Line[grid.count()];
            Arrays.setAll(lines[piece], k -> new Line(grid.place(k), new ArrayList<>(), new DoubleList(2)));
        }
        for (int cell = 0; cell < cells.size(); cell++) {
            new CellWalk(cell).along(profiles[cell]);
        }
        sides.forEach(this::finish);
        sides.clear();
        sidesAtJunction.clear();
    }

    Lanes lanes() {
        var runs = new ArrayList<Run>();
        for (Line[] piece : lines) {
            for (Line line : piece) {
                line.runs.sort(Comparator.comparingDouble(Span::from));
                double[] turnoffs = line.turnoffs.toArray();
                Arrays.sort(turnoffs);
                for (int i = 0; i < line.runs.size(); ) {
                    Span first = line.runs.get(i);
                    Span last = first;
                    while (++i < line.runs.size() && continues(last, line.runs.get(i))) {
                        last = line.runs.get(i);
                    }
                    runs.add(new Run(line.place, first.from, last.to, turnoffs));
                }
            }
        }
        var bands = new Bands(Axes.of(cells.schedule()), cells.start(0), Double.MAX_VALUE, widest, spacing, true);
        return new Lanes(bands, runs, wallLanes, List.of());
    }

    /** Runs that meet without a junction meet in a corner, which nobody can pass. */
    private static boolean continues(Span before, Span after) {
        return before.to == after.from && before.toJunction == after.fromJunction;
    }

    private Grid[] grids(Profile[] profiles) {
        var widths = new Envelope[cells.pieces()];
        Arrays.setAll(widths, piece -> new Envelope());
        for (int cell = 0; cell < profiles.length; cell++) {
            for (int key = 0; key < profiles[cell].size(); key++) {
                widths[cells.piece(cell)].expandToInclude(0, profiles[cell].low(key));
                widths[cells.piece(cell)].expandToInclude(0, profiles[cell].high(key));
            }
        }
        return Arrays.stream(widths)
                .map(width -> Grid.across(new Extent(width.getMinY(), width.getMaxY()), spacing, crew))
                .toArray(Grid[]::new);
    }

    private void finish(WallSide side) {
        Grid grid = grids[side.piece];
        for (WallLane lane : new WallLanes(side, spacing).lanes()) {
            budget.spend(spacing.parameter(), 2);
            wallLanes.add(lane);
            for (int gate = 0; gate < lane.gates().size(); gate++) {
                if (lane.isTurnoff(gate)) {
                    int nearest = Math.min(grid.count() - 1, grid.above(lane.places()[gate] - grid.step() / 2));
                    lines[side.piece][nearest].turnoffs.add(
                            lane.gates().get(gate).t());
                }
            }
        }
    }

    /** Walks one cell in steps over which the same lanes are needed. */
    private final class CellWalk {
        private final int cell;
        private final int piece;
        private final Grid grid;
        private final @Nullable WallSide[] open = new WallSide[2];

        /** The lines in use are those from the first up to, but not including, the end. */
        private int firstLine;

        private int endLine;

        CellWalk(int cell) {
            this.cell = cell;
            piece = cells.piece(cell);
            grid = grids[piece];
        }

        void along(Profile profile) {
            for (int key = 0; key + 1 < profile.size(); key++) {
                if (profile.time(key + 1) > profile.time(key)) {
                    var from = new Cut(profile.time(key), profile.low(key), profile.high(key));
                    var to = new Cut(profile.time(key + 1), profile.low(key + 1), profile.high(key + 1));
                    Cut before = from;
                    for (double fraction : changes(from, to)) {
                        Cut after = from.toward(to, fraction);
                        step(before, after);
                        before = after;
                    }
                    step(before, to);
                }
            }
            useLines(0, 0, cells.end(cell), cells.to(cell));
            for (WallSide side : open) {
                if (side != null && cells.to(cell) != Decomposition.NONE) {
                    sidesAtJunction
                            .computeIfAbsent(cells.to(cell), junction -> new ArrayList<>(2))
                            .add(side);
                }
            }
        }

        /** The fractions of a step at which a wall meets a line or its reach, or the stretch outgrows its lanes. */
        private double[] changes(Cut from, Cut to) {
            var fractions = new DoubleList(4);
            addCrossing(fractions, from.width(), to.width(), spacing.capacity(1, false) + Cut.SAME);
            addCrossing(fractions, from.width(), to.width(), spacing.capacity(2, false) + Cut.SAME);
            addCrossings(fractions, from.low(), to.low(), 0);
            addCrossings(fractions, from.high(), to.high(), 0);
            addCrossings(fractions, from.low(), to.low(), spacing.endGap() + Cut.SAME);
            addCrossings(fractions, from.high(), to.high(), -spacing.endGap() - Cut.SAME);
            double[] sorted = fractions.toArray();
            Arrays.sort(sorted);
            return sorted;
        }

        private void addCrossings(DoubleList fractions, double from, double to, double offset) {
            for (int k = grid.above(Math.min(from, to) + offset); k < grid.above(Math.max(from, to) + offset); k++) {
                addCrossing(fractions, from + offset, to + offset, grid.place(k));
            }
        }

        private void step(Cut from, Cut to) {
            job.tick();
            Cut middle = from.toward(to, 0.5);
            int lanes = spacing.robots(middle.width(), false);
            int junction = from.t() == cells.start(cell) ? cells.from(cell) : WITHIN_CELL;
            if (lanes > 2) {
                useLines(grid.above(middle.low()), grid.above(middle.high()), from.t(), junction);
            } else {
                useLines(0, 0, from.t(), junction);
            }
            for (int side = 0; side < 2; side++) {
                double line = lanes > 2 ? grid.place(side == 0 ? firstLine : endLine - 1) : Double.NaN;
                if (lanes == 1 && side == 1) {
                    open[side] = null;
                } else {
                    side(side, from, junction).add(from, to, lanes, line);
                }
            }
        }

        /** The side that this wall continues, from the step before or from a parent cell; or a new one. */
        private WallSide side(int side, Cut at, int junction) {
            WallSide found = open[side];
            if (found == null) {
                List<WallSide> waiting = sidesAtJunction.getOrDefault(junction, List.of());
                found = waiting.stream()
                        .filter(other -> other.endsAt(side == 1, at))
                        .findFirst()
                        .orElse(null);
                if (found != null) {
                    waiting.remove(found);
                }
            }
            if (found == null || !found.endsAt(side == 1, at)) {
                found = new WallSide(piece, side == 1);
                sides.add(found);
            }
            open[side] = found;
            return found;
        }

        private void useLines(int first, int end, double t, int junction) {
            for (int k = firstLine; k < endLine; k = k >= first && k < end ? end : k + 1) {
                if (k < first || k >= end) {
                    List<Span> runs = lines[piece][k].runs;
                    Span begun = runs.get(runs.size() - 1);
                    runs.set(runs.size() - 1, new Span(begun.from, t, begun.fromJunction, junction));
                }
            }
            for (int k = first; k < end; k = k >= firstLine && k < endLine ? endLine : k + 1) {
                if (k < firstLine || k >= endLine) {
                    budget.spend(spacing.parameter(), 1);
                    lines[piece][k].runs.add(new Span(t, t, junction, junction));
                }
            }
            firstLine = first;
            endLine = end;
        }
    }

    private static void addCrossing(DoubleList fractions, double from, double to, double level) {
        double fraction = (level - from) / (to - from);
        if (fraction > 0 && fraction < 1) {
            fractions.add(fraction);
        }
    }
}
