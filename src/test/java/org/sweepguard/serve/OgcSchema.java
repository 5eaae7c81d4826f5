package org.sweepguard.serve;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.URL;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/** The published schemas, read from the class path and never from the network. */
public final class OgcSchema {
    private static final String OGC = "http://schemas.opengis.net/";

    public static final OgcSchema WPS = new OgcSchema("/ogc/wps/1.0.0/wpsAll.xsd");
    static final OgcSchema WFS = new OgcSchema("/ogc/wfs/1.0.0/WFS-basic.xsd");
    static final OgcSchema SLD = new OgcSchema("/ogc/sld/1.0.0/StyledLayerDescriptor.xsd");

    /** SLD 1.0 with GeoServer's extensions, rendering transformations among them. */
    static final OgcSchema GEOSERVER_SLD = new OgcSchema("/geoserver/sld/StyledLayerDescriptor.xsd");

    private final Schema schema;

    private OgcSchema(String resource) {
        try {
            DOMImplementationLS dom = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file,jar");
            factory.setResourceResolver((type, namespace, publicId, location, base) -> {
                if (location == null || !location.startsWith("http")) {
                    return null;
                }
                String path = URI.create(location).getPath();
                LSInput input = dom.createLSInput();
                input.setSystemId(
                        find(location.startsWith(OGC) ? "/ogc" + path : path.substring(path.lastIndexOf('/') + 1))
                                .toString());
                return input;
            });
            schema = factory.newSchema(find(resource));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static URL find(String resource) {
        return Objects.requireNonNull(OgcSchema.class.getResource(resource), resource);
    }

    public void check(String xml) {
        try {
            schema.newValidator().validate(new StreamSource(new StringReader(xml)));
        } catch (SAXException | IOException e) {
            throw new AssertionError(e + " in\n" + xml.substring(0, Math.min(xml.length(), 3000)), e);
        }
    }
}
