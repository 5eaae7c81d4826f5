package org.sweepguard.io.format;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.sweepguard.gis.fix.Seconds;

/** Reads KML. Each folder or document that holds placemarks is a layer, as in GDAL and QGIS. */
final class KmlReader {
    /** The attribute that GDAL too gives the time of a placemark in. */
    private static final String TIMESTAMP = "timestamp";

    private final InputBytes source;
    private final XmlCursor xml;
    private final List<String> zipped;
    private final Shapes shapes;
    private final Vertices vertices;
    private final List<Folder> folders = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private boolean linksInside;

    /** A folder's name may come after its content. */
    private static final class Folder {
        final @Nullable Folder parent;
        final List<Item> items = new ArrayList<>();
        final List<Folder> inner = new ArrayList<>();
        String name = "";

        Folder(@Nullable Folder parent) {
            this.parent = parent;
        }

        /** Gives namesakes a number, so that each can be chosen. */
        void numberTwins() {
            Map<String, List<Folder>> byName = inner.stream()
                    .filter(folder -> !folder.name.isEmpty())
                    .collect(Collectors.groupingBy(folder -> folder.name));
            for (List<Folder> twins : byName.values()) {
                for (int i = 0; twins.size() > 1 && i < twins.size(); i++) {
                    twins.get(i).name += Entry.TWIN + (i + 1);
                }
            }
        }

        List<String> path() {
            List<String> path = parent == null ? new ArrayList<>() : parent.path();
            if (!name.isEmpty()) {
                path.add(name);
            }
            return path;
        }
    }

    private KmlReader(InputBytes source, XmlCursor xml, List<String> zipped) {
        this.source = source;
        this.xml = xml;
        this.zipped = zipped;
        this.shapes = new Shapes(source);
        this.vertices = new Vertices(source);
    }

    /** Returns no layer if the file only points to others in its archive, since then a link loses nothing. */
    static List<Entry> entries(DataFile file) throws IOException {
        return XmlCursor.read(file.bytes(), xml -> {
            KmlReader reader = new KmlReader(file.bytes(), xml, file.zipped());
            Folder top = new Folder(null);
            reader.folders.add(top);
            reader.element(xml.root(), top);
            return reader.entries();
        });
    }

    private List<Entry> entries() {
        folders.forEach(Folder::numberTwins);
        Map<List<String>, List<Item>> layers = new LinkedHashMap<>();
        for (Folder folder : folders) {
            if (!folder.items.isEmpty()) {
                List<String> path = folder.path();
                layers.computeIfAbsent(
                                path.isEmpty() ? List.of(InputBytes.stem(source.name())) : path,
                                key -> new ArrayList<>())
                        .addAll(folder.items);
            }
        }
        if (layers.isEmpty() && !notes.isEmpty() && !linksInside) {
            throw source.bad(
                    "has no placemarks, only links to other files, which are never followed; save their content"
                            + " as KML");
        }
        if (layers.isEmpty() && (!linksInside || !notes.isEmpty())) {
            layers.put(List.of(InputBytes.stem(source.name())), List.of());
        }
        List<Entry> entries = new ArrayList<>();
        boolean guessed = xml.guessedText();
        Predicate<Item> log = source.reading().isWalked()
                ? logAmong(layers.values().stream().flatMap(List::stream).toList())
                : item -> false;
        layers.forEach((path, items) -> entries.add(new Entry(
                path, items.stream().anyMatch(log), () -> new Layer(items, Layer.LON_LAT, guessed).noting(notes))));
        return entries;
    }

    /** Tells which are the log: the timed lines, or else the timed points, if there are enough to be any line's fixes. */
    private static Predicate<Item> logAmong(List<Item> items) {
        if (items.stream().anyMatch(item -> item.times() != null)) {
            return item -> item.times() != null;
        }
        Predicate<Item> fix =
                item -> item.geometry() instanceof Point && item.attributes().containsKey(TIMESTAMP);
        long vertices = items.stream()
                .filter(Item::isLine)
                .mapToLong(line -> Objects.requireNonNull(line.geometry()).getNumPoints())
                .sum();
        return items.stream().filter(fix).count() >= vertices ? fix : item -> false;
    }

    private void element(String name, Folder folder) throws XMLStreamException {
        switch (name) {
            case "kml" -> children(folder);
            case "Document", "Folder" -> {
                source.reading().addPart();
                Folder inner = new Folder(folder);
                folders.add(inner);
                folder.inner.add(inner);
                children(inner);
            }
            case "name" -> folder.name = xml.text();
            case "Placemark" -> folder.items.add(placemark());
            case "NetworkLink" -> link();
            default -> {
                for (String child; (child = xml.child()) != null; ) {
                    if (child.equals("Placemark")) {
                        throw source.bad("has a placemark inside " + InputBytes.quote(name) + " on line " + xml.line()
                                + ", where KML allows none");
                    }
                    xml.skip();
                }
            }
        }
    }

    private void children(Folder folder) throws XMLStreamException {
        for (String child; (child = xml.child()) != null; ) {
            element(child, folder);
        }
    }

    private void link() throws XMLStreamException {
        String href = "";
        for (String child; (child = xml.child()) != null; ) {
            if (!child.equals("Link") && !child.equals("Url")) {
                xml.skip();
                continue;
            }
            for (String part; (part = xml.child()) != null; ) {
                String text = xml.text();
                href = part.equals("href") ? text : href;
            }
        }
        if (isZipped(href)) {
            linksInside = true;
        } else if (notes.isEmpty()) {
            notes.add(source.name() + " links to other files, such as " + InputBytes.quote(href)
                    + ", which were not read.");
        }
    }

