package org.sweepguard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.gis.Layers.box;
import static org.sweepguard.gis.Layers.features;
import static org.sweepguard.gis.Layers.geometry;
import static org.sweepguard.gis.Layers.layer;
import static org.sweepguard.gis.Layers.layerWith;
import static org.sweepguard.gis.Layers.wkt;
import static org.sweepguard.wps.Call.UTM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.cli.Run;
import org.sweepguard.export.Parsed;
import org.sweepguard.gis.Crs;

/** Where the subject may be, through the processes and the command line. */
class LikelihoodTest {
    private static final String WEST = box(500000, 5200000, 500300, 5200400);
    private static final String EAST = box(500300, 5200000, 500600, 5200400);

    /** It sees 50 m of the west half's 300. */
    private static final String WALK = "LINESTRING(500150 5200000, 500150 5200400)";

    private static SimpleFeatureCollection halves(String attribute, Object west, Object east) {
        return layerWith(Crs.parse("it", UTM), attribute, new Object[] {west, east}, WEST, EAST);
    }

    private static Call assess() {
        return Call.of("Assess").with("walked", layer(UTM, WALK));
    }

    private static double success(Call call) {
        return (Double) Call.json(call.run().get("summary")).get("successProbability");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            poa         | 0.9                 | 0.1
            POC         | 9                   | 1
            poa         | 45 %                | 0.05
            description | Dense. POA: 90%.    | poa=.1, steep
            title       | 12 (POA 90)         | 13 (POA 10)
            """)
    void segmentsAreRelativeHoweverTheyAreWritten(String attribute, String west, String east) {
        assertThat(success(assess().with("likelihood", halves(attribute, west, east))))
                .isCloseTo(0.9 / 6, within(0.005));
    }

    @Test
    void aRasterCountsByItsCellsAndMultipliesWithTheSegments() {
        var box = new ReferencedEnvelope(500000, 500900, 5200000, 5200400, Crs.parse("it", UTM));
        var grid = new GridCoverageFactory().create("it", new float[][] {{3e-9f, 1e-9f, 1}}, box);
        Call call = assess().with("likelihoodGrid", grid);
        assertThat(success(call)).isCloseTo(0.75 / 6, within(0.005));
        assertThat(success(call.with("likelihood", halves("poa", 1, 3)))).isCloseTo(0.5 / 6, within(0.005));
        var negative = new GridCoverageFactory().create("it", new float[][] {{1, -9999, 1}}, box);
        assertThat(assess().with("likelihoodGrid", negative).refusal()).hasMessageContaining("no density is negative");
    }

    /** One sixth of the west half's 0.9 is gone, which leaves it 0.75 of 0.85. */
    @Test
    void whatIsLeftReadsBackAsTheInput() {
        Object left = assess().with("likelihood", halves("poa", 0.9, 0.1)).run().get("likelihood");
        assertThat(features(left).stream()
                        .mapToDouble(part -> (Double) part.getAttribute("poa")
                                * geometry(part).intersection(wkt(WEST)).getArea()
                                / geometry(part).getArea())
                        .sum())
                .isCloseTo(0.75 / 0.85, within(0.01));
        assertThat(success(assess().with("likelihood", left))).isLessThan(0.02);
    }

    @Test
    void aTeamWithLittleTimeTakesTheLikelyHalfAndSaysSo() {
        Call call = Call.of("Plan")
                .set("team=2 timeLimit=25min probability=0.9")
                .with("likelihood", halves("poa", 0.1, 0.9));
        Map<String, Object> plan = call.run();
        Map<String, Object> summary = Call.json(plan.get("summary"));
        assertThat(summary).containsEntry("probability", 0.9).containsEntry("warnings", List.of());
        assertThat((Double) summary.get("successProbability")).isBetween(0.8, 0.95);
        assertThat((String) summary.get("outlook"))
                .matches("\\d\\d % chance of a find in 2\\d min, if the subject is in the area\\.");
        assertThat(features(plan.get("assignments")))
                .extracting(ground -> ground.getAttribute("priority"))
                .containsExactlyInAnyOrder(1, 2);
        assertThat(features(plan.get("unswept")))
                .isNotEmpty()
                .allMatch(part -> part.getAttribute("reason").equals("time"));

        Call export = Call.of("Export").set("format=caltopo");
        export.inputs.putAll(call.inputs);
        String calTopo = (String) export.run().get("result");
        assertThat(calTopo).contains((String) summary.get("outlook"), "Priority 1, POA ", "Left for the next shift.");
        assertThat(Parsed.json(calTopo, "/features/*/properties/priority")).contains("HIGH", "MEDIUM");
    }

    @Test
    void theCurveGivesEachTeamItsChanceInTime() {
        Call call = Call.of("FleetCurve").set("team=3 timeLimit=15min");
        assertThat(call.warnings()).singleElement().asString().startsWith("timeLimit: ignored");
        String curve = (String) call.set("center=500100,5200100 distances=50%:100,0.9:0.3km")
                .run()
                .get("result");
        assertThat(Parsed.json(curve, "/points/*/successProbability").stream().map(Double::valueOf))
                .hasSize(3)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Parsed.json(curve, "/warnings/*")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5:600,0.25:900  | the entry 0.25:900 does not rise
            0.25:1km,0.5:900  | the entry 0.5:900 does not rise
            25:600            | the entry 25:600 is not a share above 0 and at most 1
            0.5:-3            | the entry 0.5:-3 is not
            600               | the entry 600 is not
            0.5:600,          | an empty entry is not
            """)
    void badDistancesNameTheirEntry(String distances, String sentence) {
        assertThat(assess().set("center=500100,5200100 distances=" + distances).refusal())
                .hasMessageStartingWith("distances: " + sentence);
    }

