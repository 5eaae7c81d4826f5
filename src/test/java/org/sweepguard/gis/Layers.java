package org.sweepguard.gis;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Feature collections for tests. */
public final class Layers {
    private Layers() {}

    /** Each shape is WKT, a geometry or null. The CRS is text, or null for none. */
    public static SimpleFeatureCollection layer(String crs, Object... shapes) {
        return layerWith(crs == null ? null : Crs.parse("test", crs), "note", new Object[shapes.length], shapes);
    }

    /** A layer with one attribute. */
    public static SimpleFeatureCollection layerWith(
            CoordinateReferenceSystem crs, String attribute, Object[] values, Object... shapes) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName("test");
        builder.setCRS(crs);
        builder.add("geometry", Geometry.class);
        builder.add(attribute, Object.class);
        SimpleFeatureType type = builder.buildFeatureType();
        List<SimpleFeature> features = new ArrayList<>();
        for (int i = 0; i < shapes.length; i++) {
            Object geometry = shapes[i] instanceof String text ? wkt(text) : shapes[i];
            features.add(SimpleFeatureBuilder.build(type, new Object[] {geometry, values[i]}, null));
        }
        return new ListFeatureCollection(type, features);
    }

    public static Geometry wkt(String text) {
        try {
            return new WKTReader().read(text);
        } catch (ParseException malformed) {
            throw new IllegalArgumentException(text, malformed);
        }
    }

    public static String box(double west, double south, double east, double north) {
        return "POLYGON((%1$s %2$s,%3$s %2$s,%3$s %4$s,%1$s %4$s,%1$s %2$s))".formatted(west, south, east, north);
    }

    public static List<SimpleFeature> features(Object layer) {
        return DataUtilities.list((SimpleFeatureCollection) layer);
    }

    public static Geometry geometry(SimpleFeature feature) {
        return (Geometry) feature.getDefaultGeometry();
    }
}
