package org.sweepguard.track;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.space.Plane;
import org.sweepguard.track.Trace.Play;

/** One move that several robots make abreast, from one level to the next, at the pace of the busiest. */
final class Stride {
    /** Errors are taken to be magnified no more than this: a steeper step is as good as a slide. */
    private static final double LARGEST_MAGNIFICATION = 400;

    /** Metres below which a slide is a trace of rounding. */
    private static final double STILL = 1e-5;

    private static final double SMALLEST_PART = 1e-6;

    /** A straight part of one robot's move, up to some fraction of the whole. */
    private record Step(Trace trace, Coordinate from, Coordinate to, Coordinate along, double fraction, double gain) {}

    private final Schedule schedule;
    private final Accuracy accuracy;
    private final @Nullable Leeway leeway;
    private final double speed;
    private final List<Step> steps = new ArrayList<>();
    private double t0;
    private double t1;
    private double spare;
    private double metres;
    private double largestGain;

    /** With a leeway, the tracks need no timing. */
    Stride(Schedule schedule, Accuracy accuracy, @Nullable Leeway leeway, double speed) {
        this.schedule = schedule;
        this.accuracy = accuracy;
        this.leeway = leeway;
        this.speed = speed;
    }

    void begin(Level from, Level to) {
        t0 = from.progress;
        t1 = to.progress;
        spare = Math.min(from.spare, to.spare);
        metres = 0;
        largestGain = 0;
        steps.clear();
    }

    /** Adds a robot that goes from one place to another. */
    void add(Trace trace, double s0, double s1) {
        if (t0 == t1 && Math.abs(s1 - s0) * schedule.scale(t0) < STILL) {
            steps.add(new Step(trace, trace.end(), trace.end(), along(t1, s1), 1, 0));
        } else {
            draw(trace, s0, s1, 0, trace.end(), 1, schedule.point(t1, s1));
        }
    }

    /** Makes the move, in no less time than some metres take, and returns when it ends. */
    double finish(double start, double least) {
        double duration = Math.max(least, metres) / speed;
        for (int i = 0; duration > 0 && i < steps.size(); i++) {
            Step step = steps.get(i);
            step.trace.add(step.to, start + duration * step.fraction, step.along, play(step));
        }
        return start + duration;
    }

    private Play play(Step step) {
        double offTrack = accuracy.offTrack(schedule);
        // A slide crosses no frontier.
        double aside = t0 == t1 ? Double.MAX_VALUE : accuracy.aside(schedule) * spare;
        if (leeway == null) {
            // On a ray, a robot near the centre is as far out of line as it would be at the far end.
            return new Play(
                    offTrack, aside, accuracy.outOfLine() / (t0 == t1 ? 1 : magnification(largestGain, step.gain)));
        }
        double clearance = leeway.clearance().applyAsDouble(step.from, step.to);
        return clearance > offTrack
                ? new Play(clearance, Math.max(aside, leeway.metres()), Double.MAX_VALUE)
                : new Play(offTrack, aside, Double.MAX_VALUE);
    }

    static double magnification(double whole, double part) {
        return whole > part ? Math.min(LARGEST_MAGNIFICATION, whole / part) : 1;
    }

    private void draw(Trace trace, double s0, double s1, double a, Coordinate from, double b, Coordinate to) {
        double length = Plane.distance(from, to);
        double middle = (a + b) / 2;
        double gain = (t1 - t0) * schedule.gain(t0 + middle * (t1 - t0), s0 + middle * (s1 - s0));
        double steepness = gain > 0 ? magnification(length, (b - a) * gain) : 1;
        if (!schedule.straight() && b - a > SMALLEST_PART && strays(s0, s1, a, from, b, to, steepness)) {
            Coordinate half = point(s0, s1, middle);
            draw(trace, s0, s1, a, from, middle, half);
            draw(trace, s0, s1, middle, half, b, to);
            return;
        }
        metres = Math.max(metres, length / (b - a));
        largestGain = Math.max(largestGain, gain);
        steps.add(new Step(trace, from, to, along(t0 + b * (t1 - t0), s0 + b * (s1 - s0)), b, gain));
    }

    /** The direction of a frontier, over a millimetre to each side; zero where the frontier is a point. */
    private Coordinate along(double t, double s) {
        double reach = 1e-3 / Math.max(1e-3, schedule.scale(t));
        Coordinate low = schedule.point(t, s - reach);
        Coordinate high = schedule.point(t, s + reach);
        double length = Math.max(Double.MIN_NORMAL, Plane.distance(low, high));
        return new Coordinate((high.x - low.x) / length, (high.y - low.y) / length);
    }

    /** Tests two points off the middle, which catch an S-bend too, and stray by 8/9 of what an arc's middle does. */
    private boolean strays(double s0, double s1, double a, Coordinate from, double b, Coordinate to, double steepness) {
        double tolerance = accuracy.chord() / 2;
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double length = Plane.distance(from, to);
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
}
