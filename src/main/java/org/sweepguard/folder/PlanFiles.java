package org.sweepguard.folder;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.sweepguard.export.Outputs;
import org.sweepguard.export.PlanDocument;
import org.sweepguard.export.RobotFiles;
import org.sweepguard.export.SummaryDocument;
import org.sweepguard.export.TextFormat;
import org.sweepguard.export.mission.MissionSet;
import org.sweepguard.gis.PlanLayer;
import org.sweepguard.io.GeoJson;
import org.sweepguard.io.GeoPackage;
import org.sweepguard.job.Internal;
import org.sweepguard.wps.Calls;

/** The files that a plan's options ask for, and the layers that those need. */
@Internal
public final class PlanFiles implements Contents<SummaryDocument> {
    private static final String GEOPACKAGE = "plan.gpkg";
    private static final String MISSIONS = "missions/";

    private final Request request;
    private final Set<String> layers;
    private final Set<TextFormat> texts;
    private final boolean geoPackage;
    private final MissionOptions missions;
    private final List<String> told = new ArrayList<>();
    private boolean mapped;

    public PlanFiles(Request request) {
        this.request = request;
        String named = request.value("layers");
        layers = named == null ? usualLayers() : layerNames(named);
        Set<String> formats = Formats.words(request.values(Formats.INPUT));
        geoPackage = formats.remove(Formats.GEOPACKAGE);
        missions = new MissionOptions(request, formats);
        texts = Formats.texts(formats, "gpkg, gpx, kml, caltopo, qgc or dji");
    }

    /** A line plan has no assignments, and so no file of them. Likewise for a likelihood. */
    private Set<String> usualLayers() {
        Set<String> usual = layerNames(Request.standard("layers"));
        if (request.value("team") == null && request.value("timeLimit") == null) {
            usual.remove(PlanLayer.ASSIGNMENTS.key());
        }
        if (!request.hasLikelihood()) {
            usual.remove(PlanLayer.LIKELIHOOD.key());
        }
        return usual;
    }

    /** A name that the process does not know is kept, for the process to refuse. */
    private static Set<String> layerNames(String list) {
        Set<String> names = Formats.words(List.of(list));
        names.remove("summary");
        return names;
    }

    /** A GeoPackage holds the layers asked for, or the usual ones if there are none. */
    private Set<String> packaged() {
        return layers.isEmpty() ? usualLayers() : layers;
    }

    private Set<String> needed() {
        Set<String> needed = new LinkedHashSet<>(geoPackage ? packaged() : layers);
        texts.forEach(text -> needed.addAll(text.layersNeeded()));
        if (missions.wanted()) {
            needed.add(PlanLayer.TRACKS.key());
        }
        return needed;
    }

    @Override
    public Outputs<SummaryDocument> run(Map<String, Object> inputs, ProgressListener listener) {
        Map<String, Object> all = new HashMap<>(inputs);
        all.put("layers", needed().isEmpty() ? "summary" : String.join(",", needed()));
        return Calls.plan(all, listener);
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>(List.of(Results.SUMMARY));
        layers.stream().filter(layer -> layer.matches("\\w+")).forEach(layer -> names.add(layer + ".geojson"));
        texts.forEach(text -> names.add(text.fileName()));
        if (geoPackage) {
            names.add(GEOPACKAGE);
        }
        if (!layers.isEmpty()) {
            names.add(MAP);
        }
        return names;
    }

    @Override
    public SummaryDocument write(Outputs<SummaryDocument> outputs, Results results, Consumer<String> tasks)
            throws IOException {
        SummaryDocument planned = outputs.summary();
        List<String> warnings = new ArrayList<>(request.warnings());
        RobotFiles.warning(planned, texts).ifPresent(warnings::add);
        if (missions.wanted()) {
            tasks.accept("Writing the missions");
            Set<String> tracks = Set.of(PlanLayer.TRACKS.key());
            writeMissions(new Outputs<>(select(outputs, tracks), planned, outputs.landscape()), results, warnings);
        }
        if (!layers.isEmpty()) {
            tasks.accept("Drawing the map");
            mapped = MapFile.write(
                    request,
                    select(outputs, layers),
                    drawn -> new Outputs<>(drawn, planned.after(warnings), outputs.landscape()),
                    results,
                    warnings);
        }
        SummaryDocument summary = planned.after(warnings);
        Outputs<PlanDocument> plan = new Outputs<>(outputs.layers(), summary);
        for (Map.Entry<String, SimpleFeatureCollection> layer :
                select(outputs, layers).entrySet()) {
            tasks.accept("Writing the " + layer.getKey());
            try (OutputStream out = results.stream(layer.getKey() + ".geojson")) {
                GeoJson.write(layer.getValue(), out);
            }
        }
        tasks.accept("Writing the exports");
        if (geoPackage) {
            GeoPackage.write(select(outputs, packaged()), results.file(GEOPACKAGE));
        }
        for (TextFormat text : texts) {
            results.text(text.fileName(), text.write(plan));
        }
        for (Map.Entry<String, String> file : RobotFiles.write(plan, texts).entrySet()) {
            results.text(file.getKey(), file.getValue());
        }
        return summary;
    }

    private void writeMissions(Outputs<PlanDocument> plan, Results results, List<String> warnings) throws IOException {
        MissionSet all = missions.missions(plan, warnings::add);
        all.writeTo((name, content) -> Files.write(results.file(MISSIONS + name), content));
        told.addAll(all.describe());
    }

    private static Map<String, SimpleFeatureCollection> select(Outputs<?> outputs, Set<String> names) {
        Map<String, SimpleFeatureCollection> selected = new LinkedHashMap<>();
        names.forEach(name ->
                selected.put(name, Objects.requireNonNull(outputs.layers().get(name))));
        return selected;
    }

    @Override
    public boolean mapped() {
        return mapped;
    }

    @Override
    public List<String> told() {
        return told;
    }
}
