package org.sweepguard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.gis.Layers.layerWith;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** GeoTools' GML 2 parser leaves a GML 3.2 geometry as nested maps in an ordinary attribute. These are such maps. */
class Gml32Test {
    private static final String SRS = "urn:ogc:def:crs:EPSG::32632";
    private static final String FIELD = ring(500000, 5200000, 600, 400);
    private static final String HOUSE = ring(500200, 5200110, 100, 30);
    private static final String SHED = ring(500400, 5200110, 10, 10);

    private static String ring(int x, int y, int width, int height) {
        return "%1$d %2$d %3$d %2$d %3$d %4$d %1$d %4$d %1$d %2$d".formatted(x, y, x + width, y + height);
    }

    private static Call with(String input, Object... elements) {
        return Call.of("Plan").with(input, layerWith(null, "geometryProperty", elements, new Object[elements.length]));
    }

    private static double freeArea(Call call) {
        return (Double) call.summary().get("freeAreaM2");
    }

    @Test
    void polygonsKeepTheirHoles() {
        assertThat(freeArea(with("area", Map.of("srsName", SRS, "id", "a", "exterior", FIELD, "interior", HOUSE))))
                .isEqualTo(240000 - 3000);
        assertThat(freeArea(with("area", Map.of("srsName", SRS, "exterior", FIELD, "interior", List.of(HOUSE, SHED)))))
                .isEqualTo(240000 - 3000 - 100);
    }

    @Test
    void multiSurfacesKeepEveryMember() {
        Object surfaces = Map.of("srsName", SRS, "surfaceMember", List.of(Map.of("id", "a", "exterior", HOUSE), SHED));
        assertThat(freeArea(with("obstacles", surfaces))).isEqualTo(240000 - 3000 - 100);
    }

    @Test
    void linesAndPointsMayHaveHeights() {
        Map<String, Object> positions = new HashMap<>(Map.of("srsDimension", "3"));
        positions.put(null, "500100 5200100 7 500200 5200100 7");
        Call call = with(
                "obstacles",
                Map.of("srsName", SRS, "posList", positions),
                Map.of("srsName", SRS, "pos", "500400 5200300"),
                Map.of("srsName", SRS, "curveMember", Map.of("id", "c", "posList", "500100 5200300 500150 5200300")));
        assertThat(freeArea(call.set("clearance=1"))).isCloseTo(240000 - 2 * 150 - 3 * Math.PI, within(3.0));
    }

    @Test
    void aUrnMeansLatitudeFirst() {
        String rim = "46.955 9.001 46.955 9.002 46.956 9.002 46.956 9.001 46.955 9.001";
        Call call = with("obstacles", Map.of("srsName", "urn:ogc:def:crs:EPSG::4326", "exterior", rim));
        assertThat(freeArea(call)).isCloseTo(240000 - 111.2 * 76.1, within(20.0));
    }

    @Test
    void whatCannotBeRebuiltIsRefused() {
        for (Object element : List.of(
                Map.of("srsName", SRS, "segments", HOUSE),
                Map.of("srsName", SRS, "exterior", Map.of("curveMember", List.of(HOUSE, SHED))),
                Map.of("srsName", SRS, "exterior", "1 2 3"),
                Map.of("srsName", SRS, "exterior", "0 0 1 0 1 1 0 1"),
                Map.of("srsName", SRS, "exterior", "a b c d"),
                Map.of("srsName", SRS, "id", "empty"))) {
            assertThat(with("obstacles", Map.of("srsName", SRS, "exterior", SHED), element)
                            .refusal())
                    .hasMessageContainingAll("obstacles: feature 2", "GeoJSON");
        }
        assertThat(with("obstacles", Map.of("exterior", HOUSE)).refusal()).hasMessageContaining("inputCrs");
    }
}
