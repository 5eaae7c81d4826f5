package org.sweepguard.plan;

import java.util.OptionalDouble;

/** How many seconds a team of some size takes and, given a likelihood, its chance of a find. */
public record TeamPoint(int robots, double duration, OptionalDouble heading, OptionalDouble successProbability) {
    /** For a curve with no likelihood. */
    public TeamPoint(int robots, double duration, OptionalDouble heading) {
        this(robots, duration, heading, OptionalDouble.empty());
    }
}
