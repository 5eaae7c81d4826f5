package org.sweepguard.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.gis.Cover;
import org.sweepguard.gis.PlanFeatures;
import org.sweepguard.io.format.Item;
import org.sweepguard.job.InputException;

/** Gives items a schema, and so makes them GeoTools features. */
final class Features {
    /** The attribute that tells CalTopo's kinds of object apart. */
    static final String CLASS = "class";

    private static final int REPAIRS_LISTED = 5;
    private static final Set<String> USED = Set.of(
            "order",
            "radius",
            "name",
            "title",
            "sweepwidth",
            "robot",
            "kind",
            "length_m",
            "_gpxtype",
            CLASS,
            "natural",
            "landuse");

    private final List<String> names;
    private final List<Class<?>> types;
    private final SimpleFeatureType schema;

    /** A schema with the wanted attributes, each of the narrowest type that holds all its values. */
    Features(Collection<Item> items, Predicate<String> wanted, @Nullable CoordinateReferenceSystem crs) {
        Map<String, Class<?>> columns = new LinkedHashMap<>();
        for (Item item : items) {
            for (Map.Entry<String, Object> value : item.attributes().entrySet()) {
                if (!value.getKey().isEmpty() && wanted.test(value.getKey())) {
                    columns.merge(value.getKey(), value.getValue().getClass(), Features::wider);
                }
            }
        }
        names = List.copyOf(columns.keySet());
        types = List.copyOf(columns.values());
        String geometry = "geometry";
        while (columns.containsKey(geometry)) {
            geometry += "_";
        }
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName("layer");
        builder.setCRS(crs);
        builder.add(geometry, Geometry.class, crs);
        columns.forEach(builder::add);
        schema = builder.buildFeatureType();
    }

    /** Whether the processes read the attribute: to order fronts, to make a circle, to judge a walked track or a zone, or to name a feature. */
    static boolean isUsed(String name) {
        return USED.contains(name.toLowerCase(Locale.ROOT)) || Cover.isFactor(name);
    }

    private static Class<?> wider(Class<?> a, Class<?> b) {
        boolean numbers = Number.class.isAssignableFrom(a) && Number.class.isAssignableFrom(b);
        return a.equals(b) ? a : numbers ? Double.class : String.class;
    }

    SimpleFeatureType schema() {
        return schema;
    }

    SimpleFeature feature(Item item, String origin) {
        @Nullable Object[] values = new Object[1 + names.size()];
        values[0] = item.geometry();
        for (int i = 0; i < names.size(); i++) {
            Object value = item.attributes().get(names.get(i));
            if (value != null && !types.get(i).isInstance(value)) {
                value = types.get(i) == Double.class ? ((Number) value).doubleValue() : value.toString();
            }
            values[i + 1] = value;
        }
        SimpleFeature feature =
                new SimpleFeatureImpl(values, schema, new FeatureIdImpl(item.number() + " of " + origin), false);
        if (item.times() != null) {
            feature.getUserData().put(PlanFeatures.TIMES, item.times());
        }
        return feature;
    }

    /** Refuses items of which none has a geometry, though some should. */
    static void requireGeometry(List<Item> items, String input, String origin) {
        if (items.stream().noneMatch(Item::hasGeometry) && !items.stream().allMatch(Features::isFolder)) {
            throw new InputException(input, "no feature of " + origin + " has a geometry.");
        }
    }

    /** CalTopo's folders never have a geometry. */
    static boolean isFolder(Item item) {
        return "Folder".equals(item.attributes().get(CLASS));
    }

    /** Returns the items that have a geometry, and warns of the others and of every repair. */
    static List<Item> located(List<Item> items, String input, String origin, Consumer<String> warnings) {
        List<Item> located = new ArrayList<>(items.size());
        List<Item> missing = new ArrayList<>();
        int repairs = 0;
        for (Item item : items) {
            if (item.hasGeometry()) {
                located.add(item);
            } else if (!isFolder(item)) {
                missing.add(item);
            }
            for (String repair : item.repairs()) {
                if (++repairs <= REPAIRS_LISTED) {
                    warnings.accept(input + ": feature " + item.number() + " of " + origin + " " + repair + ".");
                }
            }
        }
        if (repairs > REPAIRS_LISTED) {
            warnings.accept(input + ": " + origin + " needed " + (repairs - REPAIRS_LISTED) + " more such repairs.");
        }
        if (!missing.isEmpty()) {
            String first = "feature " + missing.get(0).number();
            warnings.accept(input + ": "
                    + (missing.size() == 1
                            ? first + " of " + origin + " has no geometry and was left out."
                            : missing.size() + " features of " + origin
                                    + " have no geometry and were left out; the first is " + first + "."));
        }
        return located;
    }
}
