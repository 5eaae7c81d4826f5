package org.sweepguard.team;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.job.Job;
import org.sweepguard.space.Plane;
import org.sweepguard.team.Walk.Move;
import org.sweepguard.track.Leg;
import org.sweepguard.transit.Router;
import org.sweepguard.transit.Spot;

/**
 * Short lanes, and the ways between their ends. Lane i runs from end 2i to end 2i + 1. Lanes are short so that a robot
 * can turn off a long one, and two robots can share it.
 */
final class LaneGraph {
    /** Metres within which two ends are one point. */
    static final double SAME = 1e-5;

    private static final int LARGEST_CACHE = 1 << 22;

    final Router router;
    private final List<Lane> lanes;
    private final int[] pieces;
    private final double[] lengths;
    private final double[] x;
    private final double[] y;

    /** The direction in which a robot leaves by each end. */
    private final float[] outX;

    private final float[] outY;
    private final @Nullable Spot[] spots;

    /** A newer pair of ends takes the slot of an older one. */
    private final long[] cachedPairs;

    private final double[] cachedWays;

    private final @Nullable Corners corners;

    /** Takes each lane's piece of free space. */
    LaneGraph(List<Lane> lanes, int[] pieces, Router router) {
        this(lanes, pieces, router, null);
    }

    private LaneGraph(List<Lane> lanes, int[] pieces, Router router, @Nullable Corners corners) {
        this.corners = corners;
        this.lanes = lanes;
        this.pieces = pieces;
        this.router = router;
        int ends = 2 * lanes.size();
        lengths = lanes.stream().mapToDouble(Lane::length).toArray();
        x = new double[ends];
        y = new double[ends];
        outX = new float[ends];
        outY = new float[ends];
        for (int end = 0; end < ends; end++) {
            Coordinate point = vertex(end, 0);
            Coordinate inner = vertex(end, 1);
            double step = Math.max(SAME, Plane.distance(point, inner));
            x[end] = point.x;
            y[end] = point.y;
            outX[end] = (float) ((point.x - inner.x) / step);
            outY[end] = (float) ((point.y - inner.y) / step);
        }
        spots = new Spot[ends];
        cachedPairs = new long[(int) Math.min(LARGEST_CACHE, 32L * Integer.highestOneBit(ends))];
        cachedWays = new double[cachedPairs.length];
    }

    static LaneGraph of(List<Lane> lanes, Router router, Job job) {
        int[] pieces = new int[lanes.size()];
        for (int lane = 0; lane < pieces.length; lane++) {
            job.tick();
            // The middle, unlike an end, is never a corner that two pieces of free space share.
            pieces[lane] =
                    router.piece(router.locate(Polylines.middle(lanes.get(lane).points())));
        }
        return new LaneGraph(lanes, pieces, router);
    }

    /** The same graph with its lanes moved a little. */
    LaneGraph with(List<Lane> moved) {
        return new LaneGraph(moved, pieces, router);
    }

    /** The same graph with ways that round their corners in few steps, which takes longer to find. */
    LaneGraph withWideCorners(Walls walls) {
        return new LaneGraph(lanes, pieces, router, new Corners(walls, router));
    }

    List<Lane> lanes() {
        return lanes;
    }

    Coordinate point(int end) {
        return vertex(end, 0);
    }

    int size() {
        return lanes.size();
    }

    double length(int lane) {
        return lengths[lane];
    }

    /** The piece of free space that a lane lies in. */
    int piece(int lane) {
        return pieces[lane];
    }

    double x(int end) {
        return x[end];
    }

    double y(int end) {
        return y[end];
    }

    /** A lane's vertices, starting at one of its ends. */
    List<Coordinate> from(int end) {
        return IntStream.range(0, lanes.get(end / 2).points().length)
                .mapToObj(i -> vertex(end, i))
                .toList();
    }

    private Coordinate vertex(int end, int rank) {
        Coordinate[] lane = lanes.get(end / 2).points();
        return lane[end % 2 == 0 ? rank : lane.length - 1 - rank];
    }

    Spot spot(int end) {
        Spot spot = spots[end];
        if (spot == null) {
            Coordinate point = vertex(end, 0);
            var inside = new Coordinate(point.x - SAME * outX[end], point.y - SAME * outY[end]);
            spot = router.locate(inside, piece(end / 2)).standingFor(point);
            spots[end] = spot;
        }
        return spot;
    }

    /** Metres in a straight line. */
    double apart(int a, int b) {
        return Math.sqrt((x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]));
    }

    /** How sharply a robot turns between leaving by one end and entering by another: from 0 to 1 for turning about. */
    double turning(int a, int b) {
        double apart = apart(a, b);
        if (apart < SAME) {
            return (1 + outX[a] * outX[b] + outY[a] * outY[b]) / 2;
        }
        return (2 - ((outX[a] - outX[b]) * (x[b] - x[a]) + (outY[a] - outY[b]) * (y[b] - y[a])) / apart) / 2;
    }

    boolean needsTransfer(int a, int b) {
        return piece(a / 2) != piece(b / 2);
    }

    /** The metres of {@link #moves}. */
    double wayLength(int a, int b) {
        if (goesStraightOn(a, b) && !needsTransfer(a, b)) {
            return 0;
        }
        long pair = ((long) Math.max(a, b) << Integer.SIZE) | Math.min(a, b);
        int slot = (int) ((pair * 0x9E3779B97F4A7C15L) >>> 40) & (cachedPairs.length - 1);
        if (cachedPairs[slot] != pair) {
            cachedWays[slot] = Plane.length(way(a, b));
            cachedPairs[slot] = pair;
        }
        return cachedWays[slot];
    }

    /** The way from one end to another, which is the same in both directions. Between pieces it has a straight hop. */
    List<Coordinate> way(int a, int b) {
        if (needsTransfer(a, b)) {
            return Stream.concat(toLanding(a).stream(), Polylines.reversed(toLanding(b)).stream())
                    .toList();
        }
        if (goesStraightOn(a, b)) {
            return List.of(vertex(a, 0), vertex(b, 0));
        }
        return a < b ? joined(a, b) : Polylines.reversed(joined(b, a));
    }

    private List<Coordinate> joined(int a, int b) {
        List<Coordinate> way = way(spot(a), b);
        return corners == null || !Polylines.hasShortStep(way)
                ? way
                : new Joints(corners.walls(), router, piece(a / 2)).eased(way, lastStep(a), lastStep(b));
    }

    private LineSegment lastStep(int end) {
        return new LineSegment(vertex(end, 1), vertex(end, 0));
    }

    /** The way to an end from a spot in its piece. */
    List<Coordinate> way(Spot from, int end) {
        List<Coordinate> taut = router.way(from, spot(end));
        return corners == null ? taut : corners.widened(taut, piece(end / 2));
    }

    /** The {@link #way}, and what a robot does on it, where lanes are a gap apart. */
    List<Move> moves(int a, int b, double gap) {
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

    /** The way from an end to where a transfer takes off or lands. */
    private List<Coordinate> toLanding(int end) {
        Spot landing = router.landing(spot(end));
        return landing.equals(spot(end)) ? List.of(point(end)) : router.way(spot(end), landing);
    }

    /** Whether the ends are one, or the two sides of one cut in a lane. */
    private boolean goesStraightOn(int a, int b) {
        return a == b || (Math.abs(a - b) == 1 && a / 2 != b / 2 && x[a] == x[b] && y[a] == y[b]);
    }
}
