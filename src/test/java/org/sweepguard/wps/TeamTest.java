package org.sweepguard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.gis.Layers;

/** Team plans through the processes. The open field takes 8 lanes of 600 m, 50 m apart. */
class TeamTest {
    private static final String CORNER = "base=500000,5200025";

    private static double number(Map<String, Object> json, String key) {
        return (Double) json.get(key);
    }

    private static List<SimpleFeature> features(Map<String, Object> outputs, String layer) {
        return DataUtilities.list((SimpleFeatureCollection) outputs.get(layer));
    }

    @Test
    void twoRobotsWalkFourLanesAndThreeTurnsEach() {
        Map<String, Object> outputs = Call.of("Plan").set("team=2").run();
        Map<String, Object> summary = Call.json(outputs.get("summary"));

        assertThat(number(summary, "durationS")).isCloseTo(4 * 600 + 3 * 50, within(1e-3));
        assertThat(number(summary, "idealDurationS")).isCloseTo(4 * 600, within(1e-3));
        assertThat(summary)
                .containsEntry("robots", 2.0)
                .containsEntry("sorties", 2.0)
                .containsEntry("transfers", 0.0)
                .containsEntry("robotsWithoutRedeploy", 8.0);
        assertThat(features(outputs, "assignments"))
                .extracting(ground -> Math.round((Double) ground.getAttribute("area_m2")))
                .containsExactly(120_000L, 120_000L);
        assertThat(features(outputs, "tracks"))
                .extracting(leg -> leg.getAttribute("crew"))
                .containsExactly(1, 2);
        assertThat(Stream.of("frontiers", "positions", "cells"))
                .allMatch(layer -> features(outputs, layer).isEmpty());
    }

    @Test
    void aCrewWalksOutAndBackAbreast() {
        Map<String, Object> outputs = Call.of("Plan").set("team=4 crew=4").run();

        assertThat(number(Call.json(outputs.get("summary")), "durationS")).isCloseTo(600 + 4 * 50 + 600, within(1e-3));
        assertThat(features(outputs, "tracks"))
                .extracting(leg -> leg.getAttribute("crew"))
                .containsOnly(1);
        assertThat(features(outputs, "assignments")).hasSize(1);
        assertThat(Call.of("Plan").set("timeLimit=1401 crew=2").robots()).isEqualTo(4);
    }

    @Test
    void headingIsTheDirectionOfTheLanes() {
        assertThat(number(Call.of("Plan").set("team=1 heading=0").summary(), "trackLengthM"))
                .isCloseTo(12 * 400 + 11 * 50, within(1e-3));
    }

    @Test
    void theMeanOfEvenLanesIsTheTextbookOne() {
        assertThat(number(
                        Call.of("Plan")
                                .set("team=1 sensor=exponential sweepWidth=20")
                                .summary(),
                        "meanProbability"))
                .isCloseTo(0.92, within(0.008));
    }

    @ParameterizedTest
    @CsvSource({"5150, 1", "5149, 2", "2550, 2", "1250, 4", "600, 8"})
    void aTimeLimitGivesTheSmallestTeam(int seconds, int robots) {
        assertThat(Call.of("Plan").set("timeLimit=" + (seconds + 0.001)).robots())
                .isEqualTo(robots);
    }

    @Test
    void aTeamAndATimeLimitGiveTheBestProbability() {
        // Four lanes each: 400 m = 2 d1 + 7 d2 at a probability of 0.8469, with W = 100 m.
        Map<String, Object> summary = Call.of("Plan")
                .set("sensor=exponential sweepWidth=100 heading=90 team=2 timeLimit=2600")
                .summary();

        double q = number(summary, "probability");
        assertThat(width(q)).isGreaterThanOrEqualTo(400);
        assertThat(width(q + 0.001)).isLessThan(400);
        assertThat(number(summary, "durationS")).isLessThanOrEqualTo(2600);
    }

