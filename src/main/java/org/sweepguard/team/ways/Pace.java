package org.sweepguard.team.ways;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.space.Plane;

/**
 * The seconds that a line takes. Callers assume neither that it is even, nor that it is the same in both directions.
 *
 * @param speed the top speed, in metres per second
 */
@Internal
public record Pace(double speed) {
    public double seconds(Coordinate from, Coordinate to) {
        return Plane.distance(from, to) / speed;
    }

    public double seconds(List<Coordinate> line) {
        double seconds = 0;
        for (int i = 1; i < line.size(); i++) {
            seconds += seconds(line.get(i - 1), line.get(i));
        }
        return seconds;
    }

    /** The mean of there and back. */
    double meanSeconds(List<Coordinate> line) {
        double seconds = 0;
        for (int i = 1; i < line.size(); i++) {
            seconds += seconds(line.get(i - 1), line.get(i)) + seconds(line.get(i), line.get(i - 1));
        }
        return seconds / 2;
    }

    /** No line of so many metres takes less. */
    public double leastSeconds(double metres) {
        return metres / speed;
    }
}
