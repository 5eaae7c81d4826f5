package org.sweepguard.io.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.gis.fix.Seconds;

/** Reads a {@code coordinates} member, which may come before the {@code type} that says what it means. */
final class GeoJsonCoordinates {
    private static final int MAX_DEPTH = 4;
    private static final int MAX_ORDINATES = 8;

    private static final double[] NONE = {};
    private static final Node EMPTY = new Node(0, NONE, List.of());
    private static final Node POSITION = new Node(1, NONE, List.of());

    /** An array: empty at depth 0, a position at 1, a list of positions at 2, and lists of those above. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and boxing would triple the memory.
    record Node(int depth, double[] xy, List<Node> children) {}

    private final InputBytes source;
    private final JsonParser json;
    private final Shapes shapes;
    private final Vertices vertices;

    GeoJsonCoordinates(InputBytes source, JsonParser json, Shapes shapes) {
        this.source = source;
        this.json = json;
        this.shapes = shapes;
        this.vertices = new Vertices(source);
    }

    /** Reads the value at the parser. */
    Node read() throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return EMPTY;
        }
        Node node = array(1);
        return node.depth == 1 ? new Node(1, vertices.take(), List.of()) : node;
    }

    /** A position is left in {@link #vertices} for its parent, which saves an object for each. */
    private Node array(int level) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY || level > MAX_DEPTH) {
            throw shapes.bad("has coordinates that are not nested as GeoJSON requires");
        }
        JsonToken token = json.nextToken();
        if (token == JsonToken.END_ARRAY) {
            return EMPTY;
        }
        if (token != JsonToken.START_ARRAY) {
            position();
            return POSITION;
        }
        List<Node> children = new ArrayList<>();
        int below = 0;
        for (; token != JsonToken.END_ARRAY; token = json.nextToken()) {
            Node child = array(level + 1);
            if (child.depth != 1) {
                source.reading().addPart();
                children.add(child);
            }
            below = Math.max(below, child.depth);
            if (!children.isEmpty() && !vertices.isEmpty()) {
                throw shapes.bad("has coordinates that mix positions and lists");
            }
        }
        return below == 1 ? new Node(2, vertices.take(), List.of()) : new Node(Math.max(3, below + 1), NONE, children);
    }

    private void position() throws IOException {
        double x = number();
        if (json.nextToken() == JsonToken.END_ARRAY) {
            throw shapes.bad("has a position with only one number");
        }
        double y = number();
        double time = Double.NaN;
        for (int count = 3; json.nextToken() != JsonToken.END_ARRAY; count++) {
            if (!json.currentToken().isScalarValue() || count > MAX_ORDINATES) {
                throw shapes.bad("has a position that is not x, y and a height");
            }
            // CalTopo puts the time after the height, and ArcGIS may leave the height out.
            if (Double.isNaN(time) && json.currentToken().isNumeric()) {
                time = Seconds.ofMeasure(json.getDoubleValue());
            } else if (Double.isNaN(time) && count == 4) {
                time = Seconds.of(json.getText());
            }
        }
        shapes.times.add(time);
        vertices.add(x, y);
    }

    private double number() throws IOException {
        if (json.currentToken().isNumeric()) {
            return Numbers.parse(json.getTextCharacters(), json.getTextOffset(), json.getTextLength());
        }
        double quoted = Numbers.parse(json.getText());
        if (Double.isNaN(quoted)) {
            throw shapes.bad("has the coordinate (" + InputBytes.quote(json.getText()) + ") on line "
                    + json.currentLocation().getLineNr() + ", which is not a number with a decimal point");
        }
        return quoted;
    }

    /** The lists of positions in a list of those. */
    List<double[]> lines(Node node, String type) {
        return expect(node, 3, type).children.stream()
                .map(line -> expect(line, 2, type).xy)
                .toList();
    }

    Geometry geometry(String type, Node node) {
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "point" -> shapes.point(expect(node, 1, type).xy);
            case "multipoint" -> shapes.points(expect(node, 2, type).xy);
            case "linestring" -> shapes.line(expect(node, 2, type).xy);
            case "polygon" -> polygon(node, type);
            case "multilinestring", "multipolygon" -> {
                boolean lines = type.equalsIgnoreCase("multilinestring");
                if (node.xy.length > 0) {
                    expect(node, lines ? 3 : 4, type);
                }
                List<Geometry> parts = new ArrayList<>();
                for (Node part : node.children) {
                    parts.add(lines ? shapes.line(expect(part, 2, type).xy) : polygon(part, type));
                }
                yield shapes.collect(parts);
            }
            default -> throw shapes.bad("has the type " + InputBytes.quote(type) + ", which is not a GeoJSON geometry");
        };
    }

    private Polygon polygon(Node node, String type) {
        return shapes.polygon(lines(node, type).stream().map(shapes::ring).toList());
    }

    private Node expect(Node node, int depth, String type) {
        if (node.depth != depth && node.depth != 0) {
            throw shapes.bad("is a " + type + " whose coordinates have too " + (node.depth < depth ? "few" : "many")
                    + " levels of brackets");
        }
        return node;
    }
}
