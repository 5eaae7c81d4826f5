package org.sweepguard.team.ways;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Job;
import org.sweepguard.team.lanes.Axes;
import org.sweepguard.team.lanes.Corridor;
import org.sweepguard.team.lanes.Lane;
import org.sweepguard.team.lanes.Lane.Gate;

/**
 * Pulls a whole route taut between its two ends. A lane along a wall is first laid by itself; once it is known where the
 * robot comes from and goes on to, the lane moves within its gates to suit. That keeps the promise, in linear time.
 */
final class Tightening {
    /** A lane that is being pulled, by its rank in the route, and the rank of each of its gates. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Pulled(int lane, int[] ranks) {}

    private final List<Lane> lanes = new ArrayList<>();
    private final List<Pulled> pulled = new ArrayList<>();
    private Corridor corridor = new Corridor();

    /** Where the route was last fixed. */
    private Coordinate pin;

    private Tightening(Coordinate start) {
        pin = start;
    }

    /** The lanes of a route in its order, moved to suit it. They keep their directions; the ways between them are to be found again. */
    static List<Lane> of(LaneGraph graph, int[] route, Job job) {
        var tightening = new Tightening(graph.point(route[0]));
        Lane before = null;
        for (int i = 0; i < route.length; i++) {
            job.tick();
            Lane lane = graph.lanes().get(route[i] / 2);
            if (before != null && !(before.gates().isEmpty() && lane.gates().isEmpty())) {
                List<Coordinate> way = graph.way(route[i - 1] ^ 1, route[i]);
                // Gates on different axes make no corridor.
                int free = lane.bands().axes().equals(before.bands().axes()) ? 1 : 0;
                way.subList(free, way.size() - free).forEach(tightening::pin);
            }
            tightening.add(lane, route[i] % 2 == 0);
            before = lane;
        }
        tightening.pin(graph.point(route[route.length - 1] ^ 1));
        return tightening.lanes;
    }

    private void add(Lane lane, boolean forward) {
        List<Gate> gates = lane.gates();
        if (gates.isEmpty()) {
            Coordinate[] points = lane.points();
            pin(points[forward ? 0 : points.length - 1]);
            pin(points[forward ? points.length - 1 : 0]);
        } else {
            if (pulled.isEmpty()) {
                corridor = new Corridor();
                corridor.add(gateAt(pin, lane));
            }
            int[] ranks = new int[gates.size()];
            for (int i = 0; i < ranks.length; i++) {
                int gate = forward ? i : ranks.length - 1 - i;
                ranks[gate] = corridor.add(gates.get(gate));
            }
            pulled.add(new Pulled(lanes.size(), ranks));
        }
        lanes.add(lane);
    }

    /** The line on either side of a fixed point is pulled by itself. */
    private void pin(Coordinate point) {
        if (!pulled.isEmpty()) {
            corridor.add(gateAt(point, lanes.get(pulled.get(0).lane)));
            double[] places = corridor.pull(0);
            for (Pulled one : pulled) {
                Lane lane = lanes.get(one.lane);
                double[] own = new double[one.ranks.length];
                Arrays.setAll(own, gate -> places[one.ranks[gate]]);
                lanes.set(one.lane, Lane.through(lane.gates(), own, lane.bands()));
            }
            pulled.clear();
        }
        pin = point;
    }

    private static Gate gateAt(Coordinate point, Lane beside) {
        Axes axes = beside.bands().axes();
        return new Gate(axes.progress(point), axes.place(point), axes.place(point));
    }
}
