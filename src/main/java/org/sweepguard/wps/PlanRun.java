package org.sweepguard.wps;

import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.sweepguard.export.PlanLayers;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.PlanFeatures;
import org.sweepguard.gis.PlanLayer;
import org.sweepguard.gis.Site;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.plan.Plan;
import org.sweepguard.plan.Planner;
import org.sweepguard.plan.Search;
import org.sweepguard.track.Leg;

/** One plan, from the arguments to the layers that were asked for and the summary. */
final class PlanRun {
    /** ISO 8601 needs a sign and more digits from the year 10000. */
    private static final Instant LAST_MOMENT = Instant.parse("9999-12-31T23:59:59Z");

    private final Job job;
    private final SearchRequest ground;
    private final PlanRequest request;
    private final Site site;
    private final Search search;
    private final Plan plan;
    private final PlanFeatures features;
    private final Map<PlanLayer, SimpleFeatureCollection> layers = new EnumMap<>(PlanLayer.class);
    private final @Nullable Double duration;

    PlanRun(Arguments arguments, Set<PlanLayer> wanted, @Nullable CoordinateReferenceSystem outputCrs, Job job) {
        this.job = job;
        ground = new SearchRequest(arguments);
        request = PlanRequest.of(arguments, wanted);
        site = ground.readSite(outputCrs, job);
        search = ground.search(site, job);
        plan = Planner.plan(search, request.goal(), request.speed(), job);
        duration = wanted.stream().anyMatch(PlanLayer::needsTracks) ? duration() : null;
        features = new PlanFeatures(
                site, plan, search.space().unswept(), () -> request.draw(plan), request.startTime(), job);
        for (PlanLayer layer : wanted) {
            job.progress("Drawing the " + layer.key(), 0.9 + 0.01 * layers.size());
            layers.put(layer, features.build(layer));
        }
    }

    int robots() {
        return plan.robots();
    }

    /** Empty unless it was asked for. */
    SimpleFeatureCollection layer(PlanLayer layer) {
        SimpleFeatureCollection built = layers.get(layer);
        return built != null ? built : features.empty(layer);
    }

    PlanLayers forExport() {
        Map<String, SimpleFeatureCollection> byName = new LinkedHashMap<>();
        layers.forEach((layer, collection) -> byName.put(layer.key(), collection));
        return new PlanLayers(byName, summary(), request.startTime());
    }

    String summary() {
        boolean tracked = duration != null;
        Instant start = request.startTime();
        return new JsonObject()
                .put("robots", plan.robots())
                .put("probability", plan.probability())
                .put("meanProbability", tracked ? plan.meanProbability() : null)
                .put("sweep", ground.sweep())
                .put("heading", plan.heading())
                .put("redeploy", search.redeploy())
                .put("robotsWithRedeploy", plan.robotsWithRedeploy())
                .put("robotsWithoutRedeploy", plan.robotsWithoutRedeploy())
                .put("cells", plan.cellCount())
                .put("pieces", plan.pieces())
                .put("obstacles", site.obstaclesRead())
                .put("freeAreaM2", search.space().area())
                .put("unsweptAreaM2", unsweptArea())
                .put("trackLengthM", tracked ? trackLength() : null)
                .put("durationS", duration)
                .put("startTime", start)
                .put("endTime", start == null || duration == null ? null : PlanFeatures.moment(start, duration))
                .put("workingCrs", Crs.name(site.workingCrs()))
                .put("outputCrs", Crs.name(site.outputCrs()))
                .put("warnings", job.warnings())
                .toString();
    }

    private double duration() {
        double seconds = plan.legs().stream()
                .mapToDouble(leg -> leg.time(leg.size() - 1))
                .max()
                .orElse(0);
        Instant start = request.startTime();
        if (start != null && start.getEpochSecond() + seconds > (double) LAST_MOMENT.getEpochSecond()) {
            throw new InputException(Input.SPEED.key, "the search would end after the year 9999; raise the speed.");
        }
        return seconds;
    }

    private double trackLength() {
        return plan.legs().stream().mapToDouble(Leg::length).sum();
    }

    private double unsweptArea() {
        return search.space().unswept().stream()
                .mapToDouble(part -> part.ground().getArea())
                .sum();
    }
}
