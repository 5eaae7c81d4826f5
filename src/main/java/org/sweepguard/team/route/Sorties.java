package org.sweepguard.team.route;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sweepguard.collect.IntList;
import org.sweepguard.job.Internal;

/** Cuts one robot's route into as few sorties as its limits allow, at the places nearest to home that do. */
@Internal
public final class Sorties {

    private final Timeline timeline;
    private final int[] route;
    private final Home home;
    private final SortieLimits limits;

    public Sorties(Timeline timeline, Home home, SortieLimits limits) {
        this.timeline = timeline;
        route = timeline.route();
        this.home = home;
        this.limits = limits;
    }

    /** When the last ends; never, if some lane is out of reach. */
    public double seconds() {
        return starts().map(starts -> (starts.length - 2) * limits.turnaround()
                        + IntStream.range(1, starts.length)
                                .mapToDouble(i -> seconds(starts[i - 1], starts[i] - 1))
                                .sum())
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Where each sortie starts in the route, and then the route's length; nothing if some lane is out of reach. */
    public Optional<int[]> starts() {
        int last = route.length - 1;
        if (fits(0, last)) {
            return Optional.of(new int[] {0, route.length});
        }
        var earliest = new IntList();
        for (int end = last; end >= 0; end = earliest.get(earliest.size() - 1) - 1) {
            if (!fits(end, end)) {
                return Optional.empty();
            }
            int to = end;
            earliest.add(farthest(end, 0, from -> fits(from, to)));
        }
        var starts = new IntList();
        for (int start = 0; start <= last; ) {
            if (!fits(start, start)) {
                return Optional.empty();
            }
            starts.add(start);
            int from = start;
            int latest = farthest(start, last, to -> fits(from, to)) + 1;
            int after = earliest.size() - 1 - starts.size();
            start = latest > last || after < 0 ? latest : cheapestCut(start, earliest.get(after), latest);
        }
        starts.add(route.length);
        return Optional.of(starts.toArray());
    }

    /** Whether one sortie can take the lanes from one to another, both included. */
    private boolean fits(int first, int last) {
        return seconds(first, last) <= limits.endurance()
                && (first == last || vertices(first, last) <= limits.vertices());
    }

    private double seconds(int first, int last) {
        return home.seconds(route[first], true)
                + timeline.seconds()[2 * last + 1]
                - timeline.seconds()[2 * first]
                + home.seconds(route[last] ^ 1, false);
    }

    /** Or a few more. */
    private int vertices(int first, int last) {
        return home.vertices(route[first])
                + timeline.vertices()[2 * last + 1]
                - timeline.vertices()[2 * first]
                + 2
                + home.vertices(route[last] ^ 1);
    }

    private int cheapestCut(int start, int earliest, int latest) {
        int best = latest;
        for (int cut = Math.max(start + 1, earliest); cut < latest; cut++) {
            best = detour(cut) < detour(best) ? cut : best;
        }
        return fits(start, best - 1) ? best : latest;
    }

    /** About what it adds to go home before a lane. */
    private double detour(int cut) {
        return home.leastSeconds(route[cut - 1] ^ 1, false)
                + home.leastSeconds(route[cut], true)
                - (timeline.seconds()[2 * cut] - timeline.seconds()[2 * cut - 1]);
    }

    /** The value nearest to a goal that passes a test, by bisection from one that does. */
    private static int farthest(int passing, int goal, IntPredicate passes) {
        if (passes.test(goal)) {
            return goal;
        }
        int good = passing;
        for (int bad = goal; Math.abs(bad - good) > 1; ) {
            int middle = (good + bad) / 2;
            if (passes.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
