package org.sweepguard.team.ways;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.Plane;
import org.sweepguard.space.Segments;
import org.sweepguard.team.lanes.Need;
import org.sweepguard.team.lanes.Walls;
import org.sweepguard.team.ways.View.Glimpse;
import org.sweepguard.terrain.Zones;

/**
 * Lanes that end as early as they may leave some ground by the walls with just a glimpse of them: the tip of one, seen
 * end on or at the very limit. That keeps the promise to the letter, but only on a line that nobody would think to look
 * along. So the track takes a short step aside there and back, which that ground sees across a fan.
 *
 * @param needs whose outlines are looked along
 * @param moreTracks whether the routes are only part of what will be searched, as the rows of a crew are
 */
@Internal
public record Spurs(List<Need> needs, Sensor sensor, Zones zones, boolean moreTracks) {
    /** Metres from a wall, and from its ends, at which the ground is tried. */
    private static final double BESIDE = 0.03;

    private static final double FROM_CORNER = 0.1;

    /** Points along a wall in each end gap. */
    private static final int PROBES = 4;

    /** Metres within which a track is looked for first: a keen sensor has a whole town in range, but a near track settles it. */
    private static final double NEAR = 12;

    /** A spur starts within this share of the end gap from its point. */
    private static final double WELL_WITHIN = 0.97;

    private static final int WALLS_A_TASK = 512;

    private record Doubt(Coordinate point, Need need, double metres) {}

    List<Stroke> addedTo(List<Stroke> strokes, Ways ways, Job job) {
        var owners = new IdentityHashMap<LineSegment, Integer>();
        var steps = new ArrayList<LineSegment>();
        for (int stroke = 0; stroke < strokes.size() && !needs.isEmpty(); stroke++) {
            List<Coordinate> line = strokes.get(stroke).line();
            steps.add(new LineSegment(line.get(0), line.get(line.size() - 1)));
            owners.put(steps.get(stroke), stroke);
        }
        var tracks = new Segments(steps);
        var spurs = new Quadtree();
        var served = new ArrayList<>(strokes);
        for (Doubt doubt : doubts(tracks, ways.walls(), job)) {
            job.tick();
            double range = range(doubt.need);
            List<LineSegment> near = tracks.near(doubt.point, doubt.point, range);
            var box = new Envelope(doubt.point);
            box.expandBy(range);
            spurs.query(box, spur -> near.add((LineSegment) spur));
            glimpse(view(doubt.point, near, ways.walls().near(doubt.point, doubt.point, range), range, doubt.need))
                    .ifPresent(glimpse -> {
                        int owner = Objects.requireNonNull(owners.get(glimpse.track()));
                        spur(
                                        glimpse.sight(),
                                        doubt.need.spacing().endGap() * zones.widthFactor(doubt.point.x, doubt.point.y),
                                        ways,
                                        served.get(owner).piece())
                                .ifPresent(spur -> {
                                    served.set(owner, withSpur(served.get(owner), glimpse.sight().p1, spur));
                                    spurs.insert(new Envelope(spur.p0, spur.p1), spur);
                                    owners.put(spur, owner);
                                });
                    });
        }
        return served;
    }

