package org.sweepguard.chance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.job.Internal;
import org.sweepguard.track.Leg;

/** When some legs search the tiles of a ranking. */
@Internal
public final class Visits {
    /** A step is looked at so many times in each tile's width. */
    private static final int LOOKS = 2;

    private record Visit(int tile, double middle, double seconds) {}

    private Visits() {}

    /** About the mean time to a find. A tile counts until it has had the seconds that its lanes take, and no later. */
    public static double meanSeconds(Ranking ranking, List<Leg> legs) {
        double[] had = new double[ranking.tiles.size()];
        double[] moments = new double[had.length];
        for (Visit visit : inOrder(ranking.tiles, legs)) {
            double counted = Math.min(visit.seconds, ranking.seconds[visit.tile] - had[visit.tile]);
            had[visit.tile] += counted;
            moments[visit.tile] += counted * visit.middle;
        }
        double chance = 0;
        double weighted = 0;
        for (int tile = 0; tile < had.length; tile++) {
            if (had[tile] > 0) {
                chance += ranking.chances[tile];
                weighted += ranking.chances[tile] * moments[tile] / had[tile];
            }
        }
        return weighted / chance;
    }

    private static List<Visit> inOrder(Tiles tiles, List<Leg> legs) {
        var visits = new ArrayList<Visit>();
        for (Leg leg : legs) {
            for (int i = 1; leg.kind() == Leg.Kind.SWEEP && i < leg.size(); i++) {
                var step = new LineSegment(leg.x(i - 1), leg.y(i - 1), leg.x(i), leg.y(i));
                double looks = Math.ceil(LOOKS * step.getLength() / tiles.width);
                double seconds = (leg.time(i) - leg.time(i - 1)) / looks;
                for (int look = 0; look < looks; look++) {
                    int tile = tiles.at(step.pointAlong((look + 0.5) / looks));
                    visits.add(new Visit(tile, leg.time(i - 1) + (look + 0.5) * seconds, seconds));
                }
            }
        }
        visits.sort(Comparator.comparingDouble(Visit::middle));
        return visits;
    }
}
