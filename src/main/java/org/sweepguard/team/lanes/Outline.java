package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.sweepguard.collect.Order;
import org.sweepguard.space.Plane;

/**
 * The outer wall of some ground, with the cuts that spare its lanes the most turns.
 *
 * <p>Lanes turn once for each gap that the walls measure across them (Huang 2001). The triangles of a plain likeness of the
 * outline form a tree, so dynamic programming gives each the direction that makes that measure least, with a charge for each
 * side across which the direction changes. Those sides are the cuts.
 */
final class Outline {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int MOST_CORNERS = 400;

    /** Lanes are tried along so many of the longest sides, and at so many even angles from the longest. */
    private static final int SIDES = 12;

    private static final int ANGLES = 18;

    /** What a cut costs besides its turns, as a share of its length and a gap. */
    private static final double CUT = 0.5;

    private final List<Coordinate> ring;
    private final double gap;

    /** The corners of the likeness, by their ranks in the ring. */
    private final int[] corners;

    /** For two corners that are the lowest and highest of a triangle, its third. */
    private final Map<List<Integer>, Integer> apexes = new HashMap<>();

    private final Map<List<Integer>, double[]> breadths = new HashMap<>();
    private final List<Axes> directions;

    /** Takes a closed ring. */
    Outline(List<Coordinate> ring, double gap) {
        this.ring = ring;
        this.gap = gap;
        Geometry plain = FACTORY.createPolygon(ring.toArray(Coordinate[]::new));
        double tolerance = gap / 4;
        do {
            plain = TopologyPreservingSimplifier.simplify(plain, tolerance);
            tolerance *= 2;
        } while (plain.getNumPoints() > MOST_CORNERS && tolerance < plain.getLength());
        var kept = new HashSet<>(List.of(plain.getCoordinates()));
        corners = IntStream.range(0, ring.size() - 1)
                .filter(i -> kept.contains(ring.get(i)))
                .toArray();
        directions = directions(sides());
        if (corners.length == kept.size() && corners.length <= MOST_CORNERS && plain.isValid()) {
            triangulate(plain);
        }
    }

    private void triangulate(Geometry plain) {
        var ranks = new HashMap<Coordinate, Integer>();
        IntStream.range(0, corners.length).forEach(corner -> ranks.put(point(corner), corner));
        for (Polygon triangle : Plane.polygons(ConstrainedDelaunayTriangulator.triangulate(plain))) {
            int[] own = Arrays.stream(triangle.getCoordinates())
                    .limit(3)
                    .mapToInt(point -> ranks.getOrDefault(point, 0))
                    .sorted()
                    .toArray();
            apexes.put(List.of(own[0], own[2]), own[1]);
        }
    }

    List<Coordinate> ring() {
        return ring;
    }

    private Coordinate point(int corner) {
        return ring.get(corners[corner % corners.length]);
    }

    /** Those of the likeness. */
    List<LineSegment> sides() {
        return IntStream.range(0, corners.length)
                .mapToObj(i -> new LineSegment(point(i), point(i + 1)))
                .toList();
    }

    private static List<Axes> directions(List<LineSegment> sides) {
        List<Axes> directions = sides.stream()
                .sorted(Comparator.comparingDouble(side -> -side.getLength()))
                .limit(SIDES)
                .map(side -> Axes.toward(side.p0, side.p1))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 1; i < ANGLES; i++) {
            Axes longest = directions.get(0);
            directions.add(Axes.toward(
                    longest.origin(), longest.point(Math.cos(Math.PI * i / ANGLES), Math.sin(Math.PI * i / ANGLES))));
        }
        return directions;
    }

    /** The least that some sides measure across lanes of one direction, there and back. */
    static double breadth(List<LineSegment> sides) {
        return directions(sides).stream()
                .mapToDouble(axes -> sides.stream()
                        .mapToDouble(side -> across(side.p0, side.p1, axes))
                        .sum())
                .min()
                .orElseThrow();
    }

    private static double across(Coordinate from, Coordinate to, Axes axes) {
        return Math.abs(axes.place(to) - axes.place(from)) / 2;
    }

    /** The same for this outline once it is cut, with the charges. */
    double breadthInParts() {
        return Arrays.stream(whole()).min().orElseThrow();
    }

    private double[] whole() {
        return withSide(0, corners.length - 1);
    }

    /** For each direction of the triangle on a side, the least breadth of all from one of that side's corners to the other. */
    private double[] beyond(int low, int high) {
        double[] breadth = breadths.get(List.of(low, high));
        if (breadth == null) {
            breadth = new double[directions.size()];
            int apex = apex(low, high);
            for (int[] side : new int[][] {{low, apex}, {apex, high}}) {
                boolean wall = side[1] == side[0] + 1;
                double ifCut = wall ? 0 : ifCut(side[0], side[1]);
                for (int i = 0; i < breadth.length; i++) {
                    double ended = ifCut + across(point(side[0]), point(side[1]), directions.get(i));
                    breadth[i] += wall ? ended : Math.min(ended, beyond(side[0], side[1])[i]);
                }
            }
            breadths.put(List.of(low, high), breadth);
        }
        return breadth;
    }

    /** An outline that touches itself has no triangles, and is never cut. */
    private int apex(int low, int high) {
        return apexes.getOrDefault(List.of(low, high), (low + high) / 2);
    }

    private double[] withSide(int low, int high) {
        double[] breadth = beyond(low, high).clone();
        Arrays.setAll(breadth, i -> breadth[i] + across(point(low), point(high), directions.get(i)));
        return breadth;
    }

    private double ifCut(int low, int high) {
        return apexes.containsKey(List.of(low, high))
                ? Arrays.stream(withSide(low, high)).min().orElseThrow()
                        + CUT * (Plane.distance(point(low), point(high)) + gap)
                : Double.POSITIVE_INFINITY;
    }

    /** The closed rings of the parts. */
    List<List<Coordinate>> parts() {
        var parts = new ArrayList<List<Coordinate>>();
        var last = new ArrayList<>(ring.subList(corners[corners.length - 1], ring.size() - 1));
        last.addAll(ring.subList(0, corners[0] + 1));
        addPart(0, corners.length - 1, last, parts);
        return parts;
    }

    /** Takes the part's outline from the side's high corner to its low one. */
    private void addPart(int low, int high, List<Coordinate> part, List<List<Coordinate>> parts) {
        parts.add(part);
        trace(low, high, Order.of(withSide(low, high))[0], part, parts);
    }

    private void trace(int low, int high, int direction, List<Coordinate> part, List<List<Coordinate>> parts) {
        int apex = apex(low, high);
        for (int[] side : new int[][] {{low, apex}, {apex, high}}) {
            Coordinate from = point(side[0]);
            Coordinate to = point(side[1]);
            if (side[1] == side[0] + 1) {
                part.addAll(ring.subList(corners[side[0]] + 1, corners[side[1]] + 1));
            } else if (ifCut(side[0], side[1]) + across(from, to, directions.get(direction))
                            < beyond(side[0], side[1])[direction]
                    && isInside(from, to)) {
                part.add(to);
                addPart(side[0], side[1], new ArrayList<>(List.of(to, from)), parts);
            } else {
                trace(side[0], side[1], direction, part, parts);
            }
        }
    }

    /** The likeness may be wider than the outline. */
    private boolean isInside(Coordinate from, Coordinate to) {
        return FACTORY.createPolygon(ring.toArray(Coordinate[]::new))
                .contains(FACTORY.createLineString(new Coordinate[] {from, to}));
    }
}
