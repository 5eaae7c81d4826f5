package org.sweepguard.team;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.VertexBudget;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.sight.Glimpses;
import org.sweepguard.track.Leeway;
import org.sweepguard.track.Tracks;
import org.sweepguard.transit.Router;

/** The lanes of one sweep and one promise, from which teams of any size are planned. */
@Internal
public final class LaneLayout {
    /** A robot has at least this many parts of lanes, so that shares can be even to within one in so many. */
    private static final int PARTS_A_ROBOT = 50;

    /** Pulling more parts taut would double a large need for memory, to save a few per cent. */
    private static final int MOST_TIGHTENED = 200_000;

    /** Smoothing is for people and autopilots, who never get more parts than this, and it is slow. */
    private static final int MOST_SMOOTHED = 30_000;

    private final Decomposition cells;
    private final Decomposition ways;
    private final Sensor sensor;
    private final Spacing spacing;
    private final double contact;
    private final Logistics logistics;
    private final Job job;
    private final Map<Double, Sharing> sharings = new HashMap<>();
    private final @Nullable StraightLanes straight;

    /** The lanes of a curved sweep. */
    private final List<Lane> curved;

    private final int lanes;
    private final double length;
    private @Nullable Router router;
    private @Nullable Walls walls;

    /** Takes the cells to lay lanes in, and those to travel through, which are the same or hold them. */
    public LaneLayout(
            Decomposition cells, Decomposition ways, Sensor sensor, Spacing promised, Logistics logistics, Job job) {
        this.logistics = logistics;
        this.cells = cells;
        this.ways = ways;
        this.sensor = sensor;
        spacing = logistics.narrowed(promised);
        contact = logistics.contact(promised);
        this.job = job;
        straight = cells.schedule().straight() ? new StraightLanes(cells, spacing, logistics.crew(), job) : null;
        curved = straight == null ? ofLinePlan() : List.of();
        List<Lane> uncut = straight == null ? curved : straight.lanes(Double.MAX_VALUE);
        lanes = uncut.size();
        length = uncut.stream().mapToDouble(Lane::length).sum();
    }

    /**
     * Each cell has just its demand, since a lane that ends costs no robot here. The lanes lie a fiftieth closer than they
     * must, which leaves the width to draw their curves in long steps.
     */
    private List<Lane> ofLinePlan() {
        double spare = Math.min(spacing.gap() / 100, spacing.endGap() / 10);
        var closer = new Spacing(spacing.endGap() - spare, spacing.gap() - 2 * spare, spacing.parameter());
        int[] demands = new int[cells.size()];
        Arrays.setAll(demands, cell -> closer.robots(cells.longest(cell), cells.isRing(cell)));
        // A chord's ends are drawn to the millimetre, and its steepness is only that of the steps that it replaces.
        var leeway = new Leeway(0.8 * spare, new Walls(cells.space(), spare)::clearance);
        return Tracks.untimed(cells, closer, demands, leeway, job).stream()
                .map(leg -> {
                    var lane = new CoordinateList();
                    IntStream.range(0, leg.size()).forEach(i -> lane.add(new Coordinate(leg.x(i), leg.y(i)), false));
                    return Lane.fixed(lane.toCoordinateArray());
                })
                .toList();
    }

    /** The metres of all lanes, which no team can undercut. */
    public double length() {
        return length;
    }

    public int lanes() {
        return lanes;
    }

    /** About how many parts the lanes are cut into, as a measure of the work that routing them takes. */
    public long size() {
        return lanes + (long) (length / (2 * spacing.gap()));
    }

    /** The metres of the ideal on this sweep. */
    public double ideal() {
        return Ideal.length(cells, spacing, job);
    }

    /** The metres of a quick route for one robot, to compare layouts by. */
    public double quickRoute() {
        return untightened(2 * spacing.gap(), 0.25).lengthAlone();
    }

    /** Plans for so many crews, or refuses ground that is beyond its endurance. */
    public Routes among(int crews) {
        return new Routes(sharingFor(crews), crews);
    }

