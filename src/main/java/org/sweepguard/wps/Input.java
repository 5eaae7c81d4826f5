package org.sweepguard.wps;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.sweepguard.export.Roster;
import org.sweepguard.export.TextFormat;
import org.sweepguard.gis.PlanLayer;

/**
 * The one table of parameters, behind the WPS descriptors, the command line's options and the validation.
 *
 * <p>Every literal is described as a String. GeoServer would turn a mistyped Double or Boolean into null, which looks
 * like a blank field, and the Integer 2.7 into 2.
 */
enum Input {
    AREA("area", Kind.LAYER, null, "Search area", "Polygon layer of the ground to search. Give this or areaWkt."),
    AREA_WKT(
            "areaWkt",
            Kind.TEXT,
            null,
            "Search area as text",
            "The area as EWKT, such as SRID=4326;POLYGON((...)), or as WKT together with inputCrs."),
    OBSTACLES(
            "obstacles",
            Kind.LAYERS,
            null,
            "Obstacles",
            "Layer of ground that cannot be entered, flown over or seen across. May be repeated. Lines and points take their"
                    + " width from clearance."),
    EDGE(
            "edge",
            GroundRequest.Edge.values(),
            "Edge of the area",
            "Whether the area is walled in. A team's tracks and sight cross an open edge, and only obstacles stop them."),
    UNREACHABLE(
            "unreachable",
            GroundRequest.Unreachable.values(),
            "Ground with no way to it",
            "A team hops to courtyards and islands by transfers, or skips all but the piece that holds the base, or else the largest."),
    ZONES(
            "zones",
            Kind.LAYERS,
            null,
            "Zones",
            "Polygon layer of ground that is harder for a team to search or cross, with the attributes widthFactor and speedFactor, or a kind from zoneTable. May be repeated. Where features overlap, the later one counts."),
    ZONE_TABLE(
            "zoneTable",
            Kind.TEXT,
            null,
            "Factors for kinds of zone",
            "Comma-separated entries of kind:widthFactor:speedFactor, which multiply the sweep width and the speed. The form is wood:0.5:0.6,scrub:0.35:0.5; take the figures from your own trials."),
    ELEVATION(
            "elevation",
            Kind.RASTERS,
            null,
            "Heights",
            "Raster of the ground's height, in any CRS. May be repeated, as tiles. A team is then timed by slope, and missions follow the terrain."),
    TRAVEL(
            "travel",
            GroundRequest.Travel.values(),
            "Travel",
            "How a team moves over the heights: slope slows walkers, and drones only by their rate of climb."),
    MAX_SLOPE(
            "maxSlope",
            Measure.ANGLE,
            null,
            "Steepest slope (degrees)",
            "Steeper ground is an obstacle to a team, and is reported as unswept. It needs elevation."),
    LIKELIHOOD(
            "likelihood",
            Kind.LAYERS,
            null,
            "Likelihood",
            "Polygon layer of where the subject may be, each with its share in the attribute poa. May be repeated. A team takes the likeliest ground first; with timeLimit, only that."),
    LIKELIHOOD_GRID(
            "likelihoodGrid",
            Kind.RASTERS,
            null,
            "Likelihood as a raster",
            "Raster of how likely the subject is in each place, in any CRS and on any scale. May be repeated, as tiles."),
    DISTANCES(
            "distances",
            Kind.TEXT,
            null,
            "Distances from the point last seen",
            "Rings round center, as the share of subjects found within each distance, such as 0.25:600,0.5:1.8km,75%:3.2km. They multiply with any other likelihood."),
    SWEEP(
            "sweep",
            SweepKind.values(),
            "Kind of sweep",
            "A straight line, a growing circle, a turning ray, or a line that moves through the drawn fronts."),
    REVERSE(
            "reverse",
            Kind.FLAG,
            "false",
            "Reverse the sweep",
            "Sweep the opposite way: backward, inward, anticlockwise, or from the last front."),
    HEADING(
            "heading",
            Kind.TEXT,
            Measure.ANGLE,
            null,
            List.of(),
            "Heading (degrees, or best)",
            "Degrees clockwise from grid north: the way a linear sweep or a single front moves (default 90), or the"
                    + " first ray of a radial sweep (default 0). The word best tries all headings of a linear or"
                    + " radial sweep. In a team plan it is the direction of the lanes, which the planner chooses by default."),
    CENTER(
            "center",
            Kind.TEXT,
            null,
            "Centre",
            "The point last seen, for distances; or the centre of a circular or radial sweep: x,y or POINT(x y) in the CRS of the area, SRID=n;POINT(x y),"
                    + " latitude and longitude such as N47 18.240 E11 30.300, or UTM or MGRS such as 32T PT 89356 41991."
                    + " Default: the centroid of the area."),
    FRONTS(
            "fronts",
            Kind.LAYER,
            null,
            "Drawn fronts",
            "Line layer with the stages of a fronts sweep, in file order or by an attribute named order."),
    SENSOR("sensor", SensorKind.values(), "Sensor", "How the probability of detection falls with distance."),
    SWEEP_WIDTH(
            "sweepWidth",
            Measure.LENGTH,
            null,
            "Sweep width (m)",
            "Effective sweep width of one robot, in metres. Give this, decay or sensorTable."),
    DECAY(
            "decay",
            Measure.PLAIN,
            null,
            "Decay (per m)",
            "Decay of the exponential sensor, per metre: 2 divided by the sweep width."),
    SENSOR_TABLE(
            "sensorTable",
            Kind.TEXT,
            null,
            "Sensor table",
            "Measured pairs of distance in metres and probability, such as 0:0.95,20:0.8,60:0."),
    POSITION_ERROR(
            "positionError",
            Measure.LENGTH,
            "0",
            "Position error (m)",
            "The promise holds although every robot strays this far from its track. 0 assumes perfect navigation."),
    PROBABILITY(
            "probability",
            Measure.FRACTION,
            "0.8",
            "Probability of detection",
            "The probability promised at the worst point: above 0 and at most 1."),
    TEAM(
            "team",
            Kind.WHOLE,
            null,
            "Team (robots)",
            "The robots or searchers that you have. They share the lanes, keep the promise and end as early as they can."),
    TIME_LIMIT(
            "timeLimit",
            Measure.DURATION,
            null,
            "Time limit (s)",
            "Without team, find the smallest team that ends in this time. With team, find the best probability that does or, given a likelihood, the best chance of a find."),
    BASE(
            "base",
            Kind.TEXT,
            null,
            "Base",
            "Where each sortie of a team starts and ends, in any form that center takes. Default: robots start and end anywhere."),
    ENDURANCE(
            "endurance",
            Measure.DURATION,
            null,
            "Endurance (s)",
            "The longest sortie, as a battery allows. It needs base."),
    TURNAROUND(
            "turnaround",
            Measure.DURATION,
            "0",
            "Turnaround (s)",
            "The time at the base between two sorties of a robot."),
    CREW(
            "crew",
            Kind.WHOLE,
            "1",
            "Crew (robots)",
            "How many of a team stay together, abreast in the open. team must be a multiple of it."),
    CONTACT(
            "contact",
            Measure.LENGTH,
            null,
            "Contact (m)",
            "The farthest that a member of a crew may be from the next. Default: three lane spacings."),
    RESOURCE(
            "resource",
            Roster.Resource.values(),
            "Who searches",
            "What maps, sheets and exports call the robots. A pace or a shift that is too much for them gets a warning."),
    NAMES(
            "names",
            Kind.TEXT,
            null,
            "Names",
            "Comma-separated names of the crews, or of those who go alone. Members may follow in brackets: Alpha (Ann, Bo), Bravo."),
    WALKED(
            "walked",
            Kind.LAYERS,
            null,
            "Walked tracks",
            "Layer of the tracks already searched. May be repeated. The attribute sweepWidth of a track overrides the"
                    + " parameter. A team plan then searches only what is still short."),
    MAX_SPEED(
            "maxSpeed",
            Measure.SPEED,
            null,
            "Fastest searching (m/s)",
            "A timed stretch of a walked track that is faster than this does not count. Default: 3 m/s, or"
                    + " 1.5 times speed if that is more."),
    ROBOTS(
            "robots",
            Kind.WHOLE,
            null,
            "Fixed fleet (robots)",
            "Find the highest probability that this many robots can promise all abreast, instead of the fewest robots."),
    MIN_ROBOTS(
            "minRobots",
            Kind.WHOLE,
            null,
            "Smallest fleet (robots)",
            "The first fleet size on the curve. Default: the smallest that can promise anything."),
    MAX_ROBOTS(
            "maxRobots",
            Kind.WHOLE,
            null,
            "Largest fleet (robots)",
            "The last fleet size on the curve. Default: the one that promises 0.99."),
    REDEPLOY(
            "redeploy",
            Kind.FLAG,
            "false",
            "Redeploy robots",
            "Let a robot leave a dead end and rejoin the line: fewer robots, a longer search."),
    CLEARANCE(
            "clearance",
            Measure.LENGTH,
            "0",
            "Clearance (m)",
            "Metres to grow obstacles by. It gives lines and points their width."),
    MIN_GAP(
            "minGap",
            Measure.LENGTH,
            "0",
            "Narrowest gap (m)",
            "Leave out passages and pockets narrower than this many metres, and report them as unswept. A team plan leaves out such gaps between walked tracks too."),
    SPEED("speed", Measure.SPEED, "1", "Speed (m/s)", "Top speed of a robot, in metres per second."),
    START_TIME(
            "startTime",
            Kind.TEXT,
            null,
            "Start time",
            "When the search starts, in ISO 8601, such as 2030-06-01T08:00:00+02:00."),
    FRONTIERS("frontiers", Kind.WHOLE, "20", "Frontiers to draw", "How many evenly spaced frontiers to draw."),
    AT(
            "at",
            Kind.TEXT,
            null,
            "Draw frontiers at",
            "Comma-separated progress values at which to draw frontiers instead: metres for a linear or circular"
                    + " sweep, degrees for a radial one, the number of the front from 0 for fronts."),
    INPUT_CRS(
            "inputCrs",
            Kind.TEXT,
            null,
            "Input CRS",
            "The CRS of every input layer, whatever the layer claims: a code such as EPSG:32632, or WKT."),
    WORKING_CRS(
            "workingCrs",
            Kind.TEXT,
            null,
            "Working CRS",
            "The projected CRS, in metres, to plan in. Default: that of the area if it gives true metres, else a"
                    + " local projection."),
    OUTPUT_CRS("outputCrs", Kind.TEXT, null, "Output CRS", "The CRS of the results. Default: that of the area."),
    LAYERS(
            "layers",
            Kind.TEXT,
            String.join(
                    ",",
                    words(EnumSet.complementOf(EnumSet.of(PlanLayer.WAYPOINTS)).toArray(PlanLayer[]::new))),
            "Layers to compute",
            "Comma-separated names among " + String.join(", ", words(PlanLayer.values()))
                    + "; or summary alone for none. The other layers come back empty."),
    LAYER("layer", PlanLayer.values(), "Layer", "The layer to return."),
    FORMAT("format", TextFormat.values(), "Format", "GPX, KML, or GeoJSON for CalTopo."),
    WARNING(
            "warning",
            Kind.TEXT,
            null,
            "Your own warning",
            "Text to add to the warnings in the exported file, such as what is amiss with the input layers.");

