package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.track.Leg;

/** A curved line plan slides little, and has few vertices. */
class CalmTracksTest {
    private static final Coordinate CENTER = new Coordinate(0, 0);

    /** A square of 1.4 km, with five hamlets of twelve houses. */
    private static Scene hamlets(Random random) {
        var houses = new ArrayList<Geometry>();
        for (int hamlet = 0; hamlet < 5; hamlet++) {
            double x = random.nextDouble(-600, 600);
            double y = random.nextDouble(-600, 600);
            for (int house = 0; house < 12; house++) {
                houses.add(Scene.star(random, x + random.nextDouble(-80, 80), y + random.nextDouble(-80, 80), 20));
            }
        }
        return new Scene(Scene.box(-690, -710, 710, 690), houses);
    }

    private static double meanStep(List<Leg> legs) {
        return legs.stream().mapToDouble(Leg::length).sum()
                / legs.stream().mapToInt(leg -> leg.size() - 1).sum();
    }

    @Test
    void aCircleAmongHamletsTakesLongStepsAndWalksLittleMoreThanItMust() {
        var random = new Random(1);
        var legs = new ArrayList<Leg>();
        double area = 0;
        for (int i = 0; i < 8; i++) {
            Scene scene = hamlets(random);
            legs.addAll(Referee.judge(scene, new Sweep.Circular(CENTER, false), false)
                    .legs());
            area += scene.free().getArea();
        }
        double straightLanes = area / 59.278;

        assertThat(meanStep(legs)).isGreaterThan(5.5);
        assertThat(legs.stream().mapToDouble(Leg::length).sum()).isLessThan(1.71 * straightLanes);
    }

    /** A chord of length c strays c² / 8r from its circle, and may stray 2 cm. */
    @Test
    void theArcsOfARayAreDrawnAsCoarselyAsTheyMay() {
        Scene disc = Scene.of(Scene.FACTORY.createPoint(CENTER).buffer(400, 64));

        Plan plan = Referee.judge(disc, new Sweep.Radial(CENTER, OptionalDouble.of(0), false), false);

        for (Leg leg : plan.legs()) {
            double radius = Math.hypot(leg.x(0), leg.y(0));
            assertThat(Math.pow(meanStep(List.of(leg)), 2) / (8 * radius)).isBetween(0.008, 0.02);
        }
    }
}
