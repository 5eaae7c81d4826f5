package org.sweepguard.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sweepguard.export.Parsed.xml;

import java.util.List;
import org.junit.jupiter.api.Test;

class CurvePlotTest {
    @Test
    void putsEachPointWhereTheAxesSay() throws Exception {
        String svg = CurvePlot.svg("""
                {"points":[{"robots":20,"probability":0.8,"heading":90},{"robots":10,"probability":0.2,"heading":null}],
                "warnings":["robots"]}""");
        List<String> points = List.of(xml(svg, "//polyline/@points").get(0).split(" "));
        assertThat(points).containsExactly(place(svg, "10", "20 %"), place(svg, "20", "80 %"));
    }

    /** A label of the probability axis sits 4 pixels below its line. */
    private static String place(String svg, String robots, String percent) throws Exception {
        return xml(svg, "//text[.='" + robots + "']/@x").get(0) + ","
                + (Double.parseDouble(xml(svg, "//text[.='" + percent + "']/@y").get(0)) - 4);
    }

    @Test
    void namesTheSmallestFleetForEachCommonPromiseWithoutOverstatingIt() throws Exception {
        String svg = CurvePlot.svg("""
                {"points":[{"robots":7,"probability":0.7999},{"robots":8,"probability":0.9199},
                {"robots":9,"probability":0.93}]}""");
        assertThat(xml(svg, "//text[contains(., 'robots:')]")).containsExactly("7 robots: 79.9 %", "8 robots: 91.9 %");
    }

    @Test
    void drawsOnePointOrNone() throws Exception {
        String one = CurvePlot.svg("{\"points\":[{\"robots\":1,\"probability\":1}]}");
        assertThat(xml(one, "//polyline/@points")).containsExactly(place(one, "1", "100 %"));
        assertThat(xml(CurvePlot.svg("{\"points\":[]}"), "//text"))
                .contains("No fleet in this range can sweep the area.");
    }
}
