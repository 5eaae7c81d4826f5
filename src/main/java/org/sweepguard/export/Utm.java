package org.sweepguard.export;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.crs.Conversion;
import org.sweepguard.gis.crs.Frame;

/** Spells places as a handheld does in UTM, such as {@code 32U 686272 5540750}. */
final class Utm {
    private static final String INPUT = "layers";

    /** Eight degrees each from 80 south; the last has twelve. */
    private static final String BANDS = "CDEFGHJKLMNPQRSTUVWXX";

    private final Map<Integer, Conversion> conversions = new HashMap<>();

    /** Empty near the poles, where UTM ends. */
    String text(double lon, double lat) {
        if (lat < -80 || lat > 84) {
            return "";
        }
        double wrapped = lon - 360 * Math.floor((lon + 180) / 360);
        char band = BANDS.charAt((int) (lat + 80) / 8);
        int zone = zone(wrapped, band);
        Coordinate place = conversions
                .computeIfAbsent((lat < 0 ? 32700 : 32600) + zone, Utm::into)
                .apply(new Coordinate(wrapped, lat));
        return String.format(Locale.ROOT, "%d%c %.0f %.0f", zone, band, place.x, place.y);
    }

    /** The grid has wider zones for western Norway and for Svalbard. */
    private static int zone(double lon, char band) {
        if (band == 'V' && lon >= 3 && lon < 6) {
            return 32;
        }
        if (band == 'X' && lon >= 0 && lon < 42) {
            return 31 + 2 * (int) ((lon + 3) / 12);
        }
        return (int) ((lon + 180) / 6) + 1;
    }

    private static Conversion into(int epsgCode) {
        return new Conversion(
                INPUT, Frame.of(INPUT, Crs.wgs84()), Frame.of(INPUT, Crs.parse(INPUT, "EPSG:" + epsgCode)), none -> {});
    }
}
