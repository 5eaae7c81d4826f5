package org.sweepguard.chance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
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

    /** A tier must take this share off the mean time to a find, since it makes the assignments harder to follow. */
    private static final double WORTH = 0.015;

    private final Ranking ranking;
    private final int tiles;
    private final int robots;
    private final double speed;

    private Cuts(Ranking ranking, int tiles, int robots, double speed) {
        this.ranking = ranking;
        this.tiles = tiles;
        this.robots = robots;
        this.speed = speed;
    }

    /**
     * Sets of cuts to try, the most promising first and none last. A cut is the number of tiles before it.
     *
     * @param tiles how many are searched at all
     * @param spare the share by which the search may grow longer
     */
    public static List<List<Integer>> of(Ranking ranking, int tiles, int robots, double speed, double spare) {
        var model = new Cuts(ranking, tiles, robots, speed);
        // What a cut costs is known only roughly, so cheaper ones are offered too.
        return DoubleStream.of(1, 0.88, 0.76, 0.64, 0.5, 0.3, 0)
                .mapToObj(share -> model.within(share * spare * ranking.seconds(tiles)))
                .distinct()
                .sorted(Comparator.comparingDouble(model::meanSeconds))
                .toList();
    }

    /** The best that add at most some seconds. */
    private List<Integer> within(double spare) {
        List<Integer> best = List.of();
        while (best.size() < MOST) {
            List<Integer> cuts = withOneMore(best, Double.POSITIVE_INFINITY);
            // Each in turn is taken out, and put back where it is best; or where it was, if it fits nowhere.
            for (int i = 0; i < 3 * cuts.size(); i++) {
                List<Integer> others = cuts.subList(1, cuts.size());
                List<Integer> moved = withOneMore(others, spare);
                cuts = moved.size() > others.size() ? moved : with(others, cuts.get(0));
            }
            if (overhead(cuts) > spare || meanSeconds(cuts) > (1 - WORTH) * meanSeconds(best)) {
                break;
            }
            best = cuts;
        }
        return best.stream().sorted().toList();
    }

    private static List<Integer> with(List<Integer> cuts, int count) {
        return Stream.concat(cuts.stream(), Stream.of(count)).toList();
    }

    private double overhead(List<Integer> cuts) {
        return cuts.stream().mapToDouble(this::overhead).sum();
    }

    /** The same cuts if no other fits into some seconds. */
    private List<Integer> withOneMore(List<Integer> cuts, double spare) {
        return IntStream.range(1, tiles)
                .filter(count -> !cuts.contains(count))
                .mapToObj(count -> with(cuts, count))
                .filter(more -> overhead(more) <= spare)
                .min(Comparator.comparingDouble(this::meanSeconds))
                .orElse(cuts);
    }

    /** The seconds that a cut adds, for all the robots together. */
    private double overhead(int count) {
        double area = count * ranking.tiles.length * ranking.tiles.width;
        return 1.5 * ranking.outlineSecondsOfFirst[count] + 0.5 * Math.sqrt(area * robots) / speed;
    }

    /** Within a tier, a find is as likely early as late. */
    private double meanSeconds(List<Integer> cuts) {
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
