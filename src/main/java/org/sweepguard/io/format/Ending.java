package org.sweepguard.io.format;

import java.io.IOException;
import java.io.Reader;

/** A text that tells when it has run out. It ends before the zeros with which a card pads a file that was never closed. */
final class Ending extends Reader {
    private final Reader text;
    private boolean padded;
    private boolean reached;

    Ending(Reader text) {
        this.text = text;
    }

    boolean isReached() {
        return reached;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int kept = 0;
        while (kept == 0 && length > 0 && !reached) {
            int count = text.read(buffer, offset, length);
            reached = count < 0;
            for (int i = offset; i < offset + count; i++) {
                if (padded && buffer[i] != 0) {
                    throw new IOException("it has zero bytes in the middle");
                }
                padded = buffer[i] == 0;
                kept += padded ? 0 : 1;
            }
        }
        return reached ? -1 : kept;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
