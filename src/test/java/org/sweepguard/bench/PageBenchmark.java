package org.sweepguard.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.geotools.feature.NameImpl;
import org.sweepguard.Browser;
import org.sweepguard.page.Page;
import org.sweepguard.wps.SweepProcessFactory;

/** How long a change of team takes to reach the planning page's map, against sweep:Plan called directly. Both are warm. */
public final class PageBenchmark {
    private static final int WARM_UP = 15;
    private static final int RUNS = 15;

    /** From the input event until the frame after the one that shows the new plan. */
    private static final String CHANGE = """
            new Promise(done => {
              const started = performance.now();
              $('#field-team').value = %d;
              $('#field-team').dispatchEvent(new Event('input'));
              new MutationObserver((_, observer) => {
                if (document.body.dataset.state !== 'planned') return;
                observer.disconnect();
                requestAnimationFrame(() => setTimeout(() => done(performance.now() - started)));
              }).observe(document.body, {attributes: true});
            })""";

    private PageBenchmark() {}

    /** Takes the address of a running {@code sweep serve}, and the files of the area and the obstacles. */
    public static void main(String[] arguments) throws Exception {
        Path area = Path.of(arguments[1]);
        Path obstacles = Path.of(arguments[2]);
        Map<String, Object> inputs = new HashMap<>(Map.of(
                "area",
                AssessmentBenchmark.read("area", arguments[1]),
                "obstacles",
                AssessmentBenchmark.read("obstacles", arguments[2]),
                "sweepWidth",
                "64"));
        Browser browser = new Browser();
        try {
            Page page = new Page(browser, arguments[0], 1400, 860, Path.of("target"));
            page.drop("area", area);
            page.headline();
            page.drop("obstacles", obstacles);
            page.enter("sweepWidth", "64");
            page.headline();
            double[] bare = new double[RUNS];
            double[] shown = new double[RUNS];
            for (int run = -WARM_UP; run < RUNS; run++) {
                int team = 3 + Math.floorMod(run, 5);
                inputs.put("team", team);
                long started = System.nanoTime();
                new SweepProcessFactory().create(new NameImpl("sweep", "Plan")).execute(inputs, null);
                bare[Math.max(0, run)] = (System.nanoTime() - started) / 1e6;
                shown[Math.max(0, run)] = Double.parseDouble(browser.evaluate(CHANGE.formatted(team)));
            }
            System.out.printf(
                    "Process %.0f ms; page %.0f ms, %.2f times as long%n",
                    median(bare), median(shown), median(shown) / median(bare));
        } finally {
            browser.quit();
        }
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
