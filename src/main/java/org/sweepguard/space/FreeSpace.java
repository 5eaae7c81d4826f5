package org.sweepguard.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.Require;

/** The ground to sweep: the area less the obstacles. Its {@link #ways} are the ground to cross. Immutable. */
public final class FreeSpace {
    /** Metres to snap by, at each try after the first. */
    private static final double[] SNAPS = {1e-6, 1e-5, 1e-4, 1e-3, 5e-3};

    private final Given given;
    private final double snap;
    private final Boundary rings;
    private final Coordinate centroid;
    private final List<Unswept> unswept;
    private final FreeSpace ways;

    /** Without ways, it is its own. */
    private FreeSpace(
            Given given,
            Boundary rings,
            Coordinate centroid,
            List<Unswept> unswept,
            double snap,
            @Nullable FreeSpace ways) {
        this.ways = ways == null ? this : ways;
        this.given = given;
        this.snap = snap;
        this.rings = rings;
        this.centroid = centroid;
        this.unswept = List.copyOf(unswept);
    }

    /**
     * Repairs the shapes, with a warning for each repair, and subtracts the obstacles from the area. A closed line in
     * the area is its outline. Lines and points among the obstacles take their width from the clearance.
     */
    public static FreeSpace of(List<Shape> area, List<Shape> obstacles, double clearance, double minGap, Job job) {
        return of(area, obstacles, clearance, minGap, Access.WALLED, job);
    }

    /** The same for a team that may leave the area, or cannot get everywhere in it. */
    @Internal
    public static FreeSpace of(
            List<Shape> area, List<Shape> obstacles, double clearance, double minGap, Access access, Job job) {
        Require.metres("clearance", clearance);
        Require.metres("minGap", minGap);
        area.forEach(shape -> Require.finite("area", shape.geometry()));
        obstacles.forEach(shape -> Require.finite("obstacles", shape.geometry()));
        job.progress("Finding the free space", 0.05);
        var outlines = Parts.ofArea(area, job);
        var blocks = Parts.ofObstacles(obstacles, job);
        if (outlines.polygons().isEmpty()) {
            throw new InputException("area", "it holds no polygon or closed line that encloses any ground.");
        }
        var overlay = new Overlay(outlines.polygons(), job);
        Geometry whole = overlay.union(outlines.polygons());
        if (clearance == 0) {
            blocks.warnOfThinObstacles();
        }
        var ways = new Ways(whole, access, overlay, job);
        Geometry limits = ways.limits();
        var unswept = new ArrayList<Unswept>();
        var rings = new Boundary();
        var crossed = new Boundary();
        if (clearance == 0 && minGap == 0 && access.isPlain()) {
            rings = overlay.subtract(whole, blocks.polygons());
        } else {
            var margins = new Margins(
                    overlay,
                    (reason, ground) -> ways.inArea(ground).forEach(part -> unswept.add(new Unswept(reason, part))),
                    job);
            for (Ways.Piece piece :
                    ways.pieces(margins.apply(limits, blocks, clearance, access.steep(), minGap), unswept)) {
                piece.searched().forEach(rings::addGround);
                if (access.isOpen()) {
                    crossed.addGround(piece.ways());
                }
            }
        }
        if (!(rings.area() > 1e-6)) {
            throw nothingLeft(unswept, obstacles.isEmpty());
        }
        Coordinate centroid = whole.getCentroid().getCoordinate();
        List<Polygon> solids = Overlay.near(limits, blocks.polygons(), clearance);
        List<Geometry> thin = Overlay.near(limits, blocks.linework(), clearance);
        FreeSpace beyond = access.isOpen()
                ? new FreeSpace(
                        new Given(Plane.polygons(limits), solids, thin, clearance), crossed, centroid, unswept, 0, null)
                : null;
        return new FreeSpace(
                new Given(outlines.polygons(), solids, thin, clearance), rings, centroid, unswept, 0, beyond);
    }

    private static InputException nothingLeft(List<Unswept> unswept, boolean bare) {
        if (!unswept.isEmpty()) {
            String reason = unswept.get(unswept.size() - 1).reason();
            return reason.equals("slope")
                    ? new InputException("maxSlope", "all of the free ground is steeper; make it larger.")
                    : new InputException(reason, "it leaves no free ground to sweep; make it smaller.");
        }
        return bare
                ? new InputException("area", "it encloses less than a square millimetre of ground.")
                : new InputException("obstacles", "they cover the whole area, so nothing is left free to sweep.");
    }

    /** Where tracks and sight may go. It holds this ground, and is this ground unless the area's edge is open. */
    public FreeSpace ways() {
        return ways;
    }

    /** Some of this ground, given as valid polygons that lie in it and do not overlap. Its ways are this ground's. */
    @Internal
    public FreeSpace part(List<Polygon> polygons) {
        var part = new Boundary();
        polygons.forEach(part::addGround);
        return new FreeSpace(given, part, centroid, unswept, snap, ways);
    }

    /** The same ground without the spikes and slivers that are thinner than a distance, meant to be micrometres. */
    public FreeSpace snapped(double distance, Job job) {
        return new FreeSpace(
                given,
                rings.snapped(distance, job),
                centroid,
                unswept,
                Math.max(snap, distance),
                ways == this ? null : ways.snapped(distance, job));
    }

    /**
     * Does some work on this ground. Walls that differ by rounding alone can defeat it, so while it throws a
     * {@link TopologyException} it is tried again on ground that is snapped ever more, up to 5 mm, as in JTS's
     * {@code OverlayNGRobust}. If all tries fail, the first fault is thrown, with its place in the user's terms.
     */
    @Internal
    public <T> T robustly(Function<FreeSpace, T> work, Job job) {
        try {
            return work.apply(this);
        } catch (TopologyException first) {
            for (double snap : SNAPS) {
                try {
                    return work.apply(snapped(snap, job));
                } catch (TopologyException again) {
                    first.addSuppressed(again);
                }
            }
            throw TangledGround.of(first, job);
        }
    }

    /** The area's polygons as given and repaired, obstacles included. They may overlap. Not to be modified. */
    @Internal
    public List<? extends Geometry> outlines() {
        return given.area();
    }

    /** The obstacles near the area that have an inside, as given and repaired, without the clearance. */
    @Internal
    public List<? extends Geometry> solids() {
        return given.obstacles();
    }

    Given given() {
        return given;
    }

    /** Square metres. */
    public double area() {
        return rings.area();
    }

    /** The centroid of the area, obstacles included. */
    public Coordinate centroid() {
        return centroid.copy();
    }

    public List<Unswept> unswept() {
        return unswept;
    }

    public Envelope bounds() {
        return rings.bounds().copy();
    }

    /** Closed rings as x, y pairs, with the free space on their left and no repeated point. Not to be modified. */
    public List<double[]> rings() {
        return rings.list();
    }

    /** The number of edges in all rings. */
    public int edges() {
        return rings.edges();
    }

    /** Metres below which two places differ by rounding alone. */
    public double resolution() {
        return Overlay.resolution(rings.bounds());
    }

    /** Metres within which places count as one on snapped ground; on any other, the resolution. */
    @Internal
    public double tolerance() {
        return Math.max(snap, resolution());
    }

    /** Whether a point that is off the boundary is free. Takes time linear in the input. */
    public boolean contains(Coordinate point) {
        return rings.contains(point.x, point.y);
    }
}
