package org.sweepguard.terrain;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Plane;

/** Zones that do not overlap, and what they do to sight and speed. Outside them both factors are 1. */
@Internal
public final class Zones {
    public static final Zones NONE = new Zones(List.of());

    private final List<Zone> parts;
    private final Mosaic mosaic;

    /** By the rank of a part plus one, so that the first is for ground in none. */
    private final double[] stretches;

    private final double[] slowness;
    private final double clearest;
    private final boolean stretchSight;

    /** One stretch of a line that lies in one zone or none. */
    interface Stretch {
        /** Takes the fractions of the line at which it starts and ends, and one over its speed factor. */
        void accept(double from, double to, double slowness);
    }

    private Zones(List<Zone> parts) {
        this.parts = List.copyOf(parts);
        mosaic = new Mosaic(parts.stream().map(part -> (Polygon) part.ground()).toList());
        stretches = new double[parts.size() + 1];
        slowness = new double[parts.size() + 1];
        for (int i = 0; i <= parts.size(); i++) {
            stretches[i] = i == 0 ? 1 : 1 / parts.get(i - 1).widthFactor();
            slowness[i] = i == 0 ? 1 : 1 / parts.get(i - 1).speedFactor();
        }
        clearest = parts.stream().mapToDouble(Zone::widthFactor).reduce(1, Math::max);
        stretchSight = parts.stream().anyMatch(part -> part.widthFactor() != 1);
    }

    /** Where two overlap, the later one counts. */
    public static Zones of(List<Zone> zones, Job job) {
        List<List<Polygon>> grounds = zones.stream()
                .map(zone -> Plane.polygons(zone.ground()).stream()
                        .flatMap(polygon ->
                                Plane.polygons(polygon.isValid() ? polygon : GeometryFixer.fix(polygon)).stream())
                        .toList())
                .toList();
        var all = new ArrayList<Polygon>();
        var index = new STRtree();
        for (List<Polygon> ground : grounds) {
            for (Polygon polygon : ground) {
                index.insert(polygon.getEnvelopeInternal(), all.size());
                all.add(polygon);
            }
        }
        var parts = new ArrayList<Zone>();
        for (int i = 0, rank = 0; i < zones.size(); i++) {
            Zone zone = zones.get(i);
            for (int end = rank + grounds.get(i).size(); rank < end; rank++) {
                job.poll();
                for (Polygon part : zone.isPlain() ? List.<Polygon>of() : uncovered(all, rank, index)) {
                    parts.add(new Zone(part, zone.kind(), zone.widthFactor(), zone.speedFactor()));
                }
            }
        }
        return parts.isEmpty() ? NONE : new Zones(parts);
    }

    /** What the later polygons leave of one. */
    private static List<Polygon> uncovered(List<Polygon> all, int rank, STRtree index) {
        Polygon polygon = all.get(rank);
        List<?> near = index.query(polygon.getEnvelopeInternal());
        List<Geometry> later = near.stream()
                .map(Integer.class::cast)
                .filter(other -> other > rank)
                .sorted()
                .<Geometry>map(all::get)
                .toList();
        return later.isEmpty()
                ? List.of(polygon)
                : Plane.polygons(OverlayNGRobust.overlay(polygon, OverlayNGRobust.union(later), OverlayNG.DIFFERENCE));
    }

    /** Each is one polygon, and has a factor other than 1. */
    public List<Zone> parts() {
        return parts;
    }

    /** Whether any has a width factor other than 1. */
    public boolean stretchSight() {
        return stretchSight;
    }

    /** The most real metres of sight that count as one. */
    public double clearest() {
        return clearest;
    }

    /** The range of the width factors that a free space may have. It is one value if a single zone covers it all, or none meets it. */
    public DoubleSummaryStatistics widthFactors(FreeSpace space) {
        List<Zone> near = parts.stream()
                .filter(part -> part.ground().getEnvelopeInternal().intersects(space.bounds()))
                .toList();
        boolean covered = near.size() == 1
                && space.outlines().stream().allMatch(near.get(0).ground()::covers);
        return DoubleStream.concat(
                        near.stream().mapToDouble(Zone::widthFactor),
                        covered ? DoubleStream.empty() : DoubleStream.of(1))
                .summaryStatistics();
    }

    public double widthFactor(double x, double y) {
        return 1 / stretches[mosaic.at(x, y) + 1];
    }

    public double speedFactor(double x, double y) {
        return 1 / slowness[mosaic.at(x, y) + 1];
    }

    /** The distance at which a sensor is read, for some metres of sight from a point in a unit direction. */
    public double apparent(double x, double y, double alongX, double alongY, double metres) {
        if (!stretchSight || !(metres > 0)) {
            return metres;
        }
        double[] share = {0};
        mosaic.along(
                new Coordinate(x, y),
                new Coordinate(x + metres * alongX, y + metres * alongY),
                (from, to, part) -> share[0] += (to - from) * stretches[part + 1]);
        return share[0] * metres;
    }

    /** Visits the stretches of a line in order. */
    void along(Coordinate start, Coordinate end, Stretch visitor) {
        mosaic.along(start, end, (from, to, part) -> visitor.accept(from, to, slowness[part + 1]));
    }
}
