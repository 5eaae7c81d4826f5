package org.sweepguard.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.sweepguard.gis.Cover;
import org.sweepguard.gis.Crs;
import org.sweepguard.io.format.CrsNames;
import org.sweepguard.io.format.GeoJsonReader;
import org.sweepguard.io.format.GmlFeatures;
import org.sweepguard.io.format.InputBytes;
import org.sweepguard.io.format.Item;
import org.sweepguard.io.format.Layer;
import org.sweepguard.io.format.Reading;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;

/** Reads a layer that came in a request. */
@Internal
public final class InlineLayer {
    /** OpenStreetMap extracts have thousands of tags, and a schema gives every feature a slot for each. */
    private static final int MAX_ATTRIBUTES = 64;

    /** What messages call a layer that has no name. */
    public static final String NAME = "the input";

    private InlineLayer() {}

    private interface Reader {
        Layer read(InputBytes source) throws IOException;
    }

    /** Features without a geometry are left out with a warning. */
    static SimpleFeatureCollection geoJson(byte[] bytes, String input, String name, Consumer<String> warnings) {
        InputBytes source = InputBytes.of(name, bytes, new Reading(input));
        Layer layer = read(GeoJsonReader::read, source, warnings);
        Features.requireGeometry(layer.items(), input, name);
        return collection(
                Features.located(layer.items(), input, name, warnings), name, crs(layer.crs(), source, warnings));
    }

    /** Features without a geometry are left for the process to report, as on GeoServer. */
    public static SimpleFeatureCollection gml(byte[] bytes, String input, Consumer<String> warnings) {
        Layer layer = read(GmlFeatures::read, InputBytes.of(NAME, bytes, new Reading(input)), warnings);
        return collection(layer.items(), NAME, layer.crs() == null ? null : Crs.parse(input, layer.crs()));
    }

    private static Layer read(Reader reader, InputBytes source, Consumer<String> warnings) {
        try {
            Layer layer = reader.read(source);
            layer.notes().forEach(note -> warnings.accept(source.reading().input() + ": " + note));
            return layer;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static SimpleFeatureCollection collection(
            List<Item> items, String origin, @Nullable CoordinateReferenceSystem crs) {
        Set<String> kept = new HashSet<>();
        Features features = new Features(
                items,
                name -> Features.isUsed(name)
                        || Cover.mayHoldPoa(name)
                        || kept.contains(name)
                        || (kept.size() < MAX_ATTRIBUTES && kept.add(name)),
                crs);
        ListFeatureCollection collection = new ListFeatureCollection(features.schema());
        items.forEach(item -> collection.add(features.feature(item, origin)));
        return collection;
    }

    /** An unusable CRS is left for the process to refuse, since the request may have an inputCrs that stands in. */
    private static @Nullable CoordinateReferenceSystem crs(
            @Nullable String text, InputBytes source, Consumer<String> warnings) {
        try {
            return text == null ? null : CrsNames.parse(text, source.reading().input(), source.name());
        } catch (InputException unusable) {
            warnings.accept(unusable.input() + ": " + unusable.problem());
            return null;
        }
    }
}
