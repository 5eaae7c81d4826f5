package org.sweepguard.wps;

import java.util.Map;
import org.geotools.api.util.ProgressListener;
import org.jspecify.annotations.Nullable;
import org.sweepguard.export.AssessmentDocument;
import org.sweepguard.export.CurveDocument;
import org.sweepguard.export.Outputs;
import org.sweepguard.export.SummaryDocument;
import org.sweepguard.gis.Site;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;

/** The processes for callers in the same JVM: the same inputs, checks and errors, but the summary as a record. */
@Internal
public final class Calls {
    private Calls() {}

    /** sweep:Plan, with only the layers that were asked for. */
    public static Outputs<SummaryDocument> plan(Map<String, Object> inputs, @Nullable ProgressListener listener) {
        return new SweepProcess(Operation.PLAN)
                .run(
                        inputs,
                        listener,
                        (arguments, job) -> SweepProcess.planRun(arguments, job).results());
    }

    public static Outputs<AssessmentDocument> assess(Map<String, Object> inputs, @Nullable ProgressListener listener) {
        return new SweepProcess(Operation.ASSESS).run(inputs, listener, SweepProcess::assessment);
    }

    /** The area in lon/lat and how far tracks may go round it, for a caller that has yet to read the other layers. */
    public static Site outline(Map<String, Object> inputs) {
        return new SearchRequest(new Arguments(Operation.PLAN, inputs, Job.silent())).outline();
    }

    public static CurveDocument curve(Map<String, Object> inputs, @Nullable ProgressListener listener) {
        return new SweepProcess(Operation.FLEET_CURVE).run(inputs, listener, CurveRun::curve);
    }
}
