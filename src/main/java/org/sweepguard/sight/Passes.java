package org.sweepguard.sight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sweepguard.sensor.Sensor;

/** The passes by one point, and the chance that all of them miss it. For one thread. */
final class Passes {
    /** A return counts from the distance to which the walk drew off, over this. */
    private static final double RETURN = 2;

    /** A pass that could add less than this is not looked at, and not looked for behind walls if less than the second. */
    private static final double TRIFLE = 5e-5;

    private static final double HIDDEN_TRIFLE = 2e-3;

    /** Among more segments than this, the near ones are tried first, since they are usually enough. */
    private static final int CROWD = 1500;

    /** Tiles across the radius of a look. The points of a tile share its list of segments. */
    private static final int TILES = 6;

    private static final int MOST_REMEMBERED = 1 << 20;

    private final Walks walks;
    private final Segments tracks;
    private final Walls walls;
    private final Haze haze;
    private final double reach;
    private final Map<Tile, int[]> tiles = new HashMap<>();
    private int remembered;

    /** In the order walked. Only the first few are in use; the rest wait for a busier point. */
    private final List<Pass> passes = new ArrayList<>();

    private int count;
    private int[] near = {};
    private double[] squares = {};
    private double x;
    private double y;
    private @Nullable Pass best;

    private record Tile(long column, long row, double radius) {}

    /** One approach, with its place among the near segments. */
    static final class Pass {
        private int first;
        private int nearest;
        private int end;

        /** The apparent metres from which it counts. */
        private double from;

        Sensor sensor;

        /** The unit direction, real metres and apparent metres to its nearest place in sight. */
        double alongX;

        double alongY;
        double metres;
        double apparent;

        private Pass(Sensor sensor) {
            this.sensor = sensor;
        }
    }

    Passes(Walks walks, Walls walls, Haze haze, double reach) {
        this.walks = walks;
        tracks = walks.segments;
        this.walls = walls;
        this.haze = haze;
        this.reach = reach;
    }

    /** The chance that every pass misses a point. It stops looking once that is small enough. */
    double miss(double x, double y, double enough) {
        this.x = x;
        this.y = y;
        walls.standAt(x, y);
        double radius = reach;
        while (tracks.crowd(x, y, radius) > CROWD && radius > reach / 256) {
            radius /= 4;
        }
        for (; ; radius *= 4) {
            split(tile(radius));
            double miss = resolve(radius, enough);
            if (miss <= enough || radius >= reach) {
                return miss;
            }
        }
    }

    /** The pass that gives the last point the most. */
    @Nullable
    Pass best() {
        return best;
    }

    private int[] tile(double radius) {
        double side = radius / TILES;
        var tile = new Tile((long) Math.floor(x / side), (long) Math.floor(y / side), radius);
        int[] segments = tiles.get(tile);
        if (segments == null) {
            segments = tracks.near((tile.column + 0.5) * side, (tile.row + 0.5) * side, radius + 0.71 * side);
            remembered += 32 + segments.length;
            if (remembered > MOST_REMEMBERED) {
                tiles.clear();
                remembered = 0;
            }
            tiles.put(tile, segments);
        }
        return segments;
    }

    /** Cuts each walk wherever it draws off far enough for its return to count. Walls play no part in that. */
    private void split(int[] segments) {
        near = segments;
        if (squares.length < near.length) {
            squares = new double[2 * near.length];
        }
        count = 0;
        for (int start = 0, end; start < near.length; start = end) {
            Pass pass = open(start, Double.POSITIVE_INFINITY);
            squares[start] = tracks.squaredDistance(near[start], x, y);
            double farthest = 0;
            int far = 0;
            int turn = 0;
            for (end = start + 1; end < near.length && walks.walk(near[end]) == walks.walk(near[start]); end++) {
                squares[end] = tracks.squaredDistance(near[end], x, y);
                // Where the walk left the list, its middle is as good a guess at its farthest as its ends are.
                int between = (near[end - 1] + near[end] + 1) / 2;
                for (int vertex = 2 * near[end - 1] + 1; vertex <= 2 * near[end]; ) {
                    double squared = squared(vertex);
                    if (squared > farthest) {
                        farthest = squared;
                        far = vertex;
                        turn = end;
                    }
                    vertex = vertex < 2 * between ? 2 * between : Math.max(vertex + 1, 2 * near[end]);
                }
                double limit = farthest / (RETURN * RETURN);
                if (limit > squares[pass.nearest] && limit > squares[end]) {
                    pass.end = turn;
                    pass = open(turn, apparent(far, Math.sqrt(farthest)) / RETURN);
                    pass.nearest = end;
                    farthest = 0;
                } else if (squares[end] < squares[pass.nearest]) {
                    pass.nearest = end;
                    farthest = 0;
                }
            }
            pass.end = end;
        }
    }

