package org.sweepguard.io.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.sweepguard.gis.fix.FixTable;
import org.sweepguard.gis.fix.Seconds;

/**
 * Reads GPX 1.0 and 1.1 as the layers waypoints, routes and tracks, as GDAL and QGIS name them.
 *
 * <p>GPX has no polygons, so programs export one as a track that ends exactly where it began, which no recorded walk
 * does. Such a track is read as an outline, for the area and the obstacles.
 */
final class GpxReader {
    /** Square degrees: about a square centimetre, far above rounding. */
    private static final double NO_AREA = 1e-14;

    private final XmlCursor xml;
    private final Shapes shapes;
    private final Vertices vertices;
    private final Reading reading;

    /** A plan of ours is tracks to a handheld, but nobody has walked them. */
    private final boolean planned;

    private int voids;

    /** The first time that is none. */
    private String unread = "";

    private GpxReader(InputBytes source, XmlCursor xml) {
        this.xml = xml;
        this.shapes = new Shapes(source);
        this.vertices = new Vertices(source);
        this.reading = source.reading();
        this.planned = xml.attribute("creator").equals("SweepGuard");
    }

    static List<Entry> entries(DataFile file) throws IOException {
        return XmlCursor.readLog(file.bytes(), xml -> read(file.bytes(), xml));
    }

    private static List<Entry> read(InputBytes source, XmlCursor xml) throws XMLStreamException {
        GpxReader reader = new GpxReader(source, xml);
        Map<String, List<Item>> layers = new LinkedHashMap<>();
        for (String child; (child = xml.child()) != null; ) {
            String layer = switch (child) {
                case "wpt" -> "waypoints";
                case "rte" -> "routes";
                case "trk" -> "tracks";
                default -> null;
            };
            if (layer == null) {
                xml.skip();
            } else {
                List<Item> items = layers.computeIfAbsent(layer, name -> new ArrayList<>());
                reader.shapes.number(items.size() + 1L);
                items.add(reader.item(child));
            }
        }
        if (layers.isEmpty()) {
            layers.put("tracks", List.of());
        }
        List<Entry> entries = new ArrayList<>();
        boolean guessed = xml.guessedText();
        List<String> notes = new ArrayList<>();
        if (xml.isCutShort()) {
            notes.add(Recording.cutShort(source));
        }
        if (reader.voids > 0) {
            notes.add(FixTable.noFix(source.name(), reader.voids));
        }
        if (!reader.unread.isEmpty() && source.reading().isWalked()) {
            notes.add(source.name() + " has values such as " + InputBytes.quote(reader.unread)
                    + " that were not read as times; write them as in 2026-12-31T09:00:00Z.");
        }
        // A device saves its waypoints with every track, and they make no ground.
        boolean oneKindOfLine = layers.containsKey("tracks") != layers.containsKey("routes");
        layers.forEach((name, items) -> {
            boolean usual = source.reading().isWalked()
                    ? name.equals(layers.containsKey("tracks") ? "tracks" : "routes")
                    : oneKindOfLine
                            && !name.equals("waypoints")
                            && !source.reading().isObstacles();
            Layer.Trait lines = name.equals("routes") ? Layer.Trait.ROUTES : Layer.Trait.TRACKS;
            entries.add(new Entry(
                    List.of(name),
                    usual,
                    () -> layer(source, items, guessed).alsoNoting(notes).with(lines)));
        });
        return entries;
    }

    /** An outline among the obstacles takes ground out of the search, so the user must hear of it. */
    private static Layer layer(InputBytes source, List<Item> items, boolean guessedText) {
        List<Item> closed = items.stream().filter(Perimeters::isOutline).toList();
        List<String> notes = closed.isEmpty() || !source.reading().isObstacles()
                ? List.of()
                : List.of("GPX has no polygons, so the closed lines of " + source.name() + " (" + closed.size()
                        + ", the first being feature " + closed.get(0).number() + ") count as outlines, and the ground"
                        + " inside them is not searched; give a closed fence in another format.");
        return new Layer(items, Layer.LON_LAT, guessedText).noting(notes);
    }

