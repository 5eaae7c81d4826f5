package org.sweepguard.plan;

import org.sweepguard.job.Limit;

/** Counts a layer's vertices against the limit as they are made. */
final class VertexBudget {
    private final long limit = Limit.OUTPUT_VERTICES.value();
    private final String input;
    private final String what;
    private final String advice;
    private long spent;

    VertexBudget(String input, String what, String advice) {
        this.input = input;
        this.what = what;
        this.advice = advice;
    }

    void spend(long vertices) {
        spent += vertices;
        if (spent > limit) {
            Limit.OUTPUT_VERTICES.check((double) spent, input, what, advice);
        }
    }
}
