package org.sweepguard.plan;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.TopologyException;
import org.sweepguard.assess.Searched;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;
import org.sweepguard.sight.Haze;
import org.sweepguard.sight.Lines;
import org.sweepguard.sight.Sight;
import org.sweepguard.space.TrackCheck;
import org.sweepguard.space.Unswept;
import org.sweepguard.team.Routes;
import org.sweepguard.track.Leg;

/** A team's checked routes. The line plan for the same promise stands by for comparison. */
final class TeamPlan implements Solution {
    /** Points at which the promise is checked. */
    private static final int PROBES = 4000;

    private final Errand errand;
    private final Fleet line;
    private final Routes routes;
    private final List<Leg> legs;
    private final double idealDuration;
    private final double meanProbability;
    private final @Nullable Coordinate blindSpot;
    private final Job job;

    /** Takes the fleet of the ground that has the lanes, and the seconds that the ideal would take one robot. */
    TeamPlan(Errand errand, Fleet lanes, Routes routes, double idealAlone, Job job) {
        this.errand = errand;
        this.routes = routes;
        this.job = job;
        legs = List.copyOf(routes.legs());
        idealDuration = idealAlone / routes.robots();
        job.progress("Checking the plan", 0.8);
        var check = new TrackCheck(errand.whole(), job);
        legs.stream()
                .filter(leg -> leg.kind() != Leg.Kind.TRANSFER)
                .forEach(leg -> check.check(leg.size(), leg::x, leg::y));
        Search search = errand.search();
        var sight = new Sight(
                errand.whole(), List.of(new Lines(lines(), search.sensor())), Haze.NONE, lanes.probability, job);
        Decomposition cells = lanes.layout.cells;
        Decomposition straight = cells.schedule().straight() ? cells : Decomposition.straight(search.space(), job);
        blindSpot = sight.shortfall(Probes.anywhere(straight, PROBES))
                .or(() -> sight.shortfall(Probes.besideWalls(straight, PROBES / 2)))
                .orElse(null);
        // The other sweeps promise along their curved frontiers, so a point that no straight line serves is no fault.
        if (blindSpot != null && cells.schedule().straight()) {
            throw new TopologyException("The tracks fall short of the promise", blindSpot);
        }
        Searched before = errand.before();
        line = before == null
                ? lanes
                : new Fleet(
                        new Layout(Errand.on(search, errand.whole()), lanes.layout.heading, job), lanes.probability);
        List<Coordinate> probes = Probes.anywhere(
                before == null
                        ? straight
                        : cells.schedule().straight() ? line.layout.cells : Decomposition.straight(errand.whole(), job),
                Probes.FOR_MEAN);
        meanProbability = (before == null ? Searched.NOTHING : before)
                .and(lines(), search.sensor(), errand.whole(), job)
                .sight(errand.whole(), line.probability, job)
                .mean(probes);
    }

    void warnOfBlindSpot() {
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
        return Stream.concat(errand.whole().unswept().stream(), errand.crumbs().stream())
                .toList();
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
        List<MultiPolygon> grounds = routes.grounds(line.layout.cells.space(), job);
        double[] lengths = new double[grounds.size()];
        double[] ends = new double[grounds.size()];
        for (Leg leg : legs) {
            lengths[leg.crew() - 1] += leg.length();
            ends[leg.crew() - 1] = Math.max(ends[leg.crew() - 1], leg.time(leg.size() - 1));
        }
        return IntStream.range(0, grounds.size())
                .mapToObj(i -> new Assignment(i + 1, grounds.get(i), lengths[i], ends[i]))
                .toList();
    }
}
