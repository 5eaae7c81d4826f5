package org.sweepguard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.gis.Layers.box;
import static org.sweepguard.gis.Layers.features;
import static org.sweepguard.gis.Layers.geometry;
import static org.sweepguard.gis.Layers.layer;
import static org.sweepguard.gis.Layers.layerWith;
import static org.sweepguard.gis.Layers.wkt;
import static org.sweepguard.wps.Call.FIELD;
import static org.sweepguard.wps.Call.UTM;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.export.Parsed;
import org.sweepguard.gis.Crs;

/** The open edge, zones and heights, through the processes. */
class GroundTest {
    private static final String ALL = box(499000, 5199000, 502000, 5202000);

    private static Call team() {
        return Call.of("Plan").set("team=1");
    }

    private static SimpleFeatureCollection with(String attribute, Object value, String shape) {
        return layerWith(Crs.parse("it", UTM), attribute, new Object[] {value}, shape);
    }

    private static double figure(Call call, String key) {
        return (Double) call.summary().get(key);
    }

    /** Takes the height for the metres east of the field's west edge. */
    private static GridCoverage2D coverage(double west, DoubleUnaryOperator height) {
        float[][] rows = new float[100][100];
        for (int i = 0; i < 100 * 100; i++) {
            rows[i / 100][i % 100] = (float) height.applyAsDouble(west - 500000 + 10 * (i % 100) + 5);
        }
        return new GridCoverageFactory()
                .create("it", rows, new ReferencedEnvelope(west, west + 1000, 5199700, 5200700, Crs.parse("it", UTM)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"edge=open", "unreachable=skip", "zoneTable=wood:1:1", "travel=air"})
    void aLinePlanPointsToTeam(String pair) {
        for (String process : List.of("Plan", "FleetCurve")) {
            assertThat(Call.of(process).set(pair).refusal())
                    .hasMessageContainingAll(pair.split("=", -1)[0] + ": ", "give team");
        }
        assertThat(Call.of("Plan")
                        .set("edge=wall unreachable=transfer travel=foot")
                        .warnings())
                .isEmpty();
    }

    @Test
    void theWayFromAFarBaseGoesRoundWhatLiesBetween() {
        String lake = box(498000, 5200000, 498500, 5200300);
        Call call = team().set("edge=open base=497000,5200150").with("obstacles", layer(UTM, lake));
        Geometry water = wkt(lake).buffer(-0.05);
        assertThat(features(call.run().get("tracks")))
                .noneMatch(leg -> leg.getAttribute("kind").equals("transfer") || water.intersects(geometry(leg)));
        assertThat(call.set("base=300000,5200000").refusal()).hasMessageContaining("base: it is over 100 km");
    }

    @Test
    void aLogOutsideAnOpenEdgeEarnsWhatItSees() {
        Call call = Call.of("Assess").with("walked", layer(UTM, "LINESTRING(499900 5199995, 500700 5199995)"));
        assertThat(Call.json(call.run().get("summary"))).containsEntry("meanProbability", 0.0);
        assertThat((Double)
                        Call.json(call.set("edge=open").run().get("summary")).get("meanProbability"))
                .isCloseTo(20.0 / 400, within(0.003));
    }

    @Test
    void aCourtyardIsSkippedAndSummed() {
        Geometry block =
                wkt(box(500100, 5200100, 500200, 5200200)).difference(wkt(box(500120, 5200120, 500180, 5200180)));
        Call call = team().set("unreachable=skip").with("obstacles", layer(UTM, block));
        assertThat(call.summary()).containsEntry("transfers", 0.0).containsEntry("unsweptAreaM2", 3600.0);
        assertThat(features(call.run().get("unswept")))
                .extracting(part -> part.getAttribute("reason"))
                .containsExactly("unreachable");
    }

    @Test
    void aFeaturesOwnFactorWinsOverItsKindsAndALaterLayerOverAnEarlier() {
        double level = figure(team(), "durationS");
        var wood = with("kind", " Wood", ALL);
        Call call = team().set("zoneTable=wood:1:50%");
        assertThat(figure(call.with("zones", wood), "durationS") / level).isCloseTo(2, within(0.02));
        assertThat(figure(call.with("zones", List.of(wood, with("SPEEDFACTO", "0.25", ALL))), "durationS") / level)
                .isCloseTo(4, within(0.04));
        assertThat(figure(call.with("zones", List.of(wood, with("widthFactor", 1, ALL))), "durationS"))
                .isEqualTo(level);
    }

    @Test
    void whatIsNoZoneIsNamed() {
        Call call = team().set("zoneTable=wod:0.5:1,hedge:0.5:1")
                .with("zones", List.of(with("kind", "wood", FIELD), with("kind", "hedge", "POINT(500100 5200100)")));
        assertThat(call.warnings())
                .satisfiesExactly(
                        kinds -> assertThat(kinds).endsWith("their kinds are wood."),
                        entries -> assertThat(entries).endsWith("of the kind wod."),
                        thin -> assertThat(thin).contains("lines and points"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wood:0.5             | the entry wood:0.5 is not kind:widthFactor:speedFactor
            wood:0,5:0,6         | the entry wood:0 is not
            a:1:1,wood:0:1       | the entry wood:0:1 has the widthFactor 0,
            wood:thin:1          | has the widthFactor thin,
            wood::1              | has the widthFactor missing,
            wood:1:1.2           | has the speedFactor 1.2, but it must be a number from 0.001 to 1.
            wood:1:1,Wood:2:1    | the entry Wood:2:1 is the second
            """)
    void aBadTableNamesItsEntry(String table, String sentence) {
        assertThat(team().with("zoneTable", table).refusal()).hasMessageContainingAll("zoneTable: ", sentence);
    }

    @Test
    void aBadFactorNamesItsFeature() {
        for (Object factor : List.of(0, -1.0, Double.NaN, "0,5", "Infinity")) {
            assertThat(team().with("zones", with("widthFactor", factor, FIELD)).refusal())
                    .hasMessageContaining("zones: feature 1 has the widthFactor " + factor);
        }
    }

    @Test
    void woodsAmongTheObstaclesAreSummedWithinTheArea() {
        String wood = box(499900, 5199900, 500200, 5200100);
        assertThat(Call.of("Plan")
                        .with("obstacles", List.of(with("natural", "wood", wood), with("kind", "forest", wood)))
                        .warnings())
                .singleElement()
                .asString()
                .contains("2.00 ha of the area are woods");
    }

    @Test
    void aCoverageGivesTheClimbOfEachLeg() {
        Call call = team().set("base=500000,5200000").with("elevation", coverage(499800, east -> 500 + east / 10));
        double sum = 0;
        for (SimpleFeature leg : features(call.run().get("tracks"))) {
            var points = geometry(leg).getCoordinates();
            double climb = 0;
            for (int i = 1; i < points.length; i++) {
                climb += Math.max(0, points[i].x - points[i - 1].x) / 10;
            }
            assertThat((Double) leg.getAttribute("climb_m")).isCloseTo(climb, within(0.01));
            sum += climb;
        }
        assertThat(figure(call, "climbM")).isPositive().isCloseTo(sum, within(0.01));
        assertThat(figure(team().with("elevation", coverage(499800, east -> 500)), "durationS"))
                .isCloseTo(figure(team(), "durationS"), within(1e-6));
    }

    /** WCS 2 gives such ones. */
    @Test
    void aCoverageMayHaveLatitudeFirst() throws Exception {
        float[][] rows = {{100, 100}, {100, 100}};
        var box = new ReferencedEnvelope(46.9, 47, 8.9, 9.1, CRS.decode("urn:ogc:def:crs:EPSG::4326"));
        assertThat(figure(team().with("elevation", new GridCoverageFactory().create("it", rows, box)), "climbM"))
                .isZero();
    }

    @Test
    void steepGroundIsLeftOutOfPlansAndAssessments() {
        GridCoverage2D bank = coverage(499800, east -> Math.max(0, east - 500) * Math.tan(Math.toRadians(30)) * 2);
        for (Call call : List.of(team(), Call.of("Assess"))) {
            List<SimpleFeature> unswept = features(
                    call.set("maxSlope=30").with("elevation", bank).run().get("unswept"));
            assertThat(unswept).extracting(part -> part.getAttribute("reason")).containsExactly("slope");
            assertThat(geometry(unswept.get(0)).getArea()).isCloseTo(100 * 400, within(2.5 * 400));
        }
        assertThat(team().set("maxSlope=30").refusal()).hasMessageContaining("it needs elevation");
    }

    @Test
    void heightsMustCoverTheAreaAndTheWayToIt() {
        assertThat(team().with("elevation", coverage(500100, east -> 500)).refusal())
                .hasMessageContaining("elevation: it does not cover the area at 5000");
        assertThat(team().set("edge=open base=499000,5200000")
                        .with("elevation", coverage(499800, east -> 500))
                        .refusal())
                .hasMessageStartingWith("elevation: ");
        assertThat(team().with("elevation", layer(UTM, FIELD)).refusal()).hasMessageContaining("image/tiff");
    }

    @Test
    void theViewHasTheZonesAndTheContours() throws IOException {
        var reader = new GeoTiffReader(new File("sample-data/hill/heights.tif"));
        String area = box(700000, 5262000, 700400, 5262300);
        try {
            Map<String, Object> view = Call.of("View")
                    .set("team=1 zoneTable=wood:0.5:0.6")
                    .with("area", layer(UTM, area))
                    .with("zones", with("kind", "wood", area))
                    .with("elevation", reader.read((GeneralParameterValue[]) null))
                    .run();
            String json = (String) view.get("result");
            assertThat(Parsed.json(json, "/layers/zones/shapes/*/*/*")).startsWith("wood", "0.5", "0.6");
            assertThat(Parsed.json(json, "/layers/contours/shapes/*/*/*")).contains("830", "835");
        } finally {
            reader.dispose();
        }
    }
}
