package org.sweepguard.serve;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;

/** Reads one request's body, and counts it among the server's pending bytes until it is released. */
final class RequestBody {
    private final Capacity capacity;
    private final AtomicLong pending;
    private final AtomicLong held = new AtomicLong();

    RequestBody(Capacity capacity, AtomicLong pending) {
        this.capacity = capacity;
        this.pending = pending;
    }

    /** Reads to the end; {@code declared} is the Content-Length, or 0 for a body that comes in chunks. */
    InputStream read(InputStream in, long declared) throws IOException {
        checkSize(declared);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 14];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            long all = pending.addAndGet(count);
            checkSize(held.addAndGet(count));
            if (all > capacity.pendingBytes()) {
                throw OwsException.busy("it holds too many large requests");
            }
            body.write(buffer, 0, count);
        }
        return new ByteArrayInputStream(body.toByteArray());
    }

    void release() {
        pending.addAndGet(-held.getAndSet(0));
    }

    private void checkSize(long bytes) {
        if (bytes > capacity.requestBytes()) {
            throw new OwsException(
                    413,
                    "FileSizeExceeded",
                    null,
                    "The request is over the limit of " + capacity.requestBytes()
                            + " bytes; send less, or raise --max-request-mb.");
        }
    }
}
