package org.sweepguard.space;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.sweepguard.job.Internal;

/** Small pieces of plane geometry that several packages need. */
@Internal
public final class Plane {
    private Plane() {}

    /** JTS's own takes the slow {@code hypot}. */
    public static double distance(Coordinate a, Coordinate b) {
        return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
    }

    public static double length(List<Coordinate> line) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            length += distance(line.get(i - 1), line.get(i));
        }
        return length;
    }

    /** The polygons in a geometry, without empty ones, in a new list. */
    public static List<Polygon> polygons(Geometry geometry) {
        var polygons = new ArrayList<Polygon>(1);
        PolygonExtracter.getPolygons(geometry, polygons);
        polygons.removeIf(Polygon::isEmpty);
        return polygons;
    }
}
