package org.sweepguard.team.route;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sweepguard.collect.Order;
import org.sweepguard.job.Job;

/**
 * Shortens a round trip by exchanges of several links, found as Lin and Kernighan (1973) do: a link is taken out, one
 * to a near end is put in, and so on for as long as the exchange is in profit. One that would leave two loops is kept
 * if two more links can join them for less than it gains (Helsgaun 2009).
 */
final class TourSearch {

    /** How many links are tried at each depth of an exchange: narrow passes take the easy gains, which leaves a wide one few. */
    private static final int[][] BREADTHS = {{4, 2, 1}, {5, 3, 2, 1, 1, 1, 1}, {8, 5, 3, 2, 2, 1, 1}};

    /** Only exchanges of up to so many links are patched, and from so many ends. */
    private static final int MOST_TO_PATCH = 5;

    private static final int ENDS_TO_PATCH = 64;

    /** Bounds the work of one exchange, so that a very long trip still takes linear time. */
    private static final int MOST_MOVED = 20_000;

    /** Of the cost of a turn. Less may be rounding. */
    private static final double LEAST_GAIN = 1e-3;

    /** The links that a kick changes, and how many may be looked at to mend it. */
    private static final int KICKED = 4;

    private static final int WORK_A_KICK = 4000;

    private final Circuit circuit;
    private final Job job;
    private final Tour tour;
    private final int[] cuts;
    private final int[] joins;
    private final Neighbours neighbours;
    private int[] breadth = BREADTHS[0];
    private final double leastGain;
    private final double[] linkCosts;
    private final ArrayDeque<Integer> pending = new ArrayDeque<>();
    private final BitSet isPending = new BitSet();
    private long work;

    /** What the exchanges since the last kick have saved. */
    private double gained;

    TourSearch(Circuit circuit, int[] mates, Job job) {
        this.circuit = circuit;
        this.job = job;
        tour = new Tour(mates);
        cuts = tour.cuts;
        joins = tour.joins;
        leastGain = LEAST_GAIN * circuit.turnCost;
        linkCosts = new double[circuit.size()];
        Arrays.setAll(linkCosts, end -> circuit.cost(end, mates[end]));
        neighbours = new Neighbours(circuit);
    }

    /**
     * Tries exchanges from some ends, the dearest links first, and from those that they change, until none gains or
     * the work is done.
     *
     * @param work about how many links may be looked at
     */
    void improve(IntPredicate from, long work) {
        this.work = work;
        var touched = new BitSet();
        IntStream.range(0, circuit.home).filter(from).forEach(touched::set);
        for (int[] pass : BREADTHS) {
            breadth = pass;
            neighbours.addAmong(IntStream.range(0, circuit.home)
                    .filter(end -> linkCosts[end] > circuit.longLink || tour.mate(end) >= circuit.home)
                    .toArray());
            int[] ends =
                    touched.stream().filter(end -> linkCosts[end] >= leastGain).toArray();
            Arrays.stream(Order.of(Arrays.stream(ends)
                            .mapToDouble(end -> -linkCosts[end])
                            .toArray()))
                    .forEach(rank -> schedule(ends[rank]));
            search(touched);
        }
    }

    /**
     * Breaks the trip at a few links near one another and mends it, so many times, and keeps each result that is shorter
     * (Martin, Otto and Felten 1991). That leaves the best that small exchanges can reach.
     */
    void shake(int kicks) {
        var random = new SplittableRandom(circuit.size());
        var touched = new BitSet();
        var before = new Tour(tour);
        double[] costsBefore = linkCosts.clone();
        breadth = BREADTHS[1];
        for (int kick = 0; kick < kicks && circuit.home >= 4 * KICKED; kick++) {
            gained = 0;
            work = WORK_A_KICK;
            if (kick(random)) {
                search(touched);
                pending.clear();
                isPending.clear();
                (gained > leastGain ? before : tour).copy(gained > leastGain ? tour : before);
                System.arraycopy(
                        gained > leastGain ? linkCosts : costsBefore,
                        0,
                        gained > leastGain ? costsBefore : linkCosts,
                        0,
                        linkCosts.length);
            }
        }
    }

    /** It starts at the dearest of a few links, since the cheap ones are mostly along lanes. */
    private boolean kick(SplittableRandom random) {
        int end = random.nextInt(circuit.home);
        for (int i = 0; i < 8; i++) {
            int other = random.nextInt(circuit.home);
            end = linkCosts[other] > linkCosts[end] ? other : end;
        }
        for (int link = 0; link < KICKED; link++) {
            for (int hop = 0; hop < 2 && link > 0; hop++) {
                int[] near = neighbours.of(end);
                end = near[random.nextInt(near.length - 2)] ^ random.nextInt(2);
            }
            if (isCut(end, link)) {
                return false;
            }
            takeOut(link, end);
        }
        int first = random.nextInt(1 << KICKED);
        for (int sides = 0; sides < 1 << KICKED; sides++) {
            for (int link = 0; link < KICKED; link++) {
                int next = (link + 1) % KICKED;
                join(2 * link + ((first + sides) >> link & 1), 2 * next + 1 - ((first + sides) >> next & 1));
            }
            if (tour.loops(KICKED) == 1) {
                return exchange(KICKED);
            }
        }
        return false;
    }

