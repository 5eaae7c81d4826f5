package org.sweepguard.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.allocate.Peak;
import org.sweepguard.collect.BoxTree;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.sight.Lines;
import org.sweepguard.sight.Sight;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.TrackCheck;
import org.sweepguard.terrain.Zones;
import org.sweepguard.track.Leg;
import org.sweepguard.track.Tracks;

/** A proven fleet. Cells, tracks and frontiers are worked out when first asked for. */
final class LinePlan implements Solution {
    private final Function<FreeSpace, Fleet> replan;
    private Fleet fleet;
    private Decomposition cells;
    private final double speed;
    private final Job job;
    private int @Nullable [] atWork;
    private @Nullable Tracks tracks;
    private @Nullable Sight sight;

    /** Takes the fleet, and the way to find it again on snapped ground if its tracks should prove unsound. */
    LinePlan(Fleet fleet, Function<FreeSpace, Fleet> replan, double speed, Job job) {
        this.replan = replan;
        this.fleet = fleet;
        this.cells = fleet.layout.cells;
        this.speed = speed;
        this.job = job;
    }

    @Override
    public int robots() {
        return Math.toIntExact(fleet.robots(job));
    }

    @Override
    public Fleet fleet() {
        return fleet;
    }

    @Override
    public List<Cell> cells() {
        int[] robots = redeploys() ? atWork() : fleet.allocation(job).balanced(atWork());
        return CellShapes.of(fleet, robots, job);
    }

    @Override
    public List<Leg> legs() {
        return tracks().legs();
    }

    @Override
    public List<Stretch> frontiers(int count) {
        return new Frontiers(fleet, tracks(), job).evenlySpaced(count);
    }

    @Override
    public List<Stretch> frontiersAt(List<Double> progress) {
        return new Frontiers(fleet, tracks(), job).at(progress);
    }

    @Override
    public double meanProbability() {
        Sight sight = sight(tracks());
        Decomposition straight = cells.schedule().straight()
                ? cells
                : cells.space().robustly(ground -> Decomposition.straight(ground, job), job);
        return sight.mean(Probes.anywhere(straight, Probes.FOR_MEAN));
    }

    private Sight sight(Tracks drawn) {
        if (sight == null) {
            List<double[]> lines = drawn.legs().stream()
                    .filter(leg -> leg.kind() == Leg.Kind.SWEEP)
                    .map(LinePlan::pairs)
                    .toList();
            sight = new Sight(
                    cells.space(),
                    List.of(new Lines(lines, fleet.layout.search.sensor())),
                    Zones.NONE,
                    fleet.probability,
                    job);
        }
        return sight;
    }

    static double[] pairs(Leg leg) {
        double[] xy = new double[2 * leg.size()];
        Arrays.setAll(xy, i -> i % 2 == 0 ? leg.x(i / 2) : leg.y(i / 2));
        return xy;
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
            Fleet first = fleet;
            FreeSpace space = first.layout.search.space();
            tracks = space.robustly(
                    ground -> {
                        if (!ground.equals(space)) {
                            fleet = replan.apply(ground);
                            cells = fleet.layout.cells;
                            atWork = null;
                        }
                        return checkedTracks();
                    },
                    job);
            if (fleet.robots(job) != first.robots(job) || fleet.probability != first.probability) {
                job.warn(
                        "Walls that nearly coincide had to be merged to draw the tracks, so the fleet or its promise is not quite that of a plan without tracks.");
            }
            if (fleet.layout.search.sweep() instanceof Sweep.Fronts) {
                BlindSpots.warn(fleet, sight(tracks), job);
            }
        }
        return tracks;
    }

    private Tracks checkedTracks() {
        Peak peak = redeploys() ? fleet.peak() : null;
        var built = new Tracks(cells, fleet.spacing, atWork(), peak, speed, job);
        if (built.robots() != robots()) {
            throw new IllegalStateException(built.robots() + " robots have tracks, but the fleet is " + robots());
        }
        job.progress("Checking the tracks", 0.85);
        var check = new TrackCheck(cells.space(), job);
        List<Leg> legs = built.legs();
        // The check walks from each leg to the next, so it is quickest when they are near.
        double[] starts = legs.stream()
                .flatMapToDouble(leg -> DoubleStream.of(leg.x(0), leg.x(0), leg.y(0), leg.y(0)))
                .toArray();
        for (int i : BoxTree.nearbyOrder(starts)) {
            check.check(legs.get(i).size(), legs.get(i)::x, legs.get(i)::y);
        }
        return built;
    }
}
