package org.sweepguard.io.format;

import java.io.IOException;
import java.util.List;
import org.sweepguard.job.Internal;

/** The formats that are read. The content decides, since endings are often wrong; the first that fits is taken. */
@Internal
public enum Format {
    GEOPACKAGE(start -> start.bytes().startsWith("SQLite format 3"), GeoPackageReader::entries),
    FLATGEOBUF(start -> start.bytes().startsWith("fgb"), FlatGeobufReader::entries),
    SHAPEFILE(start -> start.bytes().startsWith(ShapefileReader.MAGIC), ShapefileReader::entries),
    OSM_PBF(start -> start.bytes().contains(OsmPbf.HEADER), file -> OsmReader.entries(file, new OsmPbf(file.bytes()))),
    FIT(start -> FitReader.recognises(start.bytes()), FitReader::entries),
    OSM(start -> start.xmlRoot().equals("osm"), file -> OsmReader.entries(file, new OsmXml(file.bytes()))),
    KML(start -> start.xmlRoot().matches("kml|Document|Folder|Placemark"), KmlReader::entries),
    GPX(start -> start.xmlRoot().equals("gpx"), GpxReader::entries),
    TCX(start -> start.xmlRoot().equals("TrainingCenterDatabase"), TcxReader::entries),
    GML(GmlFeatures::recognises, GmlFeatures::entries),
    OSM_JSON(
            start -> start.isJson() && OsmJson.recognises(start.text()),
            file -> OsmReader.entries(file, new OsmJson(file.bytes()))),
    MISSION(start -> start.isJson() && MissionReader.recognises(start.text()), MissionReader::entries),
    ESRI_JSON(start -> start.isJson() && EsriJsonReader.recognises(start.text()), EsriJsonReader::entries),
    GEOJSON(Start::isJson, GeoJsonReader::entries),
    WKT(start -> WktReader.recognises(start.text()), WktReader::entries),
    SRT(start -> SrtReader.recognises(start.text()), SrtReader::entries),
    NMEA(start -> start.xmlRoot().isEmpty() && NmeaReader.recognises(start.text()), NmeaReader::entries),
    FENCE(TableLayout::isFence, file -> TableReader.entries(file, TableLayout.FENCE)),
    POLY(TableLayout::isPoly, file -> TableReader.entries(file, TableLayout.POLY)),
    TABLE(start -> start.xmlRoot().isEmpty() && TableLayout.of(start) != null, TableReader::entries);

    public static final String KNOWN = "GeoJSON, GeoPackage, Shapefile, KML, KMZ, GPX, GML, FlatGeobuf, Esri JSON,"
            + " OpenStreetMap, CSV, WKT, FIT, TCX, NMEA, DJI SRT, .plan, .fen or .poly";

    private interface Test {
        boolean test(Start start) throws IOException;
    }

    /** What the reader of every format does. */
    interface Reader {
        List<Entry> entries(DataFile file) throws IOException;
    }

    @SuppressWarnings("ImmutableEnumChecker") // A lambda without state.
    private final Test fits;

    @SuppressWarnings("ImmutableEnumChecker") // As above.
    private final Reader reader;

    Format(Test fits, Reader reader) {
        this.fits = fits;
        this.reader = reader;
    }

    /** Whether the start of a file is that of any format. */
    public static boolean isKnown(InputBytes source) throws IOException {
        if (Unreadable.format(source) != null) {
            return false;
        }
        Start start = Start.of(source);
        for (Format format : values()) {
            if (format.fits.test(start)) {
                return true;
            }
        }
        return false;
    }

    /** The layers of a file in any format. */
    public static List<Entry> layers(DataFile file) throws IOException {
        String foreign = Unreadable.format(file.bytes());
        if (foreign != null) {
            throw file.bytes().bad(foreign);
        }
        Start start = Start.of(file.bytes());
        String reply = Unreadable.reply(start);
        if (reply != null) {
            throw file.bytes().bad(reply);
        }
        for (Format format : values()) {
            if (format.fits.test(start)) {
                boolean isMap = format == OSM || format == OSM_PBF || format == OSM_JSON;
                return isMap || !file.bytes().reading().isScenery()
                        ? format.reader.entries(file)
                        : List.of(new Entry(Reading.SCENERY, () -> new Layer(List.of(), null, false)));
            }
        }
        if (!start.xmlRoot().isEmpty()) {
            throw file.bytes()
                    .bad("is XML, but its root is " + InputBytes.quote(start.xmlRoot()) + "; convert it to " + KNOWN);
        }
        if (start.text()
                .lines()
                .limit(3)
                .anyMatch(line -> line.contains(",") || line.contains(";") || line.contains("\t"))) {
            throw file.bytes()
                    .bad("is not " + KNOWN + "; a table needs a column of WKT, or a header that names two"
                            + " columns lat and lon, or x and y");
        }
        throw file.bytes().bad(start.text().isEmpty() ? "is empty" : "is not " + KNOWN);
    }
}
