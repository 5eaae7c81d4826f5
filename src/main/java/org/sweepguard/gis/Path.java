package org.sweepguard.gis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** A growing list of timed vertices. */
final class Path {
    private double[] xy;
    private double[] times;
    private int size;

    Path(int capacity) {
        xy = new double[2 * capacity];
        times = new double[capacity];
    }

    static Path of(CoordinateSequence points, double @Nullable [] times) {
        Path path = new Path(points.size());
        for (int i = 0; i < points.size(); i++) {
            path.add(points.getX(i), points.getY(i), times == null ? 0 : times[i]);
        }
        return path;
    }

    void add(double x, double y, double time) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size + 2);
            xy = Arrays.copyOf(xy, 2 * times.length);
        }
        xy[2 * size] = x;
        xy[2 * size + 1] = y;
        times[size++] = time;
    }

    int size() {
        return size;
    }

    double x(int vertex) {
        return xy[2 * vertex];
    }

    double y(int vertex) {
        return xy[2 * vertex + 1];
    }

    double time(int vertex) {
        return times[vertex];
    }

    /** Shares the array if it is full, which is safe because a later vertex would go to a new one. */
    double[] times() {
        return size == times.length ? times : Arrays.copyOf(times, size);
    }

    CoordinateSequence points() {
        return new PackedCoordinateSequence.Double(size == times.length ? xy : Arrays.copyOf(xy, 2 * size), 2, 0);
    }
}