    /** What a value must be. */
    enum Kind {
        LAYER,
        LAYERS,
        RASTERS,
        NUMBER,
        WHOLE,
        FLAG,
        CHOICE,
        TEXT
    }

    private static final int MOST_REPEATS = 1000;

    final String key;
    final Kind kind;
    final Measure measure;
    final @Nullable String standard;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    final List<String> choices;

    private final String title;
    private final String description;

    Input(String key, Kind kind, @Nullable String standard, String title, String description) {
        this(
                key,
                kind,
                Measure.PLAIN,
                standard,
                kind == Kind.FLAG ? List.of("false", "true") : List.of(),
                title,
                description);
    }

    Input(String key, Measure measure, @Nullable String standard, String title, String description) {
        this(key, Kind.NUMBER, measure, standard, List.of(), title, description);
    }

    /** The first choice is the default, because some clients preselect the first whatever the default. */
    Input(String key, Enum<?>[] choices, String title, String description) {
        this(key, Kind.CHOICE, Measure.PLAIN, word(choices[0]), words(choices), title, description);
    }

    Input(
            String key,
            Kind kind,
            Measure measure,
            @Nullable String standard,
            List<String> choices,
            String title,
            String description) {
        this.key = key;
        this.kind = kind;
        this.measure = measure;
        this.standard = standard;
        this.choices = choices;
        this.title = title;
        // GeoServer's request builder shows neither choices nor defaults, so the description has them.
        this.description = description
                + (kind == Kind.NUMBER && !measure.units.isEmpty() ? " A unit may follow: " + measure.units + "." : "")
                + (kind == Kind.CHOICE ? " One of " + String.join(", ", choices) + "." : "")
                + (standard == null ? "" : " Default: " + standard + ".");
    }

