package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.sweepguard.job.Internal;
import org.sweepguard.space.FreeSpace;

/** A free space as polygons. */
@Internal
public final class Outlines {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Outlines() {}

    /** A polygon is not valid where its holes touch in a chain. */
    public static List<Polygon> of(FreeSpace space) {
        var shells = new ArrayList<Polygon>();
        var holes = new ArrayList<LinearRing>();
        for (double[] xy : space.rings()) {
            LinearRing ring = FACTORY.createLinearRing(corners(xy));
            if (Orientation.isCCW(ring.getCoordinateSequence())) {
                shells.add(FACTORY.createPolygon(ring));
            } else {
                holes.add(ring);
            }
        }
        return withHoles(shells, holes);
    }

    static Coordinate[] corners(double[] xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                .toArray(Coordinate[]::new);
    }

    /** Puts each hole into the smallest polygon that it lies in. */
    public static List<Polygon> withHoles(List<Polygon> polygons, List<LinearRing> holes) {
        var index = new STRtree();
        var locators = new ArrayList<IndexedPointInAreaLocator>();
        var held = new ArrayList<List<LinearRing>>();
        for (Polygon polygon : polygons) {
            index.insert(polygon.getEnvelopeInternal(), held.size());
            locators.add(new IndexedPointInAreaLocator(polygon));
            held.add(new ArrayList<>(IntStream.range(0, polygon.getNumInteriorRing())
                    .mapToObj(polygon::getInteriorRingN)
                    .toList()));
        }
        for (LinearRing hole : holes) {
            Coordinate inside = FACTORY.createPolygon(hole).getInteriorPoint().getCoordinate();
            List<?> found = index.query(hole.getEnvelopeInternal());
            found.stream()
                    .map(Integer.class::cast)
                    .filter(i -> polygons.get(i).getEnvelopeInternal().covers(hole.getEnvelopeInternal()))
                    .filter(i -> locators.get(i).locate(inside) != Location.EXTERIOR)
                    .min(Comparator.comparingDouble(
                            i -> polygons.get(i).getEnvelopeInternal().getArea()))
                    .ifPresent(i -> held.get(i).add(hole));
        }
        return IntStream.range(0, polygons.size())
                .mapToObj(i -> FACTORY.createPolygon(
                        polygons.get(i).getExteriorRing(), held.get(i).toArray(LinearRing[]::new)))
                .toList();
    }
}
