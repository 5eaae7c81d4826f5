package org.sweepguard.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.space.Bearings;

/** The headings that a search allows, and the work of trying them all in parallel. */
final class Headings {

    /** Vertices of all the layouts that may be in memory at once. */
    private static final int VERTICES_AT_ONCE = 2_000_000;

    private Headings() {}

    /** The sweep's own heading; or, for the best, every whole degree and the directions of the dominant walls. */
    static List<OptionalDouble> of(Search search) {
        // A linear sweep and its reverse take the same fleet.
        return search.sweep()
                .match(
                        linear -> linear.heading().isPresent() ? List.of(linear.heading()) : all(search, 180),
                        circular -> List.of(OptionalDouble.empty()),
                        radial -> radial.heading().isPresent() ? List.of(radial.heading()) : all(search, 360),
                        fronts -> List.of(
                                fronts.lines().size() == 1
                                        ? OptionalDouble.of(fronts.heading())
                                        : OptionalDouble.empty()));
    }

    private static List<OptionalDouble> all(Search search, int range) {
        var headings = new LinkedHashSet<OptionalDouble>();
        IntStream.range(0, range).forEach(degrees -> headings.add(OptionalDouble.of(degrees)));
        for (double wall : Bearings.dominant(search.space(), 0)) {
            for (int quarter = 0; quarter < range; quarter += 90) {
                headings.add(OptionalDouble.of(wall + quarter));
            }
        }
        return List.copyOf(headings);
    }

    /** Does some work on each heading's layout. Only the calling thread touches the job; results keep their order. */
    static <T> List<T> tryEach(Search search, List<OptionalDouble> headings, Job job, BiFunction<Layout, Job, T> work) {
        if (headings.size() == 1) {
            return List.of(work.apply(new Layout(search, headings.get(0), job), job));
        }
        return Workers.map(
                headings,
                VERTICES_AT_ONCE / search.space().edges(),
                job,
                done -> job.progress("Trying headings", 0.1 + 0.3 * done),
                (heading, worker) -> work.apply(new Layout(search, heading, worker), worker));
    }
}
