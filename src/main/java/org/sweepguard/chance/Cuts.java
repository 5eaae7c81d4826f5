package org.sweepguard.chance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sweepguard.job.Internal;

/**
 * Where to part a ranking into tiers that a team searches one after another. More tiers find the subject sooner, but each
 * adds turns along its outline and a move for every robot.
 */
@Internal
public final class Cuts {
    private static final int MOST = 5;
    private static final int PLACES_TRIED = 200;

    /** A tier must take this share off the mean time to a find, since it makes the assignments harder to follow. */
    private static final double WORTH = 0.015;

    private final Ranking ranking;
    private final int robots;
    private final double secondsAMetre;

    private Cuts(Ranking ranking, int robots, double secondsAMetre) {
        this.ranking = ranking;
        this.robots = robots;
        this.secondsAMetre = secondsAMetre;
    }

    /**
     * After how many tiles each tier ends, the most useful cut first.
     *
     * @param tiles how many are searched at all
     * @param spare the share by which the search may grow longer
     */
    public static List<Integer> of(Ranking ranking, int tiles, int robots, double speed, double spare) {
        var model = new Cuts(ranking, robots, 1 / speed);
        List<Integer> cuts = List.of();
        while (cuts.size() < MOST) {
            List<Integer> before = cuts;
            cuts = IntStream.range(1, tiles)
                    .filter(count -> count % Math.max(1, Math.min(count / 16, tiles / PLACES_TRIED)) == 0)
                    .filter(count -> !before.contains(count))
                    .mapToObj(count ->
                            Stream.concat(before.stream(), Stream.of(count)).toList())
                    .filter(more -> more.stream().mapToDouble(model::overhead).sum() <= spare * ranking.seconds(tiles))
                    .min(Comparator.comparingDouble(more -> model.meanSeconds(more, tiles)))
                    .orElse(before);
            if (model.meanSeconds(cuts, tiles) > (1 - WORTH) * model.meanSeconds(before, tiles)) {
                return before;
            }
        }
        return cuts;
    }

    /** The seconds that a cut adds, for all the robots together. */
    private double overhead(int count) {
        double area = count * ranking.tiles.length * ranking.tiles.width;
        return ranking.outlineSecondsOfFirst[count] + 0.5 * Math.sqrt(area * robots) * secondsAMetre;
    }

    /** Within a tier, a find is as likely early as late. */
    private double meanSeconds(List<Integer> cuts, int tiles) {
        var ends = new ArrayList<>(cuts);
        ends.add(tiles);
        ends.sort(null);
        double mean = 0;
        double overheads = 0;
        int start = 0;
        for (int end : ends) {
            double middle = (ranking.laneSecondsOfFirst[start] + ranking.laneSecondsOfFirst[end]) / 2;
            mean += (ranking.chance(end) - ranking.chance(start)) * (middle + overheads + overhead(end) / 4);
            overheads += overhead(end);
            start = end;
        }
        return mean;
    }
}
