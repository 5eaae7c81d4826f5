package org.sweepguard.wps;

import org.sweepguard.export.Roster;
import org.sweepguard.export.Roster.Resource;
import org.sweepguard.job.Job;
import org.sweepguard.job.Require;
import org.sweepguard.plan.Summary;

/** Who searches, and the warnings for a plan that asks more of them than they can do. */
record RosterRequest(Roster roster, double speed, boolean hasBreaks) {
    /** Walking on a path, without searching. */
    private static final double FASTEST_WALK_KMH = 5;

    private static final double LONGEST_SHIFT = 12 * 3600;
    private static final double LONGEST_FLIGHT = 3600;

    static RosterRequest of(Arguments arguments) {
        Roster roster = Roster.of(
                arguments.choice(Input.RESOURCE, Resource.class),
                arguments.whole(Input.CREW, 1),
                arguments.has(Input.NAMES) ? String.join(",", arguments.items(Input.NAMES)) : "");
        return new RosterRequest(roster, arguments.number(Input.SPEED), arguments.has(Input.ENDURANCE));
    }

    void warn(Summary plan, Job job) {
        Resource resource = roster.resource();
        int crews = plan.robots() / roster.crewSize();
        if (roster.crews().size() > crews) {
            job.warn(Input.NAMES.key + ": the plan has work for only " + crews + ", so those from "
                    + roster.crews().get(crews).name() + " on have none.");
        }
        double kmh = Math.round(speed * 36) / 10.0;
        if ((resource == Resource.SEARCHERS || resource == Resource.DOGS) && kmh > FASTEST_WALK_KMH) {
            job.warn(Input.SPEED.key + ": " + Require.plain(kmh)
                    + " km/h is faster than people walk, so the times are too short; they search at about 2.5km/h.");
        }
        Summary.TrackFigures tracks = plan.tracks();
        double longest = resource == Resource.DRONES ? LONGEST_FLIGHT : LONGEST_SHIFT;
        if (resource != Resource.ROBOTS && !hasBreaks && tracks != null && tracks.duration() > longest) {
            job.warn("The plan takes " + Require.duration(tracks.duration())
                    + " without a break; give a larger team or a smaller area, or a base and an endurance.");
        }
    }
}
