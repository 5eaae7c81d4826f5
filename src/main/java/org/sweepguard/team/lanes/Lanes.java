package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.Plane;
import org.sweepguard.terrain.Pace;

/** The lanes of one patch on one sweep. Immutable. */
@Internal
public final class Lanes {
    private final Bands whole;
    private final List<Run> runs;
    private final List<WallLane> wallLanes;
    private final List<Coordinate[]> curves;
    private final double ideal;
    private final double length;
    private final int count;
    private final int vertices;

    Lanes(Bands whole, List<Run> runs, List<WallLane> wallLanes, List<Coordinate[]> curves, double ideal) {
        this.whole = whole;
        this.runs = List.copyOf(runs);
        this.wallLanes = List.copyOf(wallLanes);
        this.curves = List.copyOf(curves);
        this.ideal = ideal;
        List<Lane> uncut = uncut();
        length = uncut.stream().mapToDouble(Lane::length).sum();
        count = uncut.size();
        vertices = uncut.stream().mapToInt(lane -> lane.points().length - 1).sum() + runs.size();
    }

    private List<Lane> uncut() {
        var uncut = new ArrayList<Lane>();
        wallLanes.forEach(lane -> lane.addParts(uncut, whole));
        curves.forEach(curve -> uncut.add(Lane.fixed(whole, curve)));
        runs.forEach(run -> uncut.add(run.whole(whole)));
        return uncut;
    }

    public Spacing spacing() {
        return whole.spacing();
    }

    /** Metres. */
    public double length() {
        return length;
    }

    /** The metres that lanes with no waste would have. */
    public double ideal() {
        return ideal;
    }

    /** As the mean of their two directions. */
    public double seconds(Pace pace) {
        return pace.isEven()
                ? pace.leastSeconds(length)
                : uncut().stream()
                        .mapToDouble(lane -> pace.meanSeconds(lane.from(true)))
                        .sum();
    }

    /** How many have ends to be joined. */
    public int count() {
        return count;
    }

    /** About how many a route through them has. */
    public int vertices() {
        return vertices;
    }

    /** A measure of the memory that they hold, in vertices. A ruling's lines take a tenth as much in each slab. */
    public long weight() {
        return vertices + (long) (length / spacing().gap());
    }

    /** The lanes in parts of about some metres, so that a robot can turn off a long one, and two robots can share it. */
    public List<Lane> inParts(double longest) {
        Bands bands = whole.withLength(longest);
        var parts = new ArrayList<Lane>();
        wallLanes.forEach(lane -> lane.addParts(parts, bands));
        runs.forEach(run -> run.addParts(parts, bands));
        for (Coordinate[] curve : curves) {
            Polylines.inEqualParts(curve, (int) Math.ceil(Plane.length(Arrays.asList(curve)) / longest))
                    .forEach(part -> parts.add(Lane.fixed(bands, part)));
        }
        return parts;
    }
}
