package org.sweepguard.io.format;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;

/** The lines of a text in which none that matters is long. */
final class TextLines {
    private static final int KEPT_CHARS = 2_000;

    private TextLines() {}

    /** Passes on the start of each line that is not empty. */
    static void forEach(InputBytes source, Reader text, Consumer<String> action) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = 0; c >= 0; ) {
            c = text.read();
            if (c >= 0 && c != '\n' && c != '\r') {
                line.append((char) c).setLength(Math.min(line.length(), KEPT_CHARS));
            } else if (!line.isEmpty()) {
                source.reading().expectVertices(0); // Polls for cancellation.
                action.accept(line.toString());
                line.setLength(0);
            }
        }
    }
}
