package org.sweepguard.io.format;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Envelope;

/** OpenStreetMap's JSON, as Overpass and the website's API write it. */
final class OsmJson implements OsmSource {
    private static final Pattern ELEMENTS = Pattern.compile("\"elements\"\\s*+:\\s*+\\[");
    private static final Pattern FEATURES = Pattern.compile("\"(features|coordinates)\"\\s*+:\\s*+\\[");

    private final InputBytes source;

    OsmJson(InputBytes source) {
        this.source = source;
    }

    static boolean recognises(String start) {
        return ELEMENTS.matcher(start).find() && !FEATURES.matcher(start).find();
    }

    @Override
    public void scan(Visitor visitor, Section... sections) throws IOException {
        JsonCursor.read(source, "Overpass JSON", cursor -> new Scan(cursor, visitor).all());
    }

    /** A node, a way, a relation or a member of one. Its members come in any order. */
    private static final class Element {
        final Map<String, String> values = new HashMap<>();
        final Map<String, String> tags = new LinkedHashMap<>();
        final List<Long> nodes = new ArrayList<>();
        final List<double[]> positions = new ArrayList<>();
        final List<Member> members = new ArrayList<>();

        boolean is(String type) {
            return type.equals(values.get("type"));
        }
    }

    private final class Scan {
        private final JsonCursor cursor;
        private final Visitor visitor;
        private long madeUp = FIRST_MADE_UP;

        Scan(JsonCursor cursor, Visitor visitor) {
            this.cursor = cursor;
            this.visitor = visitor;
        }

        Scan all() throws IOException {
            cursor.members(name -> {
                switch (name) {
                    case "elements" -> cursor.elements(this::element);
                    case "remark" -> visitor.cutShort(cursor.text());
                    case "bounds" -> {
                        Map<String, Object> box = cursor.scalars();
                        visitor.bounds(new Envelope(
                                degrees(box, "minlon"),
                                degrees(box, "maxlon"),
                                degrees(box, "minlat"),
                                degrees(box, "maxlat")));
                    }
                    default -> cursor.skip();
                }
            });
            return this;
        }

        private void element() throws IOException {
            Element element = read();
            if (element.is("node") && element.values.containsKey("lat")) {
                double lon = degrees(element.values, "lon");
                double lat = degrees(element.values, "lat");
                visitor.node(id(element, "id"), lon, lat);
                if (!element.tags.isEmpty()) {
                    visitor.tagged(id(element, "id"), lon, lat, () -> element.tags);
                }
            } else if (element.is("way")) {
                if (!way(element, id(element, "id")) && !element.tags.isEmpty()) {
                    throw source.bad("has ways without their outlines; ask Overpass for out geom");
                }
            } else if (element.is("relation")) {
                visitor.relation(id(element, "id"), element.members, () -> element.tags);
            }
        }

        private Element read() throws IOException {
            Element element = new Element();
            cursor.members(name -> {
                switch (name) {
                    case "type", "id", "ref", "role", "lat", "lon" -> element.values.put(name, cursor.text());
                    case "tags" ->
                        cursor.members(key -> {
                            source.reading().expectVertices(element.tags.size() / 2);
                            element.tags.put(key, cursor.text());
                        });
                    case "nodes" ->
                        cursor.elements(() -> {
                            source.reading().expectVertices(element.nodes.size());
                            element.nodes.add(whole(cursor.text()));
                        });
                    case "geometry" ->
                        cursor.elements(() -> {
                            source.reading().expectVertices(element.positions.size());
                            element.positions.add(position());
                        });
                    case "members" -> cursor.elements(() -> member(element));
                    default -> cursor.skip();
                }
            });
            return element;
        }

        /** Empty for a node outside the box that was asked for. */
        private double[] position() throws IOException {
            if (cursor.json.currentToken() == JsonToken.VALUE_NULL) {
                return new double[0];
            }
            Map<String, Object> position = cursor.scalars();
            return new double[] {degrees(position, "lon"), degrees(position, "lat")};
        }

        private void member(Element relation) throws IOException {
            Element member = read();
            if (member.is("way")) {
                source.reading().expectVertices(relation.members.size());
                relation.members.add(new Member(id(member, "ref"), "inner".equals(member.values.get("role"))));
                way(member, id(member, "ref"));
            }
        }

        /** Tells whether it has any node. Overpass can give their positions in place, with or without their numbers. */
        private boolean way(Element way, long id) {
            long[] nodes = way.positions.isEmpty() || way.positions.size() == way.nodes.size()
                    ? way.nodes.stream().mapToLong(Long::longValue).toArray()
                    : LongStream.range(madeUp, madeUp + way.positions.size()).toArray();
            madeUp += way.positions.size();
            for (int i = 0; i < way.positions.size(); i++) {
                double[] position = way.positions.get(i);
                if (position.length > 0) {
                    visitor.node(nodes[i], position[0], position[1]);
                }
            }
            if (nodes.length > 0) {
                visitor.way(id, nodes, () -> way.tags);
            }
            return nodes.length > 0;
        }

        private long id(Element element, String name) {
            return whole(element.values.getOrDefault(name, ""));
        }

        private long whole(String text) {
            try {
                return Long.parseLong(text);
            } catch (NumberFormatException notWhole) {
                throw source.bad("has an element near line " + line() + " whose id (" + InputBytes.quote(text)
                        + ") is not a number");
            }
        }

        private double degrees(Map<String, ?> values, String name) {
            double value = Numbers.parse(String.valueOf(values.get(name)));
            if (Double.isNaN(value)) {
                throw source.bad("has an element near line " + line() + " whose " + name + " is not a number");
            }
            return value;
        }

        private int line() {
            return cursor.json.currentLocation().getLineNr();
        }
    }
}
