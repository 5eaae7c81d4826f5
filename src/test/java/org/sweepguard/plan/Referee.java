package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.job.Job;
import org.sweepguard.track.Leg;

/** Judges a plan by its layers alone, with geometry of its own. */
final class Referee {
    /** Metres by which a drawn track may miss the exact one. */
    private static final double DRAWN = 0.02;

    private final Plan plan;
    private final Search search;
    private final Geometry free;
    private final double speed;
    private final Progress progress;
    private final PreparedGeometry allowed;

    Referee(Plan plan, Search search, Geometry free, double speed) {
        this.plan = plan;
        this.search = search;
        this.free = free;
        this.speed = speed;
        progress = new Progress(search.sweep(), free);
        // Piece by piece, since JTS can lose a piece when it buffers several that nearly touch.
        allowed = PreparedGeometryFactory.prepare(OverlayNGRobust.union(IntStream.range(0, free.getNumGeometries())
                .mapToObj(i -> free.getGeometryN(i).buffer(DRAWN, 3))
                .toList()));
    }

    /** Plans with the scene's sensor and checks everything. */
    static Plan judge(Scene scene, Sweep sweep, boolean redeploy) {
        Search search = scene.search(sweep, redeploy);
        Plan plan = Planner.plan(search, new Goal.Probability(0.8), 1.5, Job.silent());
        new Referee(plan, search, scene.free(), 1.5).checkAll();
        return plan;
    }

    void checkAll() {
        checkCells();
        checkLegs();
        checkFrontiers();
        assertThat(plan.meanProbability()).isBetween(plan.probability() - 1e-9, 1 + 1e-9);
    }

    private void checkCells() {
        List<Cell> cells = plan.cells();
        double area =
                cells.stream().mapToDouble(cell -> cell.ground().getArea()).sum();
        double perimeter =
                cells.stream().mapToDouble(cell -> cell.ground().getLength()).sum();
        assertThat(area).as("area of the cells").isCloseTo(free.getArea(), within(0.003 * perimeter));
        for (Cell cell : cells) {
            assertThat(allowed.covers(cell.ground()))
                    .as("cell %s is free", cell)
                    .isTrue();
            assertThat(cell.robots()).isGreaterThanOrEqualTo(cell.demand());
        }
        assertThat(cells.stream()
                        .filter(Cell::bottleneck)
                        .mapToInt(Cell::demand)
                        .sum())
                .isEqualTo(plan.robots());
        if (!search.redeploy()) {
            checkFlow(cells);
        }
    }

    private void checkFlow(List<Cell> cells) {
        Map<List<Integer>, Integer> arriving =
                cells.stream().collect(Collectors.toMap(Cell::next, Cell::robots, Integer::sum));
        arriving.forEach((next, robots) -> assertThat(robots)
                .isEqualTo(
                        next.isEmpty()
                                ? plan.robots()
                                : next.stream()
                                        .mapToInt(id -> cells.get(id - 1).robots())
                                        .sum()));
        var afterBottleneck = new HashSet<Integer>();
        for (Cell cell : cells) {
            assertThat(cell.bottleneck() && afterBottleneck.contains(cell.id()))
                    .as("one bottleneck cell reaches another")
                    .isFalse();
            if (cell.bottleneck() || afterBottleneck.contains(cell.id())) {
                afterBottleneck.addAll(cell.next());
            }
        }
    }

    private void checkLegs() {
        Leg before = null;
        double reached = Double.NEGATIVE_INFINITY;
        for (Leg leg : plan.legs()) {
            assertThat(allowed.covers(line(leg)))
                    .as(() -> "in the free space: " + line(leg))
                    .isTrue();
            assertThat(leg.length()).isGreaterThan(5e-6);
            if (leg.number() == 1) {
                assertThat(leg.robot()).isEqualTo(before == null ? 1 : before.robot() + 1);
                assertThat(leg.kind()).isEqualTo(Leg.Kind.SWEEP);
                reached = Double.NEGATIVE_INFINITY;
            } else {
                assertThat(search.redeploy()).isTrue();
                assertThat(vertex(leg, 0).distance(vertex(before, before.size() - 1)))
                        .isLessThan(1e-4);
                assertThat(leg.time(0)).isGreaterThanOrEqualTo(before.time(before.size() - 1));
            }
            for (int i = 1; i < leg.size(); i++) {
                double step = vertex(leg, i).distance(vertex(leg, i - 1));
                assertThat(step).as("speed").isLessThanOrEqualTo(speed * (leg.time(i) - leg.time(i - 1)) + 1e-7);
            }
            if (leg.kind() == Leg.Kind.SWEEP && progress.isKnown()) {
                double[] values = progress.along(leg);
                for (int i = 0; i < values.length; i++) {
                    reached = Math.max(reached, values[i]);
                    assertThat((reached - values[i]) * progress.metres(vertex(leg, i)))
                            .as("going back")
                            .isLessThan(DRAWN);
                }
            }
            before = leg;
        }
        assertThat(before.robot()).isEqualTo(plan.robots());
    }

