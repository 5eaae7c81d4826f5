package org.sweepguard.plan;

import java.util.List;
import java.util.OptionalDouble;
import org.sweepguard.track.Leg;

/** A proven fleet. Cells, tracks and frontiers are worked out when first asked for. */
public abstract class Plan {
    public abstract int robots();

    public abstract int robotsWithRedeploy();

    public abstract int robotsWithoutRedeploy();

    /** The promise at the worst point. */
    public abstract double probability();

    /** The heading used, if the sweep has one. */
    public abstract OptionalDouble heading();

    public abstract int cellCount();

    /** The number of separate pieces of free space. */
    public abstract int pieces();

    public abstract List<Cell> cells();

    /** Every leg, by robot and then in order. Needs tracks. */
    public abstract List<Leg> legs();

    /** The stretches of this many evenly spaced frontiers. Needs tracks. */
    public abstract List<Stretch> frontiers(int count);

    /** The stretches of the frontiers at these values of progress. Needs tracks. */
    public abstract List<Stretch> frontiersAt(List<Double> progress);

    /** The probability of detection averaged over the free space. Needs tracks. */
    public abstract double meanProbability();
}
