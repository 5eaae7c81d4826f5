package org.sweepguard.serve;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.geotools.api.data.Parameter;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.FeatureCollection;
import org.sweepguard.gis.LonLat;
import org.sweepguard.io.GeoJson;
import org.sweepguard.serve.gml.GmlWriter;

/** The wire formats of a feature collection, with GeoServer's names and its default. */
enum Format {
    GML2("text/xml; subtype=wfs-collection/1.0", "application/wfs-collection-1.0"),
    GML3("text/xml; subtype=wfs-collection/1.1", "application/wfs-collection-1.1"),
    GEOJSON("application/json", "application/geo+json");

    static final Format DEFAULT = GML2;

    /** GeoServer's names for the formats of a raster. */
    static final String GEOTIFF = "image/tiff";

    static final String ASCII_GRID = "application/arcgrid";

    private final String mimeType;
    private final String alias;

    Format(String mimeType, String alias) {
        this.mimeType = mimeType;
        this.alias = alias;
    }

    static boolean isRaster(Parameter<?> parameter) {
        return parameter.type == GridCoverage2D.class;
    }

    /** Every other parameter is a raster or a literal. */
    static boolean appliesTo(Parameter<?> parameter) {
        return FeatureCollection.class.isAssignableFrom(parameter.type);
    }

    static Format of(String mimeType, String output) {
        String wanted = mimeType.replace(" ", "");
        for (Format format : values()) {
            if (wanted.equalsIgnoreCase(format.mimeType.replace(" ", "")) || wanted.equalsIgnoreCase(format.alias)) {
                return format;
            }
        }
        if (wanted.isEmpty()) {
            return DEFAULT;
        }
        throw OwsException.invalid(
                output,
                "it cannot be written as " + mimeType + "; choose from "
                        + Arrays.stream(values()).map(Format::mimeType).toList() + ".");
    }

    String mimeType() {
        return mimeType;
    }

    /** Writes UTF-8. GeoJSON is in lon/lat whatever the layer's CRS, as on GeoServer. */
    void write(SimpleFeatureCollection layer, OutputStream out) throws IOException {
        if (this == GEOJSON) {
            GeoJson.write(LonLat.of(layer), out);
        } else {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            new GmlWriter(text, this == GML3).write(layer);
            text.flush();
        }
    }
}
