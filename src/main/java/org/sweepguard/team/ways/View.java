package org.sweepguard.team.ways;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.Plane;
import org.sweepguard.terrain.Zones;

/** The tracks and walls round a point, and whether it has the promise on more than a hairline. For one thread. */
final class View {
    /** Radians: sight must hold over a fan this wide, unless it is toward the nearest track. */
    static final double FAN = Math.toRadians(1.2);

    /** Metres by which a track may lie behind a wall that it follows, or be farther than it was meant to be. */
    private static final double OFF_TRACK = 0.02;

    /** Metres by which a line may miss the end of a segment, and still meet it. */
    private static final double GRAZE = 1e-7;

    /** Among more walls than this, what is hidden is first set aside, since every direction is tried against all the rest. */
    private static final int MANY_WALLS = 100;

    /** The thin line from a point to the track that it depends on. */
    record Glimpse(LineSegment track, LineSegment sight) {}

    private List<LineSegment> tracks;
    private List<LineSegment> walls;
    private final double range;
    private final Sensor sensor;
    private final Zones zones;
    private final double promise;
    private final Coordinate point;

    /** On the last line tried: the nearer track in sight, and its metres ahead. */
    private @Nullable LineSegment seen;

    private double ahead;

    /** Takes at least the segments that come within some range of the point. */
    View(
            Coordinate point,
            List<LineSegment> tracks,
            List<LineSegment> walls,
            double range,
            Sensor sensor,
            Zones zones,
            double promise) {
        this.point = point;
        this.tracks = tracks;
        this.walls = walls;
        this.range = range;
        this.sensor = sensor;
        this.zones = zones;
        this.promise = promise;
    }

    /**
     * Whether the line toward the nearest track keeps the promise.
     *
     * @param more whether more tracks will come, so that there must be no ground behind a wall that could hold a nearer one
     */
    boolean isServedByNearest(boolean more) {
        Coordinate nearest = null;
        double least = range;
        for (LineSegment track : tracks) {
            Coordinate foot = foot(track);
            double metres = Plane.distance(point, foot);
            if (metres <= least) {
                least = metres;
                nearest = foot;
            }
        }
        if (nearest == null || least <= OFF_TRACK) {
            return nearest != null;
        }
        for (int i = 0; more && i < walls.size(); i++) {
            if (walls.get(i).orientationIndex(point) == Orientation.RIGHT
                    && Plane.distance(point, foot(walls.get(i))) < least) {
                return false;
            }
        }
        return isKeptAlong((nearest.x - point.x) / least, (nearest.y - point.y) / least);
    }

    /** Whether all the lines of some fan keep the promise. */
    boolean isServedByFan() {
        for (Coordinate mark : marks()) {
            double angle = Angle.angle(point, mark);
            for (double side = -FAN; side <= FAN; side += 2 * FAN) {
                if (isKeptAt(angle + 1.01 * side) && isKeptAt(angle + 0.01 * side) && isKeptAt(angle + 0.5 * side)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Some line that keeps the promise, if one does. */
    Optional<Glimpse> glimpse() {
        for (Coordinate mark : marks()) {
            for (double aside : new double[] {0, -1e-4, 1e-4}) {
                double angle = Angle.angle(point, mark) + aside;
                if (isKeptAt(angle) && seen != null) {
                    return Optional.of(new Glimpse(
                            seen,
                            new LineSegment(
                                    point.x,
                                    point.y,
                                    point.x + ahead * Math.cos(angle),
                                    point.y + ahead * Math.sin(angle))));
                }
            }
        }
        return Optional.empty();
    }

    /** The points past which the rule's figure turns: a track's nearest point, the nearest first, and then the ends of tracks and walls. */
    private List<Coordinate> marks() {
        if (walls.size() > MANY_WALLS) {
            var horizon = new Horizon(point, walls);
            tracks = horizon.within(tracks);
            walls = horizon.within(walls);
        }
        var marks = new ArrayList<Coordinate>();
        tracks.forEach(track -> marks.add(foot(track)));
        marks.sort(Comparator.comparingDouble(foot -> Plane.distance(point, foot)));
        tracks.forEach(track -> marks.addAll(List.of(track.p0, track.p1)));
        walls.forEach(wall -> marks.add(wall.p0));
        marks.removeIf(mark -> Plane.distance(point, mark) > range);
        return marks;
    }

    private Coordinate foot(LineSegment segment) {
        double dx = segment.p1.x - segment.p0.x;
        double dy = segment.p1.y - segment.p0.y;
        double along = (point.x - segment.p0.x) * dx + (point.y - segment.p0.y) * dy;
        return along <= 0
                ? segment.p0
                : along >= dx * dx + dy * dy ? segment.p1 : segment.pointAlong(along / (dx * dx + dy * dy));
    }

    private boolean isKeptAt(double angle) {
        return isKeptAlong(Math.cos(angle), Math.sin(angle));
    }

    /** The rule of the promise: on a line, the nearest track to either side that no wall hides. */
    private boolean isKeptAlong(double x, double y) {
        double miss = 1;
        seen = null;
        for (int side = 1; side >= -1 && 1 - miss < promise; side -= 2) {
            LineSegment first = null;
            double metres = range;
            for (LineSegment track : tracks) {
                double at = side * crossing(track, x, y);
                if (at >= 0 && at <= metres) {
                    metres = at;
                    first = track;
                }
            }
            for (int i = 0; first != null && i < walls.size(); i++) {
                double at = side * crossing(walls.get(i), x, y);
                first = at >= 0 && at + OFF_TRACK < metres ? null : first;
            }
            if (first != null) {
                miss *= 1
                        - sensor.detection(
                                zones.apparent(point.x, point.y, side * x, side * y, Math.max(0, metres - OFF_TRACK)));
                if (seen == null || metres < Math.abs(ahead)) {
                    seen = first;
                    ahead = side * metres;
                }
            }
        }
        return 1 - miss >= promise;
    }

    /** Where the line with a unit direction meets a segment: negative behind the point, and NaN if it does not. */
    private double crossing(LineSegment segment, double x, double y) {
        double start = x * (segment.p0.y - point.y) - y * (segment.p0.x - point.x);
        double end = x * (segment.p1.y - point.y) - y * (segment.p1.x - point.x);
        if ((start > GRAZE && end > GRAZE) || (start < -GRAZE && end < -GRAZE)) {
            return Double.NaN;
        }
        double from = x * (segment.p0.x - point.x) + y * (segment.p0.y - point.y);
        double to = x * (segment.p1.x - point.x) + y * (segment.p1.y - point.y);
        return Math.abs(end - start) <= 2 * GRAZE
                ? Math.abs(from) < Math.abs(to) ? from : to
                : from + Math.max(0, Math.min(1, start / (start - end))) * (to - from);
    }
}
