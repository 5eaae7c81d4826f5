package org.sweepguard.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.serve.gml.XmlDocuments;

/** The protocol and the bounds, over a process that the test controls. */
@Timeout(300) // Only so that a hang cannot block the build.
class WpsServerTest {
    private static final String ASYNC = "<wps:ResponseDocument storeExecuteResponse='true' status='true'/>";
    private static final String DOCUMENT = "<wps:ResponseDocument/>";
    private static final String POINT =
            "{\"type\":\"Feature\",\"properties\":{\"name\":\"Å<&\"},\"geometry\":{\"type\":\"Point\",\"coordinates\":[11.5,48.25]}}";

    private final EchoFactory echo = new EchoFactory();
    private WpsServer server;
    private WpsClient wps;

    @BeforeEach
    void start() throws IOException {
        start(Duration.ofMinutes(5));
    }

    private void start(Duration runTime) throws IOException {
        server = WpsClient.serve(echo, new Capacity(10_000, 1, 1, 5_000, runTime));
        wps = new WpsClient(server.address());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void discoveryIsValidByGetAndByPost() throws Exception {
        for (Answer answer : List.of(
                wps.follow(server.address() + "?SERVICE=wps&REQUEST=getcapabilities&VERSION=2.0.0"),
                wps.get("request=DescribeProcess&identifier=ALL"),
                wps.get("request=DescribeProcess&Identifier=test%3AEcho"),
                wps.post("<GetCapabilities service='WPS'/>"),
                wps.post("<DescribeProcess><Identifier>test:Echo</Identifier></DescribeProcess>"))) {
            OgcSchema.WPS.check(answer.raw());
            assertThat(answer.body()).contains("test:Echo", "Echo &lt;&amp;&gt;");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/wps, 400, MissingParameterValue, request",
        "/wps?request=Execute, 400, OperationNotSupported, POST",
        "/wps?request=GetCapabilities&service=WFS, 400, InvalidParameterValue, service",
        "/wps?request=DescribeProcess, 400, MissingParameterValue, Identifier",
        "/wps?request=DescribeProcess&identifier=x&version=2.0.0, 400, InvalidParameterValue, version",
        "/wps?request=DescribeProcess&identifier=%00%3C, 400, InvalidParameterValue, test:Echo",
        "/wps?request=GetExecutionStatus&executionId=1, 404, InvalidParameterValue, no such job",
        "/ows, 404, NoApplicableCode, /wps"
    })
    void badQueryGetsAReport(String path, int status, String code, String words) throws Exception {
        Answer answer = wps.follow(server.address().replace("/wps", path));

        assertThat(answer.refusal(code)).contains(words);
        assertThat(answer.status()).isEqualTo(status);
    }

    @Test
    void badExecuteGetsAReportThatNamesTheCause() throws Exception {
        String invalid = "InvalidParameterValue";
        assertThat(wps.post("").refusal(invalid)).contains("cannot be read");
        assertThat(wps.post("<a>".repeat(500) + "</a>".repeat(500)).refusal(invalid))
                .contains("depth");
        assertThat(execute(text(" "), DOCUMENT).refusal("MissingParameterValue"))
                .startsWith("text:");
        assertThat(execute(text("a") + text("b"), DOCUMENT).refusal(invalid)).contains("text", "2 times");
        assertThat(execute(input("txet", ""), DOCUMENT).refusal(invalid)).contains("txet", "[text, layer]");
        assertThat(execute(layer("", "POINT(1 2)"), DOCUMENT).refusal(invalid)).startsWith("layer:");
        assertThat(execute(layer("", POINT), raw("layer", "image/png")).refusal(invalid))
                .contains("image/png");
        assertThat(execute(text("a"), raw("other", "text/plain")).refusal(invalid))
                .contains("no such output");
        assertThat(wps.send(HttpRequest.newBuilder(URI.create(server.address())).DELETE())
                        .status())
                .isEqualTo(405);
    }

    @Test
    void layerSurvivesEveryFormatInAndOut() throws Exception {
        for (Format format : Format.values()) {
            Answer written = execute(layer("", POINT), raw("layer", format.mimeType()));
            assertThat(written.headers().firstValue("Content-Type").orElseThrow())
                    .startsWith(format.mimeType());
            String base64 = Base64.getMimeEncoder().encodeToString(written.raw().getBytes(StandardCharsets.UTF_8));
            for (String again : List.of(layer("", written.raw()), layer("encoding='base64'", base64))) {
                assertThat(execute(again, raw("layer", "application/json")).raw())
                        .contains("11.5", "48.25", "Å<&");
            }
        }
    }

    @Test
    void documentIsValidWithNestedGmlAndLineage() throws Exception {
        Answer answer = execute(layer("", POINT), "<wps:ResponseDocument lineage='true'/>");

        OgcSchema.WPS.check(answer.body());
        assertThat(answer.all("Input")).hasSize(2);
        assertThat(answer.text("layer")).contains("11.5,48.25", "Å<&");
    }

    @Test
    void warningsOfTheReaderAndTheProcessReachTheClient() throws Exception {
        String gap = "{\"type\":\"FeatureCollection\",\"features\":[" + POINT
                + ",{\"type\":\"Feature\",\"geometry\":null}]}";
        echo.proceed.release();

        assertThat(execute(layer("", gap), DOCUMENT)
                        .all("ProcessSucceeded")
                        .get(0)
                        .getTextContent())
                .contains("Warning: layer: feature 2");
        assertThat(execute(text("wait"), raw("text", "text/plain")).headers().allValues("WPS-Warning"))
                .containsExactly("It was held.");
    }

    @Test
    void asynchronousJobReportsProgressAndThenItsResult() throws Exception {
        Answer accepted = execute(text("wait"), ASYNC);
        echo.started.acquire();
        Answer running = wps.follow(accepted.statusLocation());
        echo.proceed.release();
        Answer done = wps.finish(accepted);

        assertThat(running.body()).contains("percentCompleted=\"40\">Holding<");
        assertThat(done.text("text")).isEqualTo("wait");
        List.of(accepted, running, done).forEach(answer -> OgcSchema.WPS.check(answer.body()));
    }

    @Test
    void fullQueueRefusesUntilAJobIsDismissed() throws Exception {
        Answer running = execute(text("wait"), ASYNC);
        echo.started.acquire();
        Answer queued = execute(text("wait"), ASYNC);

        assertThat(wps.follow(queued.statusLocation()).state()).isEqualTo("ProcessAccepted");
        assertThat(execute(text("a"), DOCUMENT).refusal("ServerBusy")).contains("queue");
        assertThat(wps.dismiss(queued).refusal("NoApplicableCode")).contains("dismissed");
        Answer next = execute(text("next"), ASYNC);
        assertThat(wps.dismiss(running).state()).isEqualTo("ProcessFailed");
        echo.cancelled.acquire();
        assertThat(wps.finish(next).text("text")).isEqualTo("next");
        assertThat(wps.follow(running.statusLocation()).status()).isEqualTo(404);
        assertThat(echo.started.availablePermits())
                .as("runs of the job dismissed in the queue")
                .isZero();
    }

    @Test
    void jobPastTheTimeLimitFailsEvenIfItReturns() throws Exception {
        server.close();
        start(Duration.ZERO);

        assertThat(execute(text("wait"), DOCUMENT).refusal("NoApplicableCode")).contains("time limit");
    }

    @Test
    void crashIsReportedAndTheWorkerLives() throws Exception {
        assertThat(execute(text("crash"), DOCUMENT).state()).isEqualTo("ProcessFailed");
        assertThat(execute(text("crash"), raw("text", "text/plain")).status()).isEqualTo(500);
        assertThat(execute(text("a"), DOCUMENT).text("text")).isEqualTo("a");
    }

    @Test
    void storeDropsItsOldestResultAndRefusesOneThatCannotFit() throws Exception {
        Answer first = wps.finish(execute(text("1".repeat(2000)), ASYNC));
        Answer second = wps.finish(execute(text("2".repeat(2000)), ASYNC));
        wps.finish(execute(text("3".repeat(2000)), ASYNC));

        assertThat(wps.follow(first.statusLocation()).status()).isEqualTo(404);
        assertThat(wps.follow(second.statusLocation()).text("text")).startsWith("222");
        assertThat(execute(text("4".repeat(5001)), DOCUMENT).refusal("NotEnoughStorage"))
                .contains("--max-result-mb");
    }

    @Test
    void storeKeepsABoundedNumberOfSmallResults() throws Exception {
        String linked = "<wps:ResponseDocument><wps:Output asReference='true'>"
                + "<ows:Identifier>layer</ows:Identifier></wps:Output></wps:ResponseDocument>";
        String first = execute(text("a"), linked).output("layer").getAttribute("href");
        for (int i = 1; i < Capacity.STORED_JOBS; i++) {
            execute(text("a"), linked);
        }

        assertThat(wps.follow(first).status()).isEqualTo(200);
        execute(text("a"), linked);
        assertThat(wps.follow(first).status()).isEqualTo(404);
    }

    @Test
    void oversizedRequestIsRefusedWithOrWithoutALength() throws Exception {
        byte[] body = document(text("a".repeat(3_000_000)), DOCUMENT).getBytes(StandardCharsets.UTF_8);

        for (var publisher : List.of(
                BodyPublishers.ofByteArray(body), BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))) {
            Answer answer = wps.post(publisher);
            assertThat(answer.refusal("FileSizeExceeded")).contains("10000 bytes");
            assertThat(answer.status()).isEqualTo(413);
        }
    }

