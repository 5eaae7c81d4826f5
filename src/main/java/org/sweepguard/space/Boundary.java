package org.sweepguard.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.sweepguard.job.Job;

/** The boundary of the free space while it is being gathered. */
final class Boundary {
    private final List<double[]> list = new ArrayList<>();
    private final List<Envelope> boxes = new ArrayList<>();
    private final Envelope bounds = new Envelope();
    private final List<Polygon> ground = new ArrayList<>();
    private final List<Polygon> obstacles = new ArrayList<>();
    private double area;
    private int edges;

    /** Adds polygons whose inside is free. */
    void addGround(Geometry polygons) {
        add(polygons, true);
    }

    /** Adds polygons that lie within ground already added, and whose inside is not free. */
    void addObstacles(Geometry polygons) {
        add(polygons, false);
    }

    private void add(Geometry polygons, boolean free) {
        for (Polygon polygon : Plane.polygons(polygons)) {
            (free ? ground : obstacles).add(polygon);
            addRing(polygon.getExteriorRing(), free);
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                addRing(polygon.getInteriorRingN(i), !free);
            }
        }
    }

    private void addRing(LinearRing ring, boolean anticlockwise) {
        CoordinateSequence points = ring.getCoordinateSequence();
        int size = points.size();
        if (size == 0) {
            return;
        }
        boolean keepOrder = Orientation.isCCW(points) == anticlockwise;
        double[] xy = new double[2 * size];
        int filled = 0;
        for (int i = 0; i < size; i++) {
            int from = keepOrder ? i : size - 1 - i;
            double x = points.getX(from);
            double y = points.getY(from);
            if (filled == 0 || x != xy[filled - 2] || y != xy[filled - 1]) {
                xy[filled++] = x;
                xy[filled++] = y;
            }
        }
        list.add(filled == xy.length ? xy : Arrays.copyOf(xy, filled));
        Envelope box = ring.getEnvelopeInternal();
        boxes.add(box);
        bounds.expandToInclude(box);
        area += anticlockwise ? Area.ofRing(points) : -Area.ofRing(points);
        edges += filled / 2 - 1;
    }

    /** The same boundary without the spikes and slivers that are thinner than a distance. */
    Boundary snapped(double distance, Job job) {
        var snapped = new Boundary();
        snapped.addGround(new Overlay(ground, job)
                .apply(Overlay.together(ground), Overlay.together(obstacles), OverlayNG.DIFFERENCE, distance));
        return snapped;
    }

    List<double[]> list() {
        return Collections.unmodifiableList(list);
    }

    Envelope bounds() {
        return bounds;
    }

    double area() {
        return area;
    }

    int edges() {
        return edges;
    }

    boolean contains(double x, double y) {
        var crossings = new RayCrossingCounter(new Coordinate(x, y));
        for (int r = 0; r < list.size(); r++) {
            double[] xy = list.get(r);
            if (boxes.get(r).contains(x, y)) {
                for (int i = 2; i < xy.length; i += 2) {
                    if ((xy[i - 1] >= y || xy[i + 1] >= y) && (xy[i - 1] <= y || xy[i + 1] <= y)) {
                        crossings.countSegment(new Coordinate(xy[i - 2], xy[i - 1]), new Coordinate(xy[i], xy[i + 1]));
                    }
                }
            }
        }
        return crossings.isPointInPolygon();
    }
}
