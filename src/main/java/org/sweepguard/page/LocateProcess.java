package org.sweepguard.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.geotools.api.data.Parameter;
import org.geotools.api.util.ProgressListener;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.crs.Conversion;
import org.sweepguard.gis.crs.Degrees;
import org.sweepguard.gis.crs.Frame;
import org.sweepguard.gis.crs.GridReference;
import org.sweepguard.job.InputException;

/** page:Locate reads a position in degrees, UTM or MGRS, where there is no area yet to read it against. */
final class LocateProcess extends PageProcess {
    private static final String INPUT = "position";
    private static final int MAX_CHARS = 400;

    @Override
    List<Parameter<?>> inputs() {
        return List.of(required(INPUT));
    }

    @Override
    void run(Given given, ProgressListener listener, JsonGenerator json) throws IOException {
        String text = given.text(INPUT).replaceAll("[\\s\\p{Z}]++", " ").replace('\u2212', '-');
        Coordinate place = text.length() > MAX_CHARS ? null : lonLat(text);
        if (place == null || !(Math.abs(place.x) <= 180 && Math.abs(place.y) <= 90)) {
            throw new InputException(
                    INPUT,
                    "give a latitude and longitude such as N47 18.240 E11 30.300, or UTM or MGRS such as 32T PT 89356 41991.");
        }
        json.writeNumberField("lon", place.x);
        json.writeNumberField("lat", place.y);
    }

    private static @Nullable Coordinate lonLat(String text) {
        List<GridReference> readings = GridReference.readings(text, () -> {
            throw new InputException(INPUT, "put the zone first, as in 32T PT 89356 41991.");
        });
        if (readings.isEmpty()) {
            return Degrees.point(text);
        }
        GridReference grid = readings.get(0);
        Frame zone = Frame.of(INPUT, Crs.parse(INPUT, "EPSG:" + grid.epsgCode()));
        return new Conversion(INPUT, zone, Frame.of(INPUT, Crs.wgs84()), none -> {})
                .apply(new Coordinate(grid.easting(), grid.northing()));
    }
}
