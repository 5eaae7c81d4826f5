package org.sweepguard.team.ways;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.space.Plane;
import org.sweepguard.team.lanes.Polylines;
import org.sweepguard.team.route.Home;
import org.sweepguard.terrain.Pace;
import org.sweepguard.track.Leg;
import org.sweepguard.transit.Router;
import org.sweepguard.transit.Spot;

/**
 * Where sorties start and end, and the ways from there. A piece of free space that does not hold the base is entered
 * by a transfer to its nearest point.
 */
@Internal
public final class Base implements Home {
    /** A base this near the free space, in metres, is in it: one that was put on a wall may have been rounded. */
    private static final double ON_THE_EDGE = 0.002;

    private record Trip(double out, double back, int vertices) {}

    /** The point of a piece of free space that is nearest to the base, and the quickest ways from there. */
    private record Gate(Spot spot, Detours.@Nullable Tree tree) {
        Coordinate point() {
            return spot.point();
        }
    }

    private final Coordinate point;
    private final LaneGraph graph;
    private final Pace pace;
    private final Map<Integer, Gate> gates = new ConcurrentHashMap<>();

    /** A record is safe to read through a race. */
    private final @Nullable Trip[] trips;

    public Base(Coordinate point, LaneGraph graph, Pace pace) {
        this.point = point;
        this.graph = graph;
        this.pace = pace;
        trips = new Trip[2 * graph.size()];
    }

    /** Where a sortie to the end of a lane starts. */
    public Coordinate start(int end) {
        return needsTransfer(end) ? point : gate(end).point();
    }

    /** From the base to the end of a lane. */
    public List<Move> out(int end) {
        var transit = new Move(Leg.Kind.TRANSIT, graph.way(gate(end).spot, gate(end).tree, end));
        return needsTransfer(end)
                ? List.of(new Move(Leg.Kind.TRANSFER, List.of(point, gate(end).point())), transit)
                : List.of(transit);
    }

    /** From the end of a lane to the base, by the same way. */
    public List<Move> back(int end) {
        return Move.reversed(out(end));
    }

    private Gate gate(int end) {
        return gates.computeIfAbsent(graph.piece(end / 2), piece -> {
            Router router = graph.ways().router();
            Spot nearest = router.nearest(point, piece);
            return Plane.distance(point, nearest.point()) > ON_THE_EDGE
                    ? new Gate(router.landing(nearest), null)
                    : new Gate(nearest, graph.tree(nearest));
        });
    }

    @Override
    public boolean needsTransfer(int end) {
        return Plane.distance(point, gate(end).point()) > ON_THE_EDGE;
    }

    private Trip trip(int end) {
        Trip trip = trips[end];
        if (trip == null) {
            List<Coordinate> way =
                    out(end).stream().flatMap(move -> move.line().stream()).toList();
            trip = new Trip(pace.seconds(way), pace.seconds(Polylines.reversed(way)), way.size() - 1);
            trips[end] = trip;
        }
        return trip;
    }

    @Override
    public double seconds(int end, boolean atStart) {
        return atStart ? trip(end).out : trip(end).back;
    }

    @Override
    public double leastSeconds(int end, boolean atStart) {
        return pace.leastSeconds(Plane.distance(point, graph.point(end)));
    }

    @Override
    public int vertices(int end) {
        return trip(end).vertices;
    }
}
