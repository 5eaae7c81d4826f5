package org.sweepguard.sight;

import static org.sweepguard.sight.Sight.OFF_TRACK;

import org.sweepguard.sensor.Sensor;
import org.sweepguard.terrain.Zones;

/**
 * Searches the straight lines through a point for one on which the nearest track to either side gives a probability. For
 * one thread.
 */
final class Promise {
    /** Lines through a point are tried at so many even angles. */
    private static final int LINES = 360;

    private static final int STRIDE = 8;
    private static final double CLOSE = 0.01;

    /** Metres by which a line clears a wall's corner. */
    private static final double CLEAR = 1e-5;

    private static final double[][] COMPASS = new double[LINES][];

    static {
        for (int i = 0; i < LINES; i++) {
            COMPASS[i] = new double[] {Math.cos(Math.PI * i / LINES), Math.sin(Math.PI * i / LINES)};
        }
    }

    private final Nearby nearTracks;
    private final Nearby nearWalls;
    private final Walks walks;
    private final Zones zones;
    private final Sensor[] sensors;
    private final double promise;

    /** The promise needs no track that is farther. */
    private final double range;

    private double x;
    private double y;

    /** What the last line would give if there were no walls. */
    private double unhidden;

    Promise(Walks walks, Segments walls, Zones zones, Sensor[] sensors, double promise, double range) {
        this.walks = walks;
        nearTracks = new Nearby(walks.segments);
        nearWalls = new Nearby(walls);
        this.zones = zones;
        this.sensors = sensors;
        this.promise = promise;
        this.range = range;
    }

    /** The thinnest lines that can keep it are those to the ends of steps, and those that just clear a corner. */
    boolean isKeptAt(double x, double y) {
        this.x = x;
        this.y = y;
        nearTracks.gather(x, y, range);
        int[] order = nearTracks.nearestFirst();
        if (order.length == 0 || !mayBeKept(order[0])) {
            return false;
        }
        nearWalls.gather(x, y, range);
        for (int step : order) {
            if (isKeptToward(nearTracks.footX(step), nearTracks.footY(step))) {
                return true;
            }
        }
        if (isKeptRoundTheCompass()) {
            return true;
        }
        for (int i = 0; i < 2 * order.length; i++) {
            if (isKeptToward(nearTracks.endX(order[i / 2], i % 2), nearTracks.endY(order[i / 2], i % 2))) {
                return true;
            }
        }
        for (int i = 0; i < 2 * nearWalls.size(); i++) {
            double cornerX = nearWalls.endX(i / 2, 0);
            double cornerY = nearWalls.endY(i / 2, 0);
            double aside = (i % 2 == 0 ? CLEAR : -CLEAR) / Math.sqrt(cornerX * cornerX + cornerY * cornerY);
            if (isKeptToward(cornerX - aside * cornerY, cornerY + aside * cornerX)) {
                return true;
            }
        }
        return false;
    }

    /** Tries every few lines, and those between where the tracks come near to the promise. */
    private boolean isKeptRoundTheCompass() {
        boolean wasClose = false;
        for (int line = 0; line <= LINES; line += STRIDE) {
            if (isKeptAtAngle(line)) {
                return true;
            }
            boolean close = unhidden >= promise - CLOSE;
            for (int back = 1; back < STRIDE && line > 0 && (close || wasClose); back++) {
                if (isKeptAtAngle(line - back)) {
                    return true;
                }
            }
            wasClose = close;
        }
        return false;
    }

    /** Of a line's two tracks, one is no nearer than the nearest, and the other lies in the half away from that. */
    private boolean mayBeKept(int nearest) {
        double metres = nearTracks.distance(nearest);
        return metres <= OFF_TRACK
                || 1
                                - leastMiss(metres)
                                        * leastMiss(nearTracks.nearestBehind(
                                                nearTracks.footX(nearest) / metres, nearTracks.footY(nearest) / metres))
                        >= promise;
    }

    private double leastMiss(double metres) {
        double most = 0;
        for (int i = 0; i < sensors.length && metres <= range; i++) {
            most = Math.max(most, sensors[i].detection(Math.max(0, metres - OFF_TRACK) / zones.clearest()));
        }
        return 1 - most;
    }

    private boolean isKeptAtAngle(int line) {
        return isKeptOn(COMPASS[line % LINES][0], COMPASS[line % LINES][1]);
    }

    /** Tries the line toward an offset. */
    private boolean isKeptToward(double dx, double dy) {
        double distance = Math.sqrt(dx * dx + dy * dy);
        return distance == 0 ? isKeptOn(1, 0) : isKeptOn(dx / distance, dy / distance);
    }

    private boolean isKeptOn(double alongX, double alongY) {
        nearTracks.cast(alongX, alongY);
        double ahead = miss(0, alongX, alongY);
        double behind = miss(1, -alongX, -alongY);
        unhidden = 1 - ahead * behind;
        if (unhidden < promise) {
            return false;
        }
        nearWalls.cast(alongX, alongY);
        ahead = nearTracks.hit(0) <= nearWalls.hit(0) + OFF_TRACK ? ahead : 1;
        behind = nearTracks.hit(1) <= nearWalls.hit(1) + OFF_TRACK ? behind : 1;
        return 1 - ahead * behind >= promise;
    }

    /** Beyond the range, a wall that was not gathered could hide the track. */
    private double miss(int side, double alongX, double alongY) {
        if (nearTracks.hit(side) > range) {
            return 1;
        }
        double metres = Math.max(0, nearTracks.hit(side) - OFF_TRACK);
        return 1
                - walks.sensorOfLine(nearTracks.line(nearTracks.met(side)))
                        .detection(zones.apparent(x, y, alongX, alongY, metres));
    }
}
