package org.sweepguard.assess;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Require;
import org.sweepguard.sensor.Sensor;

/** Where one searcher went, in working metres. How a walk is cut into tracks and lines makes no difference. */
public final class Track {
    final Geometry lines;
    final double @Nullable [] times;
    final Sensor sensor;
    final boolean exact;

    private Track(Geometry lines, double @Nullable [] times, Sensor sensor, boolean exact) {
        Require.finite("walked", lines);
        if (times != null && times.length != lines.getNumPoints()) {
            throw new InputException(
                    "walked", "a track has " + lines.getNumPoints() + " points but " + times.length + " times.");
        }
        this.lines = lines;
        this.times = times;
        this.sensor = sensor;
        this.exact = exact;
    }

    /** Lines that were searched just as they are drawn, such as the sweep legs of one robot. */
    public static Track drawn(Geometry lines, Sensor sensor) {
        return new Track(lines, null, sensor, true);
    }

    /**
     * The lines of a GPS log, whose wander, rests, jumps and drives earn nothing.
     *
     * @param times seconds, one for each point of the lines, if the log has any; NaN where a point has none
     */
    public static Track logged(Geometry lines, double @Nullable [] times, Sensor sensor) {
        return new Track(lines, times, sensor, false);
    }
}
