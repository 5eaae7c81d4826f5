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

    /** The tier that one is shared out together with: itself, or the next. That spares robots a move between the two. */
    int sharedWith(int tier);

    /** The most seconds that the search may take. */
    double limit();

    /** Polygons that hold one tier and all before it. The last has none, since it is all the rest. */
    Geometry upTo(int tier);
}
