package org.sweepguard.plan;

import java.util.List;
import java.util.OptionalInt;
import org.sweepguard.job.Job;

/** The way in to the planning ring. */
@SuppressWarnings("DoNotCallSuggester")
public final class Planner {
    private Planner() {}

    /** Finds the fleet. The robots' top speed is in metres per second. */
    public static Plan plan(Search search, Goal goal, double speed, Job job) {
        throw new UnsupportedOperationException();
    }

    /**
     * The best probability for each fleet size in a range, in rising order, leaving out fleets too small for any
     * promise. The range defaults to the smallest workable fleet and the one that promises 0.99; a defaulted range of
     * over 200 sizes is sampled evenly.
     */
    public static List<CurvePoint> curve(Search search, OptionalInt fewest, OptionalInt most, Job job) {
        throw new UnsupportedOperationException();
    }
}
