package org.sweepguard.plan;

import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.chance.Likely;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.Limit;
import org.sweepguard.job.Require;
import org.sweepguard.space.Unswept;
import org.sweepguard.track.Leg;

/** A line plan or a team plan. Layers are worked out when first asked for; a team plan has no cells or frontiers. */
public final class Plan {
    private final Solution solution;

    private final Job job;

    Plan(Solution solution, Job job) {
        this.job = job;
        this.solution = solution;
    }

    public int robots() {
        return solution.robots();
    }

    public int robotsWithRedeploy() {
        return Math.toIntExact(solution.fleet().peak().fleet());
    }

    public int robotsWithoutRedeploy() {
        return Math.toIntExact(solution.fleet().allocation(job).fleet());
    }

    /** The promise at the worst point. */
    public double probability() {
        return solution.fleet().probability;
    }

    /** The heading used, if the sweep has one. */
    public OptionalDouble heading() {
        return solution.fleet().layout.heading;
    }

    public int cellCount() {
        return solution.fleet().layout.cells.size();
    }

    /** The number of separate pieces of free space. */
    public int pieces() {
        return solution.fleet().layout.cells.pieces();
    }

    public List<Cell> cells() {
        return solution.cells();
    }

    /** Every leg, by robot and then in order. Needs tracks. */
    public List<Leg> legs() {
        return solution.legs();
    }

    /** The stretches of this many evenly spaced frontiers. Needs tracks. */
    public List<Stretch> frontiers(int count) {
        checkFrontiers(Require.atLeast("frontiers", count, 0), "frontiers");
        return solution.frontiers(count);
    }

    /** The stretches of the frontiers at these values of progress. Needs tracks. */
    public List<Stretch> frontiersAt(List<Double> progress) {
        checkFrontiers(progress.size(), "at");
        progress.forEach(value -> Require.finite("at", value));
        return solution.frontiersAt(progress);
    }

    /** The probability of detection averaged over the free space. Needs tracks. */
    public double meanProbability() {
        return solution.meanProbability();
    }

    /** The ground of each crew, which together tile the free space. A line plan has none. */
    public List<Assignment> assignments() {
        return solution.assignments();
    }

    /** The ground that is left out on request. */
    public List<Unswept> unswept() {
        return solution.unswept();
    }

    /** What walked tracks had left short of the promise. */
    @Internal
    public List<Polygon> gaps() {
        return solution.gaps();
    }

    /** Where the subject may be when the plan starts, the densest ground first; nothing without a likelihood. */
    @Internal
    public List<Likely> likelihood() {
        return solution.likelihood();
    }

    /** The plan's figures. A team plan has those of its tracks anyway; a line plan works its tracks out only if asked. */
    public Summary summary(boolean withTracks) {
        Summary.TeamFigures team = solution.teamFigures();
        // Tracks come first: if they fail their check, the whole plan is made again on snapped ground.
        Summary.TrackFigures tracks = withTracks || team != null ? trackFigures() : null;
        Search search = solution.fleet().layout.search;
        return new Summary(
                robots(),
                probability(),
                search.sweep()
                        .match(linear -> "linear", circular -> "circular", radial -> "radial", fronts -> "fronts"),
                heading(),
                search.redeploy(),
                robotsWithRedeploy(),
                robotsWithoutRedeploy(),
                cellCount(),
                pieces(),
                search.space().area(),
                unswept().stream().mapToDouble(part -> part.ground().getArea()).sum(),
                tracks,
                team,
                solution.success());
    }

    private Summary.TrackFigures trackFigures() {
        List<Leg> legs = legs();
        return new Summary.TrackFigures(
                meanProbability(),
                legs.stream().mapToDouble(Leg::length).sum(),
                legs.stream().mapToDouble(leg -> leg.time(leg.size() - 1)).max().orElse(0));
    }

    private static void checkFrontiers(int count, String input) {
        Limit.FRONTIERS.check(count, input, "frontiers", "ask for fewer");
    }
}
