package org.sweepguard.plan;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.sweepguard.assess.Searched;
import org.sweepguard.job.Job;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Unswept;
import org.sweepguard.team.Curves;
import org.sweepguard.team.Routes;
import org.sweepguard.team.Task;
import org.sweepguard.team.lanes.Need;
import org.sweepguard.terrain.Terrain;

/**
 * What a team is sent to search.
 *
 * @param needs the ground that gets lanes: all the search's free space, unless some is searched already or must wait
 * @param curved whether the lanes follow the search's sweep, which is then not linear
 * @param before the tracks that were walked already
 * @param leftOut the part of the free space that is left short of the promise on request
 */
record Brief(
        Search search,
        Terrain terrain,
        double probability,
        List<Need> needs,
        boolean curved,
        Searched before,
        List<Unswept> leftOut) {
    /** A circular, radial or drawn sweep. */
    private record Curved(Sweep sweep, List<OptionalDouble> headings) implements Curves {
        @Override
        public Schedule over(FreeSpace ground, OptionalDouble heading, Job job) {
            return Layout.schedule(ground, sweep, heading, job);
        }
    }

    /** All of the free space, whatever was walked before. */
    static Brief all(Search search, Terrain terrain, double probability, Searched before) {
        var need = new Need(search.space(), Spacing.of(search.sensor(), probability), probability);
        return new Brief(
                search,
                terrain,
                probability,
                List.of(need),
                !(search.sweep() instanceof Sweep.Linear),
                before,
                List.of());
    }

    /** Only some gaps, which get straight lanes whatever the sweep. */
    Brief only(List<Need> gaps, List<Unswept> unswept) {
        return new Brief(search, terrain, probability, gaps, false, before, unswept);
    }

    Task task() {
        OptionalDouble heading = search.sweep() instanceof Sweep.Linear linear
                ? linear.heading().stream()
                        .map(degrees -> degrees % 360 + (linear.reverse() ? 180 : 0))
                        .findAny()
                : OptionalDouble.empty();
        return new Task(
                search.space().ways(), needs, heading, search.sensor(), terrain.zones(), curved ? curves() : null);
    }

    private Curves curves() {
        return new Curved(
                search.sweep(),
                search.sweep() instanceof Sweep.Radial radial
                                && radial.heading().isEmpty()
                        ? DoubleStream.of(0, 90, 180, 270)
                                .mapToObj(OptionalDouble::of)
                                .toList()
                        : Headings.of(search));
    }

    /** The heading to report for some routes. Straight lanes have no front or back, so a chosen one is under 180 degrees. */
    OptionalDouble heading(Routes routes) {
        if (search.sweep() instanceof Sweep.Linear linear) {
            return OptionalDouble.of(linear.heading().orElse(routes.heading().orElseThrow() % 180));
        }
        return curved ? routes.heading() : curves().headings().get(0);
    }

    /** As {@link FreeSpace#robustly}, snapping all its ground alike. */
    <T> T robustly(Function<Brief, T> work, Job job) {
        return search.space()
                .robustly(ground -> work.apply(ground == search.space() ? this : snapped(ground, job)), job);
    }

    private Brief snapped(FreeSpace whole, Job job) {
        List<Need> snapped = needs.stream()
                .map(need -> need.on(
                        need.ground() == search.space() ? whole : need.ground().snapped(whole.tolerance(), job)))
                .toList();
        return new Brief(on(search, whole), terrain, probability, snapped, curved, before, leftOut);
    }

    static Search on(Search search, FreeSpace ground) {
        return new Search(ground, search.sweep(), search.sensor(), search.redeploy());
    }
}
