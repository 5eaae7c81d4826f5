package org.sweepguard.team.lanes;

import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.space.Plane;

/** Square axes on the ground, in metres. Axis 0, the progress, runs along a unit vector; axis 1, the place, to its left. */
@Internal
public record Axes(Coordinate origin, Coordinate along) {
    static Axes of(Schedule straight) {
        return toward(straight.point(0, 0), straight.point(1e6, 0));
    }

    /** Along a compass heading, from the origin of the ground's coordinates. */
    public static Axes at(double heading) {
        double radians = Math.toRadians(heading);
        return new Axes(new Coordinate(0, 0), new Coordinate(Math.sin(radians), Math.cos(radians)));
    }

    /** From one point toward another, which must differ. */
    public static Axes toward(Coordinate origin, Coordinate far) {
        double length = Plane.distance(origin, far);
        return new Axes(origin, new Coordinate((far.x - origin.x) / length, (far.y - origin.y) / length));
    }

    public double progress(Coordinate point) {
        return (point.x - origin.x) * along.x + (point.y - origin.y) * along.y;
    }

    public double place(Coordinate point) {
        return (point.y - origin.y) * along.x - (point.x - origin.x) * along.y;
    }

    public Coordinate point(double progress, double place) {
        return new Coordinate(
                origin.x + (progress * along.x - place * along.y), origin.y + (progress * along.y + place * along.x));
    }
}
