package org.sweepguard.plan;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.sweepguard.allocate.Network;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;

/** One sweep's cells and their graph: all the work that does not depend on the probability. */
final class Layout {
    final Search search;
    final OptionalDouble heading;
    final Decomposition cells;
    final Network network;

    /** Decomposes the search's sweep, at this heading if it has one. */
    Layout(Search search, OptionalDouble heading, Job job) {
        this.search = search;
        this.heading = heading;
        cells = Decomposition.of(search.space(), space -> schedule(space, search.sweep(), heading, job), job);
        if (cells.size() == 0) {
            throw new InputException("area", "all its free ground is a hairline, with no width to sweep.");
        }
        network = Network.of(cells);
    }

    static Schedule schedule(FreeSpace space, Sweep sweep, OptionalDouble heading, Job job) {
        Schedule forward = forward(space, sweep, heading, job);
        return sweep.reverse() ? forward.reversed() : forward;
    }

    private static Schedule forward(FreeSpace space, Sweep sweep, OptionalDouble heading, Job job) {
        return sweep.match(
                linear -> Schedule.linear(space, heading.orElseThrow(), job),
                circular -> Schedule.circular(space, circular.center(), job),
                radial -> Schedule.radial(space, radial.center(), heading.orElseThrow(), job),
                fronts -> Schedule.fronts(space, RingMargin.ifNeeded(fronts.lines(), space), fronts.heading(), job));
    }

    int demand(int cell, Spacing spacing) {
        return spacing.robots(cells.longest(cell), cells.isRing(cell));
    }

    int[] demands(Spacing spacing) {
        int[] demands = new int[cells.size()];
        Arrays.setAll(demands, cell -> demand(cell, spacing));
        return demands;
    }
}
