package org.sweepguard.chance;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.job.Job;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Interior;
import org.sweepguard.space.Plane;
import org.sweepguard.space.Scatter;
import org.sweepguard.space.Segments;
import org.sweepguard.terrain.Likelihood;

/**
 * Samples a likelihood. Each segment and ring gets points of its own besides those all over the free space, so that none is
 * too small to count. A point stands for one over the density of all the points there (Veach and Guibas 1995).
 */
final class Sampling {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int ALL_OVER = 50_000;

    /** The most points for one segment or ring, for all of them, and the fewest for one. */
    private static final int MOST_EACH = 3000;

    private static final int MOST_IN_ALL = 30_000;
    private static final int FEWEST_EACH = 32;

    /** A point of the free space, the square metres that it stands for, and their relative chance. */
    record Sample(Coordinate point, double area, double chance) {}

    /** Ground with points of its own: how many to a square metre, and its share of the likelihood likewise. */
    private record Focus(IndexedPointInAreaLocator ground, double points, double density) {}

    private final Geometry box;
    private final Interior free;
    private final int each;
    private final STRtree focuses = new STRtree();
    private final List<Coordinate> points = new ArrayList<>();

    private Sampling(Likelihood likelihood, FreeSpace space) {
        box = FACTORY.toGeometry(space.bounds());
        free = new Interior(space);
        int parts =
                Math.max(1, likelihood.segments().size() + likelihood.rings().size());
        each = Math.max(FEWEST_EACH, Math.min(MOST_EACH, MOST_IN_ALL / parts));
    }

    static List<Sample> of(Likelihood likelihood, FreeSpace space, Job job) {
        var sampling = new Sampling(likelihood, space);
        sampling.points.addAll(Scatter.within(Segments.of(space), ALL_OVER));
        double allOver = sampling.points.size() / space.area();
        int outside = 0;
        for (Likelihood.Segment segment : likelihood.segments()) {
            job.poll();
            Geometry ground = segment.ground().isValid() ? segment.ground() : GeometryFixer.fix(segment.ground());
            outside += segment.poa() > 0 && !sampling.addFocus(ground, segment.poa()) ? 1 : 0;
        }
        if (outside > 0 && outside < likelihood.segments().size()) {
            job.warn("likelihood: " + outside + " of its "
                    + likelihood.segments().size() + " segments have no free ground, so their poa counts for nothing.");
        }
        for (Likelihood.Ring ring : likelihood.rings()) {
            if (Math.PI * ring.metres() * ring.metres() < space.area() / 4) {
                sampling.addFocus(FACTORY.createPoint(likelihood.center()).buffer(ring.metres()), 0);
            }
        }
        return sampling.points.stream()
                .map(point -> {
                    job.tick();
                    return sampling.sample(point, likelihood, allOver);
                })
                .toList();
    }

    /** Returns whether it has any free ground. */
    private boolean addFocus(Geometry ground, double poa) {
        Geometry near =
                FACTORY.buildGeometry(Plane.polygons(OverlayNGRobust.overlay(ground, box, OverlayNG.INTERSECTION)));
        List<Coordinate> all = Scatter.within(
                Plane.polygons(near).stream()
                        .flatMap(polygon -> Segments.of(polygon).stream())
                        .toList(),
                each);
        List<Coordinate> own = all.stream().filter(free::holds).toList();
        if (own.isEmpty()) {
            return false;
        }
        points.addAll(own);
        double crowding = all.size() / near.getArea();
        focuses.insert(
                near.getEnvelopeInternal(),
                new Focus(new IndexedPointInAreaLocator(near), crowding, poa * crowding / own.size()));
        return true;
    }

    private Sample sample(Coordinate point, Likelihood likelihood, double allOver) {
        double crowding = allOver;
        double density = likelihood.segments().isEmpty() ? 1 : 0;
        for (Object found : focuses.query(new Envelope(point))) {
            if (found instanceof Focus focus && focus.ground.locate(point) != Location.EXTERIOR) {
                crowding += focus.points;
                density += focus.density;
            }
        }
        return new Sample(point, 1 / crowding, density * likelihood.density(point) / crowding);
    }
}
