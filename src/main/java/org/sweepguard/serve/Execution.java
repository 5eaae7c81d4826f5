package org.sweepguard.serve;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.util.InternationalString;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.jspecify.annotations.Nullable;
import org.sweepguard.serve.ExecuteRequest.Form;
import org.sweepguard.serve.ExecuteRequest.Output;
import org.sweepguard.serve.gml.XmlWriter;
import org.sweepguard.wps.Forewarned;

/** One job: its progress, its outcome, and the ExecuteResponse that reports them. */
final class Execution {
    /** An output and its encoded content. */
    record Result(Output output, String content) {}

    /** Results and their warnings, or else a failure. */
    record Outcome(
            List<Result> results,
            List<String> warnings,
            @Nullable OwsException failure) {
        Outcome(OwsException failure) {
            this(List.of(), List.of(), failure);
        }
    }

    private final String id = UUID.randomUUID().toString();
    private final Catalog catalog;
    private final Form form;
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    private volatile boolean started;
    private volatile String task = "Running";
    private volatile int percent;

    Execution(Catalog catalog, Form form) {
        this.catalog = catalog;
        this.form = form;
    }

    String id() {
        return id;
    }

    boolean finished() {
        return outcome.isDone();
    }

    Outcome await() {
        return outcome.join();
    }

    /** Ends the job, unless it has ended. A running process sees that as cancellation. */
    void finish(Outcome end) {
        outcome.complete(end);
    }

    /** How many characters the job holds with this outcome. */
    long size(Outcome end) {
        return form.lineage().length()
                + end.results().stream().mapToLong(r -> r.content().length()).sum();
    }

    /** Runs the process on the calling thread. Never throws, so that every client gets an answer. */
    Outcome run(ExecuteRequest request, Capacity capacity) {
        started = true;
        Listener listener = new Listener(System.nanoTime() + capacity.runTime().toNanos(), request.warnings());
        try {
            Map<String, Object> values =
                    catalog.factory(form.process()).create(form.process()).execute(request.inputs(), listener);
            List<Result> results = new ArrayList<>();
            long room = capacity.resultBytes() - form.lineage().length();
            for (Output output : form.outputs()) {
                String content = encode(output, values.get(output.parameter().key), room);
                room -= content.length();
                results.add(new Result(output, content));
            }
            List<String> warnings = Stream.concat(request.warnings().stream(), listener.warnings.stream())
                    .toList();
            // A process may answer cancellation by returning what it has so far.
            return listener.sawCancellation ? tooSlow() : new Outcome(results, warnings, null);
        } catch (IOException | RuntimeException | Error e) {
            return listener.sawCancellation ? tooSlow() : new Outcome(OwsException.of(e));
        }
    }

    /** A dismissed job has its outcome already, so only one that ran out of time gets this one. */
    private static Outcome tooSlow() {
        return new Outcome(OwsException.general(500, "The job ran past the time limit of the server (--max-minutes)."));
    }

    private static String encode(Output output, @Nullable Object value, long room) throws IOException {
        BoundedBuffer buffer = new BoundedBuffer(room, output.parameter().key);
        Format format = output.format();
        if (format != null && value instanceof SimpleFeatureCollection features) {
            format.write(features, buffer);
        } else if (value != null) {
            buffer.write(value.toString().getBytes(StandardCharsets.UTF_8));
        }
        return buffer.toString(StandardCharsets.UTF_8);
    }

    void writeResponse(XmlWriter xml, String address) throws IOException {
        writeResponse(xml, address, outcome.getNow(null));
    }

    /** Reports the given outcome or, without one, the progress. */
    void writeResponse(XmlWriter xml, String address, @Nullable Outcome end) throws IOException {
        String location = form.asynchronous() ? link(address, "GetExecutionStatus") : null;
        xml.openResponse("wps:ExecuteResponse", "serviceInstance", address + "?", "statusLocation", location);
        catalog.writeBrief(xml, form.process());
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        xml.open("wps:Status", "creationTime", now.toString());
        OwsException failure = end == null ? null : end.failure();
        if (failure != null) {
            failure.write(xml.open("wps:ProcessFailed"));
            xml.close();
        } else if (end != null) {
            xml.leaf(
                    "wps:ProcessSucceeded",
                    Stream.concat(Stream.of("Process succeeded."), end.warnings().stream())
                            .collect(Collectors.joining("\nWarning: ")));
        } else if (started) {
            xml.leaf("wps:ProcessStarted", task, "percentCompleted", "" + percent);
        } else {
            xml.leaf("wps:ProcessAccepted", "Waiting for a worker");
        }
        xml.close().fragment(form.lineage());
        if (end != null && failure == null) {
            xml.open("wps:ProcessOutputs");
            for (int i = 0; i < end.results().size(); i++) {
                writeResult(xml, end.results().get(i), link(address, "GetExecutionResult") + "&outputId=" + i);
            }
            xml.close();
        }
        xml.close();
    }

    private static void writeResult(XmlWriter xml, Result result, String link) throws IOException {
        Output output = result.output();
        Catalog.writeHeading(xml.open("wps:Output"), output.parameter());
        if (output.asReference()) {
            xml.leaf("wps:Reference", "", "href", link, "mimeType", output.mimeType());
        } else {
            xml.open("wps:Data");
            if (output.format() == null) {
                xml.leaf("wps:LiteralData", result.content());
            } else if (output.format() == Format.GEOJSON) {
                xml.leaf("wps:ComplexData", result.content(), "mimeType", output.mimeType());
            } else {
                xml.open("wps:ComplexData", "mimeType", output.mimeType())
                        .fragment(result.content())
                        .close();
            }
            xml.close();
        }
        xml.close();
    }

    private String link(String address, String request) {
        return address + "?service=WPS&version=1.0.0&request=" + request + "&executionId=" + id;
    }

    private final class Listener extends NullProgressListener implements Forewarned {
        private final long deadline;
        private final List<String> ofReaders;
        private final List<String> warnings = new CopyOnWriteArrayList<>();
        private volatile boolean sawCancellation;

        Listener(long deadline, List<String> ofReaders) {
            this.deadline = deadline;
            this.ofReaders = ofReaders;
        }

        @Override
        public List<String> earlierWarnings() {
            return ofReaders;
        }

        @Override
        public boolean isCanceled() {
            if (finished() || System.nanoTime() - deadline > 0) {
                sawCancellation = true;
            }
            return sawCancellation;
        }

        @Override
        public void progress(float done) {
            percent = Math.max(0, Math.min(99, (int) done)); // The schema stops at 99.
        }

        @Override
        public void warningOccurred(@Nullable String source, @Nullable String location, String warning) {
            warnings.add(warning);
        }

        @Override
        public void setTask(@Nullable InternationalString name) {
            if (name != null) {
                task = name.toString();
            }
        }
    }
}
