package org.sweepguard.team.ways;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.space.Plane;
import org.sweepguard.team.lanes.Lane;
import org.sweepguard.team.lanes.Polylines;
import org.sweepguard.terrain.Pace;
import org.sweepguard.track.Leg;
import org.sweepguard.transit.Spot;

/** Lanes, and the ways between their ends. Lane i runs from end 2i to end 2i + 1. Several threads may ask at once. */
@Internal
public final class LaneGraph {
    private final List<Lane> lanes;
    private final int[] pieces;
    private final Ways ways;
    private final Detours detours;
    private final boolean smooth;

    /** A record is safe to read through a race. */
    private final @Nullable Spot[] spots;

    private final Map<Long, List<Coordinate>> known = new ConcurrentHashMap<>();

    /**
     * Takes each lane's piece of free space.
     *
     * @param smooth whether robots will walk the ways as they are, so that these must have no tiny steps
     */
    private LaneGraph(List<Lane> lanes, int[] pieces, Ways ways, Detours detours, boolean smooth) {
        this.detours = detours;
        this.lanes = lanes;
        this.pieces = pieces;
        this.ways = ways;
        this.smooth = smooth;
        spots = new Spot[2 * lanes.size()];
    }

    public static LaneGraph of(List<Lane> lanes, Ways ways, Pace pace, Job job) {
        int[] pieces = new int[lanes.size()];
        for (int lane = 0; lane < pieces.length; lane++) {
            job.tick();
            // The middle, unlike an end, is never a corner that two pieces of free space share.
            pieces[lane] = ways.router()
                    .piece(ways.router().locate(Polylines.middle(lanes.get(lane).points())));
        }
        return new LaneGraph(lanes, pieces, ways, new Detours(ways, pace), false);
    }

    /** The lanes of polished routes on the same ground, with the piece of each. */
    LaneGraph polished(List<Lane> others, int[] theirPieces) {
        return new LaneGraph(others, theirPieces, ways, detours, true);
    }

    /** Other lanes on the same ground, each in the piece of one of these. */
    public LaneGraph with(List<Lane> others, IntUnaryOperator beside) {
        return new LaneGraph(
                others,
                IntStream.range(0, others.size()).map(beside).map(this::piece).toArray(),
                ways,
                detours,
                false);
    }

    public List<Lane> lanes() {
        return lanes;
    }

    Ways ways() {
        return ways;
    }

    public int size() {
        return lanes.size();
    }

    /** The piece of free space that a lane lies in. */
    public int piece(int lane) {
        return pieces[lane];
    }

    public Coordinate point(int end) {
        return vertex(end, 0);
    }

    /** A lane's vertices, starting at one of its ends. */
    public List<Coordinate> from(int end) {
        return lanes.get(end / 2).from(end % 2 == 0);
    }

    Coordinate vertex(int end, int rank) {
        Coordinate[] lane = lanes.get(end / 2).points();
        return lane[end % 2 == 0 ? rank : lane.length - 1 - rank];
    }

    /** That of the patch in which an end lies. */
    public double gap(int end) {
        return lanes.get(end / 2).bands().gap();
    }

    private Spot spot(int end) {
        Spot spot = spots[end];
        if (spot == null) {
            var last = new LineSegment(point(end), vertex(end, 1));
            Coordinate inside =
                    last.pointAlong(Polylines.SAME / Math.max(Polylines.SAME, Plane.distance(last.p0, last.p1)));
            spot = ways.router().locate(inside, piece(end / 2)).standingFor(last.p0);
            spots[end] = spot;
        }
        return spot;
    }

    /** Metres in a straight line. */
    public double apart(int a, int b) {
        return Plane.distance(point(a), point(b));
    }

    public boolean needsTransfer(int a, int b) {
        return piece(a / 2) != piece(b / 2);
    }

    /** The metres of the {@link #way}. */
    public double metres(int a, int b) {
        return Plane.length(way(a, b));
    }

    /** The way from one end to another, which is the same in both directions. Between pieces it has a straight hop. */
    List<Coordinate> way(int a, int b) {
        if (goesStraightOn(a, b)) {
            return List.of(point(a), point(b));
        }
        int low = Math.min(a, b);
        int high = Math.max(a, b);
        List<Coordinate> way = known.computeIfAbsent(
                (long) high * 0x9E3779B1L + low,
                pair -> needsTransfer(a, b) ? find(low, high) : way(spot(low), null, high));
        return a == low ? way : Polylines.reversed(way);
    }

    /** The shortest way, which is not remembered, for the many that a search only considers. */
    List<Coordinate> find(int a, int b) {
        return needsTransfer(a, b)
                ? Stream.concat(toLanding(a).stream(), Polylines.reversed(toLanding(b)).stream())
                        .toList()
                : ways.router().way(spot(a), spot(b));
    }

    /** The quickest way to an end from a spot in its piece, given the spot's tree if it has one. */
    List<Coordinate> way(Spot from, Detours.@Nullable Tree tree, int end) {
        int piece = piece(end / 2);
        List<Coordinate> way = detours.quickest(ways.router().way(from, spot(end)), piece, tree, smooth);
        return smooth ? Smoothing.ofWay(way, ways, piece, lanes.get(end / 2).bands()) : way;
    }

    /** For a spot from which many ways start. */
    Detours.@Nullable Tree tree(Spot from) {
        return detours.from(from.point(), ways.router().piece(from));
    }

    /** The {@link #way}, and what a robot does on it. */
    public List<Move> moves(int a, int b) {
        double gap = Math.max(gap(a), gap(b));
        if (!needsTransfer(a, b)) {
            return List.of(Move.between(way(a, b), gap));
        }
        List<Coordinate> out = toLanding(a);
        List<Coordinate> in = Polylines.reversed(toLanding(b));
        return List.of(
                Move.between(out, gap),
                new Move(Leg.Kind.TRANSFER, List.of(out.get(out.size() - 1), in.get(0))),
                Move.between(in, gap));
    }

    /** What a robot does from where it enters the first lane of a route to where it leaves the last. */
    public List<Move> through(int[] route) {
        var moves = new ArrayList<Move>();
        for (int i = 0; i < route.length; i++) {
            if (i > 0) {
                moves.addAll(moves(route[i - 1] ^ 1, route[i]));
            }
            moves.add(new Move(Leg.Kind.SWEEP, from(route[i])));
        }
        return moves;
    }

    /** The way from an end to where a transfer takes off or lands. */
    private List<Coordinate> toLanding(int end) {
        Spot landing = ways.router().landing(spot(end));
        return landing.equals(spot(end)) ? List.of(point(end)) : ways.router().way(spot(end), landing);
    }

    /** Whether the ends are one, or the two sides of one cut in a lane. */
    boolean goesStraightOn(int a, int b) {
        return a == b
                || (Math.abs(a - b) == 1 && a / 2 != b / 2 && point(a).equals2D(point(b)) && !needsTransfer(a, b));
    }
}
