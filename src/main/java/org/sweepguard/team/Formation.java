package org.sweepguard.team;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.team.borders.Part;
import org.sweepguard.team.borders.Partition;
import org.sweepguard.team.borders.Tiering;
import org.sweepguard.team.borders.Tiers;
import org.sweepguard.team.lanes.Lane;
import org.sweepguard.team.lanes.Lanes;
import org.sweepguard.team.lanes.Patch;
import org.sweepguard.team.route.Budget;
import org.sweepguard.team.route.Sharing;
import org.sweepguard.team.route.Sharing.Duty;
import org.sweepguard.team.route.Sharing.Outcome;
import org.sweepguard.team.ways.LaneCosts;
import org.sweepguard.team.ways.Spurs;
import org.sweepguard.track.Leg;

/** A task's routes for any number of crews that all walk abreast, or all in file. A robot alone is a file of one. */
final class Formation {
    /** A robot has about this many parts of lanes or more, so that shares can be even to within one in so many. */
    private static final int PARTS_A_ROBOT = 50;

    /** The cap on a sortie's vertices gives way if it would multiply the sorties by more than this, as in a town. */
    private static final double MOST_EXTRA_SORTIES = 1.3;

    /** Polishing may lengthen a route a little, so it aims for this share of a limit. */
    private static final double POLISHED = 0.998;

    /** A factor on the usual elongation of a share, and the part of the time that it must save to be worth that. */
    private record Shape(double stretch, double saving) {}

    private static final List<Shape> SHAPES =
            List.of(new Shape(1, 0), new Shape(2.5, 0.02), new Shape(0.4, 0.01), new Shape(100, 0.05));

    /** A finalist by its rank, and the gaps in its longest parts. */
    private record Cutting(int layout, double gaps) {}

    private record Shared(Layout layout, Workforce workforce, Outcome<Part> outcome) {}

    final Layouts layouts;
    private final Logistics logistics;
    private final int abreast;
    private final double contact;
    private final double laneSeconds;
    private final Spurs spurs;

    /** Teams of like size share their parts, so that trying one after another is quick and changes no result. */
    private final Map<Cutting, Workforce> workforces = new ConcurrentHashMap<>();

    /** Takes how many walk abreast: the whole crew, or one. */
    Formation(Task task, List<List<Patch>> hillsides, Logistics logistics, int abreast, Job job) {
        this.abreast = abreast;
        contact = logistics.contact().orElse(3 * task.spacing().gap());
        layouts = LayoutCache.of(abreast == 1 ? task : task.withGapsUpTo(contact), hillsides, abreast, job);
        laneSeconds = layouts.finalists().stream()
                .mapToDouble(layout -> layout.seconds(logistics.pace()))
                .min()
                .orElseThrow();
        spurs = new Spurs(
                task.needs().subList(0, task.curves() == null ? 1 : 0), task.sensor(), task.zones(), abreast > 1);
        this.logistics = isDense(layouts.finalists().get(0), logistics) ? logistics.withAnyVertices() : logistics;
    }

    private boolean isDense(Layout layout, Logistics given) {
        return layout.lanes().stream().mapToInt(Lanes::vertices).sum()
                > MOST_EXTRA_SORTIES
                        * given.limits().vertices()
                        * Math.ceil(laneSeconds / given.limits().endurance());
    }

    /** No team's lanes take one crew much less. */
    double leastSeconds() {
        return laneSeconds / abreast;
    }

    /** About how many parts of lanes so many crews share. */
    long parts(int crews) {
        Layout first = layouts.finalists().get(0);
        return first.parts(gapsInPart(first, crews));
    }

    /**
     * The routes of so many crews, or of fewer if there are not lanes for all; nothing if some lane is out of reach.
     *
     * @param fineness how many times shorter than usual the parts of lanes are
     */
    Optional<Routes> among(int crews, int fineness, @Nullable Tiers tiers, Job job) {
        job.progress("Sharing out the lanes", 0.5);
        List<Integer> ranks =
                IntStream.range(0, layouts.finalists().size()).boxed().toList();
        List<Shared> shared = Workers.map(ranks, job, (rank, worker) -> shared(rank, crews, fineness, tiers, worker));
        job.progress("Polishing the routes", 0.7);
        // Rounding must not choose between equal routes.
        Shared best = shared.stream()
                .reduce((a, b) -> b.outcome.seconds() * 1.001 < a.outcome.seconds() ? b : a)
                .orElseThrow();
        if (best.outcome.seconds() == Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        List<Leg> legs = best.workforce.legs(
                best.outcome.duties().stream().map(Duty::route).toList(), job);
        boolean inFile = abreast < logistics.crew();
        return legs.isEmpty()
                ? Optional.empty()
                : Optional.of(new Routes(
                        legs,
                        best.outcome.division(),
                        inFile,
                        best.layout.heading(),
                        best.layout.ways().space(),
                        logistics.pace().leastSeconds(layouts.ideal())));
    }

    /** Tries a few ways to cut the ground, if it is small enough. */
    private Shared shared(int rank, int crews, int fineness, @Nullable Tiers tiers, Job job) {
        Workforce workforce = workforce(rank, crews, fineness, job);
        List<Lane> lanes = workforce.problem().graph().lanes();
        var sharing = new Sharing(workforce.problem(), workforce.home(), workforce::seconds, fineness);
        if (tiers != null) {
            return new Shared(
                    layouts.finalists().get(rank),
                    workforce,
                    sharing.hastened(
                            sharing.balanced(new Tiering(lanes, tiers, crews)::by, List.of(), job),
                            POLISHED * tiers.limit(),
                            job));
        }
        Outcome<Part> best = sharing.balanced(new Partition(lanes, crews, 1)::by, List.of(), job);
        for (Shape shape : SHAPES.subList(
                1, crews == 1 || best.seconds() == Double.POSITIVE_INFINITY ? 1 : Budget.shapes(parts(crews)))) {
            Outcome<Part> other = sharing.balanced(new Partition(lanes, crews, shape.stretch)::by, best.duties(), job);
            best = other.seconds() * (1 + shape.saving) < best.seconds() ? other : best;
        }
        return new Shared(layouts.finalists().get(rank), workforce, best);
    }

    Workforce workforce(int rank, int crews, int fineness, Job job) {
        Layout layout = layouts.finalists().get(rank);
        var cutting = new Cutting(rank, gapsInPart(layout, crews) / fineness);
        Workforce workforce = workforces.get(cutting);
        if (workforce == null) {
            LaneCosts problem = layout.problem(cutting.gaps, logistics.pace(), job);
            workforce = abreast == 1
                    ? new Singles(problem, logistics, spurs)
                    : Abreast.of(problem, logistics, contact, spurs, job);
            workforces.keySet().removeIf(other -> other.layout == rank && other.gaps < cutting.gaps);
            workforces.put(cutting, workforce);
        }
        return workforce;
    }

    private double gapsInPart(Layout layout, int crews) {
        double each = layout.gaps() / crews / abreast;
        double sortie = layout.gaps() * logistics.limits().endurance() / laneSeconds;
        double gaps = Layout.LONGEST_PART;
        while (gaps > Math.min(each, sortie) / PARTS_A_ROBOT && gaps / 2 >= Math.max(1e-9, Math.min(0.25, each / 8))) {
            gaps /= 2;
        }
        return gaps;
    }
}
