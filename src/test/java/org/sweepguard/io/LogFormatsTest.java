package org.sweepguard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.gis.PlanFeatures;
import org.sweepguard.io.Logs.Fix;
import org.sweepguard.job.Limit;

class LogFormatsTest {
    private static final int SEEDS = 8 * Integer.getInteger("sweepguard.seedFactor", 1);
    private static final List<Fix> WALK = Logs.walk(new Random(1));

    @TempDir
    Path folder;

    private final Reads read = new Reads().as("walked");

    @AfterEach
    void restoreLimits() {
        System.clearProperty(Limit.INPUT_VERTICES.property());
        System.clearProperty(Limit.UNZIPPED_BYTES.property());
    }

    private Path file(byte[] content) {
        return Reads.write(folder.resolve("log"), content);
    }

    private Path file(String content) {
        return file(Reads.utf8(content));
    }

    static double[] times(SimpleFeature track) {
        return (double[]) track.getUserData().get(PlanFeatures.TIMES);
    }

    private static void assertIs(List<Fix> walk, List<SimpleFeature> tracks) {
        assertThat(tracks).hasSize(1);
        Geometry line = (Geometry) tracks.get(0).getDefaultGeometry();
        assertThat(line.getGeometryType()).isEqualTo("LineString");
        Coordinate[] points = line.getCoordinates();
        assertThat(points).hasSameSizeAs(walk);
        for (int i = 0; i < points.length; i++) {
            Fix fix = walk.get(i);
            assertThat(points[i].distance(new Coordinate(fix.lon(), fix.lat()))).isLessThan(1e-7);
            assertThat(times(tracks.get(0))[i]).isCloseTo((double) fix.time(), within(1e-3));
        }
    }

