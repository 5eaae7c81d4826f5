package org.sweepguard.chance;

import java.util.ArrayDeque;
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
     * The best cuts for each number of them, from the most that pay down to none. A cut is the number of tiles before it.
     *
     * @param tiles how many are searched at all
     * @param spare the share by which the search may grow longer
     */
    public static List<List<Integer>> of(Ranking ranking, int tiles, int robots, double speed, double spare) {
        var model = new Cuts(ranking, tiles, robots, speed);
        double spareSeconds = spare * ranking.seconds(tiles);
        var choices = new ArrayDeque<List<Integer>>(List.of(List.of()));
        while (choices.size() <= MOST) {
            List<Integer> cuts = model.withOneMore(choices.getFirst(), spareSeconds);
            // Each in turn is taken out, and put back where it is best.
            for (int i = 0; i < 2 * choices.size() && cuts.size() == choices.size(); i++) {
                cuts = model.withOneMore(cuts.subList(1, cuts.size()), spareSeconds);
            }
            if (model.meanSeconds(cuts) > (1 - WORTH) * model.meanSeconds(choices.getFirst())) {
                break;
            }
            choices.addFirst(cuts);
        }
        return List.copyOf(choices);
    }

    /** The same cuts if no other fits into some seconds. */
    private List<Integer> withOneMore(List<Integer> cuts, double spare) {
        return IntStream.range(1, tiles)
                .filter(count -> !cuts.contains(count))
                .mapToObj(count -> Stream.concat(cuts.stream(), Stream.of(count)).toList())
                .filter(more -> more.stream().mapToDouble(this::overhead).sum() <= spare)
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
