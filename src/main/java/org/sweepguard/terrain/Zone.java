package org.sweepguard.terrain;

import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.Internal;

/**
 * Ground of one kind. Its factors are already checked.
 *
 * @param widthFactor multiplies the sweep width: a metre of sight here counts as one over this
 * @param speedFactor multiplies the speed, and is at most 1
 */
@Internal
public record Zone(Geometry ground, String kind, double widthFactor, double speedFactor) {
    boolean isPlain() {
        return widthFactor == 1 && speedFactor == 1;
    }
}
