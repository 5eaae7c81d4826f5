package org.sweepguard.gis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.geotools.api.feature.Feature;
import org.geotools.api.feature.Property;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.feature.FeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.sweepguard.assess.Track;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.gis.crs.Conversion;
import org.sweepguard.gis.crs.Frames;
import org.sweepguard.gis.fix.FixTable;
import org.sweepguard.gis.fix.Seconds;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;

/** Reads the layers of walked tracks. Each line feature is a track, but in a plan's own layer each robot is, and in a layer of timed points each device. */
final class WalkedLayers {
    private static final String INPUT = "walked";
    private static final Set<String> TRAVEL = Set.of("transit", "transfer");

    private final LayerReader reader;
    private final Frames frames;
    private final Job job;
    private final Map<Key, Lines> tracks = new LinkedHashMap<>();
    private int layers;
    private int features;
    private int others;
    private int offTheMap;
    private int voids;
    private int misfits;
    private int unwalked;

    /** Features with one key are one track. */
    private record Key(int layer, String searcher, String sweepWidth) {}

    private static final class Lines {
        final String name;
        final List<LineString> parts = new ArrayList<>();
        final DoubleList times = new DoubleList();
        boolean drawn = true;
        boolean route;

        Lines(String name) {
            this.name = name;
        }
    }

    WalkedLayers(LayerReader reader, Frames frames, Job job) {
        this.reader = reader;
        this.frames = frames;
        this.job = job;
    }

    void add(FeatureCollection<?, ?> layer) {
        int before = features;
        int tracksBefore = tracks.size();
        var points = new TimedPoints(layers + 1, job);
        reader.read(INPUT, layer, (source, feature) -> add(source, feature, points));
        // Beside lines, points are only marks.
        others += tracks.size() > tracksBefore ? points.count() : points.join(this::add);
        leaveOutRoutesBesideLogs();
        if (features == before) {
            job.warn("walked: a layer has no features; over WPS, GeoJSON must be a FeatureCollection.");
        }
        layers++;
    }

    private void add(InputFeature source, Feature feature, TimedPoints points) {
        features++;
        String kind = text(feature, "kind");
        if (TRAVEL.contains(kind)) {
            return;
        }
        if (source.geometry() instanceof Point && !FixTable.isMarker(LayerReader.attribute(feature, "class"))) {
            points.add(source, feature, times(source, feature));
            return;
        }
        // CalTopo saves what was to be searched beside what was.
        if (text(feature, "class").equals("assignment") || !hasLine(source.geometry())) {
            others++;
            return;
        }
        String robot = text(feature, "robot");
        boolean leg = kind.equals("sweep") && !robot.isEmpty();
        boolean route = kind.equals("route") || text(feature, "_gpxType").equals("rte");
        String width = Objects.toString(LayerReader.attribute(feature, "sweepWidth"), "")
                .strip();
        Lines lines = tracks.computeIfAbsent(
                new Key(layers, (leg || route) && !robot.isEmpty() ? kind + " " + robot : "feature " + features, width),
                key -> new Lines(source.name()));
        lines.route = route;
        double length = project(source, leg ? null : times(source, feature), lines);
        // A leg that is no longer as it was planned may have been replaced by a log.
        lines.drawn &= route || (leg && isAbout(text(feature, "length_m"), length));
    }

    /** Takes a track that was made of points. */
    private void add(InputFeature source, FixTable.Log log) {
        Map<String, String> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        names.putAll(log.names());
        String kind = names.getOrDefault("kind", "").toLowerCase(Locale.ROOT);
        if (!TRAVEL.contains(kind)) {
            var lines = new Lines(source.name());
            lines.route = kind.equals("route");
            lines.drawn = lines.route;
            project(source, log.seconds(), lines);
            tracks.put(new Key(layers, "device " + tracks.size(), names.getOrDefault("sweepWidth", "")), lines);
        }
    }

    /** Whoever has a route and a log in one layer has followed the route, as far as the log says. */
    private void leaveOutRoutesBesideLogs() {
        List<Key> own =
                tracks.keySet().stream().filter(key -> key.layer == layers).toList();
        List<Key> routes = own.stream()
                .filter(key -> Objects.requireNonNull(tracks.get(key)).route)
                .toList();
        if (routes.size() < own.size()) {
            routes.forEach(tracks::remove);
            unwalked += routes.size();
        }
    }

