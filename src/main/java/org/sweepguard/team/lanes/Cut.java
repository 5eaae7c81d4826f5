package org.sweepguard.team.lanes;

/** A cell's stretch at one progress. */
record Cut(double t, double low, double high) {
    /** Metres within which two places are one. */
    static final double SAME = 1e-6;

    double width() {
        return high - low;
    }

    Cut mirrored() {
        return new Cut(t, -high, -low);
    }

    /** The cut at exactly some progress, on the way to another. */
    Cut at(double progress, Cut other) {
        Cut near = toward(other, (progress - t) / (other.t - t));
        return new Cut(progress, near.low, near.high);
    }

    Cut toward(Cut other, double fraction) {
        return new Cut(
                t + fraction * (other.t - t),
                low + fraction * (other.low - low),
                high + fraction * (other.high - high));
    }
}
