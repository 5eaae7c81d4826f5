package org.sweepguard.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.filter.function.EnvFunction;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sweepguard.gis.Layers;
import org.sweepguard.serve.gml.XmlDocuments;
import org.sweepguard.serve.gml.XmlWriter;
import org.sweepguard.wps.SweepProcessFactory;
import org.w3c.dom.Element;

/** Holds the files in wps-descriptors to the factory and to the OGC schemas. */
class DescriptorsTest {
    private static final String UPDATE = "mvn test -Dtest=DescriptorsTest -Ddescriptors.update";
    private static final Path FOLDER = Path.of("wps-descriptors");
    private static final Catalog CATALOG = new Catalog(new SweepProcessFactory());
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();

    @Test
    void descriptionsAreCurrentAndValid() throws IOException {
        for (Name name : new SweepProcessFactory().getNames()) {
            StringWriter generated = new StringWriter();
            CATALOG.writeDescriptions(new XmlWriter(generated), List.of(name));
            Path file = FOLDER.resolve("processes").resolve(name.getLocalPart() + ".xml");
            if (System.getProperty("descriptors.update") != null) {
                Files.writeString(file, generated.toString());
            }
            assertThat(Files.readString(file))
                    .as("%s is stale; run %s", file, UPDATE)
                    .isEqualToNormalizingNewlines(generated.toString());
            OgcSchema.WPS.check(generated.toString());
        }
        assertThat(files("processes")).hasSameSizeAs(CATALOG.identifiers());
    }

    @Test
    void layerInputsListPlainXmlFirstAndTakeIt() throws IOException {
        Element plan = Answer.parse(Files.readString(FOLDER.resolve("processes/Plan.xml")));
        assertThat(Answer.all(plan, "ComplexData"))
                .filteredOn(data -> !data.getTextContent().contains(Format.GEOTIFF))
                .extracting(data -> Answer.all(Answer.all(data, "Supported").get(0), "MimeType")
                        .get(0)
                        .getTextContent())
                .containsOnly("text/xml");

        String plain = WpsClient.request("plan-inline").replaceAll("(ComplexData mimeType=)\"[^\"]+", "$1\"text/xml");
        assertThat(plain).contains("mimeType=\"text/xml\"");
        assertThat(ExecuteRequest.parse(Answer.parse(plain), CATALOG).inputs()).containsKeys("area", "obstacles");
    }

    static List<Path> requests() throws IOException {
        return files("requests");
    }

    @ParameterizedTest
    @MethodSource("requests")
    void requestIsValidAndNamesWhatItsProcessHas(Path file) throws IOException {
        String xml = Files.readString(file);
        OgcSchema.WPS.check(xml);
        Element root = Answer.parse(xml);
        Answer.all(root, "GetFeature").forEach(query -> OgcSchema.WFS.check(XmlDocuments.source(query)));
        Name process = name(Answer.identifier(root));
        assertThat(XmlDocuments.children(XmlDocuments.child(root, "DataInputs").orElseThrow()))
                .extracting(Answer::identifier)
                .isSubsetOf(Processors.getParameterInfo(process).keySet());
        assertThat(Answer.all(XmlDocuments.child(root, "ResponseForm").orElseThrow(), "Identifier"))
                .extracting(Element::getTextContent)
                .isSubsetOf(Processors.getResultInfo(process, null).keySet());
    }

    @Test
    void validatorRefusesABrokenRequest() throws IOException {
        String broken = WpsClient.request("plan-inline").replace("wps:Data>", "wps:Datum>");

        assertThatThrownBy(() -> OgcSchema.WPS.check(broken)).hasMessageContaining("Datum");
    }

