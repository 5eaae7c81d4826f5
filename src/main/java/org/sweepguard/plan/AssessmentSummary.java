package org.sweepguard.plan;

import java.util.OptionalDouble;

/**
 * The figures of an assessment, in metres.
 *
 * @param probability the promise that the gaps fall short of
 * @param meanProbability the detection averaged over the free space
 * @param trackLength the length of track that counts as searching
 * @param resolution the step of the grid on which bands and gaps are drawn
 * @param successProbability given a likelihood, the chance that the tracks would have found a subject in the free space
 */
public record AssessmentSummary(
        double probability,
        double meanProbability,
        double freeArea,
        double unsweptArea,
        double gapArea,
        int gaps,
        int tracks,
        double trackLength,
        double resolution,
        OptionalDouble successProbability) {
    /** For an assessment with no likelihood. */
    public AssessmentSummary(
            double probability,
            double meanProbability,
            double freeArea,
            double unsweptArea,
            double gapArea,
            int gaps,
            int tracks,
            double trackLength,
            double resolution) {
        this(
                probability,
                meanProbability,
                freeArea,
                unsweptArea,
                gapArea,
                gaps,
                tracks,
                trackLength,
                resolution,
                OptionalDouble.empty());
    }
}
