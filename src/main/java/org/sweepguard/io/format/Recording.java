package org.sweepguard.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.gis.fix.FixTable;

/** Collects the tracks of a format that holds nothing but fixes in longitude and latitude. */
final class Recording {
    /** The attributes of a line that was planned, and not recorded. */
    static final Map<String, Object> ROUTE = Map.of("kind", "route");

    private final InputBytes source;
    private final Shapes shapes;
    private final Vertices vertices;
    private final List<Geometry> lines = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int voids;

    Recording(InputBytes source) {
        this.source = source;
        this.shapes = new Shapes(source);
        this.vertices = new Vertices(source);
    }

    /** What is no position, or is 0, 0, is left out and counted. */
    void add(double lon, double lat, double seconds) {
        if (Math.abs(lon) <= 180 && Math.abs(lat) <= 90 && (lon != 0 || lat != 0)) {
            vertices.add(lon, lat);
            shapes.times.add(seconds);
        } else {
            voids++;
        }
    }

    void addVoids(int count) {
        voids += count;
    }

    /** The recording was paused. */
    void endLine() {
        if (!vertices.isEmpty()) {
            lines.add(shapes.line(vertices.take()));
        }
    }

    void endTrack(Map<String, Object> attributes) {
        endLine();
        if (!lines.isEmpty()) {
            items.add(shapes.item(attributes, shapes.collect(List.copyOf(lines))));
            lines.clear();
        }
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    /** The warning for a log whose end is missing. An outline would be closed across what is lost, so it is refused. */
    static String cutShort(InputBytes source) {
        if (!source.reading().isWalked()) {
            throw source.bad("is not whole: it ends too early");
        }
        return source.name() + " is cut short, as by a dead battery; it counts up to its last whole fix.";
    }

    /** Ends the last track. */
    Layer layer() {
        endTrack(Map.of());
        if (voids > 0) {
            notes.add(FixTable.noFix(source.name(), voids));
        }
        return new Layer(items, Layer.LON_LAT, false).noting(notes).with(Layer.Trait.TRACKS);
    }
}
