package org.sweepguard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.InputException;

class LogTablesTest {
    /** 2026-05-19T09:00:00Z. */
    private static final long START = 1_779_181_200;

    @TempDir
    Path folder;

    private final Reads read = new Reads().as("walked");

    private Path file(String text) {
        return Reads.write(folder.resolve("log.csv"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time               | 2026-05-19T11:00:00+02:00       | 2026-05-19 04:00:10-0500          | 1779181200 |
            Time UTC           | 5/19/2026 9:00:00 AM            | 5/19/2026 9:00:10 AM              | 1779181200 |
            Zeitstempel        | 19.05.26 09:00:00               | 19.05.2026 09:00:10,0             | 1779181200 |
            when               | 19-May-2026 09:00:00 UTC        | Tue, 19 May 2026 09:00:10 GMT     | 1779181200 |
            recordedAt         | May 19, 2026 at 9:00:00 a.m.    | Tue May 19 09:00:10 UTC 2026      | 1779181200 |
            DateTimeOriginal   | 2026:05:19 09:00:00             | 20260519T090010Z                  | 1779181200 |
            datetime           | 20260519090000                  | 20260519090010                    | 1779181200 |
            tst                | 1779181200                      | 1779181210.0                      | 1779181200 |
            time_usec          | 1779181200000000                | 1779181210000000                  | 1779181200 |
            TimeUS             | 1000000000                      | 1010000000                        | 1000       |
            time(millisecond)  | 0                               | 10000                             | 0          |
            OSD.flyTime [s]    | 2,5                             | 12,5                              | 2.5        |
            elapsed (min)      | 1                               | 1.1666666667                      | 60         |
            Time               | 11:59:55 PM                     | 12:00:05 AM                       | 86395      |
            UTC                | 085955                          | 090005                            | 32395      |
            time               | 00:55.5                         | 01:05.5                           | 55.5       |
            date;time          | 19/05/2026;09:00:00             | 19/05/2026;09:00:10               | 1779181200 |
            server time;time   | 2026-05-19 10:00:00;09:00:00    | 2026-05-19 10:05:00;09:00:10      | 32400      |
            time               | 5                               | 15                                | 5          | has no unit
            time               | 05/09/2026 09:00:00             | 05/09/2026 09:00:10               | 1788598800 | day before the month
            time               | 05/09/2026 23:59:55             | 05/10/2026 00:00:05               | 1778371195 | day after the month
            DATE;TIME          | 260519;235955                   | 260520;000005                     | 1779235195 | two ways
            time a;time b      | 09:00:00;09:00:00               | 09:00:10;09:01:00                 | 32400      | though time b has others
            """)
    void timesAreReadInTheirUsualFormsAndNoneIsGuessedSilently(
            String header, String first, String second, double start, String warning) {
        Path file = file("lat;lon;" + header + "\n47;11;" + first + "\n47;11.0001;" + second + "\n");

        assertThat(LogFormatsTest.times(read.features(file).get(0)))
                .containsExactly(new double[] {start, start + 10}, within(1e-3));
        if (warning == null) {
            assertThat(read.warnings).isEmpty();
        } else {
            assertThat(read.warnings).singleElement().asString().contains(warning);
        }
    }

    @Test
    void aTimeThatCannotBeReadIsNamedAndItsRowKeepsItsPlace() {
        Path file = file("lat,lon,time\n1,1,09:00:00\n1,1.0001,soon\n1,1.0002,09:00:20\n");
        assertThat(LogFormatsTest.times(read.features(file).get(0))).containsExactly(32400, Double.NaN, 32420);
        assertThat(read.warnings).singleElement().asString().contains("column time", "soon");
    }

    /** Rows of name, number, time and position, in the order of time, of searchers who walk east some degrees apart. */
    private static List<String> rows(int searchers, double apart) {
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < 20 * searchers; i++) {
            int step = i / searchers;
            rows.add(String.format(
                    Locale.ROOT,
                    "S%d,%d,%d,%.6f,%.6f",
                    i % searchers,
                    i,
                    START + 20L * step + i % searchers,
                    1 + apart * (i % searchers),
                    1 + 0.0002 * step));
        }
        return rows;
    }

    private void assertWalksEast(int searchers, Path file) {
        assertThat(read.shapes(file)).hasSize(searchers).allSatisfy(line -> {
            assertThat(line.getNumPoints()).isEqualTo(20);
            assertThat(line.getLength()).isCloseTo(19 * 0.0002, within(1e-9));
            assertThat(line.getCoordinate().x).isEqualTo(1);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"name", "Team", "deviceId", "IMEI", "Call sign", "track_fid", "Gerät"})
    void devicesInAnyOrderAreEachOneTrack(String column) {
        for (int searchers : new int[] {2, 3, 12}) {
            List<String> rows = rows(searchers, 0.002);
            assertWalksEast(searchers, file(column + ",id,time,lat,lon\n" + String.join("\n", rows)));
            assertWalksEast(searchers, file(column + ",id,note,lat,lon\n" + String.join("\n", rows)));
            Collections.shuffle(rows, new Random(searchers));
            assertWalksEast(searchers, file(column + ",id,time,lat,lon\n" + String.join("\n", rows)));
        }
        assertThat(read.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 12})
    void devicesThatNoColumnNamesNeverZigzagSilently(int searchers) {
        String header = "colour,id,time,lat,lon\n";
        for (double apart : new double[] {0.002, 0.0004, 0.0002}) {
            List<String> rows = rows(searchers, apart);
            for (String names : List.of(header, header.replace("time", "note"))) {
                read.warnings.clear();
                try {
                    read.shapes(file(names + String.join("\n", rows)));
                } catch (InputException refusal) {
                    read.warnings.add(refusal.getMessage());
                }
                assertThat(read.warnings)
                        .as("%s apart", apart)
                        .singleElement()
                        .asString()
                        .contains("several devices");
            }
            // One table pasted below another.
            read.warnings.clear();
            rows.sort((a, b) -> a.split(",", -1)[0].compareTo(b.split(",", -1)[0]));
            assertWalksEast(searchers, file(header + String.join("\n", rows)));
            assertThat(read.warnings).singleElement().asString().contains("start again");
        }
        assertThat(read.error(file(header + String.join("\n", rows(2, 0.002))))).contains("column called device");
    }

    @Test
    void aSearchPatternIsNoZigzagAndABearingIsNoName() {
        StringBuilder table = new StringBuilder("time,track,lat,lon\n");
        for (int i = 0; i < 200; i++) {
            int lane = i / 20;
            int along = lane % 2 == 0 ? i % 20 : 19 - i % 20;
            table.append(String.format(
                    Locale.ROOT,
                    "%d,%d,%.5f,%.5f\n",
                    START + 20L * i,
                    lane % 2 == 0 ? 90 : 270,
                    1 + 0.0003 * lane,
                    1 + 0.0002 * along));
        }
        assertThat(read.shapes(file(table.toString())))
                .singleElement()
                .extracting(Geometry::getNumPoints)
                .isEqualTo(200);
        assertThat(read.warnings).isEmpty();
    }

    @Test
    void rowsThatAreNoFixAreLeftOutAndAFilterSeesEachRow() {
        Path file =
                file("lat,lon,valid,hdop\n0,0,SPS,1\n1,1,SPS,1\n5,5,NO FIX,1\nNaN,NaN,,\n1,2,SPS,9\n1,3,SPS,1\n1,4.");
        assertThat(read.wkt(file)).containsExactly("LINESTRING (1 1, 2 1, 3 1)");
        assertThat(String.join("\n", read.warnings)).contains("line 5", "cut short", "(2)");
        assertThat(read.where("hdop < 5").wkt(file)).containsExactly("LINESTRING (1 1, 3 1)");
    }

    @Test
    void aNameMayBeTypedLooselyAndOneThatStandsAloneIsReported() {
        String table = "name,id,time,lat,lon\n" + String.join("\n", rows(2, 0.002));
        assertWalksEast(2, file(table.replaceFirst("S0,", "s0.,")));
        assertThat(read.warnings).isEmpty();
        assertThat(read.shapes(file(table.replaceFirst("S0,", "SO,")))).hasSize(3);
        assertThat(read.warnings).singleElement().asString().contains("only one row", "SO");
    }

    @Test
    void datesAloneAreNoTimes() {
        Path file = file("lat,lon,time\n1,1,2026-05-19\n1,1.0001,2026-05-20\n");
        assertThat(LogFormatsTest.times(read.features(file).get(0))).isNull();
        assertThat(read.warnings).singleElement().asString().contains("no times of day");
    }

    @Test
    void aSegmentOfOneFixStays() {
        assertThat(read.wkt(file("track_fid,track_seg_id,x,y\n0,0,1,1\n0,1,2,1\n0,1,3,1\n1,0,4,1\n")))
                .containsExactly("MULTILINESTRING ((1 1, 1 1), (2 1, 3 1))", "LINESTRING (4 1, 4 1)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LATITUDE,N/S,LONGITUDE,E/W                 | 40.5,S,73.5,W
            LATITUDE,N/S,LONGITUDE,E/W                 | -40.5,S,-73.5,W
            lat,a,lon,b                                | 4030.000,s,07330.000,west
            a,lat,b,lon                                | S,40.5,W,73.5
            Lat N/S,Lon E/W,Lat,Lon                    | S,W,40.5,73.5
            GPSLatitude,GPSLongitude,GPSLatitudeRef,GPSLongitudeRef | 40.5,73.5,South,West
            Latitude (°S),Longitude (°W)               | 40.5,73.5
            Lat S,Lon W                                | 40.5,73.5
            Lat (N/S),Lon (E/W)                        | -40.5,-73.5
            lat,lon,corner                             | -40.5,-73.5,E
            """)
    void hemispheresCountWhereverTheyStand(String header, String row) {
        assertThat(read.as("obstacles").wkt(file(header + "\n" + row + "\n"))).containsExactly("POINT (-73.5 -40.5)");
    }

    @Test
    void positionsThatCouldBeTwoAreRefused() {
        assertThat(read.error(file("lat,N/S,lon,E/W\n40.5,N,-73.5,E\n"))).contains("-73.5 E", "line 2");
        assertThat(read.error(file("lat,N/S,lon,E/W\n40.5,N,73.5,O\n"))).contains("73.5 O", "line 2");
        assertThat(read.error(file("dog_lat,dog_lon,handler_lat,handler_lon\n1,2,3,4\n")))
                .contains("dog_lat, handler_lat");
    }
}
