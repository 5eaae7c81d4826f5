package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.Access;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Shape;

/** A search area for tests, with its free space worked out by plain JTS. */
record Scene(Geometry area, List<Geometry> obstacles) {
    static final GeometryFactory FACTORY = new GeometryFactory();

    /** With 0.8 promised: d1 = 11.157 m and d2 = 59.278 m. */
    static final Sensor SENSOR = Sensor.exponential(0.02);

    static Scene of(Geometry area, Geometry... obstacles) {
        return new Scene(area, List.of(obstacles));
    }

    static Geometry wkt(String text) {
        try {
            return new WKTReader().read(text);
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static Geometry box(double x0, double y0, double x1, double y1) {
        return FACTORY.toGeometry(new Envelope(x0, x1, y0, y1));
    }

    /** Star-shaped obstacles that overlap each other and the edge of a 400 by 300 m area. */
    static Scene scattered(Random random) {
        var obstacles = new ArrayList<Geometry>();
        for (int i = random.nextInt(14); i >= 0; i--) {
            obstacles.add(star(random, random.nextDouble(400), random.nextDouble(300), 15 + random.nextDouble(50)));
        }
        return new Scene(random.nextBoolean() ? box(0, 0, 400, 300) : star(random, 200, 150, 240), obstacles);
    }

    static Geometry star(Random random, double x, double y, double radius) {
        int corners = 4 + random.nextInt(9);
        var ring = new CoordinateList();
        for (int i = 0; i < corners; i++) {
            double angle = 2 * Math.PI * (i + random.nextDouble(0.9)) / corners;
            double reach = radius * random.nextDouble(0.4, 1);
            ring.add(new Coordinate(x + reach * Math.cos(angle), y + reach * Math.sin(angle)), true);
        }
        ring.closeRing();
        return FACTORY.createPolygon(ring.toCoordinateArray());
    }

    /** Blocked squares by column and row; the first is always free. */
    static boolean[][] raster(Random random) {
        boolean[][] blocked = new boolean[8][6];
        double share = random.nextDouble(0.1, 0.6);
        for (boolean[] column : blocked) {
            for (int row = 0; row < column.length; row++) {
                column[row] = random.nextDouble() < share;
            }
        }
        blocked[0][0] = false;
        return blocked;
    }

    /** Squares of 50 m, which share walls, touch at corners and enclose courtyards. */
    static Scene grid(boolean[][] blocked) {
        var obstacles = new ArrayList<Geometry>();
        for (int x = 0; x < blocked.length; x++) {
            for (int y = 0; y < blocked[x].length; y++) {
                if (blocked[x][y]) {
                    obstacles.add(box(50 * x, 50 * y, 50 * x + 50, 50 * y + 50));
                }
            }
        }
        return new Scene(box(0, 0, 50 * blocked.length, 50 * blocked[0].length), obstacles);
    }

    static Scene any(Random random) {
        return random.nextBoolean() ? scattered(random) : grid(raster(random));
    }

    Scene moved(AffineTransformation move) {
        return new Scene(
                move.transform(area), obstacles.stream().map(move::transform).toList());
    }

    Geometry free() {
        return obstacles.isEmpty()
                ? area
                : OverlayNGRobust.overlay(area, OverlayNGRobust.union(obstacles), OverlayNG.DIFFERENCE);
    }

    FreeSpace space(Job job) {
        return space(0, 0, job);
    }

    FreeSpace space(double clearance, double minGap, Job job) {
        return space(clearance, minGap, Access.WALLED, job);
    }

    FreeSpace space(double clearance, double minGap, Access access, Job job) {
        return FreeSpace.of(
                List.of(new Shape("area", area)),
                obstacles.stream().map(o -> new Shape("obstacle", o)).toList(),
                clearance,
                minGap,
                access,
                job);
    }

    FreeSpace space(Access access) {
        return space(0, 0, access, Job.silent());
    }

    Search search(Sweep sweep, boolean redeploy) {
        return new Search(space(Job.silent()), sweep, SENSOR, redeploy);
    }

    Plan plan(Sweep sweep, boolean redeploy) {
        return Planner.plan(search(sweep, redeploy), new Goal.Probability(0.8), 1, Job.silent());
    }

    Plan plan(Sweep sweep) {
        return plan(sweep, false);
    }
}
