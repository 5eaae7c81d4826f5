package org.sweepguard.team.ways;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.collect.Nearest;
import org.sweepguard.job.Internal;
import org.sweepguard.space.Plane;
import org.sweepguard.team.lanes.Polylines;
import org.sweepguard.team.route.Problem;
import org.sweepguard.terrain.Pace;

/** A graph of lanes as a routing problem. */
@Internal
public final class LaneCosts implements Problem {
    private static final int LARGEST_CACHE = 1 << 22;

    private final LaneGraph graph;
    private final Pace pace;
    private final double[] laneSeconds;
    private final double gapSeconds;

    /** Where each end lies, in seconds at the top speed. */
    private final double[] x;

    private final double[] y;

    /** The direction in which a robot leaves by each end. */
    private final float[] outX;

    private final float[] outY;

    /** For each end a few slots, each with a higher end and the seconds to it in one word, so that threads need no lock. */
    private final AtomicLongArray cache;

    private final int slots;

    public LaneCosts(LaneGraph graph, Pace pace) {
        this.graph = graph;
        this.pace = pace;
        laneSeconds = graph.lanes().stream()
                .mapToDouble(lane -> pace.meanSeconds(lane.from(true)))
                .toArray();
        gapSeconds = pace.leastSeconds(graph.lanes().stream()
                .mapToDouble(lane -> lane.bands().lines().step())
                .max()
                .orElseThrow());
        int ends = 2 * graph.size();
        x = new double[ends];
        y = new double[ends];
        outX = new float[ends];
        outY = new float[ends];
        for (int end = 0; end < ends; end++) {
            Coordinate point = graph.point(end);
            Coordinate inner = graph.vertex(end, 1);
            double step = Math.max(Polylines.SAME, Plane.distance(point, inner));
            x[end] = pace.leastSeconds(point.x - graph.point(0).x);
            y[end] = pace.leastSeconds(point.y - graph.point(0).y);
            outX[end] = (float) ((point.x - inner.x) / step);
            outY[end] = (float) ((point.y - inner.y) / step);
        }
        slots = Math.min(32, Integer.highestOneBit(Math.max(1, LARGEST_CACHE / ends)));
        cache = new AtomicLongArray(slots * ends);
    }

    public LaneGraph graph() {
        return graph;
    }

    @Override
    public int size() {
        return graph.size();
    }

    @Override
    public int piece(int lane) {
        return graph.piece(lane);
    }

    @Override
    public double laneSeconds(int lane) {
        return laneSeconds[lane];
    }

    @Override
    public double gapSeconds() {
        return gapSeconds;
    }

    @Override
    public double waySeconds(int a, int b) {
        int low = Math.min(a, b);
        int high = Math.max(a, b);
        if (high - low <= 1 && graph.goesStraightOn(a, b)) {
            return 0;
        }
        int slot = slots * low + ((high * 0x9E3779B1) >>> 27 & (slots - 1));
        long entry = cache.getOpaque(slot);
        if (entry >>> Integer.SIZE != high) {
            entry = (long) high << Integer.SIZE
                    | Float.floatToRawIntBits((float) pace.meanSeconds(graph.find(low, high)));
            cache.setOpaque(slot, entry);
        }
        return Float.intBitsToFloat((int) entry);
    }

    @Override
    public double leastSeconds(int a, int b) {
        return Math.sqrt((x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]));
    }

    @Override
    public double turning(int a, int b) {
        double apart = leastSeconds(a, b);
        if (apart < pace.leastSeconds(Polylines.SAME)) {
            return Math.max(0, (1 + outX[a] * outX[b] + outY[a] * outY[b]) / 2);
        }
        return Math.max(
                0, (2 - ((outX[a] - outX[b]) * (x[b] - x[a]) + (outY[a] - outY[b]) * (y[b] - y[a])) / apart) / 2);
    }

    @Override
    public Nearest among(int[] ends, int count) {
        return new Nearest(
                Arrays.stream(ends).mapToDouble(end -> x[end]).toArray(),
                Arrays.stream(ends).mapToDouble(end -> y[end]).toArray(),
                count);
    }
}
