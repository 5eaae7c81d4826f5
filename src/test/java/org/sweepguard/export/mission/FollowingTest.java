package org.sweepguard.export.mission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.export.Parsed.json;
import static org.sweepguard.export.Parsed.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.export.mission.Settings.Format;
import org.sweepguard.gis.Fix;
import org.sweepguard.gis.Landscape.Relief;

/** Judges missions from their files, at the equator. */
class FollowingTest {
    private static final double EAST = 111_319.49;
    private static final double NORTH = 110_574.28;

    /** Metres east, north and above the take-off point, and the speed at which the drone arrives. */
    private record Point(double x, double y, double z, double speed) {
        Coordinate towards(Point next, double share) {
            return new Coordinate(x + share * (next.x - x), y + share * (next.y - y), z + share * (next.z - z));
        }
    }

    private static MissionSet missions(DoubleBinaryOperator ground, Format format, double[]... ways) {
        var stages = new ArrayList<Stage>();
        for (double[] xy : ways) {
            List<Fix> fixes = IntStream.range(0, xy.length / 2)
                    .mapToObj(i -> new Fix(xy[2 * i] / EAST, xy[2 * i + 1] / NORTH, i))
                    .toList();
            stages.add(new Stage(stages.size() + 1, "robot", fixes));
        }
        var relief = new Relief((lon, lat) -> ground.applyAsDouble(lon * EAST, lat * NORTH), 30);
        return new MissionSet(stages, true, 0, List.of(), relief, new Settings(Set.of(format), 60, 8, 5));
    }

    private static List<List<Point>> flown(MissionSet set) throws IOException {
        var texts = new ArrayList<String>();
        set.writeTo((name, content) -> texts.add(new String(content, UTF_8)));
        var flights = new ArrayList<List<Point>>();
        for (String text : texts) {
            var points = new ArrayList<Point>();
            List<String> commands = json(text, "/mission/items/*/command");
            List<String> values = json(text, "/mission/items/*/params/*");
            double speed = 0;
            for (int i = 0; i < commands.size(); i++) {
                List<String> own = values.subList(7 * i, 7 * i + 7);
                if (commands.get(i).equals("178")) {
                    speed = Double.parseDouble(own.get(1));
                } else if (commands.get(i).equals("16")) {
                    points.add(new Point(
                            Double.parseDouble(own.get(5)) * EAST,
                            Double.parseDouble(own.get(4)) * NORTH,
                            Double.parseDouble(own.get(6)),
                            speed));
                }
            }
            flights.add(points);
        }
        return flights;
    }

    private static List<Coordinate> everyMetre(List<Point> flight) {
        var all = new ArrayList<Coordinate>();
        for (int i = 1; i < flight.size(); i++) {
            Point from = flight.get(i - 1);
            Point to = flight.get(i);
            double metres = Math.hypot(to.x - from.x, to.y - from.y);
            assertThat(metres).isGreaterThan(Limits.REACHED);
            assertThat((to.z - from.z) * to.speed / metres).isBetween(-1.501, 2.501);
            for (int done = 0; done < metres; done++) {
                all.add(from.towards(to, done / metres));
            }
        }
        return all;
    }

    private static DoubleBinaryOperator ridges(int seed) {
        double[] waves = new Random(seed).doubles(4, -0.02, 0.02).toArray();
        return (x, y) -> 1500
                + 40 * Math.abs(Math.sin(waves[0] * x + waves[1] * y))
                + 30 * Math.sin(waves[2] * x + waves[3] * y);
    }

    @Test
    void anEvenSlopeNeedsNoMoreWaypointsButSlowsTheDrone() throws IOException {
        MissionSet set = missions((x, y) -> 900 + x / 2, Format.qgc, new double[] {0, 0, 1000, 0, 1000, 80, 0, 80});
        List<Point> flight = flown(set).get(0);
        assertThat(flight).extracting(point -> Math.round(point.z)).containsExactly(60L, 560L, 560L, 60L);
        assertThat(flight).extracting(Point::speed).containsExactly(0.0, 5.0, 8.0, 3.0);
        assertThat(set.longestSeconds()).isCloseTo(200 + 10 + 1000 / 3.0, within(0.01));
        assertThat(set.warnings().get(0)).contains("follow the terrain", "no trees");
    }

    @Test
    void aMissionKeepsItsBandBetweenFewWaypoints() throws IOException {
        for (int seed = 0; seed < 10; seed++) {
            DoubleBinaryOperator ground = ridges(seed);
            List<Point> flight = flown(missions(ground, Format.qgc, new double[] {0, 0, 2000, 0, 2000, 100, 0, 900}))
                    .get(0);
            assertThat(flight).hasSizeLessThan(70);
            for (Coordinate at : everyMetre(flight)) {
                assertThat(at.z + ground.applyAsDouble(0, 0) - ground.applyAsDouble(at.x, at.y))
                        .isBetween(54.0, 75.0);
            }
        }
    }

    @Test
    void stackedDronesStayApartThoughTheyTakeOffAtDifferentHeights() throws IOException {
        for (int seed = 0; seed < 5; seed++) {
            DoubleBinaryOperator ground = ridges(seed);
            MissionSet set = missions(ground, Format.qgc, new double[] {0, 0, 900, 0}, new double[] {800, 4, 50, -4});
            List<List<Point>> flights = flown(set);
            double apart = ground.applyAsDouble(800, 4) - ground.applyAsDouble(0, 0);
            List<Coordinate> lower = everyMetre(flights.get(0));
            for (Coordinate upper : everyMetre(flights.get(1))) {
                upper.z += apart;
                assertThat(lower.stream().mapToDouble(upper::distance3D).min().orElseThrow())
                        .isGreaterThanOrEqualTo(5);
            }
        }
    }

    @Test
    void bothPartsOfADjiMissionHaveTheHeights() throws Exception {
        var parts = new ArrayList<String>();
        missions((x, y) -> Math.min(x, 400) / 4, Format.dji, new double[] {0, 0, 1000, 0})
                .writeTo((name, content) -> {
                    try (var zip = new ZipInputStream(new ByteArrayInputStream(content))) {
                        while (zip.getNextEntry() != null) {
                            parts.add(new String(zip.readAllBytes(), UTF_8).replaceAll("(</?)wpml:", "$1"));
                        }
                    }
                });
        assertThat(xml(parts.get(0), "//useGlobalHeight")).containsExactly("1", "0", "0");
        assertThat(xml(parts.get(0), "//height")).containsExactly("160", "160");
        assertThat(xml(parts.get(1), "//executeHeight")).containsExactly("60", "160", "160");
        assertThat(xml(parts.get(1), "//globalRTHHeight")).containsExactly("160");
    }
}
