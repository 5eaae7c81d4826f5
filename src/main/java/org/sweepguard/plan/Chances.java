package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.assess.Searched;
import org.sweepguard.chance.Likely;
import org.sweepguard.chance.Whereabouts;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.job.Job;
import org.sweepguard.sight.Sight;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.terrain.Likelihood;
import org.sweepguard.terrain.Terrain;
import org.sweepguard.terrain.Zones;
import org.sweepguard.track.Leg;

/** The figures of chance of a search with a likelihood, whether it is planned or walked. */
final class Chances {
    /** The curve has so many steps, which are shorter at first, where it rises fastest. */
    private static final int STEPS = 12;

    private static final int SUBJECTS_A_STEP = 1500;

    private final FreeSpace space;
    private final Zones zones;
    private final Searched before;
    private final Whereabouts atFirst;
    private final Job job;

    /** Where the subject is if the tracks walked before have not found them. */
    final Whereabouts now;

    private Chances(Likelihood likelihood, FreeSpace space, Zones zones, Searched before, Job job) {
        this.space = space;
        this.zones = zones;
        this.before = before;
        this.job = job;
        atFirst = Whereabouts.of(likelihood, space, job);
        // No promise is at stake, so none may raise a point to it.
        now = before == Searched.NOTHING ? atFirst : atFirst.after(before.sight(space, zones, 1, job));
    }

    /** Null without a likelihood. */
    static @Nullable Chances of(Terrain terrain, FreeSpace space, Searched before, Job job) {
        Likelihood likelihood = terrain.likelihood();
        return likelihood == null ? null : new Chances(likelihood, space, terrain.zones(), before, job);
    }

    /** The chance that some tracks find the subject. */
    double of(Sight sight) {
        return sight.mean(atFirst.subjects(Probes.FOR_MEAN));
    }

    /** That of the tracks walked before and a plan's together, and how it grows from the first second to the last. */
    Summary.Success of(Brief brief, List<Leg> legs, double seconds) {
        double whole = of(sight(brief, legs, seconds));
        List<Coordinate> subjects = atFirst.subjects(SUBJECTS_A_STEP);
        double first = before == Searched.NOTHING
                ? 0
                : Math.min(whole, of(before.sight(space, zones, brief.probability(), job)));
        double[] rough = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> step == 0 && before == Searched.NOTHING
                        ? 0
                        : sight(brief, legs, second(step, seconds)).mean(subjects))
                .toArray();
        // The few subjects give its shape, and the many give its ends.
        var curve = new ArrayList<Summary.Moment>();
        double share = 0;
        for (int step = 0; step <= STEPS; step++) {
            double gained = rough[STEPS] > rough[0]
                    ? (rough[step] - rough[0]) / (rough[STEPS] - rough[0])
                    : (double) step / STEPS;
            share = Math.min(1, Math.max(share, gained));
            curve.add(new Summary.Moment(second(step, seconds), whole - (1 - share) * (whole - first)));
        }
        return new Summary.Success(whole, curve);
    }

    private static double second(int step, double seconds) {
        return seconds * Math.pow((double) step / STEPS, 1.5);
    }

    /** What has been searched by some second. */
    Sight sight(Brief brief, List<Leg> legs, double second) {
        List<double[]> lines = legs.stream()
                .filter(leg -> leg.kind() == Leg.Kind.SWEEP && leg.time(0) < second)
                .map(leg -> until(leg, second))
                .toList();
        return before.and(lines, brief.search().sensor(), space, job).sight(space, zones, brief.probability(), job);
    }

    private static double[] until(Leg leg, double second) {
        var xy = new DoubleList();
        for (int i = 0; i < leg.size() && (i == 0 || leg.time(i - 1) < second); i++) {
            double back = leg.time(i) > second ? (leg.time(i) - second) / (leg.time(i) - leg.time(i - 1)) : 0;
            xy.add(back == 0 ? leg.x(i) : leg.x(i) + back * (leg.x(i - 1) - leg.x(i)));
            xy.add(back == 0 ? leg.y(i) : leg.y(i) + back * (leg.y(i - 1) - leg.y(i)));
        }
        return xy.toArray();
    }

    /** The same assignments, each with its chance of holding the subject, and ranked by that. */
    List<Assignment> ranked(List<Assignment> plain) {
        double[] poas = plain.stream()
                .mapToDouble(one -> one.ground().isEmpty() ? 0 : now.within(one.ground()))
                .toArray();
        List<Integer> order = IntStream.range(0, poas.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -poas[i]))
                .toList();
        return IntStream.range(0, poas.length)
                .mapToObj(i -> {
                    Assignment one = plain.get(i);
                    return new Assignment(
                            one.crew(), one.ground(), one.length(), one.end(), poas[i], order.indexOf(i) + 1);
                })
                .toList();
    }

    List<Likely> map() {
        return now.map(job);
    }
}
