package org.sweepguard.plan;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.sweepguard.job.Require;

/** The planner's own tracks failed its check of the promise. That is our fault and not the ground's, so it is logged. */
final class BrokenPromise extends IllegalStateException {
    private static final long serialVersionUID = 1;

    private BrokenPromise(String message) {
        super(message);
    }

    /** Takes the place in the user's terms. */
    static BrokenPromise logged(String place, double promise) {
        var failure = new BrokenPromise(
                "No plan is given, because its tracks fell short of the promise of " + Require.plain(promise) + " at "
                        + place + ". This is a fault in SweepGuard; another heading may avoid it.");
        Logger.getLogger(BrokenPromise.class.getName()).log(Level.SEVERE, failure.getMessage());
        return failure;
    }
}
