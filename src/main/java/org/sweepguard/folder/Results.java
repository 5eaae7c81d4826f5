package org.sweepguard.folder;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.sweepguard.job.Internal;

/** Where files go until all are complete. */
@Internal
public interface Results {
    /** The summary's file, which the caller writes last. */
    String SUMMARY = "summary.json";

    /** A new, empty file. */
    Path file(String name) throws IOException;

    void discard(String name);

    default OutputStream stream(String name) throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(file(name), StandardOpenOption.WRITE), 1 << 16);
    }

    default void text(String name, String text) throws IOException {
        try (OutputStream out = stream(name)) {
            out.write((text.endsWith("\n") ? text : text + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }
}