    /** One for each vertex: from a reader, from a list in an attribute, or from the measures. */
    private double @Nullable [] times(InputFeature source, Feature feature) {
        int count = source.geometry().getNumPoints();
        if (feature.getUserData().get(PlanFeatures.TIMES) instanceof double[] given && given.length == count) {
            return given;
        }
        for (Property property : feature.getProperties()) {
            if (count > 1
                    && property.getValue() != null
                    && Seconds.isList(property.getName().getLocalPart())) {
                double[] listed = Seconds.ofList(property.getValue().toString());
                if (listed.length == count) {
                    return listed;
                }
                if (listed.length > 0 && misfits++ == 0) {
                    job.warn("walked: " + source.name() + " " + Seconds.misfit(listed.length) + ".");
                }
            }
        }
        // Only the geometry as it came still has its measures.
        var measures = new DoubleList();
        if (feature instanceof SimpleFeature simple && simple.getDefaultGeometry() instanceof Geometry given) {
            Geometries.forEachSequence(given, points -> {
                for (int i = 0; points.hasM() && i < points.size(); i++) {
                    measures.add(Seconds.ofMeasure(points.getM(i)));
                }
            });
        }
        return measures.size() == count ? measures.toArray() : null;
    }

    private static boolean hasLine(Geometry geometry) {
        boolean[] found = {false};
        Geometries.forEachPart(geometry, part -> found[0] |= part instanceof LineString);
        return found[0];
    }

    /** Takes the lines to working metres, point by point, and returns their length. */
    private double project(InputFeature source, double @Nullable [] times, Lines into) {
        Conversion conversion = frames.toWorking(INPUT, source.frame());
        var parts = new ArrayList<Geometry>();
        Geometries.forEachPart(source.geometry(), parts::add);
        double length = 0;
        int first = 0;
        for (Geometry part : parts) {
            if (part instanceof LineString line) {
                Path path = project(line, conversion, times, first);
                if (path.size() == 1) {
                    path.add(path.x(0), path.y(0), path.time(0));
                }
                if (path.size() > 1) {
                    LineString projected = Geometries.FACTORY.createLineString(path.points());
                    length += projected.getLength();
                    into.parts.add(projected);
                    for (double time : path.times()) {
                        into.times.add(time);
                    }
                }
            }
            first += part.getNumPoints();
        }
        return length;
    }

    private Path project(LineString line, Conversion conversion, double @Nullable [] times, int first) {
        CoordinateSequence points = line.getCoordinateSequence();
        // A receiver without a fix says 0, 0, which a search in the Gulf of Guinea could also pass.
        boolean farFromZero =
                conversion.from.geographic && line.getEnvelopeInternal().maxExtent() > 1;
        var path = new Path(points.size());
        for (int i = 0; i < points.size(); i++) {
            job.tick();
            double[] point = {points.getX(i), points.getY(i)};
            if (farFromZero && point[0] == 0 && point[1] == 0) {
                voids++;
                continue;
            }
            try {
                if (!conversion.identity) {
                    conversion.apply(point);
                }
                path.add(point[0], point[1], times == null ? Double.NaN : times[first + i]);
            } catch (TransformException outside) {
                offTheMap++;
            }
        }
        return path;
    }

    private static boolean isAbout(String stated, double length) {
        try {
            return Math.abs(Double.parseDouble(stated) - length) <= 0.05 + 0.005 * length;
        } catch (NumberFormatException absent) {
            return false;
        }
    }

    private static String text(Feature feature, String attribute) {
        return Objects.toString(LayerReader.attribute(feature, attribute), "")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** Takes the sensor for a feature's name and its sweep width, which may be empty. */
    List<Track> tracks(BiFunction<String, String, Sensor> sensors) {
        if (offTheMap > 0 && tracks.values().stream().allMatch(lines -> lines.parts.isEmpty())) {
            throw new InputException(
                    INPUT,
                    "the tracks are nowhere near the area; check that they are the right ones, in the right CRS.");
        }
        if (offTheMap > 0) {
            job.warn("walked: points that are nowhere near the area were left out (" + offTheMap + ").");
        }
        if (others > 0) {
            job.warn("walked: " + others + " of the " + features
                    + " features are points, areas or assignments, and do not count as tracks.");
        }
        if (voids > 0) {
            job.warn("walked: " + FixTable.noFix("the tracks", voids));
        }
        if (unwalked > 0) {
            job.warn("walked: planned routes beside recorded tracks were left out (" + unwalked + ").");
        }
        long planned = tracks.values().stream().filter(lines -> lines.drawn).count();
        if (planned > 0) {
            job.warn("walked: " + planned + " of the " + tracks.size() + " tracks are planned routes, not logs, and"
                    + " count as if they were followed exactly; give the logs if there are any.");
        }
        var made = new ArrayList<Track>();
        tracks.forEach((key, lines) -> {
            Geometry all = Geometries.FACTORY.createMultiLineString(lines.parts.toArray(LineString[]::new));
            Sensor sensor = sensors.apply(lines.name, key.sweepWidth);
            made.add(lines.drawn ? Track.drawn(all, sensor) : Track.logged(all, lines.times.toArray(), sensor));
        });
        return made;
    }
}
