package org.sweepguard.team.ways;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

class HorizonTest {
    private static LineSegment wall(Random random) {
        double x = random.nextDouble(-200, 200);
        double y = random.nextDouble(-200, 200);
        return new LineSegment(x, y, x + random.nextDouble(-30, 30), y + random.nextDouble(-30, 30));
    }

    @Test
    void itKeepsAllThatCanBeSeenAndLittleElse() {
        var random = new Random(3);
        var point = new Coordinate(0, 0);
        for (int scene = 0; scene < 20; scene++) {
            List<LineSegment> walls =
                    Stream.generate(() -> wall(random)).limit(400).toList();

            List<LineSegment> kept = new Horizon(point, walls).within(walls);

            List<LineSegment> seen = walls.stream()
                    .filter(wall -> IntStream.rangeClosed(0, 10)
                            .mapToObj(i -> new LineSegment(point, wall.pointAlong(i / 10.0)))
                            .anyMatch(sight -> walls.stream()
                                    .noneMatch(other -> !other.equals(wall) && other.distance(sight) == 0)))
                    .toList();
            assertThat(kept).containsAll(seen).hasSizeLessThan(walls.size() / 3);
        }
    }
}
