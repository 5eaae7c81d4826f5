package org.sweepguard.gis;

import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.projection.Krovak;
import org.geotools.referencing.operation.projection.LambertConformalBelgium;
import org.geotools.referencing.operation.projection.MapProjection;
import org.sweepguard.job.InputException;

/** The definitions that GeoTools reads differently from PROJ, by hundreds of metres or more and without a word. */
final class Dialects {
    /** These three only turn ESRI's Krovak to face east and north, as GeoTools' does without them. */
    private static final Pattern KROVAK_EAST_NORTH =
            Pattern.compile("(?i),\\s*PARAMETER\\[\"X_Scale\",\\s*-1(\\.0*)?],\\s*PARAMETER\\[\"Y_Scale\",\\s*1(\\.0*)?],"
                    + "\\s*PARAMETER\\[\"XY_Plane_Rotation\",\\s*90(\\.0*)?]");

    private Dialects() {}

    /** WKT that GeoTools reads as its writer meant it. */
    static String translate(String input, String wkt) {
        String plain = KROVAK_EAST_NORTH.matcher(wkt).replaceAll("");
        if (plain.matches("(?is).*PROJECTION\\[\"Krovak.*PARAMETER\\[\"XY_Plane_Rotation\".*")) {
            throw southWestKrovak(input);
        }
        return plain;
    }

    /** The same for a CRS that GeoTools has already read; refuses one that it would misplace. */
    static CoordinateReferenceSystem corrected(String input, CoordinateReferenceSystem crs) {
        MapProjection method = CRS.getMapProjection(crs);
        if (method instanceof LambertConformalBelgium) {
            throw new InputException(
                    input, "the old Belgian Lambert method would be misplaced by 750 m; name it EPSG:31370 instead.");
        }
        if (!(method instanceof Krovak)) {
            return crs;
        }
        AxisDirection first = crs.getCoordinateSystem().getAxis(0).getDirection();
        if (!first.equals(first.absolute())) {
            throw southWestKrovak(input);
        }
        return crs.getIdentifiers().isEmpty() ? Crs.parse(input, Crs.wkt(crs)) : crs;
    }

    private static InputException southWestKrovak(String input) {
        return new InputException(
                input, "programs disagree on the axis order of the south-west Krovak grid; convert it to EPSG:5514.");
    }
}
