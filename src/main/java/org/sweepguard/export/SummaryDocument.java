package org.sweepguard.export;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.gis.PlanFeatures;
import org.sweepguard.job.Internal;
import org.sweepguard.plan.Summary;

/**
 * The summary that users get: a plan's figures, with what only the processes know. The one place that spells its keys.
 *
 * @param climb the metres of ascent of all robots, if the heights are known
 * @param obstacles how many obstacle features were read
 */
@Internal
public record SummaryDocument(
        Summary plan,
        Roster roster,
        OptionalDouble climb,
        int obstacles,
        @Nullable Instant startTime,
        String workingCrs,
        String outputCrs,
        List<String> warnings)
        implements PlanDocument {
    /** A line of more robots than this is seldom to be had. */
    private static final int A_FEW = 12;

    @Override
    public int robots() {
        return plan.robots();
    }

    @Override
    public double probability() {
        return plan.probability();
    }

    @Override
    public boolean isTeamPlan() {
        return plan.team() != null;
    }

    /** The same with earlier warnings, such as those of the file readers, put first. */
    public SummaryDocument after(List<String> earlier) {
        return new SummaryDocument(
                plan,
                roster,
                climb,
                obstacles,
                startTime,
                workingCrs,
                outputCrs,
                Stream.concat(earlier.stream(), warnings.stream()).toList());
    }

    @Override
    public Optional<String> outlook() {
        Summary.Success success = plan.success();
        Summary.TrackFigures tracks = plan.tracks();
        return success == null || tracks == null
                ? Optional.empty()
                : Optional.of(Outlook.ofPlan(success, tracks.duration()));
    }

    /** What else the user might ask for; unlike a warning, it tells of nothing amiss. */
    public Optional<String> advice() {
        return plan.team() == null && plan.robots() > A_FEW
                ? Optional.of("If you have fewer than " + plan.robots()
                        + ", give their number as team: they keep the same promise by taking longer.")
                : Optional.empty();
    }

    @Override
    public String json() {
        Summary.TrackFigures tracks = plan.tracks();
        var json = new JsonObject()
                .put("robots", plan.robots())
                .put("probability", plan.probability())
                .put("meanProbability", tracks == null ? null : tracks.meanProbability())
                .put("sweep", plan.sweep())
                .put("heading", plan.heading())
                .put("redeploy", plan.redeploy())
                .put("robotsWithRedeploy", plan.robotsWithRedeploy())
                .put("robotsWithoutRedeploy", plan.robotsWithoutRedeploy())
                .put("cells", plan.cells())
                .put("pieces", plan.pieces())
                .put("obstacles", obstacles)
                .put("freeAreaM2", plan.freeArea())
                .put("unsweptAreaM2", plan.unsweptArea())
                .put("trackLengthM", tracks == null ? null : tracks.length())
                .put("durationS", tracks == null ? null : tracks.duration());
        Summary.TeamFigures team = plan.team();
        if (team != null) {
            json.put("sorties", team.sorties())
                    .put("transfers", team.transfers())
                    .put("idealDurationS", team.idealDuration());
        }
        climb.ifPresent(metres -> json.put("climbM", metres));
        Summary.Success success = plan.success();
        if (success != null) {
            json.put("successProbability", success.probability())
                    .put(
                            "successCurve",
                            success.curve().stream()
                                    .map(moment -> new JsonObject()
                                            .put("timeS", moment.seconds())
                                            .put("probability", moment.probability()))
                                    .toList())
                    .put("outlook", outlook().orElse(null));
        }
        return json.put("startTime", startTime)
                .put(
                        "endTime",
                        startTime == null || tracks == null ? null : PlanFeatures.moment(startTime, tracks.duration()))
                .put("workingCrs", workingCrs)
                .put("outputCrs", outputCrs)
                .put("advice", advice().orElse(null))
                .put("warnings", warnings)
                .toString();
    }
}
