package org.sweepguard.cli;

import java.util.stream.Stream;
import org.sweepguard.export.SummaryDocument;
import org.sweepguard.folder.MissionOptions;
import org.sweepguard.folder.PlanFiles;
import picocli.CommandLine.Model.OptionSpec;

/** {@code sweep plan}: runs sweep:Plan and writes its results to a folder. */
final class PlanCommand extends ProcessCommand {
    PlanCommand() {
        super(
                "Plan",
                "sweep plan --area area.kml --obstacles houses.zip --sweep-width 64 --team 6 --format gpx",
                options());
    }

    private static OptionSpec[] options() {
        OptionSpec format = Options.repeated(
                "--format",
                "NAME",
                "Also write the plan as gpkg, gpx, kml, caltopo, qgc (QGroundControl) or dji (WPML, not flown). May be repeated.");
        Stream<OptionSpec> ofMissions = MissionOptions.ALL.stream()
                .map(option -> Options.text(Options.option(option.key()), option.label(), option.help()));
        return Stream.concat(Stream.of(format), ofMissions).toArray(OptionSpec[]::new);
    }

    @Override
    Told run(Call call, Progress progress) {
        var files = new PlanFiles(call);
        OutFolder.Outcome<SummaryDocument> outcome = write(files, "plan", call, progress);
        SummaryDocument summary = outcome.document();
        boolean best =
                "best".equalsIgnoreCase(String.valueOf(call.value("heading")).strip());
        return new Told(
                Stream.concat(Report.plan(summary, best, call.has("zones")).stream(), files.told().stream())
                        .toList(),
                Report.warnings(summary.warnings(), outcome.notes()),
                whereToLook("plan", files, call));
    }
}
