package org.sweepguard.space;

import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;
import org.sweepguard.job.Internal;

/** A free space, indexed to tell which points it holds. Several threads may ask at once. */
@Internal
public final class Interior {
    private final SortedPackedIntervalRTree edges = new SortedPackedIntervalRTree();

    public Interior(FreeSpace space) {
        Segments.of(space).forEach(edge -> edges.insert(edge.minY(), edge.maxY(), edge));
    }

    public boolean holds(Coordinate point) {
        var counter = new RayCrossingCounter(point);
        edges.query(point.y, point.y, edge -> counter.countSegment(((LineSegment) edge).p0, ((LineSegment) edge).p1));
        return counter.getLocation() != Location.EXTERIOR;
    }
}
