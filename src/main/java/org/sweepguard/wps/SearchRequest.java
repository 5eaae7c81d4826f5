package org.sweepguard.wps;

import java.util.List;
import java.util.OptionalDouble;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.FeatureCollection;
import org.jspecify.annotations.Nullable;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.Site;
import org.sweepguard.gis.SiteInputs;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.plan.Search;
import org.sweepguard.plan.Sweep;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;

/** The parameters that all the processes share, checked before any layer is read. */
final class SearchRequest {
    private final Arguments arguments;
    private final SweepKind sweep;
    private final boolean reverse;
    private final boolean redeploy;
    final GroundRequest ground;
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
        sweep = !arguments.has(Input.SWEEP) && arguments.has(Input.FRONTS)
                ? SweepKind.FRONTS
                : arguments.choice(Input.SWEEP, SweepKind.class);
        reverse = arguments.flag(Input.REVERSE);
        redeploy = arguments.flag(Input.REDEPLOY);
        heading = heading();
        sensor = SensorKind.read(arguments).withPositionError(arguments.number(Input.POSITION_ERROR));
        ground = new GroundRequest(arguments, sensor);
        if (!hasCenter()) {
            arguments.ignore(Input.CENTER, "only a circular or radial sweep has a centre, and there are no distances");
        }
        if (sweep != SweepKind.FRONTS) {
            arguments.ignore(Input.FRONTS, "the sweep is " + sweep.key() + "; set sweep to fronts to use them");
        }
        if (sweep == SweepKind.CIRCULAR) {
            arguments.ignore(Input.HEADING, "a circular sweep has none");
        }
    }

    GroundRequest.Ground read(@Nullable CoordinateReferenceSystem outputCrs, Job job) {
        return ground.read(readSite(outputCrs, job), job);
    }

    /** The area and the base alone, in lon/lat. */
    Site outline() {
        return new Site(
                new SiteInputs(
                        arguments.layer(Input.AREA),
                        arguments.textOrNull(Input.AREA_WKT),
                        List.of(),
                        null,
                        null,
                        0,
                        arguments.crs(Input.INPUT_CRS),
                        null,
                        Crs.wgs84(),
                        arguments.textOrNull(Input.BASE),
                        ground.beyond),
                Job.silent());
    }

    private Site readSite(@Nullable CoordinateReferenceSystem outputCrs, Job job) {
        FeatureCollection<?, ?> area = arguments.layer(Input.AREA);
        FeatureCollection<?, ?> fronts = sweep == SweepKind.FRONTS ? arguments.layer(Input.FRONTS) : null;
        if (area == null && !arguments.has(Input.AREA_WKT)) {
            throw new InputException(Input.AREA.key, "the layer arrived with no content.");
        }
        if (fronts == null && sweep == SweepKind.FRONTS) {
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
                        ground.clearance + ground.minGap,
                        arguments.crs(Input.INPUT_CRS),
                        arguments.crs(Input.WORKING_CRS),
                        outputCrs,
                        arguments.textOrNull(Input.BASE),
                        ground.beyond),
                job,
                arguments.operation == Operation.VIEW);
    }

    Search search(GroundRequest.Ground read) {
        Site site = read.site();
        FreeSpace space = read.space();
        if (site.fronts().size() > 1) {
            arguments.ignore(Input.HEADING, "the sweep moves from each drawn front to the next");
        }
        Sweep schedule = switch (sweep) {
            case LINEAR -> new Sweep.Linear(heading, reverse);
            case CIRCULAR -> new Sweep.Circular(site.center().orElseGet(space::centroid), reverse);
            case RADIAL -> new Sweep.Radial(site.center().orElseGet(space::centroid), heading, reverse);
            case FRONTS -> new Sweep.Fronts(site.fronts(), heading.orElseThrow(), reverse);
        };
        return new Search(space, schedule, sensor, redeploy);
    }

    private boolean hasCenter() {
        return sweep == SweepKind.CIRCULAR || sweep == SweepKind.RADIAL || arguments.has(Input.DISTANCES);
    }

    /** Empty for the best one. */
    private OptionalDouble heading() {
        if (!arguments.has(Input.HEADING)) {
            if (sweep == SweepKind.LINEAR && TeamRequest.isAsked(arguments)) {
                return OptionalDouble.empty();
            }
            return OptionalDouble.of(sweep == SweepKind.RADIAL ? 0 : 90);
        }
        String text = arguments.text(Input.HEADING);
        if (text.equalsIgnoreCase("best")) {
            if (sweep == SweepKind.LINEAR || sweep == SweepKind.RADIAL) {
                return OptionalDouble.empty();
            }
            throw new InputException(
                    Input.HEADING.key, "best works for a linear or radial sweep, not for a " + sweep.key() + " one.");
        }
        double turned = arguments.number(Input.HEADING, text, "best or a number of degrees") % 360;
        return OptionalDouble.of(turned < 0 ? (turned + 360) % 360 : turned + 0.0);
    }
}
