package org.sweepguard.track;

import org.sweepguard.sensor.Spacing;

/** The error budget of drawn tracks, in metres. It shrinks for a sensor that allows only small gaps. */
record Accuracy(double unit) {
    static Accuracy of(Spacing spacing) {
        return new Accuracy(Math.max(1e-4, Math.min(0.004, spacing.endGap() / 200)));
    }

    /** How far a chord may stray from a curved wall, and again from a curved lane. */
    double chord() {
        return unit;
    }

    /** How far along the frontier a track may move when a vertex is left out. */
    double thinning() {
        return 2 * unit;
    }

    /** How far a robot may be from where the clock has it, when a vertex is left out. */
    double timing() {
        return 3 * unit;
    }

    /** The room that each robot keeps in hand to absorb the errors above. */
    double reserve() {
        return 5 * unit;
    }
}
