package org.sweepguard.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a browser can and cannot get from our own server. */
class GuardTest {
    private static final String CAPABILITIES = "<GetCapabilities service='WPS'/>";

    private WpsServer server;
    private int port;

    @BeforeEach
    void start() throws IOException {
        server = WpsClient.serve(new EchoFactory(), new Capacity(10_000, 1, 1, 5_000, Duration.ofMinutes(5)));
        port = URI.create(server.address()).getPort();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    /** Java's client will not send a Host of our choosing. */
    private String ask(String line, String host, String origin, String body) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            String request = line + " HTTP/1.0\r\nHost: " + host + (origin == null ? "" : "\r\nOrigin: " + origin)
                    + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:8090, , 200",
        "127.0.0.1:8090, http://127.0.0.1:8090, 200",
        "LocalHost:9000, http://localhost:9000, 200",
        "[::1]:8090, http://[::1]:8090, 200",
        "127.0.0.1:8090, http://127.0.0.1:3000, 403",
        "127.0.0.1:8090, https://other.example, 403",
        "127.0.0.1:8090, null, 403",
        "127.0.0.1:8090, 127.0.0.1:8090, 403",
        "other.example:8090, , 403",
        "other.example:8090, http://other.example:8090, 403",
        "127.0.0.1.other.example, , 403",
        "localhost.other.example, , 403",
        "other.example@127.0.0.1, , 403",
        "192.0.2.7:8090, , 403"
    })
    void onlyItsOwnHostAndOriginAreAnswered(String host, String origin, int status) throws IOException {
        for (String answer : List.of(ask("POST /wps", host, origin, CAPABILITIES), ask("GET /", host, origin, ""))) {
            assertThat(answer).startsWith("HTTP/1.1 " + status).doesNotContainIgnoringCase("Access-Control-");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "192.0.2.7:8090, http://192.0.2.7:8090, true",
        "[2001:db8::7]:8090, '', true",
        "laptop:8090, http://laptop:8090, true",
        "laptop.local, '', true",
        "post.example.org:8090, http://post.example.org:8090, true",
        "post.example.org:8090, http://post.example.org:3000, false",
        "search.example.org, https://search.example.org, true",
        "127.0.0.1:8090, https://Search.example.org:8443, true",
        "'', '', true",
        "'', http://, false",
        "other.example, '', false",
        "laptop.local.other.example, '', false",
        "192.0.2.7:8090, http://192.0.2.8:8090, false"
    })
    void onANetworkItAlsoAnswersToNamesThatNoOutsiderCanOwn(String host, String origin, boolean answered)
            throws IOException {
        var socket = new InetSocketAddress(InetAddress.getByAddress("post.example.org", new byte[4]), 8090);
        Throwable refusal = catchThrowable(() -> new Guard(socket, List.of("search.example.org")).check(host, origin));
        assertThat(refusal == null).isEqualTo(answered);
    }

    @Test
    void everyAnswerForbidsInlineScriptsFramesAndGuessedTypes() throws IOException {
        for (String line :
                List.of("GET /", "HEAD /", "GET /main.js", "GET /wps?request=GetCapabilities", "GET /nothing")) {
            String headers = ask(line, "localhost", null, "").split("\r\n\r\n", 2)[0];
            assertThat(headers)
                    .contains("default-src 'none'; script-src 'self';", "frame-ancestors 'none'", "nosniff")
                    .doesNotContain("unsafe");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/Zip.class",
                "/page.html",
                "/../map/page.js",
                "/%2e%2e/map/page.js",
                "/village/",
                "/village/../main.js"
            })
    void onlyThePagesFilesAreGiven(String path) throws IOException {
        assertThat(ask("GET " + path, "localhost", null, "")).startsWith("HTTP/1.1 404");
    }

    @Test
    void thePagesProcessesAreBoundedLikeAllJobsAndNotAdvertised() throws Exception {
        WpsClient wps = new WpsClient(server.address());
        assertThat(wps.post(CAPABILITIES).body()).doesNotContain("page:");
        String read = "<Execute><Identifier>page:Read</Identifier><DataInputs>"
                + "<Input><Identifier>input</Identifier><Data><LiteralData>area</LiteralData></Data></Input>"
                + "<Input><Identifier>file</Identifier><Data><LiteralData>a.kml/%s</LiteralData></Data></Input>"
                + "</DataInputs></Execute>";
        assertThat(wps.post(read.formatted("A".repeat(10_000))).status()).isEqualTo(413);
        assertThat(wps.post(read.formatted("!")).body()).contains("ProcessFailed", "base64");
    }
}
