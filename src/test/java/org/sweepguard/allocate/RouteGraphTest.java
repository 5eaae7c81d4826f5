package org.sweepguard.allocate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Shape;

class RouteGraphTest {
    private static Shape box(double x0, double y0, double x1, double y1) {
        return new Shape("box", new GeometryFactory().toGeometry(new Envelope(x0, x1, y0, y1)));
    }

    /** From one house to the next the ring grows by 2.5 km, or 66 robots, which are wanted all round it. */
    @Test
    void aGrowingRingWantsItsRobotsEverywhere() {
        Job job = Job.silent();
        FreeSpace space = FreeSpace.of(
                List.of(box(-700, -710, 720, 730)), List.of(box(90, -5, 100, 5), box(-510, -5, -500, 5)), 0, 0, job);
        Decomposition cells = Decomposition.of(space, free -> Schedule.circular(free, new Coordinate(0, 0), job), job);
        var spacing = new Spacing(7, 38);
        int[] demand = IntStream.range(0, cells.size())
                .map(cell -> spacing.robots(cells.longest(cell), cells.isRing(cell)))
                .toArray();
        var graph = new RouteGraph(cells, spacing, job);

        long[] balance = graph.balance(demand);

        long[] sums = new long[cells.junctions()];
        for (int node = 0; node < balance.length; node++) {
            sums[graph.junctionOf.get(node)] += balance[node];
        }
        assertThat(sums).isEqualTo(Network.of(cells).balance(cell -> demand[cell]));
        assertThat(LongStream.of(sums).min().orElseThrow()).isLessThan(-60);
        assertThat(LongStream.of(balance).min().orElseThrow()).isGreaterThan(-20);
    }

    /** A fence from the centre to the edge opens every ring, so n stops in a row have n - 1 links. */
    @Test
    void noRobotSlidesThroughTheFenceBetweenTheEndsOfAnArc() {
        Job job = Job.silent();
        FreeSpace space = FreeSpace.of(
                List.of(box(-500, -510, 520, 530)),
                List.of(box(-1, -1, 1, 600), box(100, -210, 120, -190), box(-320, 40, -300, 70)),
                0,
                0,
                job);
        Decomposition cells = Decomposition.of(space, free -> Schedule.circular(free, new Coordinate(0, 0), job), job);

        var graph = new RouteGraph(cells, new Spacing(7, 38), job);

        long slides = IntStream.range(0, graph.cellOf.size())
                .filter(rail -> graph.cellOf.get(rail) < 0)
                .count();
        assertThat(slides).isGreaterThan(100).isEqualTo(2L * (graph.junctionOf.size() - cells.junctions()));
    }
}
