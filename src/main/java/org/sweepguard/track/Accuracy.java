package org.sweepguard.track;

import org.sweepguard.schedule.Schedule;
import org.sweepguard.sensor.Spacing;

/** The error budget of drawn tracks, in metres. It shrinks for a sensor that allows only small gaps. */
record Accuracy(double unit) {
    static Accuracy of(Spacing spacing) {
        return new Accuracy(Math.max(1e-4, Math.min(0.004, spacing.endGap() / 200)));
    }

    /** How far a chord may stray from a curved wall. One of a curved lane strays half as far. */
    double chord() {
        return unit;
    }

    /** How far a track may move when a vertex is left out. A straight sweep has no curve to approximate. */
    double offTrack(Schedule schedule) {
        return schedule.straight() ? unit / 8 : 4.25 * unit;
    }

    /** How far it may move along the frontier, for each reserve in hand. */
    double aside(Schedule schedule) {
        return schedule.straight() ? unit / 8 : 3.5 * unit;
    }

    /** How far a robot may then be ahead of its frontier, or behind it. */
    double outOfLine() {
        return 3.5 * unit;
    }

    /** And how far from where the clock has it, which shows only in a move along the frontier. */
    double outOfStep() {
        return 100 * unit;
    }

    /** The room that each robot keeps in hand to absorb the errors along the frontier. */
    double reserve() {
        return 5 * unit;
    }
}
