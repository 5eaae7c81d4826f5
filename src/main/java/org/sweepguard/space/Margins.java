package org.sweepguard.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.sweepguard.job.Job;

/** Applies {@code clearance}, {@code maxSlope} and {@code minGap}, and reports all the ground that they leave out. */
final class Margins {
    /** Metres within which a wall that was shrunk and grown again is the wall it came from. */
    private static final double SAME_WALL = 1e-6;

    /** The share of the gap by which buffering may shave a wall that bends slightly. Such shavings are kept. */
    private static final double HAIRLINE = 0.01;

    private final Overlay overlay;
    private final BiConsumer<String, Polygon> unswept;
    private final Job job;

    /** Reports each polygon that it leaves out with its reason. */
    Margins(Overlay overlay, BiConsumer<String, Polygon> unswept, Job job) {
        this.overlay = overlay;
        this.unswept = unswept;
        this.job = job;
    }

    /** Returns the free space. */
    Geometry apply(Geometry area, Parts obstacles, double clearance, List<Polygon> steep, double minGap) {
        Geometry free =
                overlay.apply(area, overlay.union(Overlay.near(area, obstacles.polygons())), OverlayNG.DIFFERENCE);
        if (clearance > 0 && !free.isEmpty()) {
            Geometry grown = grown(area, obstacles, clearance);
            leaveOut("clearance", overlay.apply(free, grown, OverlayNG.INTERSECTION));
            free = overlay.apply(free, grown, OverlayNG.DIFFERENCE);
        }
        if (!steep.isEmpty() && !free.isEmpty()) {
            Geometry slopes = overlay.union(steep);
            leaveOut("slope", overlay.apply(free, slopes, OverlayNG.INTERSECTION));
            free = overlay.apply(free, slopes, OverlayNG.DIFFERENCE);
        }
        if (minGap > 0 && !free.isEmpty()) {
            Geometry narrow = narrowParts(free, minGap);
            leaveOut("minGap", narrow);
            free = narrow.isEmpty() ? free : overlay.apply(free, narrow, OverlayNG.DIFFERENCE, SAME_WALL);
        }
        return free;
    }

    private Geometry grown(Geometry area, Parts obstacles, double clearance) {
        var shapes = new ArrayList<Geometry>(obstacles.polygons());
        shapes.addAll(obstacles.linework());
        return overlay.union(new Clearance(clearance, job).around(Overlay.near(area, shapes, clearance)));
    }

    /**
     * What a morphological opening removes. Mitred joins give back square corners, and close a passage flush with its
     * walls, where round ones would leave a dent that costs a robot.
     */
    private Geometry narrowParts(Geometry free, double minGap) {
        // A passage of exactly the given width is not narrower than it.
        double half = Math.max(minGap / 4, minGap / 2 - 10 * SAME_WALL);
        var narrow = new ArrayList<Polygon>();
        for (Polygon piece : Plane.polygons(free)) {
            Geometry wide = opened(piece, half, mitred());
            List<Polygon> parts = without(piece, wide, minGap);
            List<Polygon> spots = parts.isEmpty() ? parts : wideSpots(piece, parts, half);
            if (!spots.isEmpty()) {
                parts = without(
                        piece, overlay.apply(wide, Overlay.together(spots), OverlayNG.UNION, SAME_WALL), minGap);
            }
            narrow.addAll(parts);
        }
        return Overlay.together(narrow);
    }

    /**
     * Mitres reach too far round sharp corners, and take ground where a disc of the full width has room. That is given
     * back, unless it is less than a width across: the dent that a disc makes in the mouth of a narrow passage.
     */
    private List<Polygon> wideSpots(Polygon piece, List<Polygon> parts, double half) {
        Geometry reached = opened(piece, half, Clearance.round());
        return Plane.polygons(overlay.apply(Overlay.together(parts), reached, OverlayNG.INTERSECTION, SAME_WALL))
                .stream()
                .filter(spot -> new MinimumBoundingCircle(spot).getRadius() > Clearance.CHORDS * half)
                .toList();
    }

    private List<Polygon> without(Polygon piece, Geometry wide, double minGap) {
        PreparedGeometry nearlyWide =
                PreparedGeometryFactory.prepare(Clearance.buffer(wide, HAIRLINE * minGap, mitred()));
        return Plane.polygons(overlay.apply(piece, wide, OverlayNG.DIFFERENCE, SAME_WALL)).stream()
                .filter(part -> !nearlyWide.contains(part))
                .toList();
    }

    private static BufferParameters mitred() {
        BufferParameters joins = Clearance.round();
        joins.setJoinStyle(BufferParameters.JOIN_MITRE);
        return joins;
    }

    private Geometry opened(Polygon ground, double radius, BufferParameters joins) {
        job.poll();
        return Clearance.buffer(Clearance.buffer(ground, -radius, joins), radius, joins);
    }

    private void leaveOut(String reason, Geometry ground) {
        Plane.polygons(ground).forEach(polygon -> unswept.accept(reason, polygon));
    }
}
