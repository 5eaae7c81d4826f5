package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sweepguard.allocate.LibraryFlow;

/** The fleet against solvers that share no code with the planner. */
class IndependentFleetTest {
    @ParameterizedTest
    @EnumSource
    void theFleetIsTheLibrarysMinimumFlow(Sweeps.Kind kind) {
        PlanLawsTest.forSeeds(40, random -> {
            Plan plan = Scene.any(random).plan(Sweeps.random(kind, random));
            List<Cell> cells = plan.cells();
            var flow = new LibraryFlow(
                    cells.stream().mapToInt(Cell::demand).toArray(),
                    cell -> cells.get(cell).next().stream()
                            .mapToInt(id -> id - 1)
                            .toArray());
            assertThat((long) plan.robots()).isEqualTo(flow.fleet());
        });
    }

    private record Run(int column, int low, int high) {
        boolean leadsTo(Run next) {
            return next.column == column + 1 && Math.min(high, next.high) > Math.max(low, next.low);
        }
    }

    /** On a grid the stretches are the runs of free squares in each column, so no sweep is needed to find them. */
    @Test
    void onAGridTheFleetFollowsFromTheColumns() {
        PlanLawsTest.forSeeds(200, random -> {
            boolean[][] blocked = Scene.raster(random);
            List<Run> runs = runs(blocked);
            int[] demand = runs.stream()
                    .mapToInt(run -> 1 + (int) Math.ceil((50 * (run.high - run.low) - 22.314) / 59.278))
                    .toArray();
            long fleet = new LibraryFlow(demand, run -> reachable(runs, run)).fleet();
            assertThat((long) Scene.grid(blocked).plan(Sweeps.linear(90)).robots())
                    .isEqualTo(fleet);
        });
    }

    private static List<Run> runs(boolean[][] blocked) {
        var runs = new ArrayList<Run>();
        for (int x = 0; x < blocked.length; x++) {
            int low = 0;
            for (int y = 0; y <= blocked[x].length; y++) {
                if (y == blocked[x].length || blocked[x][y]) {
                    if (y > low) {
                        runs.add(new Run(x, low, y));
                    }
                    low = y + 1;
                }
            }
        }
        return runs;
    }

    /** The runs of the next column that a robot can slide to. */
    private static int[] reachable(List<Run> runs, int from) {
        var arriving = new HashSet<>(List.of(runs.get(from)));
        int[] leaving = {};
        for (int found = -1; found < leaving.length; ) {
            found = leaving.length;
            leaving = IntStream.range(0, runs.size())
                    .filter(i -> arriving.stream().anyMatch(run -> run.leadsTo(runs.get(i))))
                    .toArray();
            for (int next : leaving) {
                runs.stream().filter(run -> run.leadsTo(runs.get(next))).forEach(arriving::add);
            }
        }
        return leaving;
    }

    /** Sampled frontiers can only understate a cell's longest stretch, and dense ones not by much. */
    @ParameterizedTest
    @EnumSource
    void noStretchIsLongerThanItsCellSays(Sweeps.Kind kind) {
        PlanLawsTest.forSeeds(12, random -> {
            Plan plan = Scene.scattered(random).plan(Sweeps.random(kind, random));
            List<Cell> cells = plan.cells();
            assertThat(plan.frontiers(1500))
                    .allMatch(stretch ->
                            stretch.length() <= cells.get(stretch.cell() - 1).longest() + 1e-7);
        });
    }
}
