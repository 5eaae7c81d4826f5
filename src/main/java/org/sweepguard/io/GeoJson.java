package org.sweepguard.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;

/** GeoJSON in and out. */
@Internal
public final class GeoJson {
    private GeoJson() {}

    /**
     * Reads a collection, a feature, a bare geometry, or a sequence of those. The CRS is that of the {@code crs}
     * member, else WGS 84, and always east first; it is null if the member cannot be used. Features without a geometry are left out with a warning. The first
     * 64 attribute names are kept, and those that the processes use.
     *
     * @param input the parameter that errors and warnings name
     * @throws InputException if the text is not GeoJSON or is past a limit
     */
    public static SimpleFeatureCollection read(byte[] bytes, String input, Consumer<String> warnings) {
        return read(bytes, input, InlineLayer.NAME, warnings);
    }

    /** The same, with a name for the layer in messages. */
    public static SimpleFeatureCollection read(byte[] bytes, String input, String name, Consumer<String> warnings) {
        return InlineLayer.geoJson(bytes, input, name, warnings);
    }

    /**
     * Streams a layer as UTF-8 in its own CRS, with a {@code crs} member unless that is WGS 84 lon/lat. Lines and
     * points are rounded to about a micrometre; polygons are exact, since rounding could make a sliver invalid. The
     * stream is flushed and left open.
     */
    public static void write(SimpleFeatureCollection layer, OutputStream out) throws IOException {
        GeoJsonWriter.write(layer, false, out);
    }

    /** Streams an input so that {@link #read} gives it back: no number rounded, no ring turned, and logs with their times. */
    public static void writeAsGiven(SimpleFeatureCollection layer, OutputStream out) throws IOException {
        GeoJsonWriter.write(layer, true, out);
    }
}
