package org.sweepguard.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.wps.SweepProcessFactory;
import org.w3c.dom.Element;

/**
 * Follows the guide's first plan through the descriptors. GeoServer's request builder offers a layer for each complex
 * input, and sends no input whose box is empty; {@code serve} gets what it would send.
 */
class GeoServerGuideTest {
    /** The area is 289 m from south to north. Lanes may be 37.9 m apart, and 7.1 m from an edge: 9 of them. */
    @ParameterizedTest
    @CsvSource({"Export, result, Robots: 9.", "Plan, robots, 9"})
    void theFirstPlanNeedsNothingThatTheGuideLeavesOut(String process, String output, String expected)
            throws Exception {
        String guide = Files.readString(Path.of("docs/geoserver.md"))
                .replaceFirst("(?s).*## A first plan in the request builder(.*?)\\n## .*", "$1");
        assertThat(guide)
                .contains("`sweep:" + process + "`", "has 9 robots")
                .contains("**every** input that shows VECTOR_LAYER or RASTER_LAYER to TEXT");
        Map<String, String> typed = Pattern.compile("In `(\\w+)`, enter `(.*?)`")
                .matcher(guide)
                .results()
                .collect(Collectors.toMap(step -> step.group(1), step -> step.group(2)));

        var inputs = new StringBuilder();
        Element described = Answer.parse(Files.readString(Path.of("wps-descriptors", "processes", process + ".xml")));
        for (Element input : Answer.all(described, "Input")) {
            String name = Answer.identifier(input);
            if (!Answer.all(input, "ComplexData").isEmpty()) {
                assertThat(guide)
                        .as("a list of layers, which the next one would outdate")
                        .doesNotContain("`" + name + "`");
            }
            String value = typed.remove(name);
            if (value == null) {
                assertThat(input.getAttribute("minOccurs"))
                        .as("%s is left empty", name)
                        .isEqualTo("0");
            } else {
                inputs.append("<wps:Input><ows:Identifier>" + name + "</ows:Identifier><wps:Data><wps:LiteralData>"
                        + value + "</wps:LiteralData></wps:Data></wps:Input>");
            }
        }
        assertThat(typed).as("in the guide, but no input").isEmpty();

        try (WpsServer server = WpsClient.serve(new SweepProcessFactory(), WpsClient.ROOMY)) {
            Answer answer = new WpsClient(server.address()).post("""
                    <wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
                    xmlns:ows="http://www.opengis.net/ows/1.1"><ows:Identifier>sweep:%s</ows:Identifier>
                    <wps:DataInputs>%s</wps:DataInputs></wps:Execute>""".formatted(process, inputs));
            assertThat(answer.text(output)).contains(expected);
        }
    }
}
