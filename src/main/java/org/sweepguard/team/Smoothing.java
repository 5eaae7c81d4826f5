package org.sweepguard.team;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.Intersection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.collect.IntList;
import org.sweepguard.collect.Order;
import org.sweepguard.decompose.Extent;
import org.sweepguard.job.Job;
import org.sweepguard.space.Plane;
import org.sweepguard.team.Lane.Gate;

/**
 * Takes needless and tiny steps out of a taut route: an autopilot skips a step of under 2 m, and a walker cannot follow
 * one. A vertex is dropped, moved, or merged with the next only if the route still passes every gate that it passed,
 * and stays in the free space. So the promise holds as before, and a step stays short where the ground forces it.
 */
final class Smoothing {
    /** Metres, with a little over for projection. */
    static final double SHORTEST = 2.02;

    /** Two vertices this near, in metres, are tried as one. */
    private static final double NEAR = 8;

    /** Metres that the route may grow by to lose a short step. */
    static final double FOR_SHORT = 4.5;

    /** Metres that moving a vertex must save otherwise. */
    private static final double LEAST_GAIN = 0.25;

    /** Metres by which a route may miss a gate, for rounding. */
    private static final double SLACK = 1e-5;

    /** Where a vertex is tried, in metres from where it was. */
    private static final List<Coordinate> OFFSETS = DoubleStream.of(0.5, 1.2, 2.1, 3.5)
            .boxed()
            .flatMap(radius -> IntStream.range(0, 12)
                    .mapToObj(hour -> new Coordinate(
                            radius * Math.cos(hour * Math.PI / 6), radius * Math.sin(hour * Math.PI / 6))))
            .toList();

    /** The metres by which a step is tried longer. One that is drawn out still passes its gates, however tight. */
    private static final double[] EXTENSIONS = {0.1, 0.25, 0.5, 1, 1.5, SHORTEST + 0.01, 3, 4};

    /** The room between two gates, which the route must cross from one to the other; or one gate, twice. */
    private record Room(Gate from, Gate to) {
        Room part(double start, double end) {
            return new Room(from.toward(to, start), from.toward(to, end));
        }
    }

    /** A vertex in progress and place, with the rooms that the step to it crosses, and whether that is a new step. */
    private record Stop(Coordinate at, List<Room> rooms, boolean redrawn) {
        Stop continuedTo(Coordinate end, List<Room> more) {
            return new Stop(end, Stream.concat(rooms.stream(), more.stream()).toList(), redrawn);
        }
    }

    private final LaneGraph graph;
    private final Bands axes;
    private final Walls walls;
    private final Job job;
    private final List<Lane> lanes = new ArrayList<>();
    private final IntList pieces = new IntList();
    private final List<Stop> run = new ArrayList<>();
    private int piece;

    private Smoothing(LaneGraph graph, Bands axes, Walls walls, Job job) {
        this.graph = graph;
        this.axes = axes;
        this.walls = walls;
        this.job = job;
    }

    /** The lanes of a route, in its order and direction, with those along walls replaced by smoother ones. */
    static LaneGraph of(LaneGraph graph, int[] route, Bands axes, Walls walls, Job job) {
        var smoothing = new Smoothing(graph, axes, walls, job);
        for (int i = 0; i < route.length; i++) {
            if (i > 0 && !graph.needsTransfer(route[i - 1], route[i])) {
                graph.way(route[i - 1] ^ 1, route[i]).forEach(point -> smoothing.extend(point, List.of()));
            } else {
                smoothing.endRun();
            }
            smoothing.piece = graph.piece(route[i] / 2);
            smoothing.add(route[i]);
        }
        smoothing.endRun();
        return new LaneGraph(smoothing.lanes, smoothing.pieces.toArray(), graph.router);
    }

    private void add(int end) {
        List<Gate> gates = graph.lanes().get(end / 2).gates();
        List<Coordinate> points = graph.from(end);
        extend(points.get(0), List.of());
        if (gates.isEmpty() || graph.length(end / 2) < 100 * LaneGraph.SAME) {
            endRun();
            keep(points);
            extend(points.get(points.size() - 1), List.of());
            return;
        }
        Gate first = gates.get(end % 2 == 0 ? 0 : gates.size() - 1);
        Gate last = gates.get(end % 2 == 0 ? gates.size() - 1 : 0);
        for (int i = 1; i < points.size(); i++) {
            double a = axes.coordinate(0, points.get(i - 1).x, points.get(i - 1).y);
            double b = axes.coordinate(0, points.get(i).x, points.get(i).y);
            List<Room> rooms = rooms(gates, Math.min(a, b), Math.max(a, b));
            // A lane that ends early answers for ground beyond its last gate, so that gate must be passed too.
            if (i == 1) {
                rooms.add(new Room(first, first));
            }
            if (i == points.size() - 1) {
                rooms.add(new Room(last, last));
            }
            extend(points.get(i), rooms);
        }
    }

