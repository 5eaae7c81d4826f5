package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.sight.Haze;
import org.sweepguard.sight.Lines;
import org.sweepguard.sight.Sight;
import org.sweepguard.sight.WallPoints;
import org.sweepguard.space.TrackCheck;
import org.sweepguard.team.lanes.Patch;
import org.sweepguard.track.Leg;

/** Holds a team's legs against the ground as it was given, and each patch against what its own spacing promises. */
final class TeamCheck {
    /** Points anywhere and along the walls, besides the two behind each corner. */
    private static final int PROBES = 4000;

    private static final int PROBES_A_TASK = 2000;

    private TeamCheck() {}

    /**
     * The first point that falls short, if one does. A leg that leaves the free space is a {@code TopologyException}.
     *
     * @param whole the cells of a straight sweep of the whole free space
     */
    static Optional<Coordinate> shortfall(Errand errand, List<Leg> legs, Lines searched, Decomposition whole, Job job) {
        var checks = new ArrayList<Function<Job, Optional<Coordinate>>>();
        checks.add(worker -> {
            var check = new TrackCheck(errand.search().space(), worker);
            legs.stream()
                    .filter(leg -> leg.kind() != Leg.Kind.TRANSFER)
                    .forEach(leg -> check.check(leg.size(), leg::x, leg::y));
            return Optional.empty();
        });
        var sights = new HashMap<Double, Sight>();
        for (Patch patch : errand.patches().stream()
                .filter(patch -> patch.lanes().isEmpty())
                .toList()) {
            Sight sight = sights.computeIfAbsent(
                    Math.min(errand.probability(), patch.spacing().promise(searched.sensor())),
                    promise -> new Sight(whole.space(), List.of(searched), Haze.NONE, promise, job));
            Decomposition cells =
                    patch.ground() == errand.search().space() ? whole : Decomposition.straight(patch.ground(), job);
            List<Coordinate> points =
                    probes(cells, Math.max(100, PROBES / errand.patches().size()));
            for (int from = 0; from < points.size(); from += PROBES_A_TASK) {
                List<Coordinate> some = points.subList(from, Math.min(points.size(), from + PROBES_A_TASK));
                checks.add(worker -> sight.fork(worker).shortfall(some));
            }
        }
        return Workers.map(checks, job, Function::apply).stream()
                .flatMap(Optional::stream)
                .findFirst();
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
