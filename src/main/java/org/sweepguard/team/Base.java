package org.sweepguard.team;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.space.Plane;
import org.sweepguard.team.Walk.Move;
import org.sweepguard.track.Leg;
import org.sweepguard.transit.Spot;

/**
 * Where sorties start and end, and the ways from there. A piece of free space that does not hold the base is entered
 * by a transfer to its nearest point.
 */
final class Base implements Share.Home {
    /** A base this near the free space, in metres, is in it: one that was put on a wall may have been rounded. */
    private static final double ON_THE_EDGE = 0.002;

    private final Coordinate point;
    private final LaneGraph graph;
    private final Map<Integer, Spot> gates = new HashMap<>();
    private final double[] ways;
    private final int[] vertices;

    private Base(Coordinate point, LaneGraph graph) {
        this.point = point;
        this.graph = graph;
        ways = new double[2 * graph.size()];
        Arrays.fill(ways, Double.NaN);
        vertices = new int[ways.length];
    }

    /** Null if the team has none. */
    static @Nullable Base of(Logistics logistics, LaneGraph graph) {
        return logistics.base() == null ? null : new Base(logistics.base(), graph);
    }

    /** Where a sortie to the end of a lane starts. */
    Coordinate start(int end) {
        return needsTransfer(end) ? point : gate(end).point();
    }

    /** From the base to the end of a lane. */
    List<Move> out(int end) {
        var transit = new Move(Leg.Kind.TRANSIT, way(end));
        return needsTransfer(end)
                ? List.of(new Move(Leg.Kind.TRANSFER, List.of(point, gate(end).point())), transit)
                : List.of(transit);
    }

    /** From the end of a lane to the base, by the same way. */
    List<Move> back(int end) {
        return Move.reversed(out(end));
    }

    /** The point of a lane's piece of free space that is nearest to the base. */
    private Spot gate(int end) {
        return gates.computeIfAbsent(graph.piece(end / 2), piece -> {
            Spot nearest = graph.router.nearest(point, piece);
            return Plane.distance(point, nearest.point()) > ON_THE_EDGE ? graph.router.landing(nearest) : nearest;
        });
    }

    private boolean needsTransfer(int end) {
        return Plane.distance(point, gate(end).point()) > ON_THE_EDGE;
    }

    /** From the gate to the end of a lane. */
    private List<Coordinate> way(int end) {
        return graph.way(gate(end), end);
    }

    /** Metres from the base to the end of a lane, with the transfer if there is one. */
    double wayLength(int end) {
        if (Double.isNaN(ways[end])) {
            List<Coordinate> way = way(end);
            ways[end] = Plane.distance(point, gate(end).point()) + Plane.length(way);
            vertices[end] = way.size();
        }
        return ways[end];
    }

    /** How many the way to the end of a lane has. */
    int vertices(int end) {
        wayLength(end);
        return vertices[end];
    }

    @Override
    public double cost(int end, boolean atStart) {
        return wayLength(end) + (needsTransfer(end) ? Share.TRANSFER : 0);
    }

    @Override
    public double leastCost(int end, boolean atStart) {
        return apart(end);
    }

    /** Metres in a straight line. */
    double apart(int end) {
        return Plane.distance(point, graph.point(end));
    }
}
