package org.sweepguard.gis;

import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.locationtech.jts.geom.Geometry;

/**
 * Builds a feature type that every GeoServer encoder can write: a namespace of our own, one geometry class, short
 * names, and only String, Integer, Double and Boolean.
 */
final class LayerType {
    private final SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();

    private final Set<String> absent;

    LayerType(String name, CoordinateReferenceSystem crs) {
        this(name, crs, Set.of());
    }

    /** It passes over the attributes that are absent. */
    LayerType(String name, CoordinateReferenceSystem crs, Set<String> absent) {
        this.absent = absent;
        type.setName(name);
        type.setNamespaceURI("urn:sweepguard");
        type.setCRS(crs);
    }

    LayerType geometry(Class<? extends Geometry> kind) {
        return add(kind, "geometry");
    }

    LayerType wholes(String... names) {
        return add(Integer.class, names);
    }

    LayerType numbers(String... names) {
        return add(Double.class, names);
    }

    LayerType texts(String... names) {
        return add(String.class, names);
    }

    LayerType flags(String... names) {
        return add(Boolean.class, names);
    }

    SimpleFeatureType build() {
        return type.buildFeatureType();
    }

    private LayerType add(Class<?> binding, String... names) {
        for (String name : names) {
            if (!absent.contains(name)) {
                type.add(name, binding);
            }
        }
        return this;
    }
}
