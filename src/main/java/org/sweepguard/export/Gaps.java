package org.sweepguard.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geotools.api.feature.simple.SimpleFeature;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.gis.AssessmentLayer;

/** The gaps of an assessment as the exports name them. */
final class Gaps {
    /** A gap that is cut at the antimeridian has several polygons. */
    record Gap(String name, String description, SimpleFeature feature, List<Polygon> polygons) {}

    private Gaps() {}

    /** Largest first. */
    static List<Gap> of(Outputs<AssessmentDocument> assessment) {
        var gaps = new ArrayList<Gap>();
        for (SimpleFeature feature : Layers.lonLat(assessment, AssessmentLayer.GAPS)) {
            double area = Layers.number(feature, "area_m2").doubleValue();
            gaps.add(new Gap(
                    "Gap " + (gaps.size() + 1),
                    String.format(Locale.ROOT, "%.0f m2 short of the promise.", Math.ceil(area)),
                    feature,
                    Layers.polygons(feature)));
        }
        return gaps;
    }
}
