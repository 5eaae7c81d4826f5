package org.sweepguard.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.export.Parsed.json;
import static org.sweepguard.export.Parsed.xml;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sweepguard.export.mission.Settings;
import org.sweepguard.gis.Crs;
import org.sweepguard.job.InputException;

class MissionsTest {
    private static final PlanLayers TEAM = SmallPlan.at(9, 48).team().starting(null);
    private static final Set<Settings.Format> QGC = Set.of(Settings.Format.qgc);

    private final PlanLayers plan = SmallPlan.at(9, 48).twoRobots().starting(null);

    @Test
    void takesOffAtTheStartAndVisitsEachPlaceLatitudeFirst() {
        Map<String, String> files = Missions.write(plan, 40, 1);
        assertThat(files.keySet()).containsExactly("robot-1.plan", "robot-2.plan");
        String file = files.get("robot-1.plan");
        assertThat(json(file, "/fileType")).containsExactly("Plan");
        assertThat(json(file, "/(geoFence|rallyPoints|mission)/version")).containsExactly("2", "2", "2");
        assertThat(json(file, "/mission/plannedHomePosition/*")).containsExactly("48", "9", "0");
        assertThat(json(file, "/mission/items/*/command")).containsExactly("22", "16", "178", "16", "178", "16");
        assertThat(json(file, "/mission/items/*/doJumpId")).containsExactly("1", "2", "3", "4", "5", "6");
        assertThat(json(file, "/mission/items/3/params/*"))
                .containsExactly("49", "0", "0", "null", "48", "9.0005", "40");
    }

