package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.decompose.Extent;
import org.sweepguard.job.Job;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.track.Formation;
import org.sweepguard.track.Leg;
import org.sweepguard.track.Tracks;

/**
 * Warns where a drawn front bends round an obstacle. The promise is measured along the frontier, but nobody sees round a
 * corner. Frontiers are sampled for points that are hidden from a robot beside them, and each such point is then judged by
 * the nearest two tracks that it can see.
 */
final class BlindSpots {
    /** Samples in the widest gap between two robots, both along the frontier and ahead. */
    private static final int SAMPLES = 12;

    /** Points of a track that are tried for a clear view, in the same distance. */
    private static final int GLIMPSES = 64;

    private static final int MOST_FRONTIERS_PER_CELL = 10_000;
    private static final int PLACES_NAMED = 5;

    /** Metres by which a drawn track may be off. Samples keep twice this from walls. */
    private static final double DRAWN = 0.02;

    /** A shortfall in probability that is not worth a warning. */
    private static final double SLACK = 5e-4;

    private record Shortfall(Coordinate point, Coordinate robot, double detection) {}

    private record Step(int leg, LineSegment segment) {}

    private record Glimpse(int leg, Coordinate from, double metres) {}

    private final Fleet fleet;
    private final Decomposition cells;
    private final Schedule schedule;
    private final Tracks tracks;
    private final Job job;
    private final STRtree walls = new STRtree();
    private final STRtree steps = new STRtree();
    private final List<Shortfall> shortfalls = new ArrayList<>();

    private BlindSpots(Fleet fleet, Tracks tracks, Job job) {
        this.fleet = fleet;
        this.cells = fleet.layout.cells;
        this.schedule = cells.schedule();
        this.tracks = tracks;
        this.job = job;
    }

    static void warn(Fleet fleet, Tracks tracks, Job job) {
        Search search = fleet.layout.search;
        if (search.sweep() instanceof Sweep.Fronts && !search.space().solids().isEmpty()) {
            var sight = new BlindSpots(fleet, tracks, job);
            sight.index();
            IntStream.range(0, sight.cells.size()).forEach(sight::checkCell);
            sight.report();
        }
    }

    private void index() {
        for (Geometry solid : fleet.layout.search.space().solids()) {
            job.tick();
            for (Object ring : LinearComponentExtracter.getLines(solid)) {
                Coordinate[] corners = ((Geometry) ring).getCoordinates();
                for (int i = 1; i < corners.length; i++) {
                    walls.insert(new Envelope(corners[i - 1], corners[i]), new LineSegment(corners[i - 1], corners[i]));
                }
            }
        }
        List<Leg> legs = tracks.legs();
        for (int number = 0; number < legs.size(); number++) {
            Leg leg = legs.get(number);
            for (int i = 1; i < leg.size() && leg.kind() == Leg.Kind.SWEEP; i++) {
                var segment = new LineSegment(leg.x(i - 1), leg.y(i - 1), leg.x(i), leg.y(i));
                steps.insert(new Envelope(segment.p0, segment.p1), new Step(number, segment));
            }
        }
    }

    /** Frontiers crowd toward the cell's ends, where an obstacle is about to split the stretch or has just let it join. */
    private void checkCell(int cell) {
        double start = cells.start(cell);
        double span = cells.end(cell) - start;
        Extent middle = cells.extent(cell, start + span / 2);
        double metres = cells.length(cell, (middle.low() + middle.high()) / 2);
        int count = (int) Math.min(MOST_FRONTIERS_PER_CELL, 6 + SAMPLES * metres / fleet.spacing.gap());
        for (int i = 0; i < count; i++) {
            job.poll();
            double t = start + span * (1 - Math.cos(Math.PI * (i + 0.5) / count)) / 2;
            Formation line = tracks.formation(cell, t);
            int last = line.size() - 1;
            for (int rank = 0; rank < last; rank++) {
                checkGap(t, line.place(rank), line.place(rank + 1), line.place(rank), line.place(rank + 1));
            }
            if (cells.isRing(cell)) {
                checkGap(t, line.place(last), line.place(0) + schedule.period(), line.place(last), line.place(0));
            } else {
                checkGap(t, line.stretch().low(), line.place(0), line.place(0));
                checkGap(t, line.place(last), line.stretch().high(), line.place(last));
            }
        }
    }

