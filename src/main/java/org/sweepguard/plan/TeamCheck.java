package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.sight.Lines;
import org.sweepguard.sight.Sight;
import org.sweepguard.sight.WallPoints;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.TrackCheck;
import org.sweepguard.team.Routes;
import org.sweepguard.team.lanes.Need;
import org.sweepguard.terrain.Terrain;
import org.sweepguard.track.Leg;

/** Holds a team's legs against the ground as it was given, and each need against its own promise. */
final class TeamCheck {
    /** Points anywhere and along the walls, besides the two behind each corner. */
    private static final int PROBES = 4000;

    private static final int PROBES_A_TASK = 2000;

    private TeamCheck() {}

    /**
     * The first point that falls short, if one does. A leg that leaves the free space is a {@code TopologyException}.
     *
     * @param whole the cells of a straight sweep of all the ground to search
     */
    static Optional<Coordinate> shortfall(Brief brief, Routes routes, Lines searched, Decomposition whole, Job job) {
        List<Leg> legs = routes.legs();
        // Lanes were laid without the hairlines of rounding, which are neither ground nor obstacle.
        FreeSpace planned = routes.whole();
        legs.forEach(leg -> requireHeights(leg, brief.terrain(), job));
        var checks = new ArrayList<Function<Job, Optional<Coordinate>>>();
        checks.add(worker -> {
            var check = new TrackCheck(brief.search().space(), worker);
            legs.stream()
                    .filter(leg -> leg.kind() != Leg.Kind.TRANSFER)
                    .forEach(leg -> check.check(leg.size(), leg::x, leg::y));
            return Optional.empty();
        });
        for (Need need : brief.needs()) {
            var sight = new Sight(planned, List.of(searched), brief.terrain().zones(), need.promise(), job);
            Decomposition cells = need.ground() == brief.search().space()
                    ? whole
                    : need.ground().robustly(ground -> Decomposition.straight(ground, job), job);
            List<Coordinate> points = probes(cells, PROBES / brief.needs().size());
            for (int from = 0; from < points.size(); from += PROBES_A_TASK) {
                List<Coordinate> some = points.subList(from, Math.min(points.size(), from + PROBES_A_TASK));
                // A point beside a wall of a thin gap may lie outside it.
                checks.add(worker -> sight.fork(worker)
                        .shortfalls(some)
                        .filter(need.ground()::contains)
                        .filter(planned::contains)
                        .findFirst());
            }
        }
        return Workers.map(checks, job, Function::apply).stream()
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static void requireHeights(Leg leg, Terrain terrain, Job job) {
        for (int i = 1; terrain.heights() != null && i < leg.size(); i++) {
            var from = new Coordinate(leg.x(i - 1), leg.y(i - 1));
            if (Double.isNaN(terrain.climb(from, new Coordinate(leg.x(i), leg.y(i))))) {
                throw new InputException(
                        "elevation",
                        "it has no height for the track from " + job.place(from)
                                + "; give a raster that reaches farther past the area and the base.");
            }
        }
    }

    private static List<Coordinate> probes(Decomposition cells, int count) {
        return cells.size() == 0
                ? List.of()
                : Stream.of(
                                Probes.anywhere(cells, count),
                                Probes.besideWalls(cells, count / 2),
                                WallPoints.byCorners(cells.space(), WallPoints.BESIDE))
                        .flatMap(List::stream)
                        .toList();
    }
}
