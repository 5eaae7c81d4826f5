package org.sweepguard.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sweepguard.serve.SampleField.FLEET;
import static org.sweepguard.serve.SampleField.features;
import static org.sweepguard.serve.SampleField.geometries;
import static org.sweepguard.serve.WpsClient.request;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.gis.LonLat;
import org.sweepguard.io.Summaries;
import org.sweepguard.serve.gml.GmlReader;
import org.sweepguard.serve.gml.XmlDocuments;
import org.sweepguard.wps.SweepProcessFactory;
import org.w3c.dom.Element;

/**
 * Sends the requests in wps-descriptors to the WPS at {@code -Dwps.url}, or else to a server of its own, and checks
 * the answers. It publishes and changes nothing.
 */
class AcceptanceTest {
    private static WpsServer server;
    private static WpsClient wps;
    private static Answer capabilities;

    @BeforeAll
    static void connect() throws Exception {
        String address = System.getProperty("wps.url", "");
        if (address.isBlank()) {
            server = WpsClient.serve(new SweepProcessFactory(), WpsClient.ROOMY);
            address = server.address();
        }
        wps = new WpsClient(address);
        capabilities = wps.get("request=GetCapabilities");
        assertThat(capabilities.body()).as("the answer of a WPS").contains("ProcessOfferings");
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Plan", "Layer", "Export", "FleetCurve", "Assess", "View"})
    void processIsOfferedAsDescribed(String name) throws Exception {
        assertThat(capabilities.all("Process"))
                .as("the processes on offer; is the plugin installed, and may this user run it?")
                .extracting(Answer::identifier)
                .contains("sweep:" + name);
        Element expected = Answer.parse(Files.readString(Path.of("wps-descriptors", "processes", name + ".xml")));
        Answer described = wps.get("request=DescribeProcess&identifier=sweep:" + name);
        for (String kind : List.of("Input", "Output")) {
            assertThat(described.all(kind).stream().map(Answer::identifier))
                    .containsExactlyInAnyOrderElementsOf(Answer.all(expected, kind).stream()
                            .map(Answer::identifier)
                            .toList());
        }
    }

    @Test
    void inlinePlanKeepsThePromise() throws Exception {
        Answer answer = wps.post(request("plan-inline"));

        assertThat(answer.text("robots")).isEqualTo("" + FLEET);
        assertThat(Summaries.parse(answer.text("summary")))
                .containsEntry("robots", (double) FLEET)
                .containsEntry("obstacles", 1.0);
        assertThat(features(answer.text("frontiers")).size()).isGreaterThanOrEqualTo(20);
        checkTracks(features(answer.text("tracks")));
    }

    @Test
    void asynchronousPlanLinksToItsTracks() throws Exception {
        Answer answer = wps.finish(wps.post(request("plan-async")));

        assertThat(answer.text("robots")).isEqualTo("" + FLEET);
        checkTracks(features(
                wps.follow(answer.output("tracks").getAttribute("href")).raw()));
    }

    @Test
    void dismissedJobIsForgotten() throws Exception {
        Answer accepted = wps.post(request("plan-async"));

        assertThat(wps.dismiss(accepted).body()).contains("dismissed");
        assertThat(wps.follow(accepted.statusLocation()).state()).isEqualTo("ExceptionReport");
    }

    @Test
    void fixedFleetGetsItsBestProbability() throws Exception {
        Map<String, Object> summary =
                Summaries.parse(wps.post(request("plan-fixed-fleet")).text("summary"));

        assertThat((Double) summary.get("probability")).isCloseTo(SampleField.bestProbability(100, 7), within(2e-4));
    }

    @Test
    void walkedTracksLeaveAGapThatATeamThenSearches() throws Exception {
        Answer found = wps.post(request("assess"));
        Map<String, Object> before = Summaries.parse(found.text("summary"));
        Map<String, Object> after =
                Summaries.parse(wps.post(request("plan-rest")).text("summary"));

        // The tracks lie 67 m from one long side and 22 m from the other, of 289 m, and each serves some more.
        assertThat((Double) before.get("gapAreaM2") / (Double) before.get("freeAreaM2"))
                .isBetween(0.4, 0.7);
        assertThat((List<?>) Summaries.parse(found.text("gaps")).get("features"))
                .isNotEmpty();
        assertThat((Double) after.get("meanProbability")).isGreaterThan(0.8).isGreaterThan((Double)
                before.get("meanProbability"));
    }

    @Test
    void aTeamFliesSortiesAndGetsAnAssignmentEach() throws Exception {
        Answer answer = wps.post(request("plan-team"));

        Map<String, Object> summary = Summaries.parse(answer.text("summary"));
        assertThat(summary).containsEntry("robots", 2.0).containsEntry("transfers", 0.0);
        // No sortie is longer than four minutes at 5 m/s.
        assertThat((Double) summary.get("sorties")).isGreaterThanOrEqualTo((Double) summary.get("trackLengthM") / 1200);
        assertThat((List<?>) Summaries.parse(answer.text("assignments")).get("features"))
                .hasSize(2);
    }

    @Test
    void aWoodSlowsATeamThatWalksInFromOutside() throws Exception {
        Map<String, Object> summary =
                Summaries.parse(wps.post(request("plan-zones")).text("summary"));

        assertThat(summary).containsEntry("transfers", 0.0).containsEntry("warnings", List.of());
        assertThat(2 * (Double) summary.get("durationS") / (Double) summary.get("trackLengthM"))
                .isBetween(1.2, 1.8);
    }

    @Test
    void aTeamClimbsTheSlopeOfAnInlineRaster() throws Exception {
        Map<String, Object> summary =
                Summaries.parse(wps.post(request("plan-heights")).text("summary"));

        assertThat(summary).containsEntry("warnings", List.of());
        assertThat((Double) summary.get("climbM")).isPositive().isLessThan(0.1 * (Double) summary.get("trackLengthM"));
    }

    @Test
    void aShortShiftFindsMoreThanItsShareOfTheGround() throws Exception {
        Map<String, Object> summary =
                Summaries.parse(wps.post(request("plan-likelihood")).text("summary"));

        assertThat((Double) summary.get("durationS")).isLessThanOrEqualTo(900);
        // In that time, two sweep widths pass over 72,000 of the field's 129,000 square metres.
        assertThat((Double) summary.get("successProbability")).isBetween(72 / 129.0, 1.0);
    }

    @Test
    void curveGivesEachFleetItsBestProbability() throws Exception {
        List<?> points = (List<?>)
                Summaries.parse(wps.post(request("fleet-curve")).raw()).get("points");

        assertThat(points).hasSize(6);
        for (int robots = 5; robots <= 10; robots++) {
            Map<?, ?> point = (Map<?, ?>) points.get(robots - 5);
            assertThat(point.get("robots")).isEqualTo((double) robots);
            assertThat((Double) point.get("probability"))
                    .isCloseTo(SampleField.bestProbability(100, robots), within(2e-4));
        }
    }

    @Test
    void gmlLayerComesInTheCrsAskedFor() throws Exception {
        SimpleFeatureCollection tracks =
                GmlReader.read(Answer.parse(wps.post(request("layer-gml")).raw()), "answer", warning -> {});

        assertThat(CRS.toSRS(tracks.getSchema().getCoordinateReferenceSystem())).isEqualTo("EPSG:32632");
        checkTracks(LonLat.of(tracks));
    }

    @Test
    void gpxHasATimedTrackForEachRobot() throws Exception {
        Element gpx = Answer.parse(wps.post(request("export-gpx")).raw());

        assertThat(Answer.all(gpx, "trk")).hasSize(FLEET);
        assertThat(Answer.all(gpx, "trkpt")).isNotEmpty().allSatisfy(point -> {
            assertThat(Double.parseDouble(point.getAttribute("lat"))).isBetween(48.0, 48.0026);
            assertThat(XmlDocuments.child(point, "time").orElseThrow().getTextContent())
                    .startsWith("2030-06-01T08:");
        });
    }

    @Test
    void onGeoServerADownloadHasItsOwnTypeAndEnding() throws Exception {
        Answer answer = wps.post(request("export-gpx").replace("sweep:Export", "sweep:Download"));

        if (isServe()) {
            assertThat(answer.refusal("InvalidParameterValue")).contains("no process sweep:Download");
            return;
        }
        assertThat(answer.headers().firstValue("Content-Type").orElse("")).startsWith("application/gpx+xml");
        assertThat(answer.headers().firstValue("Content-Disposition").orElse(""))
                .contains(".gpx");
        assertThat(Answer.all(Answer.parse(answer.raw()), "trk")).hasSize(FLEET);
    }

    @Test
    void mistypedNumberIsRefusedByName() throws Exception {
        Answer answer = wps.post(request("plan-inline").replace(">50<", ">5,0<"));

        assertThat(answer.all("ExceptionText"))
                .as(answer.body())
                .anyMatch(text -> text.getTextContent().contains("sweepWidth"));
    }

    @Test
    void aPublishedCoverageGivesHeightsOnGeoServer() throws Exception {
        Answer answer = wps.post(request("geoserver-published-heights"));

        if (isServe()) {
            assertThat(answer.refusal("InvalidParameterValue")).contains("fetches no reference");
            return;
        }
        assumeFalse(
                answer.body()
                        .matches(
                                "(?is).*(Could not locate|Unknown namespace|Feature type \\S+ unknown|NoSuchCoverage).*"),
                "the demo layers sf:restricted and sf:sfdem are not published");
        assertThat((Double) Summaries.parse(answer.text("summary")).get("climbM"))
                .isPositive();
    }

    @Test
    void publishedLayersPlanOnGeoServerAndAreRefusedByServe() throws Exception {
        Answer answer = wps.post(request("geoserver-published-layers"));

        if (isServe()) {
            assertThat(answer.refusal("InvalidParameterValue")).contains("area", "fetches no reference");
            return;
        }
        assumeFalse(
                answer.body().matches("(?is).*(Could not locate|Unknown namespace|Feature type \\S+ unknown).*"),
                "the demo layers sf:restricted and sf:streams are not published");
        assertThat(features(answer.text("tracks")).size())
                .isPositive()
                .isEqualTo(Integer.parseInt(answer.text("robots")));
        assertThat((Double) Summaries.parse(answer.text("summary")).get("obstacles"))
                .isPositive();
    }

    @Test
    void chainRunsOnGeoServerAndIsRefusedByServe() throws Exception {
        Answer answer = wps.post(request("geoserver-chained-buffer"));

        if (isServe()) {
            assertThat(answer.refusal("InvalidParameterValue")).contains("no process vec:BufferFeatureCollection");
            return;
        }
        assumeTrue(capabilities.body().contains("vec:BufferFeatureCollection"), "the buffer process is disabled");
        assertThat(geometries(features(answer.raw())))
                .hasSize(FLEET)
                .allMatch(strip -> strip.getArea() > 0 && SampleField.FIELD.intersects(strip.getEnvelopeInternal()));
    }

    private static boolean isServe() {
        String title = capabilities.all("Title").get(0).getTextContent();
        return title.equals(new SweepProcessFactory().getTitle().toString());
    }

    private static void checkTracks(SimpleFeatureCollection layer) {
        List<Geometry> tracks = geometries(layer);
        assertThat(tracks).hasSize(FLEET);
        assertThat(tracks.stream().flatMap(track -> Stream.of(track.getCoordinates())))
                .as("coordinates with 7 decimals or more; on GeoServer, set Global > Number of decimals to 8")
                .anyMatch(point -> BigDecimal.valueOf(point.y).scale() >= 7);
        SampleField.checkTracks(tracks, 25);
    }
}
