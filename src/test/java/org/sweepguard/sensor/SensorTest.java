package org.sweepguard.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sweepguard.job.InputException;

class SensorTest {
    private static final List<Sensor> WIDTH_64 =
            List.of(Sensor.exponential(2 / 64.0), Sensor.disc(64), Sensor.gaussian(64), Sensor.inverseCube(64));

    private static double sampledWorst(Sensor sensor, double gap) {
        return IntStream.rangeClosed(0, 4000)
                .mapToDouble(i ->
                        1 - (1 - sensor.detection(gap * i / 4000)) * (1 - sensor.detection(gap * (4000 - i) / 4000)))
                .min()
                .orElseThrow();
    }

    @Test
    void theAreaUnderEachCurveIsTheSweepWidth() {
        for (Sensor sensor : WIDTH_64) {
            assertThat(2
                            * IntStream.range(0, 400_000)
                                    .mapToDouble(i -> 0.1 * sensor.detection(0.1 * (i + 0.5)))
                                    .sum())
                    .isCloseTo(64, within(0.05));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.347, 1.228, 0.339, 0.958", "0.8, 0.112, 0.593, 0.222, 0.629", "0.9, 0.053, 0.380, 0.186, 0.526"
    })
    void gapsMatchTheClosedForms(
            double q, double exponentialEnd, double exponentialGap, double cubeEnd, double cubeGap) {
        assertThat(Sensor.exponential(2).endGap(q)).isCloseTo(exponentialEnd, within(6e-4));
        assertThat(Sensor.exponential(2).gap(q)).isCloseTo(exponentialGap, within(6e-4));
        assertThat(Sensor.inverseCube(1).endGap(q)).isCloseTo(cubeEnd, within(6e-4));
        assertThat(Sensor.inverseCube(1).gap(q)).isCloseTo(cubeGap, within(6e-4));
    }

    @Test
    void theWorstPointOfATableNeedNotBeTheMiddle() {
        // 100 m apart, the middle has 0.5 from each side, 0.75; at 10 m from one robot the other is out of range: 0.5.
        Sensor plateau = Sensor.table("0:1,10:0.5,60:0.5,70:0");
        assertThat(plateau.worstBetween(100)).isCloseTo(0.5, within(1e-6));
        // 0.7 holds while the far robot still sees 0.4 at 10 m from the near one, which it does up to 62 m.
        assertThat(plateau.gap(0.7)).isCloseTo(72, within(1e-6));
    }

    @Test
    void everyGapIsTheWidestThatKeepsThePromise() {
        var random = new Random(7);
        var sensors = new ArrayList<>(WIDTH_64);
        for (int i = 0; i < 100; i++) {
            var table = new StringBuilder("0:0.98");
            for (double distance = 0, probability = 0.98; distance < 80; ) {
                distance += random.nextDouble(1, 30);
                probability *= random.nextBoolean() ? 1 : random.nextDouble(0.3, 1);
                table.append(',').append(distance).append(':').append(probability);
            }
            sensors.add(Sensor.table(table.toString()));
        }
        for (Sensor sensor : sensors) {
            double q = random.nextDouble(0.05, 0.97);
            Spacing spacing = Spacing.of(sensor, q);
            assertThat(sensor.detection(spacing.endGap())).isGreaterThanOrEqualTo(q - 1e-12);
            assertThat(sensor.detection(spacing.endGap() + 0.01)).isLessThan(q);
            assertThat(sampledWorst(sensor, spacing.gap())).isGreaterThanOrEqualTo(q - 1e-12);
            assertThat(sampledWorst(sensor, spacing.gap() + 0.2)).isLessThan(q);
            assertThat(spacing.gap()).isGreaterThanOrEqualTo(2 * spacing.endGap());
        }
    }

    @Test
    void aPromiseOutOfReachGivesTheHighestThatIsNot() {
        assertThatThrownBy(() -> Spacing.of(Sensor.table("0:0.9,10:0.9,60:0"), 0.95))
                .hasMessageEndingWith("the highest it can is 0.9.");
        assertThatThrownBy(() -> Spacing.of(Sensor.table("0:0.95,60:0"), 0.95))
                .hasMessageEndingWith("just under 0.95.");
        assertThatThrownBy(() -> Spacing.of(Sensor.gaussian(64), 1)).hasMessageEndingWith("just under 1.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "0:0.9",
                "0:0,9:0",
                "0:0.5,10:0.6",
                "0:1.5,10:0",
                "-1:1,10:0",
                "0:1,0:0.5,9:0",
                "0:1,NaN:0",
                "0:0,95,20:0,8",
                "0:1,1e999:0"
            })
    void aBadTableIsRefused(String table) {
        assertThatThrownBy(() -> Sensor.table(table))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("sensorTable: ");
    }
}
