package org.sweepguard.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.sensor.Sensor;

/** The rule of detection at a point by brute force: each line is walked in tiny steps, and looked at from every one. */
final class Tally {
    private static final double STEP = 0.05;

    /** Sight through zones is slow to measure. Beside a straight track, the distance changes far less than the step. */
    private static final double STEP_IN_ZONES = 2;

    private final List<LineSegment> walls;
    private final List<Coordinate[]> walks;
    private final Sensor sensor;
    private final Land land;
    private final Eyes eyes;

    Tally(Geometry free, List<? extends Geometry> lines, Sensor sensor) {
        this(free, lines, sensor, Land.FLAT);
    }

    Tally(Geometry free, List<? extends Geometry> lines, Sensor sensor, Land land) {
        this.land = land;
        walls = Eyes.segments(List.of(free.getBoundary()));
        walks = lines.stream()
                .flatMap(all -> IntStream.range(0, all.getNumGeometries()).mapToObj(all::getGeometryN))
                .map(line -> Densifier.densify(line, land.zones().isEmpty() ? STEP : STEP_IN_ZONES)
                        .getCoordinates())
                .toList();
        this.sensor = sensor;
        eyes = new Eyes(free, lines, sensor, land);
    }

    /** Stops once that is enough. */
    double detection(Coordinate point, double enough) {
        double twoSided = eyes.detection(point, enough);
        if (twoSided >= enough) {
            return twoSided;
        }
        double miss = 1;
        for (Coordinate[] walk : walks) {
            double had = 0;
            for (Coordinate from : walk) {
                double metres = land.apparent(point, from);
                had = Math.min(had, sensor.detection(metres / 2));
                double has =
                        sensor.detection(Math.max(0, metres - (land.zones().isEmpty() ? STEP : STEP_IN_ZONES / 8)));
                if (has > had && has > 1e-4 && sees(point, from)) {
                    miss *= (1 - has) / (1 - had);
                    had = has;
                }
            }
        }
        return Math.max(twoSided, 1 - miss);
    }

    private boolean sees(Coordinate point, Coordinate from) {
        var line = new LineSegment(point, from);
        var sight = new LineSegment(point, line.pointAlong(Math.max(0, 1 - Eyes.OFF_TRACK / line.getLength())));
        for (LineSegment wall : walls) {
            if (side(sight, wall.p0) * side(sight, wall.p1) < 0 && side(wall, sight.p0) * side(wall, sight.p1) < 0) {
                return false;
            }
        }
        return true;
    }

    private static double side(LineSegment line, Coordinate point) {
        return (line.p1.x - line.p0.x) * (point.y - line.p0.y) - (line.p1.y - line.p0.y) * (point.x - line.p0.x);
    }
}
