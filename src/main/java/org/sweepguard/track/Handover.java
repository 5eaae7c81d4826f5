package org.sweepguard.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.decompose.Extent;
import org.sweepguard.decompose.Profile;
import org.sweepguard.job.Job;
import org.sweepguard.schedule.Schedule;

/**
 * Who goes on through each junction, and to which slot. Robots keep their order along the frontier; where more arrive
 * than leave, or fewer, those stop or start whose absence moves the others least and saves the most walking.
 */
final class Handover {
    /** Entries in the matching table, past which robots are picked evenly instead. */
    private static final long LARGEST_TABLE = 20_000_000;

    /**
     * A slot at a junction.
     *
     * @param turns whole turns taken off its place, to bring all seats of a closed frontier within one
     * @param saving metres that its robot need not walk if it stops or starts here
     */
    private record Seat(int index, double place, int turns, double saving) {}

    private final Decomposition cells;
    private final Schedule schedule;
    private final Roster[] rosters;
    private final int[] firstSeat;
    private final int[] predecessor;
    private final int[] turns;
    private final BitSet goesOn = new BitSet();

    Handover(Decomposition cells, Roster[] rosters, Job job) {
        this.cells = cells;
        this.schedule = cells.schedule();
        this.rosters = rosters;
        firstSeat = new int[rosters.length + 1];
        for (int cell = 0; cell < rosters.length; cell++) {
            firstSeat[cell + 1] = firstSeat[cell] + rosters[cell].lane.length;
        }
        predecessor = new int[seats()];
        Arrays.fill(predecessor, -1);
        turns = new int[seats()];
        for (int junction = 0; junction < cells.junctions(); junction++) {
            job.poll();
            handOver(cells.parents(junction), cells.children(junction));
        }
    }

    int seats() {
        return firstSeat[rosters.length];
    }

    /** A number for each slot of each cell. */
    int seat(int cell, int slot) {
        return firstSeat[cell] + slot;
    }

    /** The seat that the robot had in its last cell, or -1 if it starts in this one. */
    int predecessor(int seat) {
        return predecessor[seat];
    }

    boolean goesOn(int seat) {
        return goesOn.get(seat);
    }

    /** Whole turns by which a place in this seat's cell exceeds the same place in its predecessor's. */
    int turns(int seat) {
        return turns[seat];
    }

    private void handOver(int[] parents, int[] children) {
        double scale = schedule.scale(cells.start(children[0]));
        OptionalDouble cut = schedule.period() == 0 ? OptionalDouble.of(0) : cut(parents, children);
        List<Seat> arriving = seats(parents, true, cut.orElse(0));
        List<Seat> leaving = seats(children, false, cut.orElse(0));
        Matching best = match(arriving, leaving, scale);
        // With no wall to start counting from, the order is the same from any robot on.
        for (int by = -2; cut.isEmpty() && by <= 2; by++) {
            Matching rotated = match(rotated(arriving, by), leaving, scale);
            best = rotated.cost < best.cost ? rotated : best;
        }
        for (int i = 0; i < best.from.size(); i++) {
            Seat from = best.from.get(i);
            Seat to = best.to.get(i);
            goesOn.set(from.index);
            predecessor[to.index] = from.index;
            turns[to.index] = to.turns - from.turns;
        }
    }

    /** A place on a closed frontier that no robot can slide across, if there is one. */
    private OptionalDouble cut(int[] parents, int[] children) {
        var stretches = new ArrayList<Extent>();
        for (int i = 0; i < parents.length + children.length; i++) {
            int cell = i < parents.length ? parents[i] : children[i - parents.length];
            Profile profile = rosters[cell].profile;
            int key = i < parents.length ? profile.size() - 1 : 0;
            if (!cells.isRing(cell)) {
                stretches.add(new Extent(profile.low(key), profile.high(key)));
            }
        }
        return stretches.stream()
                .mapToDouble(Extent::low)
                .filter(place -> stretches.stream().noneMatch(stretch -> isWithin(stretch, place)))
                .findFirst();
    }

    private boolean isWithin(Extent stretch, double place) {
        double rounding = 1e-13;
        double past = place - stretch.low();
        past -= schedule.period() * Math.floor(past / schedule.period());
        return past > rounding && past < stretch.width() - rounding;
    }

    private List<Seat> seats(int[] side, boolean arriving, double cut) {
        var seats = new ArrayList<Seat>();
        double period = schedule.period();
        for (int cell : side) {
            Roster roster = rosters[cell];
            Profile profile = roster.profile;
            int key = arriving ? profile.size() - 1 : 0;
            var stretch = new Extent(profile.low(key), profile.high(key));
            for (int slot = 0; slot < roster.lane.length; slot++) {
                // A guess at where the robot will stand, which is strictly inside the stretch and in order.
                double place = 0.75 * stretch.clamp(roster.lane[slot]) + 0.25 * roster.evenPlace(key, slot);
                int needed = arriving ? roster.steps[roster.lastStep[slot]] + 1 : roster.steps[roster.firstStep[slot]];
                double saving =
                        Math.abs(profile.time(key) - profile.time(needed)) * schedule.gain(profile.time(key), place);
                int whole = period == 0 ? 0 : (int) Math.floor((place - cut) / period);
                seats.add(new Seat(seat(cell, slot), place - whole * period, whole, saving));
            }
        }
        seats.sort((a, b) -> Double.compare(a.place, b.place));
        return seats;
    }

    private List<Seat> rotated(List<Seat> seats, int by) {
        var rotated = new ArrayList<Seat>(seats.size());
        for (int i = by; i < seats.size() + by; i++) {
            Seat seat = seats.get(Math.floorMod(i, seats.size()));
            int whole = Math.floorDiv(i, seats.size());
            rotated.add(new Seat(seat.index, seat.place + whole * schedule.period(), seat.turns - whole, seat.saving));
        }
        return rotated;
    }

    private record Matching(List<Seat> from, List<Seat> to, double cost) {}

    private static Matching match(List<Seat> arriving, List<Seat> leaving, double scale) {
        if (arriving.size() < leaving.size()) {
            Matching mirrored = match(leaving, arriving, scale);
            return new Matching(mirrored.to, mirrored.from, mirrored.cost);
        }
        int pairs = leaving.size();
        int spare = arriving.size() - pairs;
        var chosen = new Seat[pairs];
        if ((pairs + 1L) * (spare + 1) > LARGEST_TABLE) {
            Arrays.setAll(chosen, i -> arriving.get((int) ((i + 0.5) * arriving.size() / pairs)));
            return new Matching(List.of(chosen), leaving, 0);
        }
        // cost[k] is the cheapest way to fill the first i seats while passing over k arrivals.
        double[] cost = new double[spare + 1];
        var passed = new BitSet();
        for (int i = 0; i <= pairs; i++) {
            for (int k = i == 0 ? 1 : 0; k <= spare; k++) {
                Seat last = arriving.get(i + k - 1);
                double take = i == 0
                        ? Double.POSITIVE_INFINITY
                        : cost[k] + scale * Math.abs(last.place - leaving.get(i - 1).place);
                double pass = k == 0 ? Double.POSITIVE_INFINITY : cost[k - 1] - last.saving;
                passed.set(i * (spare + 1) + k, pass < take);
                cost[k] = Math.min(take, pass);
            }
        }
        for (int i = pairs, k = spare; i > 0; ) {
            if (passed.get(i * (spare + 1) + k)) {
                k--;
            } else {
                i--;
                chosen[i] = arriving.get(i + k);
            }
        }
        return new Matching(List.of(chosen), leaving, cost[spare]);
    }
}
