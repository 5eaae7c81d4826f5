package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.decompose.Extent;
import org.sweepguard.decompose.Profile;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.VertexBudget;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.team.lanes.Ruling.Slab;
import org.sweepguard.team.lanes.WallSide.Step;
import org.sweepguard.terrain.Zones;

/**
 * The lanes of a straight sweep, freed from staying abreast: the parts of a ruling's lines that lie in its cells, and the
 * lanes that the walls then need.
 */
@Internal
public final class StraightLanes {
    /** Metres by which a wall may be too far, so that the rounding of a turned or reprojected field costs no lane. */
    private static final double ROUNDING = 1e-3;

    private final Decomposition cells;
    private final Spacing spacing;
    private final Job job;
    private final VertexBudget budget;

    /** For each piece of the free space. */
    private final List<Lines> lines;

    private final Map<Integer, List<WallSide>> sidesAtJunction = new HashMap<>();
    private final List<WallSide> sides = new ArrayList<>();

    private StraightLanes(Decomposition cells, Spacing spacing, List<Ruling> rulings, Job job) {
        this.cells = cells;
        this.spacing = spacing;
        this.job = job;
        budget = VertexBudget.forTracks(job);
        lines = rulings.stream().map(Lines::new).toList();
    }

    /** For all the ground of some cells, which is all alike. Each piece has a grid of its own, in whole crews. */
    public static Lanes even(Decomposition cells, Spacing exact, int crew, Job job) {
        Profile[] profiles = profiles(cells);
        var widths = new Envelope[cells.pieces()];
        Arrays.setAll(widths, piece -> new Envelope());
        for (int cell = 0; cell < profiles.length; cell++) {
            for (int key = 0; key < profiles[cell].size(); key++) {
                widths[cells.piece(cell)].expandToInclude(0, profiles[cell].low(key));
                widths[cells.piece(cell)].expandToInclude(0, profiles[cell].high(key));
            }
        }
        Spacing spacing = forgiving(exact, widths);
        List<Grid> grids = Arrays.stream(widths)
                .map(width -> Grid.across(new Extent(width.getMinY(), width.getMaxY()), spacing, crew))
                .toList();
        VertexBudget.forTracks(job)
                .expect(
                        spacing.parameter(),
                        2 * grids.stream().mapToLong(Grid::count).sum());
        Grid widest = grids.stream().max(Comparator.comparingInt(Grid::count)).orElseThrow();
        List<Ruling> rulings =
                grids.stream().map(grid -> Ruling.even(grid, spacing)).toList();
        return new StraightLanes(cells, spacing, rulings, job)
                .lanes(profiles, bands(cells, widest, null, spacing), Ideal.length(cells, spacing, job));
    }

    /** A spacing that is wider by rounding, if that spares some piece a line. */
    private static Spacing forgiving(Spacing exact, Envelope[] widths) {
        double endGap = exact.endGap() + Math.min(ROUNDING, exact.endGap() / 1e4);
        var wider = new Spacing(endGap, Math.max(exact.gap(), 2 * endGap), exact.parameter());
        return Arrays.stream(widths)
                        .mapToDouble(Envelope::getHeight)
                        .anyMatch(width -> wider.robots(width, false) < exact.robots(width, false))
                ? wider
                : exact;
    }

    /** For a patch within some cells. Its lanes may cross its outline. */
    public static Lanes ruled(Decomposition cells, Patch patch, Zones zones, int crew, Job job) {
        Ruling ruling = Ruling.of(patch, zones, Axes.of(cells.schedule()), crew, job);
        var rulings = new Ruling[cells.pieces()];
        Arrays.fill(rulings, ruling);
        return new StraightLanes(cells, patch.spacing(), List.of(rulings), job)
                .lanes(profiles(cells), bands(cells, ruling.grid, ruling, patch.spacing()), ruling.ideal);
    }

    private static Profile[] profiles(Decomposition cells) {
        var profiles = new Profile[cells.size()];
        Arrays.setAll(profiles, cell -> cells.profile(cell, Decomposition.Refinement.VERTICES_ONLY));
        return profiles;
    }

    private static Bands bands(Decomposition cells, Grid grid, @Nullable Ruling ruling, Spacing spacing) {
        return new Bands(
                Axes.of(cells.schedule()),
                ruling == null ? Sway.NONE : ruling.sway,
                cells.start(0),
                Double.MAX_VALUE,
                grid,
                ruling == null ? (t, place) -> grid.row(place) : ruling::row,
                spacing,
                true);
    }

    private Lanes lanes(Profile[] profiles, Bands bands, double ideal) {
        for (int cell = 0; cell < cells.size(); cell++) {
            new CellWalk(cell).along(profiles[cell]);
        }
        var fringes = new Fringes(cells.space(), bands.axes());
        var wallLanes = new ArrayList<WallLane>();
        for (WallSide side : sides) {
            for (WallLane lane : new WallLanes(side, fringes).lanes()) {
                budget.spend(spacing.parameter(), 2);
                wallLanes.add(lane);
                for (int gate = 0; gate < lane.gates().size(); gate++) {
                    if (lane.isTurnoff(gate)) {
                        lines.get(side.piece).addTurnoff(lane.gates().get(gate).t(), lane.places()[gate]);
                    }
                }
            }
        }
        return new Lanes(
                bands, lines.stream().flatMap(some -> some.runs().stream()).toList(), wallLanes, List.of(), ideal);
    }

    /** Walks one cell in steps over which the same lanes are needed. */
    private final class CellWalk {
        private final int cell;
        private final Lines own;
        private final @Nullable WallSide[] open = new WallSide[2];

        CellWalk(int cell) {
            this.cell = cell;
            own = lines.get(cells.piece(cell));
        }

        void along(Profile profile) {
            for (int key = 0; key + 1 < profile.size(); key++) {
                var start = new Cut(profile.time(key), profile.low(key), profile.high(key));
                var end = new Cut(profile.time(key + 1), profile.low(key + 1), profile.high(key + 1));
                for (Cut from = start; from.t() < end.t(); ) {
                    Slab slab = own.ruling.at(from.t());
                    Cut to = slab.end() < end.t() ? start.at(slab.end(), end) : end;
                    new Stretches(
                                    slab,
                                    spacing,
                                    (a, b, first, last, low, high) -> step(slab, a, b, first, last, low, high))
                            .between(from, to);
                    from = to;
                }
            }
            own.close(cells.end(cell), cells.to(cell));
            for (WallSide side : open) {
                if (side != null && cells.to(cell) != Decomposition.NONE) {
                    sidesAtJunction
                            .computeIfAbsent(cells.to(cell), junction -> new ArrayList<>(2))
                            .add(side);
                }
            }
        }

        private void step(Slab slab, Cut from, Cut to, int firstLine, int endLine, Step low, Step high) {
            job.tick();
            int junction = from.t() == cells.start(cell) ? cells.from(cell) : Lines.WITHIN_CELL;
            budget.spend(spacing.parameter(), own.use(slab, firstLine, endLine, from.t(), junction));
            side(0, from, junction).add(low, to);
            if (high.lanes() == 1) {
                open[1] = null;
            } else {
                side(1, from, junction).add(high, to);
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
                found = new WallSide(cells.piece(cell), side == 1);
                sides.add(found);
            }
            open[side] = found;
            return found;
        }
    }
}
