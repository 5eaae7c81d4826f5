package org.sweepguard.gis.fix;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.sweepguard.job.Internal;

/** What a column or an attribute of a log holds, to judge by its name. */
@Internal
public enum Heading {
    /** Tells one receiver from another. */
    DEVICE("(device|tracker|gerate?|geraete?|imei|esn|serial|call ?sign|searcher|user|person|member|robot|drone|dog"
            + "|vehicle|asset|individual local|tag local|map display)( ?(id|identifier|name|no|nr|number))?"
            + "|(track|trk|unit|node|radio|gps) ?(id|fid|name|no|nr|number)"),
    /** May do that, or name each fix, or several receivers together. */
    NAME("(name|id|tid|ident|title|label|team|trupp|crew|group|gruppe|resource|unit|track|flight|sortie|session|trip"
            + "|file|layer|segment|sector|polygon|area|zone|field|shape|part|ring|line|route)"
            + "( ?(id|fid|name|no|nr|number))?|kind|class|sweep ?width"),
    /** Changes where the recording was interrupted. */
    SEGMENT("(track|trk) ?seg(ment)?( ?(id|no|nr))?"),
    /** Says whether the receiver had a fix. */
    VALIDITY("(gps ?)?(valid|fix( ?(type|mode|status|quality))?)"),
    TIME("(?!.*\\b(remain|left|delta|diff|leg|lap|offset|zone|interval|total|eta|home|battery|last|to|end)(ing)?\\b)"
            + "(.*(time(stamp)?|zeit(stempel|punkt)?|date|datum)\\b.*|.*\\b(utc|gmt|epoch|unix|elapsed|heure|hora)\\b.*"
            + "|(t|ts|tst|when|begin|clock|seconds?|secs?|millis(econds)?|fecha|(recorded|created|logged) at)"
            + "( (s|ms|us|ns|sec))?)"),
    OTHER(".*");

    private static final int MAX_CHARS = 60;

    @SuppressWarnings("ImmutableEnumChecker") // A pattern has no state.
    private final Pattern names;

    Heading(String names) {
        this.names = Pattern.compile(names);
    }

    public static Heading of(String name) {
        String words = words(name);
        for (Heading heading : values()) {
            if (heading.names.matcher(words).matches()) {
                return heading;
            }
        }
        return OTHER;
    }

    /** In lower case and without accents, with one blank wherever a capital or a mark starts a word. */
    public static String words(String name) {
        return Normalizer.normalize(name.substring(0, Math.min(name.length(), MAX_CHARS)), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace('\u03BC', 'u')
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip()
                .replace("time stamp", "timestamp");
    }

    /** Makes a name or a value fit inside a one-line message. */
    static String quote(String text) {
        String line = text.replaceAll("[\\p{Cc}\\s\"'<>&]+", " ").strip();
        return line.length() > MAX_CHARS ? line.substring(0, MAX_CHARS) + "..." : line;
    }
}
