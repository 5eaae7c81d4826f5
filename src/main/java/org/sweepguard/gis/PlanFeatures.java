package org.sweepguard.gis;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.sweepguard.chance.Likely;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.VertexBudget;
import org.sweepguard.plan.Assignment;
import org.sweepguard.plan.Cell;
import org.sweepguard.plan.Plan;
import org.sweepguard.plan.Stretch;
import org.sweepguard.space.Unswept;
import org.sweepguard.terrain.Terrain;
import org.sweepguard.track.Leg;

/** A plan as feature collections in the output CRS. Each layer asks the plan for no more than it needs. */
@Internal
public final class PlanFeatures {
    /** The key, in a track feature's user data, of a {@code double[]} with the seconds at each vertex. */
    public static final String TIMES = "time_s";

    private static final String INPUT = "layers";

    private final Site site;
    private final Landscape landscape;
    private final Plan plan;
    private final List<Unswept> unswept;
    private final Supplier<List<Stretch>> drawFrontiers;
    private final @Nullable Instant startTime;
    private final VertexBudget budget;
    private final Reprojection outward;
    private @Nullable List<Stretch> stretches;
    private @Nullable List<Track> tracks;

    /** A leg in the output CRS. */
    record Track(Leg leg, Path path) {}

    public PlanFeatures(
            Site site,
            Plan plan,
            List<Unswept> unswept,
            Supplier<List<Stretch>> drawFrontiers,
            @Nullable Instant startTime,
            Job job) {
        this(site, new Landscape(site, Terrain.FLAT, null), plan, unswept, drawFrontiers, startTime, job);
    }

    /** With heights, each track has its climb. */
    @Internal
    public PlanFeatures(
            Site site,
            Landscape landscape,
            Plan plan,
            List<Unswept> unswept,
            Supplier<List<Stretch>> drawFrontiers,
            @Nullable Instant startTime,
            Job job) {
        this.site = site;
        this.landscape = landscape;
        this.plan = plan;
        this.unswept = unswept;
        this.drawFrontiers = drawFrontiers;
        this.startTime = startTime;
        this.budget = VertexBudget.forOutput(job);
        this.outward = site.outward(INPUT, budget);
    }

    /** The moment, to the millisecond, that is some seconds into a search. */
    public static Instant moment(Instant start, double seconds) {
        return start.plusMillis(Math.round(seconds * 1000));
    }

    /** The layer's type with no features. */
    public SimpleFeatureCollection empty(PlanLayer layer) {
        return new ListFeatureCollection(type(layer));
    }

    public SimpleFeatureCollection build(PlanLayer layer) {
        SimpleFeatureType type = type(layer);
        return switch (layer) {
            case TRACKS -> collect(type, tracks(), this::addTrack);
            case FRONTIERS -> collect(type, stretches(), this::addFrontier);
            case POSITIONS -> collect(type, stretches(), this::addPositions);
            case CELLS -> collect(type, plan.cells(), this::addCell);
            case UNSWEPT -> collect(type, unswept, this::addUnswept);
            case WAYPOINTS -> new Waypoints(type, tracks(), startTime);
            case ASSIGNMENTS -> collect(type, plan.assignments(), this::addAssignment);
            case LIKELIHOOD -> collect(type, plan.likelihood(), this::addLikely);
        };
    }

    private static <T> SimpleFeatureCollection collect(
            SimpleFeatureType type, List<T> items, BiConsumer<ListFeatureCollection, T> adder) {
        var features = new ListFeatureCollection(type);
        items.forEach(item -> adder.accept(features, item));
        return features;
    }

    private void addUnswept(ListFeatureCollection features, Unswept part) {
        add(features, project(part.ground()), part.reason(), part.ground().getArea());
    }

    private void addAssignment(ListFeatureCollection features, Assignment crew) {
        add(
                features,
                project(crew.ground()),
                crew.crew(),
                crew.ground().getArea(),
                crew.length(),
                crew.end(),
                crew.poa(),
                crew.priority());
    }

    private void addLikely(ListFeatureCollection features, Likely part) {
        add(features, project(part.ground()), part.poa(), part.ground().getArea());
    }

