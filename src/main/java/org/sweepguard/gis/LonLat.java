package org.sweepguard.gis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Puntal;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.gis.crs.Conversion;
import org.sweepguard.gis.crs.Definitions;
import org.sweepguard.gis.crs.Frame;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.VertexBudget;

/**
 * Layers in WGS 84, longitude first, for maps and exports. Long edges gain vertices, and a track's times gain values
 * to match. Longitudes stay continuous, so they run past 180 across the antimeridian.
 */
@Internal
public final class LonLat {
    private static final String INPUT = "inputCrs";

    private final Frame wgs84 = Frame.of(INPUT, Crs.wgs84());
    private final VertexBudget budget = VertexBudget.forOutput(Job.silent());
    private final IdentityHashMap<CoordinateReferenceSystem, Conversion> conversions = new IdentityHashMap<>();
    private double nearLongitude;

    private LonLat(double nearLongitude) {
        this.nearLongitude = nearLongitude;
    }

    /** The layer with its attributes, on the side of the antimeridian where its first vertex is. */
    public static SimpleFeatureCollection of(SimpleFeatureCollection layer) {
        return of(layer, Double.NaN);
    }

    /** The layer with its attributes, within half a turn of a longitude: for drawing several layers together. */
    public static SimpleFeatureCollection of(SimpleFeatureCollection layer, double nearLongitude) {
        return new LonLat(nearLongitude).convert(layer);
    }

    /** Shapes that are in lon/lat already, as a layer. */
    @Internal
    public static SimpleFeatureCollection layer(String name, List<Geometry> shapes) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName(name);
        builder.add("geometry", Geometry.class, Crs.wgs84());
        SimpleFeatureType type = builder.buildFeatureType();
        return new ListFeatureCollection(
                type,
                shapes.stream()
                        .map(shape -> SimpleFeatureBuilder.build(type, List.of(shape), null))
                        .toList());
    }

    /** Converts an input for drawing, one feature at a time, with a circle for each point that has a radius. */
    @Internal
    public static void forEach(SimpleFeatureCollection layer, double nearLongitude, Consumer<SimpleFeature> sink) {
        LonLat lonLat = new LonLat(nearLongitude);
        Circles circles = new Circles("layers", lonLat.budget);
        lonLat.convert(layer, feature -> {
            if (feature.getDefaultGeometry() instanceof Puntal points) {
                InputFeature source = new InputFeature(feature.getID(), (Geometry) points, lonLat.wgs84, false, null);
                Geometry drawn = circles.of(source, LayerReader.attribute(feature, "radius"))
                        .geometry();
                feature.setDefaultGeometry(
                        drawn.isEmpty() ? drawn : Antimeridian.unwrap(drawn, lonLat.wgs84, lonLat.nearLongitude));
            }
            sink.accept(feature);
        });
    }

    private SimpleFeatureCollection convert(SimpleFeatureCollection layer) {
        List<SimpleFeature> features = new ArrayList<>();
        return new ListFeatureCollection(convert(layer, features::add), features);
    }

    /** Returns the type of the features that it has passed on. */
    private SimpleFeatureType convert(SimpleFeatureCollection layer, Consumer<SimpleFeature> sink) {
        SimpleFeatureType source = layer.getSchema();
        SimpleFeatureType type = SimpleFeatureTypeBuilder.retype(source, wgs84.crs);
        try (SimpleFeatureIterator iterator = layer.features()) {
            while (iterator.hasNext()) {
                sink.accept(convert(iterator.next(), source.getCoordinateReferenceSystem(), type));
            }
        }
        return type;
    }

    private SimpleFeature convert(
            SimpleFeature feature, @Nullable CoordinateReferenceSystem layerCrs, SimpleFeatureType type) {
        Object[] values = new Object[type.getAttributeCount()];
        int index = 0;
        for (AttributeDescriptor attribute : type.getAttributeDescriptors()) {
            values[index++] = feature.getAttribute(attribute.getLocalName());
        }
        SimpleFeature copy = new SimpleFeatureImpl(values, type, feature.getIdentifier(), false);
        if (feature.hasUserData()) {
            copy.getUserData().putAll(feature.getUserData());
        }
        if (!(feature.getDefaultGeometry() instanceof Geometry geometry) || geometry.isEmpty()) {
            return copy;
        }
        CoordinateReferenceSystem crs = LayerReader.claimedCrs(layerCrs, feature, geometry);
        if (crs == null) {
            throw new InputException(INPUT, "a layer has no CRS, so it cannot be put on a map; set inputCrs.");
        }
        // The process that made the plan has warned of any doubtful datum.
        Conversion conversion = conversions.computeIfAbsent(
                crs, key -> new Conversion(INPUT, Frame.of(INPUT, key), wgs84, warning -> {}));
        Geometry result =
                convert(Definitions.isNorthFirst(crs) ? Geometries.swapAxes(geometry) : geometry, conversion, copy);
        result.setUserData(wgs84.crs);
        copy.setDefaultGeometry(result);
        return copy;
    }

    private Geometry convert(Geometry geometry, Conversion conversion, SimpleFeature copy) {
        Coordinate first = geometry.getCoordinate();
        if (Double.isNaN(nearLongitude)) {
            nearLongitude = conversion.apply(first).x;
        }
        Geometry continuous =
                Antimeridian.unwrap(geometry, conversion.from, conversion.identity ? nearLongitude : first.x);
        Reprojection reprojection = new Reprojection("layers", conversion, nearLongitude, budget);
        if (continuous instanceof Lineal
                && copy.hasUserData()
                && copy.getUserData().get(PlanFeatures.TIMES) instanceof double[] times
                && times.length == continuous.getNumPoints()) {
            var converted = new DoubleList();
            int[] from = {0};
            Geometry lines = Geometries.edit(continuous, (points, ring) -> {
                Path path = reprojection.apply(
                        Path.of(points, Arrays.copyOfRange(times, from[0], from[0] + points.size())));
                from[0] += points.size();
                Arrays.stream(path.times()).forEach(converted::add);
                return path.points();
            });
            copy.getUserData().put(PlanFeatures.TIMES, converted.toArray());
            return lines;
        }
        return reprojection.apply(continuous);
    }
}
