package org.sweepguard.gis;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.InputException;

/** Layers in WGS 84, longitude first, for maps and exports. */
public final class LonLat {
    private LonLat() {}

    /** The layer in WGS 84, with its attributes. */
    public static SimpleFeatureCollection of(SimpleFeatureCollection layer) {
        if (layer.isEmpty()) {
            return layer;
        }
        SimpleFeatureType type = SimpleFeatureTypeBuilder.retype(layer.getSchema(), DefaultGeographicCRS.WGS84);
        List<SimpleFeature> features = new ArrayList<>();
        try (SimpleFeatureIterator iterator = layer.features()) {
            MathTransform transform =
                    CRS.findMathTransform(layer.getSchema().getCoordinateReferenceSystem(), DefaultGeographicCRS.WGS84);
            while (iterator.hasNext()) {
                SimpleFeature feature = iterator.next();
                SimpleFeature copy = SimpleFeatureBuilder.retype(feature, type);
                if (feature.getDefaultGeometry() instanceof Geometry geometry) {
                    copy.setDefaultGeometry(JTS.transform(geometry, transform));
                }
                copy.getUserData().putAll(feature.getUserData());
                features.add(copy);
            }
        } catch (FactoryException | TransformException failure) {
            throw new InputException("inputCrs", "the layer cannot be converted to WGS 84.");
        }
        return new ListFeatureCollection(type, features);
    }
}
