package org.sweepguard.sight;

import org.sweepguard.job.Internal;

/** How the ground stretches a line of sight. */
@Internal
public interface Haze {
    /** Every metre counts as one. */
    Haze NONE = (x, y, alongX, alongY, metres) -> metres;

    /** The distance at which a sensor is read, for some metres from a point in a unit direction. */
    double apparent(double x, double y, double alongX, double alongY, double metres);

    /** The most real metres that count as one. */
    default double clearest() {
        return 1;
    }
}
