package org.sweepguard.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.VertexBudget;
import org.sweepguard.plan.Assessment;

/** An assessment as feature collections in the output CRS. */
@Internal
public final class AssessmentFeatures {
    private static final String INPUT = "walked";

    private final Site site;
    private final Assessment assessment;
    private final VertexBudget budget;
    private final Reprojection outward;

    public AssessmentFeatures(Site site, Assessment assessment, Job job) {
        this.site = site;
        this.assessment = assessment;
        budget = VertexBudget.forOutput(job);
        outward = site.outward(INPUT, budget);
    }

    /** Gaps come largest first. */
    public SimpleFeatureCollection build(AssessmentLayer layer) {
        var features = new ListFeatureCollection(layer.type(site.outputCrs()));
        switch (layer) {
            case COVERAGE -> assessment.bands().forEach(band -> add(features, band.ground(), band.min(), band.max()));
            case GAPS ->
                assessment.gaps().stream()
                        .sorted(Comparator.comparingDouble(Polygon::getArea).reversed())
                        .forEach(gap -> add(features, gap));
            case SEARCHED -> addTracks(features, assessment.searched());
            case UNSWEPT -> assessment.unswept().forEach(part -> add(features, part.ground(), part.reason()));
            case LIKELIHOOD ->
                assessment
                        .likelihood()
                        .forEach(part -> PlanFeatures.add(
                                features,
                                project(part.ground()),
                                part.poa(),
                                part.ground().getArea()));
        }
        return features;
    }

    /** The area follows the other values. A neck may be so thin that its sides cross when projected, and then it parts. */
    private void add(ListFeatureCollection features, Polygon ground, Object... values) {
        Geometry projected = project(ground);
        Geometry valid = site.outputIsWorking() || projected.isValid() ? projected : GeometryFixer.fix(projected);
        var parts = new ArrayList<Geometry>();
        Geometries.forEachPart(valid, parts::add);
        for (Geometry part : parts) {
            double area = ground.getArea() * (parts.size() == 1 ? 1 : part.getArea() / valid.getArea());
            PlanFeatures.add(
                    features,
                    Stream.of(new Object[] {part}, values, new Object[] {area})
                            .flatMap(Stream::of)
                            .toArray());
        }
    }

    private void addTracks(ListFeatureCollection features, List<MultiLineString> tracks) {
        for (int i = 0; i < tracks.size(); i++) {
            int track = i + 1;
            Geometries.forEachPart(
                    tracks.get(i), line -> PlanFeatures.add(features, project(line), track, line.getLength()));
        }
    }

    private Geometry project(Geometry geometry) {
        budget.spendOnFeature(INPUT, geometry.getNumPoints());
        return outward.apply(geometry);
    }
}
