package org.sweepguard.cli;

import java.io.PrintWriter;
import java.util.Map;
import org.geotools.api.feature.type.Name;
import org.geotools.feature.NameImpl;
import org.sweepguard.io.Summaries;
import picocli.CommandLine.Model.CommandSpec;

/** {@code sweep plan}: runs sweep:Plan and writes its results to a folder. */
final class PlanCommand implements Runnable {
    static final Name PROCESS = new NameImpl("sweep", "Plan");

    private final CommandSpec spec = Options.command(
                    this, PROCESS, "sweep plan --area area.kml --obstacles houses.zip --sweep-width 64 --format gpx")
            .addOption(Options.repeated(
                    PlanFiles.FORMAT,
                    "NAME",
                    "Also write the plan as gpkg, gpx, kml, caltopo or qgc (QGroundControl). May be repeated."))
            .addOption(Options.text(PlanFiles.ALTITUDE, "NUMBER", "Metres above the take-off point, for --format qgc."))
            .addOption(Options.help());

    CommandSpec spec() {
        return spec;
    }

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Call call = new Call(spec, PROCESS);
        PlanFiles files = new PlanFiles(call);
        OutFolder folder = new OutFolder(call.out(), "plan", Ledger.SUMMARY, call.files());
        folder.check(files.names());
        OutFolder.Outcome outcome;
        try (Progress progress = new Progress(err)) {
            Map<String, Object> outputs = call.execute(Map.of("layers", files.layersToCompute()), progress);
            outcome = folder.replace(results -> files.write(outputs, results, progress));
        }
        Map<String, Object> summary = Summaries.parse(outcome.json());
        boolean best =
                "best".equalsIgnoreCase(String.valueOf(call.value("--heading")).strip());
        Report.plan(summary, best).forEach(out::println);
        Report.warnings(summary, outcome.notes()).forEach(err::println);
        out.println(files.whereToLook());
    }
}