    /** Checks the frontiers through random free points, and frontiers just inside the ends of cells. */
    private void checkFrontiers() {
        var random = new Random(1);
        var at = new ArrayList<Double>();
        var points = new ArrayList<Coordinate>();
        Envelope bounds = free.getEnvelopeInternal();
        for (int i = 0; i < 12 && progress.isKnown(); i++) {
            var point = new Coordinate(
                    random.nextDouble(bounds.getMinX(), bounds.getMaxX()),
                    random.nextDouble(bounds.getMinY(), bounds.getMaxY()));
            if (SimplePointInAreaLocator.isContained(point, free)) {
                points.add(point);
                at.add(progress.of(point));
            }
        }
        List<Cell> cells = plan.cells();
        double range = cells.stream().mapToDouble(Cell::end).max().orElseThrow()
                - cells.get(0).start();
        while (at.size() < 20) {
            Cell cell = cells.get(random.nextInt(cells.size()));
            double near = range * random.nextDouble(1e-4, 3e-4);
            at.add(
                    at.size() % 3 == 0
                            ? cell.start() + near
                            : at.size() % 3 == 1
                                    ? cell.end() - near
                                    : cell.start() + random.nextDouble() * (cell.end() - cell.start()));
        }
        List<Stretch> stretches = plan.frontiersAt(at);
        for (int i = 0; i < points.size(); i++) {
            int frontier = i + 1;
            Point point = Scene.FACTORY.createPoint(points.get(i));
            assertThat(stretches.stream()
                            .anyMatch(s -> s.frontier() == frontier && s.line().distance(point) < DRAWN))
                    .as("a stretch passes %s", point)
                    .isTrue();
        }
        stretches.stream().filter(stretch -> stretch.length() > 4 * DRAWN).forEach(this::checkStretch);
    }

    private void checkStretch(Stretch stretch) {
        assertThat(stretch.line().getLength()).isCloseTo(stretch.length(), within(0.05));
        assertThat(stretch.worstProbability()).isGreaterThan(plan.probability() - 0.002);
        var ruler = new LengthIndexedLine(stretch.line());
        var places = new ArrayList<Double>();
        var crossings = new HashMap<Leg, Double>();
        for (Stretch.Position position : stretch.positions()) {
            Leg nearest = null;
            Coordinate crossing = null;
            for (Leg leg : plan.legs()) {
                if (leg.robot() == position.robot() && leg.kind() == Leg.Kind.SWEEP) {
                    for (Coordinate found : progress.crossings(leg, stretch)) {
                        if (crossing == null
                                || found.distance(position.point()) < crossing.distance(position.point())) {
                            crossing = found;
                            nearest = leg;
                        }
                    }
                }
            }
            assertThat(crossing).as("%s crosses %s", position, stretch.line()).isNotNull();
            assertThat(line(nearest).distance(Scene.FACTORY.createPoint(position.point())))
                    .as("%s is on its track", position)
                    .isLessThan(DRAWN);
            places.add(ruler.project(crossing));
            crossings.put(nearest, crossing.getZ());
        }
        Collections.sort(places);
        boolean ring = stretch.line().getStartPoint().distance(stretch.line().getEndPoint()) < 1e-6;
        assertThat(worstDetection(places, stretch.line().getLength(), ring))
                .as("promise on %s", stretch)
                .isGreaterThanOrEqualTo(plan.probability() - 1e-9);
        double moment = crossings.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
        for (Leg leg : crossings.keySet()) {
            assertThat(stretch.line().distance(position(leg, moment)))
                    .as("abreast on %s", stretch)
                    .isLessThan(2 * DRAWN);
        }
    }

    /** Samples every gap, giving each robot the benefit of the drawing tolerance. */
    private double worstDetection(List<Double> places, double length, boolean ring) {
        DoubleUnaryOperator seen = distance -> search.sensor().detection(Math.max(0, distance - DRAWN));
        double first = places.get(0);
        double last = places.get(places.size() - 1);
        double worst = ring ? 1 : seen.applyAsDouble(Math.max(first, length - last));
        if (ring && places.size() == 1) {
            return seen.applyAsDouble(length / 2);
        }
        for (int i = ring ? 0 : 1; i < places.size(); i++) {
            double gap = i == 0 ? first + length - last : places.get(i) - places.get(i - 1);
            for (int k = 0; k <= 40; k++) {
                worst = Math.min(
                        worst,
                        1 - (1 - seen.applyAsDouble(gap * k / 40)) * (1 - seen.applyAsDouble(gap * (40 - k) / 40)));
            }
        }
        return worst;
    }

    private static Point position(Leg leg, double moment) {
        int i = 1;
        while (i + 1 < leg.size() && leg.time(i) < moment) {
            i++;
        }
        double f = Math.max(0, Math.min(1, (moment - leg.time(i - 1)) / (leg.time(i) - leg.time(i - 1))));
        return Scene.FACTORY.createPoint(new LineSegment(vertex(leg, i - 1), vertex(leg, i)).pointAlong(f));
    }

    static Coordinate vertex(Leg leg, int i) {
        return new Coordinate(leg.x(i), leg.y(i));
    }

    static LineString line(Leg leg) {
        return Scene.FACTORY.createLineString(
                IntStream.range(0, leg.size()).mapToObj(i -> vertex(leg, i)).toArray(Coordinate[]::new));
    }
}
