package org.sweepguard.chance;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.space.Outlines;
import org.sweepguard.space.Plane;
import org.sweepguard.terrain.Pace;
import org.sweepguard.terrain.Zones;

/** About what it takes to search the ground at each sample of some whereabouts. Immutable. */
@Internal
public final class Effort {
    /** Lanes keep near the contours, and cost about as much as climbing this share of the ground's slope. */
    private static final double ALONG_CONTOURS = 0.45;

    /** A way round takes about this share of the time that the straight line adds to level ground. */
    private static final double ROUND_ABOUT = 0.6;

    final Whereabouts whereabouts;

    /** The seconds of a square metre, were lanes a metre apart in no zone; and those of a metre between lanes. */
    final double[] laneSeconds;

    final double[] turnSeconds;

    /** What obstacles add to the way from the base. */
    final double[] detourSeconds;

    final int crew;

    private final boolean hilly;
    private final Pace pace;
    private final @Nullable Coordinate base;
    private final double sortie;

    /** Takes the most seconds that a robot stays away from the base, if there is one. */
    public Effort(Whereabouts whereabouts, Pace pace, int crew, @Nullable Coordinate base, double sortie, Job job) {
        this.whereabouts = whereabouts;
        this.pace = pace;
        this.crew = crew;
        this.base = sortie == Double.POSITIVE_INFINITY ? null : base;
        this.sortie = sortie;
        laneSeconds = new double[whereabouts.samples.size()];
        turnSeconds = new double[laneSeconds.length];
        Coordinate from = this.base;
        detourSeconds = from == null
                ? new double[laneSeconds.length]
                : Barriers.ask(whereabouts.space, pace, job, barriers -> barriers.detours(from, whereabouts));
        Zones zones = pace.terrain().zones();
        double level = 0;
        double steep = 0;
        for (int i = 0; i < laneSeconds.length; i++) {
            Coordinate point = whereabouts.samples.get(i).point();
            Coordinate rise = pace.terrain().gradient(point);
            double slope = rise.isValid() ? Math.sqrt(rise.x * rise.x + rise.y * rise.y) : 0;
            double speed = zones.speedFactor(point.x, point.y);
            laneSeconds[i] = pace.across(ALONG_CONTOURS * slope) / speed / zones.widthFactor(point.x, point.y);
            turnSeconds[i] = pace.across(slope) / speed;
            level += pace.across(0);
            steep += pace.across(slope);
        }
        hilly = steep > 1.05 * level;
    }

    /** Whether lanes will follow the contours, and so no heading. */
    public boolean isHilly() {
        return hilly;
    }

    /** The share of a sortie to a point, with some seconds of detour, that is left for searching; not positive if it is out of reach. */
    double shareLeft(Coordinate point, double detour) {
        if (base == null) {
            return 1;
        }
        double level = pace.leastSeconds(base.distance(point));
        return 1 - 2 * (level + ROUND_ABOUT * (pace.meanSeconds(List.of(base, point)) - level) + detour) / sortie;
    }

    /** A pick without the scraps of free ground that obstacles cut off, and that are not worth the way round. */
    public Pick withoutScraps(Pick pick, Geometry free, Job job) {
        List<Polygon> parts = pick.isEverything() ? List.of() : Plane.polygons(Outlines.within(free, pick.outline()));
        ToDoubleFunction<Polygon> worth = part -> whereabouts.within(part) / pick.marginal() / crew;
        List<Polygon> scraps = parts.size() < 2
                ? List.of()
                : Barriers.ask(whereabouts.space, pace, job, barriers -> barriers.scraps(parts, worth));
        if (scraps.isEmpty()) {
            return pick;
        }
        // Cut exactly, they would leave hairlines along the walls.
        Geometry outline =
                Outlines.without(pick.outline(), Outlines.together(scraps).buffer(1e-3, 1));
        return new Pick(pick.ranking(), pick.tiles(), outline, pick.marginal());
    }
}
