package org.sweepguard.bench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.geotools.feature.NameImpl;
import org.sweepguard.wps.SweepProcessFactory;

/** Team plans against the line plan of the same ground, in turn and warm, through sweep:Plan with its default layers. */
public final class TeamBenchmark {
    private static final int RUNS = Integer.getInteger("runs", 15);

    private TeamBenchmark() {}

    /** Takes the files of the area and the obstacles. */
    public static void main(String[] files) {
        Map<String, Object> ground = Map.of(
                "area", AssessmentBenchmark.read("area", files[0]),
                "obstacles", AssessmentBenchmark.read("obstacles", files[1]));
        double[][] millis = new double[3][RUNS];
        for (int run = -RUNS; run < RUNS; run++) {
            // A new sweep width each time keeps the first team plan from finding its lanes laid.
            String width = Double.toString(64 + (run + RUNS) / 1000.0);
            millis[0][Math.max(0, run)] = millis(ground, Map.of("sweepWidth", width));
            millis[1][Math.max(0, run)] = millis(ground, Map.of("sweepWidth", width, "team", "6"));
            millis[2][Math.max(0, run)] = millis(ground, Map.of("sweepWidth", width, "team", "5"));
        }
        double line = median(millis[0]);
        System.out.printf(
                "Line plan %.0f ms; team of six %.0f ms, %.1f times; then a team of five %.0f ms, %.1f times%n",
                line, median(millis[1]), median(millis[1]) / line, median(millis[2]), median(millis[2]) / line);
    }

    private static double millis(Map<String, Object> ground, Map<String, String> more) {
        var inputs = new HashMap<>(ground);
        inputs.putAll(more);
        long started = System.nanoTime();
        new SweepProcessFactory().create(new NameImpl("sweep", "Plan")).execute(inputs, null);
        return (System.nanoTime() - started) / 1e6;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
