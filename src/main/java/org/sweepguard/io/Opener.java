package org.sweepguard.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.io.format.DataFile;
import org.sweepguard.io.format.Entry;
import org.sweepguard.io.format.Format;
import org.sweepguard.io.format.InputBytes;
import org.sweepguard.io.format.Neighbours;
import org.sweepguard.io.format.Reading;
import org.sweepguard.io.format.TextDecoder;
import org.sweepguard.job.InputException;

/** Opens a file, a pipe or an archive, and lists its layers or visits its rasters. */
final class Opener implements Closeable {
    private static final Set<String> IN_ARCHIVES =
            Set.of("shp", "kml", "gpx", "gpkg", "fgb", "wkt", "geojson", "geojsonl", "geojsons", "json", "zip", "kmz");

    /** Read only if an archive holds none of the others, beside which they are mostly copies or metadata. */
    private static final Set<String> ALONE_IN_ARCHIVES =
            Set.of("gml", "osm", "pbf", "csv", "tsv", "plan", "poly", "fen", "fit", "tcx", "nmea", "srt");

    /** What an archive of logs may hold beside them without a word. */
    private static final Set<String> TRIMMINGS =
            Set.of("png", "jpg", "jpeg", "gif", "xsd", "qix", "sbn", "sbx", "qmd", "ds_store");

    private static final Map<String, String> SPREADSHEETS =
            Map.of("xl/workbook.xml", "an Excel workbook", "content.xml", "an OpenDocument file");

    private static final Set<String> RASTERS = Set.of("tif", "tiff", "hgt", "asc");
    private static final Set<String> SHAPEFILE_PARTS = Set.of("shx", "dbf", "prj", "qpj", "cpg");
    private static final String GEODATABASE = "a00000001.gdbtable";
    private static final int PIPED_BYTES = 1 << 28;

    private final Reading reading;
    private final @Nullable Charset encoding;
    private final Copies copies;
    private final Deque<Closeable> open = new ArrayDeque<>();

    /** The files that are read from the archive, if the file is one. */
    private List<String> members = List.of();

    Opener(Reading reading, @Nullable Charset encoding) {
        this.reading = reading;
        this.encoding = encoding;
        copies = new Copies(reading);
        open.push(copies);
    }

    /** At least one layer. They can be loaded until this is closed. */
    List<Entry> open(Path file) throws IOException {
        if (!Files.exists(file)) {
            throw new InputException(reading.input(), "there is no file " + file + ".");
        }
        if (Files.isRegularFile(file.resolve(GEODATABASE)) || file.toString().endsWith(".gdbtable")) {
            Path folder = Files.isDirectory(file) ? file : file.toAbsolutePath().resolveSibling(".");
            throw geodatabase(folder.normalize().toString(), "");
        }
        if (Files.isDirectory(file)) {
            throw new InputException(reading.input(), file + " is a folder; name a file in it.");
        }
        if (!Files.isRegularFile(file)) {
            return entries(piped(file), null, extension -> null);
        }
        Neighbours neighbours = extension -> neighbour(file, extension);
        InputBytes source = source(file);
        InputBytes shp = SHAPEFILE_PARTS.contains(extension(source.name())) ? neighbours.find("shp") : null;
        return shp == null ? entries(source, file, neighbours) : entries(shp, null, neighbours);
    }

    /** Likewise. */
    List<Entry> open(Upload upload) throws IOException {
        Neighbours neighbours = neighbours(upload);
        InputBytes shp = SHAPEFILE_PARTS.contains(extension(upload.name())) ? neighbours.find("shp") : null;
        return entries(shp == null ? source(upload) : shp, null, neighbours);
    }

    interface Visitor {
        void accept(DataFile file) throws IOException;
    }

