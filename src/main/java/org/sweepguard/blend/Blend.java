package org.sweepguard.blend;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.space.Plane;

/** A sweep through drawn lines within one rim, and the way to the best of those. */
@Internal
public final class Blend {
    private final List<Slab> slabs = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** About the most metres of a frontier that lie within the area. */
    private final double longest;

    /** Sweeps an area through two or more open lines in their order, or throws an {@link InputException}. */
    public static List<Slab> through(List<LineString> lines, Geometry area, Job job) {
        List<Rim> rims = Rim.choices(area, job);
        var blends = new ArrayList<Blend>();
        var refusals = new ArrayList<InputException>();
        // A line drawn right across several arms asks to sweep them together, if the other lines allow that.
        boolean together = fitted(lines, rims.get(0)).stream().anyMatch(Fitting::spansArms);
        for (List<Rim> tried : together ? List.of(Rim.choices(area.convexHull(), job), rims) : List.of(rims)) {
            refusals.clear();
            for (Rim rim : tried) {
                try {
                    blends.add(new Blend(rim, fitted(lines, rim), job));
                } catch (InputException refused) {
                    refusals.add(refused);
                }
            }
            if (!blends.isEmpty()) {
                Blend best = Collections.min(blends, Comparator.comparingDouble(blend -> blend.longest));
                // The work may be done again on snapped ground.
                best.warnings.removeAll(job.warnings());
                best.warnings.forEach(job::warn);
                return best.slabs;
            }
        }
        throw refusals.get(0);
    }

    private static List<Fitting> fitted(List<LineString> lines, Rim rim) {
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Fitting(rim, lines.get(i), i + 1))
                .toList();
    }

    private Blend(Rim rim, List<Fitting> lines, Job job) {
        List<Gate> gates = Gates.of(rim, lines, job);
        List<List<Slab>> reaches = IntStream.range(1, gates.size())
                .mapToObj(i -> new Reach(rim, gates.get(i - 1), gates.get(i), job).slabs(job))
                .toList();
        double[] progress =
                gates.stream().mapToDouble(gate -> gate.number() - 1).toArray();
        int last = reaches.size();
        // Ground outside the lines is swept at the pace of the reach next to it.
        if (progress[0] < 0) {
            progress[0] = -metres(reaches.get(0)) / metres(reaches.get(1));
            warnOfGround(job.place(rim.point(gates.get(0).from())), "before the first");
        }
        if (progress[last] == lines.size()) {
            progress[last] = progress[last - 1] + metres(reaches.get(last - 1)) / metres(reaches.get(last - 2));
            warnOfGround(job.place(rim.point(gates.get(last).from())), "beyond the last");
        }
        IntStream.range(0, last).forEach(i -> add(reaches.get(i), progress[i], progress[i + 1]));
        lines.stream()
                .filter(Fitting::spansArms)
                .findFirst()
                .ifPresent(line -> warnings.add(
                        "fronts: a line reaches across several arms of the area, and counts only in the one nearest to its middle, at "
                                + job.place(line.middle()) + "."));
        longest = slabs.stream()
                        .mapToDouble(slab -> Plane.length(slab.to()))
                        .max()
                        .orElseThrow()
                - 2 * rim.margin;
    }

    private void warnOfGround(String place, String where) {
        warnings.add("fronts: the ground toward " + place + " lies " + where + " line, and is swept too.");
    }

    private static double metres(List<Slab> reach) {
        return reach.get(reach.size() - 1).end();
    }

    /** Adds a reach's slabs, with their metres turned into progress. */
    private void add(List<Slab> reach, double start, double end) {
        DoubleUnaryOperator progress =
                done -> done == metres(reach) ? end : start + (end - start) * done / metres(reach);
        for (Slab slab : reach) {
            slabs.add(new Slab(
                    progress.applyAsDouble(slab.start()), progress.applyAsDouble(slab.end()), slab.from(), slab.to()));
        }
    }
}
