package org.sweepguard.team.borders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Outlines;
import org.sweepguard.space.Plane;
import org.sweepguard.team.borders.Part.Split;
import org.sweepguard.team.lanes.Bands;

/** Cuts the free space along the borders between robots. Only the rings that a border comes near go through an overlay. */
@Internal
public final class Grounds {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Envelope bounds;
    private final Job job;

    private final List<List<Polygon>> grounds = new ArrayList<>();

    private Grounds(Envelope bounds, Job job) {
        this.bounds = bounds;
        this.job = job;
    }

    /** In the order of the robots. */
    public static List<MultiPolygon> of(FreeSpace space, Part shares, Job job) {
        return shares instanceof Part.Tiered tiered
                ? inTiers(space, tiered, job)
                : of(Outlines.of(space), space.bounds(), shares, job);
    }

    private static List<MultiPolygon> of(List<Polygon> whole, Envelope bounds, Part shares, Job job) {
        var cutter = new Grounds(bounds, job);
        cutter.cut(whole, shares);
        return Workers.map(cutter.grounds, job, (ground, worker) -> joined(ground));
    }

    /** A cut rounds the edges that it crosses, which may then overlap a polygon that was a hair away. */
    private static MultiPolygon joined(List<Polygon> ground) {
        MultiPolygon all = Outlines.together(ground);
        if (all.isValid()) {
            return all;
        }
        List<Geometry> each = ground.stream()
                .<Geometry>flatMap(polygon -> Outlines.valid(polygon).stream())
                .toList();
        return Outlines.together(Plane.polygons(OverlayNGRobust.union(each, FACTORY)));
    }

    /** A tier with no lane goes with the next that has one, or else with the last. */
    private static List<MultiPolygon> inTiers(FreeSpace space, Part.Tiered shares, Job job) {
        List<List<Geometry>> owned = Stream.<List<Geometry>>generate(ArrayList::new)
                .limit(shares.shares().size())
                .toList();
        Geometry left = Outlines.valid(space);
        for (int i = 0; i < shares.held().size(); i++) {
            Part.Tier tier = shares.held().get(i);
            Geometry ground = left;
            if (i + 1 < shares.held().size()) {
                Geometry outline = shares.ground().upTo(tier.number());
                ground = Outlines.within(left, outline);
                left = Outlines.without(left, outline);
            }
            List<MultiPolygon> parts = of(Plane.polygons(ground), space.bounds(), tier.part(), job);
            IntStream.range(0, parts.size())
                    .forEach(share -> owned.get(tier.owners()[share]).add(parts.get(share)));
        }
        return owned.stream()
                .map(parts -> Outlines.together(Plane.polygons(OverlayNGRobust.union(parts, FACTORY))))
                .toList();
    }

    private void cut(List<Polygon> ground, Part part) {
        if (!(part instanceof Split split)) {
            grounds.add(ground);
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
            Geometry plain = FACTORY.buildGeometry(
                    Outlines.valid(FACTORY.createPolygon(polygon.getExteriorRing(), near.toArray(LinearRing[]::new))));
            List<Polygon> parts = Plane.polygons(OverlayNGRobust.overlay(plain, lowSide, OverlayNG.INTERSECTION));
            int lowParts = parts.size();
            parts.addAll(Plane.polygons(OverlayNGRobust.overlay(plain, lowSide, OverlayNG.DIFFERENCE)));
            List<Polygon> whole = Outlines.withHoles(parts, apart);
            for (int i = 0; i < whole.size(); i++) {
                (i < lowParts ? low : high).add(whole.get(i));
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
                : Plane.polygons(OverlayNGRobust.union(side.stream()
                        .<Geometry>flatMap(polygon -> Outlines.valid(polygon).stream())
                        .toList()));
    }

    private Polygon lowSide(Split split) {
        Bands bands = split.bands();
        // A band may be wider than all the ground.
        double widest = Math.max(bands.width(0), bands.width(1));
        double far = 4
                        * (bounds.getDiameter()
                                + bounds.centre().distance(bands.axes().origin())
                                + widest)
                + 1;
        double step = Math.max(-far / 2, split.step());
        double end = split.band() + bands.width(split.axis());
        double[] corners = {
            -far, -far, end, -far, end, step, split.band(), step, split.band(), far, -far, far, -far, -far
        };
        if (bands.runsBack(split.axis(), split.band())) {
            Arrays.setAll(corners, i -> i % 2 == 0 ? corners[i] : -corners[i]);
        }
        return FACTORY.createPolygon(bands.line(split.axis(), corners));
    }
}
