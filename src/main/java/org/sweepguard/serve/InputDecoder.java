package org.sweepguard.serve;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.Converters;
import org.sweepguard.gis.raster.Tile;
import org.sweepguard.io.GeoJson;
import org.sweepguard.io.InlineLayer;
import org.sweepguard.io.RasterFiles;
import org.sweepguard.io.Upload;
import org.sweepguard.io.format.InputBytes;
import org.sweepguard.serve.gml.GmlReader;
import org.sweepguard.serve.gml.XmlDocuments;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/** Turns a wps:Input into the value that its parameter takes. */
record InputDecoder(Parameter<?> parameter, Consumer<String> warnings) {
    /** Empty for a blank literal, which is how a client's form sends a field that was left alone. */
    Optional<Object> decode(Element input) {
        if (XmlDocuments.child(input, "Reference").isPresent()) {
            throw refusal("this server fetches no reference; put the data in the request, inside wps:Data.");
        }
        List<Element> data = XmlDocuments.children(input, "Data").stream()
                .flatMap(element -> XmlDocuments.children(element).stream())
                .toList();
        if (data.size() != 1) {
            throw refusal("it needs a wps:Data with one LiteralData or ComplexData.");
        }
        if (Format.appliesTo(parameter)) {
            return Optional.of(features(data.get(0), title(input)));
        }
        if (Format.isRaster(parameter)) {
            return Optional.of(raster(data.get(0), title(input)));
        }
        if (!XmlDocuments.children(data.get(0)).isEmpty()) {
            throw refusal("it must be plain text in a wps:LiteralData.");
        }
        String text = data.get(0).getTextContent().strip();
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Object value = Converters.convert(text, parameter.type);
        if (value == null) {
            throw refusal("it is not a valid " + parameter.type.getSimpleName() + ".");
        }
        return Optional.of(value);
    }

    /** What messages call the layer. */
    private static String title(Element input) {
        return XmlDocuments.child(input, "Title")
                .map(title -> InputBytes.quote(title.getTextContent()))
                .filter(title -> !title.isEmpty())
                .orElse(InlineLayer.NAME);
    }

    /** The content decides the format: QGIS's WPS clients label GML 3.2 as GML 2. */
    private SimpleFeatureCollection features(Element data, String title) {
        List<Element> nested = XmlDocuments.children(data);
        if (nested.size() > 1) {
            throw refusal("it holds several XML documents; send one feature collection.");
        }
        if (nested.size() == 1) {
            return GmlReader.read(nested.get(0), parameter.key, warnings);
        }
        String text = data.getTextContent().replaceFirst("^[\\s\\uFEFF]+", "");
        if (data.getAttribute("encoding").equalsIgnoreCase("base64")) {
            byte[] bytes = base64(text);
            String start = new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.ISO_8859_1);
            return start.matches("(?s)[^{<]*<.*")
                    ? gml(new InputSource(new ByteArrayInputStream(bytes)))
                    : GeoJson.read(bytes, parameter.key, title, warnings);
        }
        return text.startsWith("<")
                ? gml(new InputSource(new StringReader(text)))
                : GeoJson.read(text.getBytes(StandardCharsets.UTF_8), parameter.key, title, warnings);
    }

    /** Only an ASCII grid may be plain text. The title gives a .hgt file its name. */
    private Tile.Source raster(Element data, String title) {
        String text = data.getTextContent();
        boolean plain = data.getAttribute("mimeType").equals(Format.ASCII_GRID)
                && !data.getAttribute("encoding").equalsIgnoreCase("base64");
        byte[] bytes = plain ? text.getBytes(StandardCharsets.UTF_8) : base64(text);
        return RasterFiles.of(parameter.key, new Upload(title, bytes, List.of()));
    }

    private SimpleFeatureCollection gml(InputSource source) {
        return GmlReader.read(XmlDocuments.parse(source, parameter.key), parameter.key, warnings);
    }

    private byte[] base64(String text) {
        try {
            return Base64.getDecoder().decode(text.replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw refusal("it is labelled base64, but is not.");
        }
    }

    private OwsException refusal(String problem) {
        return OwsException.invalid(parameter.key, problem);
    }
}
