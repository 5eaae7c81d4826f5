package org.sweepguard.team.route;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;

/** Puts lanes in order. */
@Internal
public final class Ordering {
    private Ordering() {}

    /** A route through some lanes, looking at about so many links for each end. */
    public static int[] of(Problem problem, int[] lanes, Home home, int links, Job job) {
        return from(problem, lanes, home, end -> GreedyLinks.FREE, new Budget.Effort(links, 0), job);
    }

    /**
     * The same, but it keeps the earlier links that lie among the lanes, and searches from where they are broken.
     *
     * @param lanes in rising order
     * @param earlier the end that an end was linked to
     */
    static int[] from(
            Problem problem, int[] lanes, Home home, IntUnaryOperator earlier, Budget.Effort effort, Job job) {
        var circuit = new Circuit(problem, lanes, home);
        int[] kept = new int[circuit.home];
        for (int end = 0; end < kept.length; end++) {
            int mate = earlier.applyAsInt(circuit.problemEnd(end));
            int lane = mate == GreedyLinks.FREE ? -1 : Arrays.binarySearch(lanes, mate / 2);
            kept[end] = lane < 0 ? GreedyLinks.FREE : 2 * lane + mate % 2;
        }
        var search = new TourSearch(circuit, GreedyLinks.of(circuit, kept, job), job);
        search.improve(
                end -> end < kept.length && kept[end] == GreedyLinks.FREE, (long) effort.links() * circuit.size());
        search.shake((int) (effort.kicks() * lanes.length));
        return Arrays.stream(search.route()).map(circuit::problemEnd).toArray();
    }
}
