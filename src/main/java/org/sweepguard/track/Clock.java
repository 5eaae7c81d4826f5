package org.sweepguard.track;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.collect.IntList;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;

/**
 * Walks the cells in order, timing and drawing the lanes. A cell starts when its parents have finished and its robots
 * have slid into place; it holds wherever a robot that is to join it has yet to arrive.
 */
final class Clock {
    private final Decomposition cells;
    private final Posts posts;
    private final Lanes lanes;
    private final Dispatcher dispatcher;
    private final double outOfStep;
    private final double shortestWait;
    private final Stride stride;
    private final Job job;
    private final @Nullable Trace[] traces;
    private final BitSet lanesEnded = new BitSet();
    private final double[] cellEnd;
    private final double[] junctionEnd;

    Clock(
            Decomposition cells,
            Posts posts,
            Lanes lanes,
            Dispatcher dispatcher,
            Accuracy accuracy,
            @Nullable Leeway leeway,
            double speed,
            Job job) {
        this.cells = cells;
        this.posts = posts;
        this.lanes = lanes;
        this.dispatcher = dispatcher;
        this.job = job;
        outOfStep = leeway == null ? accuracy.outOfStep() : Double.POSITIVE_INFINITY;
        shortestWait = leeway == null ? accuracy.outOfLine() / speed : Double.POSITIVE_INFINITY;
        stride = new Stride(cells.schedule(), accuracy, leeway, speed);
        traces = new Trace[posts.lanes()];
        cellEnd = new double[cells.size()];
        junctionEnd = new double[cells.junctions()];
        Arrays.fill(junctionEnd, Double.NaN);
    }

    void run() {
        for (int cell = 0; cell < cells.size(); cell++) {
            job.poll();
            dispatcher.beginCell(cell);
            double now = cells.from(cell) == Decomposition.NONE ? 0 : pass(cells.from(cell));
            List<Level> levels = posts.levels(cell);
            double[] metres = Paces.of(levels, lanes, cells.schedule());
            for (int i = 0; i < levels.size(); i++) {
                job.tick();
                Level level = levels.get(i);
                if (i > 0) {
                    stride.begin(levels.get(i - 1), level);
                    addMovers(levels.get(i - 1), now);
                    now = stride.finish(now, metres[i]);
                }
                now = startLanes(level, now);
                endLanes(level, levels.get(Math.max(0, i - 1)));
            }
            cellEnd[cell] = now;
        }
    }

    /** Slides the robots through a junction, once, and returns when they are in place. */
    private double pass(int junction) {
        if (Double.isNaN(junctionEnd[junction])) {
            int[] parents = cells.parents(junction);
            double start = 0;
            for (int parent : parents) {
                start = Math.max(start, cellEnd[parent]);
            }
            List<Level> first = posts.levels(parents[0]);
            stride.begin(first.get(first.size() - 1), first.get(first.size() - 1));
            for (int parent : parents) {
                List<Level> levels = posts.levels(parent);
                postpone(parent, levels, start - cellEnd[parent]);
                addMovers(levels.get(levels.size() - 1), start);
            }
            junctionEnd[junction] = stride.finish(start, 0);
        }
        return junctionEnd[junction];
    }

    /** A cell with no parent starts just in time for its junction, unless another leg depends on its timing. */
    private void postpone(int cell, List<Level> levels, double seconds) {
        if (cells.from(cell) != Decomposition.NONE || lanesEnded.get(cell) || seconds == 0) {
            return;
        }
        Level last = levels.get(levels.size() - 1);
        for (int post = last.firstPost; post < last.firstPost + last.robots; post++) {
            Objects.requireNonNull(traces[lanes.lane(post)]).delay(seconds);
        }
    }

    private void addMovers(Level level, double start) {
        for (int post = level.firstPost; post < level.firstPost + level.robots; post++) {
            if (posts.next(post) >= 0) {
                Trace trace = Objects.requireNonNull(traces[lanes.lane(post)]);
                trace.waitUntil(start);
                stride.add(trace, lanes.place(post), lanes.nextPlace(post));
            }
        }
    }

    /** Calls up a robot for each lane that starts on the level, and returns when all are there. */
    private double startLanes(Level level, double now) {
        double ready = now;
        var starting = new IntList();
        for (int post = level.firstPost; post < level.firstPost + level.robots; post++) {
            if (traces[lanes.lane(post)] == null) {
                starting.add(post);
                ready = Math.max(
                        ready, dispatcher.start(lanes.lane(post), laneEnd(post, posts.level(posts.next(post))), now));
            }
        }
        for (int i = 0; i < starting.size(); i++) {
            Coordinate point = cells.schedule().point(level.progress, lanes.place(starting.get(i)));
            traces[lanes.lane(starting.get(i))] = new Trace(point, ready);
        }
        return ready;
    }

    private void endLanes(Level level, Level before) {
        for (int post = level.firstPost; post < level.firstPost + level.robots; post++) {
            if (posts.next(post) < 0) {
                int lane = lanes.lane(post);
                Trace trace = Objects.requireNonNull(traces[lane]);
                traces[lane] = null;
                lanesEnded.set(level.cell);
                dispatcher.finish(lane, trace.thinned(shortestWait, outOfStep), laneEnd(post, before));
            }
        }
    }

    private LaneEnd laneEnd(int post, Level neighbour) {
        Level level = posts.level(post);
        double place = lanes.place(post);
        return new LaneEnd(
                level.cell,
                level.progress,
                place,
                neighbour.progress,
                cells.schedule().point(level.progress, place));
    }
}
