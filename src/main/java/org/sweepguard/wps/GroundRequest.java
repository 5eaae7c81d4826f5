package org.sweepguard.wps;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.gis.Landscape;
import org.sweepguard.gis.Site;
import org.sweepguard.gis.raster.Heights;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.Access;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.terrain.Steep;
import org.sweepguard.terrain.Terrain;

/** The inputs that say where a team can go and what the ground is like there, checked before any layer is read. */
final class GroundRequest {
    /** Those that a line plan refuses. */
    static final List<Input> INPUTS = List.of(
            Input.EDGE,
            Input.UNREACHABLE,
            Input.ZONES,
            Input.ZONE_TABLE,
            Input.ELEVATION,
            Input.TRAVEL,
            Input.MAX_SLOPE,
            Input.LIKELIHOOD,
            Input.LIKELIHOOD_GRID,
            Input.DISTANCES);

    /** Metres beyond an open edge that a way may go: round a block or a pond, but not to a bridge in the next village. */
    private static final double DETOUR = 500;

    private static final double FARTHEST = 50_000;

    /** A track counts from as far outside as the sensor keeps this share of its best. */
    private static final double FAINT = 0.01;

    enum Edge {
        WALL,
        OPEN
    }

    enum Unreachable {
        TRANSFER,
        SKIP
    }

    enum Travel {
        FOOT,
        AIR
    }

    /** What the layers make. */
    record Ground(
            Site site,
            FreeSpace space,
            Terrain terrain,
            @Nullable Heights heights) {
        Landscape landscape() {
            return new Landscape(site, terrain, heights);
        }
    }

    final double clearance;
    final double minGap;

    /** Metres; 0 with a walled edge. */
    final double beyond;

    final boolean skip;
    private final Arguments arguments;
    private final ZoneRequest zones;
    private final LikelihoodRequest likelihood;
    private final boolean onFoot;
    private final double maxSlope;

    GroundRequest(Arguments arguments, Sensor sensor) {
        this.arguments = arguments;
        clearance = arguments.metres(Input.CLEARANCE);
        minGap = arguments.metres(Input.MIN_GAP);
        beyond = arguments.choice(Input.EDGE, Edge.class) == Edge.OPEN ? beyond(sensor) : 0;
        skip = arguments.choice(Input.UNREACHABLE, Unreachable.class) == Unreachable.SKIP;
        zones = new ZoneRequest(arguments);
        likelihood = new LikelihoodRequest(arguments);
        onFoot = arguments.choice(Input.TRAVEL, Travel.class) == Travel.FOOT;
        maxSlope = arguments.has(Input.MAX_SLOPE) ? arguments.number(Input.MAX_SLOPE) : 90;
        if (arguments.has(Input.MAX_SLOPE) && !(maxSlope > 0 && maxSlope < 90)) {
            throw arguments.mustBe(Input.MAX_SLOPE, "between 0 and 90 degrees");
        }
        if (arguments.has(Input.MAX_SLOPE) && !arguments.has(Input.ELEVATION)) {
            throw new InputException(Input.MAX_SLOPE.key, "it needs elevation, from which the slopes are measured.");
        }
    }

    private static double beyond(Sensor sensor) {
        double seen = sensor.endGap(FAINT * sensor.detection(0));
        return seen > DETOUR ? Math.min(seen, FARTHEST) : DETOUR;
    }

    Ground read(Site site, Job job) {
        if (beyond > 0) {
            site.warnOfHoles("edge: it is open, so tracks may cross");
        } else if (clearance > 0) {
            site.warnOfHoles("clearance: it is not kept from");
        }
        double woods = site.woods();
        if (woods >= 1) {
            job.warn(String.format(
                    Locale.ROOT,
                    "obstacles: %.2f ha of the area are woods, which as obstacles are not searched; to search them,"
                            + " give them as zones of a team plan instead.",
                    woods / 1e4));
        }
        Terrain terrain = Terrain.FLAT.withZones(zones.read(site, job));
        if (LikelihoodRequest.isAsked(arguments)) {
            terrain = terrain.withLikelihood(likelihood.read(site, job));
        }
        Heights heights = arguments.has(Input.ELEVATION) ? site.heights(arguments.rasters(Input.ELEVATION)) : null;
        List<Polygon> steep =
                heights != null && maxSlope < 90 ? Steep.ground(heights::at, site.reached(), maxSlope, job) : List.of();
        var access = new Access(beyond, skip, site.base().orElse(null), steep);
        FreeSpace space = FreeSpace.of(site.area(), site.obstacles(), clearance, minGap, access, job);
        if (heights == null) {
            return new Ground(site, space, terrain, null);
        }
        heights.requireAll(space, job);
        return new Ground(site, space, terrain.withHeights(heights, onFoot), heights);
    }
}
