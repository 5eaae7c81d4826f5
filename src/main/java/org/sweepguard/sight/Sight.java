package org.sweepguard.sight;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.sight.Passes.Pass;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.terrain.Zones;

/** What some searched lines give single points of a free space. For one thread; {@link #fork} serves another. */
@Internal
public final class Sight {
    /** Metres by which a track may lie behind a wall that it follows, or be farther than a promise needs it. */
    public static final double OFF_TRACK = 0.02;

    /** Probability by which rounding may leave a point under the promise. */
    private static final double ROUNDING = 1e-6;

    /** A track is out of reach where it gives less than this. */
    private static final double FAINT = 2e-4;

    /** The mean looks no further at a point that has this much. */
    private static final double CERTAIN = 0.9995;

    /** The standard error that will do for a mean, and the fewest points that can tell. */
    private static final double PRECISE = 0.0015;

    private static final int FEWEST_POINTS = 1000;
    private static final int POINTS_A_TASK = 512;

    private static final double DIP = 0.02;

    private final Scene scene;
    private final Job job;
    private final Walls walls;
    private final Segments.Finder nearWalls;
    private final Passes passes;
    private final Promise sides;
    private final boolean compounding;
    private double x;
    private double y;

    /** What all threads share. */
    private record Scene(
            Walks walks,
            Segments walls,
            Zones zones,
            List<Sensor> sensors,
            double promise,
            double reach,
            double range) {}

    /** Takes the probability that is promised. */
    public Sight(FreeSpace space, List<Lines> searched, Zones zones, double promise, Job job) {
        this(scene(space, searched, zones, promise, job), false, job);
    }

    private Sight(Scene scene, boolean compounding, Job job) {
        this.compounding = compounding;
        this.scene = scene;
        this.job = job;
        walls = new Walls(scene.walls, scene.walks.segments);
        nearWalls = scene.walls.new Finder();
        passes = new Passes(scene.walks, walls, scene.zones, scene.reach);
        sides = new Promise(
                scene.walks,
                scene.walls,
                scene.zones,
                scene.sensors.toArray(Sensor[]::new),
                scene.promise - ROUNDING,
                scene.range);
    }

    private static Scene scene(FreeSpace space, List<Lines> searched, Zones zones, double promise, Job job) {
        List<Sensor> sensors = searched.stream().map(Lines::sensor).toList();
        double reach = 0;
        double range = 0;
        for (Sensor sensor : sensors) {
            reach = Math.max(reach, sensor.endGap(Math.min(FAINT, promise / 2)));
            // Two passes may keep a promise that one cannot.
            double gap = sensor.endGap(promise) > 0 ? sensor.gap(promise) : 2 * sensor.endGap(promise / 2);
            range = Math.max(range, 1.01 * gap);
        }
        double diameter = space.bounds().getDiameter();
        reach = Math.min(diameter, zones.clearest() * reach) + 2 * OFF_TRACK;
        range = Math.min(diameter, zones.clearest() * range) + 2 * OFF_TRACK;
        return new Scene(
                new Walks(searched, space.bounds(), reach, job),
                new Segments(space.rings(), space.bounds(), reach / 4),
                zones,
                sensors,
                promise,
                reach,
                range);
    }

    /** The same sight, for the thread of another job. */
    public Sight fork(Job other) {
        return new Sight(scene, compounding, other);
    }

    /** The same sight, but where a point is short of the promise it gives only what a further pass is sure to compound with. */
    public Sight compounding() {
        return new Sight(scene, true, job);
    }

    public Zones zones() {
        return scene.zones;
    }

    /** The probability at a point of the free space. It stops looking once that is enough. */
    public double detection(double x, double y, double enough) {
        job.tick();
        this.x = x;
        this.y = y;
        double found = 1 - passes.miss(x, y, 1 - enough);
        Pass best = passes.best();
        if (found >= enough) {
            return found;
        }
        double paired = best == null
                ? found
                : Math.max(found, 1 - (1 - best.sensor.detection(best.apparent)) * missOpposite(best, 0));
        if (paired >= scene.promise) {
            return paired;
        }
        return sides.isKeptAt(x, y) ? scene.promise : compounding ? found : paired;
    }

    /** The chance that the track opposite a pass misses the last point, were it some metres nearer. */
    private double missOpposite(Pass pass, double nearer) {
        int segment = opposite(pass);
        if (segment < 0) {
            return 1;
        }
        double apparent = scene.zones.apparent(x, y, -pass.alongX, -pass.alongY, metresOpposite(pass, segment));
        return 1
                - scene.walks
                        .sensorOfLine(scene.walks.segments.line(segment))
                        .detection(Math.max(0, apparent - nearer));
    }

