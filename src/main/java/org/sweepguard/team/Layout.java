package org.sweepguard.team;

import java.util.List;
import java.util.OptionalDouble;
import org.sweepguard.job.Job;
import org.sweepguard.team.lanes.Lane;
import org.sweepguard.team.lanes.Lanes;
import org.sweepguard.team.ways.LaneCosts;
import org.sweepguard.team.ways.LaneGraph;
import org.sweepguard.team.ways.Ways;
import org.sweepguard.terrain.Pace;

/**
 * One way to lay the lanes of a task. Immutable.
 *
 * @param heading that of the patch with the most lanes
 */
record Layout(Ways ways, List<Lanes> lanes, OptionalDouble heading) {
    /** The gaps in the longest part of a lane. */
    static final double LONGEST_PART = 2;

    /** Metres. */
    double length() {
        return lanes.stream().mapToDouble(Lanes::length).sum();
    }

    double seconds(Pace pace) {
        return lanes.stream().mapToDouble(some -> some.seconds(pace)).sum();
    }

    /** The length in gaps, each patch by its own. */
    double gaps() {
        return lanes.stream()
                .mapToDouble(some -> some.length() / some.spacing().gap())
                .sum();
    }

    /** About how many parts of some gaps the lanes make. */
    long parts(double gaps) {
        return lanes.stream().mapToLong(Lanes::count).sum() + (long) (gaps() / gaps);
    }

    /** The routing problem of the lanes, in parts of up to so many gaps. */
    LaneCosts problem(double gaps, Pace pace, Job job) {
        Memory.require((double) parts(gaps), lanes.get(0).spacing(), job);
        List<Lane> parts = lanes.stream()
                .flatMap(some -> some.inParts(gaps * some.spacing().gap()).stream())
                .toList();
        return new LaneCosts(LaneGraph.of(parts, ways, pace, job), pace);
    }
}
