package org.sweepguard.io;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.sweepguard.io.format.InputBytes;
import org.sweepguard.io.format.Reading;

/** The temporary files that reading one file takes. Their names are ours, never an archive's. */
final class Copies implements Closeable {
    private static final byte[] GZIP = {0x1F, (byte) 0x8B};

    private final Reading reading;
    private final List<Path> files = new ArrayList<>();
    private long unpacked;

    Copies(Reading reading) {
        this.reading = reading;
    }

    static boolean isGzipped(InputBytes source) throws IOException {
        return Arrays.equals(source.head(GZIP.length), GZIP);
    }

    /** Holds all that the file unpacks to, at any depth, to the one limit. */
    void count(long bytes) {
        unpacked += bytes;
        reading.checkUnzipped(unpacked);
    }

    /** SQLite and zip need a real file. */
    Path of(InputBytes source) throws IOException {
        Path copy = create();
        try (InputStream in = source.open();
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return copy;
    }

    /** Unpacks at once, since gzip does not tell its size in advance, and some formats are read many times. */
    InputBytes gunzipped(InputBytes source) throws IOException {
        Path copy = create();
        try (InputStream packed = source.open();
                InputStream in = new GZIPInputStream(packed);
                OutputStream out = Files.newOutputStream(copy)) {
            byte[] buffer = new byte[1 << 16];
            for (int count; (count = in.read(buffer)) >= 0; ) {
                count(count);
                out.write(buffer, 0, count);
            }
        } catch (ZipException | EOFException broken) {
            throw source.bad("is a damaged gzip file, or ends too early");
        }
        // Some formats are known by their ending.
        String name = source.name().replaceFirst("(?i)(?<=.)\\.gz$", "");
        var plain = new InputBytes(name, () -> Files.newInputStream(copy), reading, source.encoding());
        if (isGzipped(plain)) {
            throw source.bad("is gzipped twice; unpack it first");
        }
        return plain;
    }

    private Path create() throws IOException {
        Path file = Files.createTempFile("sweepguard", null);
        files.add(file);
        return file;
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }
}
