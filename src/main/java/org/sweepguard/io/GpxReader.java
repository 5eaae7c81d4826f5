package org.sweepguard.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.locationtech.jts.geom.Geometry;

/** Reads GPX 1.0 and 1.1 as the layers waypoints, routes and tracks, as GDAL and QGIS name them. */
final class GpxReader {
    private final Xml xml;
    private final Shapes shapes;
    private final Vertices vertices;

    private GpxReader(Source source, Xml xml) {
        this.xml = xml;
        this.shapes = new Shapes(source);
        this.vertices = new Vertices(source);
    }

    static List<Entry> read(Source source, Xml xml) throws XMLStreamException {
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
                items.add(reader.item(child.equals("wpt")));
            }
        }
        if (layers.isEmpty()) {
            layers.put("tracks", List.of());
        }
        List<Entry> entries = new ArrayList<>();
        boolean guessed = xml.guessedText();
        layers.forEach((name, items) -> entries.add(new Entry(name, () -> new Layer(items, Layer.LON_LAT, guessed))));
        return entries;
    }

    private Item item(boolean waypoint) throws XMLStreamException {
        Map<String, Object> attributes = new LinkedHashMap<>(4);
        List<Geometry> parts = new ArrayList<>();
        if (waypoint) {
            vertex();
            parts.add(shapes.point(vertices.take()));
        }
        for (String child; (child = xml.child()) != null; ) {
            switch (child) {
                case "rtept", "trkpt" -> {
                    vertex();
                    xml.skip();
                }
                case "trkseg" -> parts.add(segment());
                case "name", "cmt", "desc", "sym", "type" -> attributes.put(child, xml.text());
                case "extensions" -> {
                    for (String name; (name = xml.child()) != null; ) {
                        attributes.putIfAbsent(name, Features.typed(xml.text()));
                    }
                }
                default -> attributes.put(child, Features.typed(xml.text()));
            }
        }
        if (!vertices.isEmpty()) {
            parts.add(shapes.line(vertices.take()));
        }
        return shapes.item(attributes, parts.isEmpty() ? null : shapes.collect(parts));
    }

    private Geometry segment() throws XMLStreamException {
        for (String child; (child = xml.child()) != null; xml.skip()) {
            if (child.equals("trkpt")) {
                vertex();
            }
        }
        return shapes.line(vertices.take());
    }

    private void vertex() {
        vertices.add(degrees("lon"), degrees("lat"));
    }

    /** An attribute holds one number, so a decimal comma can mean only one thing. */
    private double degrees(String name) {
        String text = xml.attribute(name);
        double value = Numbers.parse(text.replace(',', '.'));
        if (Double.isNaN(value)) {
            throw shapes.bad("has a point on line " + xml.line() + " whose " + name + " (" + Source.quote(text)
                    + ") is not a number");
        }
        return value;
    }
}
