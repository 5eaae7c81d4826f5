package org.sweepguard.sight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.sight.Tiles.Tile;
import org.sweepguard.terrain.Zones;

/** The passes by one point, and the chance that all of them miss it. For one thread. */
final class Passes {
    /** A return counts from the distance to which the walk drew off, over this. */
    private static final double RETURN = 2;

    /** A pass that could add less than this is not looked at, and not looked for behind walls if less than the second. */
    private static final double TRIFLE = 5e-5;

    private static final double HIDDEN_TRIFLE = 2e-3;

    /** Among more segments than this, the near ones are tried first, since they are usually enough. */
    private static final int CROWD = 1500;

    private final Walks walks;
    private final Segments tracks;
    private final Walls walls;
    private final Zones zones;
    private final double reach;
    private final Tiles tiles;

    /** In the order walked. Only the first few are in use; the rest wait for a busier point. */
    private final List<Pass> passes = new ArrayList<>();

    private int count;
    private int[] near = {};
    private double[] squares = {};
    private double x;
    private double y;
    private @Nullable Pass best;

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

    Passes(Walks walks, Walls walls, Zones zones, double reach) {
        this.walks = walks;
        tracks = walks.segments;
        tiles = new Tiles(tracks);
        this.walls = walls;
        this.zones = zones;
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
            split(tiles.round(x, y, radius));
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

    /** Cuts each walk wherever it draws off far enough for its return to count. Walls play no part in that. */
    private void split(Tile tile) {
        int[] numbers = tile.numbers;
        double[] packed = tile.packed;
        near = numbers;
        if (squares.length < numbers.length) {
            squares = new double[2 * numbers.length];
        }
        count = 0;
        Pass pass = null;
        double least = 0;
        // Since the walk was nearest: the square of its greatest distance, the vertex there, and the next segment.
        double farthest = 0;
        int far = 0;
        int turn = 0;
        for (int i = 0, at = 0; i < numbers.length; i++, at += Tile.FIELDS) {
            double startX = packed[at] - x;
            double startY = packed[at + 1] - y;
            double along = -(startX * packed[at + 2] + startY * packed[at + 3]) * packed[at + 4];
            along = along < 0 ? 0 : along > 1 ? 1 : along;
            double footX = startX + along * packed[at + 2];
            double footY = startY + along * packed[at + 3];
            double square = footX * footX + footY * footY;
            squares[i] = square;
            int vertex = 2 * numbers[i];
            double drawnOff = startX * startX + startY * startY;
            if (pass == null || !tile.follows[i]) {
                if (pass == null || walks.walk(numbers[i]) != walks.walk(numbers[i - 1])) {
                    pass = open(i, Double.POSITIVE_INFINITY);
                    least = square;
                    farthest = 0;
                    continue;
                }
                vertex = farthestBetween(numbers[i - 1], numbers[i]);
                drawnOff = squared(vertex);
            }
            if (drawnOff > farthest) {
                farthest = drawnOff;
                far = vertex;
                turn = i;
            }
            boolean returns = farthest > RETURN * RETURN * least && farthest > RETURN * RETURN * square;
            if (returns) {
                pass = open(turn, apparent(far, Math.sqrt(farthest)) / RETURN);
            }
            if (returns || square < least) {
                pass.nearest = i;
                least = square;
                farthest = 0;
            }
        }
    }

    /** Where a walk left the tile's list, its middle is as good a guess at its farthest vertex as its ends are. */
    private int farthestBetween(int before, int after) {
        int middle = (before + after + 1) / 2 * 2;
        int end = squared(2 * before + 1) > squared(2 * after) ? 2 * before + 1 : 2 * after;
        return squared(middle) > squared(end) ? middle : end;
    }

    /** Vertex 2 s starts segment s, and 2 s + 1 ends it. */
    private double squared(int vertex) {
        double dx = tracks.x(vertex / 2, vertex % 2) - x;
        double dy = tracks.y(vertex / 2, vertex % 2) - y;
        return dx * dx + dy * dy;
    }

    private double apparent(int vertex, double metres) {
        return zones.apparent(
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
        if (count > 0) {
            passes.get(count - 1).end = first;
        }
        Pass pass = passes.get(count++);
        pass.first = first;
        pass.end = near.length;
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
            double mayAdd = leastMiss * pass.sensor.detection(metres / zones.clearest());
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
            double limit = worthwhile == 0 ? 0 : Math.min(radius, zones.clearest() * pass.sensor.endGap(worthwhile));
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
        pass.apparent = zones.apparent(x, y, pass.alongX, pass.alongY, pass.metres);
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
