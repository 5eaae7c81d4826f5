package org.sweepguard.gis.fix;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.job.Internal;

/** Reads the times that formats attach to vertices. */
@Internal
public final class Seconds {
    /** From 1990 to 2100, which is too narrow for two units to be confused. */
    private static final double EARLIEST = 6.3e8;

    private static final double LATEST = 4.1e9;

    private static final Pattern NUMBER = Pattern.compile("[-+]?+\\d++(\\.\\d*+)?+([eE][-+]?+\\d++)?+");
    private static final Pattern TIMES_MEMBER =
            Pattern.compile("\\btimes\"?\\s*+[:=]([^\"{}]|\"[^\"]*+\"(?!\\s*+:))*+");
    private static final Pattern GDAL_COUNT = Pattern.compile("^\\(\\d++:");
    private static final Pattern BRACKETS = Pattern.compile("\\[\\s*+]\\s*+,?|[\\[\\]()\"']");

    private Seconds() {}

    /** Those since 1970 of a date with a time, or NaN if the text is none or could be two. */
    public static double of(String text) {
        Stamp stamp = Stamp.of(text.strip());
        return stamp.date() == stamp.otherDate() ? stamp.date() + stamp.clock() : Double.NaN;
    }

    /** Those of a count of seconds or of thousandths, millionths or billionths since 1970; NaN for any other measure. */
    public static double ofMeasure(double measure) {
        for (double unit = 1; unit <= 1e9; unit *= 1000) {
            if (measure >= EARLIEST * unit && measure <= LATEST * unit) {
                return measure / unit;
            }
        }
        return Double.NaN;
    }

    /** Whether an attribute of that name lists a time for each vertex. */
    public static boolean isList(String name) {
        return name.equalsIgnoreCase("coordTimes")
                || name.equalsIgnoreCase("times")
                || name.equalsIgnoreCase("timestamps")
                || name.equalsIgnoreCase("coordinateProperties");
    }

    /**
     * Reads dates or numbers between commas, in any nesting of brackets; or the member {@code times} of an object. So
     * it takes JSON, plain text, and the text of the lists that GeoServer and GDAL make of JSON.
     */
    public static double[] ofList(String text) {
        String list = GDAL_COUNT.matcher(text.strip()).replaceFirst("");
        if (list.startsWith("{")) {
            Matcher member = TIMES_MEMBER.matcher(list);
            list = member.find() ? member.group().replaceFirst("^[^\\[]*", "").replaceFirst("[^\\]]*+$", "") : "";
        }
        list = BRACKETS.matcher(list).replaceAll("");
        var seconds = new DoubleList();
        for (int from = 0, to; !list.isEmpty() && from <= list.length(); from = to + 1) {
            to = list.indexOf(',', from);
            to = to < 0 ? list.length() : to;
            seconds.add(ofItem(list.substring(from, to).strip()));
        }
        return withoutPlaceholders(seconds.toArray());
    }

    /** Words to follow the name of a line whose list has too many or too few. */
    public static String misfit(int times) {
        return "has a list of " + times + " times, which is not one for each point; they were not used";
    }

    /** One value of a list: a date with a time, a count since 1970, or else seconds from the start. */
    public static double ofItem(String text) {
        double number = number(text);
        double dated = Double.isNaN(number) ? of(text) : ofMeasure(number);
        return Double.isNaN(dated) && Math.abs(number) < EARLIEST ? number : dated;
    }

    /** Among dated times, a zero or the like stands for none. Changes the array, and returns it. */
    public static double[] withoutPlaceholders(double[] seconds) {
        if (Arrays.stream(seconds).anyMatch(Seconds::isDated)) {
            Arrays.setAll(seconds, i -> isDated(seconds[i]) ? seconds[i] : Double.NaN);
        }
        return seconds;
    }

    /** Whether they count from 1970, and not from midnight or the start of the log. */
    public static boolean isDated(double seconds) {
        return seconds >= EARLIEST;
    }

    static double number(String text) {
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }
}
