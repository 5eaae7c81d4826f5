package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;

/** Laws that every plan obeys, on seeded random ground. Each failure names its seed. */
class PlanLawsTest {
    private static final int FIRST_SEED = Integer.getInteger("sweepguard.firstSeed", 0);

    /** Runs a law on seeds; {@code -Dsweepguard.seedFactor=100} makes a long soak of it. */
    static void forSeeds(int count, Consumer<Random> law) {
        var failures = new AssertionError("the law fails");
        for (int seed = FIRST_SEED;
                seed < FIRST_SEED + count * Integer.getInteger("sweepguard.seedFactor", 1);
                seed++) {
            try {
                law.accept(new Random(seed * 0x9E3779B97F4A7C15L));
            } catch (AssertionError | RuntimeException failure) {
                failures.addSuppressed(new AssertionError("seed " + seed, failure));
            }
        }
        if (failures.getSuppressed().length > 0) {
            throw failures;
        }
    }

    @ParameterizedTest
    @EnumSource
    void plansKeepThePromiseTheSpeedAndTheLine(Sweeps.Kind kind) {
        forSeeds(40, random -> Referee.judge(Scene.any(random), Sweeps.random(kind, random), random.nextBoolean()));
    }

    @Test
    void everySensorKeepsItsPromise() {
        List<Sensor> sensors = List.of(
                Sensor.exponential(0.03),
                Sensor.disc(50),
                Sensor.gaussian(70),
                Sensor.inverseCube(64),
                Sensor.table("0:0.97,8:0.95,12:0.55,45:0.5,60:0.1"));
        for (Sensor sensor : sensors) {
            forSeeds(8, random -> {
                Scene scene = Scene.any(random);
                var search = new Search(scene.space(Job.silent()), anySweep(random), sensor, random.nextBoolean());
                Plan plan = Planner.plan(search, new Goal.Probability(random.nextDouble(0.4, 0.9)), 2, Job.silent());
                new Referee(plan, search, scene.free(), 2).checkAll();
            });
        }
    }

    @Test
    void dirtyInputEndsInAValidPlanOrAnInputError() {
        var planned = new AtomicInteger();
        forSeeds(2000, random -> {
            Scene scene = Dirt.scene(random);
            double clearance = random.nextInt(8) == 0 ? 12.5 : 0;
            double minGap = random.nextInt(8) == 0 ? 25 : 0;
            FreeSpace space;
            try {
                space = scene.space(clearance, minGap, Job.silent());
            } catch (InputException refused) {
                assertThat(refused.input()).isIn("area", "obstacles", "clearance", "minGap");
                return;
            }
            var search = new Search(space, anySweep(random), Sensor.exponential(0.008), random.nextBoolean());
            Plan plan = Planner.plan(search, new Goal.Probability(0.8), 1, Job.silent());
            new Referee(plan, search, Dirt.ground(space.snapped(1e-6, Job.silent())), 1).checkAll();
            planned.incrementAndGet();
        });
        assertThat(planned).hasValueGreaterThan(1400);
    }

    /** Turning leaves every coincidence off by a rounding error, which is where an overlay can lose a whole face. */
    @Test
    void turningDirtyInputLosesNoGround() {
        forSeeds(1500, random -> {
            Scene scene = Dirt.scene(random);
            var turn = AffineTransformation.rotationInstance(random.nextDouble(7));
            Scene turned = scene.moved(random.nextBoolean() ? turn : turn.translate(500_000, 5_200_000));
            double minGap = random.nextInt(4) == 0 ? 25 : 0;
            double accounted = ground(turned, minGap);
            if (accounted > 0 || minGap == 0) {
                assertThat(accounted).isCloseTo(ground(scene, 0), within(0.01));
            }
        });
    }

    /** Square metres that are free or reported as unswept; 0 if nothing is free. */
    private static double ground(Scene scene, double minGap) {
        try {
            FreeSpace space = scene.space(0, minGap, Job.silent());
            return space.area()
                    + space.unswept().stream()
                            .mapToDouble(part -> part.ground().getArea())
                            .sum();
        } catch (InputException nothingFree) {
            return 0;
        }
    }

