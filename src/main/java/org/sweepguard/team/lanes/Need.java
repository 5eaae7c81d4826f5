package org.sweepguard.team.lanes;

import org.sweepguard.job.Internal;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;

/**
 * Ground to search with one spacing. It lies within the free space that the team travels through.
 *
 * @param spacing in the metres that the sensor is read at
 * @param promise the probability that such lanes give it
 */
@Internal
public record Need(FreeSpace ground, Spacing spacing, double promise) {
    public Need with(Spacing other) {
        return new Need(ground, other, promise);
    }

    public Need on(FreeSpace other) {
        return new Need(other, spacing, promise);
    }

    /** About the fewest metres of lanes that could serve it, were there no zones. */
    public double leastLength() {
        return ground.area() / spacing.gap();
    }
}