    private static List<Room> rooms(List<Gate> gates, double from, double to) {
        var rooms = new ArrayList<Room>();
        for (int i = 1; i < gates.size(); i++) {
            double start = gates.get(i - 1).t();
            double length = gates.get(i).t() - start;
            if (Math.min(to, start + length) - Math.max(from, start) > SLACK) {
                rooms.add(new Room(gates.get(i - 1), gates.get(i))
                        .part(Math.max(0, (from - start) / length), Math.min(1, (to - start) / length)));
            }
        }
        return rooms;
    }

    private void extend(Coordinate point, List<Room> rooms) {
        var at = new Coordinate(axes.coordinate(0, point.x, point.y), axes.coordinate(1, point.x, point.y));
        int last = run.size() - 1;
        if (last >= 1 && Polylines.isBetween(run.get(last - 1).at, run.get(last).at, at)) {
            run.set(last, run.get(last).continuedTo(at, rooms));
        } else if (last < 0 || Plane.distance(run.get(last).at, at) >= LaneGraph.SAME) {
            run.add(new Stop(at, rooms, false));
        } else if (!rooms.isEmpty()) {
            run.set(last, run.get(last).continuedTo(run.get(last).at, rooms));
        }
    }

    /** Smooths the route between two lanes that cannot move, and keeps each step that has rooms to cross as a lane. */
    private void endRun() {
        for (int i = 1; i < run.size(); i++) {
            job.tick();
            if (improve(i)) {
                i = Math.max(0, i - 3);
            }
        }
        for (int i = 1; i < run.size(); i++) {
            // A way is found again between its lanes, and would hug the corner that it was moved off.
            if (!run.get(i).rooms.isEmpty() || (run.get(i).redrawn && length(i) < NEAR)) {
                keep(List.of(ground(run.get(i - 1).at), ground(run.get(i).at)));
            }
        }
        run.clear();
    }

    private void keep(List<Coordinate> points) {
        for (Coordinate[] part : Polylines.inEqualParts(
                points.toArray(Coordinate[]::new), (int) Math.ceil(Plane.length(points) / (1.25 * axes.length())))) {
            lanes.add(Lane.fixed(part));
            pieces.add(piece);
        }
    }

    /** Tries to be rid of the step to a vertex, or of its shortness. Each success leaves fewer vertices, short steps or metres. */
    private boolean improve(int i) {
        int last = run.size() - 1;
        if (i < last && replace(i - 1, i + 1, List.of(run.get(i - 1).at, run.get(i + 1).at))) {
            return true;
        }
        if (i > 1 && i < last && length(i) < NEAR && merge(i)) {
            return true;
        }
        if (length(i) < SHORTEST) {
            return (i < last && move(i, FOR_SHORT)) || (i > 1 && move(i - 1, FOR_SHORT)) || drawOut(i);
        }
        return i < last && move(i, -LEAST_GAIN);
    }

    private boolean merge(int i) {
        var near = around(LineSegment.midPoint(run.get(i - 1).at, run.get(i).at));
        Optional.ofNullable(Intersection.intersection(
                        run.get(i - 2).at, run.get(i - 1).at, run.get(i).at, run.get(i + 1).at))
                .ifPresent(near::add);
        return replaceByAny(i - 2, i + 1, near, length(i) < SHORTEST ? FOR_SHORT : 0);
    }

    private boolean move(int i, double allowance) {
        return replaceByAny(i - 1, i + 1, around(run.get(i).at), allowance);
    }

    /** Puts one end of a short step, or both, farther along its own line or that of a step beside it. */
    private boolean drawOut(int i) {
        List<Coordinate> points = Stream.of(beyond(i - 2, i - 1), beyond(i, i - 1), beyond(i - 1, i), beyond(i + 1, i))
                .flatMap(List::stream)
                .toList();
        boolean first = i > 1;
        boolean second = i < run.size() - 1;
        return (first && second && replaceByAny(i - 2, i + 1, points, FOR_SHORT))
                || (first && replaceByAny(i - 2, i, points, FOR_SHORT))
                || (second && replaceByAny(i - 1, i + 1, points, FOR_SHORT));
    }

    /** Points straight on from one vertex past another. */
    private List<Coordinate> beyond(int from, int past) {
        if (from < 0 || from >= run.size()) {
            return List.of();
        }
        return beyond(new LineSegment(run.get(from).at, run.get(past).at));
    }

    /** Points straight on past the end of a step; none if it has no direction. */
    static List<Coordinate> beyond(LineSegment step) {
        return step.getLength() < LaneGraph.SAME
                ? List.of()
                : DoubleStream.of(EXTENSIONS)
                        .mapToObj(metres -> step.pointAlong(1 + metres / step.getLength()))
                        .toList();
    }

