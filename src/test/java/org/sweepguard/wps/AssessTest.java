package org.sweepguard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.gis.Layers.features;
import static org.sweepguard.gis.Layers.layer;
import static org.sweepguard.gis.Layers.layerWith;
import static org.sweepguard.wps.Call.UTM;

import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.PlanFeatures;

/** sweep:Assess, and walked tracks in the other processes. The field is 600 m by 400 m, and the disc 50 m wide. */
class AssessTest {
    private static final String LANE = "LINESTRING(500000 5200100, 500600 5200100)";
    private static final String OTHER = "LINESTRING(500000 5200300, 500600 5200300)";

    private static Map<String, Object> summary(Call call) {
        return Call.json(call.run().get("summary"));
    }

    private static double figure(Call call, String key) {
        return (Double) summary(call).get(key);
    }

    private static SimpleFeatureCollection lanes(String attribute, Object first, Object second) {
        return layerWith(Crs.parse("test", UTM), attribute, new Object[] {first, second}, LANE, OTHER);
    }

    private static String untimed(String logs, int metres) {
        return "walked: " + logs + " no times, so any drive or jump counts as searching, and along " + metres
                + " m the fixes are too far apart to say where the searcher went; cut those out first.";
    }

    @Test
    void bandsTileTheFieldAndATracksOwnWidthCounts() {
        Map<String, Object> outputs = Call.of("Assess")
                .with("walked", lanes("SweepWidth", "0.1km", null))
                .set("outputCrs=EPSG:4326")
                .run();

        Map<String, Object> summary = Call.json(outputs.get("summary"));
        assertThat((Double) summary.get("meanProbability")).isCloseTo(150 / 400.0, within(0.005));
        assertThat((Double) summary.get("gapAreaM2")).isBetween(250 * 600.0, 256 * 600.0);
        assertThat(summary)
                .containsEntry("trackLengthM", 1200.0)
                .containsEntry("gaps", 3.0)
                .containsEntry("warnings", List.of(untimed("2 logs have", 1200)));
        assertThat(features(outputs.get("coverage")).stream()
                        .mapToDouble(band -> (Double) band.getAttribute("area_m2"))
                        .sum())
                .isCloseTo(240_000, within(0.01));
        assertThat(features(outputs.get("gaps"))).hasSize(3);
        assertThat(features(outputs.get("searched"))).hasSize(2);
    }

    @Test
    void aPlansOwnLayerIsOneTrackForEachRobotAndOnlyItsSweepLegsCount() {
        Object tracks = Call.of("Plan")
                .set("team=2 base=499000,5200000 outputCrs=EPSG:4326")
                .run()
                .get("tracks");
        double swept = features(tracks).stream()
                .filter(leg -> leg.getAttribute("kind").equals("sweep"))
                .mapToDouble(leg -> (Double) leg.getAttribute("length_m"))
                .sum();

        Map<String, Object> summary = summary(Call.of("Assess").with("walked", tracks));

        assertThat(summary).containsEntry("tracks", 2.0).containsEntry("gapAreaM2", 0.0);
        assertThat((Double) summary.get("trackLengthM")).isCloseTo(swept, within(0.1));
        assertThat(Call.of("Plan").set("team=1").with("walked", tracks).refusal())
                .hasMessageContaining("nothing is left to search");
    }

    @Test
    void timesTellADriveFromASearch() {
        SimpleFeatureCollection logs = layer(UTM, LANE, OTHER);
        features(logs).get(0).getUserData().put(PlanFeatures.TIMES, new double[] {0, 60});

        assertThat(summary(Call.of("Assess").with("walked", logs)))
                .containsEntry("trackLengthM", 600.0)
                .containsEntry(
                        "warnings",
                        List.of(
                                untimed("1 log has", 600),
                                "walked: 600 m of track was left out as faster than searching (maxSpeed, 3.00 m/s)."));
        assertThat(figure(Call.of("Assess").with("walked", logs).set("maxSpeed=40km/h"), "trackLengthM"))
                .isEqualTo(1200);
        assertThat(Call.of("Plan").with("walked", logs).set("team=1 speed=8").warnings())
                .noneMatch(warning -> warning.toString().contains("left out"));
    }

    @Test
    void whatWasOnlyAssignedDoesNotCount() {
        Map<String, Object> summary = summary(Call.of("Assess")
                .with("walked", List.of(lanes("class", "Assignment", "Shape"), layer(UTM, Call.HOUSE))));

        assertThat(summary).containsEntry("tracks", 1.0);
        assertThat(summary.get("warnings").toString()).contains("2 of the 3 features");
    }

    @Test
    void crumbsOfAPlanForTheRestAreInItsUnsweptLayer() {
        Object walked = layer(UTM, LANE, "LINESTRING(500000 5200152, 500600 5200152)");

        Map<String, Object> outputs =
                Call.of("Plan").with("walked", walked).set("team=2 minGap=8").run();

        assertThat(features(outputs.get("unswept")))
                .allMatch(part -> part.getAttribute("reason").equals("minGap"))
                .anyMatch(part -> (Double) part.getAttribute("area_m2") > 1200);
    }

    @Test
    void anExportWithoutATeamHoldsTheGaps() {
        Object file = Call.of("Export")
                .with("walked", layer(UTM, LANE))
                .set("format=caltopo")
                .run()
                .get("result");

        assertThat((List<?>) Call.json(file).get("features")).hasSize(3);
        assertThat(file.toString()).contains("\"title\":\"Gap 2\"", "\"type\":\"Polygon\"", "Gaps under 80 %: 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Assess|EPSG:32632|POINT(500100 5200100)|walked: it holds no line",
                "Assess|EPSG:32632|LINESTRING(500000 5300000, 500600 5300000)|no track comes within 99 km",
                "Assess|EPSG:4326|LINESTRING(47 9, 47.1 9)|walked: no track comes within",
                "Assess|EPSG:4326|LINESTRING(-120 40, -120.1 40)|the area; check that",
                "Plan|EPSG:32632|LINESTRING(500000 5200100, 500600 5200100)|give team or timeLimit"
            })
    void tracksThatCannotBeUsedAreRefused(String process, String crs, String track, String words) {
        assertThat(Call.of(process).with("walked", layer(crs, track)).refusal()).hasMessageContaining(words);
    }

    @Test
    void aMissingLayerOrABadWidthIsRefused() {
        assertThat(Call.of("Assess").with("walked", null).refusal()).hasMessageContaining("walked: it is required");
        assertThat(Call.of("Assess")
                        .with("walked", lanes("sweepWidth", 20, "wide"))
                        .refusal())
                .hasMessageContaining("walked: feature 2 has a sweepWidth that cannot be used");
    }
}
