package org.sweepguard.io.format;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.gis.fix.Seconds;

/** Reads the positions in the RMC, GGA, GLL and GNS sentences of NMEA 0183, one for each moment. */
final class NmeaReader {
    private static final Pattern SENTENCE =
            Pattern.compile("\\$([A-OQ-Z][A-Z](RMC|GGA|GLL|GNS|ZDA),[^$*\"]*+)(?:\\*(\\p{XDigit}{2}))?");
    private static final Pattern CLOCK = Pattern.compile("([01]\\d|2[0-3])([0-5]\\d)([0-6]\\d(?:\\.\\d+)?)");
    private static final Pattern ANGLE = Pattern.compile("(\\d{1,3})([0-5]\\d(?:\\.\\d+)?)");
    private static final int DAY = 86_400;

    private final InputBytes source;

    /** The longitude, latitude and seconds of each fix. The day may be told only later, so they count from the first. */
    private final DoubleList fixes = new DoubleList();

    private double now = Double.NaN;
    private double firstMidnight = Double.NaN;
    private double lastVoid = Double.NaN;
    private boolean timed;
    private int voids;
    private int damaged;

    private NmeaReader(InputBytes source) {
        this.source = source;
    }

    static boolean recognises(String start) {
        return SENTENCE.matcher(start).find();
    }

    static List<Entry> entries(DataFile file) {
        return file.whole(() -> read(file.bytes()));
    }

    private static Layer read(InputBytes source) throws IOException {
        return TextDecoder.read(source, (text, guessed) -> {
            var reader = new NmeaReader(source);
            TextLines.forEach(source, text, line -> {
                for (Matcher sentence = SENTENCE.matcher(line); sentence.find(); ) {
                    reader.sentence(sentence);
                }
            });
            return reader.layer();
        });
    }

    private void sentence(Matcher sentence) {
        String[] fields = sentence.group(1).split(",", -1);
        String sum = sentence.group(3);
        int needed = switch (sentence.group(2)) {
            case "RMC" -> 10;
            case "ZDA" -> 5;
            case "GLL" -> 6;
            default -> 7;
        };
        if (fields.length < needed
                || (sum != null && sentence.group(1).chars().reduce(0, (a, b) -> a ^ b) != Integer.parseInt(sum, 16))) {
            damaged++;
            return;
        }
        // An estimated, typed or simulated position is no fix.
        switch (sentence.group(2)) {
            case "RMC" -> {
                tick(fields[1]);
                boolean valid = fields[2].equals("A") && !has(fields, 12, "[NEMS]");
                // A receiver that has just started does not know the date.
                date(valid && has(fields, 9, "\\d{6}") ? fields[9].replaceAll("(\\d\\d)(?=\\d)", "$1.") : "");
                fix(fields, 3, valid);
            }
            case "GLL" -> {
                tick(fields[5]);
                fix(fields, 1, !has(fields, 6, "V") && !has(fields, 7, "[NEMS]"));
            }
            case "ZDA" -> {
                tick(fields[1]);
                date(fields[2] + "." + fields[3] + "." + fields[4]);
            }
            default -> {
                tick(fields[1]);
                fix(fields, 2, has(fields, 6, "[1-59]|.*[ADPRF].*"));
            }
        }
    }

    private static boolean has(String[] fields, int index, String pattern) {
        return index < fields.length && fields[index].strip().matches(pattern);
    }

    /** Moves to a time of day, which is that of the next day if it is much earlier. */
    private void tick(String hhmmss) {
        Matcher clock = CLOCK.matcher(hhmmss);
        timed = clock.matches();
        if (timed) {
            double seconds = 3600.0 * Integer.parseInt(clock.group(1))
                    + 60 * Integer.parseInt(clock.group(2))
                    + Double.parseDouble(clock.group(3));
            now = Double.isNaN(now) ? seconds : seconds + DAY * Math.ceil((now - seconds - 3600) / DAY);
        }
    }

    private void date(String dayFirst) {
        double midnight = Seconds.of(dayFirst + " 00:00:00");
        if (timed && !Double.isNaN(midnight)) {
            firstMidnight = Double.isNaN(firstMidnight) ? midnight - DAY * Math.floor(now / DAY) : firstMidnight;
            now = midnight - firstMidnight + (now - DAY * Math.floor(now / DAY));
        }
    }

    private void fix(String[] fields, int at, boolean valid) {
        double lat = degrees(fields[at], fields[at + 1], "N", "S");
        double lon = degrees(fields[at + 2], fields[at + 3], "E", "W");
        double seconds = timed ? now : Double.NaN;
        if (!valid || Double.isNaN(lat + lon)) {
            voids += seconds == lastVoid ? 0 : 1;
            lastVoid = seconds;
        } else if (!isRepeat(lon, lat, seconds)) {
            source.reading().expectVertices(fixes.size() / 3);
            fixes.add(lon);
            fixes.add(lat);
            fixes.add(seconds);
        }
    }

    /** Several sentences tell of each fix, though not always with as many decimals. */
    private boolean isRepeat(double lon, double lat, double seconds) {
        int last = fixes.size() - 3;
        return last >= 0
                && Math.abs(fixes.get(last + 2) - seconds) < 1e-4
                && Math.hypot(fixes.get(last) - lon, fixes.get(last + 1) - lat) < 3e-5;
    }

    private static double degrees(String ddmm, String hemisphere, String plus, String minus) {
        Matcher angle = ANGLE.matcher(ddmm);
        double sign = hemisphere.equals(plus) ? 1 : hemisphere.equals(minus) ? -1 : Double.NaN;
        return angle.matches()
                ? sign * (Integer.parseInt(angle.group(1)) + Double.parseDouble(angle.group(2)) / 60)
                : Double.NaN;
    }

    private Layer layer() {
        var recording = new Recording(source);
        double start = Double.isNaN(firstMidnight) ? 0 : firstMidnight;
        for (int i = 0; i < fixes.size(); i += 3) {
            recording.add(fixes.get(i), fixes.get(i + 1), start + fixes.get(i + 2));
        }
        recording.addVoids(voids);
        if (damaged > 0) {
            recording.note("sentences of " + source.name()
                    + " that are cut short or have a wrong checksum were left out (" + damaged + ").");
        }
        return recording.layer();
    }
}
