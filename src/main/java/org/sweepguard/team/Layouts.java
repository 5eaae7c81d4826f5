package org.sweepguard.team;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.team.lanes.Bends;
import org.sweepguard.team.lanes.Lanes;
import org.sweepguard.team.lanes.Patch;
import org.sweepguard.team.lanes.Walls;
import org.sweepguard.team.route.Budget;
import org.sweepguard.team.route.Home;
import org.sweepguard.team.route.Ordering;
import org.sweepguard.team.ways.LaneCosts;
import org.sweepguard.team.ways.Pace;
import org.sweepguard.team.ways.Timing;
import org.sweepguard.team.ways.Ways;
import org.sweepguard.transit.Router;

/**
 * The best few ways to lay a task's lanes, the best first. Many are judged by the length of their lanes, and the best of
 * those by a quick route. Larger ground gets fewer tries. Nothing of the team counts but the size of its crews.
 *
 * @param ideal the metres of the shortest ideal among those tried
 */
record Layouts(List<Layout> finalists, double ideal) {
    /** Metres. Walls that are nearer to each other differ by rounding: there is no ground between them, nor any obstacle. */
    private static final double SLIVER = 1e-5;

    static Layouts of(Task given, int crew, Job job) {
        job.progress("Laying out the lanes", 0.2);
        Memory.require(
                given.patches().stream()
                        .mapToDouble(
                                patch -> patch.leastLength() / patch.spacing().gap() / Layout.LONGEST_PART)
                        .sum(),
                given.patches().get(0).spacing(),
                job);
        var asGiven = new Walls(given.whole());
        boolean slivers = asGiven.nearlyTouch(SLIVER);
        Task task = slivers ? given.snapped(SLIVER, job) : given;
        Walls walls = slivers ? new Walls(task.whole()) : asGiven;
        List<Patch> patches = task.patches().stream()
                .filter(patch -> patch.ground().edges() > 0)
                .toList();
        List<List<Laying>> plain = Laying.of(patches, task.curves(), crew, job);
        if (plain.isEmpty()) {
            throw new InputException("area", "all its free ground is a hairline, with no width to sweep.");
        }
        List<Patch> bent = task.curves() == null
                ? patches.stream()
                        .flatMap(patch -> Bends.cut(patch, job).stream())
                        .toList()
                : patches;
        List<List<Laying>> parted = bent.size() > patches.size() ? Laying.of(bent, null, crew, job) : plain;

        var tries = new ArrayList<List<Laying>>();
        tries.add(best(plain));
        if (plain.size() == 1) {
            plain.get(0).stream().skip(1).map(List::of).forEach(tries::add);
        }
        if (bent.size() > patches.size() && metres(best(parted)) < metres(best(plain))) {
            tries.add(0, best(parted));
        }
        return new Layouts(finalists(tries, task.whole(), walls, job), Math.min(ideal(plain), ideal(parted)));
    }

    private static List<Laying> best(List<List<Laying>> byPatch) {
        return byPatch.stream().map(layings -> layings.get(0)).toList();
    }

    private static double metres(List<Laying> layings) {
        return layings.stream().mapToDouble(Laying::metres).sum();
    }

    private static double ideal(List<List<Laying>> byPatch) {
        return byPatch.stream()
                .mapToDouble(layings ->
                        layings.stream().mapToDouble(Laying::ideal).min().orElseThrow())
                .sum();
    }

    private static List<Layout> finalists(List<List<Laying>> tries, FreeSpace whole, Walls walls, Job job) {
        Layout first = layout(tries.get(0), whole, walls, job);
        long parts = first.parts(Layout.LONGEST_PART);
        int routed = Math.min(tries.size(), Budget.layoutsRouted(parts));
        if (routed == 1) {
            return List.of(first);
        }
        record Routed(Layout layout, long length) {}
        double unit = first.length() / 2000;
        return Workers.map(IntStream.range(0, routed).boxed().toList(), job, (rank, worker) -> {
                    Layout layout = rank == 0 ? first : layout(tries.get(rank), whole, walls, worker);
                    return new Routed(layout, Math.round(quickRoute(layout, worker) / unit));
                })
                .stream()
                .sorted(Comparator.comparingLong(Routed::length))
                .limit(Budget.layoutsShared(parts))
                .map(Routed::layout)
                .toList();
    }

    private static Layout layout(List<Laying> layings, FreeSpace whole, Walls walls, Job job) {
        Laying most = Collections.max(layings, Comparator.comparingDouble(Laying::metres));
        Decomposition map = most.cells().space() == whole ? most.cells() : Decomposition.straight(whole, job);
        return new Layout(
                new Ways(whole, new Router(map, job), walls),
                layings.stream().map(Laying::lanes).toList(),
                most.heading());
    }

    /** Metres. */
    private static double quickRoute(Layout layout, Job job) {
        var pace = new Pace(1);
        LaneCosts problem = layout.problem(Layout.LONGEST_PART, pace, job);
        int[] route = Ordering.of(
                problem,
                IntStream.range(0, problem.size()).toArray(),
                Home.ANYWHERE,
                Budget.fewLinks(problem.size()),
                job);
        return Timing.foreseen(problem.graph(), route, pace, job).seconds()[2 * route.length - 1];
    }

    /** A measure of the memory that they hold. */
    long weight() {
        return finalists.stream()
                .mapToLong(layout -> layout.ways().space().edges()
                        + layout.lanes().stream().mapToLong(Lanes::vertices).sum())
                .sum();
    }
}
