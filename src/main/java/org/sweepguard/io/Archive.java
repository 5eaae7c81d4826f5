package org.sweepguard.io;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.sweepguard.io.format.InputBytes;

/** A zip file, read in place. Its entries' names are only ever labels, so nothing can be written outside a folder. */
final class Archive implements Closeable {
    private final InputBytes source;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

    private long size;

    Archive(InputBytes source, Path file) throws IOException {
        this.source = source;
        zip = open(source, file);
        try {
            list();
        } catch (RuntimeException refused) {
            zip.close();
            throw refused;
        }
    }

    /** Names are UTF-8 if they can be; older tools write them in a DOS code page. */
    private static ZipFile open(InputBytes source, Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException | IllegalArgumentException notUtf8) {
            try {
                return new ZipFile(file.toFile(), Charset.forName("IBM437"));
            } catch (ZipException | IllegalArgumentException broken) {
                throw source.bad("is a damaged or encrypted zip file (" + InputBytes.quote(broken.getMessage()) + ")");
            }
        }
    }

    private void list() {
        List<? extends ZipEntry> all;
        try {
            all = Collections.list(zip.entries());
        } catch (IllegalArgumentException broken) {
            throw source.bad("is a damaged zip file");
        }
        double bytes = 0;
        for (ZipEntry entry : all) {
            bytes += (double) Math.max(0, entry.getSize());
            String name = entry.getName().replace('\\', '/');
            boolean junk = name.startsWith("__MACOSX/") || name.startsWith("._") || name.contains("/._");
            if (!entry.isDirectory() && !junk && entries.put(name, entry) != null) {
                throw source.bad("holds two files named " + InputBytes.quote(name));
            }
        }
        size = (long) bytes;
    }

    /** The bytes that it unpacks to. */
    long size() {
        return size;
    }

    List<String> names() {
        return List.copyOf(entries.keySet());
    }

    InputBytes source(String name) {
        ZipEntry entry = Objects.requireNonNull(entries.get(name));
        InputBytes.Opener opener =
                () -> new Checked(entry, new CheckedInputStream(zip.getInputStream(entry), new CRC32()));
        return new InputBytes(InputBytes.quote(name), opener, source.reading(), source.encoding());
    }

    @Nullable
    InputBytes neighbour(String name, String extension) {
        String wanted = name.substring(0, name.lastIndexOf('.') + 1) + extension;
        return entries.keySet().stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .map(this::source)
                .orElse(null);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Holds an entry to its declared size, on which the limit relies, and to its checksum. ZipFile checks neither. */
    private static final class Checked extends FilterInputStream {
        private final ZipEntry entry;
        private final CheckedInputStream summed;
        private long count;

        Checked(ZipEntry entry, CheckedInputStream summed) {
            super(summed);
            this.entry = entry;
            this.summed = summed;
        }

        @Override
        public int read() throws IOException {
            int value = in.read();
            advance(value < 0 ? -1 : 1);
            return value;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = in.read(bytes, offset, length);
            advance(read);
            return read;
        }

        @Override
        public long skip(long length) throws IOException {
            return readNBytes((int) Math.max(0, Math.min(length, 1 << 16))).length;
        }

        private void advance(int read) throws ZipException {
            count += Math.max(0, read);
            boolean whole = count == entry.getSize();
            if (count > entry.getSize() || (whole ? summed.getChecksum().getValue() != entry.getCrc() : read < 0)) {
                throw new ZipException(entry.getName() + " is damaged, since its size or checksum is wrong");
            }
        }
    }
}
