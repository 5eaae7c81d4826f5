package org.sweepguard.folder;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.sweepguard.export.AssessmentDocument;
import org.sweepguard.export.Outputs;
import org.sweepguard.export.TextFormat;
import org.sweepguard.gis.AssessmentLayer;
import org.sweepguard.io.GeoJson;
import org.sweepguard.io.GeoPackage;
import org.sweepguard.job.Internal;
import org.sweepguard.wps.Calls;

/** The files of an assessment. */
@Internal
public final class AssessmentFiles implements Contents<AssessmentDocument> {
    private static final String GEOPACKAGE = "assessment.gpkg";

    private final Request request;
    private final boolean geoPackage;
    private final Set<TextFormat> texts;
    private boolean mapped;

    public AssessmentFiles(Request request) {
        this.request = request;
        Set<String> formats = Formats.words(request.values(Formats.INPUT));
        geoPackage = formats.remove(Formats.GEOPACKAGE);
        texts = Formats.texts(formats, "gpkg, gpx, kml or caltopo");
    }

    private static String fileName(TextFormat text) {
        return text.fileName().replace("plan", "assessment");
    }

    private List<String> layerNames() {
        return Arrays.stream(AssessmentLayer.values())
                .filter(layer -> layer != AssessmentLayer.LIKELIHOOD || request.hasLikelihood())
                .map(AssessmentLayer::key)
                .toList();
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>(List.of(Results.SUMMARY, MAP));
        layerNames().forEach(layer -> names.add(layer + ".geojson"));
        texts.forEach(text -> names.add(fileName(text)));
        if (geoPackage) {
            names.add(GEOPACKAGE);
        }
        return names;
    }

    @Override
    public Outputs<AssessmentDocument> run(Map<String, Object> inputs, ProgressListener listener) {
        return Calls.assess(inputs, listener);
    }

    @Override
    public AssessmentDocument write(Outputs<AssessmentDocument> outputs, Results results, Consumer<String> tasks)
            throws IOException {
        AssessmentDocument found = outputs.summary();
        Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>(outputs.layers());
        layers.keySet().retainAll(layerNames());
        for (Map.Entry<String, SimpleFeatureCollection> layer : layers.entrySet()) {
            tasks.accept("Writing the " + layer.getKey());
            try (OutputStream out = results.stream(layer.getKey() + ".geojson")) {
                GeoJson.write(layer.getValue(), out);
            }
        }
        tasks.accept("Drawing the map");
        List<String> warnings = new ArrayList<>(request.warnings());
        mapped = MapFile.write(
                request,
                layers,
                drawn -> new Outputs<>(drawn, found.after(warnings), outputs.landscape()),
                results,
                warnings);
        AssessmentDocument summary = found.after(warnings);
        if (geoPackage) {
            GeoPackage.write(layers, results.file(GEOPACKAGE));
        }
        for (TextFormat text : texts) {
            results.text(fileName(text), text.writeAssessment(new Outputs<>(layers, summary)));
        }
        return summary;
    }

    @Override
    public boolean mapped() {
        return mapped;
    }

    @Override
    public List<String> told() {
        return List.of();
    }
}
