package org.sweepguard.plan;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sweepguard.allocate.Peak;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.job.Limit;
import org.sweepguard.track.Leg;
import org.sweepguard.track.Tracks;

/** A proven fleet. Cells, tracks and frontiers are worked out when first asked for. */
public final class Plan {
    private final Fleet fleet;
    private final Decomposition cells;
    private final double speed;
    private final Job job;
    private int @Nullable [] atWork;
    private @Nullable Tracks tracks;

    Plan(Fleet fleet, double speed, Job job) {
        this.fleet = fleet;
        this.cells = fleet.layout.cells;
        this.speed = speed;
        this.job = job;
    }

    public int robots() {
        return Math.toIntExact(fleet.robots(job));
    }

    public int robotsWithRedeploy() {
        return Math.toIntExact(fleet.peak().fleet());
    }

    public int robotsWithoutRedeploy() {
        return Math.toIntExact(fleet.allocation(job).fleet());
    }

    /** The promise at the worst point. */
    public double probability() {
        return fleet.probability;
    }

    /** The heading used, if the sweep has one. */
    public OptionalDouble heading() {
        return fleet.layout.heading;
    }

    public int cellCount() {
        return cells.size();
    }

    /** The number of separate pieces of free space. */
    public int pieces() {
        return cells.pieces();
    }

    public List<Cell> cells() {
        int[] robots = redeploys() ? atWork() : fleet.allocation(job).balanced(atWork());
        return CellShapes.of(fleet, robots, job);
    }

    /** Every leg, by robot and then in order. Needs tracks. */
    public List<Leg> legs() {
        return tracks().legs();
    }

    /** The stretches of this many evenly spaced frontiers. Needs tracks. */
    public List<Stretch> frontiers(int count) {
        checkFrontiers(count, "frontiers");
        return new Frontiers(fleet, tracks(), job).evenlySpaced(count);
    }

    /** The stretches of the frontiers at these values of progress. Needs tracks. */
    public List<Stretch> frontiersAt(List<Double> progress) {
        checkFrontiers(progress.size(), "at");
        return new Frontiers(fleet, tracks(), job).at(progress);
    }

    /** The probability of detection averaged over the free space. Needs tracks. */
    public double meanProbability() {
        return MeanDetection.of(fleet, tracks(), job);
    }

    private static void checkFrontiers(int count, String input) {
        Limit.FRONTIERS.check(count, input, "frontiers", "ask for fewer");
    }

    /** Where redeployment saves no robot, its transits would only add distance. */
    private boolean redeploys() {
        return fleet.robots(job) < fleet.allocation(job).fleet();
    }

    private int[] atWork() {
        if (atWork == null) {
            job.progress("Sharing out the robots", 0.45);
            atWork = redeploys()
                    ? fleet.peak().calmest(fleet.spacing, fleet.demands, job)
                    : fleet.allocation(job).calmest(cells, fleet.spacing, job);
        }
        return atWork;
    }

    private Tracks tracks() {
        if (tracks == null) {
            Peak peak = redeploys() ? fleet.peak() : null;
            var built = new Tracks(cells, fleet.spacing, atWork(), peak, speed, job);
            if (built.robots() != robots()) {
                throw new IllegalStateException(built.robots() + " robots have tracks, but the fleet is " + robots());
            }
            tracks = built;
        }
        return tracks;
    }
}
