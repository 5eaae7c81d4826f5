package org.sweepguard.chance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.sweepguard.chance.Sampling.Sample;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.sight.Sight;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.terrain.Likelihood;

/** Where the subject is, given that they are somewhere in a free space. Immutable. */
@Internal
public final class Whereabouts {
    final FreeSpace space;

    /** Their chances add up to 1. */
    final List<Sample> samples;

    private Whereabouts(FreeSpace space, List<Sample> relative) {
        this.space = space;
        double all = relative.stream().mapToDouble(Sample::chance).sum();
        samples = relative.stream()
                .map(sample -> new Sample(sample.point(), sample.area(), sample.chance() / all))
                .toList();
    }

    /** Refuses a likelihood that leaves the subject nowhere to be. */
    public static Whereabouts of(Likelihood likelihood, FreeSpace space, Job job) {
        job.progress("Weighing the ground", 0.15);
        List<Sample> samples = Sampling.of(likelihood, space, job);
        if (samples.stream().noneMatch(sample -> sample.chance() > 0)) {
            throw new InputException(
                    "likelihood", "it is zero all over the free space; check that it covers the area, and its CRS.");
        }
        return new Whereabouts(space, samples);
    }

    /** Once some tracks have not found them, by Bayes's rule. Tracks that could not have missed them change nothing. */
    public Whereabouts after(Sight searched) {
        double[] found = searched.detections(samples.stream().map(Sample::point).toList());
        List<Sample> missed = IntStream.range(0, found.length)
                .mapToObj(i -> new Sample(
                        samples.get(i).point(),
                        samples.get(i).area(),
                        samples.get(i).chance() * (1 - found[i])))
                .toList();
        return missed.stream().anyMatch(sample -> sample.chance() > 0) ? new Whereabouts(space, missed) : this;
    }

    /** Whether no ground is likelier than any other, but for rounding. */
    public boolean isEven() {
        var densities = samples.stream()
                .mapToDouble(sample -> sample.chance() / sample.area())
                .summaryStatistics();
        return densities.getMax() < 1.001 * densities.getMin();
    }

    /** So many places, at each of which the subject is equally likely. Their mean detection is the chance of a find. */
    public List<Coordinate> subjects(int count) {
        var subjects = new ArrayList<Coordinate>(count);
        double owed = 0;
        for (Sample sample : samples) {
            // Each is taken at another place within its share, or they would fall into step with the samples.
            for (owed += sample.chance() * count; owed > subjects.size() + (subjects.size() + 1) * Math.PI % 1; ) {
                subjects.add(sample.point());
            }
        }
        return subjects;
    }

    /** The chance that they are within some polygons. */
    public double within(Geometry ground) {
        var locator = new IndexedPointInAreaLocator(ground);
        return samples.stream()
                .filter(sample -> ground.getEnvelopeInternal().covers(sample.point())
                        && locator.locate(sample.point()) != Location.EXTERIOR)
                .mapToDouble(Sample::chance)
                .sum();
    }

    /** As classes of ground, each about half as dense as the one before. Ground with no chance is in none. */
    public List<Likely> map(Job job) {
        return new DensityMap(this).classes(job);
    }
}
