package org.sweepguard.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;

/**
 * The last line of defence: refuses a track that goes where no robot may. It holds tracks against the free space's ways, and
 * against the area and the obstacles as they were given, so it trusts neither the cells nor any overlay or buffer. A
 * track may run along a wall and through a corner. It belongs to one thread.
 */
@Internal
public final class TrackCheck {
    /** Metres by which a drawn track may stray from the exact one. */
    private static final double DRAWN = 0.02;

    private final Region free;
    private final Region area;
    private final Region obstacles;
    private final double clearance;
    private final Job job;

    /** Indexes the ground, in O(n log n). A step of a track then costs about as much as the walls that it passes. */
    public TrackCheck(FreeSpace space, Job job) {
        Given given = space.ways().given();
        this.job = job;
        clearance = Clearance.CHORDS * given.clearance() - DRAWN;
        free = new Region(space.ways().rings());
        area = new Region(rings(given.area()));
        job.poll();
        List<double[]> walls = rings(given.obstacles());
        if (clearance > 0) {
            given.thin().forEach(line -> walls.add(thereAndBack(line)));
        }
        obstacles = new Region(walls);
    }

    private static List<double[]> rings(List<Polygon> polygons) {
        var boundary = new Boundary();
        polygons.forEach(boundary::addGround);
        return new ArrayList<>(boundary.list());
    }

    /** A line or a point as a ring that encloses nothing. */
    private static double[] thereAndBack(Geometry line) {
        Coordinate[] points = line.getCoordinates();
        double[] xy = new double[4 * points.length];
        for (int i = 0; i < 2 * points.length; i++) {
            Coordinate point = points[Math.min(i, 2 * points.length - 1 - i)];
            xy[2 * i] = point.x;
            xy[2 * i + 1] = point.y;
        }
        return xy;
    }

    /**
     * Checks a polyline, given as the x and y of each vertex.
     *
     * @throws TopologyException with the place, for {@link FreeSpace#robustly} to catch
     */
    public void check(int vertices, IntToDoubleFunction x, IntToDoubleFunction y) {
        Coordinate from = null;
        for (int i = 0; i < vertices; i++) {
            job.tick();
            var to = new Coordinate(x.applyAsDouble(i), y.applyAsDouble(i));
            refuse("a track has a vertex that is not finite", to.isValid() ? null : from == null ? to : from);
            if (from != null) {
                check(new LineSegment(from, to));
            }
            from = to;
        }
    }

    private void check(LineSegment step) {
        refuse("a track leaves the area", area.deepOn(step, false, DRAWN));
        refuse("a track enters an obstacle", obstacles.deepOn(step, true, DRAWN));
        refuse("a track comes within the clearance", clearance > 0 ? obstacles.closeOn(step, clearance) : null);
        refuse("a track leaves the free space", free.deepOn(step, false, DRAWN));
    }

    private static void refuse(String fault, @Nullable Coordinate place) {
        if (place != null) {
            throw new TopologyException(fault, place);
        }
    }
}
