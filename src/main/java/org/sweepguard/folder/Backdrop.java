package org.sweepguard.folder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.LonLat;
import org.sweepguard.io.format.Reading;
import org.sweepguard.job.InputException;

/** The area and the obstacles as the map draws them: one layer each, in lon/lat, without what is far from the area and the tracks. */
final class Backdrop {
    /** About a kilometre. */
    private static final double NEAR_DEGREES = 0.01;

    private Backdrop() {}

    /** Obstacles that cannot be drawn only bring a warning, since the map is useful without them. */
    static Map<String, SimpleFeatureCollection> of(
            Request request, Map<String, SimpleFeatureCollection> results, Consumer<String> warnings) {
        List<SimpleFeatureCollection> area = request.layers("area");
        Map<String, SimpleFeatureCollection> layers = new HashMap<>();
        Envelope view = new Envelope();
        if (!area.isEmpty()) {
            SimpleFeatureCollection ground = merged("area", area, view);
            layers.put("area", ground);
            view.expandToInclude(ground.getBounds());
            SimpleFeatureCollection tracks = results.get("tracks");
            if (tracks != null && request.value("edge") != null) {
                view.expandToInclude(LonLat.of(tracks, view.centre().x).getBounds());
            }
            view.expandBy(view.getDiameter() / 2);
        }
        try {
            layers.put("obstacles", merged("obstacles", request.layers("obstacles"), view));
        } catch (InputException undrawable) {
            warnings.accept(
                    "The map does not show the obstacles, though the plan avoids them: " + undrawable.problem());
        }
        return layers;
    }

    /** The roads, paths and names near the area, with their kinds. */
    static Optional<SimpleFeatureCollection> scenery(
            Request request, @Nullable SimpleFeatureCollection area, Consumer<String> warnings) {
        if (area == null) {
            return Optional.empty();
        }
        Envelope view = new Envelope(area.getBounds());
        view.expandBy(Math.max(view.getDiameter() / 2, NEAR_DEGREES));
        var type = new SimpleFeatureTypeBuilder();
        type.setName(Reading.SCENERY);
        type.add("geometry", Geometry.class, Crs.wgs84());
        type.add("kind", Object.class);
        type.add("name", Object.class);
        var near = new ListFeatureCollection(type.buildFeatureType());
        try {
            for (SimpleFeatureCollection layer : request.layers(Reading.SCENERY)) {
                LonLat.forEach(layer, view.centre().x, feature -> {
                    if (feature.getDefaultGeometry() instanceof Geometry shape
                            && view.intersects(shape.getEnvelopeInternal())) {
                        Object[] values = {shape, feature.getAttribute("kind"), feature.getAttribute("name")};
                        near.add(SimpleFeatureBuilder.build(near.getSchema(), values, null));
                    }
                });
            }
            return Optional.of(near);
        } catch (InputException undrawable) {
            warnings.accept("The map shows no roads or names: " + undrawable.problem());
            return Optional.empty();
        }
    }

    private static SimpleFeatureCollection merged(String name, List<SimpleFeatureCollection> layers, Envelope view) {
        List<Geometry> near = new ArrayList<>();
        for (SimpleFeatureCollection layer : layers) {
            LonLat.forEach(layer, view.isNull() ? Double.NaN : view.centre().x, feature -> {
                if (feature.getDefaultGeometry() instanceof Geometry shape
                        && (view.isNull() || view.intersects(shape.getEnvelopeInternal()))) {
                    near.add(shape);
                }
            });
        }
        return LonLat.layer(name, near);
    }
}