    @ParameterizedTest
    @FieldSource("org.sweepguard.io.Logs#FORMATS")
    void oneWalkReadsBackTheSameFromEveryFormatAndThroughThePage(String format) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Fix> walk = Logs.walk(new Random(31L * format.hashCode() + 7919L * seed));
            Path file = file(Logs.write(format, walk));
            assertIs(walk, read.features(file));
            assertIs(walk, throughThePage(file));
        }
        assertThat(read.warnings).allMatch(warning -> format.endsWith("points") && warning.contains("joined"));
    }

    private List<SimpleFeature> throughThePage(Path file) throws IOException {
        var kept = new ByteArrayOutputStream();
        GeoJson.writeAsGiven(read.collections(file).get(0), kept);
        return DataUtilities.list(GeoJson.read(kept.toByteArray(), "walked", read.warnings::add));
    }

    @Test
    void timesWithoutADateOrWithGapsSurviveThePageToo() throws IOException {
        String table = "lat,lon,time_ms\n1,1,0\n1,1.001,\n1,1.002,2500\n";
        assertThat(times(throughThePage(file(table)).get(0))).containsExactly(0, Double.NaN, 2.5);
        assertThat(times(throughThePage(
                                file(table.replace(",0\n", ",1778317200000\n").replace("2500", "1778317202500")))
                        .get(0)))
                .containsExactly(1778317200, Double.NaN, 1778317202.5);
    }

    @ParameterizedTest
    @FieldSource("org.sweepguard.io.Logs#FORMATS")
    void theVertexLimitHolds(String format) throws IOException {
        Path file = file(Logs.write(format, WALK));
        System.setProperty(Limit.INPUT_VERTICES.property(), "10");
        assertThat(read.error(file)).contains("over the limit of 10");
    }

    @Test
    void theLimitOnUnzippedBytesHoldsForGzipAndForAllThoseInAZipTogether() throws IOException {
        byte[] packed = Logs.gzip(Reads.utf8(Logs.text("gpx", WALK) + " ".repeat(60_000)));
        System.setProperty(Limit.UNZIPPED_BYTES.property(), "100000");
        assertIs(WALK, read.features(file(packed)));
        assertThat(read.error(file(Reads.zip(Map.of("a.gpx.gz", packed, "b.gpx.gz", packed)))))
                .contains("once unzipped");
        assertThat(read.error(file(Logs.gzip(new byte[100_001])))).contains("once unzipped");
        assertThat(read.error(file(Logs.gzip(packed)))).contains("gzipped twice");
        assertThat(read.error(file(Arrays.copyOf(packed, packed.length - 20)))).contains("ends too early");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpx", "tcx", "fit"})
    void aLogThatIsCutAnywhereGivesItsFirstFixesAndSaysSo(String format) throws IOException {
        byte[] whole = Logs.write(format, WALK);
        int before = 0;
        for (int length = whole.length / 2; length < whole.length; length += format.equals("fit") ? 1 : 7) {
            read.warnings.clear();
            // Some cards pad what was never closed.
            byte[] cut = Arrays.copyOf(
                    Arrays.copyOf(whole, length), length + (format.equals("fit") ? 0 : length % 2 * 9000));
            SimpleFeature track = read.features(file(cut)).get(0);
            double[] times = times(track);
            assertThat(times.length).isGreaterThanOrEqualTo(before);
            before = times.length;
            if (Double.isNaN(times[before - 1])) {
                times[before - 1] = (double) WALK.get(before - 1).time();
            }
            assertIs(WALK.subList(0, before), List.of(track));
            assertThat(read.warnings).anyMatch(warning -> warning.contains("cut short"));
        }
        assertThat(before).isEqualTo(WALK.size());
        assertThat(read.as("area").error(file(Arrays.copyOf(whole, whole.length / 2))))
                .containsAnyOf("not valid XML", "ends too early");
    }

    @Test
    void damageInTheMiddleIsNotTakenForTheEnd() {
        assertThat(read.error(file(Logs.text("gpx", WALK).replaceFirst("</time>", "</tim>"))))
                .contains("not valid XML");
        byte[] fit = Logs.fit(WALK, false);
        fit[fit.length - 5] ^= 1;
        assertThat(read.error(file(fit))).contains("checksum");
    }

    @Test
    void aZipOfLogsIsTakenWholeAndNamesWhatItLeavesOut() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(
                "a.gpx",
                Reads.utf8(Logs.text("gpx", WALK).replace("<trk>", "<rte><rtept lon='1' lat='1'/></rte><trk>")));
        files.put("day 2/b.csv", Logs.write("csv", WALK));
        files.put("GPS0001.TXT", Logs.write("nmea", WALK));
        files.put("c.fit.gz", Logs.gzip(Logs.write("fit", WALK)));
        files.put("marks.gpx", Reads.utf8("<gpx><wpt lon='1' lat='1'/></gpx>"));
        files.put("readme.txt", Reads.utf8("Logs of the first day"));

        List<SimpleFeature> tracks = read.features(file(Reads.zip(files)));

        assertThat(tracks).hasSize(4).allSatisfy(track -> assertIs(WALK, List.of(track)));
        assertThat(read.warnings).hasSize(2);
        assertThat(read.warnings.get(0)).contains("and not a.gpx/routes, marks.gpx/waypoints");
        assertThat(read.warnings.get(1)).contains("left out: readme.txt");
    }

    @Test
    void plannedLinesAreMarkedAsRoutes() {
        String course = Logs.text("tcx", WALK).replace("Activities", "Courses").replace("Activity", "Course");
        String ours = Logs.text("gpx", WALK).replace("<gpx", "<gpx creator='SweepGuard'");
        String route = "<gpx><rte>" + Logs.each(WALK, "", "<rtept lon='%.7f' lat='%.7f'/>") + "</rte></gpx>";
        for (byte[] plan : List.of(Reads.utf8(course), Reads.utf8(ours), Reads.utf8(route), Logs.fit(WALK, true))) {
            assertThat(read.values("kind", file(plan))).containsExactly("route");
        }
        assertIs(
                WALK,
                read.features(
                        file(route.replace("</gpx>", Logs.text("gpx", WALK).substring(5)))));
        assertThat(read.warnings).singleElement().asString().contains("not routes");
    }

    @Test
    void whatIsNoFixIsLeftOutAndCounted() {
        String nmea = Logs.sentence("GPRMC,235959,V,,,,,,,060180,,,N")
                + Logs.sentence("GPGGA,000001,4807.038,N,01131.000,E,6,00,,,M,,M,,")
                + "$GPGGA,000002,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*00\n"
                + Logs.text("nmea", WALK)
                + "$GPRMC,2359";
        assertIs(WALK, read.features(file(nmea)));
        assertThat(String.join("\n", read.warnings))
                .containsPattern("checksum.*\\(2\\)")
                .containsPattern("no fix.*\\(2\\)");

        List<Fix> zeros = new ArrayList<>(WALK);
        zeros.add(3, new Fix(0, 0, WALK.get(2).time()));
        for (String format : List.of("gpx", "tcx", "srt", "geojson-points")) {
            read.warnings.clear();
            assertIs(WALK, read.features(file(Logs.text(format, zeros))));
            assertThat(read.warnings).anyMatch(warning -> warning.matches(".*no fix.*\\(1\\)\\."));
        }
    }

    @Test
    void aListOfTimesFollowsItsPartsAndIsNotUsedIfItDoesNotFit() {
        String parts = "{'geometry':{'type':'MultiLineString','coordinates':[[[1,1]],[[2,2],[3,3]]]},"
                + "'properties':{'coordTimes':[[1e9],[null,1000000009]]}}";
        assertThat(times(read.features(file(parts)).get(0))).containsExactly(1e9, 1e9, Double.NaN, 1e9 + 9);
        assertThat(read.warnings).isEmpty();
        assertThat(times(read.features(file(parts.replace("null,", ""))).get(0)))
                .isNull();
        assertThat(read.warnings).singleElement().asString().contains("a list of 2 times");
    }

    @Test
    void aTrackersTimedPointsTakeThePlaceOfTheLineThroughThem() {
        String points = Logs.text("kml-points", WALK).replaceAll("</?kml>", "");
        String line = "<Placemark><LineString><coordinates>" + Logs.each(WALK, " ", "%.7f,%.7f")
                + "</coordinates></LineString></Placemark>";
        assertIs(WALK, read.features(file("<kml>" + points + line + "</kml>")));
        assertIs(
                WALK, read.features(file("<kml><Folder><name>Points</name>" + points + "</Folder>" + line + "</kml>")));
        String longer = line.replace("</coordinates>", " 1,1</coordinates>");
        assertThat(read.shapes(file("<kml>" + points + longer + "</kml>"))).hasSize(WALK.size() + 1);
    }

    @Test
    void marksAndMeasuresThatAreNoTimesMakeNoLog() {
        assertThat(times(read.features(file("LINESTRING M(1 1 0, 2 2 1500)")).get(0)))
                .isNull();
        String marks = "<gpx>" + Logs.each(WALK, "", "<wpt lon='%.7f' lat='%.7f'><time>%s</time><sym>Flag</sym></wpt>")
                + "</gpx>";
        assertThat(read.shapes(file(marks))).hasSameSizeAs(WALK);
        assertIs(WALK, read.features(file(marks.replace("<sym>Flag</sym>", ""))));
    }
}
