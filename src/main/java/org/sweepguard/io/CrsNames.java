package org.sweepguard.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.InputException;

/** How files name their CRS. */
final class CrsNames {
    private static final Pattern EPSG = Pattern.compile(
            "(?i)(?:EPSG:+\\s*|urn:(?:x-)?ogc:def:crs:EPSG:(?:[\\d.]*:)?|https?://.*/epsg(?:/[\\d.]+/|/|\\.xml#))?(\\d{1,9})(?:/.*)?");
    private static final Pattern CRS84 = Pattern.compile("(?i)(?:.*[:/])?(?:CRS:?84h?|WGS ?84)");

    private CrsNames() {}

    /** Files hold x before y whatever their CRS's URN says, so every spelling of a code becomes the plain one. */
    static String eastFirst(String name) {
        String text = name.strip();
        Matcher code = EPSG.matcher(text);
        return code.matches() ? "EPSG:" + code.group(1) : CRS84.matcher(text).matches() ? Layer.LON_LAT : text;
    }

    /** Parses a code or WKT. */
    static CoordinateReferenceSystem parse(String text, String input, String file) {
        if (text.equals(Layer.LON_LAT)) {
            return DefaultGeographicCRS.WGS84;
        }
        try {
            return text.contains("[") ? CRS.parseWKT(text) : CRS.decode(text, true);
        } catch (FactoryException | RuntimeException unknown) {
            throw new InputException(
                    input,
                    "the CRS of " + file + " (" + Source.quote(text)
                            + ") is not one that we know; name it with inputCrs.");
        }
    }

    /** The EPSG code that a CRS carries. Searching the database for a match takes many seconds, so it is not tried. */
    static @Nullable Integer code(CoordinateReferenceSystem crs) {
        for (ReferenceIdentifier id : crs.getIdentifiers()) {
            if ("EPSG".equalsIgnoreCase(id.getCodeSpace()) && id.getCode().matches("\\d{1,9}")) {
                return Integer.valueOf(id.getCode());
            }
        }
        return CRS.equalsIgnoreMetadata(crs, DefaultGeographicCRS.WGS84) ? 4326 : null;
    }

    static String wkt(CoordinateReferenceSystem crs) {
        return crs instanceof Formattable known ? known.toWKT(Formattable.SINGLE_LINE, false) : crs.toWKT();
    }
}
