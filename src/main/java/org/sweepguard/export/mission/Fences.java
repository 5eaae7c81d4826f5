package org.sweepguard.export.mission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Turns the obstacles round a mission into exclusion fences, the largest first, as far as an autopilot has room. */
final class Fences {
    /** Older PX4 stores 63 fence points, newer 64, and ArduPilot 70. */
    static final int MOST_POINTS = 63;

    /** Metres that a fence keeps from the way, so that a drone that cuts a corner does not breach it. */
    static final int MARGIN = Limits.REACHED + 1;

    /** An obstacle counts within so many metres of the way's convex hull, which holds every straight way home. */
    private static final double SURROUNDINGS = 50;

    private static final BufferParameters SHARP =
            new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5);

    private final TangentPlane plane;
    private final List<Geometry> outlines = new ArrayList<>();

    /**
     * @param rings open and clockwise, in degrees
     * @param whole whether they stand for every obstacle round the mission
     * @param inset whether one of them lies inside its obstacle's outline, because the way passes close
     */
    record Fence(List<List<Coordinate>> rings, boolean whole, boolean inset) {}

    /** Takes the obstacles in degrees. */
    Fences(List<Geometry> obstacles, TangentPlane plane) {
        this.plane = plane;
        obstacles.forEach(this::add);
        outlines.sort(Comparator.comparingDouble(Geometry::getArea).reversed());
    }

    /** A fence has no holes. A line or a point has no inside to fence, but is kept, to be missed. */
    private void add(Geometry obstacle) {
        if (obstacle instanceof GeometryCollection) {
            for (int i = 0; i < obstacle.getNumGeometries(); i++) {
                add(obstacle.getGeometryN(i));
            }
        } else if (!obstacle.isEmpty()) {
            Geometry outline = obstacle instanceof Polygon polygon ? polygon.getExteriorRing() : obstacle;
            Coordinate[] corners = Arrays.stream(outline.getCoordinates())
                    .map(corner -> plane.metres(corner.x, corner.y))
                    .toArray(Coordinate[]::new);
            outlines.add(
                    switch (obstacle.getDimension()) {
                        case 2 -> obstacle.getFactory().createPolygon(corners);
                        case 1 -> obstacle.getFactory().createLineString(corners);
                        default -> obstacle.getFactory().createPoint(corners[0]);
                    });
        }
    }

    Fence round(LineString way) {
        if (outlines.isEmpty()) {
            return new Fence(List.of(), true, false);
        }
        PreparedGeometry surroundings =
                PreparedGeometryFactory.prepare(way.convexHull().buffer(SURROUNDINGS));
        Envelope box = surroundings.getGeometry().getEnvelopeInternal();
        var fromWay = new IndexedFacetDistance(way);
        List<List<Coordinate>> rings = new ArrayList<>();
        int room = MOST_POINTS;
        boolean whole = true;
        boolean inset = false;
        for (Geometry outline : outlines) {
            boolean fits = outline instanceof Polygon && outline.getNumPoints() - 1 <= room;
            if ((fits || whole) && box.intersects(outline.getEnvelopeInternal()) && surroundings.intersects(outline)) {
                double lacking = fits ? MARGIN - fromWay.distance(outline) : 0;
                if (fits
                        && outline.isValid()
                        && (lacking > 0 ? BufferOp.bufferOp(outline, -lacking, SHARP) : outline)
                                instanceof Polygon fence
                        && !fence.isEmpty()
                        && fence.getNumPoints() - 1 <= room
                        && !fence.intersects(way.getStartPoint())
                        && fromWay.distance(fence) > 0.99 * MARGIN) {
                    rings.add(ring(fence));
                    room -= fence.getNumPoints() - 1;
                    inset |= lacking > 0.01 * MARGIN;
                } else {
                    whole = false;
                }
            }
        }
        return new Fence(rings, whole, inset);
    }

    private List<Coordinate> ring(Polygon fence) {
        LineString ring = fence.getExteriorRing();
        LineString clockwise = Orientation.isCCW(ring.getCoordinateSequence()) ? ring.reverse() : ring;
        return Arrays.stream(clockwise.getCoordinates())
                .skip(1)
                .map(plane::degrees)
                .toList();
    }
}
