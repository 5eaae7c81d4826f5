package org.sweepguard.page;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A local HTTP server in the place of one that the tests cannot reach. */
final class StandIn implements AutoCloseable {
    record Asked(String method, URI address, String body) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Reply(int status, String type, byte[] content) {
        static Reply text(int status, String type, String text) {
            return new Reply(status, type, text.getBytes(StandardCharsets.UTF_8));
        }
    }

    interface Replier {
        Reply to(Asked asked) throws IOException, InterruptedException;
    }

    final List<Asked> asked = new CopyOnWriteArrayList<>();
    private final HttpServer http;

    StandIn(Map<String, String> headers, Replier replier) throws IOException {
        http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        http.createContext("/", exchange -> {
            try (exchange) {
                String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
                Asked request = new Asked(exchange.getRequestMethod(), exchange.getRequestURI(), body);
                asked.add(request);
                Reply reply = replier.to(request);
                headers.forEach(exchange.getResponseHeaders()::set);
                exchange.getResponseHeaders().set("Content-Type", reply.type());
                exchange.sendResponseHeaders(reply.status(), 0);
                exchange.getResponseBody().write(reply.content());
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
        });
        http.start();
    }

    String address() {
        return "http://127.0.0.1:" + http.getAddress().getPort() + "/";
    }

    @Override
    public void close() {
        http.stop(0);
    }
}