    private Item item(String element) throws XMLStreamException {
        Map<String, Object> attributes = new LinkedHashMap<>(4);
        List<Geometry> parts = new ArrayList<>();
        List<double[]> lines = new ArrayList<>();
        if (element.equals("wpt")) {
            vertex();
            parts.add(shapes.point(vertices.take()));
        }
        for (String child; (child = xml.child()) != null; ) {
            switch (child) {
                case "rtept", "trkpt" -> point();
                case "trkseg" -> lines.add(segment());
                case "extensions" -> {
                    for (String name; (name = xml.child()) != null; ) {
                        attributes.putIfAbsent(name, xml.text());
                    }
                }
                default -> attributes.put(child, xml.text());
            }
        }
        if (!vertices.isEmpty()) {
            lines.add(vertices.take());
        }
        List<LinearRing> rings = new ArrayList<>();
        for (double[] line : lines) {
            if (isOutline(line)) {
                rings.add(shapes.ring(line));
            } else {
                parts.add(shapes.line(line));
            }
        }
        if (!rings.isEmpty()) {
            parts.add(ShapefileRings.nest(rings, shapes));
        }
        if (reading.isWalked() && (element.equals("rte") || planned)) {
            attributes.putAll(Recording.ROUTE);
        }
        // The parts and stages of one robot share its number.
        if (reading.isWalked() && planned && attributes.containsKey("number")) {
            attributes.put("robot", attributes.get("number"));
        }
        // A waypoint that was marked by hand has a symbol, and is no fix of a log.
        if (reading.isWalked() && element.equals("wpt") && attributes.containsKey("sym")) {
            attributes.put("class", "marker");
        }
        return shapes.item(attributes, parts.isEmpty() ? null : shapes.collect(parts));
    }

    /** A path that only goes out and back encloses nothing, and stays a line. */
    private boolean isOutline(double[] xy) {
        int last = xy.length - 2;
        return (reading.isArea() || reading.isObstacles())
                && last >= 6
                && xy[0] == xy[last]
                && xy[1] == xy[last + 1]
                && Area.ofRing(new PackedCoordinateSequence.Double(xy, 2, 0)) > NO_AREA;
    }

    private double[] segment() throws XMLStreamException {
        for (String child; (child = xml.child()) != null; ) {
            if (child.equals("trkpt")) {
                point();
            } else {
                xml.skip();
            }
        }
        return vertices.take();
    }

    private void point() throws XMLStreamException {
        if (reading.isWalked() && degrees("lon") == 0 && degrees("lat") == 0) {
            voids++;
            xml.skip();
            return;
        }
        vertex();
        double time = Double.NaN;
        int shaping = 0;
        for (String child; (child = xml.child()) != null; ) {
            if (child.equals("time")) {
                String text = xml.text();
                time = Seconds.of(text);
                unread = unread.isEmpty() && Double.isNaN(time) ? text : unread;
            } else {
                shaping += shapingPoints();
            }
        }
        for (int i = 0; i <= shaping; i++) {
            shapes.times.add(i == 0 ? time : Double.NaN);
        }
    }

    /** Garmin BaseCamp puts the way to the next route point into an extension. Returns how many points that has. */
    private int shapingPoints() throws XMLStreamException {
        int count = 0;
        for (String child; (child = xml.child()) != null; count += shapingPoints()) {
            if (child.equals("rpt")) {
                vertex();
                count++;
            }
        }
        return count;
    }

    private void vertex() {
        vertices.add(degrees("lon"), degrees("lat"));
    }

    /** An attribute holds one number, so a decimal comma can mean only one thing. */
    private double degrees(String name) {
        String text = xml.attribute(name);
        double value = Numbers.parse(text.replace(',', '.'));
        if (Double.isNaN(value)) {
            throw shapes.bad("has a point on line " + xml.line() + " whose " + name + " (" + InputBytes.quote(text)
                    + ") is not a number");
        }
        return value;
    }
}
