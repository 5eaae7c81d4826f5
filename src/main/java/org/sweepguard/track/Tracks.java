package org.sweepguard.track;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sweepguard.allocate.Network;
import org.sweepguard.allocate.Peak;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.decompose.Extent;
import org.sweepguard.decompose.Profile;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.transit.Router;

/** The timed tracks of a whole fleet. */
@Internal
public final class Tracks {
    private final Accuracy accuracy;
    private final Posts posts;
    private final Lanes lanes;
    private final Dispatcher dispatcher;

    /**
     * Builds the tracks.
     *
     * @param robots the robots at work in each cell, at least its demand
     * @param peak the fleet to redeploy, or null for one leg a robot
     */
    public Tracks(Decomposition cells, Spacing spacing, int[] robots, @Nullable Peak peak, double speed, Job job) {
        this(cells, spacing, robots, peak, speed, null, job);
    }

    /** One leg for each lane, whose times mean nothing. The spacing must have the leeway to spare. */
    public static List<Leg> untimed(Decomposition cells, Spacing spacing, int[] robots, Leeway leeway, Job job) {
        return new Tracks(cells, spacing, robots, null, 1, leeway, job).legs();
    }

    private Tracks(
            Decomposition cells,
            Spacing spacing,
            int[] robots,
            @Nullable Peak peak,
            double speed,
            @Nullable Leeway leeway,
            Job job) {
        accuracy = Accuracy.of(spacing);
        job.progress("Laying out the lanes", 0.5);
        posts = new Posts(cells, rosters(cells, spacing, robots, job), spacing, job);
        lanes = new Lanes(posts, cells.schedule(), job);
        job.progress("Timing the tracks", 0.7);
        long[] fleets = new long[cells.pieces()];
        Arrays.setAll(fleets, piece -> peak == null ? posts.lanes() : peak.robots(piece));
        Router router = peak == null ? null : new Router(cells, job);
        dispatcher = new Dispatcher(cells, posts.lanes(), fleets, router, speed, spacing, job);
        // Snapping has used some of the error that a track is allowed, so on snapped ground tracks are drawn finer.
        boolean snapped = cells.space().tolerance() > cells.space().resolution();
        Accuracy drawing = snapped ? new Accuracy(accuracy.unit() / 2) : accuracy;
        new Clock(cells, posts, lanes, dispatcher, drawing, leeway, speed, job).run();
    }

    private static Roster[] rosters(Decomposition cells, Spacing spacing, int[] robots, Job job) {
        long[] spare = Network.of(cells).balance(cell -> robots[cell]);
        var cutter = new ProfileCutter(cells, spacing, job);
        var rosters = new Roster[cells.size()];
        for (int cell = 0; cell < rosters.length; cell++) {
            boolean starts =
                    robots[cell] > 1 && (cells.from(cell) == Decomposition.NONE || spare[cells.from(cell)] < 0);
            boolean stops = robots[cell] > 1 && (cells.to(cell) == Decomposition.NONE || spare[cells.to(cell)] > 0);
            Profile profile = cutter.of(cell, robots[cell], starts || stops);
            rosters[cell] = new Roster(profile, robots[cell], cells.isRing(cell), cells.schedule(), spacing);
            if (starts) {
                rosters[cell].allowLateStarts();
            }
            if (stops) {
                rosters[cell].allowEarlyStops();
            }
        }
        return rosters;
    }

    /** The number of robots that have a track. */
    public int robots() {
        return dispatcher.robots();
    }

    /** Metres by which a place in a formation may be off the exact one, where walls curve. */
    public double tolerance() {
        return 2 * accuracy.chord();
    }

    /** Every leg, by robot and then in order. */
    public List<Leg> legs() {
        return dispatcher.legs();
    }

    /** The formation of a cell at a progress within it; where robots slide there, the one that they slide into. */
    public Formation formation(int cell, double t) {
        List<Level> levels = posts.levels(cell);
        int first = 0;
        int last = levels.size() - 2;
        while (first < last) {
            int middle = (first + last + 1) >>> 1;
            first = levels.get(middle).progress <= t ? middle : first;
            last = levels.get(middle).progress <= t ? last : middle - 1;
        }
        Level from = levels.get(first);
        Level to = levels.get(first + 1);
        double f = (t - from.progress) / (to.progress - from.progress);
        int[] robots = new int[from.robots];
        double[] places = new double[from.robots];
        for (int rank = 0; rank < robots.length; rank++) {
            int post = from.firstPost + rank;
            robots[rank] = dispatcher.robot(lanes.lane(post));
            places[rank] = lanes.place(post) + f * (lanes.nextPlace(post) - lanes.place(post));
        }
        var stretch = new Extent(from.low + f * (to.low - from.low), from.high + f * (to.high - from.high));
        return new Formation(stretch, robots, places);
    }
}
