package org.sweepguard.export.mission;

import java.util.OptionalDouble;
import org.sweepguard.job.Internal;

/**
 * A camera that looks straight down.
 *
 * @param video whether each mission records from its first waypoint to its last
 * @param photoDistance metres from one photograph to the next, if it takes those instead
 * @param fieldOfView degrees across the track, if they are known
 * @param sweepWidth the metres that the plan credits it with, if they are known
 */
@Internal
public record Camera(
        boolean video, OptionalDouble photoDistance, OptionalDouble fieldOfView, OptionalDouble sweepWidth) {
    static final Camera UNUSED =
            new Camera(false, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    boolean isUsed() {
        return video || photoDistance.isPresent();
    }

    /** The width of level ground in the picture, which no sweep width exceeds. */
    OptionalDouble footprint(double altitude) {
        return fieldOfView.stream()
                .map(degrees -> 2 * altitude * Math.tan(Math.toRadians(degrees / 2)))
                .findAny();
    }
}