    @Test
    void aLateStartAndAWaitBetweenLegsAreHolds() {
        assertThat(departures(Missions.write(plan, 40, 1).get("robot-2.plan"), 1).stream()
                        .map(Math::round))
                .containsExactly(20L, 60L, 300L, 400L);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void flyingTheMissionKeepsToThePlansClock(long seed) {
        Random random = new Random(seed);
        StringJoiner line = new StringJoiner(",", "LINESTRING(", ")").add("0 0");
        double[] times = new double[300];
        for (int i = 1; i < times.length; i++) {
            line.add(i + " 0");
            // A step on the equator is 11.132 m: at full speed, slower, or too slow for a vehicle to fly.
            double slowness = new double[] {1, 1 + random.nextDouble(), 100}[random.nextInt(3)];
            times[i] = times[i - 1] + 11.132 / 5 * slowness;
        }
        PlanLayers straight =
                SmallPlan.at(0, 0).leg(1, 1, "sweep", 0, line.toString(), times).starting(null);
        List<Double> departures = departures(Missions.write(straight, 40, 5).get("robot-1.plan"), 5);
        assertThat(departures).hasSize(times.length);
        for (int i = 0; i < times.length; i++) {
            assertThat(departures.get(i)).isCloseTo(times[i], within(1.01));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -5, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesAnAltitudeThatCannotBeFlown(double altitude) {
        assertThatThrownBy(() -> Missions.write(plan, altitude, 1))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("altitude: ");
    }

    @Test
    void aSortieHasOneSpeedReturnsAlongItsWayAndLands() {
        String file = Missions.write(TEAM, 40, 1).get("robot-3-sortie-1.plan");
        assertThat(json(file, "/mission/items/*/command"))
                .containsExactly("22", "16", "178", "16", "16", "16", "16", "21");
        assertThat(json(file, "/mission/items/[3-7]/params/5")).containsExactly("9", "9.002", "9.002", "9", "9");
        assertThat(json(Missions.write(TEAM, 40, 1).get("robot-1.plan"), "/mission/items/3/params/0"))
                .as("a hold for the crew")
                .containsExactly("120");
    }

    /** In degrees, a straight 2 km of UTM bends by some centimetres, and gains vertices. */
    @Test
    void aSortieHasNoWaypointOnAStraightRunButToHold() {
        PlanLayers utm = new SmallPlan(Crs.parse("crs", "EPSG:32632"), 686_000, 5_540_000, 100)
                .team()
                .leg(4, 1, "transit", 2000, "LINESTRING(0 0, 20 0)", 0, 2000)
                .leg(4, 2, "sweep", 3000, "LINESTRING(20 0, 30 0, 30 0, 40 0.001, 50 0)", 2000, 3000, 3060, 4060, 5060)
                .starting(null);
        String file = Missions.write(utm, 40, 1).get("robot-4.plan");
        assertThat(json(file, "/mission/items/*/command")).containsExactly("22", "16", "178", "16", "16", "16");
        assertThat(json(file, "/mission/items/[3-5]/params/0")).containsExactly("60", "0", "0");
    }

    @Test
    void aTransferIsNeverFlownAndIsWarnedOf() {
        Map<String, String> files = Missions.write(TEAM, 40, 1);
        String outward = files.get("robot-3-sortie-2-part-1.plan");
        assertThat(json(outward, "/mission/items/*/params/5")).endsWith("9.0007");
        assertThat(json(outward, "/mission/items/*/command")).doesNotContain("21");
        assertThat(json(files.get("robot-3-sortie-2-part-2.plan"), "/mission/items/*/params/5"))
                .containsOnly("0", "9.001", "9.0012");
        assertThat(warnings(TEAM))
                .anyMatch(warning -> warning.matches("No mission flies a transfer, and the plan has 2.*In 3 of 6 .*"))
                .noneMatch(warning -> warning.contains("timing"));
    }

    @Test
    void dronesThatShareABaseFlyAtDifferentAltitudes() {
        assertThat(Missions.write(TEAM, 40, 1).values().stream()
                        .map(file -> json(file, "/mission/items/0/Altitude").get(0)))
                .containsExactly("40", "45", "50", "50", "50", "50");
        assertThat(warnings(TEAM)).anyMatch(warning -> warning.matches(".*40 m to 50 m.*least separation is 5 m.*"));
        assertThat(Missions.of(TEAM.outputs(), new Settings(QGC, 40, 1, 0)).warnings())
                .anyMatch(warning -> warning.contains("may collide"));
    }

    @Test
    void aSteadyLineNeedsNoWarningAndAFitfulOnePointsToTeam() {
        SmallPlan line = SmallPlan.at(0, 0)
                .leg(1, 1, "sweep", 111, "LINESTRING(0 0, 10 0)", 0, 112)
                .leg(2, 1, "sweep", 111, "LINESTRING(0 1, 10 1)", 0, 112);
        var steady = Missions.of(line.starting(null).outputs(), new Settings(QGC, 40, 1, 5));
        assertThat(warnings(line.starting(null))).isEmpty();
        assertThat(steady.describe().get(0))
                .as("0.0001 degree north is 11.06 m")
                .endsWith("at 40 m; the least separation is 11 m.");
        line.leg(3, 1, "sweep", 111, "LINESTRING(0 2, 0.1 2, 1 2, 10 2)", 0, 2, 90, 200);
        assertThat(warnings(line.starting(null)))
                .singleElement()
                .asString()
                .contains("timing: 2 of its steps", "--team");
    }

    /** Take-off and one speed make two items. */
    @ParameterizedTest
    @CsvSource({"498,0", "499,1"})
    void warnsBeyondPx4sItems(int waypoints, int warnings) {
        String line = IntStream.range(0, waypoints).mapToObj(i -> i + " 0").collect(Collectors.joining(","));
        PlanLayers straight = SmallPlan.at(0, 0)
                .leg(
                        1,
                        1,
                        "sweep",
                        1,
                        "LINESTRING(" + line + ")",
                        IntStream.range(0, waypoints).asDoubleStream().toArray())
                .starting(null);
        assertThat(json(Missions.write(straight, 40, 1).get("robot-1.plan"), "/mission/items/*/command"))
                .hasSize(waypoints + 2);
        assertThat(warnings(straight)).hasSize(warnings).allMatch(warning -> warning.contains("the longest has 501"));
    }

    @Test
    void anObstacleIsAClockwiseExclusionFence() {
        PlanLayers fenced =
                roundAHouse().obstacle("POLYGON((900 2, 904 2, 904 4, 900 2))").starting(null);
        String file = Missions.write(fenced, 40, 1).get("robot-1.plan");
        assertThat(json(file, "/geoFence/polygons/*/inclusion")).containsExactly("false");
        assertThat(json(file, "/geoFence/polygons/0/polygon/*/*"))
                .containsExactly("48.0004", "9.0002", "48.0004", "9.0004", "48.0002", "9.0004", "48.0002", "9.0002");
        assertThat(warnings(fenced)).isEmpty();
    }

    @Test
    void aFenceStandsBackFromAWayAlongTheWall() {
        PlanLayers close =
                roundAHouse().obstacle("POLYGON((6 0, 9 0, 9 -3, 6 -3, 6 0))").starting(null);
        double north =
                json(Missions.write(close, 40, 1).get("robot-1.plan"), "/geoFence/polygons/0/polygon/*/0").stream()
                        .mapToDouble(Double::parseDouble)
                        .max()
                        .orElseThrow();
        assertThat(north).isLessThan(48);
        assertThat(Geodesic.WGS84.Inverse(48, 9, north, 9).s12).isCloseTo(3, within(0.01));
        assertThat(warnings(close)).singleElement().asString().contains("inside the wall", "--clearance");
    }

    @Test
    void aFenceHoldsWhatFitsAndTheRestIsWarnedOf() {
        SmallPlan town = roundAHouse();
        IntStream.range(0, 30).forEach(x -> town.obstacle("POLYGON((%d 7, %d.5 7, %d 8, %d 7))".formatted(x, x, x, x)));
        assertThat(json(
                        Missions.write(town.starting(null), 40, 1).get("robot-1.plan"),
                        "/geoFence/polygons/*/polygon/*/0"))
                .hasSize(4 + 19 * 3);
        for (SmallPlan partial : List.of(
                town,
                roundAHouse().obstacle("LINESTRING(5 5, 6 6)"),
                roundAHouse()
                        .obstacle(
                                "POLYGON((-9 -9, 99 -9, 99 99, -9 99, -9 -9), (-1 -1, 41 -1, 41 11, -1 11, -1 -1))"))) {
            assertThat(warnings(partial.starting(null)))
                    .singleElement()
                    .asString()
                    .contains("leaves out obstacles");
        }
    }

    @Test
    void aKmzHoldsTheSameWayAsATemplateAndAsWaylines() throws Exception {
        var missions = Missions.of(TEAM.outputs(), new Settings(Set.of(Settings.Format.dji), 40, 3, 5));
        Map<String, String> parts = new HashMap<>();
        missions.writeTo((name, content) -> {
            try (var zip = new ZipInputStream(new ByteArrayInputStream(content))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    String text = new String(zip.readAllBytes(), StandardCharsets.UTF_8);
                    assertThat(text).contains("xmlns:wpml=\"http://www.dji.com/wpmz/1.0.2\"");
                    parts.put(name + "/" + entry.getName(), text.replaceAll("(</?)wpml:", "$1"));
                }
            }
        });
        assertThat(parts).hasSize(2 * 6);
        for (String part : List.of("template.kml", "waylines.wpml")) {
            String wpml = parts.get("robot-1.kmz/wpmz/" + part);
            assertThat(xml(wpml, "//coordinates"))
                    .containsExactly("9,48", "9.001,48", "9.002,48", "9.002,48.0006", "9,48.0006", "9,48");
            assertThat(xml(wpml, "//index")).containsExactly("0", "1", "2", "3", "4", "5");
            assertThat(xml(wpml, "//waypointSpeed | //autoFlightSpeed")).containsOnly("3");
            assertThat(xml(wpml, "//Placemark[index = 1]/actionGroup[actionGroupStartIndex = 1]//hoverTime"))
                    .containsExactly("120");
            assertThat(xml(wpml, "//finishAction")).containsExactly("autoLand");
            assertThat(xml(wpml, "//heightMode | //executeHeightMode")).containsExactly("relativeToStartPoint");
            String cut = parts.get("robot-3-sortie-2-part-1.kmz/wpmz/" + part);
            assertThat(xml(cut, "//finishAction")).containsExactly("noAction");
            assertThat(xml(cut, "//globalHeight | //executeHeight")).containsOnly("50");
        }
        assertThat(missions.warnings()).anyMatch(warning -> warning.contains("have not been flown"));
    }

    private static SmallPlan roundAHouse() {
        return SmallPlan.at(9, 48)
                .leg(1, 1, "sweep", 700, "LINESTRING(0 0, 40 0, 40 10, 0 10)", 0, 299, 411, 710)
                .obstacle("POLYGON((2 2, 4 2, 4 4, 2 4, 2 2))");
    }

    /** Those that depend on the plan: every mission is level, and every fence needs ArduPilot's settings. */
    private static List<String> warnings(PlanLayers plan) {
        List<String> all =
                Missions.of(plan.outputs(), new Settings(QGC, 40, 1, 5)).warnings();
        assertThat(all.get(0)).contains("Every mission is level", "terrain");
        return all.stream()
                .skip(1)
                .filter(warning -> !warning.contains("FENCE_ENABLE"))
                .toList();
    }

    /** When an ideal vehicle leaves each waypoint. */
    private static List<Double> departures(String file, double topSpeed) {
        List<String> commands = json(file, "/mission/items/*/command");
        List<String> params = json(file, "/mission/items/*/params/*");
        List<Double> departures = new ArrayList<>();
        double lat = Double.parseDouble(params.get(4));
        double lon = Double.parseDouble(params.get(5));
        double speed = topSpeed;
        double clock = 0;
        for (int item = 1; item < commands.size(); item++) {
            List<String> own = params.subList(7 * item, 7 * item + 7);
            if (commands.get(item).equals("178")) {
                speed = Double.parseDouble(own.get(1));
                assertThat(speed).isBetween(0.1, topSpeed);
                continue;
            }
            double toLat = Double.parseDouble(own.get(4));
            double toLon = Double.parseDouble(own.get(5));
            clock += Geodesic.WGS84.Inverse(lat, lon, toLat, toLon).s12 / speed + Double.parseDouble(own.get(0));
            departures.add(clock);
            lat = toLat;
            lon = toLon;
        }
        return departures;
    }
}
