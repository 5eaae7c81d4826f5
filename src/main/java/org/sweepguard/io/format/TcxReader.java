package org.sweepguard.io.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.sweepguard.gis.fix.Seconds;

/** Reads Garmin's Training Center XML as the layers activities, which were recorded, and routes, its planned courses. */
final class TcxReader {
    private final XmlCursor xml;
    private final InputBytes source;
    private final Map<String, Recording> layers = new LinkedHashMap<>();

    private TcxReader(InputBytes source, XmlCursor xml) {
        this.source = source;
        this.xml = xml;
    }

    static List<Entry> entries(DataFile file) throws IOException {
        return XmlCursor.readLog(file.bytes(), xml -> new TcxReader(file.bytes(), xml).entries());
    }

    private List<Entry> entries() throws XMLStreamException {
        children();
        if (layers.isEmpty()) {
            recording("activities");
        }
        List<Entry> entries = new ArrayList<>();
        layers.forEach((name, recording) -> {
            if (xml.isCutShort()) {
                recording.note(Recording.cutShort(source));
            }
            Layer layer = recording.layer();
            entries.add(new Entry(List.of(name), name.equals("activities"), () -> layer));
        });
        return entries;
    }

    private Recording recording(String layer) {
        return layers.computeIfAbsent(layer, name -> new Recording(source));
    }

    private void children() throws XMLStreamException {
        for (String child; (child = xml.child()) != null; ) {
            switch (child) {
                case "Activity", "Run" -> track(recording("activities"), Map.of());
                case "Course" -> track(recording("routes"), Recording.ROUTE);
                default -> children();
            }
        }
    }

    private void track(Recording recording, Map<String, Object> attributes) throws XMLStreamException {
        laps(recording);
        recording.endTrack(attributes);
    }

    /** A new Track within a lap follows a pause, but a new lap is only a press of a button. */
    private void laps(Recording recording) throws XMLStreamException {
        int tracks = 0;
        for (String child; (child = xml.child()) != null; ) {
            if (child.equals("Trackpoint")) {
                point(recording);
                continue;
            }
            if (child.equals("Track") && tracks++ > 0) {
                recording.endLine();
            }
            laps(recording);
        }
    }

    private void point(Recording recording) throws XMLStreamException {
        double time = Double.NaN;
        double lon = Double.NaN;
        double lat = Double.NaN;
        for (String child; (child = xml.child()) != null; ) {
            switch (child) {
                case "Time" -> time = Seconds.of(xml.text());
                case "Position" -> {
                    for (String axis; (axis = xml.child()) != null; ) {
                        double degrees = Numbers.parse(xml.text().replace(',', '.'));
                        lon = axis.equals("LongitudeDegrees") ? degrees : lon;
                        lat = axis.equals("LatitudeDegrees") ? degrees : lat;
                    }
                }
                default -> xml.skip();
            }
        }
        recording.add(lon, lat, time);
    }
}
