package org.sweepguard.team.crew;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.team.lanes.Polylines;
import org.sweepguard.team.route.SortieLimits;
import org.sweepguard.team.ways.Base;
import org.sweepguard.team.ways.LaneGraph;
import org.sweepguard.team.ways.Move;
import org.sweepguard.team.ways.Walk;
import org.sweepguard.terrain.Pace;
import org.sweepguard.track.Leg;

/**
 * One crew on the move. Between blocks each member has a way to the next that is no longer than the contact distance,
 * so the crew can always gather along those ways, travel as one, and spread out again. That is the fallback; every
 * quicker move is tried first, and kept only if each member stays in contact with the next throughout.
 */
final class Crew {
    /** A member may get this many gaps ahead before it waits for the slowest, which spares many short holds. */
    private static final double LEAD = 1.5;

    private final LaneGraph lanes;
    private final @Nullable Base base;
    private final Pace pace;
    private final SortieLimits limits;
    private final double contact;
    private final int size;
    private final int middle;
    private final List<Walk> walks = new ArrayList<>();

    /** The end of a lane that each member stands at; none before the start, or at the base. */
    private int[] places = new int[0];

    private double sortieStart;
    private int[] sortieMarks = new int[0];

    Crew(LaneGraph lanes, Drill drill) {
        this.lanes = lanes;
        base = drill.base();
        pace = drill.pace();
        limits = drill.limits();
        contact = drill.contact() + Polylines.SAME;
        size = drill.size();
        middle = (size - 1) / 2;
    }

    /** When the last member's last step ends. */
    double seconds() {
        return walks.stream().mapToDouble(Walk::seconds).max().orElse(0);
    }

    boolean isAtBase() {
        return places.length == 0;
    }

    List<Leg> legs(int crew) {
        return IntStream.range(0, size)
                .boxed()
                .flatMap(member -> walks.get(member).legs((crew - 1) * size + member + 1, crew).stream())
                .toList();
    }

    /** Searches a block, unless the sortie would then be past its limits. Its first lane may have any number of vertices. */
    boolean searchWithinLimits(int[][] rows) {
        int[] marks = marks();
        int[] before = places;
        boolean firstLane =
                isAtBase() && Arrays.stream(rows).mapToInt(row -> row.length).sum() == 1;
        search(rows);
        if (base == null || limits.endurance() == Double.POSITIVE_INFINITY) {
            return true;
        }
        double gathering = 0;
        int vertices = 0;
        for (int member = 0; member < size; member++) {
            List<Move> moves = toMiddle(places, member);
            gathering = Math.max(
                    gathering,
                    moves.stream()
                            .mapToDouble(move -> pace.seconds(move.line()))
                            .sum());
            if (limits.vertices() != SortieLimits.ANY_NUMBER && !firstLane) {
                // A member may also wait before it gathers, and after.
                int home =
                        2 + moves.stream().mapToInt(move -> move.line().size()).sum() + base.vertices(places[middle]);
                vertices = Math.max(vertices, walks.get(member).verticesSince(sortieMarks[member]) + home);
            }
        }
        if (seconds() + gathering + base.seconds(places[middle], false) <= sortieStart + limits.endurance()
                && vertices <= limits.vertices()) {
            return true;
        }
        backTo(marks);
        places = before;
        return false;
    }

    void returnToBase() {
        if (base != null) {
            all(seconds(), member -> toMiddle(places, member));
            List<Move> home = base.back(places[middle]);
            all(seconds(), member -> home);
            places = new int[0];
        }
    }

    /** Parts a block across its rows or, if only one has lanes, along that. */
    static List<int[][]> halves(int[][] rows) {
        int[] busy = IntStream.range(0, rows.length)
                .filter(row -> rows[row].length > 0)
                .toArray();
        int[][] first = new int[rows.length][];
        int[][] second = new int[rows.length][];
        for (int row = 0; row < rows.length; row++) {
            int cut = busy.length == 1 ? rows[row].length / 2 : row < busy[busy.length / 2] ? rows[row].length : 0;
            first[row] = Arrays.copyOf(rows[row], cut);
            second[row] = Arrays.copyOfRange(rows[row], cut, rows[row].length);
        }
        return List.of(first, second);
    }

    /** What the members do in a block. One with no row of its own follows the nearest that has. */
    private record Task(List<int[]> routes, BitSet busy) {
        int[] starts() {
            return routes.stream().mapToInt(route -> route[0]).toArray();
        }

        int[] ends() {
            return routes.stream()
                    .mapToInt(route -> route[route.length - 1] ^ 1)
                    .toArray();
        }
    }

    private Task task(int[][] rows, boolean mirrored) {
        var busy = new BitSet();
        IntUnaryOperator rowOf = member -> mirrored ? size - 1 - member : member;
        IntStream.range(0, size)
                .filter(member -> rows[rowOf.applyAsInt(member)].length > 0)
                .forEach(busy::set);
        return new Task(
                IntStream.range(0, size)
                        .map(member -> {
                            int below = busy.previousSetBit(member);
                            int above = busy.nextSetBit(member);
                            return above < 0 || (below >= 0 && member - below <= above - member) ? below : above;
                        })
                        .mapToObj(leader -> rows[rowOf.applyAsInt(leader)])
                        .toList(),
                busy);
    }

