package org.sweepguard.export.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

class LevelsTest {
    @Test
    void keepsTheSeparationAndReportsTheLeastThatBruteForceFinds() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            double separation = random.nextInt(4) * 4;
            Map<Integer, List<LineString>> ways = ways(2 + random.nextInt(Levels.MOST - 1), 400, random);
            var levels = new Levels(ways, separation);
            assertThat(Math.min(20, levels.least()))
                    .as("seed " + seed)
                    .isCloseTo(Math.min(20, least(ways, levels)), within(1e-9))
                    .isGreaterThanOrEqualTo(separation);
        }
    }

    @Test
    void aCrowdSharesTheLevelsAndSaysHowCloseItComes() {
        Map<Integer, List<LineString>> ways = ways(200, 1, new Random(1));
        var levels = new Levels(ways, 5);
        assertThat(levels.top()).isEqualTo(5 * (Levels.MOST - 1));
        assertThat(levels.least()).isCloseTo(least(ways, levels), within(1e-9)).isLessThan(5);
    }

    private static Map<Integer, List<LineString>> ways(int robots, double spread, Random random) {
        Map<Integer, List<LineString>> ways = new TreeMap<>();
        for (int robot = 1; robot <= robots; robot++) {
            double x = random.nextDouble(-spread, spread);
            Coordinate[] places = Stream.generate(
                            () -> new Coordinate(x + random.nextDouble(80), random.nextDouble(-90, 90)))
                    .limit(3)
                    .toArray(Coordinate[]::new);
            ways.put(robot, List.of(new GeometryFactory().createLineString(places)));
        }
        return ways;
    }

    private static double least(Map<Integer, List<LineString>> ways, Levels levels) {
        double least = Double.POSITIVE_INFINITY;
        for (int a = 1; a <= ways.size(); a++) {
            for (int b = 1; b < a; b++) {
                double aside = ways.get(a).get(0).distance(ways.get(b).get(0));
                least = Math.min(least, Math.hypot(aside, levels.height(a) - levels.height(b)));
            }
        }
        return least;
    }
}