    /** Refuses ground that a robot of some team cannot search in so many seconds, and blames an input for it. */
    public void requireReach(int crews, String input, double seconds) {
        sharingFor(crews).requireReach(input, seconds);
    }

    /** Teams of like size share their parts, so that trying one after another is quick and changes no result. */
    private Sharing sharingFor(int crews) {
        double robots = (double) crews * logistics.crew();
        double wanted = Math.min(length / robots, logistics.range()) / PARTS_A_ROBOT;
        double shortest = Math.max(LaneGraph.SAME, Math.min(spacing.gap() / 4, length / robots / 8));
        double longest = 2 * spacing.gap();
        while (longest > wanted && longest / 2 >= shortest) {
            longest /= 2;
        }
        job.progress("Joining the lanes", 0.5);
        return sharings.computeIfAbsent(longest, this::sharing);
    }

    private Sharing sharing(double longest) {
        Sharing alone = untightened(longest, 1);
        Bands bands = alone.bands;
        if (straight != null && alone.graph.size() <= MOST_TIGHTENED) {
            alone = again(Tightening.of(alone.graph, alone.alone, bands, cells.schedule(), job), bands, alone.alone);
        }
        if (straight != null && alone.graph.size() <= MOST_SMOOTHED) {
            LaneGraph smooth = withSpurs(Smoothing.of(alone.graph, alone.alone, bands, wallsOfWays(), job));
            alone = again(
                    smooth.withWideCorners(wallsOfWays()),
                    bands,
                    IntStream.range(0, smooth.size()).map(lane -> 2 * lane).toArray());
        } else if (alone.graph.size() <= MOST_SMOOTHED) {
            alone = again(alone.graph.withWideCorners(wallsOfWays()), bands, alone.alone);
        }
        if (logistics.crew() == 1) {
            return alone;
        }
        var blocks = new Blocks(alone.graph, bands, logistics.crew(), spacing.gap(), contact, job);
        return new Sharing(
                new Crews(blocks, logistics, contact, job),
                blocks.bands,
                logistics,
                blocks.bands.width(1),
                1,
                List.of(),
                job);
    }

    private LaneGraph withSpurs(LaneGraph graph) {
        // What the spacing gives, less rounding.
        double promise = Math.min(sensor.detection(spacing.endGap()), sensor.worstBetween(spacing.gap())) - 1e-6;
        return new Spurs(graph, wallsOfWays(), spacing.endGap()).along(cells.space(), lines -> {
            var sight = new Glimpses(ways.space(), lines, sensor, promise, job);
            return point -> sight.at(point, logistics.crew() > 1);
        });
    }

    private Walls wallsOfWays() {
        if (walls == null) {
            walls = straight != null && ways.equals(cells) ? straight.walls() : new Walls(ways.space(), spacing.gap());
        }
        return walls;
    }

    private Sharing again(LaneGraph moved, Bands bands, int[] route) {
        return new Sharing(
                new Singles(moved, logistics, spacing.gap(), route),
                bands,
                logistics,
                spacing.gap(),
                0.5,
                List.of(route),
                job);
    }

    private Sharing untightened(double longest, double effort) {
        if (router == null) {
            router = new Router(ways, job);
        }
        VertexBudget.forTracks(job).expect(spacing.parameter(), (long) (length / longest));
        var graph = LaneGraph.of(straight == null ? inParts(longest) : straight.lanes(longest), router, job);
        Bands bands = straight == null
                ? Bands.ofCurved(cells.space().bounds(), longest, spacing.gap())
                : Bands.ofStraight(cells.schedule(), longest, straight.grid());
        return new Sharing(
                new Singles(graph, logistics, spacing.gap(), new int[0]),
                bands,
                logistics,
                spacing.gap(),
                effort,
                List.of(),
                job);
    }

    private List<Lane> inParts(double longest) {
        return curved.stream()
                .flatMap(lane ->
                        Polylines.inEqualParts(lane.points(), (int) Math.ceil(lane.length() / longest)).stream())
                .map(Lane::fixed)
                .toList();
    }
}
