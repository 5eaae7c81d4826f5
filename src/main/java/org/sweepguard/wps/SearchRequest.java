package org.sweepguard.wps;

import java.util.OptionalDouble;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.FeatureCollection;
import org.jspecify.annotations.Nullable;
import org.sweepguard.gis.Site;
import org.sweepguard.gis.SiteInputs;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.plan.Search;
import org.sweepguard.plan.Sweep;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;

/** The parameters that all four processes share, checked before any layer is read. */
final class SearchRequest {
    /** Keeps squares and quotients of the numbers far from overflow. */
    private static final double WIDEST_RATIO = 1e9;

    private static final int LONGEST_METRES = 100_000;

    private final Arguments arguments;
    private final String sweep;
    private final boolean reverse;
    private final boolean redeploy;
    private final double clearance;
    private final double minGap;
    private final OptionalDouble heading;
    private final Sensor sensor;

    SearchRequest(Arguments arguments) {
        this.arguments = arguments;
        if (arguments.has(Input.AREA) == arguments.has(Input.AREA_WKT)) {
            throw new InputException(
                    Input.AREA.key,
                    arguments.has(Input.AREA)
                            ? "give either area or areaWkt, not both."
                            : "it is required; give a polygon layer, or areaWkt.");
        }
        sweep = !arguments.has(Input.SWEEP) && arguments.has(Input.FRONTS) ? "fronts" : arguments.choice(Input.SWEEP);
        reverse = arguments.flag(Input.REVERSE);
        redeploy = arguments.flag(Input.REDEPLOY);
        clearance = metres(Input.CLEARANCE);
        minGap = metres(Input.MIN_GAP);
        heading = heading();
        sensor = sensor();
        if (!hasCenter()) {
            arguments.ignore(Input.CENTER, "only a circular or radial sweep has a centre");
        }
        if (!sweep.equals("fronts")) {
            arguments.ignore(Input.FRONTS, "the sweep is " + sweep + "; set sweep to fronts to use them");
        }
        if (sweep.equals("circular")) {
            arguments.ignore(Input.HEADING, "a circular sweep has none");
        }
    }

    String sweep() {
        return sweep;
    }

    Site readSite(@Nullable CoordinateReferenceSystem outputCrs, Job job) {
        FeatureCollection<?, ?> area = arguments.layer(Input.AREA);
        FeatureCollection<?, ?> fronts = sweep.equals("fronts") ? arguments.layer(Input.FRONTS) : null;
        if (area == null && !arguments.has(Input.AREA_WKT)) {
            throw new InputException(Input.AREA.key, "the layer arrived with no content.");
        }
        if (fronts == null && sweep.equals("fronts")) {
            throw new InputException(Input.FRONTS.key, "a fronts sweep needs a layer with at least one line.");
        }
        job.progress("Reading the layers", 0.01);
        return new Site(
                new SiteInputs(
                        area,
                        arguments.textOrNull(Input.AREA_WKT),
                        arguments.layers(Input.OBSTACLES),
                        fronts,
                        hasCenter() ? arguments.textOrNull(Input.CENTER) : null,
                        clearance + minGap,
                        arguments.crs(Input.INPUT_CRS),
                        arguments.crs(Input.WORKING_CRS),
                        outputCrs),
                job);
    }

    Search search(Site site, Job job) {
        FreeSpace space = FreeSpace.of(site.area(), site.obstacles(), clearance, minGap, job);
        if (site.fronts().size() > 1) {
            arguments.ignore(Input.HEADING, "the sweep moves from each drawn front to the next");
        }
        Sweep schedule = switch (sweep) {
            case "linear" -> new Sweep.Linear(heading, reverse);
            case "circular" -> new Sweep.Circular(site.center().orElseGet(space::centroid), reverse);
            case "radial" -> new Sweep.Radial(site.center().orElseGet(space::centroid), heading, reverse);
            default -> new Sweep.Fronts(site.fronts(), heading.orElseThrow(), reverse);
        };
        return new Search(space, schedule, sensor, redeploy);
    }

    private boolean hasCenter() {
        return sweep.equals("circular") || sweep.equals("radial");
    }

    /** Empty for the best one. */
    private OptionalDouble heading() {
        if (!arguments.has(Input.HEADING)) {
            return OptionalDouble.of(sweep.equals("radial") ? 0 : 90);
        }
        String text = arguments.text(Input.HEADING);
        if (text.equalsIgnoreCase("best")) {
            if (sweep.equals("linear") || sweep.equals("radial")) {
                return OptionalDouble.empty();
            }
            throw new InputException(
                    Input.HEADING.key, "best works for a linear or radial sweep, not for a " + sweep + " one.");
        }
        double turned = arguments.number(Input.HEADING, text, "best or a number of degrees") % 360;
        return OptionalDouble.of(turned < 0 ? (turned + 360) % 360 : turned + 0.0);
    }

    private Sensor sensor() {
        Input measure = null;
        for (Input input : new Input[] {Input.SWEEP_WIDTH, Input.DECAY, Input.SENSOR_TABLE}) {
            if (arguments.has(input) && measure != null) {
                throw new InputException(
                        input.key, "it cannot be given with " + measure.key + "; each of them describes the sensor.");
            }
            measure = arguments.has(input) ? input : measure;
        }
        String kind = !arguments.has(Input.SENSOR) && measure == Input.SENSOR_TABLE
                ? "table"
                : arguments.choice(Input.SENSOR);
        Input needed = kind.equals("table") ? Input.SENSOR_TABLE : Input.SWEEP_WIDTH;
        if (measure == null) {
            throw new InputException(
                    needed.key,
                    kind.equals("exponential")
                            ? "it is required, unless decay or sensorTable is given."
                            : "it is required for the " + kind + " sensor.");
        }
        if (measure != needed && !(measure == Input.DECAY && kind.equals("exponential"))) {
            throw new InputException(
                    measure.key, "it does not describe the " + kind + " sensor, which takes " + needed.key + ".");
        }
        return switch (kind) {
            case "table" -> Sensor.table(arguments.text(measure));
            case "disc" -> Sensor.disc(positive(arguments, measure));
            case "gaussian" -> Sensor.gaussian(positive(arguments, measure));
            case "inverse_cube" -> Sensor.inverseCube(positive(arguments, measure));
            default ->
                Sensor.exponential(
                        measure == Input.DECAY ? positive(arguments, measure) : 2 / positive(arguments, measure));
        };
    }

    static double positive(Arguments arguments, Input input) {
        double value = arguments.number(input);
        if (value < 1 / WIDEST_RATIO || value > WIDEST_RATIO) {
            throw arguments.mustBe(input, value <= 0 ? "above 0" : "between 1e-9 and 1e9");
        }
        return value;
    }

    private double metres(Input input) {
        double value = arguments.number(input);
        if (value < 0 || value > LONGEST_METRES) {
            throw arguments.mustBe(input, "from 0 to " + LONGEST_METRES + " metres");
        }
        return value;
    }
}
