package org.sweepguard.io.format;

import java.io.IOException;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import javax.xml.stream.XMLStreamException;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.job.InputException;

/** OpenStreetMap's XML, as the website, JOSM and Overpass write it. */
final class OsmXml implements OsmSource {
    private final InputBytes source;

    OsmXml(InputBytes source) {
        this.source = source;
    }

    @Override
    public void scan(Visitor visitor, Section... sections) throws IOException {
        XmlCursor.read(source, xml -> new Scan(xml, visitor).all());
    }

    private final class Scan {
        private final XmlCursor xml;
        private final Visitor visitor;
        private long madeUp = FIRST_MADE_UP;

        Scan(XmlCursor xml, Visitor visitor) {
            this.xml = xml;
            this.visitor = visitor;
        }

        Scan all() throws XMLStreamException {
            for (String child; (child = xml.child()) != null; ) {
                boolean gone = xml.attribute("action").equals("delete")
                        || xml.attribute("visible").equals("false");
                switch (gone ? "" : child) {
                    case "bounds" -> {
                        visitor.bounds(new Envelope(
                                degrees("minlon"), degrees("maxlon"), degrees("minlat"), degrees("maxlat")));
                        xml.skip();
                    }
                    case "node" -> ownNode();
                    case "way" -> way(id("id"));
                    case "relation" -> relation(id("id"));
                    case "remark" -> visitor.cutShort(xml.text());
                    default -> xml.skip();
                }
            }
            return this;
        }

        private void ownNode() throws XMLStreamException {
            if (xml.attribute("lat").isEmpty()) {
                xml.skip();
                return;
            }
            long id = id("id");
            double lon = degrees("lon");
            double lat = degrees("lat");
            visitor.node(id, lon, lat);
            Map<String, String> tags = new LinkedHashMap<>();
            for (String child; (child = xml.child()) != null; xml.skip()) {
                tag(child, tags);
            }
            if (!tags.isEmpty()) {
                visitor.tagged(id, lon, lat, () -> tags);
            }
        }

        private void way(long id) throws XMLStreamException {
            LongStream.Builder nodes = LongStream.builder();
            Map<String, String> tags = new LinkedHashMap<>();
            int count = 0;
            for (String child; (child = xml.child()) != null; xml.skip()) {
                if (child.equals("nd")) {
                    source.reading().expectVertices(++count);
                    nodes.add(node());
                }
                tag(child, tags);
            }
            if (count > 0) {
                visitor.way(id, nodes.build().toArray(), () -> tags);
            }
        }

        /** Overpass can put the position where the node is used, and in a relation gives it no number. */
        private long node() {
            long id = xml.attribute("ref").isEmpty() ? madeUp++ : id("ref");
            if (!xml.attribute("lat").isEmpty()) {
                visitor.node(id, degrees("lon"), degrees("lat"));
            }
            return id;
        }

        private void relation(long id) throws XMLStreamException {
            List<Member> members = new ArrayList<>();
            Map<String, String> tags = new LinkedHashMap<>();
            for (String child; (child = xml.child()) != null; ) {
                if (child.equals("member") && xml.attribute("type").equals("way")) {
                    source.reading().expectVertices(members.size());
                    members.add(new Member(id("ref"), xml.attribute("role").equals("inner")));
                    way(id("ref"));
                } else {
                    tag(child, tags);
                    xml.skip();
                }
            }
            visitor.relation(id, members, () -> tags);
        }

        private void tag(String element, Map<String, String> tags) {
            if (element.equals("tag")) {
                source.reading().expectVertices(tags.size() / 2);
                tags.put(xml.attribute("k"), xml.attribute("v"));
            }
        }

        private long id(String attribute) {
            try {
                return Long.parseLong(xml.attribute(attribute).strip());
            } catch (NumberFormatException notWhole) {
                throw notANumber(attribute);
            }
        }

        private double degrees(String attribute) {
            double value = Numbers.parse(xml.attribute(attribute).replace(',', '.'));
            if (Double.isNaN(value)) {
                throw notANumber(attribute);
            }
            return value;
        }

        private InputException notANumber(String attribute) {
            return source.bad("has an element on line " + xml.line() + " whose " + attribute + " ("
                    + InputBytes.quote(xml.attribute(attribute)) + ") is not a number");
        }
    }
}
