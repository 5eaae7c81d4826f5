package org.sweepguard.export;

import org.sweepguard.job.Require;
import org.sweepguard.plan.Summary;

/** The chance of a find in words, the same at every door. */
final class Outlook {
    private static final String PROVISO = ", if the subject is in the area";

    private Outlook() {}

    /** That a search is still on says that the walked tracks have missed, so the chance of this shift leaves theirs out. */
    static String ofPlan(Summary.Success success, double seconds) {
        double before = success.curve().get(0).probability();
        double now = before < 1 ? (success.probability() - before) / (1 - before) : 0;
        return percent(now) + " chance of a find in "
                + Require.duration(seconds < 120 ? Math.rint(seconds) : 60 * Math.rint(seconds / 60)) + PROVISO
                + (before > 0 ? "; " + percent(success.probability()) + " together with the search so far." : ".");
    }

    static String ofAssessment(double success) {
        return percent(success) + " chance of a find by the search so far" + PROVISO + ".";
    }

    /** Rounded down, and no finer than a likelihood is known. */
    private static String percent(double chance) {
        return chance > 0 && chance < 0.01 ? "under 1 %" : (int) (100 * chance + 1e-9) + " %";
    }
}
