package org.sweepguard.assess;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;

/** What the tracks of a plan give single points. For one thread. */
@Internal
public final class Sight {
    /** Metres by which a track may lie behind a wall that it follows, or be farther than it was meant to be. */
    static final double OFF_TRACK = 0.02;

    /** Tracks more than this many gaps away are not counted in the mean. */
    private static final double MEAN_GAPS = 4;

    /** Metres within which a track is looked for first. */
    private static final double NEAR = 10;

    /** The track to either side of a point, and one more step of either. */
    private static final int NEAREST_FEW = 3;

    /** Lines through a point are tried at so many even angles. */
    private static final int LINES = 360;

    /** So many of those in a row span a degree. */
    private static final int FAN = 3;

    /**
     * A thin line of sight to a track.
     *
     * @param line the rank of the track among those given
     * @param sight from the point to where it meets the track
     */
    public record Glimpse(int line, LineSegment sight) {}

    private final Sensor sensor;
    private final double gap;
    private final Job job;
    private final Segments tracks;
    private final Segments walls;
    private final Nearby nearTracks = new Nearby();
    private final Nearby nearWalls = new Nearby();
    private final double[] trackHits = new double[2];
    private final double[] wallHits = new double[2];
    private double radius;
    private double best;
    private double bestX;
    private double bestY;

    /** Takes the searched lines as x, y pairs, and the largest gap that the promise allows between two. */
    public Sight(FreeSpace space, List<double[]> lines, Sensor sensor, double gap, Job job) {

        this.sensor = sensor;
        this.gap = Math.min(gap, space.bounds().getDiameter());
        this.job = job;
        tracks = new Segments(lines, space.bounds(), Math.min(2 * this.gap, 8 * NEAR));
        walls = new Segments(space.rings(), space.bounds(), Math.min(2 * this.gap, 8 * NEAR));
    }

    /** The first of some points at which the tracks fall short of a promise, if there is one. Points on a wall are excused. */
    public Optional<Coordinate> shortfall(List<Coordinate> points, double promise) {
        return points.stream()
                .filter(point -> detection(point, promise) < promise - 1e-6 && !isOnWall())
                .findFirst();
    }

    /**
     * The line that gives a point the promise, if there is one but it is easily missed: it is neither toward one of
     * the nearest steps of the tracks, nor in a fan of such lines that is a degree wide.
     *
     * @param crowded whether there will be many more tracks; then only the nearest counts, unless there is ground
     *     behind a wall that could hold a nearer one
     */
    public Optional<Glimpse> glimpse(Coordinate point, double promise, boolean crowded) {
        // A keen sensor has a whole town in range, but a near track nearly always settles it.
        for (double near = NEAR; near < gap && sensor.detection(near) >= promise; near *= 2) {
            if (isPlainlyServed(point, near, promise, crowded)) {
                return Optional.empty();
            }
        }
        if (isPlainlyServed(point, range(), promise, crowded) || detection(point, promise) < promise) {
            return Optional.empty();
        }
        onLine(bestX, bestY);
        int side = isSeen(0) && (!isSeen(1) || trackHits[0] < trackHits[1]) ? 0 : 1;
        double at = side == 0 ? trackHits[0] : -trackHits[1];
        return IntStream.range(0, nearTracks.size())
                .filter(step -> nearTracks.crossing(step, bestX, bestY) == at)
                .mapToObj(step -> new Glimpse(
                        nearTracks.line(step),
                        new LineSegment(point.x, point.y, point.x + at * bestX, point.y + at * bestY)))
                .findFirst();
    }

