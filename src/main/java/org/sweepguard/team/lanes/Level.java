package org.sweepguard.team.lanes;

/** A place that changes steadily with the progress. */
record Level(double start, double slope) {
    static final Level ZERO = new Level(0, 0);

    double at(double t) {
        return start + slope * t;
    }

    Level plus(double metres) {
        return new Level(start + metres, slope);
    }

    Level mirrored() {
        return new Level(-start, -slope);
    }
}