    /** Vertex 2 s starts segment s, and 2 s + 1 ends it. */
    private double squared(int vertex) {
        double dx = tracks.x(vertex / 2, vertex % 2) - x;
        double dy = tracks.y(vertex / 2, vertex % 2) - y;
        return dx * dx + dy * dy;
    }

    private double apparent(int vertex, double metres) {
        return haze.apparent(
                x,
                y,
                (tracks.x(vertex / 2, vertex % 2) - x) / metres,
                (tracks.y(vertex / 2, vertex % 2) - y) / metres,
                metres);
    }

    private Pass open(int first, double from) {
        Sensor sensor = walks.sensorOfLine(tracks.line(near[first]));
        if (count == passes.size()) {
            passes.add(new Pass(sensor));
        }
        Pass pass = passes.get(count++);
        pass.first = first;
        pass.nearest = first;
        pass.from = from;
        pass.sensor = sensor;
        pass.apparent = Double.POSITIVE_INFINITY;
        return pass;
    }

    /** Finds what can be seen of each pass, the nearest first. */
    private double resolve(double radius, double enough) {
        long[] order = new long[count];
        // A positive float sorts as its bits do.
        Arrays.setAll(order, i -> (long) Float.floatToIntBits((float) squares[passes.get(i).nearest]) << 32 | i);
        Arrays.sort(order);
        best = null;
        double most = 0;
        double leastMiss = 1;
        for (long key : order) {
            Pass pass = passes.get((int) key);
            double metres = Math.sqrt(squares[pass.nearest]);
            if (metres > radius) {
                break;
            }
            double mayAdd = leastMiss * pass.sensor.detection(metres / haze.clearest());
            if (mayAdd >= TRIFLE && find(pass, radius, mayAdd < HIDDEN_TRIFLE ? 0 : HIDDEN_TRIFLE / leastMiss)) {
                double gives = pass.sensor.detection(pass.apparent);
                if (gives > most) {
                    most = gives;
                    best = pass;
                }
                leastMiss *= 1 - gives;
                if (leastMiss <= enough) {
                    leastMiss = missAfter(0, 0, 0);
                    if (leastMiss <= enough) {
                        return leastMiss;
                    }
                }
            }
        }
        return missAfter(0, 0, 0);
    }

    /** Looks for a pass out to where it gives some probability; with 0, only at its nearest place. */
    private boolean find(Pass pass, double radius, double worthwhile) {
        double nearest = Math.sqrt(squares[pass.nearest]) + Sight.OFF_TRACK;
        walls.lookWithin(nearest * nearest);
        walls.lookAt(near[pass.nearest]);
        if (walls.seenSquared >= nearest * nearest) {
            double limit = worthwhile == 0 ? 0 : Math.min(radius, haze.clearest() * pass.sensor.endGap(worthwhile));
            walls.lookWithin(limit * limit);
            for (int i = pass.nearest, j = i + 1; i >= pass.first || j < pass.end; ) {
                int next = j == pass.end || (i >= pass.first && squares[i] <= squares[j]) ? i-- : j++;
                if (squares[next] < walls.seenSquared) {
                    walls.lookAt(near[next]);
                }
            }
            if (walls.seenSquared >= limit * limit) {
                return false;
            }
        }
        pass.metres = Math.sqrt(walls.seenSquared);
        pass.alongX = pass.metres > 0 ? walls.seenX / pass.metres : 1;
        pass.alongY = pass.metres > 0 ? walls.seenY / pass.metres : 0;
        pass.apparent = haze.apparent(x, y, pass.alongX, pass.alongY, pass.metres);
        return true;
    }

    /**
     * The chance that the passes found miss the last point; or a guess at that for a point some metres on in a unit
     * direction, as if they were straight.
     */
    double missAfter(double shift, double alongX, double alongY) {
        double miss = 1;
        double earned = 0;
        for (int i = 0; i < count && miss > 0; i++) {
            Pass pass = passes.get(i);
            earned = Math.max(earned, pass.from);
            if (pass.apparent < earned) {
                double farther = -shift * (alongX * pass.alongX + alongY * pass.alongY);
                double had = earned == Double.POSITIVE_INFINITY ? 0 : pass.sensor.detection(earned);
                double has = pass.sensor.detection(Math.abs(pass.apparent + farther));
                miss *= has > had ? (1 - has) / (1 - had) : 1;
                earned = pass.apparent;
            }
        }
        return miss;
    }
}