    @Test
    void whatSaysNothingOfTheSubjectIsRefused() {
        assertThat(assess().set("distances=0.5:600").refusal()).hasMessageContaining("they need center");
        assertThat(assess().with("likelihood", halves("poa", 1, "")).refusal())
                .hasMessageContaining("feature 2 has no poa");
        assertThat(assess().with("likelihood", halves("poa", 1, -2)).refusal())
                .hasMessageContaining("feature 2 has the poa -2");
        assertThat(assess().with("likelihood", halves("poa", "30%", "70")).refusal())
                .hasMessageContaining("write them all alike");
        assertThat(assess().with("likelihood", halves("poa", 0, 0)).refusal()).hasMessageStartingWith("likelihood: ");
        assertThat(assess().with("likelihood", layer(UTM, box(0, 0, 9, 9))).refusal())
                .hasMessageContaining("no polygon at the area");
        assertThat(Call.of("Plan").with("likelihood", halves("poa", 1, 1)).refusal())
                .hasMessageContaining("give team");
    }

    @Test
    void oneOptionTakesPolygonsAndRasters(@TempDir Path folder) throws IOException {
        Path area = Files.writeString(folder.resolve("area.wkt"), Call.FIELD);
        Path walk = Files.writeString(folder.resolve("walk.wkt"), WALK);
        Path grid = Files.writeString(
                folder.resolve("grid.asc"), "ncols 2 nrows 1 xllcorner 500000 yllcorner 5200000 dx 300 dy 400 3 1");
        Path segments =
                Files.writeString(folder.resolve("segments.csv"), "WKT,poa\n\"" + WEST + "\",1\n\"" + EAST + "\",3\n");
        Path out = folder.resolve("out");
        Run run = Run.of(
                        "assess",
                        "--input-crs " + UTM,
                        "--sensor disc --sweep-width 50 --area",
                        area,
                        "--walked",
                        walk,
                        "--likelihood",
                        grid,
                        "--likelihood",
                        segments,
                        "--out",
                        out)
                .succeeded();
        assertThat(run.out()).startsWith("8 % chance of a find by the search so far");
        assertThat(out.resolve("likelihood.geojson")).isNotEmptyFile();
    }
}
