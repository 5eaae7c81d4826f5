package org.sweepguard.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;

/** Tells the ground that may be crossed from the ground to search, which is its part within the area. */
final class Ways {
    /** Metres by which a base on a wall may be off it. */
    private static final double ON_WALL = 0.01;

    /** To skip more than this share of the free space is worth a warning. */
    private static final double MUCH = 0.1;

    private final Geometry area;
    private final PreparedGeometry prepared;
    private final Access access;
    private final Overlay overlay;
    private final Job job;

    /** A connected piece of the ways, and its part within the area. */
    record Piece(Geometry ways, List<Polygon> searched) {
        double area() {
            return searched.stream().mapToDouble(Polygon::getArea).sum();
        }
    }

    Ways(Geometry area, Access access, Overlay overlay, Job job) {
        this.area = area;
        this.access = access;
        this.overlay = overlay;
        this.job = job;
        prepared = PreparedGeometryFactory.prepare(area);
    }

    /** What tracks keep within. Few corners make the open edge cheap, and still keep 0.92 of its distance. */
    Geometry limits() {
        if (!access.isOpen()) {
            return area;
        }
        var points = new ArrayList<>(Arrays.asList(area.getCoordinates()));
        if (access.base() != null) {
            points.add(access.base());
        }
        return new ConvexHull(points.toArray(Coordinate[]::new), Overlay.FACTORY)
                .getConvexHull()
                .buffer(access.beyond(), 2);
    }

    /** The part of some ground that is in the area. */
    List<Polygon> inArea(Polygon ground) {
        job.tick();
        if (!access.isOpen() || prepared.containsProperly(ground)) {
            return List.of(ground);
        }
        return prepared.intersects(ground)
                ? Plane.polygons(overlay.apply(ground, area, OverlayNG.INTERSECTION))
                : List.of();
    }

    /** The pieces of the ways that are of use. Those that are skipped join the unswept ground. */
    List<Piece> pieces(Geometry ways, List<Unswept> unswept) {
        List<Piece> pieces = Plane.polygons(ways).stream()
                .map(piece -> new Piece(piece, inArea(piece)))
                .filter(piece -> piece.area() > 0 || holdsBase(piece))
                .toList();
        double all = pieces.stream().mapToDouble(Piece::area).sum();
        if (!access.skip() || all == 0) {
            return pieces;
        }
        Piece kept = pieces.stream()
                .max(Comparator.comparing(this::holdsBase).thenComparingDouble(Piece::area))
                .orElseThrow();
        if (kept.area() == 0) {
            throw new InputException(
                    "base", "no way leads from it into the area; move it, or set unreachable to transfer.");
        }
        if (kept.area() < (1 - MUCH) * all) {
            job.warn(String.format(
                    Locale.ROOT,
                    "unreachable: %.0f %% of the free space (%.1f ha) is left out, since no way leads there from %s.",
                    100 * (1 - kept.area() / all),
                    (all - kept.area()) / 1e4,
                    holdsBase(kept) ? "the base" : "its largest piece"));
        }
        pieces.stream()
                .filter(piece -> !piece.equals(kept))
                .flatMap(piece -> piece.searched.stream())
                .forEach(ground -> unswept.add(new Unswept("unreachable", ground)));
        return List.of(kept);
    }

    private boolean holdsBase(Piece piece) {
        return access.base() != null
                && piece.ways.isWithinDistance(Overlay.FACTORY.createPoint(access.base()), ON_WALL);
    }
}
