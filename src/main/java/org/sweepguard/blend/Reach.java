package org.sweepguard.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import org.sweepguard.blend.Mesh.Edge;
import org.sweepguard.collect.Order;
import org.sweepguard.job.Job;
import org.sweepguard.space.Plane;

/**
 * The ground between two gates, with a time that rises from the first to the second. It rises along both banks
 * and has no hill or hollow, so each level line is one curve from bank to bank.
 */
final class Reach {
    /** Triangles across a reach of even width. */
    private static final double ACROSS = 4;

    /** A very long reach gets larger triangles, to keep to about this many vertices. */
    private static final double MOST_VERTICES = 3000;

    /** The share of the time that passes evenly along a bank, so that the frontier never stalls, however deep a bay. */
    private static final double EVEN = 0.03;

    /** The share of a vertex's time that is its rank among the others: too little to bend a level line. */
    private static final double BY_RANK = 1e-3;

    /**
     * The slope at which the frontier leaves an end of the area, from its middle outward. One that was parallel to that
     * edge but for the mesh's noise would meet it in many places, and each would take a robot.
     */
    private static final double WEDGE = 0.75;

    private final Mesh mesh;
    private final double[] times;

    /** Where every frontier starts: the right bank, and the right half of a gate on the rim. */
    private final int[] rightEdge;

    Reach(Rim rim, Gate first, Gate second, Job job) {
        var outline = new CoordinateList(rim.part(first.from(), second.from()), false);
        int secondRight = outline.size() - 1;
        outline.add(second.points(rim), false);
        int secondLeft = outline.size() - 1;
        outline.add(rim.part(second.to(), first.to()), false);
        int firstLeft = outline.size() - 1;
        outline.add(first.reversed().points(rim), false);
        Polygon ground = rim.polygon.getFactory().createPolygon(outline.toCoordinateArray());
        requireSimple(ground, job);
        double width = 2 * ground.getArea() / ground.getLength();
        mesh = new Mesh(ground, Math.max(width / ACROSS, 2 * Math.sqrt(ground.getArea() / MOST_VERTICES)), job);
        int[] start = mesh.outline(firstLeft, 0);
        int[] end = mesh.outline(secondRight, secondLeft);
        mesh.separate(start);
        mesh.separate(end);
        times = new double[mesh.size()];
        Arrays.fill(times, Double.NaN);
        Arrays.stream(start).forEach(vertex -> times[vertex] = 0);
        Arrays.stream(end).forEach(vertex -> times[vertex] = 1);
        // Left free, the banks are met squarely, which keeps the frontier short.
        double[] square = times.clone();
        Harmonic.fill(mesh, square, job);
        fixBank(mesh.outline(0, secondRight), square);
        fixBank(mesh.outline(secondLeft, firstLeft), square);
        double depth = WEDGE * Harmonic.flux(mesh, square) / 2;
        rightEdge = mesh.outline(
                first.followsRim() ? wedge(start, -depth) : 0, second.followsRim() ? wedge(end, depth) : secondRight);
        Harmonic.fill(mesh, times, job);
        var drawn = new BitSet();
        Arrays.stream(first.followsRim() ? new int[0] : start).forEach(drawn::set);
        Arrays.stream(second.followsRim() ? new int[0] : end).forEach(drawn::set);
        setApart(Arrays.stream(Order.of(times))
                .filter(vertex -> !drawn.get(vertex))
                .toArray());
    }

    /** Reaches that are each simple and anticlockwise tile the rim's polygon, so no ground is missed or passed twice. */
    private static void requireSimple(Polygon ground, Job job) {
        Coordinate crossing = IsSimpleOp.getNonSimpleLocation(ground);
        if (crossing != null || !Orientation.isCCW(ground.getCoordinates())) {
            throw Gates.crossingAt(crossing == null ? ground.getCoordinate() : crossing, job);
        }
    }

    /** Gives a bank nearly these times, but strictly in order from its one end to its other. */
    private void fixBank(int[] bank, double[] wanted) {
        double[] shares = shares(bank);
        double start = times[bank[0]];
        double done = 0;
        for (int i = 1; i < bank.length - 1; i++) {
            done = Math.max(done, Math.abs(wanted[bank[i]] - start));
            times[bank[i]] = Math.abs(start - (1 - EVEN) * done - EVEN * shares[i]);
        }
    }

    /** Shifts a gate's time by this much at its middle vertex, which it returns, and evenly less toward its ends. */
    private int wedge(int[] gate, double shift) {
        double[] shares = shares(gate);
        int tip = 1;
        for (int i = 1; i < gate.length - 1; i++) {
            tip = Math.abs(shares[i] - 0.5) < Math.abs(shares[tip] - 0.5) ? i : tip;
        }
        for (int i = 0; i < gate.length; i++) {
            times[gate[i]] += shift * Math.min(shares[i] / shares[tip], (1 - shares[i]) / (1 - shares[tip]));
        }
        return gate[tip];
    }

    /** How far along a path each of its vertices is, from 0 to 1. */
    private double[] shares(int[] path) {
        double[] metres = new double[path.length];
        for (int i = 1; i < path.length; i++) {
            metres[i] = metres[i - 1] + mesh.point(path[i]).distance(mesh.point(path[i - 1]));
        }
        return Arrays.stream(metres).map(done -> done / metres[path.length - 1]).toArray();
    }

    /** Parts the times of vertices that are in order, so that no triangle is flat and no slab too thin to work with. */
    private void setApart(int[] order) {
        for (int rank = 0; rank < order.length; rank++) {
            times[order[rank]] += BY_RANK * ((rank + 1.0) / (order.length + 1) - times[order[rank]]);
        }
    }

    /**
     * A slab from each vertex's time to the next, within which the frontier crosses the same edges. Their progress is the
     * metres that it has advanced.
     */
    List<Slab> slabs(Job job) {
        double[] levels = Arrays.stream(times).sorted().distinct().toArray();
        var slabs = new ArrayList<Slab>();
        double advanced = 0;
        int bank = 0;
        for (int i = 1; i < levels.length; i++) {
            job.tick();
            double early = levels[i - 1];
            bank += times[rightEdge[bank + 1]] <= early ? 1 : 0;
            var from = new ArrayList<Coordinate>();
            var to = new ArrayList<Coordinate>();
            var edge = new Edge(rightEdge[bank], rightEdge[bank + 1]);
            while (true) {
                from.add(at(edge, early));
                to.add(at(edge, levels[i]));
                int apex = mesh.apex(edge);
                if (apex == Mesh.NONE) {
                    break;
                }
                edge = times[apex] <= early ? new Edge(apex, edge.to()) : new Edge(edge.from(), apex);
            }
            double before = advanced;
            advanced += advance(from, to);
            slabs.add(new Slab(before, advanced, from, to));
        }
        return slabs;
    }

    private Coordinate at(Edge edge, double time) {
        double share = (time - times[edge.from()]) / (times[edge.to()] - times[edge.from()]);
        return share == 1
                ? mesh.point(edge.to())
                : new LineSegment(mesh.point(edge.from()), mesh.point(edge.to())).pointAlong(share);
    }

    /** Metres from one frontier to the next, on average: the area between them over their length. */
    private static double advance(List<Coordinate> from, List<Coordinate> to) {
        var outline = new CoordinateList(from.toArray(Coordinate[]::new));
        outline.add(to.toArray(Coordinate[]::new), true, false);
        outline.closeRing();
        return 2 * Area.ofRing(outline.toCoordinateArray()) / (Plane.length(from) + Plane.length(to));
    }
}
