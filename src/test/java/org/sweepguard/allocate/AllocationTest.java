package org.sweepguard.allocate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sweepguard.job.Job;

class AllocationTest {
    @Test
    void aMillionCellsInARowNeedNoStack() {
        int cells = 1_000_000;
        int[] from = IntStream.range(-1, cells - 1).toArray();
        int[] to = IntStream.range(0, cells)
                .map(cell -> cell == cells - 1 ? -1 : cell)
                .toArray();
        int[] demand = IntStream.range(0, cells)
                .map(cell -> cell == 0 ? 9 : cell == cells - 1 ? 7 : 1)
                .toArray();
        Allocation allocation = Allocation.minimum(new Network(from, to, cells - 1), demand, Job.silent());
        assertThat(allocation.fleet()).isEqualTo(9);
        assertThat(IntStream.range(0, cells).filter(allocation::isBottleneck)).containsExactly(0);
    }

    @Test
    void fleetsPastTheRangeOfAnIntAreStillExact() {
        int most = Integer.MAX_VALUE;
        var diamond = new Network(new int[] {-1, 0, 0, 1}, new int[] {0, 1, 1, -1}, 2);
        assertThat(Allocation.minimum(diamond, new int[] {most, most, most, 5}, Job.silent())
                        .fleet())
                .isEqualTo(2L * most);
    }
}
