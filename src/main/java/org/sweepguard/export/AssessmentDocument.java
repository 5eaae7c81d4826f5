package org.sweepguard.export;

import java.util.List;
import java.util.stream.Stream;
import org.sweepguard.job.Internal;
import org.sweepguard.plan.AssessmentSummary;

/**
 * The summary of an assessment that users get: an {@link AssessmentSummary}, with what only the processes know. The one place that spells its keys.
 *
 * @param obstacles how many obstacle features were read
 */
@Internal
public record AssessmentDocument(
        double probability,
        double meanProbability,
        double freeArea,
        double unsweptArea,
        double gapArea,
        int gaps,
        int tracks,
        double trackLength,
        double resolution,
        int obstacles,
        String workingCrs,
        String outputCrs,
        List<String> warnings)
        implements Document {
    public static AssessmentDocument of(
            AssessmentSummary figures, int obstacles, String workingCrs, String outputCrs, List<String> warnings) {
        return new AssessmentDocument(
                figures.probability(),
                figures.meanProbability(),
                figures.freeArea(),
                figures.unsweptArea(),
                figures.gapArea(),
                figures.gaps(),
                figures.tracks(),
                figures.trackLength(),
                figures.resolution(),
                obstacles,
                workingCrs,
                outputCrs,
                warnings);
    }

    /** The same with earlier warnings, such as those of the file readers, put first. */
    public AssessmentDocument after(List<String> earlier) {
        return new AssessmentDocument(
                probability,
                meanProbability,
                freeArea,
                unsweptArea,
                gapArea,
                gaps,
                tracks,
                trackLength,
                resolution,
                obstacles,
                workingCrs,
                outputCrs,
                Stream.concat(earlier.stream(), warnings.stream()).toList());
    }

    @Override
    public String json() {
        return new JsonObject()
                .put("probability", probability)
                .put("meanProbability", meanProbability)
                .put("freeAreaM2", freeArea)
                .put("unsweptAreaM2", unsweptArea)
                .put("gapAreaM2", gapArea)
                .put("gaps", gaps)
                .put("tracks", tracks)
                .put("trackLengthM", trackLength)
                .put("resolutionM", resolution)
                .put("obstacles", obstacles)
                .put("workingCrs", workingCrs)
                .put("outputCrs", outputCrs)
                .put("warnings", warnings)
                .toString();
    }
}