    @ParameterizedTest
    @EnumSource
    void reversingASweepKeepsTheFleet(Sweeps.Kind kind) {
        forSeeds(60, random -> {
            Scene scene = Scene.any(random);
            Sweep sweep = Sweeps.random(kind, random);
            assertSameFleets(scene.plan(Sweeps.reversed(sweep)), scene.plan(sweep));
        });
    }

    @Test
    void turningAreaAndHeadingTogetherChangesNothing() {
        forSeeds(100, random -> {
            Scene scene = Scene.any(random);
            double degrees = random.nextDouble(360);
            double heading = 45 * random.nextInt(8);
            var move = AffineTransformation.rotationInstance(-Math.toRadians(degrees));
            if (random.nextBoolean()) {
                move.translate(500_000, 5_200_000);
            }
            Coordinate center = new Coordinate(random.nextDouble(400), random.nextDouble(300));
            Coordinate moved = move.transform(center, new Coordinate());
            Scene turned = scene.moved(move);
            assertSameFleets(turned.plan(Sweeps.linear(heading + degrees)), scene.plan(Sweeps.linear(heading)));
            assertThat(turned.plan(Sweeps.circular(moved.x, moved.y)).robots())
                    .isEqualTo(scene.plan(Sweeps.circular(center.x, center.y)).robots());
            assertSameFleets(
                    turned.plan(Sweeps.radial(moved.x, moved.y, heading + degrees)),
                    scene.plan(Sweeps.radial(center.x, center.y, heading)));
        });
    }

    @Test
    void straightParallelFrontsAreTheLinearSweep() {
        forSeeds(60, random -> {
            Scene scene = Scene.any(random);
            Plan linear = scene.plan(Sweeps.linear(90));
            assertSameFleets(scene.plan(Sweeps.fronts("-50 -100, -50 77, -50 400", "470 433, 470 -120")), linear);
            assertSameFleets(
                    scene.plan(Sweeps.fronts("-50 -100, -50 400", "200 -130, 200 10, 200 410", "470 -120, 470 433")),
                    linear);
            assertSameFleets(scene.plan(Sweeps.fronts("123 400, 123 -100")), linear);
        });
    }

    @ParameterizedTest
    @EnumSource
    void theMinimumFleetPromisesItsProbabilityAndOneFewerDoesNot(Sweeps.Kind kind) {
        forSeeds(25, random -> {
            Search search = Scene.any(random).search(Sweeps.random(kind, random), random.nextBoolean());
            double probability = random.nextInt(3000, 9500) / 1e4;
            int fleet = fleet(search, probability);
            Plan best = Planner.plan(search, new Goal.Fleet(fleet), 1, Job.silent());
            assertThat(best.probability()).isGreaterThanOrEqualTo(probability);
            assertThat(fleet(search, best.probability())).isEqualTo(fleet);
            assertThat(fleet(search, best.probability() + 1e-5)).isGreaterThan(fleet);
            try {
                assertThat(Planner.plan(search, new Goal.Fleet(fleet - 1), 1, Job.silent())
                                .probability())
                        .isLessThan(probability);
            } catch (InputException tooFew) {
                assertThat(tooFew).hasMessageContaining("at least " + fleet + " robots");
            }
        });
    }

    private static int fleet(Search search, double probability) {
        return Planner.plan(search, new Goal.Probability(probability), 1, Job.silent())
                .robots();
    }

    private static Sweep anySweep(Random random) {
        return Sweeps.random(List.of(Sweeps.Kind.values()).get(random.nextInt(4)), random);
    }

    private static void assertSameFleets(Plan plan, Plan other) {
        assertThat(List.of(plan.robots(), plan.robotsWithRedeploy(), plan.cellCount(), plan.pieces()))
                .isEqualTo(List.of(other.robots(), other.robotsWithRedeploy(), other.cellCount(), other.pieces()));
    }
}
