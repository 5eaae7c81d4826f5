package org.sweepguard.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.regex.Pattern;

/**
 * How a file starts, which is enough to tell its format.
 *
 * @param bytes the first bytes, one to a character
 * @param text the first pages after any blank space
 * @param xmlRoot the name of the root element, or the empty string if it is not XML
 */
record Start(InputBytes source, String bytes, String text, String xmlRoot) {
    private static final int BYTES = 16;
    private static final Pattern HTML = Pattern.compile("(?i)<(!DOCTYPE\\s++)?html\\b");

    static Start of(InputBytes source) throws IOException {
        String text = TextDecoder.firstPages(source);
        return new Start(
                source,
                new String(source.head(BYTES), ISO_8859_1),
                text,
                text.startsWith("<") && !HTML.matcher(text).lookingAt() ? XmlCursor.root(source) : "");
    }

    boolean isHtml() {
        return xmlRoot.equals("html") || HTML.matcher(text).lookingAt();
    }

    boolean isJson() {
        return text.startsWith("{") || text.startsWith("[") || text.startsWith("/");
    }
}
