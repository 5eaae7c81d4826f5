package org.sweepguard.team.ways;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.space.Plane;
import org.sweepguard.team.lanes.Polylines;
import org.sweepguard.track.Leg;

/** Part of a way, and what the robot does on it. */
@Internal
public record Move(Leg.Kind kind, List<Coordinate> line) {
    /** A way of up to this many gaps between two lanes is a turn, and part of the search. */
    static final double LONGEST_TURN = 2.5;

    /** The same moves, backward. */
    public static List<Move> reversed(List<Move> moves) {
        return Polylines.reversed(moves).stream()
                .map(move -> new Move(move.kind, Polylines.reversed(move.line)))
                .toList();
    }

    static Move between(List<Coordinate> way, double gap) {
        return new Move(Plane.length(way) <= LONGEST_TURN * gap ? Leg.Kind.SWEEP : Leg.Kind.TRANSIT, way);
    }
}
