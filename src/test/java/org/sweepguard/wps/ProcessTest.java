package org.sweepguard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.gis.Layers.box;
import static org.sweepguard.gis.Layers.features;
import static org.sweepguard.gis.Layers.geometry;
import static org.sweepguard.gis.Layers.layer;
import static org.sweepguard.gis.Layers.layerWith;
import static org.sweepguard.wps.Call.HOUSE;
import static org.sweepguard.wps.Call.UTM;

import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.PlanLayer;

class ProcessTest {
    private static Call village() {
        return Call.of("Plan").with("obstacles", List.of(layer(UTM, HOUSE)));
    }

    private static double sum(Object layer, String attribute) {
        return features(layer).stream()
                .mapToDouble(feature -> ((Number) feature.getAttribute(attribute)).doubleValue())
                .sum();
    }

    @Test
    void theLayersAndTheSummaryTellOneStory() {
        Map<String, Object> plan = village().set("at=100,250").run();
        Map<String, Object> summary = Call.json(plan.get("summary"));
        assertThat(plan).containsEntry("robots", 9);
        assertThat(summary)
                .containsEntry("robots", 9.0)
                .containsEntry("robotsWithRedeploy", 9.0)
                .containsEntry("robotsWithoutRedeploy", 9.0)
                .containsEntry("heading", 90.0)
                .containsEntry("cells", 4.0)
                .containsEntry("pieces", 1.0)
                .containsEntry("obstacles", 1.0)
                .containsEntry("freeAreaM2", 600.0 * 400 - 100 * 30)
                .containsEntry("unsweptAreaM2", 0.0)
                .containsEntry("workingCrs", UTM)
                .containsEntry("warnings", List.of());
        assertThat((Double) summary.get("meanProbability")).isCloseTo(1, within(0.001));
        assertThat(features(plan.get("tracks"))).hasSize(9).allSatisfy(track -> {
            assertThat(track.getAttribute("kind")).isEqualTo("sweep");
            assertThat((Double) track.getAttribute("length_m"))
                    .isCloseTo(geometry(track).getLength(), within(1e-6));
            assertThat((Double) track.getAttribute("end_s")).isLessThanOrEqualTo((Double) summary.get("durationS"));
        });
        assertThat(sum(plan.get("tracks"), "length_m")).isCloseTo((Double) summary.get("trackLengthM"), within(1e-6));
        assertThat(features(plan.get("frontiers")))
                .extracting(stretch -> Math.round((Double) stretch.getAttribute("length_m")))
                .containsExactlyInAnyOrder(400L, 110L, 260L);
        assertThat(features(plan.get("positions"))).hasSize((int) sum(plan.get("frontiers"), "robots"));
        assertThat(features(plan.get("cells")))
                .filteredOn(cell -> (Boolean) cell.getAttribute("bottleneck"))
                .extracting(cell -> cell.getAttribute("demand"))
                .containsExactlyInAnyOrder(3, 6);
        assertThat(features(plan.get("cells")).get(0).getAttribute("next"))
                .asString()
                .matches("\\d,\\d");
    }

    @Test
    void onlyTheLayersAskedForAreComputed() {
        Map<String, Object> plan = village().set("layers=cells").run();
        for (PlanLayer layer : PlanLayer.values()) {
            assertThat(features(plan.get(layer.key()))).hasSize(layer == PlanLayer.CELLS ? 4 : 0);
        }
        assertThat(village().set("layers=summary").summary())
                .containsEntry("robots", 9.0)
                .containsEntry("trackLengthM", null)
                .containsEntry("durationS", null)
                .containsEntry("meanProbability", null);
    }

    @Test
    void clearanceShowsAsUnsweptGround() {
        Map<String, Object> plan = village().set("clearance=5").run();
        double rim = 2 * (100 + 30) * 5 + Math.PI * 25;
        assertThat(sum(plan.get("unswept"), "area_m2")).isCloseTo(rim, within(25.0));
        assertThat((Double) Call.json(plan.get("summary")).get("unsweptAreaM2"))
                .isCloseTo(sum(plan.get("unswept"), "area_m2"), within(1e-6));
    }

