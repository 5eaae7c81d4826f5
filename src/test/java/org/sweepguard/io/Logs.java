package org.sweepguard.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;

/** Writes one walk in each of the forms that logs come in. */
final class Logs {
    /** Those that {@link #write} knows. */
    static final List<String> FORMATS = List.of(("gpx tcx nmea nmea-gga fit srt srt-pair kml-track kml-points caltopo"
                    + " coordTimes coordinateProperties text-times geojson-points esri wkt shp csv csv-shuffled"
                    + " csv-latest-first csv-millis csv-local csv-american csv-serial csv-logger csv-letters gzip zip")
            .split(" "));

    private static final long FIT_EPOCH = 631_065_600;

    private Logs() {}

    record Fix(double lon, double lat, long time) {
        String at(String pattern) {
            return DateTimeFormatter.ofPattern(pattern, Locale.US)
                    .format(Instant.ofEpochSecond(time).atOffset(ZoneOffset.UTC));
        }

        String iso() {
            return Instant.ofEpochSecond(time).toString();
        }

        /** Takes a pattern for longitude, latitude and the time as text, in that order. */
        String as(String pattern) {
            return String.format(Locale.ROOT, pattern, lon, lat, iso());
        }
    }

    /** At uneven intervals, in any quarter of the globe, and half the time through midnight. */
    static List<Fix> walk(Random random) {
        double lon = random.nextDouble(-179, 179);
        double lat = random.nextDouble(-70, 70);
        long time = Instant.parse("2026-05-19T00:00:00Z").getEpochSecond()
                + (random.nextBoolean() ? 86_300 : random.nextInt(80_000));
        List<Fix> fixes = new ArrayList<>();
        for (int count = 20 + random.nextInt(20); count > 0; count--) {
            int step = 1 + random.nextInt(20);
            time += step;
            lon += step * random.nextDouble(0.5e-5, 1e-5);
            lat += step * random.nextDouble(-0.3e-5, 0.3e-5);
            fixes.add(new Fix(Math.rint(lon * 1e7) / 1e7, Math.rint(lat * 1e7) / 1e7, time));
        }
        return fixes;
    }

    static byte[] write(String format, List<Fix> walk) throws IOException {
        return switch (format) {
            case "fit" -> fit(walk, false);
            case "shp" -> shapefile(walk);
            case "gzip" -> gzip(write("tcx", walk));
            case "zip" -> Reads.zip(Map.of("activities/1.fit.gz", gzip(fit(walk, false))));
            default -> Reads.utf8(format.startsWith("csv") ? table(format, walk) : text(format, walk));
        };
    }

