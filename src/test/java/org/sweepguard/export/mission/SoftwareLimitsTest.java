package org.sweepguard.export.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.export.Parsed.json;
import static org.sweepguard.export.Parsed.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.sweepguard.export.mission.Settings.Autopilot;
import org.sweepguard.export.mission.Settings.Format;
import org.sweepguard.gis.Fix;

/** The files keep to what DJI, PX4 and ArduPilot are known to take. The limits are written out here, not imported. */
class SoftwareLimitsTest {
    /** In a degree on the equator. */
    private static final double EAST = 111_319.49;

    private static final double NORTH = 110_574.27;
    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final OptionalDouble NONE = OptionalDouble.empty();

    @ParameterizedTest
    @CsvSource({"true,0.4", "true,5", "true,22", "false,0.4", "false,5", "false,22"})
    void djiGetsItsSpeedsAndNoNearNeighboursOnTheSameWay(boolean team, double speed) throws Exception {
        for (int seed = 0; seed < 12; seed++) {
            List<Fix> fixes = wander(new Random(seed), 1 + seed * seed / 2, team, speed);
            MissionSet set = missions(fixes, team, List.of(), new Settings(Set.of(Format.dji), 40, speed, 5));
            for (String wpml : files(set)) {
                assertThat(xml(wpml, "//waypointSpeed | //autoFlightSpeed | //globalTransitionalSpeed"))
                        .allSatisfy(text -> assertThat(Double.valueOf(text)).isBetween(1.0, 15.0));
                assertThat(xml(wpml, "//payloadInfo/payloadSubEnumValue")).containsExactly("0");
                Coordinate[] way = way(wpml);
                assertThat(way.length).isGreaterThanOrEqualTo(2);
                for (int i = 1; i < way.length; i++) {
                    assertThat(way[i].distance(way[i - 1])).isGreaterThanOrEqualTo(0.5);
                }
                Geometry flown = SHAPES.createLineString(way);
                assertThat(fixes)
                        .allSatisfy(fix -> assertThat(flown.distance(SHAPES.createPoint(metres(fix.lon(), fix.lat()))))
                                .isLessThan(0.53));
            }
            assertThat(set.warnings().stream().anyMatch(warning -> warning.contains("not at the plan's")))
                    .isEqualTo(speed != 5);
        }
    }

    /** 100 m in 400 s: at 1 m/s the drone is there when the plan has done 25 m. */
    @Test
    void aSlowStepOfALineIsFlownAtDjisLeastSpeedAndWaitedOut() throws Exception {
        List<Fix> fixes = List.of(at(0, 0, 0), at(100, 0, 400.5), at(200, 0, 420.5));
        MissionSet set = missions(fixes, false, List.of(), new Settings(Set.of(Format.dji), 40, 5, 5));
        assertThat(xml(files(set).get(1), "//Placemark[index = 1]//hoverTime")).containsExactly("300");
        assertThat(set.warnings()).anyMatch(warning -> warning.contains("up to 76 m ahead of the line"));
    }

    @ParameterizedTest
    @CsvSource({",0,2", "px4,12,4", "ardupilot,3,2"})
    void namesTheFirmwareAndDividesWhatPx4WouldRefuse(Autopilot autopilot, String firmware, int waypoints)
            throws Exception {
        MissionSet set = straight(2000, List.of(), Format.qgc, autopilot, Camera.UNUSED);
        String plan = files(set).get(0);
        assertThat(json(plan, "/mission/firmwareType")).containsExactly(firmware);
        List<Double> east = json(plan, "/mission/items/*/params/5").stream()
                .map(lon -> EAST * Double.parseDouble(lon))
                .distinct()
                .toList();
        assertThat(east).hasSize(waypoints);
        for (int i = 0; i < waypoints; i++) {
            assertThat(east.get(i)).isCloseTo(2000.0 * i / (waypoints - 1), within(0.01));
        }
        assertThat(set.describe().stream().anyMatch(line -> line.contains("--autopilot")))
                .isEqualTo(autopilot == null);
    }

    @ParameterizedTest
    @CsvSource({",290,m apply too.", "ardupilot,310,turn back 1 of 1 mission.", "px4,310,"})
    void aFenceHasAtMost63PointsAndArduPilotsSettingsAreTold(Autopilot autopilot, int length, String ending)
            throws Exception {
        List<Geometry> houses = IntStream.range(0, 16)
                .mapToObj(
                        i -> SHAPES.toGeometry(new Envelope(15 * i / EAST, (15 * i + 9) / EAST, 1 / NORTH, 20 / NORTH)))
                .toList();
        MissionSet set = straight(length, houses, Format.qgc, autopilot, Camera.UNUSED);
        assertThat(json(files(set).get(0), "/geoFence/polygons/*/polygon/*/0"))
                .hasSize(15 * 4)
                .as("clear of the 2 m by which a corner is cut")
                .allMatch(lat -> NORTH * Double.parseDouble(lat) > 2.9);
        List<String> told = set.warnings().stream()
                .filter(warning -> warning.contains("FENCE_TYPE to 4"))
                .toList();
        assertThat(told).hasSize(ending == null ? 0 : 1).allMatch(warning -> warning.endsWith(ending));
    }

