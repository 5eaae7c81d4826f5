package org.sweepguard.cli;

import java.util.List;
import org.sweepguard.export.CurveDocument;
import org.sweepguard.map.CurvePlot;
import org.sweepguard.wps.Calls;

/** {@code sweep curve}: runs sweep:FleetCurve, and gives it as JSON, a plot and a table. */
final class CurveCommand extends ProcessCommand {
    private static final String JSON = "curve.json";
    private static final String PLOT = "curve.svg";

    CurveCommand() {
        super("FleetCurve", "sweep curve --area area.kml --obstacles houses.zip --sweep-width 64 --team 12");
    }

    @Override
    Told run(Call call, Progress progress) {
        OutFolder folder = new OutFolder(call.out(), "curve", JSON, call.files());
        folder.check(List.of(JSON, PLOT));
        CurveDocument curve = Calls.curve(call.inputs(progress), progress).after(call.warnings());
        OutFolder.Outcome<CurveDocument> outcome = folder.replace(results -> {
            results.text(PLOT, CurvePlot.svg(curve));
            return curve;
        });
        return new Told(
                Report.curve(curve),
                Report.warnings(curve.warnings(), outcome.notes()),
                "Wrote " + call.out().resolve(JSON) + " and " + call.out().resolve(PLOT) + ".");
    }
}
