package org.sweepguard.plan;

import org.sweepguard.job.InputException;
import org.sweepguard.job.Limit;
import org.sweepguard.job.Require;
import org.sweepguard.team.Pipeline;
import org.sweepguard.team.Routes;

/** The smallest team that ends within a time limit. */
final class TeamInTime {
    private TeamInTime() {}

    static Routes smallest(Pipeline pipeline, int crew, double limit) {
        if (pipeline.isPlainlyBeyond(limit)) {
            pipeline.requireReach("timeLimit", limit);
        }
        int most = pipeline.mostCrews();
        double least = pipeline.leastSeconds();
        if (least / most > limit) {
            throw tooShort(limit, "no team takes less than", least / most);
        }
        double crews = Math.max(1, Math.ceil(least / limit));
        int tooFew = 0;
        Routes routes;
        for (double growth = 0.02; ; growth *= 2) {
            Limit.ROBOTS.check(crews * crew, "timeLimit", "robots", "allow more time");
            routes = pipeline.among((int) crews, limit);
            if (routes.seconds() <= limit) {
                break;
            }
            pipeline.requireReach("timeLimit", limit);
            if (crews >= most) {
                throw tooShort(limit, "no team takes less than", routes.seconds());
            }
            tooFew = (int) crews;
            crews = Math.min(most, Math.ceil(crews * Math.max(routes.seconds() / limit, 1 + growth)));
        }
        // One crew fewer is tried first, since the lanes' own length nearly always rules out half as many.
        for (boolean first = tooFew == 0; routes.crews() - tooFew > 1; first = false) {
            int middle = first ? routes.crews() - 1 : (routes.crews() + tooFew) / 2;
            Routes fewer = pipeline.among(middle, limit);
            if (fewer.seconds() <= limit) {
                routes = fewer;
            } else {
                tooFew = middle;
            }
        }
        return routes;
    }

    static InputException tooShort(double limit, String reason, double seconds) {
        return new InputException(
                "timeLimit",
                Require.duration(limit) + " is too short; " + reason + " " + Require.duration(seconds) + ".");
    }
}
