package org.sweepguard.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.job.Job;

class WaysTest {
    private static final Polygon SQUARE = box(0, 0, 100, 100);

    /** It cuts the square into 30 m and 60 m, and ends 20 m outside. */
    private static final Polygon CANAL = box(30, -20, 40, 120);

    private static final Geometry BLOCK = box(50, 50, 80, 80).difference(box(60, 60, 70, 70));

    private final Job job = Job.silent();

    private static Polygon box(double west, double south, double east, double north) {
        return (Polygon) Overlay.FACTORY.toGeometry(new Envelope(west, east, south, north));
    }

    private static Access access(double beyond, boolean skip, @Nullable Coordinate base) {
        return new Access(beyond, skip, base, List.of());
    }

    private FreeSpace space(Access access, double clearance, double minGap, Geometry... obstacles) {
        List<Shape> shapes =
                Arrays.stream(obstacles).map(shape -> new Shape("it", shape)).toList();
        return FreeSpace.of(List.of(new Shape("it", SQUARE)), shapes, clearance, minGap, access, job);
    }

    private static double unswept(FreeSpace space, String reason) {
        return space.unswept().stream()
                .filter(part -> part.reason().startsWith(reason))
                .mapToDouble(part -> part.ground().getArea())
                .sum();
    }

    private void walk(FreeSpace space, double... xy) {
        new TrackCheck(space, job).check(xy.length / 2, i -> xy[2 * i], i -> xy[2 * i + 1]);
    }

    @Test
    void aWalledGroundIsItsOwnWays() {
        FreeSpace space = space(Access.WALLED, 0, 0, CANAL);
        assertThat(space.ways()).isSameAs(space);
        assertThatThrownBy(() -> walk(space, 10, 10, 10, -10)).hasMessageContaining("leaves the area");
    }

    @Test
    void anOpenEdgeLeadsToTheBaseAndRoundObstaclesOutside() {
        FreeSpace space = space(access(50, true, new Coordinate(400, 0)), 2, 0, CANAL, box(200, -10, 220, 10));
        assertThat(space.area()).isCloseTo(8600, within(1e-6));
        assertThat(unswept(space, "clearance")).isCloseTo(400, within(1e-6));
        assertThat(space.bounds()).isEqualTo(SQUARE.getEnvelopeInternal());
        assertThat(space.ways().ways()).isSameAs(space.ways());
        for (FreeSpace same : List.of(space, space.snapped(1e-3, job))) {
            walk(same, 400, 0, 300, -30, 10, -30, 10, 50);
            assertThatThrownBy(() -> walk(same, 400, 0, 100, 0)).hasMessageContaining("enters an obstacle");
            assertThatThrownBy(() -> walk(same, 400, 11, 100, 11)).hasMessageContaining("clearance");
            assertThatThrownBy(() -> walk(same, 10, 10, 10, -60)).hasMessageContaining("leaves the area");
        }
    }

    @Test
    void skippingKeepsTheLargestPieceOrThatOfTheBase() {
        FreeSpace largest = space(access(0, true, new Coordinate(35, 5)), 0, 0, CANAL, BLOCK);
        assertThat(largest.area()).isEqualTo(5100);
        assertThat(unswept(largest, "unreachable")).isEqualTo(3100);
        assertThat(job.warnings()).singleElement().asString().contains("38 %", "0.3 ha", "largest piece");
        assertThat(space(access(0, true, new Coordinate(30, 5)), 0, 0, CANAL, BLOCK)
                        .area())
                .isEqualTo(3000);

        FreeSpace open = space(access(50, true, null), 0, 0, CANAL, BLOCK);
        assertThat(open.area()).isEqualTo(8100);
        assertThat(unswept(open, "unreachable")).isEqualTo(100);
        assertThat(open.ways().contains(new Coordinate(65, 65))).isFalse();
    }

    @Test
    void aBaseThatIsShutInIsRefused() {
        Geometry yard = AffineTransformation.translationInstance(100, 0).transform(BLOCK);
        assertThatThrownBy(() -> space(access(50, true, new Coordinate(165, 65)), 0, 0, yard))
                .hasMessageContaining("base: no way leads from it");
    }

    @Test
    void aStripAlongAnOpenEdgeIsNoNarrowGap() {
        Polygon barn = box(2, 20, 50, 80);
        assertThat(unswept(space(Access.WALLED, 0, 5, barn), "minGap")).isCloseTo(120, within(0.1));
        assertThat(space(access(50, false, null), 0, 5, barn).unswept()).isEmpty();
    }

    @Test
    void steepGroundIsAnObstacleWithoutClearance() {
        FreeSpace space = space(new Access(50, false, null, List.of(CANAL)), 3, 0);
        assertThat(unswept(space, "slope")).isEqualTo(1000);
        assertThat(space.area()).isEqualTo(9000);
        assertThatThrownBy(() -> walk(space, 0, -10, 100, -10)).hasMessageContaining("leaves the free space");
        assertThatThrownBy(() -> space(new Access(0, false, null, List.of(SQUARE)), 0, 0))
                .hasMessageContaining("maxSlope");
    }

    @Test
    void noGroundIsLostOrCountedTwice() {
        for (int seed = 0; seed < 60; seed++) {
            var random = new Random(seed);
            var bars = new ArrayList<Geometry>();
            for (int i = 0; i < 12; i++) {
                bars.add(AffineTransformation.rotationInstance(random.nextDouble(7))
                        .translate(random.nextDouble(-20, 120), random.nextDouble(-20, 120))
                        .transform(box(-40, -2, 40, 2)));
            }
            var access = new Access(seed % 2 * 30, seed % 3 > 0, null, List.of((Polygon) bars.remove(0)));
            FreeSpace space = space(access, seed % 5 % 2, seed % 7 % 2 * 3, bars.toArray(Geometry[]::new));
            assertThat(space.area() + unswept(space, ""))
                    .as("seed " + seed)
                    .isCloseTo(SQUARE.difference(OverlayNGRobust.union(bars)).getArea(), within(0.01));
            for (int i = 0; i < 50; i++) {
                var point = new Coordinate(random.nextDouble(100), random.nextDouble(100));
                assertThat(space.ways().contains(point)).isEqualTo(space.contains(point));
            }
        }
    }
}
