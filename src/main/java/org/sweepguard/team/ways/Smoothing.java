package org.sweepguard.team.ways;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Intersection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.collect.Order;
import org.sweepguard.space.Plane;
import org.sweepguard.team.lanes.Bands;
import org.sweepguard.team.lanes.Polylines;

/**
 * Takes needless and tiny steps out of a taut line: an autopilot skips a step of under 2 m, and a walker cannot follow
 * one. A vertex is dropped, moved, or merged with the next only if the line still crosses every room that it crossed,
 * and stays in the free space. So the promise holds as before, and a step stays short where the ground forces it.
 */
final class Smoothing {
    /** Metres, with a little over for projection. */
    static final double SHORTEST = 2.02;

    /** Two vertices this near, in metres, are tried as one. */
    static final double NEAR = 8;

    /** Metres, and gaps, that the line may grow by to lose a short step. */
    private static final double FOR_SHORT = 4.5;

    private static final double GAPS_FOR_SHORT = 0.8;

    /** Metres that moving a vertex must save otherwise. */
    private static final double LEAST_GAIN = 0.25;

    /** Work stays this many vertices behind the last, which may yet move on. */
    private static final int LAG = 3;

    /** Where a vertex is tried, in metres from where it was. */
    private static final List<Coordinate> OFFSETS = DoubleStream.of(0.5, 1.2, 2.1, 3.5)
            .boxed()
            .flatMap(radius -> IntStream.range(0, 12)
                    .mapToObj(hour -> new Coordinate(
                            radius * Math.cos(hour * Math.PI / 6), radius * Math.sin(hour * Math.PI / 6))))
            .toList();

    /** The metres by which a step is tried longer. One that is drawn out still passes its gates, however tight. */
    private static final double[] EXTENSIONS = {0.1, 0.25, 0.5, 1, 1.5, SHORTEST + 0.01, 3, 4};

    /** A vertex, with the rooms that the step to it crosses, and the bands of its patch. */
    record Stop(Coordinate at, List<Room> rooms, Bands bands) {}

    private final Ways ways;
    private final int piece;
    private final List<Stop> run = new ArrayList<>();
    private int next = 1;

    /** For a line within one piece of the free space. Its first and last vertex stay where they are. */
    Smoothing(Ways ways, int piece) {
        this.ways = ways;
        this.piece = piece;
    }

    /** A way that has no rooms to cross. */
    static List<Coordinate> ofWay(List<Coordinate> way, Ways ways, int piece, Bands bands) {
        if (way.size() < 3
                || IntStream.range(1, way.size())
                        .allMatch(i -> Plane.distance(way.get(i - 1), way.get(i)) >= SHORTEST)) {
            return way;
        }
        var smoothing = new Smoothing(ways, piece);
        way.forEach(point -> smoothing.extend(point, List.of(), bands));
        List<Stop> stops = smoothing.finish();
        return stops.size() < 2 ? way : stops.stream().map(Stop::at).toList();
    }

    void extend(Coordinate point, List<Room> rooms, Bands bands) {
        int last = run.size() - 1;
        if (last >= 1 && Polylines.isBetween(run.get(last - 1).at, run.get(last).at, point)) {
            run.set(last, new Stop(point, run.get(last).rooms, bands));
        } else if (last < 0 || Plane.distance(run.get(last).at, point) >= Polylines.SAME) {
            run.add(new Stop(point, new ArrayList<>(), bands));
        }
        run.get(run.size() - 1).rooms.addAll(rooms);
        improveAllBut(LAG);
    }

    List<Stop> finish() {
        improveAllBut(0);
        return run;
    }

    private void improveAllBut(int last) {
        while (next < run.size() - last) {
            next = improve(next) ? Math.max(1, next - 2) : next + 1;
        }
    }

    /** Tries to be rid of the step to a vertex, or of its shortness. Each success leaves fewer vertices, short steps or metres. */
    private boolean improve(int i) {
        int last = run.size() - 1;
        if (i < last && replace(i - 1, i + 1, run.get(i - 1).at, run.get(i + 1).at)) {
            return true;
        }
        double allowance = length(i) < SHORTEST
                ? Math.min(FOR_SHORT, GAPS_FOR_SHORT * run.get(i).bands.gap())
                : 0;
        if (i > 1 && i < last && length(i) < NEAR && merge(i, allowance)) {
            return true;
        }
        if (length(i) < SHORTEST) {
            return (i < last && move(i, allowance)) || (i > 1 && move(i - 1, allowance)) || drawOut(i, allowance);
        }
        return i < last && move(i, -LEAST_GAIN);
    }

