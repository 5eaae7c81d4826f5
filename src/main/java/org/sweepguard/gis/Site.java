package org.sweepguard.gis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.FeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.assess.Track;
import org.sweepguard.gis.crs.Conversion;
import org.sweepguard.gis.crs.Degrees;
import org.sweepguard.gis.crs.Frame;
import org.sweepguard.gis.crs.Frames;
import org.sweepguard.gis.raster.Densities;
import org.sweepguard.gis.raster.Heights;
import org.sweepguard.gis.raster.RasterReader;
import org.sweepguard.gis.raster.Tile;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.VertexBudget;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.Shape;

/** The user's layers in working metres, and the way back. */
@Internal
public final class Site {
    /** In the user data of a layer's schema: the metres round the area to which the layer was cut. */
    public static final String READ_WITHIN = "read_within_m";

    private static final String OBSTACLES = "obstacles";
    private static final String FRONTS = "fronts";
    private static final String CENTER = "center";
    private static final String BASE = "base";

    /** An obstacle just outside the area is no sign of a wrong CRS. */
    static final double MARGIN_METRES = 100;

    /** No local projection means anything this far from the area. */
    private static final double OUT_OF_REACH_METRES = 2_000_000;

    /** A base that is farther from the area is a slip, and all the ground between would have to be read. */
    private static final double FARTHEST_BASE_METRES = 100_000;

    private final Job job;
    private final VertexBudget budget;
    private final LayerReader reader;
    private final Frames frames;
    private final boolean northFirst;
    private final Envelope box = new Envelope();
    private final Envelope reached;
    private final NearReader nearReader;
    private final @Nullable CoordinateReferenceSystem inputCrs;

    /** Which of the obstacles are woods. */
    private final BitSet woods = new BitSet();

    private final IdentityHashMap<Frame, Contacts> contacts = new IdentityHashMap<>();
    /** Where x repeats, the x that all of a frame's shapes are brought near to. */
    private final IdentityHashMap<Frame, Double> anchors = new IdentityHashMap<>();

    private final Conversion output;
    private final List<Shape> area;
    private final List<Shape> obstacles;
    private final List<LineString> fronts;
    private final @Nullable Coordinate center;
    private final @Nullable Coordinate base;
    private int obstaclesRead;

    /** Reads every layer once, and makes the job's messages give places in the area's CRS. */
    public Site(SiteInputs inputs, Job job) {
        this(inputs, job, false);
    }

    /** With {@code placesInDegrees}, messages give places as {@code 47.304N 11.505E}, whatever the area's CRS. */
    @Internal
    public Site(SiteInputs inputs, Job job, boolean placesInDegrees) {
        this.job = job;
        budget = VertexBudget.forInput(job);
        reader = new LayerReader(inputs.inputCrs(), budget, job);
        String areaInput = inputs.area() != null ? "area" : "areaWkt";
        List<InputFeature> outline = readArea(areaInput, inputs);
        northFirst = outline.get(0).northFirst();
        frames = new Frames(areaInput, samples(outline), inputs.workingCrs(), job);
        Conversion home = frames.between(areaInput, frames.working, frames.home);
        Conversion naming = placesInDegrees ? outputTo(Frame.of(areaInput, Crs.wgs84())) : home;
        job.namePlacesWith(point -> place(naming, placesInDegrees, point));
        output = inputs.outputCrs() == null ? home : outputTo(Frame.of("outputCrs", inputs.outputCrs()));
        frames.warnIfAdrift(output.to);

        // A first projection, before the contacts are known, tells which obstacles matter.
        project(areaInput, outline, VertexBudget.forInput(job))
                .forEach(shape -> box.expandToInclude(shape.geometry().getEnvelopeInternal()));
        base = inputs.base() == null ? null : position(BASE, inputs.base());
        reached = reached(inputs.beyond());
        nearReader = new NearReader(reader, frames, reached, inputs.reach(), anchors, job);
        inputCrs = inputs.inputCrs();
        List<InputFeature> near = new ArrayList<>();
        for (FeatureCollection<?, ?> layer : inputs.obstacles()) {
            obstaclesRead += nearReader.read(OBSTACLES, layer, (source, feature) -> {
                if (Cover.isWood(feature)) {
                    woods.set(near.size());
                }
                near.add(source);
            });
        }
        List<InputFeature> lines = inputs.fronts() == null ? List.of() : readFronts(inputs.fronts());
        findContacts(Stream.of(outline, near, lines).flatMap(List::stream).toList());
        area = project(areaInput, outline, budget);
        obstacles = project(OBSTACLES, near, budget);
        fronts = project(FRONTS, lines, budget).stream()
                .map(shape -> (LineString) shape.geometry())
                .toList();
        center = inputs.center() == null ? null : position(CENTER, inputs.center());
    }

