package org.sweepguard.team;

import java.util.List;
import org.sweepguard.job.Job;
import org.sweepguard.team.route.Home;
import org.sweepguard.team.ways.LaneCosts;
import org.sweepguard.track.Leg;

/** How the lanes of one layout are walked: by single robots, or by crews. */
interface Workforce {
    /** What the routes go through. */
    LaneCosts problem();

    Home home();

    /** The seconds that a route will take, sorties included; infinity if some lane is out of reach. */
    double seconds(int[] route, Job job);

    /** The legs of the final routes, by robot and then in order; none if some lane is out of reach. */
    List<Leg> legs(List<int[]> routes, Job job);
}
