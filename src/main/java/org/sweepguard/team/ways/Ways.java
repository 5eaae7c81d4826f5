package org.sweepguard.team.ways;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.job.Internal;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.team.lanes.Walls;
import org.sweepguard.transit.Router;

/** The whole free space, as robots travel through it. Immutable. */
@Internal
public record Ways(FreeSpace space, Router router, Walls walls) {
    /**
     * Whether a segment lies in a piece of the free space and meets no wall, but perhaps at its very ends. Only its
     * middle tells which side of the walls it is on, since both ends may lie on them.
     */
    boolean isFree(Coordinate from, Coordinate to, int piece) {
        return walls.areClearOf(from, to) && router.holds(LineSegment.midPoint(from, to), piece);
    }
}
