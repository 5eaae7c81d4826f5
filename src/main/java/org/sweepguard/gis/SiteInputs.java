package org.sweepguard.gis;

import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.FeatureCollection;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Internal;

/**
 * The parameters that have coordinates, and those that say what the coordinates mean. Exactly one of area and areaWkt
 * is given.
 *
 * @param reach metres from the area within which an obstacle can matter
 * @param beyond metres round the area and the base within which tracks may go; 0 if they keep to the area
 */
@Internal
public record SiteInputs(
        @Nullable FeatureCollection<?, ?> area,
        @Nullable String areaWkt,
        List<FeatureCollection<?, ?>> obstacles,
        @Nullable FeatureCollection<?, ?> fronts,
        @Nullable String center,
        double reach,
        @Nullable CoordinateReferenceSystem inputCrs,
        @Nullable CoordinateReferenceSystem workingCrs,
        @Nullable CoordinateReferenceSystem outputCrs,
        @Nullable String base,
        double beyond) {

    /** Those of an area that no track leaves. */
    public SiteInputs(
            @Nullable FeatureCollection<?, ?> area,
            @Nullable String areaWkt,
            List<FeatureCollection<?, ?>> obstacles,
            @Nullable FeatureCollection<?, ?> fronts,
            @Nullable String center,
            double reach,
            @Nullable CoordinateReferenceSystem inputCrs,
            @Nullable CoordinateReferenceSystem workingCrs,
            @Nullable CoordinateReferenceSystem outputCrs) {
        this(area, areaWkt, obstacles, fronts, center, reach, inputCrs, workingCrs, outputCrs, null, 0);
    }
    /** Those of an area with nothing in it, to be had in lon/lat. */
    public static SiteInputs areaInLonLat(
            @Nullable FeatureCollection<?, ?> area,
            @Nullable String areaWkt,
            @Nullable CoordinateReferenceSystem inputCrs) {
        return new SiteInputs(area, areaWkt, List.of(), null, null, 0, inputCrs, null, Crs.wgs84());
    }
}
