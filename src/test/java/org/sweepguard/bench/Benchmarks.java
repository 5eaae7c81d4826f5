package org.sweepguard.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks in a 2 GB heap, and writes the tables and the plot to a folder. The environment variable {@code BENCH} may name some of the tables. */
public final class Benchmarks {
    private static final int USUAL = 100_000;
    private static final int[] SIZES = {1000, 10_000, USUAL, 1_000_000};

    private record Run(String benchmark, Family family, int vertices) {}

    /** Median milliseconds. */
    private final Map<Run, Double> times = new HashMap<>();

    private final List<String> report = new ArrayList<>();

    private final Map<String, double[]> curves = new LinkedHashMap<>();

    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException {
        var benchmarks = new Benchmarks();
        var tables = new LinkedHashMap<String, Runnable>();
        tables.put("stages", benchmarks::stages);
        tables.put("growth", benchmarks::growth);
        tables.put("full", benchmarks::fullPlans);
        tables.put("curve", benchmarks::curve);
        String chosen = System.getenv().getOrDefault("BENCH", String.join(",", tables.keySet()));
        for (String name : chosen.split(",", -1)) {
            Objects.requireNonNull(tables.get(name), () -> "BENCH takes any of " + tables.keySet())
                    .run();
        }
        Files.write(Path.of(arguments[0], "performance.md"), benchmarks.report);
        if (!benchmarks.curves.isEmpty()) {
            Files.writeString(Path.of(arguments[0], "performance.svg"), GrowthPlot.svg(SIZES, benchmarks.curves));
        }
        benchmarks.report.forEach(System.out::println);
    }

    private void stages() {
        report.add("| At 100,000 vertices | ms | Compared with | ms | Times faster |\n|---|--:|---|--:|--:|");
        double libraryFlow = time("baselineFlow", Family.REGULAR, USUAL);
        double baseline = time("baselineOverlay", Family.REGULAR, USUAL) + libraryFlow;
        for (String benchmark : List.of("linear", "circular", "radial", "fullPlan", "fullPlanRedeployed")) {
            compare(benchmark, Family.REGULAR, "baseline", baseline);
        }
        double scattered =
                time("baselineOverlay", Family.SCATTERED, USUAL) + time("baselineFlow", Family.SCATTERED, USUAL);
        compare("linear", Family.SCATTERED, "baseline", scattered);
        compare("flow", Family.REGULAR, "JGraphT", libraryFlow);
        compare("fixedFleet", Family.REGULAR, "linear", time("linear", Family.REGULAR, USUAL));
    }

    private void compare(String benchmark, Family family, String other, double otherTime) {
        double time = time(benchmark, family, USUAL);
        report.add(String.format(
                Locale.ROOT,
                "| %s | %.0f | %s | %.0f | %.1f |",
                name(benchmark, family),
                time,
                other,
                otherTime,
                otherTime / time));
    }

    private void growth() {
        report.add("\n| ms | 1,000 | 10,000 | 100,000 | 1,000,000 | Last step |\n|---|--:|--:|--:|--:|--:|");
        for (Family family : Family.values()) {
            for (String sweep :
                    family == Family.REGULAR ? List.of("linear", "circular", "radial") : List.of("linear")) {
                double[] ms = Arrays.stream(SIZES)
                        .mapToDouble(size -> time(sweep, family, size))
                        .toArray();
                report.add(String.format(
                        Locale.ROOT,
                        "| %s | %.1f | %.1f | %.0f | %.0f | %.1f |",
                        name(sweep, family),
                        ms[0],
                        ms[1],
                        ms[2],
                        ms[3],
                        ms[3] / ms[2]));
                curves.put(name(sweep, family), ms);
            }
        }
    }

    private void fullPlans() {
        report.add("\n| ms | 100,000 | 1,000,000 | Step |\n|---|--:|--:|--:|");
        for (String plan : List.of("fullPlan", "fullPlanRedeployed", "teamPlan")) {
            double usual = time(plan, Family.REGULAR, USUAL);
            double large = time(plan, Family.REGULAR, 10 * USUAL);
            report.add(String.format(
                    Locale.ROOT,
                    "| %s | %.0f | %.0f | %.1f |",
                    name(plan, Family.REGULAR),
                    usual,
                    large,
                    large / usual));
        }
    }

    private void curve() {
        report.add("\n| At 10,000 vertices | ms |\n|---|--:|");
        for (String benchmark : List.of("bestHeading", "bestHeadingCurve")) {
            report.add(String.format(
                    Locale.ROOT,
                    "| %s | %.0f |",
                    name(benchmark, Family.REGULAR),
                    time(benchmark, Family.REGULAR, USUAL / 10)));
        }
    }

    private static String name(String benchmark, Family family) {
        return benchmark + ", " + family.name().toLowerCase(Locale.ROOT);
    }

    private double time(String benchmark, Family family, int vertices) {
        return times.computeIfAbsent(new Run(benchmark, family, vertices), Benchmarks::measure);
    }

    private static double measure(Run run) {
        // A whole plan of a million vertices takes so long that one run warms it up.
        boolean slow = run.vertices > USUAL && run.benchmark.contains("Plan");
        var options = new OptionsBuilder()
                .include("PlannerBenchmark\\." + run.benchmark + "$")
                .param("family", run.family.name())
                .param("vertices", Integer.toString(run.vertices))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .warmupIterations(slow ? 1 : run.vertices < USUAL ? 3 : 5)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(slow ? 1 : run.vertices < USUAL ? 3 : 7)
                .measurementTime(TimeValue.seconds(1))
                .forks(1)
                .jvmArgs("-Xms2g", "-Xmx2g")
                .shouldFailOnError(true);
        try {
            RunResult result = new Runner(options.build()).runSingle();
            return result.getPrimaryResult().getStatistics().getPercentile(50);
        } catch (RunnerException failed) {
            throw new IllegalStateException(run + " failed", failed);
        }
    }
}
