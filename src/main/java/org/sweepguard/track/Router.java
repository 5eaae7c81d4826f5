package org.sweepguard.track;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.decompose.Extent;
import org.sweepguard.job.Job;
import org.sweepguard.track.Mesh.Door;
import org.sweepguard.track.Mesh.Spot;

/**
 * Short ways round the obstacles. A* (Hart, Nilsson and Raphael 1968) picks the cells to pass, and a taut string gives
 * the shortest way through those.
 */
final class Router {
    /** Gates at one time are set this far apart, in metres. */
    private static final double HAIR = 1e-8;

    /** Metres within which two vertices of a way are one. */
    private static final double SAME = 0.002;

    private record Passage(
            Door door,
            double place,
            double walked,
            double estimate,
            @Nullable Passage before) {}

    private final Mesh mesh;
    private final Job job;
    private final TautString string = new TautString();
    private final DoubleList gateTimes = new DoubleList();
    private double walkedTime;

    Router(Decomposition cells, Job job) {
        this.mesh = new Mesh(cells, job);
        this.job = job;
    }

    /** The vertices of a way between two lanes in one piece of free space. */
    List<Coordinate> route(LaneEnd from, LaneEnd to) {
        Spot start = mesh.spot(from);
        Spot goal = mesh.spot(to);
        var way = new ArrayList<>(List.of(from.point()));
        Door entrance = null;
        begin(start.time(), start.place());
        for (Door door : doors(start, goal)) {
            if (entrance != null && entrance.time() == door.time()) {
                // Out on the side that it came in by: the way turns back round the tip between the two doors.
                end(way, door.time(), entrance.opening().clamp(door.opening().middle()));
                begin(door.time(), door.opening().clamp(entrance.opening().middle()));
            } else {
                mesh.stretches(door.from(), gateTimes.last(), door.time(), this::addGate);
                addGate(door.opening(), door.time());
            }
            entrance = door;
        }
        mesh.stretches(goal.cell(), gateTimes.last(), goal.time(), this::addGate);
        end(way, goal.time(), goal.place());
        if (way.size() > 1 && way.get(way.size() - 1).distance(to.point()) < SAME) {
            way.remove(way.size() - 1);
        }
        way.add(to.point());
        return way;
    }

    private void begin(double time, double place) {
        string.clear();
        gateTimes.clear();
        walkedTime = 0;
        addGate(new Extent(place, place), time);
    }

    private void addGate(Extent opening, double time) {
        walkedTime += HAIR + (gateTimes.size() == 0 ? 0 : Math.abs(time - gateTimes.last()));
        gateTimes.add(time);
        string.addGate(walkedTime, opening.low(), opening.high());
    }

    private void end(List<Coordinate> way, double time, double place) {
        addGate(new Extent(place, place), time);
        double[] places = string.pull(place);
        addVertex(way, 0, places);
        for (int i = 0; i < string.bends().size(); i++) {
            addVertex(way, string.bends().get(i), places);
        }
        addVertex(way, places.length - 1, places);
    }

    private void addVertex(List<Coordinate> way, int gate, double[] places) {
        Coordinate point = mesh.point(gateTimes.get(gate), places[gate]);
        if (point.distance(way.get(way.size() - 1)) >= SAME) {
            way.add(point);
        }
    }

    private List<Door> doors(Spot start, Spot goal) {
        if (start.cell() == goal.cell()) {
            return List.of();
        }
        var queue = new PriorityQueue<Passage>((a, b) -> Double.compare(a.estimate, b.estimate));
        Set<Door> passed = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Door door : mesh.doors(start.cell())) {
            queue.add(passage(start.time(), start.place(), door, goal, null));
        }
        while (true) {
            job.tick();
            Passage best = queue.remove();
            if (best.door.to() == goal.cell()) {
                var doors = new ArrayList<Door>();
                for (Passage at = best; at != null; at = at.before) {
                    doors.add(at.door);
                }
                Collections.reverse(doors);
                return doors;
            }
            if (passed.add(best.door)) {
                for (Door door : mesh.doors(best.door.to())) {
                    if (door.to() != best.door.from() && !passed.contains(door)) {
                        queue.add(passage(best.door.time(), best.place, door, goal, best));
                    }
                }
            }
        }
    }

    /** Passes a door at the point that makes the way to the goal shortest, if nothing else stands in it. */
    private static Passage passage(double time, double place, Door door, Spot goal, @Nullable Passage before) {
        double toDoor = Math.abs(door.time() - time);
        double beyond = Math.abs(goal.time() - door.time());
        double through =
                door.opening().clamp(toDoor == 0 ? place : place + (goal.place() - place) * toDoor / (toDoor + beyond));
        double walked = (before == null ? 0 : before.walked) + length(toDoor, through - place);
        return new Passage(door, through, walked, walked + length(beyond, goal.place() - through), before);
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