    private void addTrack(ListFeatureCollection features, Track track) {
        Leg leg = track.leg();
        add(
                        features,
                        Geometries.FACTORY.createLineString(track.path().points()),
                        leg.robot(),
                        leg.number(),
                        leg.kind().name().toLowerCase(Locale.ROOT),
                        leg.length(),
                        leg.time(0),
                        leg.time(leg.size() - 1),
                        leg.sortie(),
                        leg.crew(),
                        landscape.hasHeights() ? landscape.climb(leg) : 0)
                .getUserData()
                .put(TIMES, track.path().times());
    }

    private void addFrontier(ListFeatureCollection features, Stretch stretch) {
        add(
                features,
                project(stretch.line()),
                stretch.frontier(),
                stretch.progress(),
                stretch.cell(),
                stretch.positions().size(),
                stretch.length(),
                stretch.worstProbability());
    }

    private void addPositions(ListFeatureCollection features, Stretch stretch) {
        for (Stretch.Position position : stretch.positions()) {
            Geometry point = project(Geometries.FACTORY.createPoint(position.point()));
            add(features, point, stretch.frontier(), stretch.progress(), stretch.cell(), position.robot());
        }
    }

    private void addCell(ListFeatureCollection features, Cell cell) {
        add(
                features,
                project(cell.ground()),
                cell.id(),
                cell.demand(),
                cell.robots(),
                cell.longest(),
                cell.start(),
                cell.end(),
                cell.next().stream().map(String::valueOf).collect(Collectors.joining(",")),
                cell.bottleneck());
    }

    private SimpleFeatureType type(PlanLayer layer) {
        Set<String> absent = new HashSet<>();
        if (startTime == null) {
            absent.add("time");
        }
        if (!landscape.hasHeights()) {
            absent.add("climb_m");
        }
        if (layer == PlanLayer.ASSIGNMENTS && !landscape.hasLikelihood()) {
            absent.addAll(Set.of("poa", "priority"));
        }
        return layer.type(site.outputCrs(), absent);
    }

    private Geometry project(Geometry geometry) {
        budget.spendOnFeature(INPUT, geometry.getNumPoints());
        Geometry projected = outward.apply(geometry);
        return projected instanceof Polygon polygon && !site.outputIsWorking() ? mended(polygon) : projected;
    }

    /** The sides of a neck thinner than the tolerance can cross when projected. Mends that if no ground is lost. */
    private static Geometry mended(Polygon polygon) {
        if (polygon.isValid()) {
            return polygon;
        }
        Geometry fixed = GeometryFixer.fix(polygon);
        for (int i = 0; i < fixed.getNumGeometries(); i++) {
            if (fixed.getGeometryN(i) instanceof Polygon part && part.getArea() > (1 - 1e-6) * fixed.getArea()) {
                return part;
            }
        }
        return polygon;
    }

    private List<Stretch> stretches() {
        if (stretches == null) {
            stretches = drawFrontiers.get();
        }
        return stretches;
    }

    /** Tracks and waypoints share these vertices, which keeps them one to one. */
    private List<Track> tracks() {
        if (tracks == null) {
            List<Track> projected = new ArrayList<>();
            for (Leg leg : plan.legs()) {
                budget.spendOnFeature(INPUT, leg.size());
                Path path = new Path(leg.size());
                for (int i = 0; i < leg.size(); i++) {
                    path.add(leg.x(i), leg.y(i), leg.time(i));
                }
                projected.add(new Track(leg, outward.apply(path)));
            }
            tracks = projected;
        }
        return tracks;
    }

    /** The last values are dropped if the layer lacks their attributes. */
    static SimpleFeature add(ListFeatureCollection features, Object... values) {
        SimpleFeatureType type = features.getSchema();
        SimpleFeature feature = feature(type, features.size() + 1, Arrays.copyOf(values, type.getAttributeCount()));
        features.add(feature);
        return feature;
    }

    /** The first value is the geometry. GML gets an srsName only from its user data. */
    static SimpleFeature feature(SimpleFeatureType type, int number, Object[] values) {
        ((Geometry) values[0]).setUserData(type.getCoordinateReferenceSystem());
        return new SimpleFeatureImpl(values, type, new FeatureIdImpl(type.getTypeName() + "." + number), false);
    }
}
