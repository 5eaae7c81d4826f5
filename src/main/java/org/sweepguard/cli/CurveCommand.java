package org.sweepguard.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.type.Name;
import org.geotools.feature.NameImpl;
import org.sweepguard.io.Summaries;
import org.sweepguard.map.CurvePlot;
import picocli.CommandLine.Model.CommandSpec;

/** {@code sweep curve}: runs sweep:FleetCurve, and gives it as JSON, a plot and a table. */
final class CurveCommand implements Runnable {
    private static final Name PROCESS = new NameImpl("sweep", "FleetCurve");
    private static final String JSON = "curve.json";
    private static final String PLOT = "curve.svg";

    private final CommandSpec spec = Options.command(
                    this,
                    PROCESS,
                    "sweep curve --area area.kml --obstacles houses.zip --sweep-width 64 --max-robots 40")
            .addOption(Options.help());

    CommandSpec spec() {
        return spec;
    }

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Call call = new Call(spec, PROCESS);
        OutFolder folder = new OutFolder(call.out(), "curve", JSON, call.files());
        folder.check(List.of(JSON, PLOT));
        String json;
        try (Progress progress = new Progress(err)) {
            Object result = call.execute(Map.of(), progress).get("result");
            json = Summaries.withWarnings(String.valueOf(result), call.warnings());
        }
        OutFolder.Outcome outcome = folder.replace(results -> {
            results.text(PLOT, CurvePlot.svg(json));
            return json;
        });
        Map<String, Object> curve = Summaries.parse(json);
        Report.curve(curve).forEach(out::println);
        Report.warnings(curve, outcome.notes()).forEach(err::println);
        out.println("Wrote " + call.out().resolve(JSON) + " and " + call.out().resolve(PLOT) + ".");
    }
}
