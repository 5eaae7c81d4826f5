package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.assess.Coverage;
import org.sweepguard.assess.Remainder;
import org.sweepguard.assess.Searched;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.job.Require;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Unswept;
import org.sweepguard.team.lanes.Patch;

/** What walked tracks have left short of one promise. */
final class Resumption {
    /** How often a lean plan is tried, each time with the ground that the one before left short. */
    private static final int ROUNDS = 4;

    private final Search search;
    private final Searched before;
    private final double probability;
    private final Spacing spacing;
    private final Coverage coverage;
    private final List<Polygon> gaps = new ArrayList<>();
    private final List<Unswept> crumbs = new ArrayList<>();
    private final Job job;

    /** A gap is a crumb, and is left out, if it is nowhere as wide as {@code minGap} metres. */
    Resumption(Search search, Searched before, double probability, double minGap, Job job) {
        this.search = search;
        this.before = before;
        this.probability = probability;
        this.job = job;
        spacing = Spacing.of(search.sensor(), probability);
        coverage =
                new Coverage(search.space(), before, before.sight(search.space(), probability, job), probability, job);
        for (Polygon gap : coverage.gaps()) {
            job.poll();
            if (minGap > 0 && gap.buffer(-minGap / 2).isEmpty()) {
                crumbs.add(new Unswept("minGap", gap));
            } else {
                gaps.add(gap);
            }
        }
    }

    boolean isDone() {
        return gaps.isEmpty();
    }

    /** Ground on which any plan will do. Refuses if there is nothing to search. */
    Errand errand() {
        return errand(remainder().ground(), OptionalDouble.empty());
    }

    /** The better of a plan for that ground, and one that leans on the walked tracks and is seen to leave no gap. */
    TeamPlan plan(Function<Errand, TeamPlan> planner, Comparator<TeamPlan> order) {
        Remainder remainder = remainder();
        FreeSpace ground = remainder.ground();
        TeamPlan plain = planner.apply(errand(ground, OptionalDouble.empty()));
        if (!(search.sweep() instanceof Sweep.Linear linear)) {
            return plain;
        }
        Remainder.Lean lean = remainder.lean(ground, linear.heading()).orElse(null);
        if (lean == null) {
            return plain;
        }
        OptionalDouble along = OptionalDouble.of(lean.heading());
        FreeSpace less = lean.ground();
        for (int round = 1; round <= ROUNDS; round++) {
            TeamPlan tried = planner.apply(errand(less, along));
            if (order.compare(tried, plain) >= 0) {
                break;
            }
            Optional<FreeSpace> more = remainder.widened(less, tried.lines(), ground, round);
            if (more.isEmpty()) {
                return tried;
            }
            less = more.get();
        }
        return plain;
    }

    private Remainder remainder() {
        if (isDone()) {
            throw new InputException(
                    "walked",
                    "nothing is left to search, since these tracks give " + Require.plain(probability) + " everywhere"
                            + (crumbs.isEmpty() ? "" : " but in gaps narrower than minGap")
                            + "; to search again, raise the probability.");
        }
        return new Remainder(search.space(), before, gaps, search.sensor(), probability, job);
    }

    private Errand errand(FreeSpace ground, OptionalDouble heading) {
        return new Errand(search, probability, List.of(new Patch(ground, spacing, heading)), before, crumbs);
    }

    void warn() {
        coverage.warnIfCoarse();
        if (!crumbs.isEmpty()) {
            job.warn(String.format(
                    Locale.ROOT,
                    "minGap: %.0f square metres in narrower gaps (%d) stay short of the promise; they are in the"
                            + " unswept layer.",
                    crumbs.stream()
                            .mapToDouble(crumb -> crumb.ground().getArea())
                            .sum(),
                    crumbs.size()));
        }
    }
}
