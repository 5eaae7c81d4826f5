package org.sweepguard.team;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sweepguard.track.Leg;

/** How the lanes of a graph are walked: by single robots, or by crews. */
interface Workforce {
    /** What the routes go through. */
    LaneGraph graph();

    /** The ways from the base to that graph's ends. */
    @Nullable
    Base base();

    /** The robots that walk one route. */
    int crew();

    /** Whether each sortie is cut short enough to be a mission that a pilot can check. */
    default boolean keepsMissionsShort() {
        return false;
    }

    /** The seconds that a route takes, sorties included; nothing if some lane is beyond the endurance. */
    OptionalDouble seconds(int[] route);

    /** The legs of a route that is within the endurance, for the crew of this number. */
    List<Leg> legs(int crew, int[] route);
}
