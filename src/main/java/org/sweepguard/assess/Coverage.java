package org.sweepguard.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.sight.Sight;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Outlines;
import org.sweepguard.space.Plane;

/** What some tracks give a free space. For one thread. */
@Internal
public final class Coverage {
    private static final double[] LEVELS = {0, 0.2, 0.4, 0.6, 0.8, 0.9};

    private static final double DIP = 0.008;

    /** Nodes to a lane spacing: the finest, and the coarsest that needs no warning. */
    private static final int FINEST = 64;

    private static final int COARSEST = 16;

    /** These bound the work: nodes on the free space, along its walls, and along its longest side. */
    private static final double MOST_NODES = 8e6;

    private static final double MOST_ON_WALLS = 1e6;
    private static final double MOST_ACROSS = 5e4;

    private final double promise;
    private final Job job;
    private final Raster raster;
    private final Geometry ground;
    private final Geometry served;
    private final Geometry gaps;
    private final boolean coarse;

    /** Maps some ground within the free space of a sight. */
    public Coverage(FreeSpace space, Searched searched, Sight sight, double promise, Job job) {
        this.promise = promise;
        this.job = job;
        ground = Polygons.of(space);
        double diameter = space.bounds().getDiameter();
        double narrowest = searched.spacings(promise).min().orElseThrow()
                * sight.zones().widthFactors(space).getMin();
        double finest = Math.min(narrowest, diameter / 8) / FINEST;
        double step = DoubleStream.of(
                        finest,
                        Math.sqrt(space.area() / MOST_NODES),
                        ground.getLength() / MOST_ON_WALLS,
                        diameter / MOST_ACROSS)
                .max()
                .orElseThrow();
        coarse = step > narrowest / COARSEST;
        raster = Survey.of(space, sight, promise, step, step > 2 * finest ? 4 : 8, job);
        job.progress("Outlining the gaps", 0.5);
        served = above(promise);
        gaps = Outlines.without(ground, served);
    }

    public void warnIfCoarse() {
        if (coarse) {
            job.warn(String.format(
                    Locale.ROOT,
                    "The ground is so large that it was assessed to %.1f m, which is coarse for this sensor; assess it"
                            + " in parts to find small gaps.",
                    raster.step));
        }
    }

    private Geometry above(double level) {
        return Contours.above(raster, threshold(level), job);
    }

    /** The grid is refined at the promise alone. At other levels it may bridge a dip, so they are set higher. */
    private double threshold(double level) {
        return level == promise ? level - 1.01 * Survey.ROUNDING : level == 0 ? 0 : level + DIP;
    }

    /** Metres between the nodes on which bands and gaps are drawn. */
    public double resolution() {
        return raster.step;
    }

    /** The ground that has less than the promise. */
    public List<Polygon> gaps() {
        return Plane.polygons(gaps);
    }

    /** The gaps, in bands between some levels that rise from 0 to the promise. */
    public List<Band> gapsIn(List<Double> levels) {
        var bands = new ArrayList<Band>();
        divide(gaps, levels, bands);
        return bands;
    }

    /** Polygons that tile the free space, from the lowest band up. The promise is a border between bands. */
    public List<Band> bands() {
        var bands = new ArrayList<>(gapsIn(levels(0, promise)));
        divide(Outlines.within(ground, served), levels(promise, 1), bands);
        return bands;
    }

    private static List<Double> levels(double from, double to) {
        DoubleStream between = DoubleStream.of(LEVELS).filter(level -> level > from + 1e-9 && level < to - 2 * DIP);
        return DoubleStream.concat(DoubleStream.of(from, to), between)
                .sorted()
                .boxed()
                .toList();
    }

    private void divide(Geometry part, List<Double> levels, List<Band> bands) {
        job.poll();
        int last = levels.size() - 1;
        if (last == 1 || part.isEmpty()) {
            Plane.polygons(part).forEach(polygon -> bands.add(new Band(levels.get(0), levels.get(1), polygon)));
            return;
        }
        int middle = last / 2;
        List<Double> lower = levels.subList(0, middle + 1);
        List<Double> upper = levels.subList(middle, last + 1);
        if (!isFound(upper)) {
            divide(part, lower, bands);
        } else if (!isFound(lower)) {
            divide(part, upper, bands);
        } else {
            Geometry high = above(levels.get(middle));
            divide(Outlines.without(part, high), lower, bands);
            divide(Outlines.within(part, high), upper, bands);
        }
    }

    private boolean isFound(List<Double> levels) {
        return raster.hasBetween(threshold(levels.get(0)), threshold(levels.get(levels.size() - 1)));
    }
}
