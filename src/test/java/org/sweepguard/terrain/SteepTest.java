package org.sweepguard.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.job.Job;

class SteepTest {
    private static final Envelope BOX = new Envelope(-1000, 1000, -1000, 1000);

    private static List<Polygon> steep(DoubleBinaryOperator heights) {
        return Steep.ground(heights, BOX, 30, Job.silent());
    }

    @Test
    void aConesContoursAreCirclesAndAPlanesEndAtTheBox() {
        List<Coordinate[]> rings = new Isolines((x, y) -> -Math.hypot(x, y), BOX, 10, Job.silent()).at(-500);
        assertThat(rings).hasSize(1);
        assertThat(Orientation.isCCW(rings.get(0))).isTrue();
        assertThat(rings.get(0))
                .allSatisfy(point -> assertThat(Math.hypot(point.x, point.y)).isCloseTo(500, within(0.05)));
        List<Coordinate[]> lines = new Isolines((x, y) -> y > 0 ? Double.NaN : x, BOX, 10, Job.silent()).at(25);
        assertThat(lines).hasSize(1);
        assertThat(lines.get(0)).startsWith(new Coordinate(25, 0)).endsWith(new Coordinate(25, -1000));
    }

    /** Its flank has 60 degrees, of which a third over 30 m is 30 degrees: so it counts 5 m beyond its rims. */
    @Test
    void aTableMountainIsOneRing() {
        List<Polygon> ground = steep((x, y) -> -Math.sqrt(3) * Math.max(300, Math.min(600, Math.hypot(x, y))));
        assertThat(ground).hasSize(1);
        assertThat(ground.get(0).getNumInteriorRing()).isEqualTo(1);
        assertThat(ground.get(0).getNumPoints()).isLessThan(100);
        assertThat(ground.get(0).getCoordinates())
                .allSatisfy(corner -> assertThat(Math.abs(Math.hypot(corner.x, corner.y) - 450))
                        .isCloseTo(155, within(2.5)));
    }

    @Test
    void aPlaneIsSteepEverywhereOrNowhere() {
        assertThat(steep((x, y) -> 0.57 * x)).isEmpty();
        assertThat(steep((x, y) -> Double.NaN)).isEmpty();
        assertThat(steep((x, y) -> 0.58 * x)).singleElement().matches(all -> all.getArea() > 0.99 * BOX.getArea());
    }

    @Test
    void whatIsClearlyTooSteepIsLeftOutAndLittleThatIsClearlyNot() {
        var random = new Random(4);
        double[] waves = random.doubles(24, -0.03, 0.03).toArray();
        DoubleBinaryOperator hills = (x, y) -> {
            double height = 0;
            for (int i = 0; i < waves.length; i += 2) {
                height += 8 * Math.sin(waves[i] * x + waves[i + 1] * y + i);
            }
            return height;
        };
        var factory = new GeometryFactory();
        var ground = factory.buildGeometry(steep(hills));
        assertThat(ground.isValid()).isTrue();
        int wrong = 0;
        for (int i = 0; i < 2000; i++) {
            double x = random.nextDouble(-990, 990);
            double y = random.nextDouble(-990, 990);
            double degrees = Math.toDegrees(Math.atan(Math.hypot(
                            hills.applyAsDouble(x + 15, y) - hills.applyAsDouble(x - 15, y),
                            hills.applyAsDouble(x, y + 15) - hills.applyAsDouble(x, y - 15))
                    / 30));
            boolean left = ground.intersects(factory.createPoint(new Coordinate(x, y)));
            assertThat(left || degrees < 35).isTrue();
            wrong += left && degrees < 22 ? 1 : 0;
        }
        assertThat(wrong).isLessThan(40);
    }
}
