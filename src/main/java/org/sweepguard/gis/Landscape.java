package org.sweepguard.gis;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.sweepguard.gis.crs.Conversion;
import org.sweepguard.gis.raster.Heights;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.VertexBudget;
import org.sweepguard.terrain.Isolines;
import org.sweepguard.terrain.Terrain;
import org.sweepguard.terrain.Zone;
import org.sweepguard.track.Leg;

/** The zones and heights that a call used, for the maps and the missions. Nothing is worked out until it is asked for. */
@Internal
public final class Landscape {
    public static final String ZONES = "zones";
    public static final String CONTOURS = "contours";
    public static final String CENTER = "center";

    private static final String INPUT = "layers";
    private static final int SAMPLES_ACROSS = 300;
    private static final int MOST_LEVELS = 30;

    private final Site site;
    private final Terrain terrain;
    private final @Nullable Heights heights;
    private final List<Polygon> gaps;

    /**
     * The ground's metres at a longitude and latitude of WGS 84.
     *
     * @param cell about the metres across one cell of the raster
     */
    public record Relief(DoubleBinaryOperator heights, double cell) {}

    public Landscape(Site site, Terrain terrain, @Nullable Heights heights) {
        this(site, terrain, heights, List.of());
    }

    private Landscape(Site site, Terrain terrain, @Nullable Heights heights, List<Polygon> gaps) {
        this.gaps = gaps;
        this.site = site;
        this.terrain = terrain;
        this.heights = heights;
    }

    /** The same with the gaps that a plan for the rest is for. */
    public Landscape with(List<Polygon> gaps) {
        return new Landscape(site, terrain, heights, gaps);
    }

    /** The zones, which do not overlap, the contours, the point last seen and any gaps; in the output CRS. */
    public Map<String, SimpleFeatureCollection> layers() {
        Job job = Job.silent();
        Reprojection outward = site.outward(INPUT, VertexBudget.forOutput(job));
        var patches = new ListFeatureCollection(new LayerType(ZONES, site.outputCrs())
                .geometry(Polygon.class)
                .texts("kind")
                .numbers("widthFactor", "speedFactor")
                .build());
        for (Zone zone : terrain.zones().parts()) {
            PlanFeatures.add(
                    patches, outward.apply(zone.ground()), zone.kind(), zone.widthFactor(), zone.speedFactor());
        }
        var contours = new ListFeatureCollection(new LayerType(CONTOURS, site.outputCrs())
                .geometry(LineString.class)
                .numbers("height")
                .build());
        if (heights != null) {
            addContours(heights, outward, contours, job);
        }
        var center = new ListFeatureCollection(
                new LayerType(CENTER, site.outputCrs()).geometry(Point.class).build());
        site.center()
                .ifPresent(place -> PlanFeatures.add(center, outward.apply(Geometries.FACTORY.createPoint(place))));
        var layers = new HashMap<String, SimpleFeatureCollection>(
                Map.of(ZONES, patches, CONTOURS, contours, CENTER, center));
        if (!gaps.isEmpty()) {
            var outlines = new ListFeatureCollection(AssessmentLayer.GAPS.type(site.outputCrs()));
            gaps.forEach(gap -> PlanFeatures.add(outlines, outward.apply(gap), gap.getArea()));
            layers.put(AssessmentLayer.GAPS.key(), outlines);
        }
        return layers;
    }

    private void addContours(Heights ground, Reprojection outward, ListFeatureCollection contours, Job job) {
        Envelope box = site.reached();
        double step = box.maxExtent() / SAMPLES_ACROSS;
        var lines = new Isolines(ground::at, box, step, job);
        DoubleSummaryStatistics range = lines.range();
        double interval = DoubleStream.of(1, 2, 5, 10, 20, 50, 100, 200)
                .filter(metres -> metres * MOST_LEVELS >= range.getMax() - range.getMin())
                .findFirst()
                .orElse(500);
        for (double level = interval * Math.ceil(range.getMin() / interval);
                level < range.getMax();
                level += interval) {
            for (Coordinate[] points : lines.at(level)) {
                Geometry line =
                        DouglasPeuckerSimplifier.simplify(Geometries.FACTORY.createLineString(points), step / 5);
                if (line.getLength() > 4 * step) {
                    PlanFeatures.add(contours, outward.apply(line), level);
                }
            }
        }
    }

    boolean hasLikelihood() {
        return terrain.likelihood() != null;
    }

    public boolean hasHeights() {
        return heights != null;
    }

    /** Metres of ascent. A transfer has no way, and so none. */
    public double climb(Leg leg) {
        return leg.kind() == Leg.Kind.TRANSFER
                ? 0
                : terrain.climb(IntStream.range(0, leg.size())
                        .mapToObj(i -> new Coordinate(leg.x(i), leg.y(i)))
                        .toArray(Coordinate[]::new));
    }

    public Optional<Relief> relief() {
        return Optional.ofNullable(heights).map(ground -> {
            Conversion inward = site.fromLonLat();
            return new Relief(
                    (lon, lat) -> {
                        Coordinate place = inward.apply(new Coordinate(lon, lat));
                        return ground.orNearest(place.x, place.y);
                    },
                    ground.cell());
        });
    }
}
