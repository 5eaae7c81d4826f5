package org.sweepguard.plan;

import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.track.Formation;
import org.sweepguard.track.Tracks;

/**
 * The probability of detection averaged over the free space, by the midpoint rule on the plan's own formations. As in
 * a rescuer's POD, every robot on a point's stretch counts, where the promise counts only the nearest two.
 */
final class MeanDetection {
    /** Points to take in all, roughly: enough for three decimals. */
    private static final int POINTS = 200_000;

    private static final int POINTS_PER_GAP = 6;
    private static final int MOST_STRETCHES = 2000;

    /** Robots farther off than this many places add less than 0.001, even under the inverse cube's long tail. */
    private static final int NEIGHBOURS = 40;

    private final Sensor sensor;
    private double detected;
    private double area;

    private MeanDetection(Sensor sensor) {
        this.sensor = sensor;
    }

    static double of(Fleet fleet, Tracks tracks, Job job) {
        Decomposition cells = fleet.layout.cells;
        double spans = 0;
        double robotSpans = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            spans += cells.end(cell) - cells.start(cell);
            robotSpans += (cells.end(cell) - cells.start(cell)) * (fleet.demands[cell] + 1.0);
        }
        // The cells are laid end to end and sampled at even steps, so each gets its share however short it is.
        double step = Math.max(spans / MOST_STRETCHES, robotSpans * POINTS_PER_GAP / POINTS);
        var mean = new MeanDetection(fleet.layout.search.sensor());
        double ahead = step / 2;
        for (int cell = 0; cell < cells.size(); cell++) {
            for (; cells.start(cell) + ahead < cells.end(cell); ahead += step) {
                job.poll();
                double t = cells.start(cell) + ahead;
                mean.add(cells.schedule(), t, tracks.formation(cell, t), cells.isRing(cell));
            }
            ahead = Math.max(0, ahead - (cells.end(cell) - cells.start(cell)));
        }
        return mean.area > 0 ? mean.detected / mean.area : fleet.probability;
    }

    private void add(Schedule schedule, double t, Formation formation, boolean ring) {
        int robots = formation.size();
        double period = ring ? schedule.period() : 0;
        double scale = schedule.scale(t);
        for (int above = ring ? 1 : 0; above <= robots; above++) {
            double from = above == 0 ? formation.stretch().low() : formation.place(above - 1);
            double to = above < robots
                    ? formation.place(above)
                    : ring ? formation.place(0) + period : formation.stretch().high();
            double width = (to - from) / POINTS_PER_GAP;
            double weight = width * scale;
            for (int i = 0; width > 0 && i < POINTS_PER_GAP; i++) {
                double s = from + width * (i + 0.5);
                double ground = weight * schedule.gain(t, s);
                detected += ground * (1 - miss(formation, above, s, scale, period));
                area += ground;
            }
        }
    }

    /** The chance that all miss a point just below the robot of some rank. The period is 0 but on a ring. */
    private double miss(Formation formation, int above, double s, double scale, double period) {
        int robots = formation.size();
        double miss = 1;
        for (int direction = -1; direction <= 1; direction += 2) {
            int there = period > 0 ? (robots + (direction + 1) / 2) / 2 : direction > 0 ? robots - above : above;
            double seen = 1;
            for (int i = 0; i < Math.min(there, NEIGHBOURS) && seen > 1e-4; i++) {
                double apart =
                        Math.abs(formation.place(Math.floorMod(direction > 0 ? above + i : above - 1 - i, robots)) - s);
                seen = sensor.detection((period > 0 ? Math.min(apart, period - apart) : apart) * scale);
                miss *= 1 - seen;
            }
        }
        return miss;
    }
}
