package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.track.Leg;

/** The progress of a point, straight from the definition of each sweep. Drawn fronts have no such formula. */
final class Progress {
    private final Sweep sweep;
    private final double heading;
    private final double lowest;

    Progress(Sweep sweep, Plan plan, Geometry free) {
        this.sweep = sweep;
        this.heading = plan.heading().orElse(Double.NaN);
        boolean fromFirstPoint = sweep instanceof Sweep.Linear || (sweep instanceof Sweep.Circular && sweep.reverse());
        lowest = fromFirstPoint ? origin(plan, free) : 0;
    }

    /**
     * Progress counts from the first point of the ground. That may be the tip of a hairline spike, which snapping takes
     * away, so the plan may count from anywhere between there and the first ground that has a width.
     */
    private double origin(Plan plan, Geometry free) {
        Stretch stretch = plan.frontiers(20).get(0);
        double origin = raw(stretch.line().getCoordinate()) - stretch.progress();
        if (Math.abs(origin - lowest(free)) > 1e-6) {
            assertThat(origin).as("origin of progress").isBetween(lowest(free) - 1e-6, lowest(free.buffer(-0.005)));
        }
        return origin;
    }

    private double lowest(Geometry ground) {
        return Arrays.stream(ground.getCoordinates())
                .mapToDouble(this::raw)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    boolean isKnown() {
        return !(sweep instanceof Sweep.Fronts);
    }

    /** A leg that never leaves the first ray might as well be on the last. */
    boolean isKnown(Leg leg) {
        return isKnown()
                && (!(sweep instanceof Sweep.Radial)
                        || IntStream.range(0, leg.size())
                                .mapToObj(i -> Referee.vertex(leg, i))
                                .anyMatch(point -> Math.min(of(point), 360 - of(point)) * metres(point) > 1e-3));
    }

    double of(Coordinate point) {
        return sweep instanceof Sweep.Radial ? (raw(point) % 360 + 360) % 360 : raw(point) - lowest;
    }

    /** Metres per unit of progress. */
    double metres(Coordinate point) {
        return sweep instanceof Sweep.Radial radial ? Math.toRadians(point.distance(radial.center())) : 1;
    }

    /** The progress at each vertex. The first and last ray coincide, so a leg's middle decides which it is on. */
    double[] along(Leg leg) {
        double[] values = new double[leg.size()];
        // The centre has no angle, and a robot can come out of it at any later one.
        int first = IntStream.range(0, leg.size())
                .filter(i -> !isOnCenter(leg, i))
                .findFirst()
                .orElse(0);
        Arrays.fill(values, of(Referee.vertex(leg, first)));
        for (int i = first + 1; i < values.length; i++) {
            values[i] = isOnCenter(leg, i)
                    ? values[i - 1]
                    : near(Referee.vertex(leg, i), values[i - 1] + (passesCenter(leg, i) ? 170 : 0));
        }
        double turns =
                sweep instanceof Sweep.Radial ? 360 * Math.floor((values[0] + values[values.length - 1]) / 720) : 0;
        return Arrays.stream(values).map(value -> value - turns).toArray();
    }

    private boolean isOnCenter(Leg leg, int vertex) {
        return sweep instanceof Sweep.Radial radial
                && Referee.vertex(leg, vertex).distance(radial.center()) < 0.02;
    }

    /** A step to a vertex may start on the centre, or run straight through it along a wall. */
    private boolean passesCenter(Leg leg, int vertex) {
        return sweep instanceof Sweep.Radial radial
                && new LineSegment(Referee.vertex(leg, vertex - 1), Referee.vertex(leg, vertex))
                                .distance(radial.center())
                        < 0.02;
    }

    /** Where a leg crosses a stretch's frontier, with the time as z. */
    List<Coordinate> crossings(Leg leg, Stretch stretch) {
        var crossings = new ArrayList<Coordinate>();
        double[] values = isKnown() ? along(leg) : null;
        for (int i = 1; i < leg.size(); i++) {
            var step = new LineSegment(Referee.vertex(leg, i - 1), Referee.vertex(leg, i));
            var fractions = new ArrayList<Double>();
            if (!isKnown()) {
                for (int k = 1; k < stretch.line().getNumPoints(); k++) {
                    Coordinate a = stretch.line().getCoordinateN(k - 1);
                    Coordinate b = stretch.line().getCoordinateN(k);
                    Coordinate meeting = Envelope.intersects(step.p0, step.p1, a, b)
                            ? step.intersection(new LineSegment(a, b))
                            : null;
                    if (meeting != null) {
                        fractions.add(step.segmentFraction(meeting));
                    }
                }
            } else if (values[i - 1] < stretch.progress() && values[i] >= stretch.progress()) {
                fractions.add(bisect(step, stretch.progress()));
            }
            for (double f : fractions) {
                Coordinate point = step.pointAlong(f);
                crossings.add(new Coordinate(point.x, point.y, leg.time(i - 1) + f * (leg.time(i) - leg.time(i - 1))));
            }
        }
        return crossings;
    }

    private double bisect(LineSegment step, double progress) {
        double low = 0;
        for (double width = 0.5; width > 1e-12; width /= 2) {
            low += near(step.pointAlong(low + width), progress) < progress ? width : 0;
        }
        return low;
    }

    private double near(Coordinate point, double other) {
        return sweep instanceof Sweep.Radial ? of(point) + 360 * Math.rint((other - of(point)) / 360) : of(point);
    }

    private double raw(Coordinate point) {
        double forward = 0;
        if (sweep instanceof Sweep.Linear) {
            forward = point.x * Math.sin(Math.toRadians(heading)) + point.y * Math.cos(Math.toRadians(heading));
        } else if (sweep instanceof Sweep.Circular circular) {
            forward = point.distance(circular.center());
        } else if (sweep instanceof Sweep.Radial radial) {
            forward = Math.toDegrees(Math.atan2(point.x - radial.center().x, point.y - radial.center().y)) - heading;
        }
        return sweep.reverse() ? -forward : forward;
    }
}
