package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.sweepguard.sensor.Sensor;

/** The promise of a team plan at a point, by brute force: lines at every degree, and toward the nearest tracks. */
final class Eyes {
    static final double OFF_TRACK = 0.05;

    private final List<LineSegment> walls;
    private final List<LineSegment> tracks;
    private final Sensor sensor;
    private final Land land;

    Eyes(Geometry free, List<? extends Geometry> lines, Sensor sensor) {
        this(free, lines, sensor, Land.FLAT);
    }

    Eyes(Geometry free, List<? extends Geometry> lines, Sensor sensor, Land land) {
        this.land = land;
        walls = segments(List.of(free.getBoundary()));
        tracks = segments(lines);
        this.sensor = sensor;
    }

    static List<LineSegment> segments(List<? extends Geometry> shapes) {
        var segments = new ArrayList<LineSegment>();
        for (Geometry shape : shapes) {
            for (int part = 0; part < shape.getNumGeometries(); part++) {
                Coordinate[] points = shape.getGeometryN(part).getCoordinates();
                IntStream.range(1, points.length)
                        .filter(i -> !points[i].equals2D(points[i - 1]))
                        .forEach(i -> segments.add(new LineSegment(points[i - 1], points[i])));
            }
        }
        return segments;
    }

    /** Half of them lie 3 cm from a wall, where plans go wrong. */
    static List<Coordinate> samples(Geometry free, int count, Random random) {
        List<LineSegment> walls = segments(List.of(free.getBoundary()));
        var inside = new IndexedPointInAreaLocator(free);
        Envelope box = free.getEnvelopeInternal();
        var points = new ArrayList<Coordinate>();
        for (int i = 0; i < count; i++) {
            LineSegment wall = walls.get(random.nextInt(walls.size()));
            double along = i % 2 == 0 ? random.nextDouble() : Math.min(0.5, 0.1 / wall.getLength());
            points.add(wall.pointAlongOffset(along, 0.03));
            points.add(wall.pointAlongOffset(along, -0.03));
            points.add(new Coordinate(
                    random.nextDouble(box.getMinX(), box.getMaxX()), random.nextDouble(box.getMinY(), box.getMaxY())));
        }
        return points.stream()
                .filter(point -> inside.locate(point) == Location.INTERIOR
                        && walls.stream().allMatch(wall -> wall.distance(point) > 0.025))
                .toList();
    }

    /** Stops at the first line that gives enough. */
    double detection(Coordinate point, double enough) {
        DoubleStream toward = tracks.stream()
                .map(track -> track.closestPoint(point))
                .sorted(Comparator.comparingDouble(point::distance))
                .limit(8)
                .mapToDouble(foot -> Math.atan2(foot.y - point.y, foot.x - point.x));
        double best = 0;
        for (double angle : DoubleStream.concat(toward, IntStream.range(0, 180).mapToDouble(Math::toRadians))
                .toArray()) {
            best = Math.max(best, 1 - miss(point, angle) * miss(point, angle + Math.PI));
            if (best >= enough) {
                break;
            }
        }
        return best;
    }

    private double miss(Coordinate point, double angle) {
        double track = firstHit(tracks, point, angle);
        double metres = Math.max(0, track - OFF_TRACK);
        return track < Double.POSITIVE_INFINITY && track <= firstHit(walls, point, angle) + OFF_TRACK
                ? 1
                        - sensor.detection(land.apparent(
                                point,
                                new Coordinate(point.x + metres * Math.cos(angle), point.y + metres * Math.sin(angle))))
                : 1;
    }

    private static double firstHit(List<LineSegment> segments, Coordinate point, double angle) {
        double x = Math.cos(angle);
        double y = Math.sin(angle);
        double first = Double.POSITIVE_INFINITY;
        for (LineSegment segment : segments) {
            double dx = segment.p1.x - segment.p0.x;
            double dy = segment.p1.y - segment.p0.y;
            double ox = segment.p0.x - point.x;
            double oy = segment.p0.y - point.y;
            double distance = (ox * dy - oy * dx) / (x * dy - y * dx);
            double share = (ox * y - oy * x) / (x * dy - y * dx);
            if (Math.abs(share - 0.5) <= 0.5 + 1e-7 && distance >= 0) {
                first = Math.min(first, distance);
            }
            // A track that points straight at the point is met at its end.
            for (Coordinate end : new Coordinate[] {segment.p0, segment.p1}) {
                double ahead = (end.x - point.x) * x + (end.y - point.y) * y;
                if (ahead >= 0 && Math.abs((end.x - point.x) * y - (end.y - point.y) * x) < 1e-8) {
                    first = Math.min(first, ahead);
                }
            }
        }
        return first;
    }
}
