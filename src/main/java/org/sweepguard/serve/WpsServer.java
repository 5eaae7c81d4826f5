package org.sweepguard.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.geotools.api.feature.type.Name;
import org.geotools.process.ProcessFactory;
import org.sweepguard.page.PageFiles;
import org.sweepguard.page.PageProcessFactory;
import org.sweepguard.serve.Execution.Outcome;
import org.sweepguard.serve.Execution.Result;
import org.sweepguard.serve.gml.XmlDocuments;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/** Listens, and routes each request to its operation or to a file of the page. */
final class WpsServer implements AutoCloseable {
    /** Threads beyond those that synchronous jobs can hold, so that status and dismiss are always answered. */
    private static final int SPARE_THREADS = 16;

    static {
        // The JDK's server has no other way to take these. A stalled upload gives up its thread after two minutes.
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "120");
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    }

    private final Catalog catalog;
    private final Capacity capacity;
    private final Guard guard;
    private final PageFiles page;
    private final Executions executions;
    private final AtomicLong pendingBytes = new AtomicLong();
    private final ExecutorService handlers;
    private final HttpServer http;

    /** Starts listening. Port 0 takes any free one. */
    WpsServer(ProcessFactory factory, InetSocketAddress socket, Capacity capacity, List<String> hosts, PageFiles page)
            throws IOException {
        this.capacity = capacity;
        this.page = page;
        guard = new Guard(socket, hosts);
        catalog = new Catalog(factory, new PageProcessFactory());
        executions = new Executions(catalog, capacity);
        handlers = Executors.newFixedThreadPool(capacity.running() + capacity.queued() + SPARE_THREADS);
        http = HttpServer.create(socket, 0);
        http.setExecutor(handlers);
        http.createContext("/", this::handle);
        http.start();
    }

    String address() {
        return Exchange.address(http.getAddress());
    }

    /** An address that a browser on this computer can open, which a wildcard is not. */
    String pageAddress() {
        InetSocketAddress socket = http.getAddress();
        String wps = socket.getAddress().isAnyLocalAddress()
                ? Exchange.address(new InetSocketAddress(InetAddress.getLoopbackAddress(), socket.getPort()))
                : address();
        return wps.substring(0, wps.length() - Exchange.PATH.length()) + "/";
    }

    @Override
    public void close() {
        http.stop(0);
        executions.close();
        handlers.shutdownNow();
    }

    private void handle(HttpExchange raw) throws IOException {
        try (raw) {
            Exchange exchange = new Exchange(raw);
            try {
                exchange.restrict(page.policy());
                guard.check(exchange.header("Host"), exchange.header("Origin"));
                route(exchange);
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                exchange.send(OwsException.of(e));
            }
        }
    }

    private void route(Exchange exchange) throws IOException {
        String path = exchange.http().getRequestURI().getPath();
        if (!path.equals(Exchange.PATH) && !path.equals(Exchange.PATH + "/")) {
            Optional<PageFiles.File> file =
                    exchange.http().getRequestMethod().matches("GET|HEAD") ? page.find(path) : Optional.empty();
            exchange.send(file.orElseThrow(
                    () -> OwsException.general(404, "The WPS is at " + exchange.address() + ", and the page at /.")));
            return;
        }
        switch (exchange.http().getRequestMethod()) {
            case "GET" -> get(exchange);
            case "POST" -> post(exchange);
            default -> {
                exchange.http().getResponseHeaders().set("Allow", "GET, POST");
                throw OwsException.general(405, "Use GET or POST.");
            }
        }
    }

    private void get(Exchange exchange) throws IOException {
        String request = exchange.required("request");
        String operation = request.toLowerCase(Locale.ROOT);
        // GetCapabilities is how a client learns the version, so it may name any.
        String version = operation.equals("getcapabilities")
                ? ""
                : exchange.optional("version").orElse("");
        checkService(exchange.optional("service").orElse(""), version);
        switch (operation) {
            case "getcapabilities" -> capabilities(exchange);
            case "describeprocess" ->
                describe(exchange, List.of(exchange.required("Identifier").split(",", -1)));
            case "getexecutionstatus" -> {
                Execution execution = execution(exchange);
                exchange.send(xml -> execution.writeResponse(xml, exchange.address()));
            }
            case "getexecutionresult" -> exchange.send(result(execution(exchange), exchange.required("outputId")));
            case "dismiss" -> {
                Execution execution = execution(exchange);
                Outcome dismissed = executions.dismiss(execution);
                exchange.send(xml -> execution.writeResponse(xml, exchange.address(), dismissed));
            }
            default -> throw unsupported(request);
        }
    }

    private void post(Exchange exchange) throws IOException {
        RequestBody body = new RequestBody(capacity, pendingBytes);
        ExecuteRequest.Form form;
        Execution execution = null;
        try {
            InputStream content = body.read(exchange.http().getRequestBody(), exchange.declaredLength());
            Element root = XmlDocuments.parse(new InputSource(content), "request");
            if (!root.getLocalName().equals("Execute")) {
                discover(exchange, root);
                return;
            }
            checkService(root.getAttribute("service"), root.getAttribute("version"));
            ExecuteRequest request = ExecuteRequest.parse(root, catalog);
            form = request.form();
            execution = executions.submit(request, body::release);
        } finally {
            if (execution == null) {
                body.release();
            }
        }
        answer(exchange, form, execution);
    }

    private void discover(Exchange exchange, Element root) throws IOException {
        switch (root.getLocalName()) {
            case "GetCapabilities" -> capabilities(exchange);
            case "DescribeProcess" ->
                describe(
                        exchange,
                        XmlDocuments.children(root, "Identifier").stream()
                                .map(Element::getTextContent)
                                .toList());
            default -> throw unsupported(root.getLocalName());
        }
    }

    private static void answer(Exchange exchange, ExecuteRequest.Form form, Execution execution) throws IOException {
        Outcome outcome = form.asynchronous() ? null : execution.await();
        if (outcome == null || !form.raw()) {
            exchange.send(xml -> execution.writeResponse(xml, exchange.address(), outcome));
        } else if (outcome.failure() != null) {
            exchange.send(outcome.failure());
        } else {
            exchange.warn(outcome.warnings());
            exchange.send(outcome.results().get(0));
        }
    }

    private void capabilities(Exchange exchange) throws IOException {
        exchange.send(xml -> catalog.writeCapabilities(xml, exchange.address()));
    }

    private void describe(Exchange exchange, List<String> identifiers) throws IOException {
        if (identifiers.isEmpty()) {
            throw OwsException.missing("Identifier");
        }
        boolean all = identifiers.stream().anyMatch("all"::equalsIgnoreCase);
        List<Name> names = (all ? catalog.identifiers() : identifiers)
                .stream().map(String::strip).distinct().map(catalog::find).toList();
        exchange.send(xml -> catalog.writeDescriptions(xml, names));
    }

    private Execution execution(Exchange exchange) {
        return executions.find(exchange.required("executionId"));
    }

    private static Result result(Execution execution, String index) {
        List<Result> results = execution.finished() ? execution.await().results() : List.of();
        if (!index.matches("\\d{1,4}") || Integer.parseInt(index) >= results.size()) {
            throw OwsException.invalid("outputId", "the job has no such result; use a link from its status.");
        }
        return results.get(Integer.parseInt(index));
    }

    private static void checkService(String service, String version) {
        if (!service.isEmpty() && !service.equalsIgnoreCase("WPS")) {
            throw OwsException.invalid("service", "this server offers only WPS.");
        }
        if (!version.isEmpty() && !version.equals("1.0.0")) {
            throw OwsException.invalid("version", "this server speaks only WPS 1.0.0.");
        }
    }

    private static OwsException unsupported(String request) {
        return new OwsException(
                400,
                "OperationNotSupported",
                request,
                request + ": this server offers GetCapabilities, DescribeProcess, Execute (by POST only),"
                        + " and GetExecutionStatus, GetExecutionResult and Dismiss (by GET only).");
    }
}
