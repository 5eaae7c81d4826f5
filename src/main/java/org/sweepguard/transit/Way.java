package org.sweepguard.transit;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.decompose.Extent;
import org.sweepguard.transit.Mesh.Door;

/** The shortest way through some doors of a mesh, while it is being pulled taut. */
final class Way {
    /** Gates at one progress are set this far apart, in metres. */
    private static final double HAIR = 1e-8;

    /** Metres within which two vertices of a way are one. */
    private static final double SAME = 0.002;

    private final Mesh mesh;
    private final TautString string = new TautString();
    private final DoubleList gateProgress = new DoubleList();
    private double station;

    Way(Mesh mesh) {
        this.mesh = mesh;
    }

    List<Coordinate> through(Spot start, List<Door> doors, Spot goal) {
        var way = new ArrayList<>(List.of(start.point()));
        Door entrance = null;
        begin(start.progress(), start.place());
        for (Door door : doors) {
            if (entrance != null && entrance.progress() == door.progress()) {
                // Out on the side that it came in by: the way turns back round the tip between the two doors.
                end(
                        way,
                        door.progress(),
                        entrance.opening().clamp(door.opening().middle()));
                begin(door.progress(), door.opening().clamp(entrance.opening().middle()));
            } else {
                mesh.stretches(door.from(), gateProgress.last(), door.progress(), this::addGate);
                addGate(door.opening(), door.progress());
            }
            entrance = door;
        }
        mesh.stretches(goal.cell(), gateProgress.last(), goal.progress(), this::addGate);
        end(way, goal.progress(), goal.place());
        if (way.size() > 1 && way.get(way.size() - 1).distance(goal.point()) < SAME) {
            way.remove(way.size() - 1);
        }
        way.add(goal.point());
        return way;
    }

    private void begin(double progress, double place) {
        string.clear();
        gateProgress.clear();
        station = 0;
        addGate(new Extent(place, place), progress);
    }

    private void addGate(Extent opening, double progress) {
        station += HAIR + (gateProgress.size() == 0 ? 0 : Math.abs(progress - gateProgress.last()));
        gateProgress.add(progress);
        string.addGate(station, opening.low(), opening.high());
    }

    private void end(List<Coordinate> way, double progress, double place) {
        addGate(new Extent(place, place), progress);
        double[] places = string.pull(place);
        addVertex(way, 0, places);
        for (int i = 0; i < string.bends().size(); i++) {
            addVertex(way, string.bends().get(i), places);
        }
        addVertex(way, places.length - 1, places);
    }

    private void addVertex(List<Coordinate> way, int gate, double[] places) {
        Coordinate point = mesh.point(gateProgress.get(gate), places[gate]);
        if (point.distance(way.get(way.size() - 1)) >= SAME) {
            way.add(point);
        }
    }
}
