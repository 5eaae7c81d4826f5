package org.sweepguard.team;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.MultiPolygon;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.track.Leg;

/** The routes of one team. It has fewer robots than were offered if there are not lanes for all. */
@Internal
public final class Routes {
    private final Sharing sharing;
    private final Sharing.Outcome outcome;

    Routes(Sharing sharing, int crews) {
        this.sharing = sharing;
        outcome = sharing.among(crews);
    }

    public int robots() {
        return outcome.duties().size() * sharing.workforce.crew();
    }

    /** When the last robot ends. */
    public double seconds() {
        return outcome.seconds();
    }

    /** Whether each sortie is cut short enough to be a mission that a pilot can check. */
    public boolean keepsMissionsShort() {
        return sharing.workforce.keepsMissionsShort();
    }

    /** Every leg, by robot and then in order. */
    public List<Leg> legs() {
        var legs = new ArrayList<Leg>();
        for (int i = 0; i < outcome.duties().size(); i++) {
            legs.addAll(sharing.workforce.legs(i + 1, outcome.duties().get(i).route()));
        }
        return legs;
    }

    /** Each crew's part of a free space. */
    public List<MultiPolygon> grounds(FreeSpace space, Job job) {
        return Grounds.of(space, outcome.ground(), sharing.bands, job);
    }
}
