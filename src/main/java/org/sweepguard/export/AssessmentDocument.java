package org.sweepguard.export;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
        OptionalDouble success,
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
                figures.successProbability(),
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
                success,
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

    /** The chance of a find as a sentence, if there is a likelihood. */
    public Optional<String> outlook() {
        return success.stream().mapToObj(Outlook::ofAssessment).findAny();
    }

    @Override
    public String json() {
        var json = new JsonObject().put("probability", probability).put("meanProbability", meanProbability);
        outlook().ifPresent(sentence -> json.put("successProbability", success).put("outlook", sentence));
        return json.put("freeAreaM2", freeArea)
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
