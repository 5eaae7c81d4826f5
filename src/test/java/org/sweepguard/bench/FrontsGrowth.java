package org.sweepguard.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.sweepguard.job.Job;
import org.sweepguard.plan.Goal;
import org.sweepguard.plan.Plan;
import org.sweepguard.plan.Planner;
import org.sweepguard.plan.Search;
import org.sweepguard.plan.Sweep;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Shape;

/**
 * How the CPU time of a full plan grows with the vertices of four fronts, across a square kilometre with 100 huts. It
 * prints a table, and fails if ten times the vertices take over 15 times as long. Run it with target/test-classes and the
 * standalone jar on the class path.
 */
public final class FrontsGrowth {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int[] VERTICES = {200, 2000, 20_000};
    private static final int RUNS = 3;
    private static final double MOST_GROWTH = 15;

    /** The metres by which the drawing reaches past each side of the area, and the noise in each vertex. */
    private enum Lines {
        SMOOTH(100, 0),
        SHAKY(100, 0.1),
        RECORDED(100, 2),
        INSIDE(-50, 0);

        final double overshoot;
        final double noise;

        Lines(double overshoot, double noise) {
            this.overshoot = overshoot;
            this.noise = noise;
        }
    }

    private FrontsGrowth() {}

    public static void main(String[] arguments) {
        System.out.println("| ms of CPU | 200 | 2,000 | 20,000 | Largest step |\n|---|--:|--:|--:|--:|");
        double worst = 0;
        for (Lines lines : Lines.values()) {
            milliseconds(lines, VERTICES[1]);
            double[] ms = Arrays.stream(VERTICES)
                    .mapToDouble(vertices -> milliseconds(lines, vertices))
                    .toArray();
            double step = Math.max(ms[1] / ms[0], ms[2] / ms[1]);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %.0f | %.0f | %.1f |%n",
                    lines.name().toLowerCase(Locale.ROOT),
                    ms[0],
                    ms[1],
                    ms[2],
                    step);
            worst = Math.max(worst, step);
        }
        if (worst > MOST_GROWTH) {
            throw new IllegalStateException("Ten times the vertices took " + worst + " times as long");
        }
    }

    /** The least of a few runs. */
    private static double milliseconds(Lines lines, int vertices) {
        var sweep = new Sweep.Fronts(
                IntStream.range(0, 4).mapToObj(i -> line(lines, vertices, i)).toList(), 90, false);
        long least = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            Job job = Job.silent();
            Plan plan = Planner.plan(
                    new Search(ground(job), sweep, Sensor.exponential(2 / 64.0), false),
                    new Goal.Probability(0.8),
                    1,
                    job);
            plan.legs();
            plan.cells();
            plan.frontiers(20);
            plan.meanProbability();
            least = Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        return least / 1e6;
    }

    private static LineString line(Lines lines, int vertices, int number) {
        var random = new Random(number);
        var points = new Coordinate[vertices];
        Arrays.setAll(points, i -> {
            double y = -lines.overshoot + (1000 + 2 * lines.overshoot) * i / (vertices - 1);
            return new Coordinate(
                    -lines.overshoot
                            + (1000 + 2 * lines.overshoot) * number / 3
                            + 30 * Math.sin(y / 100 + number)
                            + lines.noise * random.nextGaussian(),
                    y);
        });
        return FACTORY.createLineString(points);
    }

    private static FreeSpace ground(Job job) {
        var random = new Random(1);
        List<Shape> huts = IntStream.range(0, 100)
                .mapToObj(i -> new Coordinate(
                        100 * (i % 10) + random.nextDouble(30, 70), 10 * (i - i % 10) + random.nextDouble(30, 70)))
                .map(center -> new Shape("hut", FACTORY.createPoint(center).buffer(20, 2)))
                .toList();
        return FreeSpace.of(
                List.of(new Shape("area", FACTORY.toGeometry(new Envelope(0, 1000, 0, 1000)))), huts, 0, 0, job);
    }
}
