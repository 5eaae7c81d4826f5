package org.sweepguard.plan;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a plan, in metres and seconds.
 *
 * @param probability the promise at the worst point
 * @param sweep {@code linear}, {@code circular}, {@code radial} or {@code fronts}
 * @param tracks null unless the tracks were worked out
 * @param team null in a line plan
 * @param success null without a likelihood
 */
public record Summary(
        int robots,
        double probability,
        String sweep,
        OptionalDouble heading,
        boolean redeploy,
        int robotsWithRedeploy,
        int robotsWithoutRedeploy,
        int cells,
        int pieces,
        double freeArea,
        double unsweptArea,
        @Nullable TrackFigures tracks,
        @Nullable TeamFigures team,
        @Nullable Success success) {
    /** For a plan with no likelihood. */
    public Summary(
            int robots,
            double probability,
            String sweep,
            OptionalDouble heading,
            boolean redeploy,
            int robotsWithRedeploy,
            int robotsWithoutRedeploy,
            int cells,
            int pieces,
            double freeArea,
            double unsweptArea,
            @Nullable TrackFigures tracks,
            @Nullable TeamFigures team) {
        this(
                robots,
                probability,
                sweep,
                heading,
                redeploy,
                robotsWithRedeploy,
                robotsWithoutRedeploy,
                cells,
                pieces,
                freeArea,
                unsweptArea,
                tracks,
                team,
                null);
    }

    /**
     * The chance of finding a subject who is in the free space, by the plan and any tracks walked before it.
     *
     * @param curve from second 0, which has what those tracks gave, to the plan's end
     */
    public record Success(double probability, List<Moment> curve) {}

    /** The chance of a find by some second. */
    public record Moment(double seconds, double probability) {}

    /** The detection averaged over the free space, the length of all legs, and the time until the last ends. */
    public record TrackFigures(double meanProbability, double length, double duration) {}

    /** The sorties and transfers of all robots, and the time that they would take with no turn, detour or wait. */
    public record TeamFigures(int sorties, int transfers, double idealDuration) {}
}
