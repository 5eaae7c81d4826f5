package org.sweepguard.team;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.space.Bearings;
import org.sweepguard.team.lanes.CurvedLanes;
import org.sweepguard.team.lanes.Lanes;
import org.sweepguard.team.lanes.Patch;
import org.sweepguard.team.lanes.StraightLanes;
import org.sweepguard.team.route.Budget;
import org.sweepguard.terrain.Pace;

/**
 * One patch's lanes at one heading.
 *
 * @param pace the seconds of a metre of them on the level, at a top speed of 1 m/s
 */
record Laying(Decomposition cells, Lanes lanes, OptionalDouble heading, double pace) {
    /** About what the turn at the end of a lane adds, in gaps. */
    private static final double TURN = 0.4;

    /** Degrees from the longest wall at which lanes are tried, after those along the dominant walls. */
    private static final double[] COMPASS = {0, 90, 45, 135, 15, 105, 60, 150, 30, 120, 75, 165};

    /** Degrees within which two headings are one. */
    private static final double SAME = 0.01;

    /** For each patch, its lanes at the headings that there is time to try, the shortest first. A hairline has none. */
    static List<List<Laying>> of(List<Patch> patches, Task task, Pace pace, int crew, Job job) {
        record Try(int patch, OptionalDouble heading) {}
        Curves curves = task.curves();
        double size = patches.stream()
                .mapToDouble(patch -> isWalled(patch, task)
                        ? patch.ground().edges() + gaps(patch) / 8
                        : task.whole().edges() + patch.ground().edges() + 4 * gaps(patch))
                .sum();
        int most = Budget.headingsLaid(1 + (long) size);
        List<Try> tries = IntStream.range(0, patches.size())
                .boxed()
                .flatMap(i -> (curves == null ? headings(patches.get(i), task.fromBase()) : curves.headings())
                        .stream().limit(most).map(heading -> new Try(i, heading)))
                .toList();
        List<Optional<Laying>> laid = Workers.map(
                tries, job, (tried, worker) -> at(patches.get(tried.patch), tried.heading, task, pace, crew, worker));
        List<List<Laying>> byPatch =
                patches.stream().<List<Laying>>map(patch -> new ArrayList<>()).toList();
        IntStream.range(0, tries.size()).forEach(i -> laid.get(i).ifPresent(byPatch.get(tries.get(i).patch)::add));
        // Rounding must not choose between equal lanes.
        byPatch.forEach(layings -> layings.sort(Comparator.comparingLong(laying ->
                Math.round(100 * laying.seconds() / laying.lanes.spacing().gap()))));
        return byPatch.stream().filter(layings -> !layings.isEmpty()).toList();
    }

    private static double gaps(Patch patch) {
        return patch.leastLength() / patch.spacing().gap();
    }

    /** Whether the patch's outline is to be a wall to its lanes, so that they can be spread evenly between its sides. */
    private static boolean isWalled(Patch patch, Task task) {
        return task.curves() != null
                || (task.isWalled()
                        && !task.zones().stretchSight()
                        && patch.window().isEmpty());
    }

    private static Optional<Laying> at(Patch patch, OptionalDouble heading, Task task, Pace pace, int crew, Job job) {
        Curves curves = task.curves();
        boolean walled = isWalled(patch, task);
        Decomposition cells = Decomposition.of(
                walled ? patch.ground() : task.whole(),
                ground -> curves == null
                        ? Schedule.linear(ground, heading.orElseThrow(), job)
                        : curves.over(ground, heading, job),
                job);
        if (cells.size() == 0) {
            return Optional.empty();
        }
        Lanes lanes;
        if (!walled) {
            lanes = StraightLanes.ruled(cells, patch, task.zones(), crew, job);
        } else if (cells.schedule().straight()) {
            lanes = StraightLanes.even(cells, patch.spacing(), crew, job);
        } else {
            lanes = CurvedLanes.of(cells, patch.spacing(), job);
        }
        return lanes.count() == 0
                ? Optional.empty()
                : Optional.of(new Laying(
                        cells, lanes, heading, lanes.length() > 0 ? lanes.seconds(pace) / lanes.length() : 1));
    }

    /** The likeliest first. They are reckoned from the longest wall, so that they turn with the ground. */
    private static List<OptionalDouble> headings(Patch patch, OptionalDouble fromBase) {
        if (patch.heading().isPresent()) {
            return List.of(patch.heading());
        }
        double longest = Bearings.longest(patch.ground());
        var turns = new ArrayList<Double>();
        DoubleStream.concat(
                        Arrays.stream(Bearings.dominant(patch.ground(), longest))
                                .map(wall -> wall > 90 - SAME ? wall - 90 : wall)
                                .flatMap(wall -> DoubleStream.of(wall, wall + 90)),
                        DoubleStream.concat(
                                fromBase.stream().map(heading -> (heading + 360 - longest) % 180),
                                Arrays.stream(COMPASS)))
                .filter(turn -> turns.stream().noneMatch(other -> Math.abs(other - turn) < SAME))
                .forEachOrdered(turns::add);
        return turns.stream()
                .map(turn -> OptionalDouble.of((longest + turn + 360) % 360))
                .toList();
    }

    /** About those of a route through the lanes. */
    double seconds() {
        return pace * (lanes.length() + TURN * lanes.spacing().gap() * lanes.count());
    }

    double ideal() {
        return pace * lanes.ideal();
    }
}
