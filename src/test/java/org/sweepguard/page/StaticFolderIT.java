package org.sweepguard.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sweepguard.export.Parsed;
import org.sweepguard.page.StandIn.Asked;
import org.sweepguard.page.StandIn.Reply;
import org.sweepguard.release.Built;
import org.sweepguard.serve.OgcSchema;

/**
 * The page as the GeoServer zip has it, from a plain folder at GeoServer's path and under GeoServer's strictest policy.
 * This is no GeoServer: {@code serve} answers the WPS requests, and the list of layers is a fixed text.
 */
class StaticFolderIT extends BrowserTestBase {
    private static final String POLICY = "base-uri 'self'; form-action 'self'; default-src 'none'; child-src 'self';"
            + " connect-src 'self'; font-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; script-src 'self'";
    private static final String LAYERS = """
            <wfs:WFS_Capabilities xmlns:wfs="http://www.opengis.net/wfs" xmlns="http://www.opengis.net/wfs"><FeatureTypeList>
            <FeatureType xmlns:site="http://example.org/site"><Name>site:buildings</Name><Title>Buildings</Title></FeatureType>
            </FeatureTypeList></wfs:WFS_Capabilities>""";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** What the next polls get in place of a job's status. */
    private static final Queue<Reply> BEFORE_STATUS = new ConcurrentLinkedQueue<>();

    private static Served served;
    private static StandIn host;
    private static String address;

    @BeforeAll
    static void serve() throws Exception {
        served = new Served();
        host = new StandIn(Map.of("Content-Security-Policy", POLICY), StaticFolderIT::reply);
        address = host.address() + "geoserver/www/sweepguard/index.html";
    }

    @AfterAll
    static void stop() {
        if (served != null) {
            served.close();
            host.close();
        }
    }

