package org.sweepguard.team.borders;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.Internal;

/** Parts of the ground that a whole team searches one after another. Several threads may ask at once. */
@Internal
public interface Tiers {
    /** That of a point, from 0. */
    int of(Coordinate point);

    /** About the chance of a find in a second of searching there. */
    double worth(Coordinate point);

    /** A factor on how much longer than wide a share of a tier may be. */
    double stretch();

    /** Polygons that hold one tier and all before it. The last has none, since it is all the rest. */
    Geometry upTo(int tier);
}
