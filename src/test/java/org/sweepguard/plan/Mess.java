package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;

/** A whole request at random, on ground where everything nearly coincides with everything. */
record Mess(
        Scene scene,
        double clearance,
        double minGap,
        Sweep sweep,
        Sensor sensor,
        double probability,
        boolean redeploy,
        double speed) {
    static final String PLANNED = "planned";

    static Mess of(long seed) {
        return new Maker(new Random(seed * 0x9E3779B97F4A7C15L)).make();
    }

    /** Checks the ground and the plan. Returns that it was planned, or which input was refused. */
    String judge(boolean fixedFleet) {
        var surveyor = new Surveyor(scene, clearance, minGap);
        FreeSpace space;
        try {
            space = scene.space(clearance, minGap, Job.silent());
        } catch (InputException nothingFree) {
            surveyor.checkGround(null);
            return "refused " + nothingFree.input();
        }
        surveyor.checkGround(space);
        var search = new Search(space, sweep, sensor, redeploy);
        Plan plan;
        try {
            plan = Planner.plan(search, new Goal.Probability(probability), speed, Job.silent());
        } catch (InputException refused) {
            assertThat(refused.input()).as(refused.getMessage()).isEqualTo(space.area() < 0.01 ? "area" : "fronts");
            return "refused " + refused.input();
        }
        if (fixedFleet) {
            // Drawing the tracks may snap the ground, and change the fleet.
            plan.legs();
            plan = Planner.plan(search, new Goal.Fleet(plan.robots() + 1), speed, Job.silent());
        }
        surveyor.checkLegs(plan);
        new Referee(plan, search, Dirt.ground(space), speed).onMessyGround().checkAll();
        return PLANNED;
    }

    /** The same for a team at random, which may have crews and a base. */
    String judgeTeam(Random random) {
        return new TeamMess(this, random).judge();
    }

    private static final class Maker {
        private static final Geometry FIELD = Scene.box(0, 0, 400, 300);

        private final Random random;
        private final double jitter;
        private final boolean doubles;
        private final double degrees;
        private final AffineTransformation move;

        Maker(Random random) {
            this.random = random;
            jitter = oneIn(4) ? 0 : hair();
            doubles = oneIn(4);
            degrees = oneIn(2) ? 0 : oneIn(3) ? hair() : random.nextDouble(360);
            move = AffineTransformation.rotationInstance(-Math.toRadians(degrees), 200, 150);
            if (!oneIn(3)) {
                move.translate(500_000, 5_200_000);
            }
        }

        Mess make() {
            int kind = random.nextInt(6);
            boolean traced = kind >= 4;
            Scene plain = traced ? town() : oneIn(3) ? Dirt.scene(random) : oneIn(2) ? town() : Scene.any(random);
            var obstacles = new ArrayList<>(plain.obstacles());
            Geometry middle = Scene.box(150, 100, 250, 200);
            if (kind == 5) {
                obstacles.add(middle);
            }
            var scene = new Scene(
                    placed(plain.area()), obstacles.stream().map(this::placed).toList());
            Sweep sweep = kind == 5
                    ? outward(scene, oneIn(2) ? obstacles.size() - 1 : -1)
                    : kind == 4
                            ? across()
                            : placed(Sweeps.random(List.of(Sweeps.Kind.values()).get(kind), random), scene);
            return new Mess(
                    scene,
                    oneIn(4) ? pick(0.3, 2, 12.5) : 0,
                    oneIn(6) ? pick(1, 10, 25) : 0,
                    traced && oneIn(2) ? Sweeps.reversed(sweep) : sweep,
                    sensor(pick(50, 100, 200)),
                    pick(0.3, 0.6, 0.8),
                    oneIn(2),
                    pick(0.7, 1, 15));
        }

        /** Houses that share walls and overlap, triangles between their corners, and fences. */
        private Scene town() {
            var obstacles = new ArrayList<Geometry>();
            for (int i = random.nextInt(2, 12); i > 0; i--) {
                Coordinate at = corner();
                obstacles.add(
                        switch (random.nextInt(6)) {
                            case 0 -> Scene.FACTORY.createPolygon(new Coordinate[] {at, near(at), near(at), at});
                            case 1 ->
                                Scene.FACTORY.createLineString(new Coordinate[] {at, corner(), near(at), corner()});
                            default ->
                                Scene.box(
                                        at.x, at.y, at.x + 25 * random.nextInt(1, 5), at.y + 25 * random.nextInt(1, 5));
                        });
            }
            return new Scene(FIELD, obstacles);
        }

        private Coordinate corner() {
            return new Coordinate(25 * random.nextInt(-1, 16), 25 * random.nextInt(-1, 12));
        }

        private Coordinate near(Coordinate at) {
            return new Coordinate(at.x + 25 * random.nextInt(-4, 5), at.y + 25 * random.nextInt(-4, 5));
        }

        /** From one edge of the field to the other, by way of a line along the houses' walls. */
        private Sweep across() {
            var lines = new ArrayList<LineString>();
            for (int x : new int[] {0, 25 * random.nextInt(1, 16), 400}) {
                lines.add((LineString)
                        move.transform(Scene.wkt("LINESTRING(" + x + " -50, " + x + " 100, " + x + " 350)")));
            }
            return new Sweep.Fronts(lines, 0, false);
        }

        /** From a building, or from within it, to a line traced over the area's outline: exactly, or to the millimetre. */
        private Sweep outward(Scene scene, int building) {
            Geometry first = building >= 0
                    ? ((Polygon) scene.obstacles().get(building)).getExteriorRing()
                    : move.transform(Scene.wkt("LINESTRING(180 130, 220 135, 205 170, 180 130)"));
            Geometry last = oneIn(2) ? ((Polygon) scene.area()).getExteriorRing() : move.transform(FIELD.getBoundary());
            UnaryOperator<Coordinate> traced = oneIn(2)
                    ? point -> point
                    : point -> new Coordinate(Math.rint(1e3 * point.x) / 1e3, Math.rint(1e3 * point.y) / 1e3);
            return new Sweep.Fronts(List.of(line(first, traced), line(last, traced)), 0, false);
        }

        private static LineString line(Geometry ring, UnaryOperator<Coordinate> traced) {
            return Scene.FACTORY.createLineString(
                    Arrays.stream(ring.getCoordinates()).map(traced).toArray(Coordinate[]::new));
        }

        private Sweep placed(Sweep sweep, Scene scene) {
            return sweep.match(
                    linear -> new Sweep.Linear(placed(linear.heading()), sweep.reverse()),
                    circular -> new Sweep.Circular(placed(circular.center(), scene), sweep.reverse()),
                    radial ->
                            new Sweep.Radial(placed(radial.center(), scene), placed(radial.heading()), sweep.reverse()),
                    fronts -> new Sweep.Fronts(
                            fronts.lines().stream()
                                    .map(line -> (LineString) move.transform(line))
                                    .toList(),
                            fronts.heading() + degrees,
                            sweep.reverse()));
        }

        private OptionalDouble placed(OptionalDouble heading) {
            return oneIn(50)
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(heading.orElseThrow() + degrees + (oneIn(4) ? hair() : 0));
        }

        private Coordinate placed(Coordinate center, Scene scene) {
            Coordinate[] corners =
                    Scene.FACTORY.buildGeometry(scene.obstacles()).getCoordinates();
            Coordinate point = corners.length > 0 && oneIn(3)
                    ? corners[random.nextInt(corners.length)]
                    : move.transform(center, new Coordinate());
            return shaken(point, oneIn(2) ? jitter : 0);
        }

        private Geometry placed(Geometry shape) {
            return new GeometryEditor().edit(move.transform(shape), new GeometryEditor.CoordinateOperation() {
                @Override
                public Coordinate[] edit(Coordinate[] points, Geometry part) {
                    boolean ring = part instanceof LinearRing;
                    var drawn = new CoordinateList();
                    for (int i = 0; i < points.length - (ring ? 1 : 0); i++) {
                        drawn.add(shaken(points[i], jitter), true);
                        if (doubles && points.length > 1 && oneIn(3)) {
                            drawn.add(shaken(points[i], oneIn(2) ? 0.01 : hair()), true);
                        }
                    }
                    if (ring && !drawn.isEmpty()) {
                        drawn.add(drawn.getCoordinate(0), true);
                    }
                    return drawn.toCoordinateArray();
                }
            });
        }

        private Coordinate shaken(Coordinate point, double by) {
            return new Coordinate(point.x + by * random.nextDouble(-1, 1), point.y + by * random.nextDouble(-1, 1));
        }

        private Sensor sensor(double width) {
            return switch (random.nextInt(5)) {
                case 0 -> Sensor.exponentialOfWidth(width);
                case 1 -> Sensor.disc(width / 2);
                case 2 -> Sensor.gaussian(width / 2);
                case 3 -> Sensor.inverseCube(width / 2);
                default -> Sensor.table("0:0.97,8:0.95,12:0.55,45:0.5,60:0.1");
            };
        }

        /** From a nanometre to a centimetre. */
        private double hair() {
            return Math.pow(10, random.nextDouble(-9, -2));
        }

        private double pick(double... values) {
            return values[random.nextInt(values.length)];
        }

        private boolean oneIn(int times) {
            return random.nextInt(times) == 0;
        }
    }
}
