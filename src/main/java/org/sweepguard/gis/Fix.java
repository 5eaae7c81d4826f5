package org.sweepguard.gis;

import org.geotools.referencing.datum.DefaultEllipsoid;
import org.sweepguard.job.Internal;

/** A place of a planned track in WGS 84 degrees, and the seconds since the start of the search. */
@Internal
public record Fix(double lon, double lat, double time) {
    public boolean samePlace(Fix other) {
        return lon == other.lon && lat == other.lat;
    }

    public double metresTo(Fix other) {
        return DefaultEllipsoid.WGS84.orthodromicDistance(lon, lat, other.lon, other.lat);
    }
}