    /** A choice as users type it. */
    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    private static List<String> words(Enum<?>[] choices) {
        return Arrays.stream(choices).map(Input::word).toList();
    }

    static @Nullable Input named(String key) {
        return Arrays.stream(values())
                .filter(input -> input.key.equals(key))
                .findAny()
                .orElse(null);
    }

    boolean isLayer() {
        return kind == Kind.LAYER || kind == Kind.LAYERS;
    }

    Parameter<?> describe() {
        if (kind == Kind.RASTERS) {
            return describe(GridCoverage2D.class, null);
        }
        return isLayer() ? describe(SimpleFeatureCollection.class, null) : describe(String.class, standard);
    }

    private <T> Parameter<T> describe(Class<T> type, @Nullable T sample) {
        Map<String, Object> metadata = new HashMap<>();
        metadata.put(SweepProcessFactory.KIND, isLayer() ? "layer" : kind.name().toLowerCase(Locale.ROOT));
        if (!choices.isEmpty()) {
            metadata.put(Parameter.OPTIONS, choices);
        }
        return new Parameter<>(
                key,
                type,
                new SimpleInternationalString(title),
                new SimpleInternationalString(description),
                false,
                0,
                kind == Kind.LAYERS || kind == Kind.RASTERS ? MOST_REPEATS : 1,
                sample,
                metadata);
    }
}
