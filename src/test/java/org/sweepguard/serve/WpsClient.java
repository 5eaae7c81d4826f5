package org.sweepguard.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.geotools.process.ProcessFactory;
import org.sweepguard.page.PageFiles;

/** Talks to a WPS. An address may carry {@code user:password@}, which is sent to that host alone. */
final class WpsClient {
    static final Path REQUESTS = Path.of("wps-descriptors", "requests");
    static final Capacity ROOMY = new Capacity(1 << 20, 2, 32, 64 << 20, Duration.ofMinutes(5));

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI given;
    private final String address;

    WpsClient(String address) {
        given = URI.create(address);
        this.address = address.replaceFirst("//[^/]*@", "//").replaceFirst("\\?.*", "");
    }

    /** Our own server, on a free loopback port. */
    static WpsServer serve(ProcessFactory factory, Capacity capacity) throws IOException {
        return new WpsServer(
                factory,
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                capacity,
                List.of(),
                new PageFiles(PageFiles.TILES, PageFiles.OVERPASS, capacity.requestBytes()));
    }

    static String request(String name) throws IOException {
        return Files.readString(REQUESTS.resolve(name + ".xml"));
    }

    Answer get(String query) throws IOException, InterruptedException {
        return follow(address + "?service=WPS&version=1.0.0&" + query);
    }

    Answer follow(String link) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create(link)));
    }

    Answer post(String body) throws IOException, InterruptedException {
        return post(HttpRequest.BodyPublishers.ofString(body));
    }

    Answer post(HttpRequest.BodyPublisher body) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create(address))
                .header("Content-Type", "text/xml")
                .POST(body));
    }

    Answer dismiss(Answer accepted) throws IOException, InterruptedException {
        return follow(accepted.statusLocation().replace("GetExecutionStatus", "Dismiss"));
    }

    /** Polls an asynchronous job to its end. The bound only keeps a hang from blocking the build. */
    Answer finish(Answer accepted) throws IOException, InterruptedException {
        Answer answer = accepted;
        for (int polls = 0; answer.pending(); polls++) {
            assertThat(polls).as("polls of a job that does not end").isLessThan(600);
            Thread.sleep(Math.min(5L * polls, 500));
            answer = follow(accepted.statusLocation());
        }
        return answer;
    }

    Answer send(HttpRequest.Builder request) throws IOException, InterruptedException {
        URI target = request.build().uri();
        if (given.getUserInfo() != null
                && target.toString().startsWith(URI.create(address).resolve("/").toString())) {
            byte[] credentials = given.getUserInfo().getBytes(StandardCharsets.UTF_8);
            request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
        }
        HttpResponse<String> response =
                http.send(request.timeout(Duration.ofMinutes(5)).build(), HttpResponse.BodyHandlers.ofString());
        return new Answer(response.statusCode(), response.headers(), response.body());
    }
}
