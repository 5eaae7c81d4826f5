package org.sweepguard.team.lanes;

import org.sweepguard.decompose.Decomposition;
import org.sweepguard.decompose.Profile;
import org.sweepguard.job.Job;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.sensor.Spacing;

/** The least track that keeps the promise on a sweep's frontiers: each stretch's demand, added up along the sweep. */
final class Ideal {
    /** A curved cell is taken as straight over this many parts. */
    private static final int CURVED_PARTS = 16;

    private static final int PLACES = 8;

    private Ideal() {}

    /** Metres. */
    static double length(Decomposition cells, Spacing spacing, Job job) {
        Schedule schedule = cells.schedule();
        double metres = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            job.tick();
            double part = schedule.straight()
                    ? Double.POSITIVE_INFINITY
                    : (cells.end(cell) - cells.start(cell)) / CURVED_PARTS;
            Profile profile = cells.profile(cell, (stretch, from, to) -> to - from > part);
            for (int key = 0; key + 1 < profile.size(); key++) {
                var from = new Cut(profile.time(key), profile.low(key), profile.high(key));
                var to = new Cut(profile.time(key + 1), profile.low(key + 1), profile.high(key + 1));
                double robots = meanDemand(
                        from.width() * schedule.scale(from.t()),
                        to.width() * schedule.scale(to.t()),
                        cells.isRing(cell),
                        spacing);
                metres += robots * (to.t() - from.t()) * meanGain(schedule, from.toward(to, 0.5));
            }
        }
        return metres;
    }

    /** The demand averaged over a stretch whose length changes steadily. */
    private static double meanDemand(double from, double to, boolean ring, Spacing spacing) {
        double shorter = Math.min(from, to);
        double longer = Math.max(from, to);
        int fewest = spacing.robots(shorter, ring);
        int most = spacing.robots(longer, ring);
        if (fewest == most) {
            return fewest;
        }
        // One more robot is needed past each capacity, and from two robots on those are evenly spaced.
        double firstExcess = longer - spacing.capacity(fewest, ring);
        double meanExcess = longer - (spacing.capacity(fewest + 1, ring) + spacing.capacity(most - 1, ring)) / 2;
        return fewest
                + Math.min(
                        most - fewest,
                        Math.max(0, firstExcess + (most - fewest - 1) * meanExcess) / (longer - shorter));
    }

    private static double meanGain(Schedule schedule, Cut stretch) {
        double sum = 0;
        for (int i = 0; i < PLACES; i++) {
            sum += schedule.gain(stretch.t(), stretch.low() + stretch.width() * (i + 0.5) / PLACES);
        }
        return sum / PLACES;
    }
}
