package org.sweepguard.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UtmTest {
    /** The figures are PROJ's. */
    @ParameterizedTest
    @CsvSource({
        "9, 48, 32U 500000 5316300",
        "-70.6, -33.4, 19H 351205 6303224",
        "5.3, 60.4, 32V 296192 6701684",
        "11.9, 78.9, 33X 433404 8760582",
        "180.1, -16.8, 1K 190878 8140307",
        "-40, 84, 24X 488330 9328195",
        "0, 85, ''"
    })
    void spellsTheZoneTheBandAndTheMetres(double lon, double lat, String text) {
        assertThat(new Utm().text(lon, lat)).isEqualTo(text);
    }
}
