package org.sweepguard.wps;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Parameter;
import org.geotools.api.data.Query;
import org.geotools.api.util.ProgressListener;
import org.geotools.feature.FeatureCollection;
import org.geotools.process.RenderingProcess;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.sweepguard.export.AssessmentDocument;
import org.sweepguard.export.Outputs;
import org.sweepguard.gis.AssessmentLayer;
import org.sweepguard.gis.PlanLayer;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.job.Monitor;

/** Runs one of the operations. It has no state, because a parsed style shares one instance between map requests. */
record SweepProcess(Operation operation) implements RenderingProcess {
    @Override
    public Map<String, Object> execute(Map<String, Object> inputs, @Nullable ProgressListener listener) {
        return run(inputs, listener, (arguments, job) -> switch (operation) {
            case PLAN -> plan(arguments, job);
            case LAYER -> Map.of(Operation.RESULT, layer(arguments, job));
            case EXPORT -> Map.of(Operation.RESULT, TextRun.export(arguments, job));
            case FLEET_CURVE ->
                Map.of(Operation.RESULT, CurveRun.curve(arguments, job).json());
            case ASSESS -> assess(arguments, job);
            case VIEW -> Map.of(Operation.RESULT, TextRun.view(arguments, job));
        });
    }

    /** Checks the inputs, and does the work with the listener told of its progress and its warnings. */
    <T> T run(Map<String, Object> inputs, @Nullable ProgressListener listener, BiFunction<Arguments, Job, T> work) {
        Job job = new Job(listener == null ? Monitor.SILENT : new Watcher(listener));
        List<String> earlier = listener instanceof Forewarned reader ? reader.earlierWarnings() : List.of();
        earlier.forEach(job::warn);
        if (listener != null) {
            listener.started();
        }
        job.poll();
        T outputs;
        try {
            outputs = work.apply(new Arguments(operation, inputs, job), job);
        } catch (InputException fault) {
            throw new BadInput(fault);
        }
        // After a time-out GeoServer would report a normal return as success with no outputs.
        job.progress("Done", 1);
        if (listener != null) {
            job.warnings().stream()
                    .skip(earlier.size())
                    .forEach(warning -> listener.warningOccurred("sweep:" + operation.localName, "", warning));
            listener.complete();
        }
        MapRequests.log(job.warnings(), listener);
        return outputs;
    }

    @Override
    public Query invertQuery(Map<String, Object> inputs, Query target, GridGeometry grid) {
        return MapRequests.query(operation, inputs, target);
    }

    @Override
    public GridGeometry invertGridGeometry(Map<String, Object> inputs, Query target, GridGeometry grid) {
        return grid;
    }

    static PlanRun planRun(Arguments arguments, Job job) {
        return new PlanRun(arguments, layers(arguments), arguments.crs(Input.OUTPUT_CRS), job);
    }

    static Outputs<AssessmentDocument> assessment(Arguments arguments, Job job) {
        return AssessRun.of(arguments, List.of(AssessmentLayer.values()), arguments.crs(Input.OUTPUT_CRS), job)
                .results();
    }

    private Map<String, Object> plan(Arguments arguments, Job job) {
        PlanRun run = planRun(arguments, job);
        Map<String, Object> outputs = new LinkedHashMap<>();
        for (Parameter<?> output : operation.outputs()) {
            outputs.put(
                    output.key,
                    switch (output.key) {
                        case Operation.ROBOTS -> run.robots();
                        case Operation.SUMMARY -> run.summary().json();
                        default -> run.layer(layerNamed(output.key));
                    });
        }
        return outputs;
    }

    private Map<String, Object> assess(Arguments arguments, Job job) {
        Outputs<AssessmentDocument> found = assessment(arguments, job);
        Map<String, Object> outputs = new LinkedHashMap<>();
        for (Parameter<?> output : operation.outputs()) {
            Object layer = found.layers().get(output.key);
            outputs.put(output.key, layer == null ? found.summary().json() : layer);
        }
        return outputs;
    }

    private static Object layer(Arguments arguments, Job job) {
        PlanLayer layer = arguments.choice(Input.LAYER, PlanLayer.class);
        refuseLostObstacles(arguments);
        return new PlanRun(arguments, EnumSet.of(layer), arguments.crs(Input.OUTPUT_CRS), job).layer(layer);
    }

    /**
     * GeoServer decodes a bare GeoJSON feature to a collection with no features and no geometry column. A process
     * whose output cannot carry a warning must not plan on from there.
     */
    private static void refuseLostObstacles(Arguments arguments) {
        for (Object item : arguments.repeats(Input.OBSTACLES)) {
            if (item == null
                    || (item instanceof FeatureCollection<?, ?> layer
                            && (layer.getSchema() == null || layer.getSchema().getGeometryDescriptor() == null)
                            && layer.isEmpty())) {
                throw new InputException(
                        Input.OBSTACLES.key,
                        "a layer arrived with no features; send GeoJSON as a FeatureCollection, or leave the input"
                                + " out if there are no obstacles.");
            }
        }
    }

    private static Set<PlanLayer> layers(Arguments arguments) {
        Set<PlanLayer> layers = EnumSet.noneOf(PlanLayer.class);
        for (String item : arguments.items(Input.LAYERS)) {
            String name = item.toLowerCase(Locale.ROOT);
            if (Input.LAYER.choices.contains(name)) {
                layers.add(layerNamed(name));
            } else if (!name.equals(Operation.SUMMARY)) {
                throw arguments.mustBe(Input.LAYERS, "summary or a list of " + String.join(", ", Input.LAYER.choices));
            }
        }
        return layers;
    }

    private static PlanLayer layerNamed(String name) {
        return PlanLayer.valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** Lets through whatever the listener throws: that is one way in which GeoServer stops a process. */
    private record Watcher(ProgressListener listener) implements Monitor {
        /** GeoServer shows a new task only with the next higher percentage, so the task goes first. */
        @Override
        public void progress(String task, double done) {
            listener.setTask(new SimpleInternationalString(task));
            listener.progress((float) (100 * done));
        }

        /** After a time-out, a report of progress makes GeoServer throw an error that names the limit. */
        @Override
        public boolean cancelled() {
            boolean cancelled = listener.isCanceled();
            if (cancelled) {
                listener.progress(listener.getProgress());
            }
            return cancelled;
        }
    }
}