    static String text(String format, List<Fix> walk) {
        String line = "'geometry':{'type':'LineString','coordinates':[" + each(walk, ",", "[%.7f,%.7f]") + "]}";
        return switch (format) {
            case "gpx" ->
                "<gpx><trk><trkseg>"
                        + each(walk, "\n", "<trkpt lon='%.7f' lat='%.7f'><time>%s</time></trkpt>")
                        + "</trkseg></trk></gpx>";
            case "tcx" ->
                "<TrainingCenterDatabase><Activities><Activity><Lap><Track>"
                        + each(
                                walk,
                                "\n",
                                "<Trackpoint><Time>%3$s</Time><Position><LatitudeDegrees>%2$.7f</LatitudeDegrees>"
                                        + "<LongitudeDegrees>%1$.7f</LongitudeDegrees></Position></Trackpoint>")
                        + "</Track></Lap></Activity></Activities></TrainingCenterDatabase>";
            case "nmea" ->
                each(
                        walk,
                        "",
                        fix -> gga(fix)
                                + sentence("GNRMC," + fix.at("HHmmss") + ".00,A," + angles(fix) + ",1.9,90.0,"
                                        + fix.at("ddMMyy") + ",,,A"));
            case "nmea-gga" ->
                each(walk, "", Logs::gga)
                        + sentence("GPZDA," + walk.get(walk.size() - 1).at("HHmmss,dd,MM,yyyy") + ",00,00");
            case "srt" ->
                each(
                        walk,
                        "\n",
                        fix -> cue(fix, walk) + "<font size=\"28\">FrameCnt: 1, DiffTime: 33ms\n"
                                + fix.at("yyyy-MM-dd HH:mm:ss") + ",000,000\n"
                                + fix.as(
                                        "[iso : 100] [latitude: %2$.7f] [longtitude: %1$.7f] [rel_alt: 1.3]</font>\n"));
            case "srt-pair" ->
                each(
                        walk,
                        "\n",
                        fix -> cue(fix, walk) + "HOME(1.5,2.5) " + fix.at("yyyy.MM.dd HH:mm:ss")
                                + fix.as(
                                        walk.size() % 2 == 0
                                                ? "\nGPS(%.7f,%.7f,19)\n"
                                                : "\nGPS(%2$.7f,%1$.7f,0.0M)\n"));
            case "kml-track" ->
                "<kml><Placemark><gx:Track>" + each(walk, "", "<when>%3$s</when>")
                        + each(walk, "", "<gx:coord>%.7f %.7f 0</gx:coord>") + "</gx:Track></Placemark></kml>";
            case "kml-points" ->
                "<kml>"
                        + each(
                                walk,
                                "\n",
                                "<Placemark><name>%3$s</name><TimeStamp><when>%3$s</when></TimeStamp>"
                                        + "<Point><coordinates>%1$.7f,%2$.7f</coordinates></Point></Placemark>")
                        + "</kml>";
            case "caltopo" ->
                "{'type':'LineString','coordinates':["
                        + each(walk, ",", fix -> fix.as("[%.7f,%.7f,600,") + fix.time + "000]") + "]}";
            case "coordTimes" -> "{'properties':{'coordTimes':[" + each(walk, ",", "'%3$s'") + "]}," + line + "}";
            case "coordinateProperties" ->
                "{" + line + ",'properties':{'coordinateProperties':{'heart':[1],'times':["
                        + each(walk, ",", fix -> fix.time + "000") + "]}}}";
            case "text-times" -> "{'properties':{'coordTimes':'" + each(walk, ",", "%3$s") + "'}," + line + "}";
            case "geojson-points" ->
                each(
                        walk,
                        "\n",
                        "{'properties':{'time':'%3$s'},'geometry':{'type':'Point','coordinates':[%1$.7f,%2$.7f]}}");
            case "esri" ->
                "{'hasM':true,'spatialReference':{'wkid':4326},'paths':[["
                        + each(walk, ",", fix -> fix.as("[%.7f,%.7f,") + fix.time + "000]") + "]]}";
            case "wkt" ->
                "SRID=4326;LINESTRING ZM(" + each(walk, ",", fix -> fix.as("%.7f %.7f 600 ") + fix.time) + ")";
            default -> throw new IllegalArgumentException(format);
        };
    }

    private static String table(String format, List<Fix> walk) {
        List<Fix> rows = new ArrayList<>(walk);
        if (format.equals("csv-shuffled")) {
            Collections.shuffle(rows, new Random(walk.size()));
        } else if (format.equals("csv-latest-first")) {
            Collections.reverse(rows);
        }
        return switch (format) {
            case "csv-millis" ->
                "timestamp,drone_lng,drone_lat,home_lng,home_lat\n"
                        + each(rows, "\n", fix -> fix.time + fix.as("000,%.7f,%.7f,1,2"));
            case "csv-local" ->
                "Datum;Uhrzeit;Länge;Breite\n"
                        + each(
                                rows,
                                "\n",
                                fix -> fix.at("dd.MM.yyyy;HH:mm:ss;")
                                        + fix.as("%.7f;%.7f").replace('.', ','));
            case "csv-american" ->
                "sep=,\nCUSTOM.date [local],CUSTOM.updateTime [local],OSD.longitude,OSD.latitude\n"
                        + each(rows, "\n", fix -> fix.at("M/d/yyyy,h:mm:ss.SS a,") + fix.as("%.7f,%.7f"));
            case "csv-serial" ->
                "Time,Lon,Lat\n"
                        + each(rows, "\n", fix -> (25_569 + (double) fix.time / 86_400) + fix.as(",%.7f,%.7f"));
            case "csv-logger" ->
                "INDEX,TAG,DATE,TIME,LATITUDE N/S,LONGITUDE E/W\n"
                        + each(rows, "\n", fix -> fix.time % 1000 + fix.at("',T,'yyyyMMdd,HHmmss,") + letters(fix, ""));
            case "csv-letters" ->
                "UTC DATE,UTC TIME,LATITUDE,N/S,LONGITUDE,E/W\n"
                        + each(rows, "\n", fix -> fix.at("yyyy/MM/dd,HH:mm:ss,") + letters(fix, ","));
            default -> "lon,lat,time\n" + each(rows, "\n", "%.7f,%.7f,%s");
        };
    }

    private static String letters(Fix fix, String between) {
        return String.format(
                Locale.ROOT,
                "%1$.7f%2$s%3$s,%4$.7f%2$s%5$s",
                Math.abs(fix.lat),
                between,
                fix.lat < 0 ? "S" : "N",
                Math.abs(fix.lon),
                fix.lon < 0 ? "W" : "E");
    }

