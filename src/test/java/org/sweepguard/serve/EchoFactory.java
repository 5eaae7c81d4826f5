package org.sweepguard.serve;

import java.awt.RenderingHints;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.Process;
import org.geotools.process.ProcessFactory;
import org.geotools.util.SimpleInternationalString;

/** Offers test:Echo, which returns its inputs; the text "wait" holds it until told, and "crash" breaks it. */
final class EchoFactory implements ProcessFactory {
    final Semaphore started = new Semaphore(0);
    final Semaphore proceed = new Semaphore(0);
    final Semaphore cancelled = new Semaphore(0);

    @Override
    public Process create(Name name) {
        return (inputs, listener) -> {
            if ("crash".equals(inputs.get("text"))) {
                throw new IllegalStateException("broken on purpose");
            }
            if ("wait".equals(inputs.get("text"))) {
                hold(listener);
            }
            return new HashMap<>(inputs);
        };
    }

    private void hold(ProgressListener listener) {
        listener.setTask(new SimpleInternationalString("Holding"));
        listener.progress(40);
        listener.warningOccurred("test", null, "It was held.");
        started.release();
        try {
            while (!proceed.tryAcquire(5, TimeUnit.MILLISECONDS)) {
                if (listener.isCanceled()) {
                    cancelled.release();
                    return;
                }
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        parameters.put("text", new Parameter<>("text", String.class, getTitle(), getTitle()));
        parameters.put(
                "layer",
                new Parameter<>(
                        "layer", SimpleFeatureCollection.class, getTitle(), getTitle(), false, 0, 1, null, null));
        return parameters;
    }

    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, Map<String, Object> inputs) {
        return getParameterInfo(name);
    }

    @Override
    public InternationalString getTitle() {
        return new SimpleInternationalString("Echo <&>");
    }

    @Override
    public InternationalString getTitle(Name name) {
        return getTitle();
    }

    @Override
    public InternationalString getDescription(Name name) {
        return getTitle();
    }

    @Override
    public Set<Name> getNames() {
        return Set.of(new NameImpl("test", "Echo"));
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }

    @Override
    public String getVersion(Name name) {
        return "1.0.0";
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public Map<RenderingHints.Key, ?> getImplementationHints() {
        return Map.of();
    }
}
