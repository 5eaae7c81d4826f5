package org.sweepguard.plan;

import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.track.Formation;
import org.sweepguard.track.Tracks;

/**
 * The probability of detection averaged over the free space, by even samples of the plan's own formations. As in
 * a rescuer's POD, every robot on a point's stretch counts, where the promise counts only the nearest two.
 */
final class MeanDetection {
    /** Points to take in all, roughly: enough for three decimals. */
    private static final int POINTS = 200_000;

    private static final int POINTS_PER_GAP = 6;
    private static final int MOST_STRETCHES = 2000;

    private static final int FEWEST_STRETCHES = 50;

    /** Robots that are this many times as many places off as they are apart are counted together. */
    private static final int FAR = 8;

    /** A chance too small to show in the result. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final Sensor sensor;
    private final double nearer;

    /** On a very long line, only one gap in so many is sampled. */
    private final int stride;

    private long gaps;

    /** Where in its share of a gap each point lies. It moves on from gap to gap, or all would miss a narrow peak. */
    private double phase = 0.5;

    private double detected;
    private double area;

    private MeanDetection(Sensor sensor, double nearer, int stride) {
        this.nearer = nearer;
        this.sensor = sensor;
        this.stride = stride;
    }

    static double of(Fleet fleet, Tracks tracks, Job job) {
        double mean = sample(fleet, tracks, 0, job);
        // On an exact fit, the millimetre by which a curve is drawn off can cross a step in the sensor's curve.
        return mean < fleet.probability
                ? Math.min(fleet.probability, sample(fleet, tracks, tracks.tolerance(), job))
                : mean;
    }

    /** The mean if every robot were so many metres nearer. */
    private static double sample(Fleet fleet, Tracks tracks, double nearer, Job job) {
        Decomposition cells = fleet.layout.cells;
        double spans = 0;
        double robotSpans = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            spans += cells.end(cell) - cells.start(cell);
            robotSpans += (cells.end(cell) - cells.start(cell)) * (fleet.demands[cell] + 1.0);
        }
        // The cells are laid end to end and sampled at even steps, so each gets its share however short it is.
        double wanted = Math.max(spans / MOST_STRETCHES, robotSpans * POINTS_PER_GAP / POINTS);
        double step = Math.min(wanted, spans / FEWEST_STRETCHES);
        var mean = new MeanDetection(fleet.layout.search.sensor(), nearer, (int) Math.ceil(wanted / step));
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
            if (gaps++ % stride != 0) {
                continue;
            }
            phase = (phase + GOLDEN) % 1;
            double from = above == 0 ? formation.stretch().low() : formation.place(above - 1);
            double to = above < robots
                    ? formation.place(above)
                    : ring ? formation.place(0) + period : formation.stretch().high();
            double width = (to - from) / POINTS_PER_GAP;
            double weight = width * scale;
            for (int i = 0; width > 0 && i < POINTS_PER_GAP; i++) {
                double s = from + width * (i + phase);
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
            for (int passed = 0; passed < there && miss > NEGLIGIBLE; ) {
                int together = Math.min(there - passed, 1 + 2 * (passed / (2 * FAR)));
                int off = passed + together / 2;
                double apart = Math.abs(
                        formation.place(Math.floorMod(direction > 0 ? above + off : above - 1 - off, robots)) - s);
                double metres = (period > 0 ? Math.min(apart, period - apart) : apart) * scale;
                double seen = sensor.detection(Math.max(0, metres - nearer));
                miss *= together == 1 ? 1 - seen : Math.pow(1 - seen, together);
                passed = seen * (there - passed) < NEGLIGIBLE ? there : passed + together;
            }
        }
        return miss;
    }
}