    private boolean merge(int i, double allowance) {
        var near = isRigid(i - 2, i + 1)
                ? new ArrayList<Coordinate>()
                : around(LineSegment.midPoint(run.get(i - 1).at, run.get(i).at));
        Optional.ofNullable(Intersection.intersection(
                        run.get(i - 2).at, run.get(i - 1).at, run.get(i).at, run.get(i + 1).at))
                .ifPresent(near::add);
        return replaceByAny(i - 2, i + 1, near, allowance);
    }

    private boolean move(int i, double allowance) {
        return !isRigid(i - 1, i + 1) && replaceByAny(i - 1, i + 1, around(run.get(i).at), allowance);
    }

    /** Whether some step between two vertices can only be drawn out. */
    private boolean isRigid(int from, int to) {
        for (int i = from + 1; i <= to; i++) {
            for (Room room : run.get(i).rooms) {
                if (room.isRigid()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Puts one end of a short step, or both, farther along its own line or that of a step beside it. */
    private boolean drawOut(int i, double allowance) {
        List<Coordinate> points = Stream.of(beyond(i - 2, i - 1), beyond(i, i - 1), beyond(i - 1, i), beyond(i + 1, i))
                .flatMap(List::stream)
                .toList();
        boolean first = i > 1;
        boolean second = i < run.size() - 1;
        return (first && second && replaceByAny(i - 2, i + 1, points, allowance))
                || (first && replaceByAny(i - 2, i, points, allowance))
                || (second && replaceByAny(i - 1, i + 1, points, allowance));
    }

    /** Points straight on from one vertex past another. */
    private List<Coordinate> beyond(int from, int past) {
        if (from < 0 || from >= run.size()) {
            return List.of();
        }
        var step = new LineSegment(run.get(from).at, run.get(past).at);
        double length = Plane.distance(step.p0, step.p1);
        return DoubleStream.of(EXTENSIONS)
                .mapToObj(metres -> step.pointAlong(1 + metres / length))
                .toList();
    }

    private static List<Coordinate> around(Coordinate middle) {
        var points = new ArrayList<Coordinate>(OFFSETS.size() + 2);
        points.add(middle);
        for (Coordinate offset : OFFSETS) {
            points.add(new Coordinate(middle.x + offset.x, middle.y + offset.y));
        }
        return points;
    }

    /** Takes the point that makes the shortest line. This is the inner loop, where streams take several times as long. */
    private boolean replaceByAny(int from, int to, List<Coordinate> points, double allowance) {
        double most = length(from, to) + allowance;
        var near = new ArrayList<Coordinate>();
        var detours = new DoubleList(points.size());
        for (Coordinate point : points) {
            double detour = Plane.distance(run.get(from).at, point) + Plane.distance(point, run.get(to).at);
            if (detour <= most
                    && crossesAll(
                            from, to, new Coordinate[] {run.get(from).at, point, run.get(to).at}, (room, step) -> {})) {
                near.add(point);
                detours.add(detour);
            }
        }
        for (int k : Order.of(detours.toArray())) {
            if (replace(from, to, run.get(from).at, near.get(k), run.get(to).at)) {
                return true;
            }
        }
        return false;
    }

    private boolean crossesAll(int from, int to, Coordinate[] line, ObjIntConsumer<Room> toStep) {
        if (!hasFewerShortSteps(line, from, to)) {
            return false;
        }
        for (int i = from + 1; i <= to; i++) {
            for (Room room : run.get(i).rooms) {
                if (!room.shareOut(line, toStep)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Puts another line between two vertices, if it is sound, and has fewer short steps or none. */
    private boolean replace(int from, int to, Coordinate... line) {
        var stops = new ArrayList<Stop>(line.length - 1);
        for (int i = 1; i < line.length; i++) {
            stops.add(new Stop(line[i], new ArrayList<>(), run.get(to).bands));
        }
        if (!crossesAll(from, to, line, (room, step) -> stops.get(step).rooms.add(room))) {
            return false;
        }
        for (int i = 1; i < line.length; i++) {
            if (!ways.isFree(line[i - 1], line[i], piece)) {
                return false;
            }
        }
        run.subList(from + 1, to + 1).clear();
        run.addAll(from + 1, stops);
        return true;
    }

    private boolean hasFewerShortSteps(Coordinate[] line, int from, int to) {
        int now = 0;
        for (int i = 1; i < line.length; i++) {
            double step = Plane.distance(line[i - 1], line[i]);
            if (step < Polylines.SAME) {
                return false;
            }
            now += step < SHORTEST ? 1 : 0;
        }
        int before = 0;
        for (int i = from + 1; i <= to; i++) {
            before += length(i) < SHORTEST ? 1 : 0;
        }
        return now < Math.max(1, before);
    }

    private double length(int from, int to) {
        double length = 0;
        for (int step = from + 1; step <= to; step++) {
            length += length(step);
        }
        return length;
    }

    private double length(int step) {
        return Plane.distance(run.get(step - 1).at, run.get(step).at);
    }
}