    private static String cue(Fix fix, List<Fix> walk) {
        String at = new Fix(0, 0, fix.time - walk.get(0).time).at("HH:mm:ss");
        return (walk.indexOf(fix) + 1) + "\n" + at + ",000 --> " + at + ",033\n";
    }

    private static String gga(Fix fix) {
        return sentence("GPGGA," + fix.at("HHmmss") + "," + angles(fix) + ",1,08,0.9,545.4,M,46.9,M,,");
    }

    private static String angles(Fix fix) {
        double lat = Math.abs(fix.lat);
        double lon = Math.abs(fix.lon);
        return String.format(
                Locale.ROOT,
                "%02d%09.6f,%s,%03d%09.6f,%s",
                (int) lat,
                lat % 1 * 60,
                fix.lat < 0 ? "S" : "N",
                (int) lon,
                lon % 1 * 60,
                fix.lon < 0 ? "W" : "E");
    }

    static String sentence(String body) {
        return "$%s*%02X\r\n".formatted(body, body.chars().reduce(0, (a, b) -> a ^ b));
    }

    /** With big-endian records that have an app's field, and every other time in the record's header. */
    static byte[] fit(List<Fix> walk, boolean course) {
        ByteBuffer out = ByteBuffer.allocate(100 + 20 * walk.size());
        out.put(new byte[] {12, 0x20, 0, 8, 0, 0, 0, 0, '.', 'F', 'I', 'T'});
        out.put(new byte[] {0x40, 0, 0, 0, 0, 1, 0, 1, 0, 0, (byte) (course ? 6 : 4)});
        out.put(new byte[] {0x61, 0, 1, 0, 20, 3, (byte) 253, 4, (byte) 0x86, 0, 4, (byte) 0x85, 1, 4, (byte) 0x85});
        out.put(new byte[] {1, 0, 2, 0});
        out.put(new byte[] {0x42, 0, 1, 0, 20, 2, 0, 4, (byte) 0x85, 1, 4, (byte) 0x85});
        for (int i = 0; i < walk.size(); i++) {
            Fix fix = walk.get(i);
            int time = (int) (fix.time - FIT_EPOCH);
            if (i % 2 == 0) {
                out.put((byte) 1).putInt(time);
            } else {
                out.put((byte) (0x80 | 2 << 5 | (time & 0x1F)));
            }
            out.putInt((int) Math.round(fix.lat / 180 * 0x1p31)).putInt((int) Math.round(fix.lon / 180 * 0x1p31));
            out.put(new byte[i % 2 == 0 ? 2 : 0]);
        }
        out.order(ByteOrder.LITTLE_ENDIAN).putInt(4, out.position() - 12);
        // The protocol states its checksum by this table.
        int[] nibbles = {
            0x0000, 0xCC01, 0xD801, 0x1400, 0xF001, 0x3C00, 0x2800, 0xE401, 0xA001, 0x6C00, 0x7800, 0xB401, 0x5000,
            0x9C01, 0x8801, 0x4400
        };
        int sum = 0;
        for (int i = 0; i < 2 * out.position(); i++) {
            sum = (sum >> 4) ^ nibbles[sum & 15] ^ nibbles[(out.get(i / 2) >> (i % 2 * 4)) & 15];
        }
        return bytes(out.putShort((short) sum));
    }

    /** One PolyLineZ with measures. */
    private static byte[] shapefile(List<Fix> walk) {
        int record = 4 + 32 + 12 + 32 * walk.size() + 32;
        ByteBuffer out = ByteBuffer.allocate(108 + record);
        out.putInt(9994).putInt(24, out.capacity() / 2).position(100).putInt(1).putInt(record / 2);
        out.order(ByteOrder.LITTLE_ENDIAN).putInt(13).put(new byte[32]);
        out.putInt(1).putInt(walk.size()).putInt(0);
        walk.forEach(fix -> out.putDouble(fix.lon).putDouble(fix.lat));
        out.put(new byte[32 + 8 * walk.size()]);
        walk.forEach(fix -> out.putDouble((double) fix.time));
        return bytes(out);
    }

    private static byte[] bytes(ByteBuffer written) {
        byte[] bytes = new byte[written.position()];
        written.get(0, bytes);
        return bytes;
    }

    static byte[] gzip(byte[] plain) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    static String each(List<Fix> walk, String between, String pattern) {
        return each(walk, between, fix -> fix.as(pattern));
    }

    static String each(List<Fix> walk, String between, Function<Fix, String> text) {
        return walk.stream().map(text).collect(Collectors.joining(between));
    }
}
