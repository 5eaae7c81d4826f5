package org.sweepguard.gis;

import java.util.Locale;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.job.Internal;

/** The layers of an assessment. */
@Internal
public enum AssessmentLayer {
    COVERAGE("Coverage", "Polygons that tile the free space by band of detection."),
    GAPS("Gaps", "The ground that has less than the probability."),
    SEARCHED("Searched tracks", "The parts of the walked tracks that count, without their wander."),
    UNSWEPT("Unswept ground", "Ground left out on request, with the reason."),
    LIKELIHOOD("Likelihood", "Given a likelihood, where the subject now is, if not found.");

    public final String title;
    public final String description;

    AssessmentLayer(String title, String description) {
        this.title = title;
        this.description = description;
    }

    /** The layer's name in outputs. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    SimpleFeatureType type(CoordinateReferenceSystem crs) {
        var type = new LayerType(key(), crs);
        return switch (this) {
            case COVERAGE ->
                type.geometry(Polygon.class)
                        .numbers("pod_min", "pod_max", "area_m2")
                        .build();
            case GAPS -> type.geometry(Polygon.class).numbers("area_m2").build();
            case SEARCHED ->
                type.geometry(LineString.class)
                        .wholes("track")
                        .numbers("length_m")
                        .build();
            case UNSWEPT -> PlanLayer.UNSWEPT.type(crs, Set.of());
            case LIKELIHOOD -> PlanLayer.LIKELIHOOD.type(crs, Set.of());
        };
    }
}
