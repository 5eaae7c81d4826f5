package org.sweepguard.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.gis.AssessmentLayer;
import org.sweepguard.gis.LonLat;
import org.sweepguard.gis.PlanLayer;

/** Reads a plan's layers in lon/lat. */
final class Layers {
    private Layers() {}

    /** Returns no features for a missing layer, except that a plan without tracks is the caller's mistake. */
    static List<SimpleFeature> lonLat(Outputs<PlanDocument> plan, PlanLayer name) {
        SimpleFeatureCollection layer = plan.layers().get(name.key());
        if (layer == null && name == PlanLayer.TRACKS) {
            throw new IllegalArgumentException("an export needs the tracks layer");
        }
        return lonLat(layer);
    }

    static List<SimpleFeature> lonLat(Outputs<AssessmentDocument> assessment, AssessmentLayer name) {
        return lonLat(assessment.layers().get(name.key()));
    }

    private static List<SimpleFeature> lonLat(@Nullable SimpleFeatureCollection layer) {
        List<SimpleFeature> features = new ArrayList<>();
        if (layer != null && !layer.isEmpty()) {
            try (SimpleFeatureIterator each = LonLat.of(layer).features()) {
                while (each.hasNext()) {
                    features.add(each.next());
                }
            }
        }
        return features;
    }

    static Geometry geometry(SimpleFeature feature) {
        return (Geometry) feature.getDefaultGeometry();
    }

    /** One, unless the feature has parts or is cut at the antimeridian. */
    static List<Polygon> polygons(SimpleFeature feature) {
        Geometry parts = geometry(feature);
        return IntStream.range(0, parts.getNumGeometries())
                .mapToObj(i -> (Polygon) parts.getGeometryN(i))
                .toList();
    }

    /** For an attribute that the layers of an earlier release lack. */
    static int whole(SimpleFeature feature, String attribute, int otherwise) {
        return feature.getAttribute(attribute) instanceof Number number ? number.intValue() : otherwise;
    }

    static Number number(SimpleFeature feature, String attribute) {
        return (Number) feature.getAttribute(attribute);
    }
}
