package org.sweepguard.terrain;

import org.sweepguard.job.Internal;

/** A raster, read in working metres. Several threads may ask at once. */
@Internal
public interface Field {
    /** NaN where it has no value. */
    double at(double x, double y);

    /** About the metres across one of its own cells. */
    double cell();
}
