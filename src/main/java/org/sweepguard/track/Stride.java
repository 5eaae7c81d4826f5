package org.sweepguard.track;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.schedule.Schedule;

/** One move that several robots make abreast, from one level to the next, at the pace of the busiest. */
final class Stride {
    /** Past this, a step is as good as a slide, and is held to the frontier instead of along it. */
    private static final double STEEPEST = 40;

    /** Metres below which a slide is a trace of rounding. */
    private static final double STILL = 1e-5;

    private static final double SMALLEST_PART = 1e-6;

    private final Schedule schedule;
    private final double tolerance;
    private final double speed;

    /** For each vertex to come: its trace, then x, y, the fraction of the move that is done, and its steepness. */
    private final List<Trace> traces = new ArrayList<>();

    private final DoubleList vertices = new DoubleList();
    private double t0;
    private double t1;
    private double metres;

    Stride(Schedule schedule, Accuracy accuracy, double speed) {
        this.schedule = schedule;
        this.tolerance = accuracy.chord();
        this.speed = speed;
    }

    void begin(double from, double to) {
        t0 = from;
        t1 = to;
        metres = 0;
        traces.clear();
        vertices.clear();
    }

    /** Adds a robot that goes from one place to another. */
    void add(Trace trace, double s0, double s1) {
        Coordinate start = trace.end();
        if (t0 == t1 && Math.abs(s1 - s0) * schedule.scale(t0) < STILL) {
            traces.add(trace);
            addVertex(start, 1, 1);
        } else {
            draw(trace, s0, s1, 0, start, 1, schedule.point(t1, s1));
        }
    }

    /** Makes the move, and returns when it ends. */
    double finish(double start) {
        double duration = metres / speed;
        for (int i = 0; duration > 0 && i < traces.size(); i++) {
            traces.get(i)
                    .add(
                            vertices.get(4 * i),
                            vertices.get(4 * i + 1),
                            start + duration * vertices.get(4 * i + 2),
                            vertices.get(4 * i + 3));
        }
        return start + duration;
    }

    private void draw(Trace trace, double s0, double s1, double a, Coordinate from, double b, Coordinate to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double length = Math.sqrt(dx * dx + dy * dy);
        double middle = (a + b) / 2;
        double advance = (b - a) * (t1 - t0) * schedule.gain(t0 + middle * (t1 - t0), s0 + middle * (s1 - s0));
        double steepness = advance > 0 ? Math.max(1, Math.min(STEEPEST, length / advance)) : 1;
        if (!schedule.straight() && b - a > SMALLEST_PART && strays(s0, s1, a, from, b, to, steepness)) {
            Coordinate half = point(s0, s1, middle);
            draw(trace, s0, s1, a, from, middle, half);
            draw(trace, s0, s1, middle, half, b, to);
            return;
        }
        metres = Math.max(metres, length / (b - a));
        traces.add(trace);
        addVertex(to, b, steepness);
    }

    /** Tests two points off the middle, which catch an S-bend too, and stray by 8/9 of what the middle of an arc does. */
    private boolean strays(double s0, double s1, double a, Coordinate from, double b, Coordinate to, double steepness) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double length = Math.sqrt(dx * dx + dy * dy);
        for (int third = 1; third <= 2; third++) {
            Coordinate exact = point(s0, s1, a + third * (b - a) / 3);
            double ex = exact.x - from.x - third * dx / 3;
            double ey = exact.y - from.y - third * dy / 3;
            double across = length > 0 ? Math.abs(ex * dy - ey * dx) / length : 0;
            if (Math.max(across * steepness, Math.sqrt(ex * ex + ey * ey)) > tolerance * 8 / 9) {
                return true;
            }
        }
        return length > tolerance
                && !schedule.smooth(t0 + a * (t1 - t0), s0 + a * (s1 - s0), t0 + b * (t1 - t0), s0 + b * (s1 - s0));
    }

    private Coordinate point(double s0, double s1, double fraction) {
        return schedule.point(t0 + fraction * (t1 - t0), s0 + fraction * (s1 - s0));
    }

    private void addVertex(Coordinate point, double fraction, double steepness) {
        vertices.add(point.x);
        vertices.add(point.y);
        vertices.add(fraction);
        vertices.add(steepness);
    }
}
