package org.sweepguard.gis;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.geotools.api.feature.Feature;
import org.geotools.feature.FeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.gis.crs.Conversion;
import org.sweepguard.gis.crs.Frame;
import org.sweepguard.gis.crs.Frames;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;

/** Reads the layers that may hold far more than the ground of one search, and warns of those that seem misplaced. */
final class NearReader {
    private static final String OBSTACLES = "obstacles";

    private final LayerReader reader;
    private final Frames frames;
    private final Envelope reached;
    private final double reach;
    private final Map<Frame, Double> anchors;
    private final Job job;
    private final IdentityHashMap<Frame, Surroundings> surroundings = new IdentityHashMap<>();

    /**
     * @param reached a box of working metres round where tracks may go
     * @param reach metres from that within which a feature can matter
     * @param anchors where x repeats, the x that a frame's shapes are brought near to; it adds to them
     */
    NearReader(LayerReader reader, Frames frames, Envelope reached, double reach, Map<Frame, Double> anchors, Job job) {
        this.reader = reader;
        this.frames = frames;
        this.reached = reached;
        this.reach = reach;
        this.anchors = anchors;
        this.job = job;
    }

    /**
     * Passes on only what is near, so that a layer of a whole region takes no more memory than its part at the area.
     * Returns how many features had a geometry.
     */
    int read(String input, FeatureCollection<?, ?> layer, BiConsumer<InputFeature, Feature> sink) {
        Tally all = new Tally();
        Tally near = new Tally();
        Tally far = new Tally();
        reader.read(input, layer, (source, feature) -> {
            all.add(source);
            Conversion inward = frames.toWorking(input, source.frame());
            Surroundings around = surroundings.computeIfAbsent(
                    source.frame(),
                    frame -> new Surroundings(
                            reached,
                            reach + Site.MARGIN_METRES,
                            frames.between(input, frames.working, frame),
                            inward,
                            anchors.getOrDefault(frame, 0.0)));
            anchors.putIfAbsent(source.frame(), around.middleX());
            Geometry geometry = Antimeridian.unwrap(source.geometry(), source.frame(), around.middleX());
            if (around.isNear(geometry)) {
                Geometry kept = inward.identity ? geometry : around.cut(geometry);
                if (!kept.isEmpty()) {
                    near.add(source);
                    sink.accept(source.with(kept), feature);
                }
            } else if (around.isFar(geometry)) {
                far.add(source);
            }
        });
        if (input.equals(OBSTACLES)
                && layer.getSchema() != null
                && layer.getSchema().getUserData().get(Site.READ_WITHIN) instanceof Double metres
                && reach > metres) {
            throw new InputException(
                    OBSTACLES,
                    "OpenStreetMap is read only within " + metres.intValue()
                            + " m of the area, which is less than clearance and minGap"
                            + " reach; convert it to a GeoPackage with ogr2ogr.");
        }
        InputFeature example = far.first == null ? all.first : far.first;
        if (example == null) {
            job.warn(input + ": a layer has no features, so the plan " + (input.equals(OBSTACLES) ? "avoids" : "uses")
                    + " nothing from it; over WPS, GeoJSON must be a FeatureCollection.");
        } else if (near.count == 0 || far.count > 0) {
            job.warn(input + ": " + (near.count == 0 ? all.count : far.count) + " of " + all.count
                    + " lie far from the area, such as " + example.name() + " at "
                    + Site.asWritten(
                            example.frame(),
                            example.northFirst(),
                            example.geometry().getCoordinate())
                    + "; if they should not, check for swapped axes or a wrong CRS.");
        }
        return all.count;
    }

    private static final class Tally {
        int count;

        @Nullable
        InputFeature first;

        void add(InputFeature feature) {
            first = count++ == 0 ? feature : first;
        }
    }
}
