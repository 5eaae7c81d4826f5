package org.sweepguard.gis;

import org.sweepguard.job.Job;
import org.sweepguard.job.Limit;

/** Counts one call's vertices against a limit as they are made, and polls for cancellation. */
final class Budget {
    private final Limit limit;
    private final long most;
    private final String what;
    private final String advice;
    private final Job job;
    private long spent;

    private Budget(Limit limit, String what, String advice, Job job) {
        this.limit = limit;
        this.most = limit.value();
        this.what = what;
        this.advice = advice;
        this.job = job;
    }

    static Budget forInput(Job job) {
        return new Budget(Limit.INPUT_VERTICES, "input vertices", "simplify the layers or cut them to the area", job);
    }

    static Budget forOutput(Job job) {
        return new Budget(
                Limit.OUTPUT_VERTICES,
                "output vertices",
                "ask for fewer layers or frontiers, or for a projected outputCrs",
                job);
    }

    void spend(String input, long vertices) {
        job.tick();
        spent += vertices;
        if (spent > most) {
            limit.check((double) spent, input, what, advice);
        }
    }

    void tick() {
        job.tick();
    }
}