    /** Checks the frontier between two places, which relies on the robots at one or both. */
    private void checkGap(double t, double from, double to, double... robots) {
        double inset = 2 * DRAWN / schedule.scale(t);
        if (to - from < 2 * inset) {
            return;
        }
        Coordinate[] points = IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(i -> schedule.point(t, from + inset + (to - from - 2 * inset) * i / SAMPLES))
                .toArray(Coordinate[]::new);
        Envelope box = CoordinateArrays.envelope(points);
        box.expandBy(2 * DRAWN);
        List<?> near = walls.query(box);
        for (int i = 0; i < points.length && !near.isEmpty(); i++) {
            for (double place : robots) {
                Coordinate robot = schedule.point(t, place);
                if (hidden(points[i], robot, near)) {
                    double detection = detection(points[i]);
                    if (detection < fleet.probability - SLACK) {
                        shortfalls.add(new Shortfall(points[i], robot, detection));
                    }
                    break;
                }
            }
        }
    }

    /** A line that grazes a wall, or ends on one, is clear. */
    private static boolean hidden(Coordinate point, Coordinate robot, List<?> walls) {
        var sight = new LineSegment(point, robot);
        return walls.stream()
                .map(LineSegment.class::cast)
                .anyMatch(wall -> wall.orientationIndex(sight) == 0
                        && sight.orientationIndex(wall) == 0
                        && Math.min(wall.distancePerpendicular(point), wall.distancePerpendicular(robot)) > DRAWN / 4);
    }

    /** By the nearest two passes in sight, each from the nearest of many points along it. */
    private double detection(Coordinate point) {
        double gap = fleet.spacing.gap();
        var box = new Envelope(point);
        box.expandBy(gap);
        var glimpses = new ArrayList<Glimpse>();
        for (Object found : steps.query(box)) {
            Step step = (Step) found;
            double stride = gap / GLIMPSES / Math.max(DRAWN, step.segment.getLength());
            double nearest = step.segment.getLength() > 0 ? step.segment.segmentFraction(point) : 0;
            // The ends are tried too, since a track may come into sight only as it stops.
            int last = (int) Math.min(GLIMPSES, Math.ceil((1 - nearest) / stride));
            for (int i = (int) Math.max(-GLIMPSES, Math.floor(-nearest / stride)); i <= last; i++) {
                Coordinate from = step.segment.pointAlong(Math.max(0, Math.min(1, nearest + i * stride)));
                glimpses.add(new Glimpse(step.leg, from, from.distance(point)));
            }
        }
        glimpses.sort(Comparator.comparingDouble(Glimpse::metres));
        List<?> near = walls.query(box);
        var seen = new HashSet<Integer>();
        double miss = 1;
        for (Glimpse glimpse : glimpses) {
            if (seen.size() < 2
                    && glimpse.metres <= gap
                    && !seen.contains(glimpse.leg)
                    && !hidden(point, glimpse.from, near)) {
                seen.add(glimpse.leg);
                miss *= 1 - fleet.layout.search.sensor().detection(Math.max(0, glimpse.metres - DRAWN));
            }
        }
        return 1 - miss;
    }

    private void report() {
        if (shortfalls.isEmpty()) {
            return;
        }
        shortfalls.sort(Comparator.comparingDouble(Shortfall::detection));
        Shortfall worst = shortfalls.get(0);
        var places = new ArrayList<String>();
        while (!shortfalls.isEmpty() && places.size() < PLACES_NAMED) {
            Coordinate place = shortfalls.get(0).point;
            places.add(job.place(place));
            shortfalls.removeIf(other -> other.point.distance(place) < fleet.spacing.gap() / 2);
        }
        job.warn(String.format(
                Locale.ROOT,
                "fronts: the frontier bends round an obstacle, which blocks the line of sight from the robot at %s to the ground at %s, so detection there may be only %.3f. Search round %s%s separately, or draw the fronts straighter there.",
                job.place(worst.robot),
                places.get(0),
                worst.detection,
                String.join("; ", places),
                shortfalls.isEmpty() ? "" : " and other such corners"));
    }
}
