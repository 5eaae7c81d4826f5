package org.sweepguard.plan;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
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
 * @param leftOut the part of the free space that is left short of the promise on request, or for lack of time
 * @param assigned the ground that is shared out: all of the free space but what there is no time for
 */
record Brief(
        Search search,
        Terrain terrain,
        double probability,
        List<Need> needs,
        boolean curved,
        Searched before,
        List<Unswept> leftOut,
        FreeSpace assigned) {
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
                List.of(),
                search.space());
    }

    /** Only some gaps, which get straight lanes whatever the sweep. */
    Brief only(List<Need> gaps, List<Unswept> unswept) {
        return new Brief(search, terrain, probability, gaps, false, before, unswept, assigned);
    }

    /** Only the ground that there is time for, in lanes at a heading unless the search has its own. */
    Brief chosen(Need need, OptionalDouble heading) {
        Sweep sweep = search.sweep() instanceof Sweep.Linear linear
                        && linear.heading().isEmpty()
                ? new Sweep.Linear(heading, false)
                : search.sweep();
        var turned = new Search(search.space(), sweep, search.sensor(), false);
        return new Brief(turned, terrain, probability, List.of(need), curved, before, leftOut, need.ground());
    }

    /** The same, with some ground reported as left for lack of time, and the rest shared out. */
    Brief leaving(List<Polygon> late, FreeSpace rest) {
        List<Unswept> unswept =
                late.stream().map(part -> new Unswept("time", part)).toList();
        return new Brief(search, terrain, probability, needs, curved, before, unswept, rest);
    }

    Task task(@Nullable Coordinate base) {
        Coordinate middle = needs.get(0).ground().bounds().centre();
        OptionalDouble fromBase = base == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        Math.rint(Math.toDegrees(Math.atan2(middle.x - base.x, middle.y - base.y)) + 360) % 180);
        OptionalDouble heading = search.sweep() instanceof Sweep.Linear linear
                ? linear.heading().stream()
                        .map(degrees -> degrees % 360 + (linear.reverse() ? 180 : 0))
                        .findAny()
                : OptionalDouble.empty();
        return new Task(
                search.space().ways(),
                needs,
                heading,
                fromBase,
                search.sensor(),
                terrain.zones(),
                curved ? curves() : null);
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
        return new Brief(
                on(search, whole),
                terrain,
                probability,
                snapped,
                curved,
                before,
                leftOut,
                assigned == search.space() ? whole : assigned);
    }

    static Search on(Search search, FreeSpace ground) {
        return new Search(ground, search.sweep(), search.sensor(), search.redeploy());
    }
}
