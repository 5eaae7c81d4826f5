package org.sweepguard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.gis.Layers.features;
import static org.sweepguard.gis.Layers.layer;
import static org.sweepguard.gis.Layers.layerWith;
import static org.sweepguard.wps.Call.UTM;

import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.GeometryFactory;
import org.sweepguard.gis.Crs;

/** Logs in the types that GeoServer hands to a process. Each has a walk of 40 m, and then a drive of 400 m. */
class WalkedLayersTest {
    private static final String LINE = "LINESTRING(500000 5200100, 500020 5200100, 500040 5200100, 500440 5200100)";
    private static final int[] EAST = {500000, 500020, 500040, 500440};
    private static final long START = 1_779_181_200;

    private static SimpleFeatureCollection with(String attribute, Object[] values, String... shapes) {
        return layerWith(Crs.parse("test", UTM), attribute, values, (Object[]) shapes);
    }

    private static Map<String, Object> summary(SimpleFeatureCollection walked) {
        return Call.json(Call.of("Assess").with("walked", walked).run().get("summary"));
    }

    static Stream<SimpleFeatureCollection> logs() {
        SimpleFeatureCollection measured = layer(UTM, LINE);
        features(measured)
                .get(0)
                .setDefaultGeometry(new GeometryFactory()
                        .createLineString(IntStream.range(0, 4)
                                .mapToObj(i -> new CoordinateXYM(EAST[i], 5200100, (double) (START + 20L * i)))
                                .toArray(Coordinate[]::new)));
        return Stream.of(
                measured,
                with("coordTimes", new Object[] {"0,20,40,60"}, LINE),
                with("coordTimes", new Object[] {List.of(1.7e12, 1.7e12 + 2e4, 1.7e12 + 4e4, 1.7e12 + 6e4)}, LINE),
                with(
                        "coordinateProperties",
                        new Object[] {
                            "{\"heart\":[1,2],\"times\":[[\"2026-05-19T09:00:00Z\","
                                    + "\"2026-05-19T09:00:20Z\",\"2026-05-19T09:00:40Z\",\"2026-05-19T09:01:00Z\"]],\"cad\":[3]}"
                        },
                        LINE),
                with(
                        "time",
                        IntStream.of(2, 0, 3, 1)
                                .mapToObj(WalkedLayersTest::date)
                                .toArray(),
                        IntStream.of(2, 0, 3, 1)
                                .mapToObj(i -> "POINT(" + EAST[i] + " 5200100)")
                                .toArray(String[]::new)));
    }

    private static Date date(int fix) {
        return Date.from(Instant.ofEpochSecond(START + 20L * fix));
    }

    @ParameterizedTest
    @MethodSource("logs")
    void aDriveIsLeftOutWhereverTheTimesAre(SimpleFeatureCollection log) {
        assertThat((Double) summary(log).get("trackLengthM")).isCloseTo(40, within(1.0));
    }

    @Test
    void aListThatDoesNotFitIsNamed() {
        assertThat(String.valueOf(
                        summary(with("coordTimes", new Object[] {"0,20"}, LINE)).get("warnings")))
                .contains("a list of 2 times");
    }

    @Test
    void aRouteCountsOnlyWhereNoLogIsBesideItAndAlwaysWithAWarning() {
        String route = "LINESTRING(500000 5200300, 500600 5200300)";
        Map<String, Object> alone = summary(with("kind", new Object[] {"route"}, route));
        Map<String, Object> beside = summary(with("_gpxType", new Object[] {"rte", "trk"}, route, LINE));

        assertThat(alone).containsEntry("trackLengthM", 600.0);
        assertThat(String.valueOf(alone.get("warnings"))).contains("planned routes, not logs");
        assertThat(beside).containsEntry("trackLengthM", 440.0);
        assertThat(String.valueOf(beside.get("warnings"))).contains("planned routes beside");
    }

    @Test
    void pointsBesideALineAreMarks() {
        Map<String, Object> summary = summary(with(
                "time",
                new Object[] {date(0), date(10), null},
                "POINT(500000 5200300)",
                "POINT(500020 5200300)",
                LINE));
        assertThat(summary).containsEntry("trackLengthM", 440.0);
        assertThat(String.valueOf(summary.get("warnings"))).contains("2 of the 3 features");
    }
}
