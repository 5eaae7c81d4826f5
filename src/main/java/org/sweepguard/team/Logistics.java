package org.sweepguard.team;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.team.route.Home;
import org.sweepguard.team.route.SortieLimits;
import org.sweepguard.team.ways.Base;
import org.sweepguard.team.ways.LaneGraph;
import org.sweepguard.terrain.Pace;

/**
 * What limits a team's robots, already checked.
 *
 * @param limits on a sortie, which has none without a base; that on its vertices gives way on dense ground
 * @param crew how many robots stay together
 * @param contact the metres that may lie between neighbours in a crew, if not three gaps
 */
@Internal
public record Logistics(Pace pace, @Nullable Coordinate base, SortieLimits limits, int crew, OptionalDouble contact) {
    /** The ways from the base to some lanes, if there is one. */
    @Nullable
    Base baseOf(LaneGraph graph) {
        return base == null ? null : new Base(base, graph, pace);
    }

    Home homeOf(LaneGraph graph) {
        return base == null ? Home.ANYWHERE : new Base(base, graph, pace);
    }

    Logistics withAnyVertices() {
        return new Logistics(pace, base, limits.withAnyVertices(), crew, contact);
    }
}