    /** The points that depend on a glimpse, those with the longest first. */
    private List<Doubt> doubts(Segments tracks, Walls walls, Job job) {
        record Task(List<LineSegment> edges, Need need) {}
        var tasks = new ArrayList<Task>();
        for (Need need : needs) {
            List<LineSegment> edges = Segments.of(need.ground());
            for (int from = 0; from < edges.size(); from += WALLS_A_TASK) {
                tasks.add(new Task(edges.subList(from, Math.min(edges.size(), from + WALLS_A_TASK)), need));
            }
        }
        return Workers.map(tasks, job, (task, worker) -> {
                    var doubts = new ArrayList<Doubt>();
                    task.edges.forEach(edge -> addDoubts(doubts, edge, task.need, tracks, walls, worker));
                    return doubts;
                })
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(doubt -> -doubt.metres))
                .toList();
    }

    private void addDoubts(List<Doubt> doubts, LineSegment edge, Need need, Segments tracks, Walls walls, Job job) {
        Spacing spacing = need.spacing();
        double length = Plane.distance(edge.p0, edge.p1);
        double margin = Math.min(0.5, FROM_CORNER / length);
        int steps = (int) Math.ceil(length * PROBES / Math.max(spacing.endGap(), spacing.gap() / 8));
        double near = Math.min(NEAR, spacing.endGap() + FROM_CORNER);
        for (int first = 0; first <= steps; first += 2 * PROBES) {
            job.tick();
            // The free space is on an edge's left.
            var points = new Coordinate[Math.min(2 * PROBES, steps + 1 - first)];
            for (int i = 0; i < points.length; i++) {
                points[i] = edge.pointAlongOffset(margin + (1 - 2 * margin) * (first + i) / steps, BESIDE);
            }
            var left = new ArrayList<>(Arrays.asList(points));
            for (double range = near; !left.isEmpty(); range = Math.min(range(need), 3 * range)) {
                double within = range;
                List<LineSegment> nearTracks = tracks.near(left.get(0), left.get(left.size() - 1), range);
                List<LineSegment> nearWalls = walls.near(left.get(0), left.get(left.size() - 1), range);
                left.removeIf(point -> isPlainlyServed(view(point, nearTracks, nearWalls, within, need)));
                if (range >= range(need)) {
                    left.forEach(point -> view(point, nearTracks, nearWalls, within, need)
                            .glimpse()
                            .ifPresent(glimpse -> doubts.add(
                                    new Doubt(point, need, glimpse.sight().getLength()))));
                    break;
                }
            }
        }
    }

    /** The promise needs no track that is farther. */
    private double range(Need need) {
        return 1.01 * zones.clearest() * need.spacing().gap() + FROM_CORNER;
    }

    private View view(Coordinate point, List<LineSegment> tracks, List<LineSegment> walls, double range, Need need) {
        return new View(point, tracks, walls, range, sensor, zones, need.promise() - 1e-6);
    }

    private boolean isPlainlyServed(View view) {
        return view.isServedByNearest(moreTracks) || view.isServedByFan();
    }

    private Optional<Glimpse> glimpse(View view) {
        return isPlainlyServed(view) ? Optional.empty() : view.glimpse();
    }

    /** As near to the track as there is room for it, since that is the shortest detour. */
    private static Optional<LineSegment> spur(LineSegment sight, double reach, Ways ways, int piece) {
        double length = sight.getLength();
        for (double far = Math.min(length, WELL_WITHIN * reach); far > FROM_CORNER; far *= 0.7) {
            double aside = 1.4 * View.FAN * far;
            double ahead = Math.min(far / 2, Math.sqrt(Math.max(0, Math.pow(Smoothing.SHORTEST, 2) - aside * aside)));
            for (int side = -1; side <= 1; side += 2) {
                var spur = new LineSegment(
                        sight.pointAlong(far / length), sight.pointAlongOffset((far - ahead) / length, side * aside));
                if (ways.isFree(spur.p0, spur.p1, piece) && ways.isFree(sight.p0, spur.p1, piece)) {
                    return Optional.of(spur);
                }
            }
        }
        return Optional.empty();
    }

    /** Leaves a stroke at a point on it, along the line of sight, and comes back the same way. */
    private static Stroke withSpur(Stroke stroke, Coordinate root, LineSegment spur) {
        var line = new ArrayList<>(stroke.line());
        int step = IntStream.range(1, line.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Distance.pointToSegment(root, line.get(i - 1), line.get(i))))
                .orElseThrow();
        line.addAll(step, List.of(root, spur.p0, spur.p1, spur.p0, root));
        return new Stroke(
                List.of(CoordinateArrays.removeRepeatedPoints(line.toArray(Coordinate[]::new))),
                stroke.bands(),
                stroke.piece());
    }
}
