package org.sweepguard.page;

import java.awt.RenderingHints;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.Process;
import org.geotools.process.ProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Internal;
import org.sweepguard.wps.SweepProcessFactory;

/** Offers page:Read, page:Locate and page:Folder. As processes they share the queue, the bounds and the errors of all jobs. */
@Internal
public final class PageProcessFactory implements ProcessFactory {
    private static final Map<Name, PageProcess> PROCESSES = Map.of(
            new NameImpl("page", "Read"), new ReadProcess(),
            new NameImpl("page", "Locate"), new LocateProcess(),
            new NameImpl("page", "Folder"), new FolderProcess());

    @Override
    public InternationalString getTitle() {
        return new SimpleInternationalString("For the planning page alone");
    }

    @Override
    public Set<Name> getNames() {
        return PROCESSES.keySet();
    }

    @Override
    public InternationalString getTitle(Name name) {
        return new SimpleInternationalString(name.getLocalPart());
    }

    @Override
    public InternationalString getDescription(Name name) {
        return getTitle();
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        Map<String, Parameter<?>> inputs = new LinkedHashMap<>();
        Objects.requireNonNull(PROCESSES.get(name)).inputs().forEach(input -> inputs.put(input.key, input));
        return inputs;
    }

    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> inputs) {
        return Map.of(PageProcess.RESULT, PageProcess.required(PageProcess.RESULT));
    }

    @Override
    public Process create(Name name) {
        return Objects.requireNonNull(PROCESSES.get(name));
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }

    @Override
    public String getVersion(Name name) {
        return new SweepProcessFactory().getVersion(name);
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
