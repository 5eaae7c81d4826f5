package org.sweepguard.wps;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.sweepguard.export.Outputs;
import org.sweepguard.export.PageData;
import org.sweepguard.export.SummaryDocument;
import org.sweepguard.export.TextFormat;
import org.sweepguard.gis.AssessmentLayer;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.LonLat;
import org.sweepguard.gis.PlanLayer;
import org.sweepguard.job.Job;

/** sweep:Export and sweep:View. Each plans or, given walked tracks but no team, assesses; always in WGS 84. */
final class TextRun {
    private TextRun() {}

    static String export(Arguments arguments, Job job) {
        TextFormat format = arguments.choice(Input.FORMAT, TextFormat.class);
        if (arguments.has(Input.WARNING)) {
            job.warn(arguments.text(Input.WARNING));
        }
        if (assesses(arguments)) {
            return format.writeAssessment(
                    assess(arguments, format.assessmentLayers(), job).results());
        }
        Set<PlanLayer> layers = EnumSet.allOf(PlanLayer.class);
        layers.removeIf(layer -> !format.layersNeeded().contains(layer.key()));
        Outputs<SummaryDocument> plan = new PlanRun(arguments, layers, Crs.wgs84(), job).results();
        return format.write(new Outputs<>(plan.layers(), plan.summary()));
    }

    /** With the ground as it was read, which the page may know only by a published layer's name. */
    static String view(Arguments arguments, Job job) {
        Run run = assesses(arguments)
                ? assess(arguments, List.of(AssessmentLayer.values()), job)
                : new PlanRun(arguments, EnumSet.complementOf(EnumSet.of(PlanLayer.WAYPOINTS)), Crs.wgs84(), job);
        Map<String, SimpleFeatureCollection> layers = new HashMap<>();
        layers.put(Input.AREA.key, LonLat.layer(Input.AREA.key, run.site().outputArea()));
        layers.put(
                Input.OBSTACLES.key,
                LonLat.layer(Input.OBSTACLES.key, run.site().outputObstacles()));
        StringWriter json = new StringWriter();
        try {
            PageData.write(run.results().with(layers), json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return json.toString();
    }

    private static boolean assesses(Arguments arguments) {
        return arguments.has(Input.WALKED) && !TeamRequest.isAsked(arguments);
    }

    private static AssessRun assess(Arguments arguments, List<AssessmentLayer> layers, Job job) {
        EnumSet<Input> unused = EnumSet.copyOf(Operation.VIEW.inputs());
        unused.removeAll(Operation.ASSESS.inputs());
        arguments.ignoreIfChosen(
                "without team or timeLimit the walked tracks are only assessed", unused.toArray(Input[]::new));
        return AssessRun.of(arguments, layers, Crs.wgs84(), job);
    }
}
