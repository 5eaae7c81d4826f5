package org.sweepguard.page;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sweepguard.folder.Results;

/** Collects results in temporary files, since SQLite writes to nothing else, and deletes them when it is closed. */
final class Zip implements Results, Closeable {
    private final Map<String, Path> members = new LinkedHashMap<>();
    private final List<Path> made = new ArrayList<>();

    @Override
    public Path file(String name) throws IOException {
        Path file = Files.createTempFile("sweepguard", null);
        made.add(file);
        members.put(name, file);
        return file;
    }

    @Override
    public void discard(String name) {
        members.remove(name);
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, Path> member : members.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                Files.copy(member.getValue(), zip);
            }
        }
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        for (Path file : made) {
            Files.deleteIfExists(file);
        }
    }
}
