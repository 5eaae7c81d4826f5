package org.sweepguard.serve;

import com.sun.net.httpserver.HttpExchange;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sweepguard.page.PageFiles;
import org.sweepguard.serve.gml.XmlWriter;

/** One HTTP request and its answer. */
record Exchange(HttpExchange http) {
    static final String PATH = "/wps";

    /** Writes an XML answer. */
    interface Document {
        void write(XmlWriter xml) throws IOException;
    }

    static String address(InetSocketAddress socket) {
        String host = socket.getAddress().getHostAddress().replaceFirst("%.*", "");
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + socket.getPort() + PATH;
    }

    /** The address by which the client knows us, so that links work through a tunnel or a forwarded port. */
    String address() {
        String host = header("Host");
        return host.matches("[\\w.:\\[\\]-]{1,255}") ? "http://" + host + PATH : address(http.getLocalAddress());
    }

    long declaredLength() {
        String length = header("Content-Length");
        return length.matches("\\d{1,18}") ? Long.parseLong(length) : 0;
    }

    /** A value from the query string, whose names have no case. */
    Optional<String> optional(String name) {
        for (String pair :
                Objects.toString(http.getRequestURI().getRawQuery(), "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2 && parts[0].equalsIgnoreCase(name) && !parts[1].isEmpty()) {
                return Optional.of(URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
        }
        return Optional.empty();
    }

    String required(String name) {
        return optional(name).orElseThrow(() -> OwsException.missing(name));
    }

    /** A raw answer has no other place for warnings. Clients cap the size of headers, and so do we. */
    void warn(List<String> warnings) {
        for (String warning : warnings.subList(0, Math.min(warnings.size(), 20))) {
            String start = warning.substring(0, Math.min(warning.length(), 400));
            http.getResponseHeaders().add("WPS-Warning", start.replaceAll("[^ -~]", "?"));
        }
    }

    /** Tells a browser what it may do with the answer, whatever that turns out to be. */
    void restrict(String policy) {
        http.getResponseHeaders().set("Content-Security-Policy", policy);
        http.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        http.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
    }

    void send(PageFiles.File file) throws IOException {
        try (OutputStream out = start(200, file.mimeType())) {
            out.write(file.content());
        }
    }

    void send(Document document) throws IOException {
        try (Writer out = respond(200, "text/xml")) {
            document.write(new XmlWriter(out));
        }
    }

    void send(Execution.Result result) throws IOException {
        try (Writer out = respond(200, result.output().mimeType())) {
            out.write(result.content());
        }
    }

    void send(OwsException failure) throws IOException {
        // A client that is still sending would see a reset connection instead of the report.
        http.getRequestBody().transferTo(OutputStream.nullOutputStream());

        try (Writer out = respond(failure.status(), "text/xml")) {
            failure.write(new XmlWriter(out).declaration());
        }
    }

    private Writer respond(int status, String mimeType) throws IOException {
        return new BufferedWriter(
                new OutputStreamWriter(start(status, mimeType + "; charset=UTF-8"), StandardCharsets.UTF_8));
    }

    private OutputStream start(int status, String contentType) throws IOException {
        http.getResponseHeaders().set("Content-Type", contentType);
        http.getResponseHeaders().set("Cache-Control", "no-store");
        if (http.getRequestMethod().equals("HEAD")) {
            http.sendResponseHeaders(status, -1);
            return OutputStream.nullOutputStream();
        }
        http.sendResponseHeaders(status, 0);
        return http.getResponseBody();
    }

    /** Empty if it is absent. */
    String header(String name) {
        return Objects.toString(http.getRequestHeaders().getFirst(name), "");
    }
}
