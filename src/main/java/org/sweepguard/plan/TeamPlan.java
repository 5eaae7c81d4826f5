package org.sweepguard.plan;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.chance.Likely;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.sight.Lines;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Unswept;
import org.sweepguard.team.Routes;
import org.sweepguard.track.Leg;

/** A team's checked routes. The line plan for the same promise stands by for comparison. */
final class TeamPlan implements Solution {

    final Brief brief;
    private final Fleet line;
    private final Routes routes;
    private final List<Polygon> gaps;
    private final @Nullable Chances chances;
    private final List<Leg> legs;
    private final double idealDuration;
    private final Decomposition straight;
    private double meanProbability = Double.NaN;
    private Summary.@Nullable Success success;
    private final @Nullable Coordinate blindSpot;
    private final Job job;

    TeamPlan(Brief brief, Routes routes, List<Polygon> gaps, @Nullable Chances chances, Job job) {
        this.chances = chances;
        this.gaps = gaps;
        this.brief = brief;
        this.routes = routes;
        this.job = job;
        legs = List.copyOf(routes.legs());
        idealDuration = routes.ideal() / routes.robots();
        job.progress("Checking the plan", 0.8);
        Search search = brief.search();

        FreeSpace ground = search.space().ways() == search.space() ? routes.whole() : search.space();
        line = new Fleet(new Layout(Brief.on(search, ground), brief.heading(routes), job), brief.probability());
        Decomposition cells = line.layout.cells;
        straight = cells.schedule().straight() ? cells : Decomposition.straight(ground, job);
        blindSpot = TeamCheck.shortfall(brief, routes, new Lines(lines(), search.sensor()), straight, job)
                .orElse(null);
        // The other sweeps promise along their curved frontiers, so a point that no straight line serves is no fault.
        if (blindSpot != null && !brief.curved()) {
            throw BrokenPromise.logged(job.place(blindSpot), brief.probability());
        }
    }

    /** Warns of what the coordinator must see to, who offered so many robots. */
    void advise(int offered) {
        if (robots() < offered) {
            job.warn("team: the plan uses " + robots() + " of the " + offered + ", since more would not end sooner.");
        }
        if (routes.inFile()) {
            job.warn("crew: its members walk one behind the other, since abreast they would take longer here.");
        }
        if (brief.curved() && brief.terrain().zones().stretchSight()) {
            job.warn(
                    "zones: curved lanes lie as close everywhere as the thickest ground needs; a linear sweep is quicker.");
        }
        warnOfBlindSpot();
        int transfers = transfers();
        if (transfers > 0) {
            job.warn("The plan has " + transfers + (transfers == 1 ? " transfer" : " transfers")
                    + ": straight hops where there is no way within the free space, as into a courtyard or from a base"
                    + " outside the area. Find a way for each on the ground, and allow time for it.");
        }
    }

    private void warnOfBlindSpot() {
        if (blindSpot != null) {
            job.warn(
                    "sweep: its lanes keep the promise along the curved frontier, but by straight lines of sight the ground at "
                            + job.place(blindSpot)
                            + " falls short, and other such corners may. Search there separately, or use a linear sweep.");
        }
    }

    /** The sweep legs as x, y pairs. */
    List<double[]> lines() {
        return legs.stream()
                .filter(leg -> leg.kind() == Leg.Kind.SWEEP)
                .map(LinePlan::pairs)
                .toList();
    }

    double seconds() {
        return routes.seconds();
    }

    TeamPoint point(int offered, Chances its) {
        return new TeamPoint(
                offered, seconds(), line.layout.heading, OptionalDouble.of(its.of(its.sight(brief, legs, seconds()))));
    }

    int transfers() {
        return (int)
                legs.stream().filter(leg -> leg.kind() == Leg.Kind.TRANSFER).count();
    }

    @Override
    public Fleet fleet() {
        return line;
    }

    @Override
    public List<Unswept> unswept() {
        return Stream.concat(brief.search().space().unswept().stream(), brief.leftOut().stream())
                .toList();
    }

    @Override
    public List<Polygon> gaps() {
        return gaps;
    }

    @Override
    public int robots() {
        return routes.robots();
    }

    @Override
    public List<Leg> legs() {
        return legs;
    }

    @Override
    public double meanProbability() {
        if (Double.isNaN(meanProbability)) {
            FreeSpace whole = brief.search().space();
            meanProbability = brief.before()
                    .and(lines(), brief.search().sensor(), whole, job)
                    .sight(whole, brief.terrain().zones(), line.probability, job)
                    .mean(Probes.anywhere(straight, Probes.FOR_MEAN));
        }
        return meanProbability;
    }

    @Override
    public Summary.TeamFigures teamFigures() {
        int sorties = (int) legs.stream()
                .map(leg -> List.of(leg.robot(), leg.sortie()))
                .distinct()
                .count();
        return new Summary.TeamFigures(sorties, transfers(), idealDuration);
    }

    @Override
    public List<Assignment> assignments() {
        List<MultiPolygon> grounds = routes.grounds(
                brief.assigned() == brief.search().space() ? line.layout.cells.space() : brief.assigned(), job);
        double[] lengths = new double[grounds.size()];
        double[] ends = new double[grounds.size()];
        for (Leg leg : legs) {
            lengths[leg.crew() - 1] += leg.length();
            ends[leg.crew() - 1] = Math.max(ends[leg.crew() - 1], leg.time(leg.size() - 1));
        }
        List<Assignment> assignments = IntStream.range(0, grounds.size())
                .mapToObj(i -> new Assignment(i + 1, grounds.get(i), lengths[i], ends[i]))
                .toList();
        return chances == null ? assignments : chances.ranked(assignments);
    }

    @Override
    public Summary.@Nullable Success success() {
        if (success == null && chances != null) {
            success = chances.of(brief, legs, seconds());
        }
        return success;
    }

    @Override
    public List<Likely> likelihood() {
        return chances == null ? List.of() : chances.map();
    }
}
