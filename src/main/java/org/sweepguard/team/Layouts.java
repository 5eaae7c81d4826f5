package org.sweepguard.team;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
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
import org.sweepguard.team.ways.Timing;
import org.sweepguard.team.ways.Ways;
import org.sweepguard.terrain.Pace;
import org.sweepguard.terrain.Terrain;
import org.sweepguard.transit.Router;

/**
 * The best few ways to lay a task's lanes, the best first. Many are judged by their lanes alone, and the best of those by
 * a quick route. Larger ground gets fewer tries. Nothing of the team counts but the size of its crews.
 *
 * @param ideal the least among those tried of the seconds that lanes with no waste would take on the level, at 1 m/s
 */
record Layouts(List<Layout> finalists, double ideal) {
    /** Lanes that point at the base are tried if they are no longer than the best by this factor. */
    private static final double NEAR_TIE = 1.03;

    /** Takes the patches that hills call for, if they call for any. */
    static Layouts of(Task given, List<List<Patch>> hillsides, int crew, Job job) {
        job.progress("Laying out the lanes", 0.2);
        Task even = withoutEvenZones(given);
        Memory.require(even.leastLength() / even.spacing().gap() / Layout.LONGEST_PART, even.spacing(), job);
        var asGiven = new Walls(given.whole());
        Task snapped = asGiven.haveSlivers() ? even.snapped(Walls.SLIVER, job) : even;
        // If slivers are all that there is, they are what was asked for.
        boolean slivers = snapped.whole() != even.whole() && snapped.whole().edges() > 0;
        Task task = slivers ? snapped : even;
        Walls walls = slivers ? new Walls(task.whole()) : asGiven;
        var ground = new Ground(task, walls, new Pace(1, Terrain.FLAT.withZones(given.zones())), crew);
        return hillsides.isEmpty() ? onTheLevel(ground, job) : onHills(ground, hillsides, job);
    }

    /** What all the tries share. Its pace is 1 m/s on the level. */
    private record Ground(Task task, Walls walls, Pace pace, int crew) {
        /** As {@link Laying#of}, but it refuses ground that gets no lane. */
        List<List<Laying>> layings(List<Patch> patches, Job job) {
            List<List<Laying>> byPatch = Laying.of(patches, task, pace, crew, job);
            if (byPatch.isEmpty()) {
                throw new InputException("area", "all its free ground is a hairline, with no width to sweep.");
            }
            return byPatch;
        }
    }

    /** Only a team's own pace can choose among these. */
    private static Layouts onHills(Ground ground, List<List<Patch>> hillsides, Job job) {
        List<List<List<Laying>>> tries = hillsides.stream()
                .map(sides -> ground.layings(
                        sides.stream()
                                .map(side -> side.with(ground.task.needs()))
                                .toList(),
                        job))
                .toList();
        return new Layouts(
                tries.stream().map(tried -> layout(best(tried), ground, job)).toList(), ideal(tries.get(0)));
    }

    private static Layouts onTheLevel(Ground ground, Job job) {
        Task task = ground.task;
        var whole = new Patch(task.needs(), task.heading());
        List<List<Laying>> plain = ground.layings(List.of(whole), job);
        List<Patch> bent = task.curves() == null ? Bends.cut(whole, job) : List.of(whole);
        List<List<Laying>> parted = bent.size() > 1 ? ground.layings(bent, job) : plain;
        var tries = new ArrayList<>(plain.get(0).stream().map(List::of).toList());
        if (seconds(best(parted)) < seconds(best(plain))) {
            tries.add(0, best(parted));
        }
        var finalists = new ArrayList<>(finalists(tries, ground, job));
        // The border between two shares then points at the base too, which shortens everyone's way. Only a team can
        // tell.
        tries.stream()
                .filter(tried -> tried.size() == 1 && isSame(tried.get(0).heading(), task.fromBase()))
                .filter(tried -> seconds(tried) < NEAR_TIE * seconds(tries.get(0)))
                .filter(tried -> finalists.stream().noneMatch(other -> isSame(other.heading(), task.fromBase())))
                .findFirst()
                .ifPresent(tried -> finalists.add(layout(tried, ground, job)));
        return new Layouts(List.copyOf(finalists), Math.min(ideal(plain), ideal(parted)));
    }

    /** One zone over everything is just a narrower sensor. Curved lanes take the thickest zone to be everywhere. */
    private static Task withoutEvenZones(Task task) {
        DoubleSummaryStatistics factors = task.zones().widthFactors(task.whole());
        return factors.getMin() == factors.getMax() || task.curves() != null ? task.narrowedBy(factors.getMin()) : task;
    }

    private static boolean isSame(OptionalDouble heading, OptionalDouble other) {
        return heading.isPresent()
                && other.isPresent()
                && Math.abs(Math.IEEEremainder(heading.getAsDouble() - other.getAsDouble(), 180)) < 0.1;
    }

    private static List<Laying> best(List<List<Laying>> byPatch) {
        return byPatch.stream().map(layings -> layings.get(0)).toList();
    }

    private static double seconds(List<Laying> layings) {
        return layings.stream().mapToDouble(Laying::seconds).sum();
    }

    private static double ideal(List<List<Laying>> byPatch) {
        return byPatch.stream()
                .mapToDouble(layings ->
                        layings.stream().mapToDouble(Laying::ideal).min().orElseThrow())
                .sum();
    }

    private static List<Layout> finalists(List<List<Laying>> tries, Ground ground, Job job) {
        Layout first = layout(tries.get(0), ground, job);
        long parts = first.parts(Layout.LONGEST_PART);
        int routed = Math.min(tries.size(), Budget.layoutsRouted(parts));
        if (routed == 1) {
            return List.of(first);
        }
        record Routed(Layout layout, long seconds) {}
        double unit = first.length() / 2000;
        return Workers.map(IntStream.range(0, routed).boxed().toList(), job, (rank, worker) -> {
                    Layout layout = rank == 0 ? first : layout(tries.get(rank), ground, worker);
                    return new Routed(layout, Math.round(quickRoute(layout, ground.pace, worker) / unit));
                })
                .stream()
                .sorted(Comparator.comparingLong(Routed::seconds))
                .limit(Budget.layoutsShared(parts))
                .map(Routed::layout)
                .toList();
    }

    private static Layout layout(List<Laying> layings, Ground ground, Job job) {
        FreeSpace whole = ground.task.whole();
        Laying most = Collections.max(layings, Comparator.comparingDouble(Laying::seconds));
        Decomposition map = most.cells().space() == whole ? most.cells() : Decomposition.straight(whole, job);
        return new Layout(
                new Ways(whole, new Router(map, job), ground.walls),
                layings.stream().map(Laying::lanes).toList(),
                most.heading());
    }

    /** Its seconds. */
    private static double quickRoute(Layout layout, Pace pace, Job job) {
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
                        + layout.lanes().stream().mapToLong(Lanes::weight).sum())
                .sum();
    }
}
