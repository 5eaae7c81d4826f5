package org.sweepguard.export.mission;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.export.mission.Mission.Waypoint;
import org.sweepguard.gis.Fix;
import org.sweepguard.gis.Landscape.Relief;
import org.sweepguard.terrain.Terrain;

/**
 * Makes a level mission follow the ground. Every waypoint is at the drone's altitude above the ground, and the next is
 * the farthest that it can fly to in a straight line without leaving a band round that altitude.
 */
final class Following {
    /** The band, in shares of the lowest altitude. */
    private static final double BELOW = 0.1;

    private static final double ABOVE = 0.25;

    /** Stacked drones each have a band of their own, which is narrow so that the stack stays low. */
    private static final double STACKED = 0.075;

    /** The share of the altitude between two samples. Half of that is kept in hand for the ground between them. */
    private static final double SAMPLE = 0.02;

    private final Relief relief;
    private final double sample;

    /** Metres by which a drone may be under and over its altitude. */
    final double below;

    final double above;

    Following(Relief relief, double altitude, boolean stacked) {
        this.relief = relief;
        sample = Math.min(SAMPLE * altitude, relief.cell() / 2);
        below = altitude * (stacked ? STACKED : BELOW);
        above = altitude * (stacked ? STACKED : ABOVE);
    }

    /** Metres between the altitudes of stacked drones. On a slope, the one beside a drone is nearer than the one above. */
    double stackStep(List<Mission> missions, double separation) {
        double steepest = 0;
        for (Mission mission : missions) {
            for (int step = 0; step < mission.waypoints().size() - 1; step++) {
                for (Waypoint point : samples(mission, step, Math.max(1, separation / 2))) {
                    steepest = Math.max(steepest, slope(point.place(), separation / 2));
                }
            }
        }
        return Math.ceil(below + above + separation * Math.hypot(1, steepest));
    }

    private double slope(Fix place, double reach) {
        var plane = new TangentPlane(place.lon(), place.lat());
        double[] round = new double[4];
        for (int side = 0; side < 4; side++) {
            Coordinate at = plane.degrees(
                    new Coordinate(reach * Math.cos(side * Math.PI / 2), reach * Math.sin(side * Math.PI / 2)));
            round[side] = relief.heights().applyAsDouble(at.x, at.y);
        }
        return Math.hypot(round[0] - round[2], round[1] - round[3]) / (2 * reach);
    }

    Mission follow(Mission level, Limits limits) {
        double home = ground(level.home());
        var waypoints = new ArrayList<Waypoint>();
        int lastHold = 0;
        for (int step = 0; step < level.waypoints().size() - 1; step++) {
            List<Waypoint> points = samples(level, step, Math.max(sample, Math.max(0.1, limits.shortest())));
            double[] rises = points.stream()
                    .mapToDouble(point -> ground(point.place()) - home)
                    .toArray();
            double between = level.metres(step) / (rises.length - 1);
            for (int from = 0, to; from < rises.length - 1; from = to) {
                to = farthest(rises, from, Limits.REACHED / between);
                double rise = rises[to] - rises[from];
                double seconds = Math.max(rise / Terrain.CLIMB_RATE, -rise / Terrain.DESCENT_RATE);
                Waypoint point = points.get(from);
                double metres = between * (to - from);
                double speed = seconds * point.speed() > metres ? limits.allowed(metres / seconds) : point.speed();
                lastHold = point.hold() > 0 ? waypoints.size() : lastHold;
                waypoints.add(new Waypoint(point.place(), point.hold(), speed, rises[from]));
                // The plan has put the time that climbing takes into the wait before it.
                waypoints.set(lastHold, waypoints.get(lastHold).sooner(metres / speed - metres / point.speed()));
            }
        }
        Waypoint last = level.waypoints().get(level.waypoints().size() - 1);
        waypoints.add(new Waypoint(last.place(), last.hold(), last.speed(), ground(last.place()) - home));
        return new Mission(level.robot(), level.name(), waypoints, level.lands(), level.lead());
    }

    /** Narrows the range of gradients that pass every sample so far within the band, until none is left. It does not stop within so many samples of the end, since an autopilot would skip the rest. */
    private int farthest(double[] rises, int from, double near) {
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        int farthest = from + 1;
        for (int to = from + 1; to < rises.length && least <= most; to++) {
            double rise = rises[to] - rises[from];
            int left = rises.length - 1 - to;
            if ((left == 0 || left > near) && rise >= least * (to - from) && rise <= most * (to - from)) {
                farthest = to;
            }
            least = Math.max(least, (rise - below + sample / 2) / (to - from));
            most = Math.min(most, (rise + above - sample / 2) / (to - from));
        }
        return farthest;
    }

    /** Both ends of a step, and points between them that are evenly apart, by at least so many metres. */
    private static List<Waypoint> samples(Mission mission, int step, double apart) {
        Waypoint from = mission.waypoints().get(step);
        Waypoint to = mission.waypoints().get(step + 1);
        double metres = mission.metres(step);
        int parts = (int) (metres / apart);
        var points = new ArrayList<>(List.of(from));
        for (int part = 1; part < parts; part++) {
            points.add(Mission.towards(from, to.place(), metres * part / parts));
        }
        points.add(to);
        return points;
    }

    private double ground(Fix place) {
        return relief.heights().applyAsDouble(place.lon(), place.lat());
    }
}
