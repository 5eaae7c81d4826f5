package org.sweepguard.team;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.sweepguard.collect.IntList;
import org.sweepguard.collect.Order;
import org.sweepguard.sight.Glimpses.Glimpse;
import org.sweepguard.space.FreeSpace;

/**
 * Lanes that end as early as they may leave some ground by the walls with just a glimpse of them: the tip of one, seen
 * end on or at the very limit. That keeps the promise to the letter, but only on a line that nobody would think to look
 * along. So each such place gets a spur: a short lane that it sees across more than a degree.
 */
final class Spurs {
    /** Tells, for some lanes as x, y pairs, the glimpse that a point depends on. */
    interface Finder {
        Function<Coordinate, Optional<Glimpse>> among(List<double[]> lanes);
    }

    /** Metres from a wall, and from its ends, at which the ground is tried. */
    private static final double BESIDE = 0.03;

    private static final double FROM_CORNER = 0.1;

    /** Points between the corners, in all. */
    private static final int MOST_PROBES = 50_000;

    /** A spur may leave ground beside it that needs another. */
    private static final int ROUNDS = 8;

    /** A spur starts within this share of the end gap from its point, and spans so many radians seen from there. */
    private static final double WELL_WITHIN = 0.97;

    private static final double SPAN = Math.toRadians(1.7);

    private final LaneGraph graph;
    private final Walls walls;
    private final double reach;
    private final List<Lane> lanes;
    private final IntList pieces = new IntList();

    /** For each lane, the one of the graph that it leads off; for those, their own number. */
    private final IntList roots = new IntList();

    /** Takes the walls of the ground that the robots travel through. */
    Spurs(LaneGraph graph, Walls walls, double reach) {
        this.graph = graph;
        this.walls = walls;
        this.reach = reach;
        lanes = new ArrayList<>(graph.lanes());
        for (int lane = 0; lane < graph.size(); lane++) {
            pieces.add(graph.piece(lane));
            roots.add(lane);
        }
    }

    /** The lanes in their order, each followed by its spurs, which serve the walls of some ground. */
    LaneGraph along(FreeSpace ground, Finder finder) {
        List<Coordinate> doubtful = probes(ground);
        for (int round = 0; round < ROUNDS && !doubtful.isEmpty(); round++) {
            Function<Coordinate, Optional<Glimpse>> glimpses =
                    finder.among(lanes.stream().map(Spurs::line).toList());
            List<Glimpse> found = doubtful.stream()
                    .flatMap(point -> glimpses.apply(point).stream())
                    .sorted(Comparator.comparingDouble(
                            glimpse -> -glimpse.sight().getLength()))
                    .toList();
            var served = new Quadtree();
            found.forEach(glimpse -> addUnlessNear(glimpse, served));
            doubtful = served.isEmpty()
                    ? List.of()
                    : found.stream().map(glimpse -> glimpse.sight().p0).toList();
        }
        int[] order = Order.of(Arrays.stream(roots.toArray()).asDoubleStream().toArray());
        return new LaneGraph(
                Arrays.stream(order).mapToObj(lanes::get).toList(),
                Arrays.stream(order).map(pieces::get).toArray(),
                graph.router);
    }

    private static double[] line(Lane lane) {
        return Arrays.stream(lane.points())
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
                .toArray();
    }

    private List<Coordinate> probes(FreeSpace ground) {
        var edges = new ArrayList<LineSegment>();
        for (double[] xy : ground.rings()) {
            for (int i = 2; i < xy.length; i += 2) {
                edges.add(new LineSegment(xy[i - 2], xy[i - 1], xy[i], xy[i + 1]));
            }
        }
        double step = Math.max(
                reach / 12, edges.stream().mapToDouble(LineSegment::getLength).sum() / MOST_PROBES);
        var points = new ArrayList<Coordinate>();
        for (LineSegment edge : edges) {
            double margin = Math.min(0.5, FROM_CORNER / edge.getLength());
            int steps = (int) Math.ceil(edge.getLength() / step);
            for (int i = 0; i <= steps && steps > 0; i++) {
                // The free space is on an edge's left.
                points.add(edge.pointAlongOffset(margin + (1 - 2 * margin) * i / steps, BESIDE));
            }
        }
        return points;
    }

    /** As near to the track as there is room for it, since that is the shortest detour. */
    private Optional<LineSegment> spur(LineSegment sight, int piece) {
        double length = sight.getLength();
        for (double far = Math.min(length, WELL_WITHIN * reach); far > Smoothing.SHORTEST; far *= 0.7) {
            double aside = SPAN * far;
            double ahead = Math.sqrt(Math.max(0, Math.pow(Smoothing.SHORTEST, 2) - aside * aside));
            for (int side = -1; side <= 1; side += 2) {
                var spur = new LineSegment(
                        sight.pointAlong(far / length), sight.pointAlongOffset((far - ahead) / length, side * aside));
                if (walls.leaveFree(spur.p0, spur.p1, graph.router, piece)
                        && walls.leaveFree(sight.p0, spur.p1, graph.router, piece)) {
                    return Optional.of(spur);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the spur of a near point serves this one too is seen in the next round. */
    private void addUnlessNear(Glimpse glimpse, Quadtree served) {
        Coordinate point = glimpse.sight().p0;
        var box = new Envelope(point);
        box.expandBy(reach);
        List<?> near = served.query(box);
        if (near.stream().noneMatch(other -> ((Coordinate) other).distance(point) < reach)) {
            int piece = pieces.get(glimpse.line());
            spur(glimpse.sight(), piece).ifPresent(spur -> {
                served.insert(new Envelope(point), point);
                lanes.add(Lane.fixed(spur.p0, spur.p1));
                pieces.add(piece);
                roots.add(roots.get(glimpse.line()));
            });
        }
    }
}
