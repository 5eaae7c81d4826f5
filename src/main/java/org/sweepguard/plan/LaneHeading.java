package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.team.LaneLayout;
import org.sweepguard.team.Logistics;
import org.sweepguard.team.Routes;

/**
 * The heading that gives a team the shortest route. Several are judged by the length of their lanes, the best of those by a quick route, and the best of those by the team's own routes. Larger ground gets fewer tries.
 */
final class LaneHeading {
    /** Edges and lanes to lay out in all. */
    private static final long WORK = 150_000;

    /** Lanes to route in all. */
    private static final long ROUTED = 16_000;

    private static final int MOST_ROUTED = 8;

    /** Lanes to share among the team in all. */
    private static final long SHARED = 5000;

    private static final int MOST_SHARED = 3;

    /** About what the turn at the end of a lane adds, in gaps. */
    private static final double TURN = 0.4;

    private final Logistics logistics;
    private final Job job;
    private final @Nullable Decomposition ways;

    /** The best few by their quick routes. */
    private final List<Try> finalists;

    /** The metres of the shortest ideal among the headings tried. */
    final double ideal;

    private record Try(Layout layout, LaneLayout lanes, double metres) {}

    /** A team's routes, and the sweep that they follow. */
    record Routed(Layout layout, LaneLayout lanes, Routes routes) {}

    /** Lays lanes on the search's ground. The robots travel through the whole free space, which may be larger. */
    LaneHeading(Search search, FreeSpace whole, Spacing spacing, Logistics logistics, Job job) {
        this.logistics = logistics;
        this.job = job;
        ways = whole == search.space() ? null : Decomposition.straight(whole, job);
        var tries = new ArrayList<Try>();
        double least = Double.POSITIVE_INFINITY;
        long work = 0;
        for (OptionalDouble heading : candidates(search)) {
            job.progress("Laying out the lanes", 0.2);
            var tried = new Layout(search, heading, job);
            var laid = lanes(tried, spacing);
            tries.add(new Try(tried, laid, laid.length() + TURN * spacing.gap() * laid.lanes()));
            tries.sort(Comparator.comparingDouble(Try::metres));
            tries.subList(
                            (int) Math.min(tries.size(), Math.max(1, Math.min(MOST_ROUTED, ROUTED / laid.size()))),
                            tries.size())
                    .clear();
            least = Math.min(least, laid.ideal());
            work += search.space().edges() + laid.size();
            if (work > WORK) {
                break;
            }
        }
        finalists = tries.size() == 1
                ? tries
                : tries.stream()
                        .map(tried -> new Try(tried.layout, tried.lanes, tried.lanes.quickRoute()))
                        .sorted(Comparator.comparingDouble(Try::metres))
                        .limit(Math.max(
                                1,
                                Math.min(
                                        MOST_SHARED, SHARED / tries.get(0).lanes.size())))
                        .toList();
        ideal = least;
    }

    LaneLayout lanes(Layout layout, Spacing spacing) {
        return new LaneLayout(
                layout.cells, ways == null ? layout.cells : ways, layout.search.sensor(), spacing, logistics, job);
    }

    /** The sweep that is best for one robot. */
    Layout layout() {
        return finalists.get(0).layout;
    }

    /** No team walks fewer metres. */
    double leastLength() {
        return finalists.stream()
                .mapToDouble(tried -> tried.lanes.length())
                .min()
                .orElseThrow();
    }

    /** The routes of so many crews that end first. Lanes with too many turns for short missions do not win by that. */
    Routed among(int crews) {
        return finalists.stream()
                .map(tried -> new Routed(tried.layout, tried.lanes, tried.lanes.among(crews)))
                .min(Comparator.<Routed, Boolean>comparing(routed -> !routed.routes.keepsMissionsShort())
                        .thenComparingDouble(routed -> routed.routes.seconds()))
                .orElseThrow();
    }

    /** The likeliest first: along and square to the dominant walls, then round the compass. */
    private static List<OptionalDouble> candidates(Search search) {
        if (search.sweep() instanceof Sweep.Linear linear && linear.heading().isEmpty()) {
            DoubleStream walls = Arrays.stream(Headings.dominantWalls(search.space()))
                    .flatMap(wall -> DoubleStream.of(wall + 90, wall));
            DoubleStream compass = DoubleStream.of(90, 0, 45, 135, 15, 105, 60, 150, 30, 120, 75, 165);
            return DoubleStream.concat(walls, compass)
                    .distinct()
                    .mapToObj(OptionalDouble::of)
                    .toList();
        }
        if (search.sweep() instanceof Sweep.Radial radial && radial.heading().isEmpty()) {
            return DoubleStream.of(0, 90, 180, 270).mapToObj(OptionalDouble::of).toList();
        }
        return Headings.of(search);
    }
}