    @Test
    void aVideoLooksDownFromTheFirstWaypointToTheLast() throws Exception {
        var video = new Camera(true, NONE, NONE, NONE);
        String plan = files(straight(100, List.of(), Format.qgc, null, video)).get(0);
        assertThat(json(plan, "/mission/items/*/command"))
                .containsExactly("22", "16", "205", "2500", "178", "16", "2501");
        assertThat(json(plan, "/mission/items/2/params/*")).containsExactly("-90", "0", "0", "0", "0", "0", "2");
        for (String wpml : files(straight(100, List.of(), Format.dji, null, video))) {
            assertThat(xml(wpml, "//Placemark[index = 0]//actionActuatorFunc"))
                    .containsExactly("gimbalRotate", "startRecord");
            assertThat(xml(wpml, "//gimbalPitchRotateAngle")).containsExactly("-90");
            assertThat(xml(wpml, "//Placemark[index = 1]//actionActuatorFunc")).containsExactly("stopRecord");
            assertThat(xml(wpml, "//actionGroupId")).containsExactly("0", "1");
        }
    }

    /** From 40 m a right angle sees 80 m. */
    @ParameterizedTest
    @CsvSource({"80,false", "81,true"})
    void photographsAreTakenAtADistanceThatIsHeldAgainstTheView(int metres, boolean warned) throws Exception {
        var photos = new Camera(false, OptionalDouble.of(metres), OptionalDouble.of(90), NONE);
        MissionSet set = straight(100, List.of(), Format.qgc, null, photos);
        String plan = files(set).get(0);
        assertThat(json(plan, "/mission/items/*/command"))
                .containsExactly("22", "16", "205", "206", "178", "16", "206");
        assertThat(json(plan, "/mission/items/[36]/params/0")).containsExactly("" + metres, "0");
        assertThat(set.warnings().stream().anyMatch(warning -> warning.contains("unseen")))
                .isEqualTo(warned);
        for (String wpml : files(straight(100, List.of(), Format.dji, null, photos))) {
            String group = "//actionGroup[.//actionTriggerType = 'multipleDistance']";
            assertThat(
                            xml(
                                    wpml,
                                    group
                                            + "//*[self::actionGroupEndIndex or self::actionTriggerParam or self::actionActuatorFunc]"))
                    .containsExactly("1", "" + metres, "takePhoto");
        }
    }

    /** Steps of a centimetre to 100 m in any direction; a line's may crawl. */
    private static List<Fix> wander(Random random, int steps, boolean team, double speed) {
        List<Fix> fixes = new ArrayList<>(List.of(at(0, 0, 0)));
        for (int i = 0; i < steps; i++) {
            Fix last = fixes.get(i);
            double metres = steps == 1 ? 0.2 : Math.pow(10, random.nextDouble(-2, 2));
            GeodesicData step = Geodesic.WGS84.Direct(last.lat(), last.lon(), random.nextDouble(360), metres);
            fixes.add(new Fix(
                    step.lon2, step.lat2, last.time() + metres / speed * (team ? 1 : random.nextDouble(1, 30))));
        }
        return fixes;
    }

    private static Fix at(double east, double north, double time) {
        return new Fix(east / EAST, north / NORTH, time);
    }

    private static Coordinate metres(double lon, double lat) {
        return new Coordinate(lon * EAST, lat * NORTH);
    }

    private static Coordinate[] way(String wpml) throws Exception {
        return xml(wpml, "//coordinates").stream()
                .map(pair -> pair.split(",", -1))
                .map(pair -> metres(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
                .toArray(Coordinate[]::new);
    }

    private static MissionSet straight(
            int metres, List<Geometry> obstacles, Format format, Autopilot autopilot, Camera camera) {
        List<Fix> fixes = List.of(at(0, 0, 0), at(metres, 0, metres / 5.0));
        return missions(fixes, true, obstacles, new Settings(Set.of(format), 40, 5, 5, autopilot, camera));
    }

    private static MissionSet missions(List<Fix> fixes, boolean team, List<Geometry> obstacles, Settings settings) {
        return new MissionSet(List.of(new Stage(1, "robot-1", fixes)), team, 0, obstacles, null, settings);
    }

    /** A plan's text, or the two parts of a KMZ without their prefixes. */
    private static List<String> files(MissionSet set) throws IOException {
        List<String> texts = new ArrayList<>();
        set.writeTo((name, content) -> {
            if (name.endsWith(".plan")) {
                texts.add(new String(content, StandardCharsets.UTF_8));
                return;
            }
            try (var zip = new ZipInputStream(new ByteArrayInputStream(content))) {
                while (zip.getNextEntry() != null) {
                    texts.add(new String(zip.readAllBytes(), StandardCharsets.UTF_8).replaceAll("(</?)wpml:", "$1"));
                }
            }
        });
        assertThat(texts).isNotEmpty();
        return texts;
    }
}
