package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.sweepguard.space.FreeSpace;

/** Polygon sets as people draw them in a hurry: on a coarse lattice, so that everything coincides with everything. */
final class Dirt {
    private Dirt() {}

    static Scene scene(Random random) {
        var obstacles = new ArrayList<Geometry>();
        for (int i = random.nextInt(7); i > 0; i--) {
            obstacles.add(shape(random, 3));
        }
        Scene scene = new Scene(random.nextInt(3) == 0 ? Scene.box(0, 0, 400, 300) : shape(random, 8), obstacles);
        // Turning leaves every coincidence off by a rounding error.
        return random.nextInt(3) > 0
                ? scene
                : scene.moved(AffineTransformation.rotationInstance(random.nextDouble(0.2), 200, 150));
    }

    private static Geometry shape(Random random, int size) {
        return switch (random.nextInt(12)) {
            case 0 -> Scene.FACTORY.createPolygon();
            case 1 -> Scene.FACTORY.createGeometryCollection(new Geometry[] {shape(random, size), shape(random, size)});
            case 2 -> Scene.FACTORY.createLineString(ring(random, size).getCoordinates());
            case 3 -> Scene.FACTORY.createPoint(ring(random, size).getCoordinate());
            case 4, 5 -> Scene.FACTORY.createPolygon(ring(random, size), new LinearRing[] {ring(random, 3)});
            default -> Scene.FACTORY.createPolygon(ring(random, size));
        };
    }

    private static LinearRing ring(Random random, int size) {
        int x = random.nextInt(9 - size);
        int y = random.nextInt(Math.max(1, 7 - size));
        var ring = new CoordinateList();
        for (int i = random.nextInt(3, 9); i > 0; i--) {
            ring.add(
                    new Coordinate(
                            50 * (x + random.nextInt(size + 1)),
                            50 * (y + random.nextInt(Math.min(size, 6) + 1)),
                            random.nextInt(9)),
                    true);
        }
        ring.add(ring.getCoordinate(0), true);
        return Scene.FACTORY.createLinearRing(ring.toCoordinateArray());
    }

    /** The free space's rings as a polygonal geometry. */
    static Geometry ground(FreeSpace space) {
        var shells = new ArrayList<LinearRing>();
        var holes = new ArrayList<LinearRing>();
        for (double[] xy : space.rings()) {
            var points = IntStream.range(0, xy.length / 2)
                    .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                    .toArray(Coordinate[]::new);
            (Orientation.isCCW(points) ? shells : holes).add(Scene.FACTORY.createLinearRing(points));
        }
        shells.sort(Comparator.comparingDouble(shell -> Area.ofRing(shell.getCoordinates())));
        var polygons = new ArrayList<Polygon>();
        for (LinearRing shell : shells) {
            Polygon whole = Scene.FACTORY.createPolygon(shell);
            List<LinearRing> own = holes.stream()
                    .filter(hole -> Area.ofRing(hole.getCoordinates()) < whole.getArea()
                            && whole.contains(Scene.FACTORY.createPolygon(hole).getInteriorPoint()))
                    .toList();
            holes.removeAll(own);
            polygons.add(Scene.FACTORY.createPolygon(shell, own.toArray(LinearRing[]::new)));
        }
        return Scene.FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
    }
}
