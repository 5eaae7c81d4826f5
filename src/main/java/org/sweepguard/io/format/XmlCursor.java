package org.sweepguard.io.format;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.IOException;
import java.util.MissingResourceException;
import java.util.function.IntConsumer;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks an XML file element by element. It reads no DTD, so no entity is expanded or fetched. Prefixes are ignored,
 * because real KML and GPX often use ones that they never declare.
 */
final class XmlCursor {
    private static final int KEPT_CHARS = 10_000;

    private final InputBytes source;
    private final XMLStreamReader reader;
    private final boolean guessedText;
    private final String root;
    private int depth;

    /** Where the text ends, if that may be too early. */
    private final @Nullable Ending ending;

    private boolean cutShort;

    interface Parser<T> {
        /** Reads the root element, whose start the walk has just passed. */
        T parse(XmlCursor xml) throws XMLStreamException;
    }

    private XmlCursor(InputBytes source, XMLStreamReader reader, boolean guessedText, @Nullable Ending ending)
            throws XMLStreamException {
        this.ending = ending;
        this.source = source;
        this.reader = reader;
        this.guessedText = guessedText;
        root = String.valueOf(child());
    }

    /** The name of the root element, without reading on. */
    static String root(InputBytes source) throws IOException {
        return start(source, false, xml -> xml.root);
    }

    static <T> T read(InputBytes source, Parser<T> parser) throws IOException {
        return read(source, false, parser);
    }

    /** The same, but a walked log may stop anywhere, and then its open elements seem to end there. */
    static <T> T readLog(InputBytes source, Parser<T> parser) throws IOException {
        return read(source, source.reading().isWalked(), parser);
    }

    private static <T> T read(InputBytes source, boolean mayStop, Parser<T> parser) throws IOException {
        return start(source, mayStop, xml -> {
            T result = parser.parse(xml);
            while (!xml.cutShort && xml.reader.hasNext()) {
                xml.reader.next(); // A second document pasted after the first is an error, not something to skip.
            }
            return result;
        });
    }

    private static <T> T start(InputBytes source, boolean mayStop, Parser<T> parser) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        return TextDecoder.read(source, (text, guessed) -> {
            TextDecoder.skipBlanks(text);
            try {
                Ending ending = mayStop ? new Ending(text) : null;
                return parser.parse(new XmlCursor(
                        source, factory.createXMLStreamReader(ending == null ? text : ending), guessed, ending));
            } catch (XMLStreamException broken) {
                if (broken.getNestedException() instanceof IOException cause) {
                    throw cause;
                }
                Location at = broken.getLocation();
                throw source.bad("is not valid XML" + (at == null ? "" : " at line " + at.getLineNumber()) + ": "
                        + InputBytes.quote(String.valueOf(broken.getMessage()).replaceFirst("(?s).*?Message: ", "")));
            } catch (MissingResourceException unworded) {
                // The JDK's parser has no text for some faults inside a DOCTYPE.
                throw source.bad("is not valid XML: its DOCTYPE is damaged");
            }
        });
    }

    String root() {
        return root;
    }

    boolean guessedText() {
        return guessedText;
    }

    boolean isCutShort() {
        return cutShort;
    }

    int line() {
        return reader.getLocation().getLineNumber();
    }

    /** Enters the next child of the current element and returns its name; or leaves the element and returns null. */
    @Nullable
    String child() throws XMLStreamException {
        return child(null);
    }

    /** As {@link #child}, and keeps the start of the text that it passes. */
    @Nullable
    String child(@Nullable StringBuilder text) throws XMLStreamException {
        for (int event; (event = next()) != END_ELEMENT; ) {
            if (event == START_ELEMENT) {
                String name = reader.getLocalName();
                return name.substring(name.indexOf(':') + 1);
            }
            if (text != null && (event == CHARACTERS || event == CDATA) && text.length() < KEPT_CHARS) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
        }
        return null;
    }

    /** An attribute of the element just entered, or the empty string. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String own = reader.getAttributeLocalName(i);
            if (own.equals(name) || (own.endsWith(name) && own.indexOf(':') == own.length() - name.length() - 1)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Passes on the text of the current element, and leaves it. */
    void characters(IntConsumer sink) throws XMLStreamException {
        for (int outside = depth - 1; depth > outside; ) {
            int event = next();
            if (event == CHARACTERS || event == CDATA || event == SPACE) {
                char[] text = reader.getTextCharacters();
                int end = reader.getTextStart() + reader.getTextLength();
                for (int i = reader.getTextStart(); i < end; i++) {
                    sink.accept(text[i]);
                }
            }
        }
    }

    /** The text of the current element, which it leaves. A very long one is cut, and one that does not end is empty. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        characters(c -> {
            if (text.length() < KEPT_CHARS) {
                text.append((char) c);
            }
        });
        return cutShort ? "" : text.toString().strip();
    }

    void skip() throws XMLStreamException {
        characters(c -> {});
    }

    private int next() throws XMLStreamException {
        int event = cutShort ? END_ELEMENT : nextOrEnd();
        if (event == START_ELEMENT) {
            source.reading().checkNesting(++depth);
        } else if (event == END_ELEMENT) {
            depth--;
        }
        return event;
    }

    private int nextOrEnd() throws XMLStreamException {
        try {
            return reader.next();
        } catch (XMLStreamException broken) {
            if (ending == null || !ending.isReached() || depth == 0) {
                throw broken;
            }
            cutShort = true;
            return END_ELEMENT;
        }
    }
}
