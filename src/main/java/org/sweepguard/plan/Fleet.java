package org.sweepguard.plan;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sweepguard.allocate.Allocation;
import org.sweepguard.allocate.Peak;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Spacing;

/** The fewest robots for one layout and probability, with and without redeployment. Each is found when asked for. */
final class Fleet {
    final Layout layout;
    final double probability;
    final Spacing spacing;
    final int[] demands;
    private @Nullable Allocation allocation;
    private @Nullable Peak peak;

    Fleet(Layout layout, double probability) {
        this.layout = layout;
        this.probability = probability;
        spacing = Spacing.of(layout.search.sensor(), probability);
        demands = layout.demands(spacing);
    }

    Allocation allocation(Job job) {
        if (allocation == null) {
            allocation = Allocation.minimum(layout.network, demands, job);
        }
        return allocation;
    }

    Peak peak() {
        if (peak == null) {
            peak = Peak.of(layout.cells, demands);
        }
        return peak;
    }

    /** The fleet of the kind that the search asks for. */
    long robots(Job job) {
        return layout.search.redeploy() ? peak().fleet() : allocation(job).fleet();
    }

    /** Picks the cells whose demands add up to that fleet. At any probability, no fleet is below their demand. */
    IntPredicate bottleneck(Job job) {
        return layout.search.redeploy() ? peak()::isBottleneck : allocation(job)::isBottleneck;
    }
}
