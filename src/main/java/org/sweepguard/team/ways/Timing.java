package org.sweepguard.team.ways;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.team.lanes.Lane;
import org.sweepguard.team.lanes.Polylines;
import org.sweepguard.team.route.Timeline;
import org.sweepguard.terrain.Pace;

/** The timelines of routes. */
@Internal
public final class Timing {
    private final Pace pace;
    private final List<Coordinate> track = new ArrayList<>();
    private Coordinate at;
    private double seconds;

    private Timing(Coordinate start, Pace pace) {
        this.pace = pace;
        at = start;
    }

    /** Of a route just as it is. */
    public static Timeline exact(LaneGraph graph, int[] route, Pace pace) {
        return of(graph, route, i -> graph.lanes().get(route[i] / 2), pace);
    }

    /** Of a route that is yet to be polished, which mostly pulls it taut. */
    public static Timeline foreseen(LaneGraph graph, int[] route, Pace pace, Job job) {
        return of(graph, route, Tightening.of(graph, route, job)::get, pace);
    }

    private static Timeline of(LaneGraph graph, int[] route, IntFunction<Lane> lanes, Pace pace) {
        double[] seconds = new double[2 * route.length];
        int[] vertices = new int[seconds.length];
        var timing = new Timing(graph.point(route[0]), pace);
        for (int i = 0; i < route.length; i++) {
            if (i > 0) {
                List<Coordinate> way = graph.way(route[i - 1] ^ 1, route[i]);
                way.subList(1, way.size() - 1).forEach(timing::go);
            }
            List<Coordinate> lane = lanes.apply(i).from(route[i] % 2 == 0);
            timing.go(lane.get(0));
            seconds[2 * i] = timing.seconds;
            vertices[2 * i] = timing.track.size();
            lane.forEach(timing::go);
            seconds[2 * i + 1] = timing.seconds;
            vertices[2 * i + 1] = timing.track.size();
        }
        return new Timeline(route, seconds, vertices);
    }

    private void go(Coordinate point) {
        seconds += pace.seconds(at, point);
        at = point;
        Polylines.extend(track, point);
    }
}