    private static double width(double q) {
        return -100 * Math.log(q) - 700 * Math.log(1 - Math.sqrt(1 - q));
    }

    @Test
    void aCourtyardCostsOneTransferAndAWarning() {
        String ring = "POLYGON((500200 5200100, 500400 5200100, 500400 5200300, 500200 5200300, 500200 5200100),"
                + "(500250 5200150, 500350 5200150, 500350 5200250, 500250 5200250, 500250 5200150))";
        Call call =
                Call.of("Plan").with("obstacles", Layers.layer(Call.UTM, ring)).set("team=1");

        assertThat(call.summary()).containsEntry("transfers", 1.0);
        assertThat(call.warnings()).singleElement().asString().contains("1 transfer:");
        assertThat(call.set(CORNER).summary()).containsEntry("transfers", 2.0);
    }

    @Test
    void groundBeyondReachIsRefusedWithAnEnduranceThatWillDo() {
        Call call = Call.of("Plan").set("team=2 endurance=1000 " + CORNER);

        String message = call.refusal().getMessage();

        Matcher said = Pattern.compile(
                        "^endurance: the ground at 500600\\S* 5200375\\S* is 695 m .* about ((\\d+) min (\\d+) s)")
                .matcher(message);
        assertThat(said.find()).as(message).isTrue();
        assertThat(60.0 * Integer.parseInt(said.group(2)) + Integer.parseInt(said.group(3)))
                .isBetween(2 * 695.0, 2.2 * 695);
        assertThat(number(call.with("endurance", said.group(1)).summary(), "sorties"))
                .isGreaterThan(2);
    }

    @Test
    void theCurveGivesEachTeamTheDurationOfItsPlan() {
        List<?> points =
                (List<?>) Call.of("FleetCurve").set("team=3 speed=2").summary().get("points");

        assertThat(points).hasSize(3);
        for (int robots = 1; robots <= 3; robots++) {
            assertThat((Double) ((Map<?, ?>) points.get(robots - 1)).get("durationS"))
                    .isCloseTo(
                            number(Call.of("Plan").set("speed=2 team=" + robots).summary(), "durationS"), within(1e-3));
        }
    }

    @Test
    void theSameInputGivesTheSamePlan() {
        Call call = Call.of("Export")
                .with("obstacles", Layers.layer(Call.UTM, Call.HOUSE))
                .set("team=3 " + CORNER);

        assertThat(call.run()).isEqualTo(call.run());
    }

    @Test
    void aLineThatIsTooLongOrTooShortPointsToTeam() {
        assertThat(Call.of("Plan").set("robots=2").refusal()).hasMessageContaining("give team");
        assertThat(Call.of("Plan").set("sweepWidth=10").summary().get("advice"))
                .asString()
                .contains("fewer than 40", "team");
        assertThat(Call.of("Plan").summary().get("advice")).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            team=0                               | team: it must be a whole number from 1 up, not 0.
            team=2 robots=8                      | team: it cannot be given with robots
            timeLimit=1h redeploy=true           | timeLimit: it cannot be given with redeploy
            team=2 endurance=20min               | endurance: it needs a base
            base=500000,5200000                  | base: only a team plan has one
            timeLimit=0                          | timeLimit: it must be above 0
            team=2 turnaround=-1                 | turnaround: it must be 0 or more
            team=2 timeLimit=1h probability=0.9  | timeLimit: it cannot be given with probability
            team=2 timeLimit=60                  | timeLimit: 60 s is too short
            timeLimit=600 base=500000,5200025    | timeLimit: the ground at 500
            team=5 crew=2                        | team: it must be a multiple of crew, which is 2, not 5.
            crew=2                               | crew: only a team plan has one
            positionError=25                     | positionError: 25 m is too large
            team=2 base=nowhere                  | base: it must be
            """)
    void badInputGetsOneSentence(String inputs, String start) {
        assertThat(Call.of("Plan").set(inputs).refusal()).hasMessageStartingWith(start);
    }
}