    /** Visits a file that should be a raster, or else those in an archive that are named like one. */
    void rasters(Path file, Visitor visitor) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    reading.input(),
                    Files.isDirectory(file)
                            ? file + " is a folder; name a file in it."
                            : "there is no file " + file + ".");
        }
        rasters(source(file), file, extension -> neighbour(file, extension), visitor);
    }

    void rasters(Upload upload, Visitor visitor) throws IOException {
        rasters(source(upload), null, neighbours(upload), visitor);
    }

    private void rasters(InputBytes source, @Nullable Path file, Neighbours neighbours, Visitor visitor)
            throws IOException {
        if (Copies.isGzipped(source)) {
            rasters(copies.gunzipped(source), null, neighbours, visitor);
        } else if (isZip(source) && members.isEmpty()) {
            Archive archive = unzipped(source, file);
            members = named(archive, RASTERS);
            if (members.isEmpty()) {
                throw source.bad("holds no .tif, .hgt or .asc file"
                        + (archive.names().isEmpty() ? "" : ", only " + InputBytes.list(archive.names())));
            }
            for (String member : members) {
                rasters(archive.source(member), null, extension -> archive.neighbour(member, extension), visitor);
            }
        } else {
            visitor.accept(new DataFile(source, neighbours, () -> file == null ? copies.of(source) : file, members));
        }
    }

    private Archive unzipped(InputBytes source, @Nullable Path file) throws IOException {
        Archive archive = new Archive(source, file == null ? copies.of(source) : file);
        open.push(archive);
        copies.count(archive.size());
        return archive;
    }

    private Neighbours neighbours(Upload upload) {
        return extension -> upload.beside().stream()
                .filter(other -> extension(other.name()).equals(extension))
                .findFirst()
                .map(this::source)
                .orElse(null);
    }

    private InputBytes source(Upload upload) {
        return new InputBytes(upload.name(), () -> new ByteArrayInputStream(upload.content()), reading, encoding);
    }

    private List<Entry> entries(InputBytes source, @Nullable Path file, Neighbours neighbours) throws IOException {
        if (Copies.isGzipped(source)) {
            return entries(copies.gunzipped(source), null, neighbours);
        }
        if (isZip(source)) {
            return archive(source, file);
        }
        return Format.layers(new DataFile(source, neighbours, () -> file == null ? copies.of(source) : file, members));
    }

    private List<Entry> archive(InputBytes source, @Nullable Path file) throws IOException {
        if (!members.isEmpty()) {
            return List.of(new Entry(source.name(), () -> {
                throw source.bad("is an archive inside an archive; unzip the outer one first");
            }));
        }
        Archive archive = unzipped(source, file);
        for (String name : archive.names()) {
            if (SPREADSHEETS.containsKey(name)) {
                throw source.bad("is " + SPREADSHEETS.get(name) + "; save the table as CSV");
            }
        }
        members = named(archive, IN_ARCHIVES);
        for (String name : members.isEmpty() ? archive.names() : List.<String>of()) {
            if (name.endsWith(GEODATABASE)) {
                String folder = name.contains("/") ? name.substring(0, name.lastIndexOf('/')) : "FOLDER.gdb";
                throw geodatabase(InputBytes.quote(folder), "unzip " + source.name() + " and ");
            }
        }
        members = members.isEmpty() ? named(archive, ALONE_IN_ARCHIVES) : members;
        List<Entry> entries = reading.isWalked() ? logs(source, archive) : layers(archive);
        if (entries.isEmpty()) {
            throw source.bad("holds no " + Format.KNOWN.replace(" KMZ,", "") + " file"
                    + (archive.names().isEmpty() ? "" : ", only " + InputBytes.list(archive.names())));
        }
        return entries;
    }

    private List<Entry> layers(Archive archive) throws IOException {
        Map<String, Long> stems =
                members.stream().collect(Collectors.groupingBy(InputBytes::stem, Collectors.counting()));
        List<Entry> entries = new ArrayList<>();
        for (String member : members) {
            InputBytes inner = archive.source(member);
            if (extension(member).equals("json") && members.size() > 1 && !mentionsGeometry(inner)) {
                continue; // Downloads often come with their metadata.
            }
            boolean unique = stems.getOrDefault(InputBytes.stem(member), 0L) == 1;
            for (Entry entry : entries(inner, null, extension -> archive.neighbour(member, extension))) {
                List<String> path = new ArrayList<>(unique ? List.of() : List.of(member));
                path.addAll(entry.path());
                entries.add(new Entry(path, entry.usual() && members.size() == 1, entry.loader()));
            }
        }
        return entries;
    }

    /** Everyone's logs, in whatever formats and under whatever endings, each as if it were given alone. */
    private List<Entry> logs(InputBytes source, Archive archive) throws IOException {
        members = archive.names().stream()
                .filter(name -> !TRIMMINGS.contains(extension(name)) && !SHAPEFILE_PARTS.contains(extension(name)))
                .toList();
        List<Entry> entries = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (String member : members) {
            InputBytes inner = archive.source(member);
            inner = Copies.isGzipped(inner) ? copies.gunzipped(inner) : inner;
            if (!(isZip(inner) ? IN_ARCHIVES.contains(extension(member)) : Format.isKnown(inner))
                    || (extension(member).equals("json") && !mentionsGeometry(inner))) {
                unread.add(member);
                continue;
            }
            List<Entry> own = entries(inner, null, extension -> archive.neighbour(member, extension));
            for (Entry entry : own) {
                List<String> path = new ArrayList<>(members.size() == 1 ? List.of() : List.of(member));
                path.addAll(entry.path());
                // A handheld saves its waypoints in a file of their own.
                boolean usual =
                        entry.usual() || (own.size() == 1 && !entry.name().equals("waypoints"));
                entries.add(new Entry(path, usual, () -> entry.loader().load().alsoNoting(notes)));
            }
        }
        if (!unread.isEmpty()) {
            notes.add("files in " + source.name() + " that are no log in a known format were left out: "
                    + InputBytes.list(unread) + ".");
        }
        return entries;
    }

    private static boolean isZip(InputBytes source) throws IOException {
        return new String(source.head(2), ISO_8859_1).equals("PK");
    }

    private static List<String> named(Archive archive, Set<String> extensions) {
        return archive.names().stream()
                .filter(name -> extensions.contains(extension(name.replaceFirst("(?i)\\.gz$", ""))))
                .toList();
    }

    private InputException geodatabase(String folder, String first) {
        return new InputException(
                reading.input(),
                folder + " is an Esri File Geodatabase; " + first
                        + "convert it with GDAL: ogr2ogr -f GPKG converted.gpkg "
                        + (folder.contains(" ") ? '"' + folder + '"' : folder) + " (then name converted.gpkg).");
    }

    private static boolean mentionsGeometry(InputBytes json) throws IOException {
        String start = TextDecoder.start(json, 1 << 16);
        return Stream.of("coordinates", "features", "elements").anyMatch(name -> start.contains('"' + name + '"'));
    }

    private InputBytes source(Path file) {
        return new InputBytes(String.valueOf(file.getFileName()), () -> Files.newInputStream(file), reading, encoding);
    }

    /** A pipe can be read only once. */
    private InputBytes piped(Path pipe) throws IOException {
        try (InputStream in = Files.newInputStream(pipe)) {
            byte[] bytes = in.readNBytes(PIPED_BYTES);
            InputBytes source =
                    new InputBytes(pipe.toString(), () -> new ByteArrayInputStream(bytes), reading, encoding);
            if (bytes.length == PIPED_BYTES) {
                throw source.bad("is too long for a pipe; save it as a file");
            }
            return source;
        }
    }

    private @Nullable InputBytes neighbour(Path file, String extension) throws IOException {
        String name = InputBytes.stem(String.valueOf(file.getFileName())) + "." + extension;
        if (Files.isRegularFile(file.resolveSibling(name))) {
            return source(file.resolveSibling(name));
        }
        try (Stream<Path> folder = Files.list(file.toAbsolutePath().resolveSibling("."))) {
            return folder.filter(other -> name.equalsIgnoreCase(String.valueOf(other.getFileName())))
                    .min(Path::compareTo)
                    .map(this::source)
                    .orElse(null);
        }
    }

    static String extension(String path) {
        return path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    @Override
    public void close() throws IOException {
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }
}
