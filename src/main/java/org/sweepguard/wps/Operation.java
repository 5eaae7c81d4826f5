package org.sweepguard.wps;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;

/** The four processes as clients see them. */
enum Operation {
    PLAN(
            "Plan",
            "Plan a sweep",
            "Finds the fewest robots that give every point of an area a promised probability of detection, and"
                    + " returns their tracks, the frontiers and a summary."),
    LAYER(
            "Layer",
            "One layer of a sweep plan",
            "Plans a sweep and returns one layer: for raw output, chaining and SLD rendering transformations."
                    + " Warnings go to the server log; sweep:Plan returns them."),
    EXPORT("Export", "Export a sweep plan", "Plans a sweep and returns it as GPX, KML or CalTopo text."),
    FLEET_CURVE(
            "FleetCurve",
            "Probability against fleet size",
            "Finds the highest probability of detection that each fleet size in a range can promise.");

    static final String RESULT = "result";

    final String localName;
    final String title;
    final String description;

    Operation(String localName, String title, String description) {
        this.localName = localName;
        this.title = title;
        this.description = description;
    }

    Set<Input> inputs() {
        Set<Input> inputs = EnumSet.range(Input.AREA, Input.OUTPUT_CRS);
        if (this != FLEET_CURVE) {
            inputs.removeAll(EnumSet.of(Input.MIN_ROBOTS, Input.MAX_ROBOTS));
        }
        switch (this) {
            case PLAN -> inputs.add(Input.LAYERS);
            case LAYER -> inputs.add(Input.LAYER);
            case EXPORT -> {
                inputs.add(Input.FORMAT);
                inputs.remove(Input.OUTPUT_CRS);
            }
            case FLEET_CURVE -> {
                inputs.removeAll(EnumSet.of(Input.PROBABILITY, Input.ROBOTS, Input.OUTPUT_CRS));
                inputs.removeAll(EnumSet.range(Input.SPEED, Input.AT));
            }
        }
        return inputs;
    }

    /** The main output is first: GeoServer returns the first for a raw request, whichever was named. */
    List<Parameter<?>> outputs() {
        return switch (this) {
            case PLAN ->
                List.of(
                        layer("tracks", "Tracks", "One line for each leg of each robot."),
                        layer("frontiers", "Frontiers", "The line of robots at stages of the sweep."),
                        layer("positions", "Positions", "The robots on those frontiers."),
                        layer("cells", "Cells", "The ground between splits and merges, with the bottleneck."),
                        layer("unswept", "Unswept ground", "Ground left out by clearance or minGap."),
                        output("robots", Integer.class, "Robots", "The size of the fleet."),
                        output("summary", String.class, "Summary", "The figures and warnings of the plan, as JSON."),
                        layer("waypoints", "Waypoints", "A timed point for each track vertex, if named in layers."));
            case LAYER -> List.of(layer(RESULT, "Layer", "The chosen layer of the plan."));
            case EXPORT -> List.of(output(RESULT, String.class, "Exported plan", "The plan in the chosen format."));
            case FLEET_CURVE ->
                List.of(output(RESULT, String.class, "Fleet curve", "The probability for each fleet size, as JSON."));
        };
    }

    private static Parameter<?> layer(String key, String title, String description) {
        return output(key, SimpleFeatureCollection.class, title, description);
    }

    private static Parameter<?> output(String key, Class<?> type, String title, String description) {
        return new Parameter<>(
                key, type, new SimpleInternationalString(title), new SimpleInternationalString(description));
    }
}