    private boolean isZipped(String href) {
        String plain = href.replaceFirst("^(\\.\\.?/)+", "");
        String decoded;
        try {
            decoded = URLDecoder.decode(plain, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEscaped) {
            decoded = plain;
        }
        List<String> spellings = List.of("/" + plain, "/" + decoded);
        return zipped.stream().anyMatch(name -> spellings.stream().anyMatch(("/" + name)::endsWith));
    }

    private Item placemark() throws XMLStreamException {
        Map<String, Object> attributes = new LinkedHashMap<>(4);
        List<Geometry> parts = new ArrayList<>();
        for (String child; (child = xml.child()) != null; ) {
            switch (child) {
                case "name", "description" -> attributes.put(child, xml.text());
                case "ExtendedData" -> data(attributes);
                case "TimeStamp", "TimeSpan" -> {
                    for (String part; (part = xml.child()) != null; ) {
                        String time = xml.text();
                        if (!part.equals("end") && source.reading().isWalked()) {
                            attributes.put(TIMESTAMP, time);
                        }
                    }
                }
                default -> geometry(child, parts);
            }
        }
        parts.removeIf(Geometry::isEmpty);
        return shapes.item(attributes, parts.isEmpty() ? null : shapes.collect(parts));
    }

    private void data(Map<String, Object> attributes) throws XMLStreamException {
        for (String child; (child = xml.child()) != null; ) {
            String name = xml.attribute("name");
            switch (child) {
                case "SchemaData" -> data(attributes);
                case "SimpleData" -> attributes.put(name, xml.text());
                case "Data" -> {
                    for (String part; (part = xml.child()) != null; ) {
                        String text = xml.text();
                        if (part.equals("value")) {
                            attributes.put(name, text);
                        }
                    }
                }
                default -> xml.skip();
            }
        }
    }

    private void geometry(String name, List<Geometry> parts) throws XMLStreamException {
        switch (name) {
            case "Point" -> {
                double[] xy = coordinates();
                parts.add(xy.length > 2 ? shapes.points(xy) : shapes.point(xy));
            }
            case "LineString", "Track" -> parts.add(shapes.line(coordinates()));
            case "LinearRing" -> parts.add(shapes.polygon(List.of(shapes.ring(coordinates()))));
            case "Polygon" -> polygon(parts);
            case "MultiGeometry",
                    "MultiTrack",
                    "GeometryCollection",
                    "MultiPolygon",
                    "MultiLineString",
                    "MultiPoint" -> {
                for (String child; (child = xml.child()) != null; ) {
                    geometry(child, parts);
                }
            }
            default -> xml.skip();
        }
    }

    private void polygon(List<Geometry> parts) throws XMLStreamException {
        List<LinearRing> outlines = new ArrayList<>();
        List<LinearRing> holes = new ArrayList<>();
        for (String child; (child = xml.child()) != null; ) {
            switch (child) {
                case "outerBoundaryIs" -> rings(outlines);
                case "innerBoundaryIs" -> rings(holes);
                default -> xml.skip();
            }
        }
        outlines.removeIf(Geometry::isEmpty);
        if (outlines.isEmpty() && holes.stream().allMatch(Geometry::isEmpty)) {
            return;
        }
        if (outlines.size() != 1) {
            throw shapes.bad("has a polygon with " + outlines.size() + " outer rings, near line " + xml.line());
        }
        outlines.addAll(holes);
        parts.add(shapes.polygon(outlines));
    }

    private void rings(List<LinearRing> rings) throws XMLStreamException {
        for (String child; (child = xml.child()) != null; ) {
            if (child.equals("coordinates")) {
                KmlCoordinates.read(source, xml, shapes, vertices);
                rings.add(shapes.ring(vertices.take()));
            } else {
                rings.add(shapes.ring(coordinates()));
            }
        }
    }

    /** The vertices of the current element: its {@code coordinates}, or a track's {@code gx:coord} children. */
    private double[] coordinates() throws XMLStreamException {
        DoubleStream.Builder whens = DoubleStream.builder();
        BitSet recorded = new BitSet();
        int coords = 0;
        for (String child; (child = xml.child()) != null; ) {
            switch (child) {
                case "coordinates" -> KmlCoordinates.read(source, xml, shapes, vertices);
                case "coord" -> recorded.set(coords++, trackPoint(xml.text()));
                case "when" -> {
                    source.reading().addPart();
                    whens.add(Seconds.of(xml.text()));
                }
                default -> xml.skip();
            }
        }
        double[] seconds = whens.build().toArray();
        if (seconds.length == coords) {
            recorded.stream().forEach(i -> shapes.times.add(seconds[i]));
        } else if (seconds.length > 0 && source.reading().isWalked()) {
            shapes.note(Seconds.misfit(seconds.length));
        }
        return vertices.take();
    }

    /** False for an empty one, which stands for a gap in the recording. */
    private boolean trackPoint(String text) {
        String[] numbers = text.split("\\s+", -1);
        if (numbers.length >= 2) {
            vertices.add(Numbers.parse(numbers[0]), Numbers.parse(numbers[1]));
        } else if (!text.isEmpty()) {
            throw shapes.bad(
                    "has the track point (" + InputBytes.quote(text) + "), which is not longitude and latitude");
        }
        return !text.isEmpty();
    }
}
