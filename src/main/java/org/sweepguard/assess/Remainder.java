package org.sweepguard.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Plane;
import org.sweepguard.space.Shape;

/**
 * Ground on which new lanes close some gaps. Round a gap the rule of a team plan is kept, which counts only the nearest
 * two tracks, so it takes in the fringe that reaches the promise by compounding alone.
 */
@Internal
public final class Remainder {
    /** The gaps grow by this share of the end gap, to a plain outline. A thin one still needs only one lane. */
    private static final double GROWTH = 0.6;

    private final FreeSpace whole;
    private final Geometry free;
    private final Searched before;
    private final Sensor sensor;
    private final double promise;
    private final Spacing spacing;
    private final Job job;
    private final List<Polygon> needed;

    /** Less ground, for lanes on one heading, which may leave gaps. */
    public record Lean(double heading, FreeSpace ground) {}

    public Remainder(FreeSpace whole, Searched before, List<Polygon> gaps, Sensor sensor, double promise, Job job) {
        this.whole = whole;
        this.before = before;
        this.sensor = sensor;
        this.promise = promise;
        this.job = job;
        free = Polygons.of(whole);
        Spacing wanted = Spacing.of(sensor, promise);
        double diameter = whole.bounds().getDiameter();
        spacing = new Spacing(Math.min(wanted.endGap(), diameter), Math.min(wanted.gap(), 2 * diameter));
        needed = gaps;
    }

    /** Any lanes that keep the promise on this ground leave no gap. */
    public FreeSpace ground() {
        return space(grown(needed, GROWTH * spacing.endGap()));
    }

    /** The same without the flanks of the walked tracks, if it has any. */
    public Optional<Lean> lean(FreeSpace ground, OptionalDouble heading) {
        Geometry all = Polygons.of(ground);
        var flanks = new Flanks(whole, before.alike(sensor), all, heading, spacing);
        Geometry rest = Polygons.without(all, flanks.ground(job));
        return rest.isEmpty() || rest.getArea() > 0.98 * all.getArea()
                ? Optional.empty()
                : Optional.of(new Lean(flanks.heading, space(rest)));
    }

    /** Lean ground, with what some new lines on it have left short of the full ground; empty if they left nothing. */
    public Optional<FreeSpace> widened(FreeSpace lean, List<double[]> lines, FreeSpace ground, double growth) {
        List<Polygon> left = shortOn(Polygons.of(ground), lines);
        return left.isEmpty()
                ? Optional.empty()
                : Optional.of(space(
                        OverlayNGRobust.union(List.of(Polygons.of(lean), grown(left, growth * spacing.endGap())))));
    }

    private List<Polygon> shortOn(Geometry region, List<double[]> lines) {
        Searched all = before.and(lines, sensor, whole, job);
        return new Coverage(space(region), all, all.sight(whole, promise, job), promise, job).gaps();
    }

    /** The free ground within about some metres of any of some polygons. */
    private Geometry grown(List<Polygon> polygons, double metres) {
        var parts = new ArrayList<Geometry>();
        for (Polygon polygon : polygons) {
            job.poll();
            parts.add(DouglasPeuckerSimplifier.simplify(polygon.buffer(0.75 * metres, 2), 0.25 * metres));
        }
        // What has grown through a thin wall needs no visit.
        Geometry marks = Polygons.FACTORY.buildGeometry(
                polygons.stream().map(Polygon::getInteriorPoint).toList());
        return Polygons.together(Plane.polygons(Polygons.within(free, OverlayNGRobust.union(parts))).stream()
                .filter(piece -> PreparedGeometryFactory.prepare(piece).intersects(marks))
                .toList());
    }

    private FreeSpace space(Geometry ground) {
        return FreeSpace.of(
                Plane.polygons(ground).stream()
                        .map(piece -> new Shape("a gap", piece))
                        .toList(),
                List.of(),
                0,
                0,
                job.quiet());
    }
}
