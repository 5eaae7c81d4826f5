package org.sweepguard.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.sight.Segments;
import org.sweepguard.sight.Sight;
import org.sweepguard.space.FreeSpace;

/**
 * The open ground beside straight walked tracks, which needs no lane of its own: a new lane along its far edge is the
 * old track's neighbour. That holds only where the new lanes run the same way, so a plan that relies on it is checked.
 */
final class Flanks {
    /** The sine of the angle within which a track runs along the lanes. */
    private static final double PARALLEL = 0.1;

    /** The bearing of the lanes. */
    final double heading;

    private final Spacing spacing;
    private final Segments tracks;
    private final Segments walls;
    private final PreparedGeometry gaps;
    private final List<LineSegment> straights = new ArrayList<>();

    /** Without a heading, the lanes run along the longest straight that has a gap beside it. */
    Flanks(FreeSpace space, List<double[]> lines, Geometry gaps, OptionalDouble heading, Spacing spacing) {
        this.spacing = spacing;
        this.gaps = PreparedGeometryFactory.prepare(gaps);
        tracks = new Segments(lines, space.bounds(), spacing.gap());
        walls = new Segments(space.rings(), space.bounds(), spacing.gap());
        for (double[] xy : lines) {
            for (int i = 2; i < xy.length; i += 2) {
                var segment = new LineSegment(xy[i - 2], xy[i - 1], xy[i], xy[i + 1]);
                if (segment.getLength() > spacing.gap()
                        && segment.getLength() <= space.bounds().getDiameter() * 2) {
                    straights.add(segment);
                    straights.add(new LineSegment(segment.p1, segment.p0));
                }
            }
        }
        straights.removeIf(segment -> !this.gaps.intersects(leftOf(segment, 0, 1, spacing.gap() / 2)));
        this.heading = heading.orElseGet(() -> straights.stream()
                .max(Comparator.comparingDouble(LineSegment::getLength))
                .map(segment -> (450 - Math.toDegrees(segment.angle())) % 180)
                .orElse(90.0));
    }

    Geometry ground(Job job) {
        var strips = new ArrayList<Geometry>();
        for (LineSegment segment : straights) {
            job.poll();
            if (Math.abs(Math.cos(segment.angle() + Math.toRadians(heading))) <= PARALLEL) {
                addStrips(segment, strips);
            }
        }
        return strips.isEmpty() ? Polygons.together(List.of()) : OverlayNGRobust.union(strips);
    }

    /** Each strip is as deep as the shallowest place in an unbroken run allows. */
    private void addStrips(LineSegment segment, List<Geometry> strips) {
        int count = (int) Math.ceil(8 * segment.getLength() / spacing.gap());
        double least = Double.POSITIVE_INFINITY;
        for (int from = 0, i = 0; i <= count + 1; i++) {
            double depth = i > count ? 0 : depth(segment, (double) i / count);
            if (depth >= spacing.gap() / 2) {
                least = Math.min(least, depth);
                continue;
            }
            if (i - from > 8) {
                strips.add(leftOf(segment, (double) from / count, (i - 1.0) / count, least));
            }
            from = i + 1;
            least = Double.POSITIVE_INFINITY;
        }
    }

    /** How far a flank reaches from a place on a track, leaving room for a lane before the next wall or track. */
    private double depth(LineSegment segment, double share) {
        double most = spacing.gap() - spacing.endGap();
        Coordinate start = segment.pointAlongOffset(share, Sight.OFF_TRACK);
        double x = -Math.sin(segment.angle());
        double y = Math.cos(segment.angle());
        double toWall = firstHit(walls, start, x, y, 2 * spacing.gap());
        double toTrack = firstHit(tracks, start, x, y, Math.min(toWall, 2 * spacing.gap()));
        boolean beside = gaps.intersects(Polygons.FACTORY.createPoint(segment.pointAlongOffset(share, most)));
        return beside ? Math.min(most, Math.min(toWall - spacing.endGap(), (toTrack - spacing.endGap()) / 2)) : 0;
    }

    private static double firstHit(Segments segments, Coordinate from, double x, double y, double length) {
        int first = segments.first(from.x, from.y, x, y, length);
        return first < 0 ? Double.POSITIVE_INFINITY : segments.crossing(first, from.x, from.y, x, y);
    }

    private static Geometry leftOf(LineSegment segment, double from, double to, double depth) {
        return Polygons.FACTORY.createPolygon(new Coordinate[] {
            segment.pointAlong(from),
            segment.pointAlong(to),
            segment.pointAlongOffset(to, depth),
            segment.pointAlongOffset(from, depth),
            segment.pointAlong(from)
        });
    }
}
