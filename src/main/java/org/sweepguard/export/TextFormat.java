package org.sweepguard.export;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sweepguard.gis.AssessmentLayer;
import org.sweepguard.gis.PlanLayer;
import org.sweepguard.job.Internal;

/** The exports that are one text file. The constants are spelt as users type them. */
@Internal
public enum TextFormat {
    gpx,
    kml,
    caltopo;

    /** Returns the whole file, in ASCII. The plan must hold {@code tracks}. */
    public String write(PlanLayers plan) {
        return write(plan.outputs());
    }

    public String write(Outputs<PlanDocument> plan) {
        return switch (this) {
            case gpx -> Gpx.write(plan);
            case kml -> Kml.write(plan);
            case caltopo -> CalTopo.write(plan);
        };
    }

    /** Returns the gaps of an assessment, and in KML its other layers too, as a whole file in ASCII. */
    public String writeAssessment(Outputs<AssessmentDocument> assessment) {
        return switch (this) {
            case gpx -> Gpx.writeAssessment(assessment);
            case kml -> Kml.writeAssessment(assessment);
            case caltopo -> CalTopo.writeAssessment(assessment);
        };
    }

    /** The layers that {@link #writeAssessment} reads. */
    public List<AssessmentLayer> assessmentLayers() {
        return this == kml
                ? List.copyOf(EnumSet.range(AssessmentLayer.COVERAGE, AssessmentLayer.UNSWEPT))
                : List.of(AssessmentLayer.GAPS, AssessmentLayer.UNSWEPT);
    }

    public String fileName() {
        return this == caltopo ? "plan.caltopo.json" : "plan." + name();
    }

    /** The layers that {@link #write} reads. */
    public Set<String> layersNeeded() {
        Stream<PlanLayer> layers = switch (this) {
            case gpx -> Stream.of(PlanLayer.TRACKS);
            case kml -> Stream.of(PlanLayer.TRACKS, PlanLayer.FRONTIERS, PlanLayer.UNSWEPT, PlanLayer.ASSIGNMENTS);
            case caltopo -> Stream.of(PlanLayer.TRACKS, PlanLayer.UNSWEPT, PlanLayer.ASSIGNMENTS);
        };
        return layers.map(PlanLayer::key).collect(Collectors.toUnmodifiableSet());
    }
}
