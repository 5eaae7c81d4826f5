package org.sweepguard.wps;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;
import org.sweepguard.gis.AssessmentLayer;
import org.sweepguard.gis.PlanLayer;

/** The processes as clients see them. */
enum Operation {
    PLAN(
            "Plan",
            "Plan a sweep",
            "Gives every point of an area a promised probability of detection: with the fewest robots abreast or, given team or timeLimit, with the robots that you have. Returns their tracks and a summary."),
    LAYER(
            "Layer",
            "One layer of a sweep plan",
            "Plans a sweep and returns one layer: for raw output, chaining and SLD rendering transformations."
                    + " Warnings go to the server log; sweep:Plan returns them."),
    EXPORT(
            "Export",
            "Export a sweep plan",
            "Plans a sweep and returns it as GPX, KML or CalTopo text. Given walked without team or timeLimit, returns the gaps of those tracks instead."),
    FLEET_CURVE(
            "FleetCurve",
            "Probability against fleet size",
            "Finds the highest probability of detection that each fleet size in a range can promise or, given team, how long each size of team up to that takes; with a likelihood and timeLimit, its chance of a find."),
    ASSESS(
            "Assess",
            "Assess a search",
            "Finds what the tracks that were really walked have covered: the probability of detection as bands, the gaps below the promise, and the mean."),
    VIEW(
            "View",
            "A plan as the browser page draws it",
            "Plans or assesses as sweep:Export does, and returns the result and its ground as compact JSON. The format is that of the page of the same version; other programs should use sweep:Plan.");

    static final String RESULT = "result";
    static final String ROBOTS = "robots";
    static final String SUMMARY = "summary";

    private static final Set<Input> GROUND = Set.of(
            Input.AREA,
            Input.AREA_WKT,
            Input.OBSTACLES,
            Input.EDGE,
            Input.UNREACHABLE,
            Input.ZONES,
            Input.ZONE_TABLE,
            Input.ELEVATION,
            Input.MAX_SLOPE,
            Input.LIKELIHOOD,
            Input.LIKELIHOOD_GRID,
            Input.DISTANCES,
            Input.CENTER,
            Input.BASE,
            Input.SENSOR,
            Input.SWEEP_WIDTH,
            Input.DECAY,
            Input.SENSOR_TABLE,
            Input.PROBABILITY,
            Input.POSITION_ERROR,
            Input.WALKED,
            Input.MAX_SPEED,
            Input.CLEARANCE,
            Input.MIN_GAP,
            Input.INPUT_CRS,
            Input.WORKING_CRS);
    private static final Set<Input> SWEEP =
            Set.of(Input.SWEEP, Input.REVERSE, Input.HEADING, Input.FRONTS, Input.REDEPLOY, Input.SPEED);
    private static final Set<Input> TEAM =
            Set.of(Input.TEAM, Input.TRAVEL, Input.ENDURANCE, Input.TURNAROUND, Input.CREW, Input.CONTACT);
    private static final Set<Input> ONE_PLAN = Set.of(
            Input.ROBOTS, Input.TIME_LIMIT, Input.START_TIME, Input.FRONTIERS, Input.AT, Input.RESOURCE, Input.NAMES);

    final String localName;
    final String title;
    final String description;

    Operation(String localName, String title, String description) {
        this.localName = localName;
        this.title = title;
        this.description = description;
    }

    Set<Input> inputs() {
        List<Set<Input>> groups = switch (this) {
            case PLAN -> List.of(GROUND, SWEEP, TEAM, ONE_PLAN, Set.of(Input.OUTPUT_CRS, Input.LAYERS));
            case LAYER -> List.of(GROUND, SWEEP, TEAM, ONE_PLAN, Set.of(Input.OUTPUT_CRS, Input.LAYER));
            case EXPORT -> List.of(GROUND, SWEEP, TEAM, ONE_PLAN, Set.of(Input.FORMAT, Input.WARNING));
            case FLEET_CURVE ->
                List.of(GROUND, SWEEP, TEAM, Set.of(Input.MIN_ROBOTS, Input.MAX_ROBOTS, Input.TIME_LIMIT));
            case ASSESS -> List.of(GROUND, Set.of(Input.SPEED, Input.OUTPUT_CRS));
            case VIEW -> List.of(GROUND, SWEEP, TEAM, ONE_PLAN);
        };
        Set<Input> inputs = EnumSet.noneOf(Input.class);
        groups.forEach(inputs::addAll);
        return inputs;
    }

    /** The main output is first: GeoServer returns the first for a raw request, whichever was named. */
    List<Parameter<?>> outputs() {
        return switch (this) {
            case PLAN ->
                List.of(
                        layer(PlanLayer.TRACKS),
                        layer(PlanLayer.FRONTIERS),
                        layer(PlanLayer.POSITIONS),
                        layer(PlanLayer.CELLS),
                        layer(PlanLayer.UNSWEPT),
                        output(ROBOTS, Integer.class, "Robots", "The size of the fleet."),
                        output(SUMMARY, String.class, "Summary", "The figures and warnings of the plan, as JSON."),
                        layer(PlanLayer.WAYPOINTS),
                        layer(PlanLayer.ASSIGNMENTS),
                        layer(PlanLayer.LIKELIHOOD));
            case LAYER -> List.of(layer(RESULT, "Layer", "The chosen layer of the plan."));
            case EXPORT -> List.of(output(RESULT, String.class, "Exported plan", "The plan in the chosen format."));
            case FLEET_CURVE ->
                List.of(output(RESULT, String.class, "Fleet curve", "The probability for each fleet size, as JSON."));
            case ASSESS ->
                List.of(
                        layer(AssessmentLayer.COVERAGE),
                        layer(AssessmentLayer.GAPS),
                        output(SUMMARY, String.class, "Summary", "The figures and warnings, as JSON."),
                        layer(AssessmentLayer.SEARCHED),
                        layer(AssessmentLayer.UNSWEPT),
                        layer(AssessmentLayer.LIKELIHOOD));
            case VIEW -> List.of(output(RESULT, String.class, "View", "What the page draws, as JSON."));
        };
    }

    private static Parameter<?> layer(PlanLayer layer) {
        return layer(layer.key(), layer.title(), layer.description());
    }

    private static Parameter<?> layer(AssessmentLayer layer) {
        return layer(layer.key(), layer.title, layer.description);
    }

    private static Parameter<?> layer(String key, String title, String description) {
        return output(key, SimpleFeatureCollection.class, title, description);
    }

    private static Parameter<?> output(String key, Class<?> type, String title, String description) {
        return new Parameter<>(
                key, type, new SimpleInternationalString(title), new SimpleInternationalString(description));
    }
}