    /** The first segment in sight on the other side of the last point from a pass, or -1. */
    private int opposite(Pass pass) {
        // From on the track itself, the line meets the same pass again.
        int segment = pass.metres < OFF_TRACK
                ? -1
                : scene.walks.segments.first(x, y, -pass.alongX, -pass.alongY, scene.reach / 2);
        return segment < 0 || walls.hiding(-pass.alongX, -pass.alongY, metresOpposite(pass, segment)) >= 0
                ? -1
                : segment;
    }

    private double metresOpposite(Pass pass, int segment) {
        return scene.walks.segments.crossing(segment, x, y, -pass.alongX, -pass.alongY);
    }

    /**
     * The detection averaged over evenly spread points: the one mean of plans and assessments. Every fifth point is enough
     * where they differ little. Half the standard error of random points is taken off, to err low.
     */
    public double mean(List<Coordinate> points) {
        double[] values = detections(every(points, i -> i % 5 == 0));
        if (values.length < FEWEST_POINTS || error(values) > PRECISE) {
            values = DoubleStream.concat(
                            DoubleStream.of(values), DoubleStream.of(detections(every(points, i -> i % 5 > 0))))
                    .toArray();
        }
        return Math.max(0, DoubleStream.of(values).sum() / values.length - error(values) / 2);
    }

    private static List<Coordinate> every(List<Coordinate> points, IntPredicate chosen) {
        return IntStream.range(0, points.size())
                .filter(chosen)
                .mapToObj(points::get)
                .toList();
    }

    private static double error(double[] values) {
        double mean = DoubleStream.of(values).sum() / values.length;
        return Math.sqrt(DoubleStream.of(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum())
                / values.length;
    }

    /** At each of some points, on all the threads that there are. */
    public double[] detections(List<Coordinate> points) {
        List<List<Coordinate>> tasks = IntStream.iterate(0, from -> from < points.size(), from -> from + POINTS_A_TASK)
                .mapToObj(from -> points.subList(from, Math.min(points.size(), from + POINTS_A_TASK)))
                .toList();
        return Workers.map(tasks, job, (some, worker) -> {
                    Sight own = fork(worker);
                    return some.stream()
                            .mapToDouble(point -> own.detection(point.x, point.y, Math.max(CERTAIN, scene.promise)))
                            .toArray();
                })
                .stream()
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    /** Those of some points through which no straight line keeps the promise, as they are asked for. Points on a wall are excused. */
    public Stream<Coordinate> shortfalls(List<Coordinate> points) {
        return points.stream().filter(point -> {
            job.tick();
            return !sides.isKeptAt(point.x, point.y) && isClearOfWalls(point);
        });
    }

    /** Whether a point is in the free space, and not so near to a wall that a track may be off by as much. */
    public boolean isClearOfWalls(Coordinate point) {
        Segments all = scene.walls;
        int east = all.first(point.x, point.y, 1, 0, Double.POSITIVE_INFINITY);
        // The free space is on a wall's left.
        return east >= 0 && all.y(east, 1) > all.y(east, 0) && nearWalls.near(point.x, point.y, OFF_TRACK).length == 0;
    }

    /**
     * Places within some metres of the last point where the promise may fail, so that a thin gap is found between
     * samples. They lie away from its best pass: where that way first gives too little, and where it gives least.
     */
    public List<Coordinate> doubts(double within) {
        Pass best = passes.best();
        if (best == null || isAmple(best, within)) {
            return List.of();
        }
        int segment = opposite(best);
        double room = Math.min(
                segment < 0 ? within : (metresOpposite(best, segment) - best.metres) / 2,
                walls.clearFor(-best.alongX, -best.alongY, within + 2 * OFF_TRACK) - 2 * OFF_TRACK);
        if (!(room > 0) || seemsKept(best, room)) {
            return List.of();
        }
        double good = 0;
        double bad = room;
        while (bad - good > OFF_TRACK / 2) {
            double middle = (good + bad) / 2;
            if (seemsKept(best, middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return DoubleStream.of(bad, room)
                .distinct()
                .mapToObj(shift -> new Coordinate(x - shift * best.alongX, y - shift * best.alongY))
                .toList();
    }

    /** Whether the passes keep the promise some metres on, with enough to spare for a dip on the way. */
    private boolean isAmple(Pass best, double metres) {
        double shift = apparentAway(best, metres);
        return best.sensor.detection(best.apparent + shift) > 0
                && 1 - passes.missAfter(shift, -best.alongX, -best.alongY) >= Math.min(1, scene.promise + DIP);
    }

    private double apparentAway(Pass best, double metres) {
        return scene.zones.apparent(x, y, -best.alongX, -best.alongY, metres);
    }

    private boolean seemsKept(Pass best, double metres) {
        double shift = apparentAway(best, metres);
        double alone = 1 - best.sensor.detection(Math.max(0, best.apparent + shift - OFF_TRACK));
        return 1 - passes.missAfter(shift, -best.alongX, -best.alongY) >= scene.promise
                || 1 - alone * missOpposite(best, shift + OFF_TRACK) >= scene.promise - ROUNDING;
    }
}
