package org.sweepguard.team;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.job.Job;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Plane;
import org.sweepguard.team.Partition.Part;
import org.sweepguard.team.Partition.Split;

/** Cuts the free space along the borders between robots. Only the rings that a border comes near go through an overlay. */
final class Grounds {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Bands bands;
    private final Job job;
    private final double far;
    private final List<MultiPolygon> grounds = new ArrayList<>();

    private Grounds(Bands bands, Envelope bounds, Job job) {
        this.bands = bands;
        this.job = job;
        // A band may be wider than all the ground.
        double widest = Math.max(bands.width(0), bands.width(1));
        far = 2 * (bounds.getDiameter() + bounds.centre().distance(bands.origin()) + widest) + 1;
    }

    /** In the order of the robots. */
    static List<MultiPolygon> of(FreeSpace space, Part shares, Bands bands, Job job) {
        var cutter = new Grounds(bands, space.bounds(), job);
        var shells = new ArrayList<Polygon>();
        var holes = new ArrayList<LinearRing>();
        for (double[] xy : space.rings()) {
            var ring = FACTORY.createLinearRing(IntStream.range(0, xy.length / 2)
                    .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                    .toArray(Coordinate[]::new));
            if (Orientation.isCCW(ring.getCoordinateSequence())) {
                shells.add(FACTORY.createPolygon(ring));
            } else {
                holes.add(ring);
            }
        }
        cutter.cut(
                withHoles(shells, holes).stream()
                        .flatMap(polygon -> valid(polygon).stream())
                        .toList(),
                shares);
        return cutter.grounds;
    }

    private void cut(List<Polygon> ground, Part part) {
        if (!(part instanceof Split split)) {
            grounds.add(FACTORY.createMultiPolygon(ground.toArray(Polygon[]::new)));
            return;
        }
        Polygon lowSide = lowSide(split);
        PreparedGeometry border = PreparedGeometryFactory.prepare(lowSide.getExteriorRing());
        var sides = new SimplePointInAreaLocator(lowSide);
        var low = new ArrayList<Polygon>();
        var high = new ArrayList<Polygon>();
        for (Polygon polygon : ground) {
            job.poll();
            if (!border.intersects(polygon.getEnvelope())) {
                (sides.locate(polygon.getCoordinate()) == Location.INTERIOR ? low : high).add(polygon);
                continue;
            }
            var near = new ArrayList<LinearRing>();
            var apart = new ArrayList<LinearRing>();
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                LinearRing hole = polygon.getInteriorRingN(i);
                (border.intersects(hole.getEnvelope()) ? near : apart).add(hole);
            }
            Polygon plain = FACTORY.createPolygon(polygon.getExteriorRing(), near.toArray(LinearRing[]::new));
            List<Polygon> parts = Plane.polygons(OverlayNGRobust.overlay(plain, lowSide, OverlayNG.INTERSECTION));
            int lowParts = parts.size();
            parts.addAll(Plane.polygons(OverlayNGRobust.overlay(plain, lowSide, OverlayNG.DIFFERENCE)));
            List<Polygon> whole = withHoles(parts, apart);
            for (int i = 0; i < whole.size(); i++) {
                (i < lowParts ? low : high).addAll(valid(whole.get(i)));
            }
        }
        List<Polygon> toLow = takeStrays(high, split);
        high.addAll(takeStrays(low, split));
        low.addAll(toLow);
        cut(merged(low, split), split.low());
        cut(merged(high, split), split.high());
    }

    /** Takes out the polygons that hold strays, but never the largest. */
    private static List<Polygon> takeStrays(List<Polygon> side, Split split) {
        if (split.strays().isEmpty() || side.isEmpty()) {
            return List.of();
        }
        Polygon largest = Collections.max(side, Comparator.comparingDouble(Polygon::getArea));
        Geometry strays = FACTORY.createMultiPointFromCoords(split.strays().toArray(Coordinate[]::new));
        Map<Boolean, List<Polygon>> stranded = side.stream()
                .collect(Collectors.partitioningBy(polygon -> !polygon.equalsExact(largest)
                        && PreparedGeometryFactory.prepare(polygon).intersects(strays)));
        side.clear();
        side.addAll(stranded.getOrDefault(false, List.of()));
        return stranded.getOrDefault(true, List.of());
    }

    /** A stray shares the border with the side that it has joined. */
    private static List<Polygon> merged(List<Polygon> side, Split split) {
        return split.strays().isEmpty() || side.isEmpty()
                ? side
                : Plane.polygons(OverlayNGRobust.union(List.<Geometry>copyOf(side)));
    }

    private Polygon lowSide(Split split) {
        double step = Math.max(-far / 2, split.step());
        double end = split.band() + bands.width(split.axis());
        double[] corners = {
            -far, -far, end, -far, end, step, split.band(), step, split.band(), far, -far, far, -far, -far
        };
        return FACTORY.createPolygon(IntStream.range(0, corners.length / 2)
                .mapToObj(i -> bands.point(split.axis(), corners[2 * i], corners[2 * i + 1]))
                .toArray(Coordinate[]::new));
    }

    /** A chain of holes that touch at their corners may part the polygon. */
    private static List<Polygon> valid(Polygon polygon) {
        return polygon.isValid() ? List.of(polygon) : Plane.polygons(GeometryFixer.fix(polygon));
    }

    /** Puts each hole into the smallest polygon that it lies in. */
    private static List<Polygon> withHoles(List<Polygon> polygons, List<LinearRing> holes) {
        var index = new STRtree();
        var locators = new ArrayList<IndexedPointInAreaLocator>();
        var held = new ArrayList<List<LinearRing>>();
        for (Polygon polygon : polygons) {
            index.insert(polygon.getEnvelopeInternal(), held.size());
            locators.add(new IndexedPointInAreaLocator(polygon));
            held.add(new ArrayList<>(IntStream.range(0, polygon.getNumInteriorRing())
                    .mapToObj(polygon::getInteriorRingN)
                    .toList()));
        }
        for (LinearRing hole : holes) {
            Coordinate inside = FACTORY.createPolygon(hole).getInteriorPoint().getCoordinate();
            List<?> found = index.query(hole.getEnvelopeInternal());
            found.stream()
                    .map(Integer.class::cast)
                    .filter(i -> polygons.get(i).getEnvelopeInternal().covers(hole.getEnvelopeInternal()))
                    .filter(i -> locators.get(i).locate(inside) != Location.EXTERIOR)
                    .min(Comparator.comparingDouble(
                            i -> polygons.get(i).getEnvelopeInternal().getArea()))
                    .ifPresent(i -> held.get(i).add(hole));
        }
        return IntStream.range(0, polygons.size())
                .mapToObj(i -> FACTORY.createPolygon(
                        polygons.get(i).getExteriorRing(), held.get(i).toArray(LinearRing[]::new)))
                .toList();
    }
}