    /** The two steps that GeoServer would chain, with GeoTools' own buffer process. */
    @Test
    void chainedRequestBuffersEachTrack() throws IOException {
        Element outer = Answer.parse(WpsClient.request("geoserver-chained-buffer"));
        ExecuteRequest inner = ExecuteRequest.parse(Answer.all(outer, "Execute").get(0), CATALOG);
        Object tracks = Processors.createProcess(inner.form().process())
                .execute(inner.inputs(), null)
                .get("result");

        Object strips = Processors.createProcess(name(Answer.identifier(outer)))
                .execute(Map.of("features", tracks, "distance", 25.0), null)
                .get("result");

        assertThat(SampleField.geometries((SimpleFeatureCollection) strips))
                .hasSize(SampleField.FLEET)
                .allSatisfy(strip -> assertThat(strip.getArea()).isBetween(3 * 25.0 * 25, 50 * 700.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tracks", "frontiers", "positions", "cells", "unswept", "waypoints"})
    void styleIsValidAndFitsItsLayer(String layer) throws IOException {
        String xml = Files.readString(FOLDER.resolve("styles").resolve(layer + ".sld"));
        OgcSchema.SLD.check(xml);
        Map<String, Object> inputs = sampleInputs();
        inputs.put("layer", layer);
        inputs.put("clearance", "2");

        checkStyle(Answer.parse(xml), (SimpleFeatureCollection) Processors.createProcess(name("sweep:Layer"))
                .execute(inputs, null)
                .get("result"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"coverage", "gaps", "searched"})
    void styleIsValidAndFitsItsLayerOfAnAssessment(String layer) throws IOException {
        String xml = Files.readString(FOLDER.resolve("styles").resolve(layer + ".sld"));
        OgcSchema.SLD.check(xml);
        Map<String, Object> inputs = ExecuteRequest.parse(Answer.parse(WpsClient.request("assess")), CATALOG)
                .inputs();

        checkStyle(Answer.parse(xml), (SimpleFeatureCollection) Processors.createProcess(name("sweep:Assess"))
                .execute(inputs, null)
                .get(layer));
    }

    @Test
    void styleIsValidAndFitsTheLikelihood() throws IOException {
        String xml = Files.readString(FOLDER.resolve("styles/likelihood.sld"));
        OgcSchema.SLD.check(xml);
        Map<String, Object> inputs = ExecuteRequest.parse(Answer.parse(WpsClient.request("plan-likelihood")), CATALOG)
                .inputs();

        checkStyle(Answer.parse(xml), (SimpleFeatureCollection) Processors.createProcess(name("sweep:Plan"))
                .execute(inputs, null)
                .get("likelihood"));
    }

    @Test
    void liveStylePlansFromItsLayerAndTheRequestsEnvironment() throws IOException {
        String xml = Files.readString(FOLDER.resolve("styles/live-plan.sld"));
        OgcSchema.GEOSERVER_SLD.check(xml);
        Element style = Answer.parse(xml);
        Expression plan = expression(
                XmlDocuments.children(Answer.all(style, "Transformation").get(0))
                        .get(0));
        Object pond = ((List<?>) sampleInputs().get("obstacles")).get(0);

        SimpleFeatureCollection tracks = (SimpleFeatureCollection) plan.evaluate(pond);
        assertThat(tracks.size()).isEqualTo(SampleField.fleet(100, 0.8));
        checkStyle(style, tracks);
        try {
            EnvFunction.setLocalValue("sweepWidth", "40");
            assertThat(((SimpleFeatureCollection) plan.evaluate(pond)).size()).isEqualTo(SampleField.fleet(40, 0.8));
        } finally {
            EnvFunction.clearLocalValues();
        }
    }

    @Test
    void liveStyleKeepsItsTracksOffAFence() throws IOException {
        String fence = "LINESTRING(11.003 48.0005, 11.003 48.002)";
        Element style = Answer.parse(Files.readString(FOLDER.resolve("styles/live-plan.sld")));
        SimpleFeatureCollection fences = Layers.layer("EPSG:4326", fence);

        Object tracks = expression(XmlDocuments.children(
                                Answer.all(style, "Transformation").get(0))
                        .get(0))
                .evaluate(fences);

        assertThat(SampleField.geometries((SimpleFeatureCollection) tracks))
                .isNotEmpty()
                .noneMatch(SampleField.geometries(fences).get(0)::intersects);
    }

    /** Every attribute exists, every colour can be computed, and some rule draws each feature. */
    private static void checkStyle(Element style, SimpleFeatureCollection layer) {
        List<SimpleFeature> features = DataUtilities.list(layer);
        assertThat(features).isNotEmpty();
        assertThat(Answer.all(style, "PropertyName"))
                .allMatch(property -> layer.getSchema().getDescriptor(property.getTextContent()) != null);
        for (Element parameter : Answer.all(style, "CssParameter")) {
            for (Element colour : XmlDocuments.children(parameter)) {
                assertThat(features)
                        .allMatch(feature -> expression(colour)
                                .evaluate(feature, String.class)
                                .matches("#\\p{XDigit}{6}"));
            }
        }
        assertThat(features)
                .allMatch(feature -> Answer.all(style, "Rule").stream()
                        .anyMatch(rule -> Answer.all(rule, "PropertyIsEqualTo").stream()
                                .map(XmlDocuments::children)
                                .allMatch(sides -> FILTERS.equals(expression(sides.get(0)), expression(sides.get(1)))
                                        .evaluate(feature))));
    }

    /** GeoTools' SLD parser is not among our dependencies, but its functions are. */
    private static Expression expression(Element element) {
        return switch (element.getLocalName()) {
            case "Literal" -> FILTERS.literal(element.getTextContent());
            case "PropertyName" -> FILTERS.property(element.getTextContent());
            case "Div" ->
                FILTERS.divide(
                        expression(XmlDocuments.children(element).get(0)),
                        expression(XmlDocuments.children(element).get(1)));
            default ->
                FILTERS.function(
                        element.getAttribute("name"),
                        XmlDocuments.children(element).stream()
                                .map(DescriptorsTest::expression)
                                .toArray(Expression[]::new));
        };
    }

    private static Map<String, Object> sampleInputs() throws IOException {
        return ExecuteRequest.parse(Answer.parse(WpsClient.request("plan-inline")), CATALOG)
                .inputs();
    }

    private static Name name(String identifier) {
        String[] parts = identifier.split(":", 2);
        return new NameImpl(parts[0], parts[1]);
    }

    private static List<Path> files(String folder) throws IOException {
        try (Stream<Path> files = Files.list(FOLDER.resolve(folder))) {
            return files.sorted().toList();
        }
    }
}
