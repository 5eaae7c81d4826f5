package org.sweepguard.team;

import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.MultiPolygon;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.team.borders.Grounds;
import org.sweepguard.team.borders.Part;
import org.sweepguard.track.Leg;

/**
 * The polished, timed routes of one team.
 *
 * @param legs by robot and then in order
 * @param inFile whether the members of each crew all walk one route, since abreast they would take longer
 * @param heading that of the patch with the most lanes
 * @param whole the ground that the robots cross, without its slivers
 * @param ideal the seconds that lanes with no waste would take one robot on the level
 */
@Internal
public record Routes(
        List<Leg> legs, Part shares, boolean inFile, OptionalDouble heading, FreeSpace whole, double ideal) {
    public int robots() {
        return legs.get(legs.size() - 1).robot();
    }

    public int crews() {
        return legs.get(legs.size() - 1).crew();
    }

    /** When the last robot ends. */
    public double seconds() {
        return legs.stream().mapToDouble(leg -> leg.time(leg.size() - 1)).max().orElseThrow();
    }

    /** Each crew's part of a free space. */
    public List<MultiPolygon> grounds(FreeSpace space, Job job) {
        return Grounds.of(space, shares, job);
    }
}
