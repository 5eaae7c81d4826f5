package org.sweepguard.serve;

import java.io.ByteArrayOutputStream;

/** Collects an output, and refuses it as soon as it outgrows the room for results. */
final class BoundedBuffer extends ByteArrayOutputStream {
    private final long room;
    private final String output;

    BoundedBuffer(long room, String output) {
        this.room = room;
        this.output = output;
    }

    @Override
    public synchronized void write(int value) {
        reserve(1);
        super.write(value);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        reserve(length);
        super.write(bytes, offset, length);
    }

    private void reserve(long more) {
        if (count + more > room) {
            throw new OwsException(
                    400,
                    "NotEnoughStorage",
                    output,
                    output + ": the result is larger than this server keeps; ask for less, or raise --max-result-mb.");
        }
    }
}