    private Envelope reached(double beyond) {
        var all = new Envelope(box);
        if (beyond > 0 && base != null) {
            if (box.distance(new Envelope(base)) > FARTHEST_BASE_METRES) {
                throw new InputException(
                        BASE,
                        "it is over 100 km from the area, too far to find a way; check for swapped axes or a wrong CRS.");
            }
            all.expandToInclude(base);
        }
        all.expandBy(beyond);
        return all;
    }

    /** A box round all the ground where a track may go, and a little more. */
    @Internal
    public Envelope reached() {
        Envelope more = reached.copy();
        more.expandBy(MARGIN_METRES);
        return more;
    }

    @Internal
    public Optional<Coordinate> base() {
        return Optional.ofNullable(base);
    }

    public List<Shape> area() {
        return area;
    }

    /** The obstacles that are near enough to matter. */
    public List<Shape> obstacles() {
        return obstacles;
    }

    /** How many obstacles had a geometry, wherever they lie. */
    public int obstaclesRead() {
        return obstaclesRead;
    }

    /** In the order of the sweep. */
    public List<LineString> fronts() {
        return fronts;
    }

    public Optional<Coordinate> center() {
        return Optional.ofNullable(center);
    }

    public CoordinateReferenceSystem workingCrs() {
        return frames.working.crs;
    }

    /** Always east first. */
    public CoordinateReferenceSystem outputCrs() {
        return output.to.crs;
    }

    /** The area's shapes in the output CRS. */
    @Internal
    public List<Geometry> outputArea() {
        return inOutputCrs("area", area);
    }

    /** The obstacles that are near enough to matter, in the output CRS. */
    @Internal
    public List<Geometry> outputObstacles() {
        return inOutputCrs(OBSTACLES, obstacles);
    }

    private List<Geometry> inOutputCrs(String input, List<Shape> shapes) {
        Reprojection outward = outward(input, VertexBudget.forOutput(job));
        return shapes.stream().map(shape -> outward.apply(shape.geometry())).toList();
    }

    /** A box in the output CRS round all ground within so many metres of where a track may go. */
    @Internal
    public Envelope outputBox(double metres) {
        return Surroundings.project(reached, metres, output, frames.between("area", output.to, frames.working), 0);
    }

    Conversion fromLonLat() {
        // Any doubt of the datum has had its warning.
        return new Conversion("inputCrs", Frame.of("inputCrs", Crs.wgs84()), frames.working, warning -> {});
    }

    boolean outputIsWorking() {
        return output.identity;
    }

    /** From working metres to the output CRS. */
    Reprojection outward(String input, VertexBudget outputBudget) {
        return new Reprojection(input, output, output.apply(box.centre()).x, outputBudget);
    }

    private List<InputFeature> readArea(String input, SiteInputs inputs) {
        List<InputFeature> sources = inputs.area() != null
                ? reader.read(input, inputs.area())
                : reader.read(input, Objects.requireNonNull(inputs.areaWkt()));
        if (sources.isEmpty()) {
            throw new InputException(
                    input,
                    inputs.area() == null
                            ? "the geometry is empty."
                            : "the layer has no features; over WPS, GeoJSON must be a FeatureCollection.");
        }
        InputFeature first = sources.get(0);
        Envelope extent = new Envelope();
        sources.forEach(source -> extent.expandToInclude(source.geometry().getEnvelopeInternal()));
        if (!first.frame().geographic && extent.getDiameter() < 1 && new Envelope(-180, 180, -90, 90).covers(extent)) {
            job.warn(input + ": it is under a metre across and its coordinates look like degrees; if they are, set"
                    + " inputCrs to EPSG:4326.");
        }
        return sources.stream().map(this::unwrap).toList();
    }

    private static Map<Frame, List<Coordinate>> samples(List<InputFeature> area) {
        Map<Frame, List<Geometry>> byFrame = new LinkedHashMap<>();
        area.forEach(source -> byFrame.computeIfAbsent(source.frame(), key -> new ArrayList<>())
                .add(source.geometry()));
        Map<Frame, List<Coordinate>> samples = new LinkedHashMap<>();
        byFrame.forEach((frame, geometries) -> samples.put(frame, Geometries.sample(geometries)));
        return samples;
    }

    private InputFeature unwrap(InputFeature source) {
        double x = anchors.computeIfAbsent(
                source.frame(), frame -> source.geometry().getCoordinate().x);
        return source.with(Antimeridian.unwrap(source.geometry(), source.frame(), x));
    }

    private List<InputFeature> readFronts(FeatureCollection<?, ?> layer) {
        List<InputFeature> lines = new ArrayList<>();
        for (InputFeature line : DrawnFronts.inOrder(reader.read(FRONTS, layer))) {
            Coordinate start = line.geometry().getCoordinate();
            if (frames.distanceTo(FRONTS, line.frame(), start) > OUT_OF_REACH_METRES) {
                throw new InputException(
                        FRONTS,
                        line.name() + " starts far from the area, at "
                                + asWritten(line.frame(), line.northFirst(), start)
                                + "; check for swapped axes or a wrong CRS.");
            }
            lines.add(unwrap(line));
        }
        return lines;
    }

