package org.sweepguard.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.sweepguard.job.Job;
import org.sweepguard.job.Limit;

/** Grows obstacles. JTS's buffer can lose a part of a shape without a word, so each is measured against its shape. */
final class Clearance {
    /** The share of the distance that the longest chord of a rounded corner keeps, and a little less. */
    static final double CHORDS = 0.988;

    private static final int QUARTER_CIRCLE_SEGMENTS = 8;

    private final double distance;
    private final Job job;

    Clearance(double distance, Job job) {
        this.distance = distance;
        this.job = job;
    }

    /** Joins that are round. JTS's simplifying of the input can drop a corner where two vertices nearly coincide. */
    static BufferParameters round() {
        var round = new BufferParameters(QUARTER_CIRCLE_SEGMENTS);
        round.setSimplifyFactor(0);
        return round;
    }

    /** JTS now and then returns a buffer that is not valid, which no overlay can take. */
    static Geometry buffer(Geometry shape, double distance, BufferParameters joins) {
        Geometry buffer = BufferOp.bufferOp(shape, distance, joins);
        return buffer.isValid() ? buffer : GeometryFixer.fix(buffer);
    }

    /** Polygons, which may overlap, that hold all ground within the distance of some polygons, lines and points. */
    List<Polygon> around(List<Geometry> shapes) {
        var grown = new ArrayList<Polygon>();
        double vertices = 0;
        long limit = Limit.INPUT_VERTICES.value();
        for (Geometry shape : shapes) {
            int before = grown.size();
            grow(shape, grown);
            vertices += grown.subList(before, grown.size()).stream()
                    .mapToInt(Polygon::getNumPoints)
                    .sum();
            if (vertices > limit) {
                Limit.INPUT_VERTICES.check(
                        vertices, "clearance", "vertices to grow the obstacles", "use fewer obstacles");
            }
        }
        return grown;
    }

    /** A shape that JTS gets wrong is taken apart, down to single edges if need be. */
    private void grow(Geometry shape, List<Polygon> grown) {
        job.poll();
        boolean simplest = shape.getNumPoints() <= 2;
        // JTS takes a closed line for the outline of a polygon, and can fill it or lose it.
        if (simplest || !(shape instanceof LineString line && line.isClosed())) {
            Geometry buffer = buffer(shape, distance, round());
            if (simplest || surrounds(buffer, shape)) {
                grown.addAll(Plane.polygons(buffer));
                return;
            }
        }
        if (shape instanceof Polygon polygon) {
            grown.add(polygon);
            lines(polygon).forEach(ring -> growHalves(ring, grown));
        } else {
            growHalves(shape.getCoordinates(), grown);
        }
    }

    private void growHalves(Coordinate[] line, List<Polygon> grown) {
        int half = line.length / 2;
        grow(Overlay.FACTORY.createLineString(Arrays.copyOfRange(line, 0, half + 1)), grown);
        grow(Overlay.FACTORY.createLineString(Arrays.copyOfRange(line, half, line.length)), grown);
    }

    private boolean surrounds(Geometry buffer, Geometry shape) {
        var rings = new Boundary();
        rings.addGround(buffer);
        var region = new Region(rings.list());
        for (Coordinate[] line : lines(shape)) {
            if (!region.contains(line[0])) {
                return false;
            }
            for (int i = 1; i < line.length; i++) {
                job.tick();
                if (region.closeOn(new LineSegment(line[i - 1], line[i]), CHORDS * distance) != null) {
                    return false;
                }
            }
        }
        return true;
    }

    private static List<Coordinate[]> lines(Geometry shape) {
        if (!(shape instanceof Polygon polygon)) {
            return List.<Coordinate[]>of(shape.getCoordinates());
        }
        var rings = new ArrayList<Coordinate[]>();
        rings.add(polygon.getExteriorRing().getCoordinates());
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            rings.add(polygon.getInteriorRingN(i).getCoordinates());
        }
        rings.removeIf(ring -> ring.length == 0);
        return rings;
    }
}
