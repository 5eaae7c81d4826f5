package org.sweepguard.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.export.Parsed.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sweepguard.job.InputException;

class MissionsTest {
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
