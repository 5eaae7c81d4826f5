package org.sweepguard.plan;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.assess.Searched;
import org.sweepguard.job.Job;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Unswept;
import org.sweepguard.team.Curves;
import org.sweepguard.team.Routes;
import org.sweepguard.team.Task;
import org.sweepguard.team.lanes.Patch;

/**
 * What a team is sent to search.
 *
 * @param search its free space is the whole, which robots travel and look through
 * @param patches the ground that gets lanes: all of that, unless some is searched already
 * @param crumbs gaps that are left out on request
 */
record Errand(
        Search search,
        double probability,
        List<Patch> patches,
        @Nullable Searched before,
        List<Unswept> crumbs) {
    /** A circular, radial or drawn sweep. */
    private record Curved(Sweep sweep, List<OptionalDouble> headings) implements Curves {
        @Override
        public Schedule over(FreeSpace ground, OptionalDouble heading, Job job) {
            return Layout.schedule(ground, sweep, heading, job);
        }
    }

    static Errand all(Search search, double probability) {
        var patch = new Patch(search.space(), Spacing.of(search.sensor(), probability), OptionalDouble.empty());
        return new Errand(search, probability, List.of(patch), null, List.of());
    }

    /** A heading that was given holds in every patch. */
    Task task() {
        if (!(search.sweep() instanceof Sweep.Linear linear)) {
            List<OptionalDouble> headings = search.sweep() instanceof Sweep.Radial radial
                            && radial.heading().isEmpty()
                    ? DoubleStream.of(0, 90, 180, 270)
                            .mapToObj(OptionalDouble::of)
                            .toList()
                    : Headings.of(search);
            return new Task(search.space(), patches, search.sensor(), new Curved(search.sweep(), headings));
        }
        OptionalDouble heading = linear.heading().stream()
                .map(degrees -> degrees % 360 + (linear.reverse() ? 180 : 0))
                .findAny();
        return new Task(
                search.space(),
                patches.stream()
                        .map(patch -> heading.isEmpty() ? patch : patch.at(heading))
                        .toList(),
                search.sensor(),
                null);
    }

    /** The heading to report for some routes. Straight lanes have no front or back, so a chosen one is under 180 degrees. */
    OptionalDouble heading(Routes routes) {
        return search.sweep() instanceof Sweep.Linear linear
                ? OptionalDouble.of(linear.heading().orElse(routes.heading().orElseThrow() % 180))
                : routes.heading();
    }

    /** As {@link FreeSpace#robustly}, snapping all its ground alike. */
    <T> T robustly(Function<Errand, T> work, Job job) {
        return search.space()
                .robustly(ground -> work.apply(ground == search.space() ? this : snapped(ground, job)), job);
    }

    private Errand snapped(FreeSpace whole, Job job) {
        return new Errand(
                on(search, whole),
                probability,
                patches.stream()
                        .map(patch -> patch.on(
                                patch.ground() == search.space()
                                        ? whole
                                        : patch.ground().snapped(whole.tolerance(), job)))
                        .toList(),
                before,
                crumbs);
    }

    static Search on(Search search, FreeSpace ground) {
        return new Search(ground, search.sweep(), search.sensor(), search.redeploy());
    }
}