    @Test
    void reprojectedTracksStayInPlaceWithAWaypointForEachVertex() throws Exception {
        Call call = Call.of("Plan")
                .with("area", layer(UTM, box(500000, 7700000, 505000, 7700100)))
                .set("layers=tracks,waypoints speed=2 startTime=2030-06-01T08:00:00+02:00");
        List<SimpleFeature> exact = features(call.run().get("tracks"));
        Map<String, Object> plan = call.set("outputCrs=EPSG:4326").run();
        var back = CRS.findMathTransform(CRS.decode("EPSG:4326", true), CRS.decode(UTM, true));
        Iterator<SimpleFeature> waypoints = features(plan.get("waypoints")).iterator();
        Iterator<SimpleFeature> originals = exact.iterator();
        for (SimpleFeature track : features(plan.get("tracks"))) {
            Geometry original = geometry(originals.next());
            for (Coordinate point : JTS.transform(Densifier.densify(geometry(track), 1e-4), back)
                    .getCoordinates()) {
                assertThat(original.distance(original.getFactory().createPoint(point)))
                        .isLessThan(0.002);
            }
            Coordinate[] vertices = geometry(track).getCoordinates();
            double[] times = (double[]) track.getUserData().get("time_s");
            assertThat(times).hasSize(vertices.length).isSorted();
            for (int i = 0; i < vertices.length; i++) {
                SimpleFeature waypoint = waypoints.next();
                assertThat(geometry(waypoint).getCoordinate()).isEqualTo(vertices[i]);
                assertThat(waypoint.getAttributes().subList(1, 5))
                        .containsExactly(track.getAttribute("robot"), 1, i + 1, times[i]);
                assertThat(Instant.parse((String) waypoint.getAttribute("time")))
                        .isEqualTo(Instant.parse("2030-06-01T06:00:00Z").plusMillis(Math.round(1000 * times[i])));
            }
        }
        assertThat(waypoints).isExhausted();
        assertThat(Call.json(plan.get("summary")))
                .containsEntry("startTime", "2030-06-01T06:00:00Z")
                .containsEntry("endTime", "2030-06-01T06:41:40Z");
    }

