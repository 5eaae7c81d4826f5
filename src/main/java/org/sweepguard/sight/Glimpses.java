package org.sweepguard.sight;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;

/** Finds the points that have their promise only on a thin line of sight. For one thread. */
@Internal
public final class Glimpses {
    /** Metres within which a track is looked for first. */
    private static final double NEAR = 10;

    /** The track to either side of a point, and one more step of either. */
    private static final int NEAREST_FEW = 3;

    /** So many of the lines that are tried span a degree. */
    private static final int FAN = 3;

    /**
     * A thin line of sight to a track.
     *
     * @param line the rank of the track among those given
     * @param sight from the point to where it meets the track
     */
    public record Glimpse(int line, LineSegment sight) {}

    private final Promise sides;
    private final double alone;
    private final Job job;

    /** Takes the searched lines as x, y pairs. */
    public Glimpses(FreeSpace space, List<double[]> lines, Sensor sensor, double promise, Job job) {
        sides = new Sight(space, List.of(new Lines(lines, sensor)), Haze.NONE, promise, job).sides;
        alone = Math.min(sides.range, sensor.endGap(promise));
        this.job = job;
    }

    /**
     * The line that gives a point the promise, if there is one but it is easily missed: it is neither toward one of
     * the nearest steps of the tracks, nor in a fan of such lines that is a degree wide.
     *
     * @param crowded whether there will be many more tracks; then only the nearest counts, unless there is ground
     *     behind a wall that could hold a nearer one
     */
    public Optional<Glimpse> at(Coordinate point, boolean crowded) {
        job.tick();
        // A keen sensor has a whole town in range, but a near track nearly always settles it.
        for (double near = NEAR; near <= alone; near *= 2) {
            if (isPlainlyServed(point, near, crowded)) {
                return Optional.empty();
            }
        }
        if (isPlainlyServed(point, sides.range, crowded) || !sides.isKeptAt(point.x, point.y)) {
            return Optional.empty();
        }
        int side = sides.nearerSide;
        double at = (1 - 2 * side) * sides.nearTracks.hit(side);
        return Optional.of(new Glimpse(
                sides.walks.rankOfLine(sides.nearTracks.line(sides.nearTracks.met(side))),
                new LineSegment(point.x, point.y, point.x + at * sides.alongX, point.y + at * sides.alongY)));
    }

    private boolean isPlainlyServed(Coordinate point, double within, boolean crowded) {
        sides.gather(point.x, point.y, within);
        Nearby tracks = sides.nearTracks;
        for (int rank = 0; rank < Math.min(tracks.size(), crowded ? 1 : NEAREST_FEW); rank++) {
            int step = tracks.takeNearest();
            if (sides.isKeptToward(tracks.footX(step), tracks.footY(step))
                    && !(crowded && sides.nearWalls.facesAwayWithin(tracks.distance(step)))) {
                return true;
            }
        }
        int row = 0;
        for (int i = 0; i < Promise.LINES + FAN && row < FAN && tracks.size() > 0; i++) {
            row = sides.isKeptAtAngle(i) ? row + 1 : 0;
        }
        return row == FAN;
    }
}
