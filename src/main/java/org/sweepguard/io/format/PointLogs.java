package org.sweepguard.io.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.sweepguard.gis.fix.FixTable;
import org.sweepguard.job.Internal;

/** Makes tracks of the points of a log, so that the page can draw and keep them as lines. */
@Internal
public final class PointLogs {
    private final FixTable table;

    /** A file's CRS may yet be overridden, but no map in metres lies within these bounds. */
    private boolean degrees = true;

    PointLogs(String name, Consumer<String> warnings) {
        table = new FixTable(name, warnings);
    }

    /**
     * The chosen items of a layer with its timed points as tracks. Beside lines, points are only marks; but trackers
     * draw a line without times through their fixes, and then those take its place.
     */
    public static List<Item> joined(Layer layer, List<Item> items, String origin, Consumer<String> warnings) {
        Set<Coordinate> positions = new HashSet<>();
        List<Item> lines = items.stream().filter(Item::isLine).toList();
        if (!lines.isEmpty()) {
            items.stream().filter(PointLogs::isFix).forEach(item -> positions.addAll(vertices(item)));
        }
        Set<Item> replaced = lines.stream()
                .filter(line -> !positions.isEmpty() && line.times() == null && positions.containsAll(vertices(line)))
                .collect(Collectors.toSet());
        if (replaced.isEmpty() && !lines.isEmpty()) {
            return items;
        }
        positions.clear();
        replaced.forEach(line -> positions.addAll(vertices(line)));
        var points = new PointLogs(origin, warnings);
        List<Item> others = new ArrayList<>();
        for (Item item : items) {
            if (isFix(item) && (lines.isEmpty() || positions.containsAll(vertices(item)))) {
                // The order of the kept attributes differs from run to run.
                Map<String, Object> attributes = new TreeMap<>(item.attributes());
                if (item.times() != null) {
                    attributes.put(FixTable.MEASURED_TIME, item.times()[0]);
                }
                points.add(vertices(item).get(0), attributes);
            } else if (!replaced.contains(item)) {
                others.add(item);
            }
        }
        List<Item> tracks = points.tracks(layer.is(Layer.Trait.FIXES));
        others.addAll(0, tracks);
        return tracks.isEmpty() && !layer.is(Layer.Trait.FIXES) ? items : others;
    }

    private static boolean isFix(Item item) {
        return item.geometry() instanceof Point point
                && !point.isEmpty()
                && !FixTable.isMarker(item.attributes().get("class"));
    }

    private static List<Coordinate> vertices(Item item) {
        return List.of(Objects.requireNonNull(item.geometry()).getCoordinates());
    }

    void add(Coordinate point, Map<String, Object> attributes) {
        degrees &= Math.abs(point.x) <= 360 && Math.abs(point.y) <= 90;
        table.add(point.x, point.y, attributes);
    }

    /** Takes whether the points are fixes even if they have no times. */
    List<Item> tracks(boolean ordered) {
        List<Item> items = new ArrayList<>();
        for (FixTable.Log log : table.logs(ordered, degrees)) {
            Geometry lines = Shapes.FACTORY.buildGeometry(log.lines().stream()
                    .map(xy -> Shapes.FACTORY.createLineString(new PackedCoordinateSequence.Double(xy, 2, 0)))
                    .toList());
            Item item = Item.of(items.size() + 1L, new LinkedHashMap<>(log.names()), lines, List.of());
            items.add(log.isTimed() ? item.timed(log.seconds()) : item);
        }
        return items;
    }
}