    private static Reply reply(Asked asked) throws IOException, InterruptedException {
        String path = asked.address().getPath();
        if (path.equals("/geoserver/wfs")) {
            return Reply.text(200, "text/xml", LAYERS);
        }
        Reply early =
                String.valueOf(asked.address().getQuery()).contains("GetExecutionStatus") ? BEFORE_STATUS.poll() : null;
        if (early != null) {
            return early;
        }
        if (path.equals("/geoserver/wps")) {
            HttpRequest request = HttpRequest.newBuilder(URI.create(served.address() + "wps?"
                            + Objects.toString(asked.address().getRawQuery(), "")))
                    .method(asked.method(), HttpRequest.BodyPublishers.ofString(asked.body()))
                    .build();
            return new Reply(
                    200,
                    "text/xml",
                    HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray()).body());
        }
        try (ZipFile zip = new ZipFile(Built.file("geoserver.zip").toFile())) {
            ZipEntry entry = zip.getEntry(path.replace("/geoserver/", ""));
            String type = TYPES.getOrDefault(path.replaceFirst(".*\\.", ""), "application/octet-stream");
            return entry == null
                    ? Reply.text(404, type, "")
                    : new Reply(200, type, zip.getInputStream(entry).readAllBytes());
        }
    }

    private static List<String> executed() {
        return host.asked.stream()
                .filter(asked -> asked.method().equals("POST"))
                .map(Asked::body)
                .toList();
    }

    @Test
    void plansWithThePublicProcessesAloneAndHidesWhatNeedsServe() throws Exception {
        host.asked.clear();
        Page page = openSample(address);
        assertThat(browser.text("body"))
                .contains("Published layer")
                .doesNotContain("OpenStreetMap", "All files", "Drone missions", "Options");
        page.drop("obstacles", write("pond.geojson", """
                {"type":"Feature","properties":{"radius":20,"name":"]]> P\u00f6l"},"links":[{"rel":"next","href":"more"}],
                "geometry":{"type":"Point","coordinates":[10.616,48.931]}}"""));
        page.awaitText("#obstacles ul", "only a part");
        page.headline();
        assertThat(page.figure("obstacles")).isEqualTo(43 + 1);
        assertThat(page.download("[data-format=gpx]", "plan.gpx")).content().contains("<gpx", "Searcher 3");
        assertThat(browser.print(folder.resolve("sheets.pdf"))).isBetween(1L + 3, 1L + 2 * 3);
        page.checkAccessible();
        page.checkQuiet(host.address(), "blob:" + host.address());
        assertThat(executed())
                .allSatisfy(OgcSchema.WPS::check)
                .allMatch(body -> body.matches("(?s).*Identifier>sweep:(View|Export)<.*"));
        assertThat(executed().get(executed().size() - 1))
                .contains("\"radius\":\"20\"")
                .doesNotContain("\"links\"");
    }

    @Test
    void theTimesOfLogsAreSentAsTextSoADriveIsLeftOut() throws Exception {
        Page page = openSample(address);
        // Each walks 111 m in two minutes, and then drives as far in five seconds.
        page.drop("walked", write("logs.geojson", """
                {"type":"FeatureCollection","features":[
                {"type":"Feature","properties":{},"geometry":{"type":"LineString","coordinates":
                 [[10.620,48.929,0,1778317200000],[10.620,48.930,0,1778317320000],[10.620,48.931,0,1778317325000]]}},
                {"type":"Feature","properties":{"coordinateProperties":{"times":
                 [["2026-05-09T09:00:00Z","2026-05-09T09:02:00Z","2026-05-09T09:02:05Z"]]}},"geometry":
                 {"type":"MultiLineString","coordinates":[[[10.622,48.929],[10.622,48.930],[10.622,48.931]]]}}]}"""));
        assertThat(page.awaitText("body", "faster than searching")).contains("222 m of track was left out");
        assertThat(executed().get(executed().size() - 1))
                .contains(
                        "\"coordTimes\":\"1778317200000,1778317320000,1778317325000\"",
                        "\"coordTimes\":\"2026-05-09T09:00:00Z,2026-05-09T09:02:00Z,2026-05-09T09:02:05Z\"",
                        "[[10.62,48.929],[10.62,48.93],");
    }

    @Test
    void aStatusThatIsNotStoredYetOrEmptyIsAskedForAgain() throws Exception {
        Page page = openSample(address);
        BEFORE_STATUS.add(Reply.text(
                200,
                "text/xml",
                "<ExceptionReport><ExceptionText>It cannot be located on disk</ExceptionText></ExceptionReport>"));
        BEFORE_STATUS.add(Reply.text(200, "text/xml", ""));
        // A job that fails at once is never polled, so this one must plan for a while.
        page.enter("team", "4");
        assertThat(page.headline()).contains("4 searchers");
        assertThat(BEFORE_STATUS).isEmpty();
    }

    @Test
    void otherFilesAreRefusedWithTheWayOut() throws Exception {
        Page page = open(address);
        page.drop("area", Path.of("sample-data/park/park.kml"), Path.of("sample-data/valley/area.geojson"));
        assertThat(page.awaitText("#problem-area-file", "published"))
                .contains("park.kml holds no GeoJSON", "area.geojson is not in longitude and latitude");
        assertThat(browser.text("#area ul")).isEmpty();
    }

    @Test
    void aPublishedLayerIsSentByReference() throws Exception {
        Page page = openSample(address);
        browser.click("#obstacles .add-published");
        browser.await("$('#published').open");
        page.checkAccessible();
        browser.click("#published button[value=yes]");
        page.awaitText("#obstacles ul", "site:buildings");
        page.awaitText("#problem-obstacles", "fetches no reference");
        String request = executed().get(executed().size() - 1);
        OgcSchema.WPS.check(request);
        assertThat(request).contains("xmlns:site=\"http://example.org/site\"");
        assertThat(Parsed.xml(
                        request,
                        "//Input[Identifier='obstacles']/Reference[@href='http://geoserver/wfs']//Query/@typeName"))
                .containsExactly("site:buildings");
    }
}