    private boolean isPlainlyServed(Coordinate point, double within, double promise, boolean crowded) {
        gather(point, within);
        for (int rank = 0; rank < Math.min(nearTracks.size(), crowded ? 1 : NEAREST_FEW); rank++) {
            int step = nearTracks.takeNearest();
            if (toward(nearTracks.footX(step), nearTracks.footY(step)) >= promise
                    && !(crowded && nearWalls.facesAwayWithin(nearTracks.distance(step)))) {
                return true;
            }
        }
        int row = 0;
        for (int i = 0; i < LINES + FAN && row < FAN && nearTracks.size() > 0; i++) {
            row = atAngle(i) >= promise ? row + 1 : 0;
        }
        return row == FAN;
    }

    private boolean isOnWall() {
        return IntStream.range(0, nearWalls.size()).anyMatch(wall -> nearWalls.distance(wall) <= OFF_TRACK);
    }

    /** The detection averaged over some points, counting every track on each one's best line, as a rescuer's POD does. */
    public double mean(List<Coordinate> points, double promise) {
        double sum = 0;
        for (Coordinate point : points) {
            double nearestTwo = detection(point, promise);
            tracks.gather(point.x, point.y, MEAN_GAPS * gap, nearTracks);
            walls.gather(point.x, point.y, MEAN_GAPS * gap, nearWalls);
            nearWalls.firstHits(bestX, bestY, wallHits);
            var seen = new TreeSet<Long>();
            double miss = 1;
            for (int segment = 0; segment < nearTracks.size(); segment++) {
                double at = nearTracks.crossing(segment, bestX, bestY);
                // Two segments meet the line in one point at a vertex, and where a robot walks back the way it came.
                if (Math.abs(at) <= wallHits[at >= 0 ? 0 : 1] + OFF_TRACK && seen.add(Math.round(at / OFF_TRACK))) {
                    miss *= 1 - sensor.detection(Math.abs(at));
                }
            }
            sum += Math.max(nearestTwo, 1 - miss);
        }
        return sum / points.size();
    }

    /** The promise needs no track that is farther. */
    private double range() {
        return 1.01 * gap + 2 * OFF_TRACK;
    }

    private void gather(Coordinate point, double within) {
        job.tick();
        radius = within;
        tracks.gather(point.x, point.y, radius, nearTracks);
        walls.gather(point.x, point.y, radius, nearWalls);
        best = 0;
    }

    /** Stops at the first line that gives enough. The thinnest lines that can are those to the ends of steps. */
    private double detection(Coordinate point, double enough) {
        gather(point, range());
        int[] order = nearTracks.nearestFirst();
        for (int i = 0; i < order.length && best < enough; i++) {
            toward(nearTracks.footX(order[i]), nearTracks.footY(order[i]));
        }
        for (int i = 0; i < LINES && best < enough; i++) {
            atAngle(i);
        }
        for (int i = 0; i < 2 * order.length && best < enough; i++) {
            toward(nearTracks.endX(order[i / 2], i % 2), nearTracks.endY(order[i / 2], i % 2));
        }
        return best;
    }

    private double atAngle(int line) {
        return toward(Math.cos(Math.PI * line / LINES), Math.sin(Math.PI * line / LINES));
    }

    /** Tries the line toward an offset, and keeps it if it is the best so far. */
    private double toward(double x, double y) {
        double distance = Math.sqrt(x * x + y * y);
        double found = distance == 0 ? sensor.detection(0) : onLine(x / distance, y / distance);
        if (found > best) {
            best = found;
            bestX = x / distance;
            bestY = y / distance;
        }
        return found;
    }

    private double onLine(double x, double y) {
        nearTracks.firstHits(x, y, trackHits);
        nearWalls.firstHits(x, y, wallHits);
        double miss = 1;
        for (int side = 0; side < 2; side++) {
            if (isSeen(side)) {
                miss *= 1 - sensor.detection(Math.max(0, trackHits[side] - OFF_TRACK));
            }
        }
        return 1 - miss;
    }

    /** Beyond the radius, a wall that was not gathered could hide the track. */
    private boolean isSeen(int side) {
        return trackHits[side] <= wallHits[side] + OFF_TRACK && trackHits[side] <= radius;
    }
}
