package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.team.lanes.Slopes.Fit;
import org.sweepguard.terrain.Pace;

/**
 * Cuts hilly ground into patches whose lanes can all follow one contour. It is cut in two again and again, along the straight
 * line that promises most, and a cut stands only if all those below it save more than their turns cost.
 */
@Internal
public final class Hillsides {
    /** The share of the time that following the contours must save, against lanes at any heading. */
    private static final double WORTH = 0.03;

    /** The figures are rough, so the uncut ground is tried too unless it seems slower by this factor. */
    private static final double CLOSE = 1.15;

    /** In square gaps. A smaller patch would be all turns. */
    private static final double SMALLEST = 12;

    private static final int DEEPEST = 7;

    /** Cuts are tried at these shares of the ground, and at these degrees from the lanes. */
    private static final double[] SHARES = {0.3, 0.5, 0.7};

    private static final int[] ANGLES = {0, 45, 90, 135};

    private final Slopes slopes;
    private final double gap;

    /** Ground within a convex window: the samples in it, and the lanes that suit them best. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Side(List<Coordinate> window, int[] samples, Fit fit) {}

    private Hillsides(Slopes slopes, double gap) {
        this.slopes = slopes;
        this.gap = gap;
    }

    /** One or two ways to cut some needs into patches that hold all of them; none if the ground is too gentle for the heading to matter. */
    public static List<List<Patch>> of(List<Need> needs, Pace pace, Job job) {
        if (pace.terrain().heights() == null) {
            return List.of();
        }
        var box = new Envelope();
        needs.forEach(need -> box.expandToInclude(need.ground().bounds()));
        var slopes = new Slopes(needs, box, pace, job);
        if (slopes.bestShare() > 1 - WORTH) {
            return List.of();
        }
        box.expandBy(1);
        List<Coordinate> window = List.of(
                new Coordinate(box.getMinX(), box.getMinY()),
                new Coordinate(box.getMaxX(), box.getMinY()),
                new Coordinate(box.getMaxX(), box.getMaxY()),
                new Coordinate(box.getMinX(), box.getMaxY()),
                new Coordinate(box.getMinX(), box.getMinY()));
        var cutter = new Hillsides(slopes, needs.get(0).spacing().gap());
        Side whole = cutter.side(window, slopes.all());
        List<Side> parts = cutter.parts(whole, DEEPEST, job);
        boolean close = parts.size() > 1 && whole.fit.seconds() < CLOSE * seconds(parts);
        return (close ? Stream.of(parts, List.of(whole)) : Stream.of(parts))
                .map(sides ->
                        sides.stream().map(side -> cutter.patch(side, needs)).toList())
                .toList();
    }

    private Patch patch(Side side, List<Need> needs) {
        return new Patch(
                needs, OptionalDouble.of(side.fit.heading()), side.window, slopes.guide(side.samples, side.fit));
    }

    private Side side(List<Coordinate> window, int[] samples) {
        return new Side(window, samples, slopes.best(samples));
    }

    private List<Side> parts(Side whole, int depth, Job job) {
        List<Side> best = List.of();
        for (int i = 0; depth > 0 && i < ANGLES.length; i++) {
            job.poll();
            Axes axes = Axes.at(whole.fit.heading() + ANGLES[i]);
            double[] places = Arrays.stream(whole.samples)
                    .mapToDouble(sample -> axes.place(slopes.point(sample)))
                    .sorted()
                    .toArray();
            for (double share : SHARES) {
                List<Side> halves = halves(whole, axes, places[(int) (share * places.length)] + gap / 100);
                best = best.isEmpty() || (!halves.isEmpty() && seconds(halves) < seconds(best)) ? halves : best;
            }
        }
        List<Side> parts = Workers.map(best, job, (half, worker) -> parts(half, depth - 1, worker)).stream()
                .flatMap(List::stream)
                .toList();
        return !parts.isEmpty() && seconds(parts) < (1 - WORTH) * whole.fit.seconds() ? parts : List.of(whole);
    }

    private static double seconds(List<Side> sides) {
        return sides.stream().mapToDouble(side -> side.fit.seconds()).sum();
    }

    /** The two sides of a cut at some place; none if one would be too small. */
    private List<Side> halves(Side whole, Axes axes, double place) {
        List<int[]> samples = Stream.of(-1, 1)
                .map(sign -> Arrays.stream(whole.samples)
                        .filter(sample -> (axes.place(slopes.point(sample)) < place) == (sign < 0))
                        .toArray())
                .toList();
        return samples.stream().anyMatch(some -> slopes.area(some) < SMALLEST * gap * gap)
                ? List.of()
                : List.of(
                        side(clipped(whole.window, axes, place, -1), samples.get(0)),
                        side(clipped(whole.window, axes, place, 1), samples.get(1)));
    }

    /** What a convex ring has on one side of a place (Sutherland and Hodgman 1974). */
    private static List<Coordinate> clipped(List<Coordinate> ring, Axes axes, double place, int sign) {
        var kept = new ArrayList<Coordinate>();
        for (int i = 1; i < ring.size(); i++) {
            double from = sign * (axes.place(ring.get(i - 1)) - place);
            double to = sign * (axes.place(ring.get(i)) - place);
            if (from * to < 0) {
                kept.add(new LineSegment(ring.get(i - 1), ring.get(i)).pointAlong(from / (from - to)));
            }
            if (to >= 0) {
                kept.add(ring.get(i));
            }
        }
        kept.add(kept.get(0));
        return List.copyOf(kept);
    }
}
