package org.sweepguard.team.route;

import org.sweepguard.collect.Nearest;
import org.sweepguard.job.Internal;

/** Lanes to be put in order. Lane i runs from end 2i to end 2i + 1. Several threads may ask at once. */
@Internal
public interface Problem {
    /** The number of lanes. */
    int size();

    /** Robots get from one piece to another only by a transfer. */
    int piece(int lane);

    /** The mean of a lane's two directions. */
    double laneSeconds(int lane);

    /** The mean of the two directions of the way between two ends, since the search turns parts of a route about. */
    double waySeconds(int a, int b);

    /** Never above {@link #waySeconds}, and much quicker to find. */
    double leastSeconds(int a, int b);

    /** How sharply a robot turns between leaving by one end and entering by another: from 0 to 1 for turning about. */
    double turning(int a, int b);

    /** About the seconds from a lane to the one beside it. */
    double gapSeconds();

    /** Finds up to so many that are nearest to one of some ends, all by their ranks among those. */
    Nearest among(int[] ends, int count);
}