    private void search(BitSet touched) {
        while (this.work > 0 && !pending.isEmpty()) {
            job.tick();
            int end = pending.remove();
            isPending.clear(end);
            touched.set(end);
            cuts[0] = tour.mate(end);
            cuts[1] = end;
            extend(1, linkCosts[end]);
        }
    }

    /** The end by which each lane is entered, in order from home. */
    int[] route() {
        int[] route = new int[circuit.lanes.length];
        for (int i = 0, end = circuit.home; i < route.length; i++) {
            route[i] = tour.mate(end);
            end = route[i] ^ 1;
        }
        return route;
    }

    private void schedule(int end) {
        if (!isPending.get(end)) {
            isPending.set(end);
            pending.add(end);
        }
    }

    /** Goes on with an exchange that has taken so many links out, and is this much in profit before it is closed. */
    private boolean extend(int links, double gain) {
        int loose = cuts[2 * links - 1];
        int tried = 0;
        int[] list = neighbours.of(loose);
        for (int rank = 0; rank < list.length; rank++) {
            int near = list[rank];
            work--;
            if (near < circuit.home ? tried >= breadth[links - 1] || near == (loose ^ 1) : links > 3) {
                continue;
            }
            double left = gain - neighbours.cost(loose, rank, gain);
            if (left >= leastGain && !isCut(near, links)) {
                tried++;
                takeOut(links, near);
                join(2 * links - 1, 2 * links);
                if (close(links + 1, left + linkCosts[near])
                        || (links < breadth.length && extend(links + 1, left + linkCosts[near]))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean close(int links, double gain) {
        int loose = cuts[2 * links - 1];
        if (loose == (cuts[0] ^ 1) || gain - circuit.leastCost(loose, cuts[0]) < leastGain) {
            return false;
        }
        join(2 * links - 1, 0);
        work -= links;
        int loops = tour.loops(links);
        double left = loops > 2 ? 0 : gain - circuit.cost(loose, cuts[0]);
        return left >= leastGain && (loops == 1 ? exchange(links) : links <= MOST_TO_PATCH && patch(links, left));
    }

    /** Joins the two loops that an exchange would leave, if that takes less than it gains. */
    private boolean patch(int links, double gain) {
        for (int end : tour.smallerLoop(ENDS_TO_PATCH)) {
            if (isCut(end, links)) {
                continue;
            }
            int loop = tour.loop(end);
            int[] list = neighbours.of(end);
            for (int rank = 0; rank < list.length; rank++) {
                int near = list[rank];
                work--;
                double freed = gain + linkCosts[end] + linkCosts[near] - leastGain;
                double left = freed - neighbours.cost(end, rank, 0);
                if (left > 0
                        && left > circuit.leastCost(tour.mate(end), tour.mate(near))
                        && tour.loop(near) != loop
                        && !isCut(near, links)
                        && freed > neighbours.cost(end, rank, freed) + circuit.cost(tour.mate(end), tour.mate(near))) {
                    takeOut(links, end);
                    takeOut(links + 1, near);
                    join(2 * links, 2 * links + 2);
                    join(2 * links + 1, 2 * links + 3);
                    return tour.loops(links + 2) == 1 && exchange(links + 2);
                }
            }
        }
        return false;
    }

    private boolean exchange(int links) {
        if (tour.moved() > MOST_MOVED) {
            return false;
        }
        work -= tour.moved() / 16;
        tour.exchange();
        for (int entry = 0; entry < 2 * links; entry++) {
            double cost = circuit.cost(cuts[entry], cuts[joins[entry]]);
            gained += (linkCosts[cuts[entry]] - cost) / 2;
            linkCosts[cuts[entry]] = cost;
            schedule(cuts[entry]);
        }
        return true;
    }

    private void takeOut(int link, int end) {
        cuts[2 * link] = end;
        cuts[2 * link + 1] = tour.mate(end);
    }

    private void join(int entry, int other) {
        joins[entry] = other;
        joins[other] = entry;
    }

    private boolean isCut(int end, int links) {
        for (int entry = 0; entry < 2 * links; entry++) {
            if (cuts[entry] == end) {
                return true;
            }
        }
        return false;
    }
}
