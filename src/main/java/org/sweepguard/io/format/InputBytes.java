package org.sweepguard.io.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;

/**
 * Bytes that can be read more than once: a file, an archive's entry or a request's body.
 *
 * @param name what messages call it
 * @param encoding the code page that the user named, if any
 */
@Internal
public record InputBytes(
        String name,
        Opener opener,
        Reading reading,
        @Nullable Charset encoding) {
    private static final int QUOTED_CHARS = 80;
    private static final int LISTED_NAMES = 40;

    public interface Opener {
        InputStream open() throws IOException;
    }

    public static InputBytes of(String name, byte[] bytes, Reading reading) {
        return new InputBytes(name, () -> new ByteArrayInputStream(bytes), reading, null);
    }

    public InputStream open() throws IOException {
        return opener.open();
    }

    /** The first bytes, or fewer if there are no more. */
    public byte[] head(int count) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        }
    }

    /** An error that reads "NAME PROBLEM." */
    public InputException bad(String problem) {
        return new InputException(reading.input(), name + " " + problem + ".");
    }

    /** A file's name without its folders and its ending. */
    public static String stem(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** Names from a file, as a list in a message. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(LISTED_NAMES).map(InputBytes::quote).collect(Collectors.joining(", "));
        return names.size() > LISTED_NAMES ? first + " and " + (names.size() - LISTED_NAMES) + " more" : first;
    }

    /** Makes text from a file or a library fit inside a one-line message. */
    public static String quote(@Nullable String text) {
        return quote(text, QUOTED_CHARS);
    }

    static String quote(@Nullable String text, int chars) {
        String line =
                String.valueOf(text).replaceAll("[\\p{Cc}\\s\"'<>&]+", " ").strip();
        line = line.endsWith(".") ? line.substring(0, line.length() - 1) : line;
        return line.length() > chars ? line.substring(0, chars) + "..." : line;
    }
}
