package org.sweepguard.job;

/** The caller's view of a running job. It is only called on the caller's thread, and may throw to stop the job. */
public interface Monitor {
    /** Shows nothing and never cancels. */
    Monitor SILENT = new Monitor() {};

    /** Reports the current task and the fraction of the whole job that is done, from 0 to 1. */
    default void progress(String task, double done) {}

    default boolean cancelled() {
        return false;
    }
}
