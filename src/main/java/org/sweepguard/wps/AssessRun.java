package org.sweepguard.wps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.sweepguard.export.AssessmentDocument;
import org.sweepguard.export.Outputs;
import org.sweepguard.gis.AssessmentFeatures;
import org.sweepguard.gis.AssessmentLayer;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.Site;
import org.sweepguard.job.Job;
import org.sweepguard.plan.Assessment;
import org.sweepguard.plan.AssessmentSummary;

/** One assessment, from the arguments to its layers and summary. */
record AssessRun(Outputs<AssessmentDocument> results, Site site) implements Run {
    static AssessRun of(
            Arguments arguments, List<AssessmentLayer> wanted, @Nullable CoordinateReferenceSystem outputCrs, Job job) {
        var search = new SearchRequest(arguments);
        var walked = new WalkedRequest(arguments);
        double probability = PlanRequest.probability(arguments);
        if (!search.ground.skip) {
            arguments.ignore(Input.BASE, "an assessment needs it only to tell which ground is skipped");
        }
        GroundRequest.Ground ground = search.read(outputCrs, job);
        Site site = ground.site();
        Assessment assessment = Assessment.of(ground.space(), walked.read(site), ground.terrain(), probability, job);
        AssessmentSummary figures = assessment.summary();
        var features = new AssessmentFeatures(site, assessment, job);
        Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>();
        for (AssessmentLayer layer : wanted) {
            job.progress("Drawing the " + layer.key(), 0.8 + 0.04 * layers.size());
            layers.put(layer.key(), features.build(layer));
        }
        var summary = AssessmentDocument.of(
                figures, site.obstaclesRead(), Crs.name(site.workingCrs()), Crs.name(site.outputCrs()), job.warnings());
        return new AssessRun(new Outputs<>(layers, summary, ground.landscape()), site);
    }
}
