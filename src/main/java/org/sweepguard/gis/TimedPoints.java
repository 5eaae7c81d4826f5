package org.sweepguard.gis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.geotools.api.feature.Feature;
import org.geotools.api.feature.Property;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.sweepguard.gis.crs.Frame;
import org.sweepguard.gis.fix.FixTable;
import org.sweepguard.job.Job;

/** The points of one walked layer, which are a log if they have times. */
final class TimedPoints {
    private final String name;
    private final Job job;
    private final Map<Frame, Points> byFrame = new LinkedHashMap<>();

    private static final class Points {
        final InputFeature first;
        final FixTable table;
        int count;

        Points(InputFeature first, FixTable table) {
            this.first = first;
            this.table = table;
        }
    }

    /** Takes the layer's place among those given, from 1. */
    TimedPoints(int layer, Job job) {
        this.name = "layer " + layer;
        this.job = job;
    }

    /** Takes the time that the point has as its measure, if any. */
    void add(InputFeature point, Feature feature, double @Nullable [] measured) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (Property property : feature.getProperties()) {
            if (property.getValue() != null && !(property.getValue() instanceof Geometry)) {
                attributes.put(property.getName().getLocalPart(), property.getValue());
            }
        }
        if (measured != null && !Double.isNaN(measured[0])) {
            attributes.put(FixTable.MEASURED_TIME, measured[0]);
        }
        Points points = byFrame.computeIfAbsent(
                point.frame(), frame -> new Points(point, new FixTable(name, note -> job.warn("walked: " + note))));
        Coordinate position = point.geometry().getCoordinate();
        points.table.add(position.x, position.y, attributes);
        points.count++;
    }

    int count() {
        return byFrame.values().stream().mapToInt(points -> points.count).sum();
    }

    /** Passes on a track for each device, and returns how many points are in none for lack of times. */
    int join(BiConsumer<InputFeature, FixTable.Log> sink) {
        int left = 0;
        for (Points points : byFrame.values()) {
            var logs = points.table.logs(false, points.first.frame().geographic);
            left += logs.isEmpty() ? points.count : 0;
            for (FixTable.Log log : logs) {
                Geometry lines = Geometries.FACTORY.buildGeometry(log.lines().stream()
                        .map(xy -> Geometries.FACTORY.createLineString(new PackedCoordinateSequence.Double(xy, 2, 0)))
                        .toList());
                sink.accept(points.first.with(lines), log);
            }
        }
        return left;
    }
}
