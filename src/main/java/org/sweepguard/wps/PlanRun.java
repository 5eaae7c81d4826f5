package org.sweepguard.wps;

import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.sweepguard.export.Outputs;
import org.sweepguard.export.SummaryDocument;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.Landscape;
import org.sweepguard.gis.PlanFeatures;
import org.sweepguard.gis.PlanLayer;
import org.sweepguard.gis.Site;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.plan.Plan;
import org.sweepguard.plan.Summary;

/** One plan, from the arguments to the layers that were asked for and the summary. */
final class PlanRun implements Run {
    /** ISO 8601 needs a sign and more digits from the year 10000. */
    private static final Instant LAST_MOMENT = Instant.parse("9999-12-31T23:59:59Z");

    private final Job job;

    private final PlanRequest request;
    private final RosterRequest who;
    private final Site site;
    private final Landscape landscape;
    private final Summary figures;
    private final OptionalDouble climb;
    private final PlanFeatures features;
    private final Map<PlanLayer, SimpleFeatureCollection> layers = new EnumMap<>(PlanLayer.class);

    PlanRun(Arguments arguments, Set<PlanLayer> wanted, @Nullable CoordinateReferenceSystem outputCrs, Job job) {
        this.job = job;
        var search = new SearchRequest(arguments);
        request = PlanRequest.of(arguments, wanted);
        who = RosterRequest.of(arguments);
        GroundRequest.Ground ground = search.read(outputCrs, job);
        site = ground.site();
        Plan plan = request.plan(search.search(ground), ground, job);
        figures = plan.summary(wanted.stream().anyMatch(PlanLayer::needsTracks));
        landscape = ground.landscape().with(plan.gaps());
        climb = landscape.hasHeights()
                ? OptionalDouble.of(
                        plan.legs().stream().mapToDouble(landscape::climb).sum())
                : OptionalDouble.empty();
        checkEnd();
        who.warn(figures, job);
        features = new PlanFeatures(
                site, landscape, plan, plan.unswept(), () -> request.draw(plan), request.startTime(), job);
        for (PlanLayer layer : wanted) {
            job.progress("Drawing the " + layer.key(), 0.9 + 0.01 * layers.size());
            layers.put(layer, features.build(layer));
        }
    }

    int robots() {
        return figures.robots();
    }

    /** Empty unless it was asked for. */
    SimpleFeatureCollection layer(PlanLayer layer) {
        SimpleFeatureCollection built = layers.get(layer);
        return built != null ? built : features.empty(layer);
    }

    @Override
    public Site site() {
        return site;
    }

    @Override
    public Outputs<SummaryDocument> results() {
        Map<String, SimpleFeatureCollection> byName = new LinkedHashMap<>();
        layers.forEach((layer, collection) -> byName.put(layer.key(), collection));
        return new Outputs<>(byName, summary(), landscape);
    }

    SummaryDocument summary() {
        return new SummaryDocument(
                figures,
                who.roster(),
                climb,
                site.obstaclesRead(),
                request.startTime(),
                Crs.name(site.workingCrs()),
                Crs.name(site.outputCrs()),
                job.warnings());
    }

    private void checkEnd() {
        Instant start = request.startTime();
        Summary.TrackFigures tracks = figures.tracks();
        if (start != null
                && tracks != null
                && start.getEpochSecond() + tracks.duration() > (double) LAST_MOMENT.getEpochSecond()) {
            throw new InputException(Input.SPEED.key, "the search would end after the year 9999; raise the speed.");
        }
    }
}
