package org.sweepguard.cli;

import org.sweepguard.export.AssessmentDocument;
import org.sweepguard.folder.AssessmentFiles;

/** {@code sweep assess}: runs sweep:Assess and writes its results to a folder. */
final class AssessCommand extends ProcessCommand {
    AssessCommand() {
        super(
                "Assess",
                "sweep assess --area area.kml --sweep-width 64 --walked a.gpx --walked b.gpx --format caltopo",
                Options.repeated(
                        "--format", "NAME", "Also write the results as gpkg, gpx, kml or caltopo. May be repeated."));
    }

    @Override
    Told run(Call call, Progress progress) {
        var files = new AssessmentFiles(call);
        OutFolder.Outcome<AssessmentDocument> outcome = write(files, "assess", call, progress);
        AssessmentDocument summary = outcome.document();
        return new Told(
                Report.assessment(summary),
                Report.warnings(summary.warnings(), outcome.notes()),
                whereToLook("assessment", files, call));
    }
}
