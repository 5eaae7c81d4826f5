package org.sweepguard.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.job.Job;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Shape;

/** The kinds of ground that the benchmarks generate. Each is seeded, and grows in extent, not in density. */
public enum Family {
    /** The paper's polygons of 3 to 50 vertices, one to each square of a 100 m grid. */
    REGULAR,
    /** The same polygons at random, so that they overlap. */
    SCATTERED,
    /** On the grid, from a third to twice the size. */
    VARIED,
    /** Blocks of six houses that share walls, between streets. */
    TOWN,
    /** One island with a jagged coast. */
    COAST;

    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final double EAST = 500_000;
    private static final double NORTH = 5_200_000;
    private static final double PITCH = 100;
    private static final double MEAN_VERTICES = 17;

    /** An area and its obstacles, in metres as large as UTM's. */
    record Ground(Polygon area, List<Geometry> obstacles) {
        FreeSpace freeSpace(Job job) {
            return FreeSpace.of(
                    List.of(new Shape("area", area)),
                    obstacles.stream().map(o -> new Shape("obstacle", o)).toList(),
                    0,
                    0,
                    job);
        }

        Coordinate center() {
            Coordinate middle = area.getEnvelopeInternal().centre();
            return new Coordinate(middle.x + 1.3, middle.y - 2.3);
        }
    }

    Ground generate(int vertices) {
        var random = new Random(vertices);
        if (this == COAST) {
            return new Ground(island(vertices, random), List.of());
        }
        int side = (int) Math.ceil(Math.sqrt(vertices / (this == TOWN ? 24 : MEAN_VERTICES)));
        var obstacles = new ArrayList<Geometry>();
        for (int i = 0, count = 0; count < vertices && i < side * side; i++) {
            int row = i / side;
            double x = this == SCATTERED
                    ? random.nextDouble(side * PITCH)
                    : (i % side + 0.5) * PITCH + random.nextDouble(-8, 8);
            double y = this == SCATTERED
                    ? random.nextDouble(side * PITCH)
                    : (row + 0.5) * PITCH + random.nextDouble(-8, 8);
            double radius = 33 * (this == VARIED ? Math.pow(6, random.nextDouble()) / 3 : 1);
            for (Geometry obstacle : this == TOWN ? block(x, y, random) : List.of(blob(x, y, radius, random))) {
                obstacles.add(obstacle);
                count += obstacle.getNumPoints() - 1;
            }
        }
        return new Ground((Polygon) box(0, 0, side * PITCH, side * PITCH), obstacles);
    }

    private static Geometry blob(double x, double y, double radius, Random random) {
        int corners = 3 + (int) (48 * Math.pow(random.nextDouble(), 2.3));
        return ring(corners, i -> {
            double angle = 2 * Math.PI * (i + random.nextDouble(0.6)) / corners;
            double reach = radius * random.nextDouble(0.8, 1);
            return new Coordinate(EAST + x + reach * Math.cos(angle), NORTH + y + reach * Math.sin(angle));
        });
    }

    private static List<Geometry> block(double x, double y, Random random) {
        var houses = new ArrayList<Geometry>();
        for (int i = 0; i < 6; i++) {
            double west = Math.rint(x) - 36 + 24 * (i % 3);
            houses.add(box(west, Math.rint(y), west + 24, Math.rint(y) + (i < 3 ? 1 : -1) * random.nextInt(15, 38)));
        }
        return houses;
    }

    /** Vertices 10 m apart, with bays and headlands at every scale. */
    private static Polygon island(int vertices, Random random) {
        double radius = 10 * vertices / (2 * Math.PI);
        double[] phases = random.doubles(20, 0, 2 * Math.PI).toArray();
        return ring(vertices, i -> {
            double angle = 2 * Math.PI * i / vertices;
            double reach = radius + random.nextDouble(-2, 2);
            for (int octave = 2; 8 << octave < vertices; octave++) {
                reach += 0.4 * radius / (1 << octave) * Math.sin((1 << octave) * angle + phases[octave]);
            }
            return new Coordinate(EAST + reach * Math.cos(angle), NORTH + reach * Math.sin(angle));
        });
    }

    private static Polygon ring(int corners, IntFunction<Coordinate> corner) {
        var points = new Coordinate[corners + 1];
        Arrays.setAll(points, i -> i < corners ? corner.apply(i) : points[0].copy());
        return FACTORY.createPolygon(points);
    }

    private static Geometry box(double x0, double y0, double x1, double y1) {
        return FACTORY.toGeometry(new Envelope(EAST + x0, EAST + x1, NORTH + y0, NORTH + y1));
    }
}
