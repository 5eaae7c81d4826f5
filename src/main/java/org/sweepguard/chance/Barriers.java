package org.sweepguard.chance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.sweepguard.chance.Sampling.Sample;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.team.lanes.Walls;
import org.sweepguard.terrain.Pace;
import org.sweepguard.transit.Router;
import org.sweepguard.transit.Spot;

/** What the ways round obstacles cost. Tiles know nothing of them, and ground across a river may be near and yet hours away. */
final class Barriers {
    /** One way from the base is found for each of about so many squares. */
    private static final int SQUARES = 400;

    /** Ways to small parts of some ground are measured from those with this share of the largest's area. */
    private static final double LARGE = 0.1;

    private record Part(int piece, IndexedFacetDistance outline) {}

    private final Router router;
    private final Pace pace;
    private final Job job;

    private Barriers(FreeSpace ways, Pace pace, Job job) {
        router = new Router(Decomposition.straight(ways, job), job);
        this.pace = pace;
        this.job = job;
    }

    static <T> T ask(FreeSpace space, Pace pace, Job job, Function<Barriers, T> question) {
        FreeSpace given = space.ways();
        // No route squeezes through a sliver.
        FreeSpace snapped = new Walls(given).haveSlivers() ? given.snapped(Walls.SLIVER, job) : given;
        return (snapped.edges() > 0 ? snapped : given)
                .robustly(ways -> question.apply(new Barriers(ways, pace, job)), job);
    }

    /** For each sample, the seconds that obstacles add to the straight line from a base. */
    double[] detours(Coordinate base, Whereabouts whereabouts) {
        FreeSpace space = whereabouts.space;
        // Ground that is scattered over a wide box must not get a square for each sample.
        double side = Math.sqrt(Math.max(space.area(), space.bounds().getArea() / 10) / SQUARES);
        Map<Integer, Spot> gates = new HashMap<>();
        Map<Coordinate, Double> squares = new HashMap<>();
        return whereabouts.samples.stream()
                .map(Sample::point)
                .mapToDouble(point -> squares.computeIfAbsent(
                        new Coordinate(Math.floor(point.x / side), Math.floor(point.y / side)),
                        square -> detour(base, gates, point)))
                .toArray();
    }

    /** Each piece of the free space is entered at its gate, the point nearest to the base. */
    private double detour(Coordinate base, Map<Integer, Spot> gates, Coordinate point) {
        job.poll();
        Spot goal = router.locate(point);
        var way = new ArrayList<>(List.of(base));
        way.addAll(router.way(gates.computeIfAbsent(router.piece(goal), piece -> router.nearest(base, piece)), goal));
        return Math.max(0, pace.meanSeconds(way) - pace.meanSeconds(List.of(base, point)));
    }

    /** Among some parts of the free space, those that are worth fewer seconds than the way from any larger one. */
    List<Polygon> scraps(List<Polygon> parts, ToDoubleFunction<Polygon> worth) {
        double largest = parts.stream().mapToDouble(Polygon::getArea).max().orElse(0);
        var scraps = new ArrayList<Polygon>();
        var large = new ArrayList<Part>();
        for (Polygon part : parts.stream()
                .sorted(Comparator.comparingDouble(Polygon::getArea).reversed())
                .toList()) {
            job.poll();
            int piece = router.piece(router.locate(part.getInteriorPoint().getCoordinate()));
            // A courtyard has no way in, and takes a transfer whichever shift searches it.
            double way = large.stream()
                    .filter(other -> other.piece == piece)
                    .map(other -> other.outline.nearestPoints(part))
                    .map(ends -> router.way(router.locate(ends[0], piece), router.locate(ends[1], piece)))
                    .mapToDouble(pace::meanSeconds)
                    .min()
                    .orElse(0);
            if (way > 0 && worth.applyAsDouble(part) < way) {
                scraps.add(part);
            } else if (part.getArea() >= LARGE * largest) {
                large.add(new Part(piece, new IndexedFacetDistance(part)));
            }
        }
        return scraps;
    }
}
