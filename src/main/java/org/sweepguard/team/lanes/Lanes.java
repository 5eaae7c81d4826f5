package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.Plane;

/** The lanes of one patch on one sweep. Immutable. */
@Internal
public final class Lanes {
    private final Bands whole;
    private final List<Run> runs;
    private final List<WallLane> wallLanes;
    private final List<Coordinate[]> curves;
    private final double length;
    private final int count;
    private final int vertices;

    Lanes(Bands whole, List<Run> runs, List<WallLane> wallLanes, List<Coordinate[]> curves) {
        this.whole = whole;
        this.runs = List.copyOf(runs);
        this.wallLanes = List.copyOf(wallLanes);
        this.curves = List.copyOf(curves);
        var uncut = new ArrayList<Lane>();
        wallLanes.forEach(lane -> lane.addParts(uncut, whole));
        curves.forEach(curve -> uncut.add(Lane.fixed(whole, curve)));
        length = uncut.stream().mapToDouble(Lane::length).sum()
                + runs.stream().mapToDouble(run -> run.to() - run.from()).sum();
        count = uncut.size() + runs.size();
        vertices = uncut.stream().mapToInt(lane -> lane.points().length - 1).sum() + 2 * runs.size();
    }

    /** Lays lanes on some cells, in whole crews where that is no waste. */
    public static Lanes on(Decomposition cells, Spacing spacing, int crew, Job job) {
        return cells.schedule().straight()
                ? new StraightLanes(cells, spacing, crew, job).lanes()
                : CurvedLanes.of(cells, spacing, job);
    }

    /** The ready-made lanes of a patch, on the axes of some cells. */
    public static Lanes given(Patch patch, Decomposition cells) {
        Axes axes = Axes.of(cells.schedule());
        double first = patch.lanes().stream()
                .mapToDouble(lane -> axes.place(lane.midPoint()))
                .min()
                .orElseThrow();
        var bands = new Bands(
                axes,
                cells.start(0),
                Double.MAX_VALUE,
                new Grid(first, patch.spacing().gap(), 0),
                patch.spacing(),
                true);
        return new Lanes(
                bands,
                List.of(),
                List.of(),
                patch.lanes().stream()
                        .map(lane -> new Coordinate[] {lane.p0, lane.p1})
                        .toList());
    }

    public Spacing spacing() {
        return whole.spacing();
    }

    /** Metres. */
    public double length() {
        return length;
    }

    /** How many have ends to be joined. */
    public int count() {
        return count;
    }

    /** About how many a route through them has. */
    public int vertices() {
        return vertices;
    }

    /** The lanes in parts of about some metres, so that a robot can turn off a long one, and two robots can share it. */
    public List<Lane> inParts(double longest) {
        var bands = new Bands(whole.axes(), whole.first(), longest, whole.lines(), whole.spacing(), whole.straight());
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
