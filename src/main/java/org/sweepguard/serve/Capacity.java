package org.sweepguard.serve;

import java.time.Duration;

/**
 * What clients can make the server hold.
 *
 * @param requestBytes the largest request body
 * @param running how many jobs run at once
 * @param queued how many more may wait
 * @param resultBytes the size of all stored results together, and so of any one
 * @param runTime how long one job may run; without it, a client that has gone away could hold a worker for good
 */
record Capacity(long requestBytes, int running, int queued, long resultBytes, Duration runTime) {
    /** Bounds the store when results are tiny or are failures. */
    static final int STORED_JOBS = 256;

    /** The size of all requests being read, queued or run. Parsed XML takes about ten times its text. */
    long pendingBytes() {
        return Math.max(requestBytes, Runtime.getRuntime().maxMemory() / 16);
    }
}
