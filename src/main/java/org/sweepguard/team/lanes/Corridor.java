package org.sweepguard.team.lanes;

import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Internal;
import org.sweepguard.team.lanes.Lane.Gate;
import org.sweepguard.transit.TautString;

/** Gates in the order that a robot passes them, forward or back, and the shortest line through them all. */
@Internal
public final class Corridor {
    /** Gates at one progress are set this far apart, in metres. */
    private static final double HAIR = 1e-8;

    private final TautString string = new TautString();
    private @Nullable Gate last;
    private double station;
    private int size;

    /** Returns the gate's rank. A turn back is unfolded, as in a mirror, which leaves every length as it is. */
    public int add(Gate gate) {
        if (!gate.equals(last)) {
            station += HAIR + (last == null ? 0 : Math.abs(gate.t() - last.t()));
            string.addGate(station, gate.floor(), gate.ceiling());
            last = gate;
            size++;
        }
        return size - 1;
    }

    /** The place at each rank. A line that need never bend lies as near to the wish as it can. */
    public double[] pull(double wish) {
        return string.pull(wish);
    }
}
