package org.sweepguard.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names what a file is, if it is something that people bring and that we do not read. */
final class Unreadable {
    private static final int HEAD_BYTES = 512;
    private static final int MESSAGE_CHARS = 300;
    private static final String UNPACK = "; unpack it first";
    private static final String GDAL = "; convert it with GDAL: ogr2ogr -f GPKG converted.gpkg FILE";
    private static final String TO_GPX = "; export it as GPX or CSV";
    private static final String NO_SHAPES = ", which holds no points, lines or polygons that can be read";

    /** How a file starts, one byte to a character; and what it then is. */
    private record Sign(Pattern start, String what) {
        Sign(String start, String what) {
            this(Pattern.compile(start, Pattern.DOTALL), what);
        }
    }

    private static final List<Sign> SIGNS = List.of(
            new Sign("BZh[1-9]1AY", "compressed with bzip2" + UNPACK),
            new Sign("\\xFD7zXZ", "compressed with xz" + UNPACK),
            new Sign("\\x28\\xB5\\x2F\\xFD", "compressed with Zstandard" + UNPACK),
            new Sign("7z\\xBC\\xAF", "a 7-Zip archive" + UNPACK),
            new Sign("Rar!\\x1A", "a RAR archive" + UNPACK),
            new Sign(".{257}ustar[\\x00 ]", "a tar archive" + UNPACK),
            new Sign("%PDF-", "a PDF document" + NO_SHAPES),
            new Sign("II[*+]\\x00|MM\\x00[*+]", "a TIFF image" + NO_SHAPES),
            new Sign("\\x89PNG", "a PNG image" + NO_SHAPES),
            new Sign("\\xFF\\xD8\\xFF", "a JPEG image" + NO_SHAPES),
            new Sign("\\x00...ftyp", "an MP4 or QuickTime video; give the SRT file that the drone wrote beside it"),
            new Sign("\\xD0\\xCF\\x11\\xE0", "an Excel or other Office file; save the table as CSV"),
            new Sign("AC10\\d\\d\\x00", "an AutoCAD DWG drawing; export it as a shapefile or GeoPackage"),
            new Sign("\\s*+(999\\s[^\\n]*+\\s*+)?0\\s++SECTION\\s|AutoCAD Binary DXF", "a DXF drawing" + GDAL),
            new Sign("PAR1[\\x00-\\x1F]", "Parquet" + GDAL),
            new Sign("(?i)!table\\s|version\\s++\\d++\\s++charset\\s", "a MapInfo table" + GDAL),
            new Sign("LASF\\x00", "a LAS point cloud" + NO_SHAPES),
            new Sign("\\xFF\\xE0\\x04o5[mc]2", "OpenStreetMap's o5m; convert it to PBF with osmium cat"),
            new Sign("MsRc[fd]\\x00", "a Garmin GDB or MapSource file" + TO_GPX),
            new Sign("OziExplorer ", "an OziExplorer file" + TO_GPX),
            new Sign("A[A-Z0-9]{3}[^\\n]*+\\nH[FOP]", "an IGC flight log" + TO_GPX),
            new Sign("ULog\\x01", "a PX4 ULog" + TO_GPX),
            new Sign("\\xA3\\x95\\x80|FMT, ?128,", "an ArduPilot DataFlash log" + TO_GPX),
            new Sign("\\x00[\\x04-\\x0E].{6}[\\xFD\\xFE]", "a MAVLink telemetry log" + TO_GPX),
            new Sign("QGC WPL \\d", "a list of mission waypoints, which is a planned route and no area or log"));

    private static final Pattern XML_REPORT = Pattern.compile("(Service)?ExceptionReport");
    private static final Pattern XML_MESSAGE = Pattern.compile(
            "<(?:\\w++:)?(?:ExceptionText|ServiceException)(?:\\s[^>]*+)?>\\s*+(?:<!\\[CDATA\\[)?([^<]*+)");
    private static final Pattern HTML_TITLE = Pattern.compile("(?i)<title[^>]*+>([^<]*+)");

    /** ArcGIS, GeoServer, and the OGC APIs. */
    private static final Pattern JSON_REPORT = Pattern.compile(
            "\\{\\s*+(\"(version|status|type)\"\\s*+:\\s*+\"[^\"]*+\"\\s*+,\\s*+)?\"(error|exceptions|code)\"\\s*+:");

    private static final Pattern JSON_MESSAGE = Pattern.compile(
            "\"(?:error|message|messages|details?|text|description)\"\\s*+:\\s*+\\[?\\s*+\"((?:[^\"\\\\]++|\\\\.)*+)\"");
    private static final Pattern JSON_SHAPES = Pattern.compile("\"(features|coordinates|geometry|elements)\"\\s*+:");

    private Unreadable() {}

    /** Words to follow the file's name, by its first bytes or its name; or null. */
    static @Nullable String format(InputBytes source) throws IOException {
        String head = new String(source.head(HEAD_BYTES), ISO_8859_1);
        for (Sign sign : SIGNS) {
            if (sign.start.matcher(head).lookingAt()) {
                return "is " + sign.what;
            }
        }
        return source.name().matches("(?i).*(DJI)?FlightRecord.*\\.txt") && head.contains("\0\0\0")
                ? "is a DJI flight record; convert it to GPX or CSV, or give the SRT file of its video"
                : null;
    }

    /** Likewise for what a server has sent in place of features. */
    static @Nullable String reply(Start start) {
        String text = start.text();
        if (XML_REPORT.matcher(start.xmlRoot()).matches()) {
            return "is a server's error reply, which says: " + said(XML_MESSAGE, text);
        }
        if (JSON_REPORT.matcher(text).lookingAt() && !JSON_SHAPES.matcher(text).find()) {
            return "is a server's error reply, which says: " + said(JSON_MESSAGE, text);
        }
        return start.isHtml() ? "is a web page, and no data; its title is: " + said(HTML_TITLE, text) : null;
    }

    private static String said(Pattern message, String text) {
        List<String> parts = new ArrayList<>();
        for (Matcher found = message.matcher(text); found.find(); ) {
            String part = InputBytes.quote(
                    found.group(1).replaceAll("]]>|&#?\\w++;|\\\\[nrt\"]", " ").replace("\\/", "/"), MESSAGE_CHARS);
            if (!part.isEmpty() && !parts.contains(part)) {
                parts.add(part);
            }
        }
        return parts.isEmpty() ? "nothing" : InputBytes.quote(String.join("; ", parts), MESSAGE_CHARS);
    }
}
