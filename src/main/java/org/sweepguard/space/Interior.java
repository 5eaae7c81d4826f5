package org.sweepguard.space;

import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;
import org.sweepguard.job.Internal;

/** A free space, indexed to tell which points it holds. Several threads may ask at once. */
@Internal
public final class Interior {
    private final SortedPackedIntervalRTree edges = new SortedPackedIntervalRTree();

    public Interior(FreeSpace space) {
        for (double[] xy : space.rings()) {
            for (int i = 2; i < xy.length; i += 2) {
                edges.insert(Math.min(xy[i - 1], xy[i + 1]), Math.max(xy[i - 1], xy[i + 1]), new Coordinate[] {
                    new Coordinate(xy[i - 2], xy[i - 1]), new Coordinate(xy[i], xy[i + 1])
                });
            }
        }
    }

    public boolean holds(Coordinate point) {
        var counter = new RayCrossingCounter(point);
        edges.query(point.y, point.y, edge -> counter.countSegment(((Coordinate[]) edge)[0], ((Coordinate[]) edge)[1]));
        return counter.getLocation() != Location.EXTERIOR;
    }
}
