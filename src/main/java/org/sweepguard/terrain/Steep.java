package org.sweepguard.terrain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.space.Plane;

/** The ground that is steeper than a limit, in outlines that are few and plain enough to hand to a rope team. */
@Internal
public final class Steep {
    /** Metres over which a slope is measured, so that a boulder or a ditch is none. */
    private static final double RUN = 30;

    /** Metres between samples, unless a side of the box would take more than so many. */
    private static final double STEP = 10;

    private static final int MOST_STEPS = 1500;

    /** Metres by which an outline may be straightened. */
    private static final double TOLERANCE = 5;

    /** Square metres. A smaller patch counts only if it is clearly too steep, and a smaller gentle island does not. */
    private static final double PATCH = 2500;

    private static final double ISLAND = 10_000;

    /** Degrees over the limit. */
    private static final double CLEARLY = 3;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Steep() {}

    /** Valid polygons within a box. Ground whose heights are NaN is not steep. */
    public static List<Polygon> ground(DoubleBinaryOperator heights, Envelope box, double degrees, Job job) {
        double step = Math.max(STEP, box.maxExtent() / MOST_STEPS);
        // A level rim closes every outline.
        var rimmed = new Envelope(box);
        rimmed.expandBy(step);
        var slopes = new Isolines((x, y) -> box.contains(x, y) ? slope(heights, x, y) : 0, rimmed, step, job);
        List<Coordinate[]> cores = slopes.at(degrees + CLEARLY);
        var shells = new ArrayList<LinearRing>();
        var holes = new ArrayList<LinearRing>();
        for (Coordinate[] ring : slopes.at(degrees)) {
            job.tick();
            double area = -Area.ofRingSigned(ring);
            if (area < -ISLAND) {
                holes.add(FACTORY.createLinearRing(ring));
            } else if (area > 0) {
                LinearRing shell = FACTORY.createLinearRing(ring);
                if (area > PATCH || cores.stream().anyMatch(core -> holds(shell, core[0]))) {
                    shells.add(shell);
                }
            }
        }
        // Growing and shrinking closes the gentle strips that are too narrow to be worth a walk.
        Geometry closed = nested(shells, holes).buffer(RUN / 2, 2).buffer(-RUN / 2, 2);
        job.poll();
        Geometry plain = TopologyPreservingSimplifier.simplify(closed, TOLERANCE);
        return Plane.polygons(plain.isValid() ? plain : GeometryFixer.fix(plain)).stream()
                .map(Steep::withoutIslands)
                .toList();
    }

    private static double slope(DoubleBinaryOperator heights, double x, double y) {
        double east = heights.applyAsDouble(x + RUN / 2, y) - heights.applyAsDouble(x - RUN / 2, y);
        double north = heights.applyAsDouble(x, y + RUN / 2) - heights.applyAsDouble(x, y - RUN / 2);
        double rise = Math.sqrt(east * east + north * north);
        return Double.isNaN(rise) ? 0 : Math.toDegrees(Math.atan(rise / RUN));
    }

    /** Each hole belongs to the smallest shell round it. */
    private static Geometry nested(List<LinearRing> shells, List<LinearRing> holes) {
        shells.sort(Comparator.comparingDouble(shell -> Area.ofRing(shell.getCoordinateSequence())));
        var polygons = new ArrayList<Polygon>();
        for (LinearRing shell : shells) {
            List<LinearRing> own = holes.stream()
                    .filter(hole -> holds(shell, hole.getCoordinate()))
                    .toList();
            holes.removeIf(hole -> holds(shell, hole.getCoordinate()));
            polygons.add(FACTORY.createPolygon(shell, own.toArray(LinearRing[]::new)));
        }
        return FACTORY.buildGeometry(polygons);
    }

    private static boolean holds(LinearRing ring, Coordinate point) {
        return ring.getEnvelopeInternal().contains(point) && PointLocation.isInRing(point, ring.getCoordinates());
    }

    private static Polygon withoutIslands(Polygon ground) {
        var holes = new ArrayList<LinearRing>();
        for (int i = 0; i < ground.getNumInteriorRing(); i++) {
            if (Area.ofRing(ground.getInteriorRingN(i).getCoordinateSequence()) > ISLAND) {
                holes.add(ground.getInteriorRingN(i));
            }
        }
        return FACTORY.createPolygon(ground.getExteriorRing(), holes.toArray(LinearRing[]::new));
    }
}
