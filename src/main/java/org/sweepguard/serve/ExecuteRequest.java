package org.sweepguard.serve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.jspecify.annotations.Nullable;
import org.sweepguard.serve.gml.XmlDocuments;
import org.w3c.dom.Element;

/** An Execute document, checked against the process's descriptors and with its inputs decoded. */
record ExecuteRequest(Map<String, Object> inputs, List<String> warnings, Form form) {
    /**
     * What the response is to hold. It outlives the inputs, which may be large.
     *
     * @param lineage the XML that repeats the request, or empty
     */
    record Form(Name process, List<Output> outputs, boolean raw, boolean asynchronous, String lineage) {}

    /** One requested output. A literal has no format. */
    record Output(Parameter<?> parameter, @Nullable Format format, boolean asReference) {
        String mimeType() {
            return format == null ? "text/plain" : format.mimeType();
        }
    }

    static ExecuteRequest parse(Element root, Catalog catalog) {
        Name process = catalog.find(identifier(root));
        Form form = form(root, process, catalog.factory(process).getResultInfo(process, null));
        List<String> warnings = new ArrayList<>();
        Map<String, Object> inputs = inputs(root, catalog.factory(process).getParameterInfo(process), warnings);
        return new ExecuteRequest(inputs, warnings, form);
    }

    private static Map<String, Object> inputs(Element root, Map<String, Parameter<?>> known, List<String> warnings) {
        Map<String, List<Object>> given = new LinkedHashMap<>();
        for (Element list : XmlDocuments.children(root, "DataInputs")) {
            for (Element input : XmlDocuments.children(list)) {
                Parameter<?> parameter = find(known, identifier(input), "input");
                new InputDecoder(parameter, warnings::add)
                        .decode(input)
                        .ifPresent(value -> given.computeIfAbsent(parameter.key, key -> new ArrayList<>())
                                .add(value));
            }
        }
        Map<String, Object> inputs = new LinkedHashMap<>();
        for (Parameter<?> parameter : known.values()) {
            List<Object> values = given.getOrDefault(parameter.key, List.of());
            int most = Catalog.maxOccurs(parameter);
            if (values.size() < parameter.minOccurs) {
                throw OwsException.missing(parameter.key);
            }
            if (values.size() > most) {
                throw OwsException.invalid(
                        parameter.key, "it is given " + values.size() + " times, but at most " + most + " is allowed.");
            }
            if (!values.isEmpty()) {
                inputs.put(parameter.key, most > 1 ? values : values.get(0));
            }
        }
        return inputs;
    }

    private static Form form(Element root, Name process, Map<String, Parameter<?>> known) {
        Optional<Element> form = XmlDocuments.child(root, "ResponseForm");
        Optional<Element> raw = form.flatMap(element -> XmlDocuments.child(element, "RawDataOutput"));
        if (raw.isPresent()) {
            return new Form(process, List.of(output(raw.get(), known)), true, false, "");
        }
        Optional<Element> document = form.flatMap(element -> XmlDocuments.child(element, "ResponseDocument"));
        List<Element> named =
                document.map(d -> XmlDocuments.children(d, "Output")).orElse(List.of());
        List<Output> outputs = named.isEmpty()
                ? known.values().stream().map(all -> output(all, "", false)).toList()
                : named.stream().map(element -> output(element, known)).toList();
        if (outputs.size() > known.size() * Format.values().length) {
            throw OwsException.invalid("Output", "the same output is asked for again and again.");
        }
        boolean asynchronous =
                document.filter(d -> flag(d, "storeExecuteResponse")).isPresent();
        boolean lineage = document.filter(d -> flag(d, "lineage")).isPresent();
        return new Form(process, outputs, false, asynchronous, lineage ? lineage(root, named) : "");
    }

    private static String lineage(Element root, List<Element> outputs) {
        StringBuilder xml = new StringBuilder();
        XmlDocuments.children(root, "DataInputs").forEach(inputs -> xml.append(XmlDocuments.source(inputs)));
        if (!outputs.isEmpty()) {
            xml.append("<wps:OutputDefinitions>");
            outputs.forEach(output -> xml.append(XmlDocuments.source(output)));
            xml.append("</wps:OutputDefinitions>");
        }
        return xml.toString();
    }

    private static Output output(Element element, Map<String, Parameter<?>> known) {
        return output(
                find(known, identifier(element), "output"),
                element.getAttribute("mimeType"),
                flag(element, "asReference"));
    }

    /** As on GeoServer, a literal always comes inline. */
    private static Output output(Parameter<?> parameter, String mimeType, boolean asReference) {
        return Format.appliesTo(parameter)
                ? new Output(parameter, Format.of(mimeType, parameter.key), asReference)
                : new Output(parameter, null, false);
    }

    private static Parameter<?> find(Map<String, Parameter<?>> known, String name, String kind) {
        Parameter<?> parameter = known.get(name);
        if (parameter == null) {
            throw OwsException.invalid(
                    name, "the process has no such " + kind + "; choose from " + known.keySet() + ".");
        }
        return parameter;
    }

    private static String identifier(Element parent) {
        return XmlDocuments.child(parent, "Identifier")
                .orElseThrow(() -> OwsException.missing("Identifier"))
                .getTextContent()
                .strip();
    }

    private static boolean flag(Element element, String attribute) {
        String value = element.getAttribute(attribute).strip();
        return value.equalsIgnoreCase("true") || value.equals("1");
    }
}
