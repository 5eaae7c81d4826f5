package org.sweepguard.serve;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.process.ProcessFactory;
import org.sweepguard.serve.gml.XmlWriter;

/** A factory's processes, and the Capabilities and DescribeProcess documents that advertise them. */
final class Catalog {
    private static final Map<Class<?>, String> SCHEMA_TYPES =
            Map.of(Double.class, "double", Integer.class, "int", Boolean.class, "boolean");

    private final ProcessFactory factory;
    private final SortedMap<String, Name> names = new TreeMap<>();
    private final Map<Name, ProcessFactory> unlisted = new HashMap<>();

    /** The processes of the {@code others} can be run, but are not advertised. */
    Catalog(ProcessFactory factory, ProcessFactory... others) {
        this.factory = factory;
        for (ProcessFactory other : others) {
            other.getNames().forEach(name -> unlisted.put(name, other));
        }
        factory.getNames().forEach(name -> names.put(name.getURI(), name));
    }

    ProcessFactory factory(Name name) {
        return unlisted.getOrDefault(name, factory);
    }

    List<String> identifiers() {
        return List.copyOf(names.keySet());
    }

    Name find(String identifier) {
        Name name = unlisted.keySet().stream()
                .filter(other -> other.getURI().equals(identifier))
                .findAny()
                .orElse(names.get(identifier));
        if (name == null) {
            throw OwsException.invalid(
                    "Identifier", "there is no process " + identifier + "; choose from " + names.keySet() + ".");
        }
        return name;
    }

    void writeCapabilities(XmlWriter xml, String address) throws IOException {
        xml.openResponse("wps:Capabilities")
                .open("ows:ServiceIdentification")
                .leaf("ows:Title", factory.getTitle().toString())
                .leaf("ows:ServiceType", "WPS")
                .leaf("ows:ServiceTypeVersion", "1.0.0")
                .close()
                .open("ows:OperationsMetadata");
        for (String operation : List.of("GetCapabilities", "DescribeProcess", "Execute")) {
            xml.open("ows:Operation", "name", operation).open("ows:DCP").open("ows:HTTP");
            if (!operation.equals("Execute")) {
                xml.leaf("ows:Get", "", "xlink:href", address);
            }
            xml.leaf("ows:Post", "", "xlink:href", address).close().close().close();
        }
        xml.close().open("wps:ProcessOfferings");
        for (Name name : names.values()) {
            writeBrief(xml, name);
        }
        xml.close().open("wps:Languages");
        xml.open("wps:Default").leaf("ows:Language", "en").close();
        xml.open("wps:Supported").leaf("ows:Language", "en").close();
        xml.close().close();
    }

    void writeBrief(XmlWriter xml, Name name) throws IOException {
        xml.open("wps:Process", "wps:processVersion", factory(name).getVersion(name));
        writeHeading(xml, name);
        xml.close();
    }

    void writeDescriptions(XmlWriter xml, List<Name> processes) throws IOException {
        xml.openResponse("wps:ProcessDescriptions");
        for (Name name : processes) {
            String version = factory(name).getVersion(name);
            xml.open(
                    "ProcessDescription",
                    "wps:processVersion",
                    version,
                    "statusSupported",
                    "true",
                    "storeSupported",
                    "true");
            writeHeading(xml, name);
            xml.open("DataInputs");
            for (Parameter<?> input : factory(name).getParameterInfo(name).values()) {
                writeInput(xml, input);
            }
            xml.close().open("ProcessOutputs");
            for (Parameter<?> output : factory(name).getResultInfo(name, null).values()) {
                writeOutput(xml, output);
            }
            xml.close().close();
        }
        xml.close();
    }

    static int maxOccurs(Parameter<?> input) {
        return input.maxOccurs < 0 ? Integer.MAX_VALUE : input.maxOccurs;
    }

    private void writeHeading(XmlWriter xml, Name name) throws IOException {
        xml.leaf("ows:Identifier", name.getURI())
                .leaf("ows:Title", factory(name).getTitle(name).toString())
                .leaf("ows:Abstract", factory(name).getDescription(name).toString());
    }

    static void writeHeading(XmlWriter xml, Parameter<?> parameter) throws IOException {
        xml.leaf("ows:Identifier", parameter.key)
                .leaf("ows:Title", Objects.toString(parameter.title, parameter.key))
                .leaf("ows:Abstract", Objects.toString(parameter.description, ""));
    }

    private static void writeInput(XmlWriter xml, Parameter<?> input) throws IOException {
        xml.open("Input", "minOccurs", "" + input.minOccurs, "maxOccurs", "" + maxOccurs(input));
        writeHeading(xml, input);
        if (Format.appliesTo(input)) {
            // Sourcepole's QGIS client takes the first XML type, and sends a repeated input as GML only if that is
            // plain.
            writeFormats(xml, "ComplexData", List.of("text/xml"));
        } else if (Format.isRaster(input)) {
            xml.open("ComplexData").open("Default");
            writeGeoTiff(xml);
            xml.close().open("Supported");
            writeGeoTiff(xml);
            xml.open("Format").leaf("MimeType", Format.ASCII_GRID).close();
            xml.close().close();
        } else {
            xml.open("LiteralData");
            writeDataType(xml, input);
            if (input.metadata.get(Parameter.OPTIONS) instanceof List<?> options) {
                xml.open("ows:AllowedValues");
                for (Object option : options) {
                    xml.leaf("ows:Value", option.toString());
                }
                xml.close();
            } else {
                xml.leaf("ows:AnyValue", "");
            }
            if (input.sample != null) {
                xml.leaf("DefaultValue", input.sample.toString());
            }
            xml.close();
        }
        xml.close();
    }

    private static void writeGeoTiff(XmlWriter xml) throws IOException {
        xml.open("Format")
                .leaf("MimeType", Format.GEOTIFF)
                .leaf("Encoding", "base64")
                .close();
    }

    private static void writeOutput(XmlWriter xml, Parameter<?> output) throws IOException {
        xml.open("Output");
        writeHeading(xml, output);
        if (Format.appliesTo(output)) {
            writeFormats(xml, "ComplexOutput", List.of());
        } else {
            xml.open("LiteralOutput");
            writeDataType(xml, output);
            xml.close();
        }
        xml.close();
    }

    private static void writeDataType(XmlWriter xml, Parameter<?> parameter) throws IOException {
        String type = SCHEMA_TYPES.getOrDefault(parameter.type, "string");
        xml.leaf("ows:DataType", "xs:" + type, "ows:reference", "http://www.w3.org/TR/xmlschema-2/#" + type);
    }

    private static void writeFormats(XmlWriter xml, String element, List<String> first) throws IOException {
        xml.open(element).open("Default");
        xml.open("Format").leaf("MimeType", Format.DEFAULT.mimeType()).close();
        xml.close().open("Supported");
        for (String mimeType : first) {
            xml.open("Format").leaf("MimeType", mimeType).close();
        }
        for (Format format : Format.values()) {
            xml.open("Format").leaf("MimeType", format.mimeType()).close();
        }
        xml.close().close();
    }
}