    /** Reads tracks, in working metres. Takes the sensor for a feature's name and its sweep width, which may be empty. */
    public List<Track> walked(List<FeatureCollection<?, ?>> layers, BiFunction<String, String, Sensor> sensors) {
        job.progress("Reading the tracks", 0.06);
        var walked = new WalkedLayers(reader, frames, job);
        layers.forEach(walked::add);
        return walked.tracks(sensors);
    }

    /** Reads the features of layers of zones or likelihood that a track may come near, in order. */
    @Internal
    public List<Cover> cover(String input, List<FeatureCollection<?, ?>> layers) {
        Envelope near = reached();
        var cover = new ArrayList<Cover>();
        for (FeatureCollection<?, ?> layer : layers) {
            nearReader.read(input, layer, (source, feature) -> {
                Shape shape = project(input, List.of(source), budget).get(0);
                if (near.intersects(shape.geometry().getEnvelopeInternal())) {
                    cover.add(Cover.of(shape, near, feature));
                }
            });
        }
        return cover;
    }

    /** The square metres of the area that are woods among the obstacles. */
    @Internal
    public double woods() {
        return woods.isEmpty()
                ? 0
                : Cover.common(area, woods.stream().mapToObj(obstacles::get).toList());
    }

    /** Reads the heights of all the ground where a track may go. */
    @Internal
    public Heights heights(List<Tile.Source> rasters) {
        job.progress("Reading the heights", 0.03);
        return new Heights(new RasterReader("elevation", frames, reached(), inputCrs, job), rasters, job);
    }

    @Internal
    public Densities densities(List<Tile.Source> rasters) {
        return new Densities(new RasterReader("likelihoodGrid", frames, reached(), inputCrs, job), rasters);
    }

    /** Reads a position that the user typed for some input, in working metres. */
    public Coordinate position(String input, String text) {
        return new Positions(frames, reader, northFirst, box.centre(), job).read(input, text);
    }

    /** For a call that treats obstacles unlike the holes that someone drew in their place. Takes how its sentence starts. */
    public void warnOfHoles(String start) {
        List<Coordinate> holes = new ArrayList<>();
        for (Shape shape : area) {
            Geometries.forEachPart(shape.geometry(), part -> {
                for (int i = 0; part instanceof Polygon polygon && i < polygon.getNumInteriorRing(); i++) {
                    Optional.ofNullable(polygon.getInteriorRingN(i).getCoordinate())
                            .ifPresent(holes::add);
                }
            });
        }
        if (!holes.isEmpty()) {
            job.warn(start + " the holes in the area (" + holes.size() + ", the first at " + job.place(holes.get(0))
                    + "); if they are no-go zones, give them as obstacles.");
        }
    }

    private Conversion outputTo(Frame frame) {
        Conversion conversion = frames.between("outputCrs", frames.working, frame);
        Coordinate middle = frames.middle();
        Coordinate back = frames.between("outputCrs", frame, frames.working).apply(conversion.apply(middle));
        if (back.distance(middle) > 1) {
            throw new InputException("outputCrs", frame.title() + " does not cover the area; choose another.");
        }
        return conversion;
    }

    private void findContacts(List<InputFeature> sources) {
        for (InputFeature source : sources) {
            if (!frames.toWorking(OBSTACLES, source.frame()).identity) {
                contacts.computeIfAbsent(
                        source.frame(),
                        frame -> new Contacts(
                                sources.stream()
                                        .filter(other -> other.frame() == frame)
                                        .map(InputFeature::geometry)
                                        .toList(),
                                frame,
                                budget));
            }
        }
    }

    private List<Shape> project(String input, List<InputFeature> sources, VertexBudget spending) {
        List<Shape> shapes = new ArrayList<>(sources.size());
        for (InputFeature source : sources) {
            Conversion conversion = frames.toWorking(input, source.frame());
            Contacts touching = contacts.get(source.frame());
            Geometry geometry = touching == null ? source.geometry() : touching.addTo(input, source.geometry());
            shapes.add(new Shape(
                    source.name(),
                    conversion.identity ? geometry : new Reprojection(input, conversion, 0, spending).apply(geometry)));
        }
        return shapes;
    }

    private String place(Conversion naming, boolean inDegrees, Coordinate point) {
        try {
            Coordinate named = naming.apply(point);
            return inDegrees ? Degrees.text(named) : asWritten(naming.to, northFirst, named);
        } catch (InputException outside) {
            return frames.working.text(point) + " of the working CRS";
        }
    }

    static String asWritten(Frame frame, boolean northFirst, Coordinate point) {
        return frame.text(northFirst ? new Coordinate(point.y, point.x) : point);
    }
}
