package org.sweepguard.folder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.gis.LonLat;
import org.sweepguard.job.InputException;

/** The area and the obstacles as the map draws them: one layer each, in lon/lat, without what is far from the area. */
final class Backdrop {
    private Backdrop() {}

    /** Obstacles that cannot be drawn only bring a warning, since the map is useful without them. */
    static Map<String, SimpleFeatureCollection> of(
            List<SimpleFeatureCollection> area, List<SimpleFeatureCollection> obstacles, Consumer<String> warnings) {
        Map<String, SimpleFeatureCollection> layers = new HashMap<>();
        Envelope view = new Envelope();
        if (!area.isEmpty()) {
            SimpleFeatureCollection ground = merged("area", area, view);
            layers.put("area", ground);
            view.expandToInclude(ground.getBounds());
            view.expandBy(view.getDiameter() / 2);
        }
        try {
            layers.put("obstacles", merged("obstacles", obstacles, view));
        } catch (InputException undrawable) {
            warnings.accept(
                    "The map does not show the obstacles, though the plan avoids them: " + undrawable.problem());
        }
        return layers;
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
