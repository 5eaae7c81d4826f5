package org.sweepguard.wps;

import java.awt.RenderingHints;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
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

/**
 * Offers sweep:Plan, sweep:Layer, sweep:Export, sweep:FleetCurve, sweep:Assess and sweep:View, and in GeoServer also
 * sweep:Download. GeoServer stores this class's name in its settings, so it must never be renamed.
 *
 * <p>In a descriptor, {@code sample} is the default as text, {@link Parameter#OPTIONS} lists the choices, and
 * {@link #KIND} says what the text must hold.
 */
public final class SweepProcessFactory implements ProcessFactory {
    /** Metadata key of every input, with the value layer, number, whole, flag, choice or text. */
    public static final String KIND = "sweepguard.kind";

    private static final String PREFIX = "sweep";
    private static final Name DOWNLOAD = new NameImpl(PREFIX, Download.NAME);

    private final @Nullable Download download;

    public SweepProcessFactory() {
        this(Download.inGeoServer().orElse(null));
    }

    SweepProcessFactory(@Nullable Download download) {
        this.download = download;
    }

    @Override
    public InternationalString getTitle() {
        return new SimpleInternationalString("SweepGuard search planning");
    }

    @Override
    public Set<Name> getNames() {
        Set<Name> names = new LinkedHashSet<>();
        for (Operation operation : Operation.values()) {
            names.add(new NameImpl(PREFIX, operation.localName));
        }
        if (download != null) {
            names.add(DOWNLOAD);
        }
        return names;
    }

    @Override
    public InternationalString getTitle(Name name) {
        return new SimpleInternationalString(isDownload(name) ? Download.TITLE : operation(name).title);
    }

    @Override
    public InternationalString getDescription(Name name) {
        return new SimpleInternationalString(isDownload(name) ? Download.DESCRIPTION : operation(name).description);
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        return byKey((isDownload(name) ? Operation.EXPORT : operation(name))
                .inputs().stream().<Parameter<?>>map(Input::describe).toList());
    }

    /** Ignores the inputs: GeoServer passes null, or a map that parses whatever is read from it. */
    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> inputs) {
        return byKey(
                download != null && isDownload(name)
                        ? List.of(download.output())
                        : operation(name).outputs());
    }

    @Override
    public Process create(Name name) {
        return download != null && isDownload(name) ? download : new SweepProcess(operation(name));
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }

    /** The project's version, which the build writes into a resource. */
    @Override
    public String getVersion(Name name) {
        try (InputStream in = SweepProcessFactory.class.getResourceAsStream("version.txt")) {
            return new String(Objects.requireNonNull(in, "version.txt").readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public Map<RenderingHints.Key, ?> getImplementationHints() {
        return Collections.emptyMap();
    }

    private boolean isDownload(Name name) {
        return download != null && DOWNLOAD.equals(name);
    }

    private static Operation operation(Name name) {
        for (Operation operation : Operation.values()) {
            if (PREFIX.equals(name.getNamespaceURI()) && operation.localName.equals(name.getLocalPart())) {
                return operation;
            }
        }
        throw new IllegalArgumentException("Unknown process " + name);
    }

    private static Map<String, Parameter<?>> byKey(List<Parameter<?>> parameters) {
        Map<String, Parameter<?>> map = new LinkedHashMap<>();
        parameters.forEach(parameter -> map.put(parameter.key, parameter));
        return map;
    }
}