    @Test
    void noReferenceIsFetchedAndNoEntityResolved(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("private.txt"), "not for clients");
        try (ServerSocketChannel listener = ServerSocketChannel.open()) {
            listener.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            String link = Exchange.address((InetSocketAddress) listener.getLocalAddress());
            String href = "xmlns:xlink='" + XmlDocuments.XLINK + "' xlink:href='" + link + "'";

            for (String inputs : List.of(
                    text("a") + input("layer", "<wps:Reference " + href + "/>"),
                    layer("", "<FeatureCollection><featureMember " + href + "/></FeatureCollection>"))) {
                assertThat(execute(inputs, DOCUMENT).refusal("InvalidParameterValue"))
                        .contains("layer", "fetches no reference");
            }
            for (String target : List.of(link, file.toUri().toString())) {
                String doctype = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + target + "'>]>";
                for (String request : List.of(
                        doctype + document(text("&e;"), DOCUMENT),
                        document(layer("", doctype + "<a>&e;</a>"), DOCUMENT))) {
                    assertThat(wps.post(request).refusal("InvalidParameterValue"))
                            .contains("resolves no entity")
                            .doesNotContain("not for clients");
                }
            }
            assertThat(listener.accept()).as("a connection to the listener").isNull();
        }
    }

    private Answer execute(String inputs, String form) throws IOException, InterruptedException {
        return wps.post(document(inputs, form));
    }

    private static String document(String inputs, String form) {
        return "<wps:Execute service='WPS' version='1.0.0' xmlns:wps='" + XmlDocuments.WPS + "' xmlns:ows='"
                + XmlDocuments.OWS + "'>"
                + "<ows:Identifier>test:Echo</ows:Identifier><wps:DataInputs>" + inputs + "</wps:DataInputs>"
                + "<wps:ResponseForm>" + form + "</wps:ResponseForm></wps:Execute>";
    }

    private static String input(String name, String content) {
        return "<wps:Input><ows:Identifier>" + name + "</ows:Identifier>" + content + "</wps:Input>";
    }

    private static String text(String value) {
        return input("text", "<wps:Data><wps:LiteralData>" + value + "</wps:LiteralData></wps:Data>");
    }

    private static String layer(String attributes, String content) {
        return text("a")
                + input(
                        "layer",
                        "<wps:Data><wps:ComplexData " + attributes + "><![CDATA[" + content
                                + "]]></wps:ComplexData></wps:Data>");
    }

    private static String raw(String output, String mimeType) {
        return "<wps:RawDataOutput mimeType='" + mimeType + "'><ows:Identifier>" + output
                + "</ows:Identifier></wps:RawDataOutput>";
    }
}
