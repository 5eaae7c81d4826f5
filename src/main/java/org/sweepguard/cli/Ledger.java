package org.sweepguard.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.sweepguard.export.JsonReader;
import org.sweepguard.folder.Results;

/** Which files in a folder are ours: those that a hidden list names, as long as their checksums still match. */
final class Ledger {
    private static final String HEADING = "# SweepGuard wrote these files, and may replace or remove them.";
    private static final Pattern LINE = Pattern.compile("[0-9a-f]+-[0-9]+ (\\w+/)?\\w[\\w.-]*");
    private static final int SQLITE_HEADER = 100;
    private static final int SUMMARY_BYTES = 1 << 24;

    private final Path folder;
    private final Set<String> lines = new TreeSet<>();

    Ledger(Path folder, String name) throws IOException {
        this.folder = folder;
        if (Files.isRegularFile(folder.resolve(name), NOFOLLOW_LINKS)) {
            Files.readAllLines(folder.resolve(name), ISO_8859_1).stream()
                    .filter(LINE.asMatchPredicate())
                    .forEach(lines::add);
        }
    }

    Set<String> lines() {
        return lines;
    }

    Set<String> names() {
        Set<String> names = new TreeSet<>();
        lines.forEach(line -> names.add(line.substring(line.indexOf(' ') + 1)));
        return names;
    }

    boolean owns(String name) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file, NOFOLLOW_LINKS)
                && (lines.contains(line(folder, name))
                        || (name.equals(Results.SUMMARY) && lines.isEmpty() && isSummary(file)));
    }

    /** A summary that was written alone has no list beside it, and is known by its members. */
    private static boolean isSummary(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Map<String, Object> members = JsonReader.object(new String(in.readNBytes(SUMMARY_BYTES), ISO_8859_1));
            return members.get("robotsWithRedeploy") instanceof Double robots
                    && robots > 0
                    && members.get("workingCrs") instanceof String crs
                    && !crs.isEmpty();
        } catch (IllegalArgumentException foreign) {
            return false;
        }
    }

    static String line(Path folder, String name) throws IOException {
        Path file = folder.resolve(name);
        try (InputStream in = Files.newInputStream(file);
                CheckedInputStream checked = new CheckedInputStream(in, new CRC32C())) {
            if (name.endsWith(".gpkg")) {
                // Merely opening a GeoPackage in QGIS changes the counters in its header.
                in.readNBytes(SQLITE_HEADER);
            }
            long size = checked.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(checked.getChecksum().getValue()) + "-" + size + " " + name;
        }
    }

    static void write(Path file, Collection<String> lines) throws IOException {
        List<String> text = new ArrayList<>(List.of(HEADING));
        text.addAll(lines);
        Files.write(file, text, ISO_8859_1);
    }
}