    static List<Coordinate> around(Coordinate middle) {
        var points = new ArrayList<>(List.of(middle));
        OFFSETS.forEach(offset -> points.add(new Coordinate(middle.x + offset.x, middle.y + offset.y)));
        return points;
    }

    /** Takes the point that makes the shortest route. This is the inner loop, where streams take several times as long. */
    private boolean replaceByAny(int from, int to, List<Coordinate> points, double allowance) {
        double most = length(from, to) + allowance;
        var near = new ArrayList<Coordinate>();
        var detours = new DoubleList(points.size());
        for (Coordinate point : points) {
            double detour = Plane.distance(run.get(from).at, point) + Plane.distance(point, run.get(to).at);
            if (detour <= most) {
                near.add(point);
                detours.add(detour);
            }
        }
        for (int k : Order.of(detours.toArray())) {
            if (replace(from, to, List.of(run.get(from).at, near.get(k), run.get(to).at))) {
                return true;
            }
        }
        return false;
    }

    /** Puts another line between two vertices, if the route is then sound, and has fewer short steps or none. */
    private boolean replace(int from, int to, List<Coordinate> line) {
        if (!hasFewerShortSteps(line, from, to)) {
            return false;
        }
        var stops = new ArrayList<Stop>(line.size() - 1);
        for (int i = 1; i < line.size(); i++) {
            stops.add(new Stop(line.get(i), new ArrayList<>(), true));
        }
        for (int i = from + 1; i <= to; i++) {
            for (Room room : run.get(i).rooms) {
                if (!shareOut(room, line, stops)) {
                    return false;
                }
            }
        }
        for (int i = 1; i < line.size(); i++) {
            if (!walls.leaveFree(ground(line.get(i - 1)), ground(line.get(i)), graph.router, piece)) {
                return false;
            }
        }
        run.subList(from + 1, to + 1).clear();
        run.addAll(from + 1, stops);
        return true;
    }

    private boolean hasFewerShortSteps(List<Coordinate> line, int from, int to) {
        int now = 0;
        for (int i = 1; i < line.size(); i++) {
            double step = Plane.distance(line.get(i - 1), line.get(i));
            if (step < LaneGraph.SAME) {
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

    /** Gives each part of a room to a step that crosses it; false if some part has none. */
    private static boolean shareOut(Room room, List<Coordinate> line, List<Stop> stops) {
        if (room.from.equals(room.to)) {
            for (int step = 0; step < stops.size(); step++) {
                if (passes(room.from, line.get(step), line.get(step + 1))) {
                    stops.get(step).rooms.add(room);
                    return true;
                }
            }
            return false;
        }
        double slack = SLACK / (room.to.t() - room.from.t());
        for (double done = 0; done < 1 - slack; ) {
            int best = -1;
            double farthest = done + slack;
            for (int step = 0; step < stops.size(); step++) {
                Extent part = crossed(room, line.get(step), line.get(step + 1));
                if (part.low() <= done + slack && part.high() > farthest) {
                    best = step;
                    farthest = part.high();
                }
            }
            if (best < 0) {
                return false;
            }
            stops.get(best).rooms.add(room.part(done, farthest));
            done = farthest;
        }
        return true;
    }

    private static boolean passes(Gate gate, Coordinate a, Coordinate b) {
        return Distance.segmentToSegment(
                        a, b, new Coordinate(gate.t(), gate.floor()), new Coordinate(gate.t(), gate.ceiling()))
                <= SLACK;
    }

    /** The fractions of a room between which a step is within it. */
    private static Extent crossed(Room room, Coordinate a, Coordinate b) {
        double start = room.from.t();
        double length = room.to.t() - start;
        double slope = (b.y - a.y) / (b.x - a.x);
        if (!Double.isFinite(slope)) {
            return new Extent(1, 0);
        }
        var part = new Extent(
                Math.max(0, (Math.min(a.x, b.x) - start) / length), Math.min(1, (Math.max(a.x, b.x) - start) / length));
        double first = a.y + slope * (start - a.x);
        double last = first + slope * length;
        return where(
                where(part, first - room.from.floor(), last - room.to.floor()),
                room.from.ceiling() - first,
                room.to.ceiling() - last);
    }

    /** The part in which a margin that changes steadily over the whole room is not negative. */
    private static Extent where(Extent part, double first, double last) {
        double zero = (first + SLACK) / (first - last);
        if (first >= -SLACK && last >= -SLACK) {
            return part;
        }
        return first >= -SLACK
                ? new Extent(part.low(), Math.min(part.high(), zero))
                : new Extent(last >= -SLACK ? Math.max(part.low(), zero) : 2, part.high());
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

    private Coordinate ground(Coordinate at) {
        return axes.point(0, at.x, at.y);
    }
}