    private void search(int[][] rows) {
        Task task = task(rows, false);
        if (!isAtBase()) {
            Task mirrored = task(rows, true);
            task = distanceTo(mirrored.starts()) < distanceTo(task.starts()) - Polylines.SAME ? mirrored : task;
        }
        if (!isChain(task.ends()) || !(goStraightOn(task) || (isChain(task.starts()) && regroupAndSearch(task)))) {
            List<int[][]> halves = halves(rows);
            boolean swapped = !isAtBase()
                    && distanceTo(task(halves.get(1), false).starts())
                            < distanceTo(task(halves.get(0), false).starts());
            (swapped ? Polylines.reversed(halves) : halves).forEach(this::search);
        }
    }

    private double distanceTo(int[] ends) {
        return IntStream.range(0, size)
                .mapToDouble(member -> lanes.apart(places[member], ends[member]))
                .sum();
    }

    private boolean isChain(int[] ends) {
        return IntStream.range(1, size).allMatch(member -> lanes.metres(ends[member - 1], ends[member]) <= contact);
    }

    /** Each goes from where it stands through its own row: without waiting for the slowest if that will do. */
    private boolean goStraightOn(Task task) {
        int[] starts = task.starts();
        int[] ends = task.ends();
        if (isAtBase() || lanes.needsTransfer(places[0], starts[0])) {
            return false;
        }
        List<List<Move>> moves = IntStream.range(0, size)
                .mapToObj(member -> {
                    var own = new ArrayList<>(
                            lanes.moves(places[member], task.busy.get(member) ? starts[member] : ends[member]));
                    if (task.busy.get(member)) {
                        own.addAll(lanes.through(task.routes.get(member)));
                    }
                    return List.copyOf(own);
                })
                .toList();
        return attempt(seconds() - pace.leastSeconds(LEAD * lanes.gap(starts[0])), moves::get, ends)
                || attempt(seconds(), moves::get, ends);
    }

    /** Lines up at the block first. A single row is walked by all together, which cannot fail. */
    private boolean regroupAndSearch(Task task) {
        int[] marks = marks();
        int[] before = places;
        lineUp(task.starts());
        if (attempt(seconds(), member -> lanes.through(task.routes.get(member)), task.ends())) {
            return true;
        }
        backTo(marks);
        places = before;
        return false;
    }

    private void lineUp(int[] starts) {
        if (isAtBase() && base == null) {
            Arrays.stream(starts).forEach(end -> walks.add(new Walk(lanes.point(end), pace)));
        } else if (isAtBase() && base != null) {
            leave(base, starts);
        } else if (lanes.needsTransfer(places[0], starts[0])
                || !attempt(seconds(), member -> lanes.moves(places[member], starts[member]), starts)) {
            all(seconds(), member -> toMiddle(places, member));
            List<Move> together = lanes.moves(places[middle], starts[middle]);
            all(seconds(), member -> together);
            all(seconds(), member -> fromMiddle(starts, member));
        }
        places = starts;
    }

    private void leave(Base from, int[] starts) {
        if (walks.isEmpty()) {
            IntStream.range(0, size).forEach(member -> walks.add(new Walk(from.start(starts[middle]), pace)));
        } else {
            double ready = seconds() + limits.turnaround();
            walks.forEach(walk -> walk.beginSortie(ready));
        }
        sortieStart = seconds();
        sortieMarks = marks();
        if (!attempt(sortieStart, member -> from.out(starts[member]), starts)) {
            List<Move> out = from.out(starts[middle]);
            all(sortieStart, member -> out);
            all(seconds(), member -> fromMiddle(starts, member));
        }
    }

    /** Along the chain, past each member between. */
    private List<Move> toMiddle(int[] chain, int member) {
        int step = member < middle ? 1 : -1;
        return IntStream.iterate(member, at -> at != middle, at -> at + step)
                .mapToObj(at -> lanes.moves(chain[at], chain[at + step]))
                .flatMap(List::stream)
                .toList();
    }

    private List<Move> fromMiddle(int[] chain, int member) {
        return Move.reversed(toMiddle(chain, member));
    }

    /** Makes the moves, from some second on, and takes them back if they break contact. */
    private boolean attempt(double start, IntFunction<List<Move>> moves, int[] ends) {
        int[] marks = marks();
        double from = walks.stream().mapToDouble(Walk::seconds).min().orElseThrow();
        all(start, moves);
        if (IntStream.range(1, size)
                .allMatch(member -> walks.get(member).staysNear(walks.get(member - 1), contact, from))) {
            places = ends;
            return true;
        }
        backTo(marks);
        return false;
    }

    private void all(double start, IntFunction<List<Move>> moves) {
        for (int member = 0; member < size; member++) {
            walks.get(member).waitUntil(start);
            moves.apply(member).forEach(walks.get(member)::go);
        }
    }

    private int[] marks() {
        return walks.stream().mapToInt(Walk::size).toArray();
    }

    private void backTo(int[] marks) {
        walks.subList(marks.length, walks.size()).clear();
        IntStream.range(0, marks.length).forEach(member -> walks.get(member).backTo(marks[member]));
    }
}
