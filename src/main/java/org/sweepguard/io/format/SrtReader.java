package org.sweepguard.io.format;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sweepguard.gis.fix.Seconds;

/** Reads the subtitles that DJI's drones write beside a video, with a position for each frame or second. */
final class SrtReader {
    private static final String NUMBER = "\\s*+([-+]?\\d++(?:\\.\\d++)?)\\s*+";
    private static final Pattern CUE = Pattern.compile("(?m)^\\h*+(\\d\\d?):(\\d\\d):(\\d\\d)[,.](\\d{3})\\h*+-->");
    private static final Pattern DATE =
            Pattern.compile("\\d{4}[-.]\\d\\d?[-.]\\d\\d? \\d\\d?:\\d\\d:\\d\\d(?:[.,]\\d++)?");
    private static final Pattern LATITUDE = Pattern.compile("(?i)\\blatitude\\s*+:" + NUMBER + "[\\],]");

    /** Some models spell it longtitude. */
    private static final Pattern LONGITUDE = Pattern.compile("(?i)\\blongt?itude\\s*+:" + NUMBER + "[\\],]");

    /** Longitude comes first, except in the models that end with a height in metres. */
    private static final Pattern PAIR = Pattern.compile("\\b(?:GPS|RTK) ?\\(" + NUMBER + "," + NUMBER + "([^)]*+)\\)");

    private final Recording recording;
    private boolean inCue;
    private boolean located;
    private double elapsed;
    private double dated;
    private double lon;
    private double lat;

    /** When the video began, by the latest cue that has a date. */
    private double start;

    private SrtReader(InputBytes source) {
        recording = new Recording(source);
    }

    static boolean recognises(String start) {
        return CUE.matcher(start.substring(0, Math.min(start.length(), 100))).find();
    }

    static List<Entry> entries(DataFile file) {
        return file.whole(() -> read(file.bytes()));
    }

    private static Layer read(InputBytes source) throws IOException {
        return TextDecoder.read(source, (text, guessed) -> {
            var reader = new SrtReader(source);
            TextLines.forEach(source, text, reader::line);
            reader.endCue();
            if (!reader.located) {
                throw source.bad("is a file of SRT subtitles, but has no positions as DJI's drones write them");
            }
            return reader.recording.layer();
        });
    }

    private void line(String line) {
        Matcher found = CUE.matcher(line);
        if (found.lookingAt()) {
            endCue();
            inCue = true;
            elapsed = 3600 * number(found, 1) + 60 * number(found, 2) + number(found, 3) + number(found, 4) / 1000;
            dated = Double.NaN;
            lon = Double.NaN;
            lat = Double.NaN;
        }
        if (found.usePattern(DATE).find(0)) {
            dated = Seconds.of(found.group());
        }
        if (found.usePattern(PAIR).find(0)) {
            boolean latitudeFirst = found.group(3).endsWith("M") || Math.abs(number(found, 2)) > 90;
            lon = number(found, latitudeFirst ? 2 : 1);
            lat = number(found, latitudeFirst ? 1 : 2);
        }
        lat = found.usePattern(LATITUDE).find(0) ? number(found, 1) : lat;
        lon = found.usePattern(LONGITUDE).find(0) ? number(found, 1) : lon;
    }

    private void endCue() {
        if (inCue) {
            start = Double.isNaN(dated) ? start : dated - elapsed;
            located |= !Double.isNaN(lon + lat);
            recording.add(lon, lat, start + elapsed);
        }
    }

    private static double number(Matcher found, int group) {
        return Double.parseDouble(found.group(group));
    }
}