    /** 0.004 degrees of latitude are 442 to 447 m. */
    @ParameterizedTest
    @CsvSource({"8, 47", "179.995, -17", "-0.005, -0.002", "100, 89"})
    void lonLatIsPlannedInMetresAndReturnedInDegrees(double west, double south) {
        SimpleFeatureCollection area = layer("EPSG:4326", box(west, south, west + 0.01, south + 0.004));
        Map<String, Object> plan = Call.of("Plan").with("area", area).run();
        assertThat(plan).containsEntry("robots", 9);
        var found = ((SimpleFeatureCollection) plan.get("cells")).getBounds();
        assertThat(Math.IEEEremainder(found.getMinX() - west, 360)).isCloseTo(0, within(1e-7));
        assertThat(found.getWidth()).isCloseTo(0.01, within(1e-7));
        assertThat(found.getMinY()).isCloseTo(south, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep=circular center=8.017,47.005", "sweep=radial", "heading=0", "heading=90"})
    void reprojectedCellsAreValid(String sweep) {
        Call call = Call.of("Layer")
                .with("area", layer("EPSG:4326", box(8, 47, 8.02, 47.01)))
                .with("obstacles", layer("EPSG:4326", box(8.002, 47.003, 8.014, 47.004)))
                .set("layer=cells " + sweep);
        List<SimpleFeature> cells = features(call.run().get("result"));
        assertThat(cells).allMatch(cell -> geometry(cell).isValid());
        assertThat(cells.stream().mapToDouble(cell -> geometry(cell).getArea()).sum())
                .isCloseTo(0.02 * 0.01 - 0.012 * 0.001, within(2e-8));
    }

    @Test
    void aRadialSweepTurnsRoundThePole() {
        Map<String, Object> plan = Call.of("Plan")
                .with("area", layer("EPSG:4326", box(-180, 89.998, 180, 90)))
                .set("sweep=radial center=0,90")
                .run();
        // The cap's radius is 223 m.
        assertThat(plan).containsEntry("robots", 5);
        assertThat(features(plan.get("tracks")))
                .allMatch(track -> geometry(track).getEnvelopeInternal().getMinY() > 89.998);
    }

    /** From d1 and d2 at a probability of 0.8, for the 400 m frontier. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sensor=exponential | 15",
                "sensor= sweepWidth= decay=0.04 | 15",
                "sensor=inverse-cube | 14",
                "sensor= sweepWidth= sensorTable=0:1,20:1,20.001:0 | 10",
                "heading=0 | 12",
                "heading=best | 8",
                "sweep=circular center=500000,5200000 sweepWidth=1000 | 1"
            })
    void sensorsAndHeadingsReachThePlanner(String pairs, int robots) {
        assertThat(Call.of("Plan").set(pairs).set("layers=summary").robots()).isEqualTo(robots);
    }

    @Test
    void aFixedFleetAndTheCurveAgree() {
        Map<String, Object> curve = Call.of("FleetCurve")
                .set("sensor=exponential minRobots=14 maxRobots=15")
                .summary();
        List<?> points = (List<?>) curve.get("points");
        assertThat(points).hasSize(2);
        for (Object item : points) {
            Map<?, ?> point = (Map<?, ?>) item;
            Object probability = Call.of("Plan")
                    .set("sensor=exponential robots=" + point.get("robots"))
                    .summary()
                    .get("probability");
            assertThat((Double) point.get("probability")).isCloseTo((Double) probability, within(1e-4));
            assertThat((Double) probability >= 0.8)
                    .isEqualTo(point.get("robots").equals(15.0));
        }
        assertThat(Call.of("FleetCurve")
                        .set("minRobots=5 maxRobots=4")
                        .refusal()
                        .input())
                .isEqualTo("maxRobots");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpx", "kml", "caltopo"})
    void exportsAreAsciiInLonLat(String format) {
        String text = (String) Call.of("Export").set("format=" + format).run().get("result");
        assertThat(text).matches("\\p{ASCII}+").contains("46.95", "9.00");
        assertThat(text).contains(format.equals("caltopo") ? "FeatureCollection" : "<" + format);
    }

    @Test
    void frontsGoInFileOrderUnlessTheyAreNumbered() {
        Object[] lines = {front(500000), front(500600), front(500300)};
        Call call = Call.of("Layer").set("layer=frontiers at=0.5");
        call.with("fronts", layerWith(Crs.parse("x", UTM), "ORDER", new Object[] {"10", 2, 9.5}, lines));
        assertThat(geometry(features(call.run().get("result")).get(0)).getCoordinate().x)
                .isCloseTo(500450, within(0.01));
        call.with("fronts", layer(UTM, lines[0], lines[2], lines[1]));
        assertThat(geometry(features(call.run().get("result")).get(0)).getCoordinate().x)
                .isCloseTo(500150, within(0.01));
    }

    @Test
    void doubtfulFrontsAreRefused() {
        Call call = Call.of("Plan");
        var crs = Crs.parse("x", UTM);
        call.with("fronts", layerWith(crs, "order", new Object[] {1, null}, front(500000), front(500600)));
        assertThat(call.refusal()).hasMessageStartingWith("fronts: feature 2 has no order");
        call.with("fronts", layerWith(crs, "order", new Object[] {1, "1.0"}, front(500000), front(500600)));
        assertThat(call.refusal()).hasMessageContaining("same order");
        assertThat(call.with("fronts", layer(UTM, HOUSE)).refusal()).hasMessageContaining("must be a line");
        assertThat(call.with("fronts", layer(UTM)).refusal()).hasMessageContaining("no features");
        assertThat(call.with("fronts", layer("EPSG:4326", "LINESTRING(47 9,47.1 9)"))
                        .refusal())
                .hasMessageContaining("swapped axes");
        assertThat(call.set("sweep=linear").warnings())
                .singleElement()
                .asString()
                .startsWith("fronts: ignored");
    }

    private static String front(int x) {
        return "LINESTRING(" + x + " 5199900," + x + " 5200500)";
    }
}
